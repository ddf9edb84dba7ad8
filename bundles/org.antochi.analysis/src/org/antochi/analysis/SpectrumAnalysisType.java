package org.antochi.analysis;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.antochi.codes.actions.En1998;
import org.antochi.codes.actions.LinearSeismicRules;
import org.antochi.core.elastic.Modes;
import org.antochi.core.extension.AnalysisType;
import org.antochi.core.extension.TaskContext;
import org.antochi.core.frame.FloorMass;
import org.antochi.core.result.Check;
import org.antochi.core.result.CheckGroup;
import org.antochi.core.result.Curve;
import org.antochi.core.result.Result;
import org.antochi.core.result.Status;
import org.antochi.core.result.Table;
import org.antochi.core.trace.Trace;
import org.antochi.engine.linear.ModalCombination;
import org.antochi.model.assessment.ModalRule;
import org.antochi.model.assessment.Project;
import org.antochi.model.assessment.SpectrumAnalysis;
import org.antochi.model.problem.Problems;
import org.antochi.model.quantity.Numbers;
import org.antochi.model.quantity.Unit;
import org.antochi.model.structure.Axis;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** Modal response-spectrum analysis. */
public final class SpectrumAnalysisType implements AnalysisType<SpectrumAnalysis> {
  /**
   * A mode with less of the mass than this is neither marked on the spectrum nor tested for
   * independence.
   */
  private static final double SIGNIFICANT_MASS = 0.01;

  @Override
  public void validate(SpectrumAnalysis settings, Project project, Problems problems) {
    Excitation.validate(settings, project, problems);
  }

  @Override
  public void run(SpectrumAnalysis settings, TaskContext context, Result result) {
    Modes modes = context.productOf(settings.getModal(), Modes.class);
    double[] periods = modes.list().stream().mapToDouble(Modes.Mode::period).toArray();
    ModalCombination rule =
        switch (settings.getRule()) {
          case CQC -> ModalCombination.cqc(periods, settings.getDamping().value());
          case SRSS -> ModalCombination.srss(periods);
          case ABS -> ModalCombination.absolute(periods);
          case TEN_PERCENT -> ModalCombination.tenPercent(periods);
        };
    Table.Builder table =
        Table.builder("modal-actions", "Action of each mode")
            .text("direction", "Along")
            .number("mode", "Mode", Unit.NONE, 0)
            .number("period", "Period", Unit.S, 4)
            .number("Sa", "{Sa}", Unit.G, 4)
            .number("effective_mass", "Effective mass", Unit.T, 1)
            .number("base_shear", "Base shear", Unit.KN, 1);
    List<DirectionalDemand> demands = new ArrayList<>();
    Set<Curve.Point> marks = new LinkedHashSet<>();
    List<Check> massChecks = new ArrayList<>();
    List<String> doubts = new ArrayList<>();
    for (Excitation excitation : Excitation.of(settings, context.project())) {
      context.stopIfCancelled();
      int direction = excitation.direction().getValue();
      List<DirectionalDemand.Component> components = new ArrayList<>();
      for (Modes.Mode mode : modes.list()) {
        double acceleration = excitation.acceleration(mode.period(), new Trace(""));
        double effectiveMass = Math.pow(mode.participation().get(direction), 2);
        components.add(component(mode, excitation.direction(), acceleration));
        table.row(
            excitation.letter(),
            components.size(),
            mode.period(),
            acceleration,
            effectiveMass,
            effectiveMass * acceleration);
        if (modes.massShare(mode, direction) >= SIGNIFICANT_MASS) {
          marks.add(
              new Curve.Point(mode.period(), acceleration, String.valueOf(components.size())));
        }
      }
      demands.add(
          DirectionalDemand.of(excitation, components, rule::combine, settings, context, result));
      massChecks.add(massCheck(modes, excitation));
      if (massChecks.get(massChecks.size() - 1).status() != Status.PASSED) {
        doubts.add("the modes move less than 90 % of the mass along " + excitation.letter());
      }
      if (settings.getRule() == ModalRule.SRSS && hasCloseModes(modes, direction)) {
        doubts.add(
            "modes along "
                + excitation.letter()
                + " are too close in period for SRSS, and need CQC");
      }
    }
    result.note(
        "Modes are combined by "
            + settings.getRule()
            + " at "
            + Numbers.withUnit(settings.getDamping().value(), Unit.PERCENT)
            + " damping.");
    result.add(table.build());
    result.add(new CheckGroup("modal-mass", "Mass in the modes", true, massChecks));
    SeismicResults.publish(
        settings,
        demands,
        new Curve.Series("Modes", false, List.copyOf(marks)),
        doubts,
        context,
        result);
  }

  /** The peak of a mode is Γ·Sa/ω² times its shape, whose inertia forces are ω²·M·φ. */
  private static DirectionalDemand.Component component(
      Modes.Mode mode, Axis direction, double acceleration) {
    double omegaSquared = Math.pow(2 * Math.PI / mode.period(), 2);
    return new DirectionalDemand.Component(
        mode.shape(),
        mode.participation().get(direction.getValue()) * acceleration / omegaSquared,
        mass -> {
          double[] moved = mode.shape().displacement(mass.node());
          Vector3D atMass =
              new Vector3D(moved[0], moved[1], moved[2])
                  .add(new Vector3D(moved[3], moved[4], moved[5]).crossProduct(mass.arm()));
          return omegaSquared
              * mass.along(direction)
              * atMass.dotProduct(FloorMass.unit(direction));
        });
  }

  private static Check massCheck(Modes modes, Excitation excitation) {
    String where = "along " + excitation.letter();
    var trace = new Trace("Mass in the modes " + where);
    if (modes.movingMass().get(excitation.direction().getValue()) == 0) {
      return Check.notChecked(
          "structure", "modal mass", where, "no mass moves in this direction", trace);
    }
    double share =
        trace.given(
            "Σm",
            "Effective mass of all the modes",
            modes.totalShare(excitation.direction().getValue()),
            Unit.PERCENT);
    return Check.of(
        "structure",
        "modal mass",
        where,
        trace
            .under(En1998.MODAL_MASS)
            .step(
                "ratio",
                "The mass needed over that",
                "90/{Σm}",
                LinearSeismicRules.MODAL_MASS / share,
                Unit.NONE),
        trace);
  }

  private static boolean hasCloseModes(Modes modes, int direction) {
    double[] periods =
        modes.list().stream()
            .filter(mode -> modes.massShare(mode, direction) >= SIGNIFICANT_MASS)
            .mapToDouble(Modes.Mode::period)
            .toArray();
    return IntStream.range(1, periods.length)
        .anyMatch(i -> periods[i] > LinearSeismicRules.INDEPENDENT_PERIODS * periods[i - 1]);
  }
}
