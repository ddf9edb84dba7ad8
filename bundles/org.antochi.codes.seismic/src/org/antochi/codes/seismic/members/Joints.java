package org.antochi.codes.seismic.members;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.antochi.core.frame.Frame;
import org.antochi.core.frame.FrameMember;
import org.antochi.core.frame.FrameNode;
import org.antochi.model.geometry.Defaults;
import org.antochi.model.structure.Axis;
import org.antochi.model.structure.BearingKind;
import org.antochi.model.structure.Bent;
import org.antochi.model.structure.Brace;
import org.antochi.model.structure.ConcreteSection;
import org.antochi.model.structure.Freedom;
import org.antochi.model.structure.Member;
import org.antochi.model.structure.MemberRole;
import org.antochi.model.structure.Section;
import org.antochi.model.structure.SectionForce;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** Which members meet at each node. */
public final class Joints {
  /** One end of a member. */
  public record End(FrameMember member, Station station) {
    public End opposite() {
      return new End(member, station == Station.I ? Station.J : Station.I);
    }
  }

  /** The cosine above which two members are one straight one. */
  private static final double IN_LINE = 0.9999;

  /** A member restrains another about an axis if it can bend within 60° of that axis. */
  public static final double FRAMES_IN = 0.5;

  private final Frame frame;
  private final Set<FrameNode> founded;
  private final Map<FrameNode, List<End>> ends = new HashMap<>();
  private final Set<FrameNode> otherwiseHeld = new HashSet<>();

  public Joints(Frame frame) {
    this.frame = frame;
    founded = Set.copyOf(frame.groundedNodes());
    for (FrameMember member : frame.members()) {
      if (member.source() instanceof Brace) {
        otherwiseHeld.addAll(member.nodes());
        continue;
      }
      Station.ENDS.forEach(
          station ->
              ends.computeIfAbsent(station.of(member).node(), node -> new ArrayList<>())
                  .add(new End(member, station)));
      otherwiseHeld.addAll(member.innerNodes());
    }
    otherwiseHeld.addAll(frame.supports().keySet());
    frame.springs().forEach(spring -> otherwiseHeld.addAll(spring.nodes()));
    frame.rigidGroups().stream()
        .filter(group -> !group.inPlanOnly())
        .forEach(group -> otherwiseHeld.addAll(group.nodes()));
  }

  /**
   * Whether it is a column or a wall: by its section, or else by standing within 45° of the
   * vertical.
   */
  public static boolean isUpright(FrameMember member) {
    Section section = member.section().definition();
    return Defaults.roleOf(section) != MemberRole.BEAM
        && (section instanceof ConcreteSection
            || Math.abs(member.axes().x().getZ()) > Math.sqrt(0.5));
  }

  public static Station lowerEnd(FrameMember member) {
    return member.axes().x().getZ() >= 0 ? Station.I : Station.J;
  }

  public static Station upperEnd(FrameMember member) {
    return lowerEnd(member) == Station.I ? Station.J : Station.I;
  }

  public static Vector3D axisOf(FrameMember member, Axis about) {
    return about == Axis.Y ? member.axes().y() : member.axes().z();
  }

  public static boolean isHinged(End end, Axis about) {
    return end.station()
        .of(end.member())
        .released()
        .contains(about == Axis.Y ? SectionForce.MY : SectionForce.MZ);
  }

  /** The other members that end at the same node. */
  public List<End> meeting(End end) {
    return ends.getOrDefault(nodeOf(end), List.of()).stream()
        .filter(other -> !other.equals(end))
        .toList();
  }

  /**
   * Whether a support, a spring, a rigid link or the side of a member acts there, with no known
   * limit to its moment.
   */
  public boolean isHeldOtherwise(End end) {
    return otherwiseHeld.contains(nodeOf(end));
  }

  /** Whether another member joins it between its ends. */
  public boolean isJoinedAlong(FrameMember member) {
    return !member.innerNodes().isEmpty()
        && (!(member.source() instanceof Member)
            || member.innerNodes().stream().anyMatch(ends::containsKey));
  }

  /** Whether it has a support, or a spring to the ground. */
  public boolean isFounded(End end) {
    return founded.contains(nodeOf(end));
  }

  /**
   * Where a member's bending really ends.
   *
   * @param beyond the clear length of the members that continue it in line, through nodes that do
   *     not restrain it
   * @param restrained whether a sway of the frame bends it there
   */
  public record Reach(double beyond, boolean restrained) {}

  public Reach reach(End end, Axis about) {
    if (resistsRotation(end, about) || isHinged(end, about)) {
      return new Reach(0, !isHinged(end, about));
    }
    Vector3D outwards = end.member().axes().x().scalarMultiply(end.station().senseWhenTurned());
    for (End other : meeting(end)) {
      FrameMember next = other.member();
      Axis same = nearestAxis(other, axisOf(end.member(), about));
      if (-other.station().senseWhenTurned() * next.axes().x().dotProduct(outwards) > IN_LINE
          && !isHinged(other, same)) {
        Reach further = reach(other.opposite(), same);
        return new Reach(next.clearLength(same) + further.beyond(), further.restrained());
      }
    }
    return new Reach(0, false);
  }

  /** Of y and z, the member's axis that is nearer to an axis of turning. */
  public static Axis nearestAxis(End end, Vector3D turn) {
    return Math.abs(end.member().axes().y().dotProduct(turn)) > Math.sqrt(0.5) ? Axis.Y : Axis.Z;
  }

  /** Whether a sway of the frame bends the member at this end. */
  private boolean resistsRotation(End end, Axis about) {
    Vector3D axis = axisOf(end.member(), about);
    if (isHinged(end, about) || turnsUnderBearings(end, axis)) {
      return false;
    }

    Set<Freedom> held = frame.supports().get(nodeOf(end));
    double heldShare =
        held == null
            ? 0
            : IntStream.range(0, 3)
                .filter(i -> held.contains(Freedom.get(3 + i)))
                .mapToDouble(i -> Math.pow(axis.toArray()[i], 2))
                .sum();
    boolean upright = isUpright(end.member());
    boolean fixed = held == null ? upright && isHeldOtherwise(end) : heldShare >= FRAMES_IN;
    return fixed
        || meeting(end).stream()
            .anyMatch(
                other ->
                    isUpright(other.member()) != upright
                        && !isHinged(other, Axis.Y)
                        && other.member().axes().x().crossProduct(axis).getNorm() >= FRAMES_IN);
  }

  /** Bearings let a bent's cap turn about its own length. Across, the deck holds it. */
  private static boolean turnsUnderBearings(End end, Vector3D axis) {
    return end.member().source() instanceof Bent bent
        && isUpright(end.member())
        && end.station() == upperEnd(end.member())
        && bent.getBearings() != BearingKind.MONOLITHIC
        && Math.abs(axis.getY()) > Math.sqrt(0.5);
  }

  /** The column or wall that continues this one at its lower or upper end. */
  public Optional<FrameMember> continuation(FrameMember upright, Station station) {
    boolean upwards = station == upperEnd(upright);
    return meeting(new End(upright, station)).stream()
        .filter(
            other ->
                isUpright(other.member())
                    && Math.abs(other.member().axes().x().getZ()) > Math.sqrt(0.5)
                    && other.station()
                        == (upwards ? lowerEnd(other.member()) : upperEnd(other.member())))
        .map(End::member)
        .findFirst();
  }

  /** The lowest or highest storey of the wall that this member is part of. */
  public FrameMember lastOfWall(FrameMember wall, boolean upwards) {
    return continuation(wall, upwards ? upperEnd(wall) : lowerEnd(wall))
        .filter(next -> Defaults.roleOf(next.section().definition()) == MemberRole.WALL)
        .map(next -> lastOfWall(next, upwards))
        .orElse(wall);
  }

  private static FrameNode nodeOf(End end) {
    return end.station().of(end.member()).node();
  }
}
