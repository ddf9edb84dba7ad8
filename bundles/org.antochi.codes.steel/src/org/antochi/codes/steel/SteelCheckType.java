package org.antochi.codes.steel;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.antochi.codes.steel.member.Demand;
import org.antochi.codes.steel.member.SectionChecks;
import org.antochi.core.extension.CodeCheck;
import org.antochi.core.extension.TaskContext;
import org.antochi.core.frame.FrameMember;
import org.antochi.core.result.Check;
import org.antochi.core.result.CheckGroup;
import org.antochi.core.result.Result;
import org.antochi.core.trace.OutOfRangeException;
import org.antochi.model.assessment.SecondOrderAnalysis;
import org.antochi.model.assessment.Situation;
import org.antochi.model.assessment.SteelCheck;
import org.antochi.model.structure.CableSection;

/** Checks steel and composite members and cables. */
public final class SteelCheckType implements CodeCheck<SteelCheck> {
  /** What a check gives to the tasks that build on it. */
  record Checked(MemberChecks rules, Map<FrameMember, List<Demand>> demands, CheckGroup group) {}

  @Override
  public void run(SteelCheck settings, TaskContext context, Result result) {
    var rules = new MemberChecks(settings, context);
    if (rules.members.isEmpty()) {
      throw new OutOfRangeException("the model has no member of steel");
    }
    Demand.Source source = Demand.Source.of(rules.forces);
    List<List<Demand>> found =
        rules.forEachMember(
            context, member -> rules.demandsOf(member, rules.forces.ultimateSituations(), source));
    Map<FrameMember, List<Demand>> demands = new LinkedHashMap<>();
    rules.members.forEach(member -> demands.put(member, found.get(demands.size())));
    List<Check> checks = new ArrayList<>();
    rules
        .forEachMember(context, member -> rules.of(member, demands.getOrDefault(member, List.of())))
        .forEach(checks::addAll);
    for (FrameMember member : rules.members) {
      if (member.section().definition() instanceof CableSection cable
          && rules.forces.situations().contains(Situation.CHARACTERISTIC)) {
        checks.add(
            CableChecks.inService(
                member.name(),
                cable,
                rules.demandsOf(member, List.of(Situation.CHARACTERISTIC), source)));
      }
    }
    settings
        .getDeflections()
        .forEach(limit -> checks.addAll(Deflections.of(limit, context.frame(), rules.forces)));
    var group =
        new CheckGroup(
            "steel",
            "Steel and composite members",
            true,
            Check.doubting(rules.forces.doubts(), checks));
    result.add(group);
    result.add(group.asField());
    new SteelTables(rules, demands, group).addTo(result, context.project());
    addWarnings(checks, rules, result);
    context.provide(Checked.class, new Checked(rules, demands, group));
  }

  private static void addWarnings(List<Check> checks, MemberChecks rules, Result result) {
    List<String> slender =
        checks.stream()
            .filter(check -> check.remark().equals(SectionChecks.SLENDER))
            .map(Check::subject)
            .distinct()
            .toList();
    if (!slender.isEmpty()) {
      result.warn("Of class 4, and so without a pass: " + String.join(" ", slender) + ".");
    }
    if (rules.settings.getForces() instanceof SecondOrderAnalysis) {
      result.warn(
          "The loading of the second-order analysis is taken as the design load, with no further factor.");
    }
    result.warnOfDoubts(rules.forces.doubts());
    result.note(
        "Each station is checked for the concurrent forces that are worst for every sum of N, My and Mz, and for each shear with the torque.");
    result.note(
        "A member buckles between the nearest nodes that something else joins, unless it has a bucklingLength, and is taken to be held against twisting there. The general method covers the members that the buckling analysis compresses.");
    result.warn(
        "Not covered: fatigue, warping stresses, forces on webs, fire, and the stages of construction.");
  }
}
