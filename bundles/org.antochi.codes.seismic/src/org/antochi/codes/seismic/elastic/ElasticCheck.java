package org.antochi.codes.seismic.elastic;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.antochi.codes.actions.SpectrumShape;
import org.antochi.codes.seismic.capacity.Findings;
import org.antochi.codes.seismic.kanepe.PerformanceLevel;
import org.antochi.codes.seismic.members.ConcreteFrame;
import org.antochi.codes.seismic.rules.Rules;
import org.antochi.core.elastic.SeismicDemand;
import org.antochi.core.extension.CodeCheck;
import org.antochi.core.extension.TaskContext;
import org.antochi.core.frame.FrameMember;
import org.antochi.core.result.Check;
import org.antochi.core.result.Figure;
import org.antochi.core.result.Result;
import org.antochi.model.assessment.AssessmentCode;
import org.antochi.model.assessment.AxialForceModel;
import org.antochi.model.assessment.BiaxialModel;
import org.antochi.model.assessment.ElasticAssessment;
import org.antochi.model.assessment.MMethod;
import org.antochi.model.assessment.Project;
import org.antochi.model.assessment.QMethod;
import org.antochi.model.assessment.ShearModel;
import org.antochi.model.assessment.SpectrumAnalysis;
import org.antochi.model.problem.Labels;
import org.antochi.model.problem.Problems;
import org.antochi.model.quantity.Unit;
import org.antochi.model.structure.Axis;

/** Decides whether an elastic method applies, then checks every member at the three levels. */
public final class ElasticCheck implements CodeCheck<ElasticAssessment> {
  @Override
  public void validate(ElasticAssessment settings, Project project, Problems problems) {
    ConcreteFrame.validate(settings, Rules.codeOf(settings.getObjective()), project, problems);
    SpectrumAnalysis demand = settings.getDemand();
    if (demand.getQ() != null) {
      problems.error(
          settings,
          "demand",
          "its spectrum is reduced by q, and "
              + (settings instanceof MMethod ? "m" : "its own q")
              + " would reduce it again",
          "Leave q out of " + Labels.of(demand) + ".");
    }
    if (!demand.getDirections().isEmpty()
        && !Set.copyOf(demand.getDirections()).equals(Set.copyOf(SeismicEffects.DIRECTIONS))) {
      problems.error(
          settings,
          "demand",
          "it combines the directions x and y, and no others",
          "Leave directions out of " + Labels.of(demand) + ".");
    }
    if (demand.getModal().getStiffness() == null) {
      problems.warning(
          settings,
          "its analysis has the stiffness of uncracked members",
          "Give " + Labels.of(demand.getModal()) + " an effectiveStiffness.");
    }
  }

  @Override
  public void run(ElasticAssessment settings, TaskContext context, Result result) {
    var assessed = new ElasticFindings(settings, context);
    Rules rules = assessed.rules();
    var findings = new Findings(settings, rules, result);
    PerformanceLevel objective = findings.objective();
    assessed.conditions().addTo(result);
    assessed.secondary().addTo(result);
    result.warnOfDoubts(assessed.doubts());
    Demands demands = assessed.demandsAt(objective);
    result.add(demands.modelFactor().working());
    result.add(demands.effects().working());
    result.add(
        new Figure("gamma_g", "Permanent-load factor γg", rules.permanentFactor(), Unit.NONE));
    result.add(
        new Figure("gamma_Sd", "Model factor γSd", demands.modelFactor().value(), Unit.NONE));
    findings.addLevels(context.frame(), assessed::checksOf);
    findings.addConditions(assessed.ofStrengthening(), assessed.ofInfills());
    findings.addWithstood(
        assessed::withstood,
        settings.getDemand().getSpectrum() == null
            ? SpectrumShape.horizontal(context.project().getSite()).acceleration()
            : Double.NaN);
    List<MemberAssessment> members = assessed.members();
    Map<FrameMember, Function<PerformanceLevel, Check>> others = new LinkedHashMap<>();
    context.frame().members().stream()
        .filter(member -> !assessed.covers(member))
        .forEach(member -> others.put(member, level -> assessed.checksOf(member, level).get(0)));
    List.of(
            MemberTables.summary(
                    members, others, assessed.conditions().preliminary(), rules, objective),
                MemberTables.capacities(members, rules),
            MemberTables.flexure(members, rules, objective),
                MemberTables.shear(members, rules, objective))
        .forEach(result::add);
    describeMethod(settings, rules, result);
    if (Double.isNaN(
        context.productOf(settings.getDemand(), SeismicDemand.class).sensitivity(Axis.X))) {
      result.warn("Second-order effects are not examined, because the model has no floors.");
    }
    findings.noteStiffness(settings.getDemand().getModal().getStiffness());
    findings.warnOfScope(context.frame());
    if (context.project().getOverrides().stream()
        .anyMatch(override -> override.getSymbol().equals("Ls"))) {
      result.warn(
          "An overridden Ls changes a member's capacities but not its length, so it does not attract the forces of a short column. For that, give the column heldAlongB or heldAlongH.");
    }
  }

  private static void describeMethod(ElasticAssessment settings, Rules rules, Result result) {
    result.note(
        "The combinations are γg·G + ψ2·Q ± EX ± 0.3·EY and γg·G + ψ2·Q ± 0.3·EX ± EY. "
            + (rules.code() == AssessmentCode.KANEPE
                ? "All three levels are checked under the earthquake of objective "
                    + settings.getObjective()
                : "Each limit state is checked under its own earthquake")
            + "; the verdict rests on level "
            + rules.nameOf(PerformanceLevel.of(settings.getObjective()))
            + ".");
    if (settings instanceof QMethod) {
      result.note(
          "Each ductile section has q in the place of m, and the strengths of a force check.");
    }
    result.note(
        "Shear resistance is "
            + (settings.getShear() == ShearModel.TRUSS
                ? "that of the EN 1992-1-1 truss, which does not fall under cycles"
                : "the cyclic one")
            + ". Resistances are taken "
            + (settings.getAxialForce() == AxialForceModel.VARYING
                ? "at the worse of the largest and the smallest axial force."
                : "under the axial force of gravity alone, without the earthquake's."));
    result.note(
        "Columns and walls are checked in biaxial bending "
            + (settings.getBiaxial() == BiaxialModel.FIBRES
                ? "on the contour of their own section, scaled to their resistances about each axis."
                : "by the formula of EN 1992-1-1, or on their own contour if they are shaped sections."));
    if (rules.classifiesSections()) {
      result.note(
          "A member is ductile if My/Ls is below its shear resistance. Its shear is checked all the same, with gravity's shear and overstrength, and may govern.");
    }
  }
}
