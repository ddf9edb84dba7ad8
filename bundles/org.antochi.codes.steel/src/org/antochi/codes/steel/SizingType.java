package org.antochi.codes.steel;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.antochi.core.extension.CodeCheck;
import org.antochi.core.extension.TaskContext;
import org.antochi.core.extension.Variant;
import org.antochi.core.frame.FrameMember;
import org.antochi.core.result.Check;
import org.antochi.core.result.CheckGroup;
import org.antochi.core.result.Figure;
import org.antochi.core.result.Result;
import org.antochi.core.result.Status;
import org.antochi.core.result.Table;
import org.antochi.core.trace.OutOfRangeException;
import org.antochi.model.assessment.AssessmentPackage;
import org.antochi.model.assessment.Project;
import org.antochi.model.assessment.Sizing;
import org.antochi.model.assessment.Task;
import org.antochi.model.file.NameIndex;
import org.antochi.model.problem.Labels;
import org.antochi.model.problem.Problems;
import org.antochi.model.quantity.Unit;
import org.antochi.model.steel.Profile;
import org.antochi.model.steel.Profiles;
import org.antochi.model.structure.Axis;
import org.antochi.model.structure.SteelSection;

/** Chooses profiles for the forces of an analysis, and analyses again until the choice stands. */
public final class SizingType implements CodeCheck<Sizing> {
  /** After these rounds a profile may only grow, so that the search cannot go round in a circle. */
  private static final int FREE_ROUNDS = 4;

  private static final int MOST_ROUNDS = 15;

  /** A choice, by the names of its sections, with the check of its own analysis. */
  private record Trial(Map<String, Profile> profiles, SteelCheckType.Checked checked) {
    boolean passes() {
      return profiles.keySet().stream()
          .flatMap(section -> checksOf(membersOf(section, checked), checked).stream())
          .allMatch(check -> check.status() == Status.PASSED);
    }

    /** The lightest that passes is kept; until one does, the latest. */
    boolean replaces(Trial best) {
      return !best.passes() || (passes() && mass() < best.mass());
    }

    double mass() {
      return checked.rules().members.stream().mapToDouble(SteelTables::massOf).sum();
    }
  }

  @Override
  public void validate(Sizing settings, Project project, Problems problems) {
    settings.getSections().stream()
        .filter(section -> Profiles.seriesOf(Profile.of(section), section.getFinish()).isEmpty())
        .forEach(
            section ->
                problems.error(
                    settings,
                    "sections",
                    Labels.of(section) + " is of no series of the catalogue",
                    "Start it from a rolled or a hollow profile."));
  }

  @Override
  public void run(Sizing settings, TaskContext context, Result result) {
    SteelCheckType.Checked first =
        context.productOf(settings.getCheck(), SteelCheckType.Checked.class);
    var last =
        new Trial(
            settings.getSections().stream()
                .collect(Collectors.toMap(SteelSection::getName, Profile::of)),
            first);
    Trial best = last;
    int round = 1;
    for (; round <= MOST_ROUNDS; round++) {
      Map<String, Profile> next = new HashMap<>();
      for (SteelSection section : settings.getSections()) {
        next.put(
            section.getName(), lightest(section.getName(), last.checked(), round > FREE_ROUNDS));
      }
      if (next.equals(last.profiles())) {
        break;
      }
      last = new Trial(next, analyse(settings, next, context));
      best = last.replaces(best) ? last : best;
    }
    addProfiles(settings, first, best, result);
    if (round > MOST_ROUNDS) {
      result.warn("The choice did not settle, so a lighter one may exist.");
    }
    result.add(new Figure("analyses", "Analyses", Math.min(round, MOST_ROUNDS + 1), Unit.NONE));
    result.add(new Figure("mass", "Mass of the steel", best.mass(), Unit.T));
    result.add(
        new CheckGroup(
            "sized", "The members with these profiles", false, best.checked().group().governing()));
    result.note(
        "The model keeps its own profiles. The checks here are those of a whole analysis with the new ones. Joints, bearings and the loss of a member are not part of the choice.");
  }

  private static void addProfiles(
      Sizing settings, SteelCheckType.Checked first, Trial best, Result result) {
    Table.Builder table =
        Table.builder("profiles", "The lightest profiles that pass")
            .text("section", "Section")
            .text("before", "It has")
            .text("profile", "It needs")
            .number("lambda", "λ", Unit.NONE, 2)
            .text("governing", "Governing")
            .number("mass_before", "Mass before", Unit.T, 2)
            .number("mass", "Mass after", Unit.T, 2);
    for (SteelSection section : settings.getSections()) {
      Profile chosen = Objects.requireNonNull(best.profiles().get(section.getName()));
      List<FrameMember> members = membersOf(section.getName(), best.checked());
      Check worst = Collections.min(checksOf(members, best.checked()), Check.WORST_FIRST);
      table.row(
          section.getName(),
          Profile.of(section).name(),
          chosen.name(),
          worst.ratio(),
          worst.subject() + ", " + worst.kind(),
          membersOf(section.getName(), first).stream().mapToDouble(SteelTables::massOf).sum(),
          members.stream().mapToDouble(SteelTables::massOf).sum());
      if (worst.status() != Status.PASSED) {
        result.warn(section.getName() + ": No profile of its series passes.");
      } else if (!Profile.of(section).equals(chosen)) {
        result.warn(section.getName() + ": The lightest that passes is " + chosen.name() + ".");
      }
    }
    result.add(table.build());
  }

  private static SteelCheckType.Checked analyse(
      Sizing settings, Map<String, Profile> profiles, TaskContext context) {
    Variant variant =
        context.variant(
            settings.getName(),
            project ->
                project.getSections().stream()
                    .filter(section -> profiles.containsKey(section.getName()))
                    .forEach(
                        section ->
                            ((SteelSection) section)
                                .setProfile(
                                    Objects.requireNonNull(profiles.get(section.getName()))
                                        .name())));
    var check =
        (Task)
            new NameIndex(variant.project())
                .find(settings.getCheck().getName(), AssessmentPackage.Literals.TASK);
    return variant.contextOf(settings.getName()).productOf(check, SteelCheckType.Checked.class);
  }

  /** Where none passes, it keeps the one that it has. */
  private static Profile lightest(
      String name, SteelCheckType.Checked checked, boolean onlyHeavier) {
    List<FrameMember> members = membersOf(name, checked);
    SteelSection section = MemberChecks.steelOf(members.get(0)).orElseThrow();
    Profile built = Profile.of(section);
    double deflection =
        checksOf(members, checked).stream()
            .filter(check -> check.kind().equals("deflection") && check.ratio() > 0)
            .mapToDouble(Check::ratio)
            .max()
            .orElse(0);
    List<Profile> series =
        Stream.concat(Profiles.seriesOf(built, section.getFinish()).stream(), Stream.of(built))
            .filter(profile -> !onlyHeavier || profile.area() >= built.area())
            .sorted(Comparator.comparingDouble(Profile::area))
            .toList();
    // The most used members go first, so that most profiles are soon refused.
    Map<String, Double> used = checked.group().asField().ratios();
    List<FrameMember> ordered =
        members.stream()
            .sorted(Comparator.comparingDouble(member -> -used.getOrDefault(member.name(), 0.0)))
            .toList();
    // A deflection is taken to follow the root of the stiffness, since other members share in it.
    return series.stream()
        .filter(
            profile -> deflection * Math.sqrt(built.inertia(Axis.Y) / profile.inertia(Axis.Y)) <= 1)
        .filter(
            profile ->
                ordered.stream()
                    .allMatch(
                        member ->
                            checked
                                .rules()
                                .with(
                                    member,
                                    checked.demands().getOrDefault(member, List.of()),
                                    checked.rules().shapeOf(section, profile))
                                .stream()
                                .allMatch(check -> check.status() == Status.PASSED)))
        .findFirst()
        .orElse(built);
  }

  private static List<FrameMember> membersOf(String section, SteelCheckType.Checked checked) {
    List<FrameMember> members =
        checked.rules().members.stream()
            .filter(
                member ->
                    MemberChecks.steelOf(member)
                        .filter(own -> own.getName().equals(section))
                        .isPresent())
            .toList();
    if (members.isEmpty()) {
      throw new OutOfRangeException("no member of its check has the section \"" + section + "\"");
    }
    return members;
  }

  private static List<Check> checksOf(List<FrameMember> members, SteelCheckType.Checked checked) {
    Set<String> names = members.stream().map(FrameMember::name).collect(Collectors.toSet());
    return checked.group().checks().stream()
        .filter(check -> names.contains(check.subject()))
        .toList();
  }
}
