package org.antochi.analysis.nonlinear;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.antochi.core.frame.FloorMass;
import org.antochi.core.frame.Frame;
import org.antochi.core.frame.FrameMember;
import org.antochi.core.frame.FrameNode;
import org.antochi.core.frame.MemberEnd;
import org.antochi.core.frame.Rigidities;
import org.antochi.core.section.LinkLaws;
import org.antochi.model.structure.Axis;
import org.antochi.model.structure.Freedom;
import org.antochi.model.structure.SectionForce;
import org.antochi.model.structure.Wall;
import org.antochi.model.structure.WallSection;
import org.eclipse.emf.ecore.EObject;

/** The distance from the end of a member to where its moment vanishes as the frame sways. */
final class ShearSpans {
  /**
   * How far a member is continued beyond one of its ends, and whether it is free to turn where that
   * stops.
   */
  private record Reach(double beyond, boolean free) {}

  private final Frame frame;
  private final Map<FrameNode, List<FrameMember>> members = new HashMap<>();

  /** Those that a rigid link or a spring holds against turning. */
  private final Set<FrameNode> tied = new HashSet<>();

  private final Map<EObject, Double> tops = new HashMap<>();

  ShearSpans(Frame frame) {
    this.frame = frame;
    for (FrameMember member : frame.members()) {
      member
          .nodes()
          .forEach(node -> members.computeIfAbsent(node, key -> new ArrayList<>()).add(member));
      tops.merge(member.source(), member.end().position().getZ(), Math::max);
    }
    frame.rigidGroups().stream()
        .filter(group -> !group.inPlanOnly())
        .forEach(group -> tied.addAll(group.nodes()));
    frame.springs().stream()
        .filter(
            spring ->
                Stream.of(Freedom.RX, Freedom.RY, Freedom.RZ)
                    .anyMatch(freedom -> LinkLaws.linearStiffness(spring.source(), freedom) > 0))
        .flatMap(spring -> spring.nodes().stream())
        .forEach(tied::add);
  }

  /** That about its stiffer axis, for a hinge that has one length for both. */
  double of(FrameMember member) {
    return of(member, stifferAxis(member));
  }

  private static boolean actsAsWall(FrameMember member, Axis about) {
    return about == stifferAxis(member)
        || (member.section().definition() instanceof WallSection wall && wall.isWallAcross());
  }

  private static Axis stifferAxis(FrameMember member) {
    Rigidities gross = member.section().gross();
    return gross.bendingY() >= gross.bendingZ() ? Axis.Y : Axis.Z;
  }

  /**
   * Half its clear length, with the members that only continue it, or all of that if just one end
   * is free to turn. For a building's wall in its plane, half its height from there up.
   */
  double of(FrameMember member, Axis about) {
    Reach start = reach(member, member.start());
    Reach end = reach(member, member.end());
    double clear =
        Math.min(member.clearLength(Axis.Y), member.clearLength(Axis.Z))
            + start.beyond
            + end.beyond;
    if (member.source() instanceof Wall && actsAsWall(member, about)) {
      return (tops.getOrDefault(member.source(), 0.0) - member.start().position().getZ()) / 2;
    }
    return start.free == end.free ? clear / 2 : clear;
  }

  private Reach reach(FrameMember first, MemberEnd from) {
    FrameMember member = first;
    MemberEnd end = from;
    double beyond = 0;
    while (!end.released().contains(SectionForce.MY)) {
      FrameNode node = end.node();
      FrameMember current = member;
      List<FrameMember> others =
          members.getOrDefault(node, List.of()).stream()
              .filter(other -> !other.equals(current))
              .toList();
      if (tied.contains(node) || isClamped(node, member) || others.size() > 1) {
        return new Reach(beyond, false);
      }
      if (others.isEmpty()
          || frame
              .supports()
              .getOrDefault(node, Set.of())
              .containsAll(List.of(Freedom.UX, Freedom.UY, Freedom.UZ))) {
        return new Reach(beyond, others.isEmpty());
      }
      member = others.get(0);
      end = member.start().node().equals(node) ? member.end() : member.start();
      if (end.position().subtract(node.position()).normalize().dotProduct(first.axes().x())
              * (from.equals(first.end()) ? 1 : -1)
          < 0.999) {
        return new Reach(beyond, false);
      }
      beyond += member.length();
    }
    return new Reach(beyond, true);
  }

  /** Whether a support holds every rotation that bends the member. */
  private boolean isClamped(FrameNode node, FrameMember member) {
    Set<Freedom> held = frame.supports().getOrDefault(node, Set.of());
    return Axis.VALUES.stream()
        .allMatch(
            axis ->
                held.contains(Freedom.get(3 + axis.getValue()))
                    || FloorMass.unit(axis).crossProduct(member.axes().x()).getNorm() < 0.01);
  }
}
