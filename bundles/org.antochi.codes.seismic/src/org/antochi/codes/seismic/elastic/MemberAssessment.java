package org.antochi.codes.seismic.elastic;

import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.antochi.codes.seismic.capacity.JointShear;
import org.antochi.codes.seismic.capacity.MemberCapacity;
import org.antochi.codes.seismic.capacity.SidewaysBending;
import org.antochi.codes.seismic.kanepe.PerformanceLevel;
import org.antochi.codes.seismic.members.ConcreteMember;
import org.antochi.codes.seismic.members.Station;
import org.antochi.core.result.Check;
import org.antochi.core.trace.Trace;
import org.antochi.core.trace.Traced;
import org.antochi.model.assessment.BiaxialModel;
import org.antochi.model.quantity.Unit;
import org.antochi.model.structure.Axis;
import org.antochi.model.structure.SectionForce;

/** All the checks of one member. Each level is worked out when it is first asked for. */
final class MemberAssessment {

  private final MemberCapacity capacity;
  private final Function<PerformanceLevel, Demands> demandsAt;
  private final Map<List<Object>, List<Traced>> axialForces = new HashMap<>();
  private final Map<PerformanceLevel, List<FlexureCheck>> flexure =
      new EnumMap<>(PerformanceLevel.class);
  private final Map<List<Object>, List<ShearCheck>> shear = new HashMap<>();
  private final Map<Demands, List<Check>> others = new HashMap<>();
  private final Function<PerformanceLevel, Optional<String>> doubt;

  /** No check passes while there is a doubt about the demand. */
  MemberAssessment(
      MemberCapacity capacity,
      Function<PerformanceLevel, Demands> demandsAt,
      Function<PerformanceLevel, Optional<String>> doubt) {
    this.capacity = capacity;
    this.demandsAt = demandsAt;
    this.doubt = doubt;
  }

  /**
   * The modes may reach their share of the mass and yet leave out a light part that stands alone.
   */
  static boolean isShaken(ConcreteMember member, SeismicEffects effects) {
    return member.isBeam()
        || Stream.of(SectionForce.N, SectionForce.MY, SectionForce.MZ)
            .anyMatch(
                force ->
                    Station.ENDS.stream()
                        .anyMatch(
                            end ->
                                effects.largest(
                                        member.member(),
                                        member.axialPosition(end),
                                        force.getValue())
                                    > 1e-6));
  }

  /** The largest λ = S/Rm of a member, or why there is none. */
  static Check preliminary(MemberCapacity capacity, SeismicEffects effects, BiaxialModel biaxial) {
    ConcreteMember member = capacity.member();
    Function<Station, List<Traced>> gravity =
        station -> {
          Trace trace =
              member.newTrace(
                  "Axial force of gravity: " + member.name() + ", " + member.describe(station));
          return List.of(
              new Traced(
                  trace.given(
                      "N",
                      "Under γg·G + ψ2·Q, compression positive",
                      member.gravityAxialForce(station),
                      Unit.KN),
                  trace));
        };
    return new FlexureSearch(
            capacity, effects, biaxial, at -> Uniaxial.preliminary(capacity, at, effects))
        .checks(gravity).stream()
            .map(FlexureCheck::check)
            .max(Comparator.comparingDouble(Check::ratio))
            .orElseThrow();
  }

  MemberCapacity capacity() {
    return capacity;
  }

  List<FlexureCheck> flexure(PerformanceLevel level) {
    Demands demands = demandsAt.apply(level);
    return flexure.computeIfAbsent(
        level,
        key ->
            new FlexureSearch(
                    capacity,
                    demands.effects(),
                    demands.settings().getBiaxial(),
                    at -> Uniaxial.at(level, capacity, at, demands))
                .checks(station -> axialForces(demands, station)));
  }

  List<ShearCheck> shear(PerformanceLevel level) {
    Demands demands = demandsAt.apply(level);
    boolean capacityDesign = level != PerformanceLevel.A;
    return shear.computeIfAbsent(
        List.of(demands, capacityDesign),
        key ->
            ShearCheck.of(
                capacity, station -> axialForces(demands, station), capacityDesign, demands));
  }

  List<Check> checks(PerformanceLevel level) {
    return Stream.of(
            flexure(level).stream().map(FlexureCheck::check),
            shear(level).stream().map(ShearCheck::check),
            others.computeIfAbsent(demandsAt.apply(level), this::besidesFlexureAndShear).stream())
        .flatMap(checks -> checks)
        .map(check -> doubt.apply(level).map(check::withoutPass).orElse(check))
        .toList();
  }

  private List<Traced> axialForces(Demands demands, Station station) {
    return axialForces.computeIfAbsent(
        List.of(demands, station), key -> demands.axialForces(capacity.member(), station));
  }

  private List<Check> besidesFlexureAndShear(Demands demands) {
    if (capacity.member().isBeam()) {
      return sidewaysBending(demands).stream().toList();
    }
    Optional<Check> axial =
        Station.ENDS.stream()
            .flatMap(
                station ->
                    axialForces(demands, station).stream()
                        .map(force -> capacity.axialCheck(station, force)))
            .min(Check.WORST_FIRST);
    List<Check> joints =
        demands.settings().isJoints()
            ? JointShear.of(
                capacity, demands.frame(), demands::elasticMoment, demands::axialForces, true)
            : List.of();
    return Stream.concat(axial.stream(), joints.stream()).toList();
  }

  private Optional<Check> sidewaysBending(Demands demands) {
    ConcreteMember member = capacity.member();
    int force = SectionForce.MZ.getValue();
    double largest =
        Arrays.stream(member.allPositions(Axis.Y))
            .map(position -> demands.largestSize(member, position, force))
            .max()
            .orElse(0);
    return SidewaysBending.of(member, largest);
  }
}
