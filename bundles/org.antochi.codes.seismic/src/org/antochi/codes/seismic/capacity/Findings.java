package org.antochi.codes.seismic.capacity;

import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.antochi.codes.seismic.kanepe.PerformanceLevel;
import org.antochi.codes.seismic.rules.Rules;
import org.antochi.core.frame.Frame;
import org.antochi.core.frame.FrameMember;
import org.antochi.core.result.Check;
import org.antochi.core.result.CheckGroup;
import org.antochi.core.result.Figure;
import org.antochi.core.result.Result;
import org.antochi.core.result.Status;
import org.antochi.core.result.Table;
import org.antochi.core.trace.Trace;
import org.antochi.model.assessment.CodeAssessment;
import org.antochi.model.assessment.EffectiveStiffness;
import org.antochi.model.quantity.Unit;
import org.jspecify.annotations.Nullable;

/** Puts what every kind of assessment finds into its result. */
public record Findings(CodeAssessment settings, Rules rules, Result result) {
  /** Why a member with a faulty jacket does not pass. */
  public static final String UNSOUND = "the conditions of the strengthening are not met";

  public static Set<String> subjectsNotPassed(List<Check> checks) {
    return checks.stream()
        .filter(check -> check.status() != Status.PASSED)
        .map(Check::subject)
        .collect(Collectors.toSet());
  }

  /** The kind of a check and, if it has one, its place. */
  public static String describe(Check check) {
    return check.kind() + (check.location().isEmpty() ? "" : ", " + check.location());
  }

  /** Tells if the members' stiffness has the factors of the other code. */
  public void noteStiffness(@Nullable Object stiffness) {
    if (stiffness instanceof EffectiveStiffness effective && effective.getCode() != rules.code()) {
      result.note(
          "The stiffness \""
              + effective.getName()
              + "\" has the other code's factors on permanent loads and on jackets.");
    }
  }

  public PerformanceLevel objective() {
    return PerformanceLevel.of(settings.getObjective());
  }

  /** The checks of all the members, at each level. */
  public void addLevels(
      Frame frame, BiFunction<FrameMember, PerformanceLevel, List<Check>> checksOf) {
    for (PerformanceLevel level : PerformanceLevel.values()) {
      addLevel(
          level,
          frame.members().stream()
              .flatMap(member -> checksOf.apply(member, level).stream())
              .toList());
    }
  }

  private void addLevel(PerformanceLevel level, List<Check> checks) {
    var group =
        new CheckGroup(
            "level-" + level,
            rules.titleOf(level, settings.getObjective()),
            level == objective(),
            checks);
    result.add(group);
    result.add(group.asField());
    result.add(
        new Figure(
            "lambda_" + level,
            "Largest λ at level " + rules.nameOf(level),
            group.largestRatio(),
            Unit.NONE));
  }

  /** The conditions on which the members' checks rest. */
  public void addConditions(List<Check> ofStrengthening, List<Check> ofInfills) {
    if (!ofStrengthening.isEmpty()) {
      result.add(
          new CheckGroup(
              "strengthening", "Conditions of the strengthening", true, ofStrengthening));
    }
    if (!ofInfills.isEmpty()) {
      result.add(new CheckGroup("infills", "Infills as struts", true, ofInfills));
    }
  }

  /**
   * The ground acceleration that it withstands at each level.
   *
   * @param reference the design ground acceleration of the spectrum; NaN if it has none
   */
  public void addWithstood(Function<PerformanceLevel, Withstood> search, double reference) {
    Table.Builder table =
        Table.builder("withstood", "The ground acceleration that it withstands")
            .text("level", "Level")
            .number("ag_demand", "Demand {ag}", Unit.G, 3)
            .number("ag", "Withstood {ag}", Unit.G, 3)
            .number("ratio", "Ratio", Unit.NONE, 2)
            .text("member", "Governing member")
            .text("check", "Check")
            .text("remark", "Remark");
    for (PerformanceLevel level : PerformanceLevel.values()) {
      Withstood found = search.apply(level);
      double demand =
          reference * rules.earthquakeFactor(settings.getObjective(), level, new Trace(""));
      table.row(
          rules.nameOf(level),
          demand,
          found.share() * demand,
          found.share(),
          found.governing().map(Check::subject).orElse(""),
          found.governing().map(Findings::describe).orElse(""),
          found
              .doubt()
              .map(doubt -> "an upper bound: " + doubt)
              .orElse(found.governing().map(Check::remark).orElse("or more")));
      if (level == objective()) {
        double shown = found.doubt().isPresent() && found.share() > 0 ? Double.NaN : found.share();
        result.add(
            new Figure("ag_withstood", "Ground acceleration withstood", shown * demand, Unit.G));
        result.add(new Figure("ag_ratio", "Its ratio to the demand", shown, Unit.NONE));
        if (shown == 0) {
          result.note(
              "It withstands no ground acceleration, since a check fails under gravity alone.");
        }
      }
    }
    result.add(table.build());
  }

  /** Names what no assessment covers. */
  public void warnOfScope(Frame frame) {
    result.warn(
        "Not covered: "
            + (settings.isJoints() ? "" : "beam-column joints, ")
            + "anchorage, torsion, sliding of walls, slabs, foundations, the vertical earthquake, and load combinations without an earthquake.");
    if (!frame.shells().isEmpty()) {
      result.warn(
          "The shells carry part of the earthquake with their gross stiffness, and are not assessed.");
    }
    if (!frame.infills().isEmpty()) {
      result.warn(
          "Infills are not checked out of their plane, nor for the shear that they put into the ends of columns. Assess the bare frame too, with struts=\"false\".");
    }
    if (frame.members().stream().anyMatch(FrameMember::isStrengthened)) {
      result.warn(
          "Jackets and new members are taken to share the gravity loads, as if the structure were propped while they are built."
              + " Their foundations, their connections to the floors, and the anchorage of new bars and of fabric are not checked.");
    }
  }
}
