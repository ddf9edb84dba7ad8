package org.antochi.exchange.dxf;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.antochi.exchange.Draft;
import org.antochi.model.geometry.LocalAxes;
import org.antochi.model.problem.BadInputException;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** Finds the straight lines and the faces of a drawing. */
final class Shapes {
  /** A line if it has two points, and otherwise a face. They are in the drawing's own numbers. */
  record Shape(String layer, List<Vector3D> points) {}

  private static final Pattern ANNOTATION =
      Pattern.compile(
          "M?TEXT|ATT(RIB|DEF)|DIMENSION|(MULTI|M)?LEADER|HATCH|POINT|VIEWPORT|VERTEX|SEQEND|WIPEOUT|IMAGE|XLINE|RAY");
  private static final int CLOSED = 1;
  private static final int SMOOTHED = 2 | 4;
  private static final int SPATIAL = 8;
  private static final int GRID = 16;
  private static final int POLYFACE = 64;

  private final Draft draft;
  private final List<Shape> found = new ArrayList<>();

  private Shapes(Draft draft) {
    this.draft = draft;
  }

  /** What is neither, and no annotation, becomes an omission. */
  static List<Shape> of(List<Entity> entities, Predicate<String> onLayer, Draft draft) {
    var shapes = new Shapes(draft);
    for (int i = 0; i < entities.size(); i++) {
      int end = i + 1;
      while (entities.get(i).type().equals("POLYLINE")
          && end < entities.size()
          && entities.get(end).type().equals("VERTEX")) {
        end++;
      }
      if (onLayer.test(layerOf(entities.get(i)))) {
        shapes.add(entities.get(i), entities.subList(i + 1, end));
      }
    }
    return shapes.found;
  }

  static String layerOf(Entity entity) {
    return entity.text(8).isEmpty() ? "0" : entity.text(8);
  }

  private void add(Entity entity, List<Entity> vertices) {
    switch (entity.type()) {
      case "LINE" ->
          found.add(new Shape(layerOf(entity), List.of(entity.point(10), entity.point(11))));
      case "3DFACE" ->
          addFace(
              entity,
              IntStream.of(10, 11, 12, entity.all(13).isEmpty() ? 12 : 13).mapToObj(entity::point));
      case "LWPOLYLINE" -> {
        List<Entity.Group> xs = entity.all(10);
        List<Entity.Group> ys = entity.all(20);
        LocalAxes axes = entity.ownAxes();
        double elevation = entity.number(38, 0);
        addChain(
            entity,
            IntStream.range(0, Math.min(xs.size(), ys.size()))
                .mapToObj(
                    i ->
                        axes.toGlobal(
                            new Vector3D(xs.get(i).number(), ys.get(i).number(), elevation)))
                .toList(),
            List.of(entity));
      }
      case "POLYLINE" -> addPolyline(entity, vertices);
      default -> {
        if (!ANNOTATION.matcher(entity.type()).matches()) {
          draft.omit(
              entity.type().equals("INSERT")
                  ? "the blocks on these layers were left out; explode them to import their lines"
                  : "each " + entity.type() + " on these layers was left out",
              layerOf(entity));
        }
      }
    }
  }

  private void addPolyline(Entity entity, List<Entity> vertices) {
    if (entity.hasFlag(POLYFACE)) {
      List<Vector3D> points =
          vertices.stream()
              .filter(vertex -> vertex.hasFlag(POLYFACE))
              .map(vertex -> vertex.point(10))
              .toList();
      for (Entity face : vertices.stream().filter(vertex -> !vertex.hasFlag(POLYFACE)).toList()) {
        // A negative number only hides an edge.
        int[] corners =
            IntStream.rangeClosed(71, 74)
                .map(code -> (int) Math.abs(face.number(code, 0)))
                .filter(corner -> corner > 0)
                .toArray();
        if (IntStream.of(corners).anyMatch(corner -> corner > points.size())) {
          throw new BadInputException(
              face.place(),
              "this face has a corner that its mesh lacks",
              "Save the drawing again.");
        }
        addFace(entity, IntStream.of(corners).mapToObj(corner -> points.get(corner - 1)));
      }
    } else if (entity.hasFlag(GRID | SMOOTHED)) {
      draft.omit(
          "the polygon meshes and smoothed polylines on these layers were left out; explode them",
          layerOf(entity));
    } else {
      LocalAxes axes = entity.ownAxes();
      double elevation = entity.number(30, 0);
      addChain(
          entity,
          vertices.stream()
              .map(vertex -> vertex.point(10))
              .map(
                  point ->
                      entity.hasFlag(SPATIAL)
                          ? point
                          : axes.toGlobal(new Vector3D(point.getX(), point.getY(), elevation)))
              .toList(),
          vertices);
    }
  }

  private void addFace(Entity entity, Stream<Vector3D> corners) {
    List<Vector3D> points = corners.distinct().toList();
    if (points.size() > 2) {
      found.add(new Shape(layerOf(entity), points));
    } else {
      draft.omit(DxfImporter.DEGENERATE, layerOf(entity));
    }
  }

  private void addChain(Entity entity, List<Vector3D> points, List<Entity> withBulges) {
    if (withBulges.stream()
        .flatMap(each -> each.all(42).stream())
        .anyMatch(bulge -> bulge.number() != 0)) {
      draft.omit("the arcs in the polylines on these layers became their chords", layerOf(entity));
    }
    int segments = entity.hasFlag(CLOSED) && points.size() > 2 ? points.size() : points.size() - 1;
    for (int i = 0; i < segments; i++) {
      found.add(
          new Shape(layerOf(entity), List.of(points.get(i), points.get((i + 1) % points.size()))));
    }
  }
}
