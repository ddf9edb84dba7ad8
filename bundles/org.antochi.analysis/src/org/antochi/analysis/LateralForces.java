package org.antochi.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.antochi.analysis.history.ControlPoint;
import org.antochi.codes.actions.En1998;
import org.antochi.codes.actions.LinearSeismicRules;
import org.antochi.core.elastic.Modes;
import org.antochi.core.frame.Action;
import org.antochi.core.frame.Floor;
import org.antochi.core.frame.FloorMass;
import org.antochi.core.frame.Frame;
import org.antochi.core.frame.LumpedMass;
import org.antochi.core.trace.Trace;
import org.antochi.model.geometry.Tolerances;
import org.antochi.model.quantity.Unit;
import org.antochi.model.structure.Axis;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * Static forces on the masses along one horizontal axis, in proportion to mass times height (EN
 * 1998-1 eq. 4.11).
 */
final class LateralForces {
  private final Frame frame;
  private final Excitation excitation;
  private final double base;
  private final double period;
  private final double baseShear;
  private final double massMoment;
  private final Trace working;

  LateralForces(Frame frame, Modes modes, Excitation excitation) {
    this.frame = frame;
    this.excitation = excitation;
    base = frame.baseElevation();
    int direction = excitation.direction().getValue();
    period =
        Collections.max(
                modes.list(), Comparator.comparingDouble(mode -> modes.massShare(mode, direction)))
            .period();
    working = new Trace("Lateral forces along " + excitation.letter());
    working.remark("The period is that of the mode with the most mass in this direction.");
    boolean reduced =
        excitation
            .shape()
            .filter(
                shape ->
                    LinearSeismicRules.baseShearMayBeReduced(
                        period, shape.tc(), frame.floors().size()))
            .isPresent();
    baseShear =
        LinearSeismicRules.baseShear(
            excitation.acceleration(period, working),
            modes.movingMass().get(direction),
            reduced,
            working);
    massMoment = frame.masses().stream().mapToDouble(this::massTimesHeight).sum();
  }

  double period() {
    return period;
  }

  Trace working() {
    return working;
  }

  /** Whether any mass lies above the base. */
  boolean exist() {
    return massMoment > 0 && baseShear > 0;
  }

  double forceOn(LumpedMass mass) {
    return exist() ? baseShear * massTimesHeight(mass) / massMoment : 0;
  }

  List<Action> actions() {
    return frame.masses().stream()
        .<Action>map(
            mass ->
                Action.AtNode.eccentric(
                    mass.node(),
                    mass.arm(),
                    FloorMass.unit(excitation.direction()).scalarMultiply(forceOn(mass)),
                    Vector3D.ZERO))
        .toList();
  }

  /**
   * The moments that stand for an accidental eccentricity of every floor's mass, all in one sense.
   */
  List<Action> torsion(double eccentricity, Trace trace) {
    trace.restsOn(working).given("e", "Accidental eccentricity", eccentricity, Unit.PERCENT);
    List<Action> torques = new ArrayList<>();
    for (Floor floor : frame.floors()) {
      double force =
          trace.given(
              "Fi",
              "Force on floor " + floor.name(),
              frame.masses().stream()
                  .filter(
                      mass ->
                          floor.carries(mass.position().getZ())
                              && mass.position().getZ()
                                  <= floor.elevation() + Tolerances.COINCIDENT)
                  .mapToDouble(this::forceOn)
                  .sum(),
              Unit.KN);
      double width =
          trace.given(
              "Li",
              "Its width across the earthquake",
              floor.width(excitation.direction() == Axis.X ? Axis.Y : Axis.X),
              Unit.M);
      torques.addAll(
          new FloorMass(frame, floor)
              .torque(
                  trace
                      .under(En1998.ACCIDENTAL_TORSION)
                      .step(
                          "Mai",
                          "Its moment",
                          "{e}/100·{Li}·{Fi}",
                          eccentricity * width * force,
                          Unit.KNM)));
    }
    return torques;
  }

  private double massTimesHeight(LumpedMass mass) {
    return ControlPoint.isHeld(frame, mass.node(), excitation.direction())
        ? 0
        : mass.along(excitation.direction()) * Math.max(0, mass.position().getZ() - base);
  }
}
