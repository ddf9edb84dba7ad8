package org.antochi.core.internal.generate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.antochi.core.frame.FrameMember;
import org.antochi.core.result.Result;
import org.antochi.model.assessment.Measure;
import org.antochi.model.assessment.Project;
import org.antochi.model.problem.Problems;
import org.antochi.model.problem.Spelling;
import org.antochi.model.retrofit.Intervention;
import org.antochi.model.retrofit.Retrofits;
import org.antochi.model.retrofit.Strengthening;
import org.antochi.model.structure.Named;
import org.antochi.model.structure.ReinforcedSection;
import org.antochi.model.structure.Section;
import org.antochi.model.validation.ModelValidator;

/** Gives each member the section that its age, and then the applied retrofits, make of its own. */
final class Interventions {
  private final Problems problems;
  private final Exposures exposures;
  private final Map<String, List<Measure>> byName = new LinkedHashMap<>();
  private final Set<String> known = new LinkedHashSet<>();
  private final Map<List<Object>, Section> derived = new HashMap<>();

  Interventions(Project project, Problems problems) {
    this.problems = problems;
    exposures = new Exposures(project);
    Retrofits.appliedIn(project).stream()
        .flatMap(retrofit -> retrofit.getMeasures().stream())
        .forEach(
            measure ->
                measure
                    .getMembers()
                    .forEach(
                        name ->
                            byName.computeIfAbsent(name, key -> new ArrayList<>()).add(measure)));
  }

  /** The label is the member's name without its storey. */
  Section sectionOf(Named source, Section sound, String label, String name) {
    Section stated = exposures.sectionOf(source, sound, Retrofits.namesOf(source, label, name));
    if (byName.isEmpty()) {
      return stated;
    }
    List<String> names = Retrofits.namesOf(source, label, name).stream().sorted().toList();
    known.addAll(names);
    Intervention whole = Intervention.NONE;
    for (Measure measure :
        names.stream()
            .flatMap(each -> byName.getOrDefault(each, List.of()).stream())
            .distinct()
            .toList()) {
      Intervention more = whole.with(measure.getTreatment(), measure.getLayers());
      Optional<String> fault =
          whole.clash(measure.getTreatment(), "measure").or(() -> more.misfit(stated));
      fault.ifPresent(
          reason ->
              problems.error(
                  measure,
                  "members",
                  "\"" + name + "\" cannot have this treatment: " + reason,
                  "Take it out of this measure."));
      whole = fault.isEmpty() ? more : whole;
    }
    return whole.equals(Intervention.NONE) ? stated : derive((ReinforcedSection) stated, whole);
  }

  /** Reports the names that no member answered to, and describes the corrosion. */
  void finish(Result summary) {
    exposures.finish(problems);
    exposures.describe(summary);
    byName.forEach(
        (name, measures) -> {
          if (!known.contains(name)) {
            problems.error(
                measures.get(0),
                "members",
                FrameMember.noneNamed(name),
                Spelling.remedy(name, known));
          }
        });
  }

  private Section derive(ReinforcedSection stated, Intervention intervention) {
    return derived.computeIfAbsent(
        List.of(stated, intervention),
        key -> {
          Section section = Strengthening.apply(stated, intervention);
          ModelValidator.validateDerived(section, problems);
          return problems.isSound(section, material -> false) ? section : stated;
        });
  }
}
