package org.antochi.ui.diagram.plan;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.antochi.model.edit.PlanPoints;
import org.antochi.model.edit.Storeys;
import org.antochi.model.geometry.Defaults;
import org.antochi.model.geometry.Tolerances;
import org.antochi.model.geometry.UprightLayout;
import org.antochi.model.quantity.Quantity;
import org.antochi.model.structure.Axis;
import org.antochi.model.structure.Balcony;
import org.antochi.model.structure.Bay;
import org.antochi.model.structure.Beam;
import org.antochi.model.structure.BeamWeight;
import org.antochi.model.structure.Brace;
import org.antochi.model.structure.Building;
import org.antochi.model.structure.Grid;
import org.antochi.model.structure.GridX;
import org.antochi.model.structure.Named;
import org.antochi.model.structure.Part;
import org.antochi.model.structure.Plate;
import org.antochi.model.structure.Slab;
import org.antochi.model.structure.Storey;
import org.antochi.model.structure.Upright;
import org.antochi.model.structure.WallLoad;
import org.antochi.report.LabelSpace;
import org.antochi.ui.diagram.plan.Glyph.Kind;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;

/** What a cut shows of a building. */
record BuildingGlyphs(Building building, Cut cut, Glyphs glyphs) {
  private static final double BESIDE_BEAM = 0.4;

  void addAll() {
    for (Grid grid :
        Stream.<Grid>concat(building.getGridsX().stream(), building.getGridsY().stream())
            .filter(each -> each.getAt() != null)
            .toList()) {
      Axis axis = grid instanceof GridX ? Axis.X : Axis.Y;
      if (axis != cut.normal()) {
        addGrid(grid, grid.getAt().value(), axis == cut.across());
      }
    }
    for (Storey storey : building.getStoreys()) {
      double top = Storeys.topOf(storey);
      if (!cut.isPlan()) {
        addGrid(storey, top, false);
      }
      if (!cut.isPlan() || Math.abs(top - cut.at()) <= Tolerances.COINCIDENT) {
        building.getParts().stream()
            .filter(part -> Defaults.has(storey, part))
            .forEach(part -> addPart(part, storey, top));
      }
    }
  }

  /** A line of the grid, or the level of a floor, by two of its points. */
  private void addGrid(Named line, double at, boolean vertical) {
    List<Vector2D> points =
        vertical
            ? List.of(new Vector2D(at, 0), new Vector2D(at, 1))
            : List.of(new Vector2D(0, at), new Vector2D(1, at));
    glyphs.add(line, Kind.GRID, points, points.subList(0, 1));
  }

  private void addPart(Part part, Storey storey, double top) {
    List<Vector2D> points = PlanPoints.of(part);
    if (part instanceof BeamWeight load
        && !(load instanceof WallLoad wall && wall.getHeight() == null && isRoof(storey))) {
      load.getBeams().stream()
          .filter(beam -> Defaults.has(storey, beam))
          .forEach(beam -> glyphs.addLineLoad(load, atLevel(PlanPoints.of(beam), top)));
    } else if (part instanceof Upright upright && !points.isEmpty()) {
      var placed = new UprightLayout(upright);
      addPrism(
          part,
          Kind.UPRIGHT,
          glyphs.outlineOf(placed.section()).stream()
              .map(placed::toPlan)
              .map(points.get(0)::add)
              .toList(),
          points,
          top,
          Storeys.heightOf(storey));
    } else if (part instanceof Beam beam && !points.isEmpty()) {
      addPrism(
          part,
          Kind.BEAM,
          Glyph.strip(points.get(0), points.get(1), Glyphs.side(beam.getSection(), true)),
          points,
          top,
          Glyphs.side(beam.getSection(), false));
    } else if (part instanceof Bay bay && !points.isEmpty()) {
      addBay(bay, points, top, Storeys.heightOf(storey));
    } else if (part instanceof Plate plate && !points.isEmpty()) {
      addPrism(
          part,
          Kind.SLAB,
          plate instanceof Balcony balcony ? outlineOf(balcony, points) : points,
          points,
          top,
          Quantity.valueOr(plate.getThickness(), Glyphs.UNKNOWN_SIZE));
    }
  }

  /** On a plan it stands beside its beam, which would hide it. */
  private void addBay(Bay bay, List<Vector2D> ends, double top, double height) {
    if (cut.isPlan()) {
      List<Vector2D> edge =
          Glyph.strip(
              new Vector2D(0.75, ends.get(0), 0.25, ends.get(1)),
              new Vector2D(0.25, ends.get(0), 0.75, ends.get(1)),
              2 * BESIDE_BEAM);
      glyphs.add(
          bay, Kind.BEAM, Glyph.strip(edge.get(0), edge.get(1), Glyphs.UNKNOWN_SIZE / 2), ends);
    } else if (atLevel(ends, top).stream().allMatch(cut::contains)) {
      List<Vector2D> heads = atLevel(ends, top).stream().map(cut::project).toList();
      List<Vector2D> feet = atLevel(ends, top - height).stream().map(cut::project).toList();
      if (bay instanceof Brace brace) {
        IntStream.range(0, brace.isCrossed() ? 2 : 1)
            .forEach(
                side ->
                    glyphs.add(
                        bay,
                        Kind.BEAM,
                        Glyph.strip(feet.get(side), heads.get(1 - side), Glyphs.UNKNOWN_SIZE / 2),
                        heads));
      } else {
        glyphs.add(
            bay, Kind.SLAB, List.of(feet.get(0), feet.get(1), heads.get(1), heads.get(0)), heads);
      }
    }
  }

  /** On the side that faces away from the nearest slab. */
  private List<Vector2D> outlineOf(Balcony balcony, List<Vector2D> root) {
    List<Vector2D> both =
        Glyph.strip(root.get(0), root.get(1), 2 * Quantity.valueOr(balcony.getWidth(), 1));
    Vector2D middle = LabelSpace.Box.around(root).centre();
    boolean slabOnLeft =
        building.getParts().stream()
            .filter(Slab.class::isInstance)
            .map(PlanPoints::of)
            .filter(corners -> !corners.isEmpty())
            .map(corners -> LabelSpace.Box.around(corners).centre())
            .min(Comparator.comparingDouble(middle::distance))
            .map(centre -> centre.crossProduct(root.get(0), root.get(1)) > 0)
            .orElse(false);
    return slabOnLeft
        ? List.of(both.get(0), both.get(1), root.get(1), root.get(0))
        : List.of(root.get(0), root.get(1), both.get(2), both.get(3));
  }

  /**
   * Something with an outline on the plan, which hangs from a floor. In an elevation it is the
   * rectangle round it.
   */
  private void addPrism(
      Part part,
      Kind kind,
      List<Vector2D> outline,
      List<Vector2D> anchors,
      double top,
      double depth) {
    if (cut.isPlan()) {
      glyphs.add(part, kind, outline, anchors);
    } else if (cut.meets(atLevel(outline, top))) {
      List<Vector2D> corners =
          Stream.of(top, top - depth)
              .flatMap(z -> atLevel(outline, z).stream())
              .map(cut::project)
              .toList();
      List<Vector2D> ends = atLevel(anchors, top).stream().map(cut::project).distinct().toList();
      // What only crosses the plane goes without its name.
      boolean named = kind == Kind.UPRIGHT || (kind == Kind.BEAM && ends.size() > 1);
      glyphs.add(part, kind, named, Glyph.box(corners), ends);
    }
  }

  private boolean isRoof(Storey storey) {
    return building.getStoreys().indexOf(storey) == building.getStoreys().size() - 1;
  }

  private static List<Vector3D> atLevel(List<Vector2D> points, double z) {
    return points.stream().map(point -> new Vector3D(point.getX(), point.getY(), z)).toList();
  }
}
