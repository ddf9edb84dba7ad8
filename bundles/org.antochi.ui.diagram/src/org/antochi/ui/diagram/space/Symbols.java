package org.antochi.ui.diagram.space;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.antochi.core.frame.Action;
import org.antochi.core.frame.Frame;
import org.antochi.core.frame.FrameMember;
import org.antochi.core.frame.FrameNode;
import org.antochi.core.frame.FrameShell;
import org.antochi.model.geometry.Facets;
import org.antochi.model.geometry.LocalAxes;
import org.antochi.model.quantity.Numbers;
import org.antochi.model.quantity.Unit;
import org.antochi.model.section.Outlines;
import org.antochi.model.structure.Freedom;
import org.antochi.model.structure.Surface;
import org.antochi.ui.widgets.Widgets;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;

/** Draws what stands on and around the members. */
final class Symbols {
  /** Of the x, y and z axes, global or local. */
  static final List<Integer> AXIS_COLOURS = List.of(0xd55e00, 0x009e73, 0x2166ac);

  private static final int SUPPORT = 0x4f8fc9;
  private static final int LOAD = 0x00876b;

  /** Less than this, in kN and m, is round-off. */
  private static final double NEGLIGIBLE = 1e-9;

  private static final int ARROWS_ALONG = 4;

  private final Frame frame;
  private final Scene scene;

  Symbols(Frame frame, Scene scene) {
    this.frame = frame;
    this.scene = scene;
  }

  /**
   * A block for a fixed node, and a pyramid for any other support. A node's owner follows those of
   * the members.
   */
  void supports() {
    double half = 0.4 * scene.symbol;
    for (FrameNode node : frame.groundedNodes()) {
      // A bed has a spring at every node.
      if (node.source() instanceof Surface && !frame.supports().containsKey(node)) {
        continue;
      }
      Vector3D at = node.position();
      int owner = frame.members().size() + node.index();
      if (frame.supports().getOrDefault(node, Set.of()).size() == Freedom.VALUES.size()) {
        Prism.of(Outlines.pointsOf(Outlines.rectangle(Vector2D.ZERO, 2 * half, 2 * half)))
            .addTo(
                scene,
                at.add(-0.5 * half, Vector3D.PLUS_K),
                at,
                LocalAxes.of(Vector3D.PLUS_K, Vector3D.PLUS_J, 0),
                SUPPORT,
                owner);
        continue;
      }
      List<Vector3D> feet =
          Stream.of(
                  new Vector3D(1, 1, -2),
                  new Vector3D(-1, 1, -2),
                  new Vector3D(-1, -1, -2),
                  new Vector3D(1, -1, -2))
              .map(foot -> at.add(0.7 * half, foot))
              .toList();
      for (int i = 0; i < feet.size(); i++) {
        scene.line(at, feet.get(i), 1, SUPPORT, owner);
        scene.line(feet.get(i), feet.get((i + 1) % feet.size()), 1, SUPPORT, owner);
      }
    }
  }

  void slabs() {
    frame
        .floors()
        .forEach(
            floor ->
                floor
                    .panels()
                    .forEach(
                        panel -> {
                          List<Vector3D> corners =
                              panel.corners().stream()
                                  .map(
                                      corner ->
                                          new Vector3D(
                                              corner.getX(),
                                              corner.getY(),
                                              floor.elevation() - 0.01))
                                  .toList();
                          IntStream.range(2, corners.size())
                              .forEach(
                                  i ->
                                      scene.faces.add(
                                          new Scene.Face(
                                              corners.get(0),
                                              corners.get(i - 1),
                                              corners.get(i),
                                              corners.get(i),
                                              null,
                                              0xe6eaee,
                                              Scene.NOBODY)));
                        }));
  }

  void localAxes() {
    frame
        .members()
        .forEach(
            member -> drawAxes(member.pointAt(member.length() / 2), member.axes(), scene.symbol));
    middlesOfPieces().forEach(shell -> drawAxes(shell.centre(), shell.axes(), 2 * scene.symbol));
  }

  private void drawAxes(Vector3D at, LocalAxes own, double length) {
    List<Vector3D> axes = List.of(own.x(), own.y(), own.z());
    IntStream.range(0, 3)
        .forEach(
            i -> scene.line(at, at.add(length, axes.get(i)), 2, AXIS_COLOURS.get(i), Scene.NOBODY));
  }

  /** For each piece of shell, the element that is nearest to its centre. */
  private Stream<FrameShell> middlesOfPieces() {
    return frame.shells().stream()
        .collect(Collectors.groupingBy(FrameShell::piece, LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .map(
            piece -> {
              Vector3D centre = Facets.centreOf(piece.stream().map(FrameShell::centre).toList());
              return Collections.min(
                  piece, Comparator.comparingDouble(shell -> shell.centre().distance(centre)));
            });
  }

  void names() {
    middlesOfPieces()
        .forEach(
            shell -> scene.labels.add(new Scene.Label(shell.centre(), shell.piece(), Widgets.INK)));
    frame
        .members()
        .forEach(
            member ->
                scene.labels.add(
                    new Scene.Label(
                        member.pointAt(member.length() / 2), member.label(), Widgets.INK)));
  }

  /**
   * The forces of one load case, each kind to its own scale. Line loads on one member are added up.
   */
  void loads(List<Action> actions) {
    Map<FrameMember, List<Action.Along>> along = new LinkedHashMap<>();
    Map<Vector3D, Vector3D> points = new LinkedHashMap<>();
    Map<FrameShell, Vector3D> pressures = new LinkedHashMap<>();
    for (Action action : actions) {
      if (action instanceof Action.Along load) {
        along.computeIfAbsent(load.member(), member -> new ArrayList<>()).add(load);
      } else if (action instanceof Action.AtNode load) {
        points.merge(load.node().position(), load.force(), Vector3D::add);
      } else if (action instanceof Action.AtPoint load) {
        points.merge(load.member().pointAt(load.position()), load.force(), Vector3D::add);
      } else if (action instanceof Action.OnShell load) {
        pressures.merge(
            load.shell(), load.resultant().scalarMultiply(1 / load.shell().area()), Vector3D::add);
      }
    }
    points.values().removeIf(force -> force.getNorm() < NEGLIGIBLE);
    pressures.values().removeIf(pressure -> pressure.getNorm() < NEGLIGIBLE);
    double heaviest = pressures.values().stream().mapToDouble(Vector3D::getNorm).max().orElse(0);
    pressures.forEach(
        (shell, pressure) ->
            scene.arrow(
                shell.centre(),
                pressure.scalarMultiply(1.8 * scene.symbol / Math.max(heaviest, 1e-12)),
                LOAD));
    double strongest = forces(points, LOAD);
    double densest = lineLoads(along);
    scene.caption =
        Stream.of(
                strongest > 0 ? Numbers.withUnit(strongest, Unit.KN) : "",
                densest > 0 ? Numbers.withUnit(densest, Unit.KN_PER_M) : "",
                heaviest > 0 ? Numbers.withUnit(heaviest, Unit.KN_PER_M2) : "")
            .filter(text -> !text.isEmpty())
            .collect(
                Collectors.collectingAndThen(
                    Collectors.joining(" and "),
                    text -> text.isEmpty() ? "The case has no forces" : "Forces up to " + text));
  }

  /** Draws forces at points, with their sizes, and returns the largest. */
  double forces(Map<Vector3D, Vector3D> forces, int colour) {
    double largest = forces.values().stream().mapToDouble(Vector3D::getNorm).max().orElse(0);
    forces.entrySet().stream()
        .filter(force -> force.getValue().getNorm() > 1e-6 * largest)
        .sorted(Comparator.comparingDouble(force -> -force.getValue().getNorm()))
        .forEach(
            force -> {
              Vector3D arrow =
                  force
                      .getValue()
                      .normalize()
                      .scalarMultiply(
                          scene.symbol * (0.8 + 2 * force.getValue().getNorm() / largest));
              scene.arrow(force.getKey(), arrow, colour);
              scene.labels.add(
                  new Scene.Label(
                      force.getKey().subtract(1.15, arrow),
                      Numbers.significant(force.getValue().getNorm(), 3),
                      colour));
            });
    return largest;
  }

  private double lineLoads(Map<FrameMember, List<Action.Along>> loads) {
    int steps = 3 * ARROWS_ALONG;
    Map<FrameMember, List<Vector3D>> sampled = new LinkedHashMap<>();
    loads.forEach(
        (member, own) ->
            sampled.put(
                member,
                IntStream.rangeClosed(0, steps)
                    .mapToDouble(
                        i ->
                            member.length()
                                * Math.max(1e-6, Math.min(1 - 1e-6, (double) i / steps + 1e-9)))
                    .mapToObj(
                        at ->
                            own.stream()
                                .filter(load -> load.from() <= at && at < load.to())
                                .map(load -> load.intensityAt(at))
                                .reduce(Vector3D.ZERO, Vector3D::add))
                    .toList()));
    double largest =
        sampled.values().stream()
            .flatMap(List::stream)
            .mapToDouble(Vector3D::getNorm)
            .max()
            .orElse(0);
    if (largest < NEGLIGIBLE) {
      return 0;
    }
    double scale = 1.8 * scene.symbol / largest;
    sampled.forEach(
        (member, values) -> {
          // A load along the member, such as a column's weight, would only hide it.
          boolean visible =
              values.stream()
                  .anyMatch(
                      value -> value.crossProduct(member.axes().x()).getNorm() > 1e-6 * largest);
          for (int i = 0; visible && i <= steps; i++) {
            Vector3D foot = member.pointAt(member.length() * i / steps);
            if (i % 2 == 1) {
              scene.arrow(foot, values.get(i).scalarMultiply(scale), LOAD);
            }
            if (i > 0) {
              scene.line(
                  member
                      .pointAt(member.length() * (i - 1) / steps)
                      .subtract(scale, values.get(i - 1)),
                  foot.subtract(scale, values.get(i)),
                  1,
                  LOAD,
                  Scene.NOBODY);
            }
          }
        });
    return largest;
  }
}
