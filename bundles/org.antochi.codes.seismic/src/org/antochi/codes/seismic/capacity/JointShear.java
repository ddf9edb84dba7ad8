package org.antochi.codes.seismic.capacity;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.antochi.codes.seismic.kanepe.BentSection;
import org.antochi.codes.seismic.kanepe.Kanepe;
import org.antochi.codes.seismic.members.Bending;
import org.antochi.codes.seismic.members.ConcreteFrame;
import org.antochi.codes.seismic.members.ConcreteMember;
import org.antochi.codes.seismic.members.Joints;
import org.antochi.codes.seismic.members.Station;
import org.antochi.core.frame.FrameMember;
import org.antochi.core.result.Check;
import org.antochi.core.trace.OutOfRangeException;
import org.antochi.core.trace.Trace;
import org.antochi.core.trace.Traced;
import org.antochi.model.assessment.AssessmentCode;
import org.antochi.model.quantity.Unit;
import org.antochi.model.structure.Axis;
import org.antochi.model.structure.MemberRole;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** The shear in the joint at the top of a column, as the frame sways in one plane. */
public final class JointShear {
  public static final String KIND = "joint";

  /** The largest moment at a beam's end, positive in the sense of the bending. */
  @FunctionalInterface
  public interface Moments {
    double at(ConcreteMember beam, Bending bending);
  }

  /** The least and the greatest axial force at a column's end, compression positive. */
  @FunctionalInterface
  public interface AxialForces {
    List<Traced> at(ConcreteMember column, Station end);
  }

  /** A beam's end, as a positive turn of the joint bends it. */
  private record Arm(ConcreteMember beam, Station end, int sense, double cosine) {
    Bending bending(int sway) {
      return new Bending(end, Axis.Y, sway * sense);
    }
  }

  private final MemberCapacity capacity;
  private final ConcreteMember column;
  private final ConcreteFrame frame;
  private final Axis about;
  private final Station top;
  private final Optional<FrameMember> above;
  private final List<Arm> arms = new ArrayList<>();

  private JointShear(MemberCapacity capacity, ConcreteFrame frame, Axis about) {
    this.capacity = capacity;
    this.frame = frame;
    this.about = about;
    column = capacity.member();
    top = Joints.upperEnd(column.member());
    above = frame.joints().continuation(column.member(), top);
    Vector3D turn = Joints.axisOf(column.member(), about);
    for (Joints.End other : frame.joints().meeting(new Joints.End(column.member(), top))) {
      double cosine = other.member().axes().y().dotProduct(turn);
      if (Math.abs(cosine) >= Joints.FRAMES_IN && !Joints.isHinged(other, Axis.Y)) {
        frame
            .of(other.member())
            .filter(ConcreteMember::isBeam)
            .ifPresent(
                beam ->
                    arms.add(
                        new Arm(
                            beam,
                            other.station(),
                            (int) Math.signum(cosine) * other.station().senseWhenTurned(),
                            Math.abs(cosine))));
      }
    }
  }

  /**
   * The worst sway in each plane in which beams frame into a column. A wall has no joint in its
   * plane.
   *
   * @param elastic whether the moments are those of an elastic analysis, which the members'
   *     resistances limit
   */
  public static List<Check> of(
      MemberCapacity capacity,
      ConcreteFrame frame,
      Moments moments,
      AxialForces forces,
      boolean elastic) {
    ConcreteMember member = capacity.member();
    return member.axes().stream()
        .filter(
            about ->
                member.section().role(about) == MemberRole.COLUMN
                    && Joints.isUpright(member.member()))
        .map(about -> new JointShear(capacity, frame, about))
        .filter(joint -> !joint.arms.isEmpty())
        .map(
            joint ->
                Bending.SENSES.stream()
                    .flatMap(
                        sway ->
                            joint.loadsFromAbove(forces).stream()
                                .map(axial -> joint.check(sway, moments, axial, elastic)))
                    .min(Check.WORST_FIRST)
                    .orElseThrow())
        .toList();
  }

  private List<Double> loadsFromAbove(AxialForces forces) {
    return above
        .flatMap(frame::of)
        .map(
            upper ->
                forces.at(upper, Joints.lowerEnd(upper.member())).stream()
                    .map(Traced::value)
                    .toList())
        .orElse(List.of(0.0));
  }

  private Check check(int sway, Moments moments, double axial, boolean elastic) {
    String location = "top, about " + about;
    Trace trace =
        column.newTrace(
            "Joint: " + column.name() + ", " + location, top.word(), about.getLiteral());
    try {
      BentSection section = column.bent(new Bending(top, about, 1));
      trace.restsOn(capacity.forForces().working(), section.working());
      double shear = shear(sway, moments, elastic, trace);
      double resistance =
          new JointResistance(capacity, arms.stream().map(Arm::beam).toList())
              .of(section, axial, trace);
      return Check.of(
          column.name(),
          KIND,
          location,
          trace.step("λ", "Failure index", "{Vjh}/{VRj}", shear / resistance, Unit.NONE),
          trace);
    } catch (OutOfRangeException outside) {
      return Check.notChecked(
          column.name(), KIND, location, String.valueOf(outside.getMessage()), trace);
    }
  }

  private double shear(int sway, Moments moments, boolean elastic, Trace trace) {
    boolean overstrong = elastic && frame.rules().code() == AssessmentCode.EN1998;
    double factor = overstrong ? frame.rules().overstrength(trace) : 1;
    double sum = 0;
    for (Arm arm : arms) {
      Bending bending = arm.bending(sway);
      double moment = moments.at(arm.beam(), bending);
      double limit =
          elastic
              ? factor * arm.beam().meanYield(bending).point().moment()
              : Double.POSITIVE_INFINITY;
      // Gravity may bend a beam against the sway, but no more than it can take.
      double relief = moment < 0 ? arm.beam().meanYield(arm.bending(-sway)).point().moment() : 0;
      sum +=
          trace.given(
              "Mb",
              (moment > limit ? "Resistance of " : "Moment of ")
                  + arm.beam().name()
                  + ", "
                  + arm.beam().describe(bending),
              arm.cosine() * Math.max(-relief, Math.min(moment, limit)),
              Unit.KNM);
    }
    trace.given("ΣMb", "Their sum", Math.max(0, sum), Unit.KNM);
    double ofColumns = elastic ? factor * columnResistances() : Double.POSITIVE_INFINITY;
    if (ofColumns < sum) {
      trace.given("ΣMRc", "Resistances of the columns at the joint", ofColumns, Unit.KNM);
      sum =
          trace.step("ΣMb", "The most that the columns let through", "{ΣMRc}", ofColumns, Unit.KNM);
    }
    double lever =
        trace.given(
            "zb",
            "Least lever arm of the beams",
            arms.stream()
                .mapToDouble(arm -> arm.beam().bent(arm.bending(sway)).leverArm())
                .min()
                .orElseThrow(),
            Unit.M);
    Trace.Clause clause = trace.under(Kanepe.JOINTS);
    if (above.isEmpty()) {
      return clause.step(
          "Vjh", "Horizontal shear", "{ΣMb}/{zb}", Math.max(0, sum) / lever, Unit.KN);
    }
    double height =
        trace.given(
            "hst",
            "Mean height of the two storeys",
            (column.member().length() + above.get().length()) / 2,
            Unit.M);
    return clause.step(
        "Vjh",
        "Horizontal shear, less that of the column above",
        "{ΣMb}·max(0, 1/{zb} − 1/{hst})",
        Math.max(0, sum) * Math.max(0, 1 / lever - 1 / height),
        Unit.KN);
  }

  /** Unlimited if something else holds the joint. */
  private double columnResistances() {
    var end = new Joints.End(column.member(), top);
    if (frame.joints().isHeldOtherwise(end)
        || above.filter(upper -> frame.of(upper).isEmpty()).isPresent()) {
      return Double.POSITIVE_INFINITY;
    }
    double sum = strongest(column, top, about);
    if (above.isPresent()) {
      var foot = new Joints.End(above.get(), Joints.lowerEnd(above.get()));
      sum +=
          strongest(
              frame.of(above.get()).orElseThrow(),
              foot.station(),
              Joints.nearestAxis(foot, Joints.axisOf(column.member(), about)));
    }
    return sum;
  }

  private static double strongest(ConcreteMember member, Station end, Axis axis) {
    return Bending.SENSES.stream()
        .mapToDouble(sense -> member.meanYield(new Bending(end, axis, sense)).point().moment())
        .max()
        .orElseThrow();
  }
}
