package org.antochi.codes.steel;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.antochi.codes.steel.member.Demand;
import org.antochi.codes.steel.member.GeneralMethod;
import org.antochi.codes.steel.member.MemberBuckling;
import org.antochi.core.elastic.ElasticModel;
import org.antochi.core.elastic.Response;
import org.antochi.core.extension.CodeCheck;
import org.antochi.core.extension.TaskContext;
import org.antochi.core.frame.Frame;
import org.antochi.core.frame.FrameMember;
import org.antochi.core.frame.FrameNode;
import org.antochi.core.result.Check;
import org.antochi.core.result.CheckGroup;
import org.antochi.core.result.MemberField;
import org.antochi.core.result.Result;
import org.antochi.core.result.Status;
import org.antochi.core.result.Table;
import org.antochi.core.trace.Trace;
import org.antochi.model.assessment.Combinations;
import org.antochi.model.assessment.MemberLoss;
import org.antochi.model.assessment.Project;
import org.antochi.model.assessment.Situation;
import org.antochi.model.problem.BadInputException;
import org.antochi.model.problem.Problems;
import org.antochi.model.quantity.Numbers;
import org.antochi.model.quantity.Unit;
import org.antochi.model.structure.Ties;

/** Takes out members, checks the rest in the accidental combination, and ranks the outcomes. */
public final class MemberLossType implements CodeCheck<MemberLoss> {
  /** What one member finds after one loss. */
  private record Finding(
      Check worst, double tension, double moment, boolean slack, boolean mayBuckle) {}

  @Override
  public void validate(MemberLoss settings, Project project, Problems problems) {
    if (!(settings.getCheck().getForces() instanceof Combinations)) {
      problems.error(
          settings, "check", "its check has no combinations as its forces", "Name one that has.");
    }
  }

  @Override
  public void run(MemberLoss settings, TaskContext context, Result result) {
    MemberChecks rules =
        context.productOf(settings.getCheck(), SteelCheckType.Checked.class).rules();
    ElasticModel model =
        context.elasticModel(((Combinations) settings.getCheck().getForces()).getStiffness());
    List<FrameMember> chosen = context.frame().membersNamed(settings.getMembers(), settings);
    chosen.forEach(member -> requireFree(member, context.frame(), settings));
    List<Loss> losses =
        (settings.isTogether() ? Stream.of(chosen) : chosen.stream().map(List::of))
            .map(members -> new Loss(members, model, settings.getDynamic().value()))
            .toList();
    List<Map<Loss, Finding>> byMember =
        rules.forEachMember(context, member -> findingsOf(member, losses, rules));
    List<Map.Entry<Loss, Check>> ranked =
        losses.stream()
            .map(loss -> Map.entry(loss, outcomeOf(loss, findingsAfter(loss, byMember))))
            .sorted(Map.Entry.comparingByValue(Check.WORST_FIRST))
            .toList();
    Table.Builder table =
        Table.builder("losses", "The losses, the worst first")
            .text("lost", "Lost")
            .number("lambda", "λ", Unit.NONE, 2)
            .text("status", "Outcome")
            .text("governing", "Governing")
            .number("cable", "Largest force of a cable", Unit.KN, 0)
            .number("tie", "Largest moment of a tie", Unit.KNM, 0);
    for (Map.Entry<Loss, Check> entry : ranked) {
      List<Finding> own = findingsAfter(entry.getKey(), byMember);
      Check check = entry.getValue();
      table.row(
          check.subject(),
          check.ratio(),
          check.status().description(),
          check.location().isEmpty() ? check.kind() : check.location() + ", " + check.kind(),
          own.stream()
              .mapToDouble(Finding::tension)
              .filter(force -> force > 0)
              .max()
              .orElse(Double.NaN),
          own.stream()
              .mapToDouble(Finding::moment)
              .filter(moment -> moment > 0)
              .max()
              .orElse(Double.NaN));
    }
    result.add(table.build());
    result.add(
        new CheckGroup(
            "losses",
            "Survival of each loss",
            true,
            Check.doubting(
                rules.forces.doubts(), ranked.stream().map(Map.Entry::getValue).toList())));
    Map<String, Double> ratios = new LinkedHashMap<>();
    byMember.forEach(
        findings ->
            findings.values().stream()
                .map(Finding::worst)
                .min(Check.WORST_FIRST)
                .ifPresent(worst -> ratios.put(worst.subject(), worst.ratio())));
    result.add(
        new MemberField("worst-loss", "Each member after the loss that is worst for it", ratios));
    result.note(
        "What a loss changes is multiplied by "
            + Numbers.significant(settings.getDynamic().value(), 3)
            + ". The traffic stands where it is worst after the loss, and the partial factors of the members stay.");
    result.warn(
        "The structure stays elastic, and keeps the buckling lengths and the critical forces that it had whole. Joints and bearings are not checked again.");
  }

  private static void requireFree(FrameMember member, Frame frame, MemberLoss settings) {
    Stream<FrameNode> used =
        Stream.concat(
            frame.springs().stream().flatMap(spring -> spring.nodes().stream()),
            frame.shells().stream().flatMap(shell -> shell.nodes().stream()));
    if (used.anyMatch(member.innerNodes()::contains)) {
      throw new BadInputException(
          settings,
          "member \""
              + member.name()
              + "\" is joined to a slab between its ends, and cannot be taken out alone",
          "Leave it out.");
    }
  }

  private static Map<Loss, Finding> findingsOf(
      FrameMember member, List<Loss> losses, MemberChecks rules) {
    Map<Double, Map<Response, double[]>> whole = new HashMap<>();
    Map<Loss, Finding> findings = new LinkedHashMap<>();
    for (Loss loss :
        losses.stream()
            .filter(each -> !each.leavesAMechanism() && !each.members.contains(member))
            .toList()) {
      List<Demand> demands =
          rules.demandsOf(
              member,
              List.of(Situation.ACCIDENTAL),
              (same, position) -> {
                Map<Response, double[]> known =
                    whole.computeIfAbsent(position, key -> new HashMap<>());
                return rules.forces.at(
                    loss.after(
                        response ->
                            known.computeIfAbsent(response, key -> key.forces(member, position))));
              });
      // A check without a place is of detailing, which no loss changes.
      List<Check> checks =
          rules.of(member, demands).stream()
              .filter(check -> !check.location().isEmpty() || check.status() != Status.PASSED)
              .toList();
      findings.put(
          loss,
          new Finding(
              Collections.min(checks, Check.WORST_FIRST),
              member.isCable() ? demands.stream().mapToDouble(Demand::n).max().orElseThrow() : 0,
              member.source() instanceof Ties
                  ? demands.stream()
                      .mapToDouble(demand -> Math.abs(demand.my()))
                      .max()
                      .orElseThrow()
                  : 0,
              member.isCable() && demands.stream().anyMatch(demand -> demand.n() < 0),
              checks.stream()
                  .anyMatch(
                      check ->
                          check.kind().equals(MemberBuckling.KIND)
                              || check.kind().equals(GeneralMethod.KIND))));
    }
    return findings;
  }

  private static List<Finding> findingsAfter(Loss loss, List<Map<Loss, Finding>> byMember) {
    return byMember.stream().flatMap(findings -> Stream.ofNullable(findings.get(loss))).toList();
  }

  private static Check outcomeOf(Loss loss, List<Finding> findings) {
    if (loss.leavesAMechanism()) {
      return new Check(
          loss.name(),
          "stability",
          "",
          Status.FAILED,
          Double.POSITIVE_INFINITY,
          "the rest is a mechanism",
          new Trace(loss.name()));
    }
    Check outcome =
        findings.stream()
            .map(Finding::worst)
            .min(Check.WORST_FIRST)
            .map(
                worst ->
                    new Check(
                        loss.name(),
                        worst.kind(),
                        worst.subject(),
                        worst.status(),
                        worst.ratio(),
                        worst.remark(),
                        worst.working()))
            .orElseGet(
                () ->
                    Check.notChecked(
                        loss.name(),
                        "member",
                        "",
                        "its check has no other member",
                        new Trace(loss.name())));
    if (!loss.members.stream().allMatch(FrameMember::isCable)
        && findings.stream().anyMatch(Finding::mayBuckle)) {
      return outcome.withoutPass(
          "it may have held others against buckling; remove it in a scenario");
    }
    return findings.stream().anyMatch(Finding::slack)
        ? outcome.withoutPass("another cable goes slack, which a sum of load cases cannot follow")
        : outcome;
  }
}
