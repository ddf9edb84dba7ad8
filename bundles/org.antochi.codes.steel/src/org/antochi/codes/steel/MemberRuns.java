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
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.antochi.core.frame.Frame;
import org.antochi.core.frame.FrameMember;
import org.antochi.core.frame.FrameNode;

/** Members that carry on one another. A node that only divides a member does not hold it. */
final class MemberRuns {
  /** Members that turn by less than this, in rad, are one run. So are the pieces of an arch. */
  private static final double KINK = 0.35;

  private final Map<FrameNode, List<FrameMember>> ends = new HashMap<>();

  /** How many members, supports and springs use each node. */
  private final Map<FrameNode, Long> bearing;

  private final Map<FrameNode, Long> ofShells;

  MemberRuns(Frame frame) {
    frame
        .members()
        .forEach(
            member ->
                endsOf(member)
                    .forEach(
                        node -> ends.computeIfAbsent(node, key -> new ArrayList<>()).add(member)));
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
        .flatMap(MemberRuns::endsOf)
        .anyMatch(node -> usesOf(node) == 1);
  }

  /** Whether nothing but shells joins the end of a member. They may only lie on a cantilever. */
  boolean mayBeFree(FrameNode end) {
    return bearing.getOrDefault(end, 0L) == 1;
  }

  private long usesOf(FrameNode node) {
    return bearing.getOrDefault(node, 0L) + ofShells.getOrDefault(node, 0L);
  }

  private static Map<FrameNode, Long> counted(Stream<FrameNode> nodes) {
    return nodes.collect(Collectors.groupingBy(node -> node, Collectors.counting()));
  }

  private Set<FrameMember> unbraced(FrameMember member) {
    return runOf(member, node -> usesOf(node) == 2);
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
