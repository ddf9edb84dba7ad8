package org.antochi.exchange.sap;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.antochi.exchange.Draft;
import org.antochi.model.geometry.Facets;
import org.antochi.model.geometry.LocalAxes;
import org.antochi.model.geometry.Tolerances;
import org.antochi.model.structure.LoadCase;
import org.antochi.model.structure.Node;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** Passes a load on a convex area to the frames along its edges. */
final class EdgeLoads {
  /**
   * How far an edge's share reaches into the area, at a distance along the edge. It is linear
   * between such points.
   */
  private record Reach(double at, double depth) {}

  private final Draft draft;
  private final List<Frames.Line> lines;
  private final Map<List<Node>, List<Frames.Line>> alongEdges = new HashMap<>();
  private final Set<String> searched = new HashSet<>();

  EdgeLoads(Tables tables, Draft draft, Frames frames) {
    Index options = tables.index("FRAME LOAD TRANSFER OPTIONS", "Frame");
    this.draft = draft;
    lines =
        frames.all().stream()
            .filter(
                line ->
                    !line.pieces().isEmpty()
                        && options.find(line.name()).map(row -> row.isYes("Transfer")).orElse(true))
            .toList();
  }

  /**
   * Each point goes to the nearest edge; or one way, to the nearer end of its strip along axis 1.
   */
  void add(LoadCase loadCase, Areas.Area area, Vector3D perArea, boolean oneWay) {
    List<Vector3D> corners = area.corners().stream().map(LocalAxes::positionOf).toList();
    if (IntStream.range(0, corners.size())
        .anyMatch(i -> Facets.normalAt(corners, i).dotProduct(area.axes().z()) < 1e-6)) {
      draft.omit(
          "these areas are not convex, so the loads that they pass to frames were left out",
          area.name());
      return;
    }
    if (searched.add(area.name())
        && lines.stream().anyMatch(line -> crosses(line, corners, area))) {
      draft.omit(
          "these areas pass their loads to their edges alone, and none to the frames that cross them",
          area.name());
    }
    for (int edge = 0; edge < corners.size(); edge++) {
      List<Reach> reaches = oneWay ? stripsOf(corners, edge, area) : nearestTo(corners, edge, area);
      load(loadCase, area, edge, reaches, perArea);
    }
  }

  /** How far a point lies inside an edge. */
  private static double inside(List<Vector3D> corners, int edge, Areas.Area area, Vector3D point) {
    return area.axes()
        .z()
        .crossProduct(Facets.side(corners, edge).normalize())
        .dotProduct(point.subtract(corners.get(edge)));
  }

  private static boolean crosses(Frames.Line line, List<Vector3D> corners, Areas.Area area) {
    return line.pieces().stream()
        .map(piece -> line.origin().add((piece.from() + piece.to()) / 2, line.axes().x()))
        .anyMatch(
            middle ->
                Math.abs(middle.subtract(corners.get(0)).dotProduct(area.axes().z()))
                        < Tolerances.COINCIDENT
                    && IntStream.range(0, corners.size())
                        .allMatch(
                            edge -> inside(corners, edge, area, middle) > Tolerances.COINCIDENT));
  }

  private static List<Reach> nearestTo(List<Vector3D> corners, int edge, Areas.Area area) {
    List<Vector3D> region = corners;
    for (int i = 0; i < corners.size(); i++) {
      int other = i;
      region =
          other == edge
              ? region
              : Facets.clip(
                  region,
                  point ->
                      inside(corners, other, area, point) - inside(corners, edge, area, point));
    }
    Vector3D along = Facets.side(corners, edge).normalize();
    return region.stream()
        .map(
            point ->
                new Reach(
                    point.subtract(corners.get(edge)).dotProduct(along),
                    inside(corners, edge, area, point)))
        .sorted(Comparator.comparingDouble(Reach::at))
        .toList();
  }

  private static List<Reach> stripsOf(List<Vector3D> corners, int edge, Areas.Area area) {
    Vector3D side = Facets.side(corners, edge);
    Vector3D start = corners.get(edge);
    double across = side.normalize().dotProduct(area.axes().y());
    if (Math.abs(across) < 1e-6) {
      return List.of();
    }
    Vector3D inwards = area.axes().x().scalarMultiply(-Math.signum(across));
    return corners.stream()
        .mapToDouble(
            corner ->
                Math.max(
                    0,
                    Math.min(
                        side.getNorm(),
                        corner.subtract(start).dotProduct(area.axes().y()) / across)))
        .sorted()
        .distinct()
        .mapToObj(
            at -> {
              Vector3D point = start.add(at, side.normalize());
              double strip = Double.POSITIVE_INFINITY;
              for (int other = 0; other < corners.size(); other++) {
                double room = inside(corners, other, area, point);
                double closing = room - inside(corners, other, area, point.add(inwards));
                strip = closing > 1e-6 ? Math.min(strip, room / closing) : strip;
              }
              return new Reach(at, Math.abs(across) * strip / 2);
            })
        .toList();
  }

  private void load(
      LoadCase loadCase, Areas.Area area, int edge, List<Reach> reaches, Vector3D perArea) {
    List<Node> ends =
        List.of(area.corners().get(edge), area.corners().get((edge + 1) % area.corners().size()));
    Vector3D start = LocalAxes.positionOf(ends.get(0));
    Vector3D side = LocalAxes.positionOf(ends.get(1)).subtract(start);
    List<Frames.Line> carriers = alongEdges.computeIfAbsent(ends, key -> carriersOf(start, side));
    for (int i = 1; i < reaches.size(); i++) {
      Reach first = reaches.get(i - 1);
      Reach last = reaches.get(i);
      if (carriers.isEmpty()) {
        draft.omit(
            "an edge of these areas has no frame that takes load along all of it, so its load went to its two joints",
            area.name());
        double length = last.at() - first.at();
        double whole = length * (first.depth() + last.depth()) / 2;
        double onSecond =
            (whole * first.at() + length * length * (first.depth() + 2 * last.depth()) / 6)
                / side.getNorm();
        onJoint(loadCase, ends.get(0), perArea.scalarMultiply(whole - onSecond));
        onJoint(loadCase, ends.get(1), perArea.scalarMultiply(onSecond));
      }
      for (Frames.Line line : carriers) {
        ToDoubleFunction<Reach> position =
            reach ->
                start
                    .add(reach.at(), side.normalize())
                    .subtract(line.origin())
                    .dotProduct(line.axes().x());
        List<Reach> pair =
            Stream.of(first, last).sorted(Comparator.comparingDouble(position)).toList();
        line.pieces()
            .forEach(
                piece ->
                    Loads.onPiece(
                        draft,
                        loadCase,
                        piece,
                        position.applyAsDouble(pair.get(0)),
                        position.applyAsDouble(pair.get(1)),
                        perArea.scalarMultiply(pair.get(0).depth()),
                        perArea.scalarMultiply(pair.get(1).depth())));
      }
    }
  }

  private void onJoint(LoadCase loadCase, Node node, Vector3D force) {
    if (node.eContainer() == null) {
      draft.omit(Joints.LOOSE, node.getName());
    } else if (force.getNorm() > 1e-12) {
      Loads.onNode(draft, loadCase, node, force, Vector3D.ZERO);
    }
  }

  /** The frames that cover an edge exactly once; otherwise none. */
  private List<Frames.Line> carriersOf(Vector3D start, Vector3D side) {
    Vector3D along = side.normalize();
    List<Frames.Line> found = new ArrayList<>();
    double covered = 0;
    for (Frames.Line line : lines) {
      Vector3D first = line.origin().subtract(start);
      Vector3D last = LocalAxes.positionOf(line.end()).subtract(start);
      double overlap =
          Math.min(side.getNorm(), Math.max(first.dotProduct(along), last.dotProduct(along)))
              - Math.max(0, Math.min(first.dotProduct(along), last.dotProduct(along)));
      if (overlap > Tolerances.COINCIDENT
          && Math.max(first.crossProduct(along).getNorm(), last.crossProduct(along).getNorm())
              < Tolerances.COINCIDENT) {
        found.add(line);
        covered += overlap;
      }
    }
    return Math.abs(covered - side.getNorm()) < 2 * Tolerances.COINCIDENT ? found : List.of();
  }
}
