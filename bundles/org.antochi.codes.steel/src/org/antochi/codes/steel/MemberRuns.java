package org.antochi.codes.steel;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.antochi.core.frame.FloorMass;
import org.antochi.core.frame.Frame;
import org.antochi.core.frame.FrameMember;
import org.antochi.core.frame.FrameNode;
import org.antochi.core.frame.FrameSpring;
import org.antochi.core.section.LinkLaws;
import org.antochi.model.geometry.LocalAxes;
import org.antochi.model.structure.Axis;
import org.antochi.model.structure.Freedom;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** Members that carry on one another. A node that only divides a member does not hold it. */
final class MemberRuns {
  /** Members that turn by less than this, in rad, are one run. So are the pieces of an arch. */
  private static final double KINK = 0.35;

  private final Frame frame;
  private final Map<FrameNode, List<FrameMember>> ends = new HashMap<>();

  /** How many members, supports and springs use each node. */
  private final Map<FrameNode, Long> bearing;

  private final Map<FrameNode, Long> ofMembers;
  private final Map<FrameNode, Long> ofShells;

  MemberRuns(Frame frame) {
    this.frame = frame;
    frame
        .members()
        .forEach(
            member ->
                endsOf(member)
                    .forEach(
                        node -> ends.computeIfAbsent(node, key -> new ArrayList<>()).add(member)));
    ofMembers = counted(frame.members().stream().flatMap(member -> member.nodes().stream()));
    ofShells = counted(frame.shells().stream().flatMap(shell -> shell.nodes().stream()));
    bearing =
        counted(
            Stream.of(
                    frame.members().stream().flatMap(member -> member.nodes().stream()),
                    frame.groundedNodes().stream(),
                    frame.springs().stream()
                        .flatMap(
                            spring ->
                                spring.to().stream().flatMap(to -> Stream.of(to, spring.node()))))
                .flatMap(nodes -> nodes));
  }

  /** Between the nearest nodes that something else joins. */
  double unbracedLength(FrameMember member) {
    return lengthOf(unbraced(member));
  }

  /** As far as it runs on, whatever joins it. */
  double wholeLength(FrameMember member) {
    return lengthOf(runOf(member, any -> true));
  }

  boolean isCantilever(FrameMember member) {
    return unbraced(member).stream()
        .anyMatch(piece -> endsOf(piece).anyMatch(node -> isTip(node, piece)));
  }

  /** A support or a spring that leaves an end free to move along its web does not bear it. */
  private boolean isTip(FrameNode node, FrameMember member) {
    if (ofMembers.getOrDefault(node, 0L) + ofShells.getOrDefault(node, 0L) > 1) {
      return false;
    }
    Set<Freedom> held = frame.supports().getOrDefault(node, Set.of());
    return Stream.concat(
            directionsOf(held::contains, UnaryOperator.identity()),
            frame.springs().stream()
                .filter(spring -> spring.nodes().contains(node))
                .map(FrameSpring::source)
                .flatMap(
                    spring ->
                        directionsOf(
                            freedom -> LinkLaws.linearStiffness(spring, freedom) > 0,
                            LocalAxes.of(spring)::toGlobal)))
        .noneMatch(direction -> Math.abs(direction.dotProduct(member.axes().z())) > 0.5);
  }

  private static Stream<Vector3D> directionsOf(
      Predicate<Freedom> holds, UnaryOperator<Vector3D> toGlobal) {
    return Axis.VALUES.stream()
        .filter(axis -> holds.test(Freedom.get(axis.getValue())))
        .map(FloorMass::unit)
        .map(toGlobal);
  }

  /** Whether nothing but shells joins the end of a member. They may only lie on a cantilever. */
  boolean mayBeFree(FrameNode end) {
    return bearing.getOrDefault(end, 0L) == 1;
  }

  /** Whether nothing joins two members where they meet. */
  boolean onlyDivides(FrameNode node) {
    return usesOf(node) == 2;
  }

  private long usesOf(FrameNode node) {
    return bearing.getOrDefault(node, 0L) + ofShells.getOrDefault(node, 0L);
  }

  private static Map<FrameNode, Long> counted(Stream<FrameNode> nodes) {
    return nodes.collect(Collectors.groupingBy(node -> node, Collectors.counting()));
  }

  private Set<FrameMember> unbraced(FrameMember member) {
    return runOf(member, this::onlyDivides);
  }

  private Set<FrameMember> runOf(FrameMember first, Predicate<FrameNode> passes) {
    Set<FrameMember> run = new LinkedHashSet<>(List.of(first));
    Deque<FrameMember> open = new ArrayDeque<>(run);
    while (!open.isEmpty()) {
      FrameMember member = open.pop();
      endsOf(member)
          .filter(passes)
          .flatMap(node -> ends.getOrDefault(node, List.of()).stream())
          .filter(
              next ->
                  Math.abs(next.axes().x().dotProduct(member.axes().x())) > Math.cos(KINK)
                      && run.add(next))
          .toList()
          .forEach(open::push);
    }
    return run;
  }

  private static Stream<FrameNode> endsOf(FrameMember member) {
    return Stream.of(member.start().node(), member.end().node());
  }

  private static double lengthOf(Set<FrameMember> run) {
    return run.stream().mapToDouble(FrameMember::length).sum();
  }
}
