package org.antochi.codes.seismic.nonlinear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.antochi.codes.actions.SpectrumShape;
import org.antochi.codes.seismic.capacity.BraceCheck;
import org.antochi.codes.seismic.capacity.Findings;
import org.antochi.codes.seismic.capacity.JointShear;
import org.antochi.codes.seismic.kanepe.PerformanceLevel;
import org.antochi.codes.seismic.members.ConcreteFrame;
import org.antochi.codes.seismic.rules.Rules;
import org.antochi.core.extension.CodeCheck;
import org.antochi.core.extension.TaskContext;
import org.antochi.core.frame.Frame;
import org.antochi.core.frame.FrameMember;
import org.antochi.core.result.Check;
import org.antochi.core.result.CheckGroup;
import org.antochi.core.result.Figure;
import org.antochi.core.result.Result;
import org.antochi.core.result.Status;
import org.antochi.core.result.Table;
import org.antochi.core.trace.Trace;
import org.antochi.model.assessment.AssessmentCode;
import org.antochi.model.assessment.NonlinearAnalysis;
import org.antochi.model.assessment.NonlinearAssessment;
import org.antochi.model.assessment.Project;
import org.antochi.model.assessment.Pushover;
import org.antochi.model.assessment.TargetMethod;
import org.antochi.model.assessment.TimeHistory;
import org.antochi.model.problem.Labels;
import org.antochi.model.problem.Problems;
import org.antochi.model.quantity.Numbers;
import org.antochi.model.quantity.Unit;
import org.antochi.model.structure.LoadKind;

/**
 * Checks every member at the target displacements of some pushovers, or over some time histories.
 */
public final class NonlinearCheck implements CodeCheck<NonlinearAssessment> {
  @Override
  public void validate(NonlinearAssessment settings, Project project, Problems problems) {
    ConcreteFrame.validate(settings, Rules.codeOf(settings.getObjective()), project, problems);
    boolean pushed = settings.getAnalyses().stream().allMatch(Pushover.class::isInstance);
    if (!pushed && !settings.getAnalyses().stream().allMatch(TimeHistory.class::isInstance)) {
      problems.error(
          settings,
          "analyses",
          "it assesses either pushovers or time histories",
          "List analyses of one of these kinds.");
    } else if (pushed && project.getSite() == null) {
      problems.error(settings, "it needs a site for the target displacements", "Add a site.");
    }
    settings.getAnalyses().stream()
        .filter(analysis -> analysis.getAfter() != null)
        .forEach(
            analysis ->
                problems.error(
                    settings,
                    "analyses",
                    Labels.of(analysis) + " does not start from gravity alone",
                    "List analyses without after."));
  }

  @Override
  public void run(NonlinearAssessment settings, TaskContext context, Result result) {
    List<Excursion> excursions = new ArrayList<>();
    for (NonlinearAnalysis analysis : settings.getAnalyses()) {
      List<Excursion> own = context.productOf(analysis, Excursion.All.class).list();
      if (own.isEmpty()) {
        var failure =
            new Check(
                analysis.getName(),
                "collapse",
                "",
                Status.FAILED,
                Double.NaN,
                "the structure has no lateral strength under gravity",
                new Trace("No working"));
        result.add(
            new CheckGroup(
                "targets",
                "Whether the structure outlasts the earthquake",
                true,
                List.of(failure)));
        return;
      }
      excursions.addAll(own);
    }
    var assessed = new NonlinearFindings(settings, excursions, context);
    var findings = new Findings(settings, assessed.rules(), result);
    boolean pushed = excursions.get(0).push().isPresent();
    result.warnOfDoubts(assessed.doubts());
    assessed.secondary().addTo(result);
    result.add(assessed.sways().modelFactor().working());
    result.add(
        new Figure(
            "gamma_Sd", "Model factor γSd", assessed.sways().modelFactor().value(), Unit.NONE));
    findings.addLevels(context.frame(), assessed::checksOf);
    List<Check> targets = assessed.ofTargets(findings.objective(), 1);
    if (!targets.isEmpty()) {
      result.add(
          new CheckGroup(
              "targets", "Whether the structure outlasts the earthquake", true, targets));
    }
    findings.addConditions(assessed.ofJackets(), assessed.ofInfills(findings.objective()));
    if (pushed) {
      findings.addWithstood(
          assessed::withstood,
          SpectrumShape.horizontal(context.project().getSite()).acceleration());
    }
    result.add(summary(assessed, findings.objective(), context.frame()));
    result.add(HingeLevels.of(assessed, context.frame()));
    describeMethod(settings, assessed.rules(), pushed, result);
    warnOfPermanentFactor(settings, assessed.rules(), context.frame(), result);
    if (context.frame().members().stream()
        .anyMatch(
            member ->
                !BraceCheck.covers(member)
                    && excursions.stream()
                        .anyMatch(excursion -> excursion.withFibres().test(member)))) {
      result.warn(
          "Members with fibres lack the slip and the shear cracking that θy includes, and the factors of jackets. They are stiffer than the code's, and the demand may be too low."
              + " With reinforced=\"hinges\" the analysis follows the code.");
    }
    findings.noteStiffness(settings.getAnalyses().get(0).getStiffness());
    findings.warnOfScope(context.frame());
  }

  private static void describeMethod(
      NonlinearAssessment settings, Rules rules, boolean pushed, Result result) {
    if (pushed) {
      result.note(
          "Each push is taken to its target displacement by "
              + methodOf(settings, rules)
              + ", for each level. Rotations have 30 % of those of the other direction added.");
      if (rules.code() == AssessmentCode.KANEPE && settings.getTarget() == TargetMethod.CODE) {
        result.note(
            "The target grows with the level, through C2, so a brittle check may withstand less at a later level.");
      }
      result.warn("The pushes have no accidental eccentricity.");
    } else {
      result.note(
          "All three levels are checked under the records as they are, and the worst record counts.");
      result.warn(
          "The records are taken to be the earthquake of objective "
              + settings.getObjective()
              + ". Scale them to it with a recordSet.");
    }
  }

  private static String methodOf(NonlinearAssessment settings, Rules rules) {
    if (settings.getTarget() == TargetMethod.ATC40) {
      return "the capacity spectrum of ATC-40";
    }
    return rules.code() == AssessmentCode.KANEPE
        ? "the coefficients of KAN.EPE."
        : "EN 1998-1 Annex B";
  }

  private static void warnOfPermanentFactor(
      NonlinearAssessment settings, Rules rules, Frame frame, Result result) {
    if (rules.permanentFactor() != 1
        && frame.loadCases().keySet().stream()
            .filter(loadCase -> loadCase.getKind() == LoadKind.PERMANENT)
            .anyMatch(
                loadCase ->
                    settings.getAnalyses().stream()
                        .anyMatch(
                            analysis ->
                                Coverage.factorIn(analysis, loadCase)
                                    < rules.permanentFactor() - 1e-9))) {
      result.warn(
          "The analysis has the permanent loads without γg = "
              + Numbers.fixed(rules.permanentFactor(), 2)
              + ". Give it a combination as its gravity.");
    }
  }

  private static Table summary(
      NonlinearFindings assessed, PerformanceLevel objective, Frame frame) {
    Rules rules = assessed.rules();
    String decisive = rules.nameOf(objective);
    Table.Builder table =
        Table.builder("members", "Failure index of each member")
            .text("member", "Member")
            .text("section", "Section");
    Arrays.stream(PerformanceLevel.values())
        .forEach(
            level -> table.number("lambda_" + level, "{λ}, " + rules.nameOf(level), Unit.NONE, 2));
    table
        .number("lambda_rotation", "Rotation, " + decisive, Unit.NONE, 2)
        .number("lambda_shear", "Shear, " + decisive, Unit.NONE, 2)
        .number("lambda_joint", "Joint, " + decisive, Unit.NONE, 2)
        .text("governing", "Governs at level " + decisive)
        .text("status", "Outcome");
    for (FrameMember member : frame.members()) {
      List<Check> checks = assessed.checksOf(member, objective);
      Check governing = Collections.min(checks, Check.WORST_FIRST);
      table.row(
          member.name(),
          member.section().definition().getName(),
          Arrays.stream(PerformanceLevel.values())
              .mapToDouble(level -> largest(assessed.checksOf(member, level).stream()))
              .toArray(),
          Stream.of(SwayedMember.ROTATION, SwayedMember.SHEAR, JointShear.KIND)
              .mapToDouble(
                  kind -> largest(checks.stream().filter(check -> check.kind().equals(kind))))
              .toArray(),
          Findings.describe(governing),
          governing.status().description());
    }
    return table.build();
  }

  private static double largest(Stream<Check> checks) {
    return checks.mapToDouble(Check::ratio).filter(Double::isFinite).max().orElse(Double.NaN);
  }
}
