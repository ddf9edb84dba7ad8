package org.antochi.codes.steel;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.antochi.codes.steel.member.GeneralMethod;
import org.antochi.core.elastic.CombinedForces;
import org.antochi.core.elastic.Stability;
import org.antochi.core.frame.Frame;
import org.antochi.core.frame.FrameMember;
import org.antochi.model.structure.Axis;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** The compression of each member as its structure buckles. */
final class CriticalForces {
  /** A member shares in a buckling mode if its stress is this part of the highest. */
  private static final double SHARING = 0.1;

  /** Below this part, its compression is rounding. */
  private static final double NONE = 1e-4;

  private final Map<FrameMember, GeneralMethod.Critical> byMember = new HashMap<>();
  private final Set<FrameMember> sharing = new HashSet<>();

  /** There may be no modes. Moments of a second-order analysis need not grow again. */
  CriticalForces(List<Stability.Mode> modes, Frame frame, boolean secondOrder) {
    ToDoubleFunction<FrameMember> lowest = modes.isEmpty() ? any -> 0 : modes.get(0).compression();
    ToDoubleFunction<FrameMember> strain =
        member -> lowest.applyAsDouble(member) / member.section().gross().axial();
    double highest = Math.max(0, frame.members().stream().mapToDouble(strain).max().orElse(0));
    for (FrameMember member : frame.members()) {
      if (strain.applyAsDouble(member) > NONE * highest) {
        byMember.put(
            member,
            new GeneralMethod.Critical(
                lowest.applyAsDouble(member),
                secondOrder ? Double.POSITIVE_INFINITY : bending(member, Axis.Y, modes),
                secondOrder ? Double.POSITIVE_INFINITY : bending(member, Axis.Z, modes)));
      }
      if (strain.applyAsDouble(member) > SHARING * highest) {
        sharing.add(member);
      }
    }
  }

  /** Empty if the first mode does not compress it. */
  Optional<GeneralMethod.Critical> of(FrameMember member) {
    return Optional.ofNullable(byMember.get(member));
  }

  boolean shares(FrameMember member) {
    return sharing.contains(member);
  }

  /**
   * A member that leans on those which the general method checks, and that the design forces
   * compress much more than the buckling analysis did. With it the structure buckles sooner than
   * their own forces tell.
   */
  Optional<FrameMember> underrated(Frame frame, List<FrameMember> checked, CombinedForces forces) {
    Set<FrameMember> covered =
        checked.stream().filter(sharing::contains).collect(Collectors.toSet());
    if (covered.isEmpty()) {
      return Optional.empty();
    }
    Map<FrameMember, Double> known = new HashMap<>();
    ToDoubleFunction<FrameMember> design =
        member -> known.computeIfAbsent(member, key -> designCompression(member, forces));
    ToDoubleFunction<FrameMember> critical =
        member -> of(member).map(GeneralMethod.Critical::lowest).orElse(0.0);
    double use =
        covered.stream()
            .mapToDouble(member -> design.applyAsDouble(member) / critical.applyAsDouble(member))
            .max()
            .orElseThrow();
    double slack = SHARING * covered.stream().mapToDouble(design).max().orElseThrow();
    return frame.members().stream()
        .filter(
            member ->
                !(checked.contains(member) && byMember.containsKey(member))
                    && design.applyAsDouble(member) > use * critical.applyAsDouble(member) + slack)
        .findFirst();
  }

  private static double designCompression(FrameMember member, CombinedForces forces) {
    CombinedForces.Local local =
        forces.at(response -> new double[] {-response.forces(member, member.length() / 2)[0]});
    return forces.ultimateSituations().stream()
        .mapToDouble(situation -> local.worst(situation, new double[] {1}).values()[0])
        .max()
        .orElse(0);
  }

  /**
   * In the first mode that bends it about an axis at least half as much as about the other. The
   * last one found is a bound for the rest.
   */
  private static double bending(FrameMember member, Axis about, List<Stability.Mode> modes) {
    return modes.stream()
        .filter(
            mode -> {
              List<Vector3D> moves = mode.shape().shape(member, 2);
              double sideways =
                  moves.stream()
                      .mapToDouble(move -> Math.pow(move.dotProduct(member.axes().y()), 2))
                      .sum();
              double inPlane = moves.stream().mapToDouble(Vector3D::getNormSq).sum() - sideways;
              return about == Axis.Y ? 4 * inPlane >= sideways : 4 * sideways >= inPlane;
            })
        .findFirst()
        .orElse(modes.get(modes.size() - 1))
        .compression()
        .applyAsDouble(member);
  }
}
