package org.antochi.codes.seismic.members;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.antochi.codes.seismic.capacity.MemberCapacity;
import org.antochi.codes.seismic.capacity.SectionCapacity;
import org.antochi.codes.seismic.kanepe.Kanepe;
import org.antochi.core.frame.FrameMember;
import org.antochi.core.trace.OutOfRangeException;
import org.antochi.core.trace.Trace;
import org.antochi.core.trace.Traced;
import org.antochi.model.quantity.Unit;
import org.antochi.model.structure.Axis;

/** The plastic hinges that the bars of each member give it, with mean strengths. */
public final class BarHinges {
  /** The axial forces at which the strength of a column is found, on each side of gravity's. */
  private static final int FORCES = 6;

  /** A section that fails as it yields still needs a backbone. */
  private static final double LEAST_PLASTIC = 0.05;

  /** One sense of one hinge, under gravity's axial force. */
  public record Backbone(double moment, double plasticRotation) {}

  /**
   * The factors on all the moments of a member, at rising axial forces with compression positive.
   */
  public record Interaction(List<Double> forces, List<Double> factors) {}

  private final ConcreteFrame frame;
  private final Map<FrameMember, MemberCapacity> capacities = new HashMap<>();

  BarHinges(ConcreteFrame frame) {
    this.frame = frame;
  }

  public boolean covers(FrameMember member) {
    return frame.of(member).isPresent();
  }

  /**
   * For a member that it covers.
   *
   * @param place 0 or 1 for an end, and anything between for the span
   * @param inShear whether one that fails in shear first yields at the moment of that shear
   * @return empty for a beam about z
   * @throws OutOfRangeException if the formulas do not apply
   */
  public Optional<Backbone> at(
      FrameMember member,
      double place,
      Axis about,
      int sense,
      boolean inShear,
      Consumer<Trace> working) {
    MemberCapacity capacity = capacityOf(member);
    ConcreteMember concrete = capacity.member();
    if (!concrete.axes().contains(about)) {
      return Optional.empty();
    }
    var bending = new Bending(stationAt(place), about, sense);
    SectionCapacity section = capacity.at(bending);
    Traced resistance = section.resistance(concrete.meanStrengths());
    Trace trace =
        concrete
            .newTrace("Hinge", bending)
            .restsOn(section.ductility().working(), resistance.working());
    double moment =
        trace.given("Mh", "Its moment, the mean resistance", resistance.value(), Unit.KNM);
    double plastic =
        trace.step(
            "θpl",
            "Its rotation from yield to failure",
            "{θy}·max(" + LEAST_PLASTIC + ", {μθ} − 1)",
            section.atYield().rotation() * Math.max(LEAST_PLASTIC, section.ductility().value() - 1),
            Unit.RAD);
    working.accept(trace);
    var inBending = new Backbone(moment, plastic);
    return Optional.of(inShear ? limitedByShear(inBending, section, trace) : inBending);
  }

  /** The Ls that the rotations of its hinges are of. A beam has one for both axes. */
  public double shearSpan(FrameMember member, Axis about) {
    ConcreteMember concrete = capacityOf(member).member();
    return concrete
        .bent(new Bending(Station.I, concrete.axes().contains(about) ? about : Axis.Y, 1))
        .shearSpan();
  }

  /** The hinge keeps its stiffness, so its rotations fall with its moment. */
  private static Backbone limitedByShear(Backbone hinge, SectionCapacity section, Trace trace) {
    double shear =
        section
            .meanShear()
            .resistance(trace.given("μpl", "Plastic ductility, before yield", 0, Unit.NONE), trace);
    double factor =
        trace
            .under(Kanepe.SHEAR_HINGE)
            .step(
                "kV",
                "Factor on its moment and its rotations, where shear governs",
                "min(1, {VR}·{Ls}/{Mh})",
                Math.min(
                    1, shear * section.atYield().point().section().shearSpan() / hinge.moment()),
                Unit.NONE);
    return new Backbone(factor * hinge.moment(), factor * hinge.plasticRotation());
  }

  /**
   * Empty for a beam, whose strength does not follow its axial force. A column takes the lowest
   * factor of its four ways of bending.
   */
  public Optional<Interaction> interaction(FrameMember member, double place) {
    MemberCapacity capacity = capacityOf(member);
    ConcreteMember concrete = capacity.member();
    if (concrete.isBeam()) {
      return Optional.empty();
    }
    Station station = stationAt(place);
    double gravity = concrete.gravityAxialForce(station);
    double pulled = -capacity.axialResistance(concrete.meanStrengths(), true, new Trace(""));
    double squashed = capacity.axialResistance(concrete.meanStrengths(), false, new Trace(""));
    List<Double> forces =
        IntStream.rangeClosed(-FORCES, FORCES)
            .mapToObj(i -> gravity + Math.abs(i) * ((i < 0 ? pulled : squashed) - gravity) / FORCES)
            .toList();
    List<Bending> bendings =
        concrete.axes().stream()
            .flatMap(
                about -> Bending.SENSES.stream().map(sense -> new Bending(station, about, sense)))
            .toList();
    return Optional.of(
        new Interaction(
            forces,
            forces.stream()
                .map(
                    force ->
                        bendings.stream()
                            .mapToDouble(
                                bending ->
                                    strength(capacity, bending, force)
                                        / strength(capacity, bending, gravity))
                            .min()
                            .orElseThrow())
                .toList()));
  }

  private static Station stationAt(double place) {
    return place == 0 ? Station.I : place == 1 ? Station.J : Station.SPAN;
  }

  private static double strength(MemberCapacity capacity, Bending bending, double axialForce) {
    try {
      return capacity.at(bending, axialForce).resistance(capacity.member().meanStrengths()).value();
    } catch (OutOfRangeException outside) {
      return 0;
    }
  }

  private MemberCapacity capacityOf(FrameMember member) {
    return capacities.computeIfAbsent(
        member, key -> MemberCapacity.mean(frame.of(member).orElseThrow()));
  }
}
