package org.antochi.codes.seismic.elastic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.antochi.codes.seismic.capacity.MemberCapacity;
import org.antochi.codes.seismic.capacity.SectionCapacity;
import org.antochi.codes.seismic.kanepe.CapacityDesign;
import org.antochi.codes.seismic.kanepe.Kanepe;
import org.antochi.codes.seismic.kanepe.YieldPoint;
import org.antochi.codes.seismic.members.Bending;
import org.antochi.codes.seismic.members.ConcreteMember;
import org.antochi.codes.seismic.members.Joints;
import org.antochi.codes.seismic.members.Station;
import org.antochi.core.result.Check;
import org.antochi.core.trace.OutOfRangeException;
import org.antochi.core.trace.Trace;
import org.antochi.core.trace.Traced;
import org.antochi.model.assessment.ShearModel;
import org.antochi.model.quantity.Unit;
import org.antochi.model.structure.Axis;
import org.antochi.model.structure.MemberRole;
import org.antochi.model.structure.SectionForce;

/**
 * The governing case of shear in one zone and one plane. All figures are NaN if it was not checked.
 *
 * @param elastic the shear of the elastic analysis
 * @param demand that, or the largest that can develop
 */
record ShearCheck(
    Check check, double elastic, double demand, double plasticDuctility, double resistance) {
  static final String KIND = "shear";

  /** At level A the members stay elastic, so capacity design does not limit the demand. */
  static List<ShearCheck> of(
      MemberCapacity capacity,
      Function<Station, List<Traced>> axialForces,
      boolean capacityDesign,
      Demands demands) {
    List<ShearCheck> checks = new ArrayList<>();
    for (Station station : capacity.member().stations()) {
      for (Axis about : capacity.member().axes()) {
        OptionalDouble position =
            station == Station.SPAN
                ? peakBetweenEnds(capacity.member(), about, demands)
                : OptionalDouble.of(capacity.member().face(station, about));
        position.ifPresent(
            at ->
                axialForces.apply(station).stream()
                    .flatMap(
                        force ->
                            Bending.SENSES.stream()
                                .map(
                                    sense ->
                                        new Case(
                                                capacity,
                                                new Bending(station, about, sense),
                                                at,
                                                force,
                                                demands)
                                            .evaluate(capacityDesign && station != Station.SPAN)))
                    .min(Comparator.comparing(ShearCheck::check, Check.WORST_FIRST))
                    .ifPresent(checks::add));
      }
    }
    return checks;
  }

  /** Where the elastic shear is larger than at either end, as beside a beam that props this one. */
  private static OptionalDouble peakBetweenEnds(
      ConcreteMember member, Axis about, Demands demands) {
    int force = shearOf(about).getValue();
    DoubleUnaryOperator shear = position -> demands.largestSize(member, position, force);
    double atEnds =
        Math.max(
            shear.applyAsDouble(member.face(Station.I, about)),
            shear.applyAsDouble(member.face(Station.J, about)));
    return Arrays.stream(member.allPositions(about))
        .filter(position -> shear.applyAsDouble(position) > atEnds * (1 + 1e-6) + 1e-6)
        .reduce((a, b) -> shear.applyAsDouble(a) >= shear.applyAsDouble(b) ? a : b);
  }

  private static SectionForce shearOf(Axis about) {
    return about == Axis.Y ? SectionForce.VZ : SectionForce.VY;
  }

  /**
   * One end, with the frame swaying so as to bend it in one sense. Shears are positive in the sense
   * of that sway.
   */
  private static final class Case {
    private final ConcreteMember member;
    private final SectionCapacity section;
    private final Bending bending;
    private final Demands demands;
    private final Trace trace;
    private final int sway;
    private final int shearIndex;
    private final double position;

    Case(
        MemberCapacity capacity,
        Bending bending,
        double position,
        Traced axialForce,
        Demands demands) {
      this.position = position;
      this.bending = bending;
      this.demands = demands;
      member = capacity.member();
      section = capacity.at(bending, axialForce.value());
      trace =
          member
              .newTrace("Shear", bending)
              .restsOn(demands.modelFactor().working(), axialForce.working());
      sway = bending.sense() * bending.station().senseWhenTurned();
      shearIndex = shearOf(bending.about()).getValue();
    }

    ShearCheck evaluate(boolean capacityDesign) {
      String location =
          member.describe(bending.station())
              + (member.isBeam() ? "" : ", " + SectionForce.get(shearIndex));
      try {
        // The slope of My is Vz, and that of Mz is −Vy.
        double slope =
            (bending.about() == Axis.Y ? 1 : -1) * member.gravityForce(position, shearIndex);
        double gravity =
            trace.given(
                "VG",
                "Shear under γg·G + ψ2·Q, positive in the sense of the sway",
                sway * slope,
                Unit.KN);
        double seismic =
            demands
                .effects()
                .record(
                    "VE",
                    member.member(),
                    position,
                    shearIndex,
                    demands.effects().worstLeading(member.member(), position, shearIndex),
                    trace);
        double elastic =
            trace.step(
                "Vel",
                "Elastic shear",
                "{VG} + {γSd}·{VE}",
                gravity + demands.modelFactor().value() * seismic,
                Unit.KN);
        // Yield at the ends does not limit the forces that enter between them, as from a planted
        // column.
        double demand =
            capacityDesign && member.member().innerNodes().isEmpty()
                ? trace.step(
                    "VSd",
                    "The elastic shear, or the largest that can develop",
                    "max(0, {VG}, min({Vel}, {VCD}))",
                    Math.max(
                        Math.max(0, gravity), Math.min(elastic, largestShear(gravity, seismic))),
                    Unit.KN)
                : trace.step("VSd", "Demand", "max(0, {Vel})", Math.max(0, elastic), Unit.KN);
        boolean truss = demands.settings().getShear() == ShearModel.TRUSS;
        double ductility = truss ? Double.NaN : plasticDuctility(capacityDesign);
        double resistance =
            truss
                ? trace.given("VR", "Resistance of the truss", section.truss().value(), Unit.KN)
                : section.cyclicShear().resistance(ductility, trace);
        trace.restsOn(truss ? section.truss().working() : section.cyclicShear().working());
        double index =
            trace.step("λ", "Failure index", "{VSd}/{VR}", demand / resistance, Unit.NONE);
        Check check = Check.of(member.name(), KIND, location, index, trace);
        return new ShearCheck(
            gravity >= resistance
                ? check.withRemark("gravity's shear alone exceeds the resistance")
                : check,
            elastic,
            demand,
            ductility,
            resistance);
      } catch (OutOfRangeException outside) {
        return new ShearCheck(
            Check.notChecked(
                member.name(), KIND, location, String.valueOf(outside.getMessage()), trace),
            Double.NaN,
            Double.NaN,
            Double.NaN,
            Double.NaN);
      }
    }

    private double largestShear(double gravity, double seismic) {
      MemberRole kind = member.section().role(bending.about());
      return kind == MemberRole.WALL ? ofWall(gravity, seismic) : ofFrameMember(kind, gravity);
    }

    private double ofFrameMember(MemberRole kind, double gravity) {
      double change = 0;
      for (Station end : Station.ENDS) {
        var atEnd = new Bending(end, bending.about(), sway * end.senseWhenTurned());
        Traced limit = demands.limits().endMoment(member, atEnd);
        trace.restsOn(limit.working());
        change +=
            trace.given(
                "Md," + end.word(),
                "Largest moment at " + member.describe(atEnd),
                limit.value(),
                Unit.KNM);
        change -=
            trace.given(
                "MG," + end.word(),
                "Moment of gravity there, in that sense",
                member.gravityMoment(atEnd),
                Unit.KNM);
      }
      double clear =
          trace.given("Lcl", "Clear length", member.member().clearLength(bending.about()), Unit.M);
      return trace
          .under(CapacityDesign.provision(kind))
          .step(
              "VCD",
              "Shear when both ends reach those moments",
              "{VG} + ({Md,i} − {MG,i} + {Md,j} − {MG,j})/{Lcl}",
              gravity + change / clear,
              Unit.KN);
    }

    /**
     * The elastic shears, scaled down as far as yield at the base of the wall scales its moments.
     */
    private double ofWall(double gravity, double seismic) {
      ConcreteMember lowest =
          demands
              .frame()
              .of(demands.frame().joints().lastOfWall(member.member(), false))
              .orElseThrow(
                  () ->
                      new OutOfRangeException("the resistance at the base of the wall is unknown"));
      Station base = Joints.lowerEnd(lowest.member());
      Axis about =
          Joints.nearestAxis(
              new Joints.End(lowest.member(), base),
              Joints.axisOf(member.member(), bending.about()));
      YieldPoint strongest =
          Bending.SENSES.stream()
              .map(sense -> lowest.meanYield(new Bending(base, about, sense)).point())
              .max(Comparator.comparingDouble(YieldPoint::moment))
              .orElseThrow();
      double resistance =
          trace.given(
              "MRw", "Mean resistance at the base of the wall", strongest.moment(), Unit.KNM);
      double moment =
          trace.given(
              "MEw",
              "Seismic moment there, in the same combination",
              Math.max(
                  1e-9,
                  demands
                      .effects()
                      .combined(
                          lowest.member(),
                          lowest.face(base, about),
                          new Bending(base, about, 1).momentIndex(),
                          demands.effects().worstLeading(member.member(), position, shearIndex))),
              Unit.KNM);
      double overstrength = demands.limits().overstrength(trace);
      trace.restsOn(strongest.working());
      return trace
          .under(Kanepe.OTHER_CAPACITY_DESIGN)
          .step(
              "VCD",
              "Shear when the base of the wall yields",
              "{VG} + {γRd}·{MRw}/{MEw}·{VE}",
              gravity + overstrength * resistance / moment * seismic,
              Unit.KN);
    }

    /** By equal displacements: the elastic moment over the yield moment is the rotation over θy. */
    private double plasticDuctility(boolean capacityDesign) {
      YieldPoint point = section.atYield().point();
      double atYield = trace.given("Mym", "Moment at yield", point.moment(), Unit.KNM);
      trace.restsOn(section.cyclicShear().working(), point.working());
      if (capacityDesign
          && point.section().kind() != MemberRole.WALL
          && demands.limits().endMoment(member, bending).value() < atYield) {
        return trace.given(
            "μpl",
            "Plastic ductility: none, since the joint's other members yield first",
            0,
            Unit.NONE);
      }
      double moment =
          trace.given(
              "Mel",
              "Elastic moment, SG + γSd·SE",
              member.gravityMoment(bending, position)
                  + demands.modelFactor().value()
                      * demands.effects().largest(member.member(), position, bending.momentIndex()),
              Unit.KNM);
      return trace.step(
          "μpl",
          "Plastic ductility demanded",
          "max(0, {Mel}/{Mym} − 1)",
          Math.max(0, moment / atYield - 1),
          Unit.NONE);
    }
  }
}
