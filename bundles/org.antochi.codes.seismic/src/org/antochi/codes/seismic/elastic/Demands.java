package org.antochi.codes.seismic.elastic;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.antochi.codes.seismic.capacity.BraceCheck;
import org.antochi.codes.seismic.capacity.InfillCheck;
import org.antochi.codes.seismic.kanepe.PerformanceLevel;
import org.antochi.codes.seismic.members.Bending;
import org.antochi.codes.seismic.members.ConcreteFrame;
import org.antochi.codes.seismic.members.ConcreteMember;
import org.antochi.codes.seismic.members.Station;
import org.antochi.core.frame.FrameMember;
import org.antochi.core.frame.InfillPanel;
import org.antochi.core.result.Check;
import org.antochi.core.trace.Trace;
import org.antochi.core.trace.Traced;
import org.antochi.model.assessment.AxialForceModel;
import org.antochi.model.assessment.ElasticAssessment;
import org.antochi.model.quantity.Unit;
import org.antochi.model.structure.SectionForce;

/**
 * What the checks of every member share: the earthquake, its model factor, and the limits that the
 * joints set to it.
 */
record Demands(
    ElasticAssessment settings,
    ConcreteFrame frame,
    SeismicEffects effects,
    JointLimits limits,
    Traced modelFactor) {
  /** The same under another earthquake. */
  Demands under(SeismicEffects others, Traced factor) {
    return new Demands(settings, frame, others, limits, factor);
  }

  /** SG + γSd·SE at the face of an end, positive in the sense of the bending. */
  double elasticMoment(ConcreteMember member, Bending bending) {
    return member.gravityMoment(bending)
        + modelFactor.value()
            * effects.largest(
                member.member(),
                member.face(bending.station(), bending.about()),
                bending.momentIndex());
  }

  /** The size of one force at a position, with gravity and the earthquake in the same sense. */
  double largestSize(ConcreteMember member, double position, int force) {
    return Math.abs(member.gravityForce(position, force))
        + modelFactor.value() * effects.largest(member.member(), position, force);
  }

  /** For a member that is not assessed as reinforced concrete. */
  Check checkOfOther(FrameMember member) {
    return BraceCheck.ofOther(
        member,
        frame,
        modelFactor,
        () -> {
          double middle = member.length() / 2;
          double gravity = frame.gravity().forces(member, middle)[0];
          double seismic =
              modelFactor.value() * effects.largest(member, middle, SectionForce.N.getValue());
          return new BraceCheck.Extremes(
              Math.max(0, seismic - gravity), Math.max(0, seismic + gravity));
        });
  }

  Check checkOf(InfillPanel infill, PerformanceLevel level) {
    double force = infill.diagonals().stream().mapToDouble(effects::largest).max().orElseThrow();
    return InfillCheck.of(infill, modelFactor.value() * force / infill.stiffness(), level);
  }

  /** An elastic strut goes on carrying more than its strength, and so shields the frame. */
  Optional<String> doubtOfInfills(List<InfillPanel> infills) {
    return infills.stream()
        .filter(infill -> checkOf(infill, PerformanceLevel.A).ratio() > 1)
        .findFirst()
        .map(
            infill ->
                "infill "
                    + infill.name()
                    + " yields, so an elastic analysis overrates its help; use a pushover, or struts=\"false\"");
  }

  /** The axial forces, compression positive, between which a section must be checked. */
  List<Traced> axialForces(ConcreteMember member, Station station) {
    double gravity = member.gravityAxialForce(station);
    double position = member.axialPosition(station);
    int force = SectionForce.N.getValue();
    boolean varies =
        settings.getAxialForce() == AxialForceModel.VARYING
            && effects.largest(member.member(), position, force) > 1e-6;
    List<Traced> forces = new ArrayList<>();
    for (int sense : varies ? Bending.SENSES : List.of(0)) {
      Trace trace =
          member.newTrace(
              "Axial force: " + member.name() + ", " + member.describe(station), station.word());
      trace.given("NG", "Under γg·G + ψ2·Q, compression positive", gravity, Unit.KN);
      if (sense == 0) {
        forces.add(new Traced(trace.step("N", "Axial force", "{NG}", gravity, Unit.KN), trace));
      } else {
        double change = change(member, position, trace);
        forces.add(
            new Traced(
                trace.step(
                    "N",
                    sense > 0 ? "Largest axial force" : "Smallest axial force",
                    sense > 0 ? "{NG} + {ΔN}" : "{NG} − {ΔN}",
                    gravity + sense * change,
                    Unit.KN),
                trace));
      }
    }
    return forces;
  }

  private double change(ConcreteMember member, double position, Trace trace) {
    int force = SectionForce.N.getValue();
    double elastic =
        modelFactor.value()
            * effects.record(
                "NE",
                member.member(),
                position,
                force,
                effects.worstLeading(member.member(), position, force),
                trace.restsOn(modelFactor.working()));
    double limit = member.isBeam() ? Double.POSITIVE_INFINITY : limits.axialForce(member.member());
    if (Double.isInfinite(limit)) {
      return trace.step("ΔN", "Change by the earthquake", "{γSd}·{NE}", elastic, Unit.KN);
    }
    trace.given(
        "ΣVb",
        "Shears of all the beams above when they yield at both ends, times γRd",
        limit,
        Unit.KN);
    return trace.step(
        "ΔN",
        "Change by the earthquake",
        "min({γSd}·{NE}, {ΣVb})",
        Math.min(elastic, limit),
        Unit.KN);
  }
}
