package org.antochi.ui.diagram.plan;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.antochi.model.assessment.Project;
import org.antochi.model.edit.Storeys;
import org.antochi.model.quantity.Numbers;
import org.antochi.model.structure.Axis;
import org.antochi.model.structure.Storey;
import org.antochi.ui.session.ModelSession;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;
import org.eclipse.draw2d.geometry.Point;

/** What the tools work on: the cut in view, its glyphs, and the settings that govern an edit. */
final class Board {
  private static final int SNAP_PIXELS = 10;

  /** Away from grid lines and other things, points snap to multiples of this, in m. */
  private static final double STEP = 0.05;

  private final ModelSession session;
  private final Sheet sheet = new Sheet();
  private final SheetFigure figure = new SheetFigure(sheet);
  private final BooleanSupplier snapping;
  private final BooleanSupplier allStoreys;
  private final Consumer<String> status;
  private Cut cut = new Cut("", Axis.Z, 0);
  private List<Glyph> glyphs = List.of();

  Board(
      ModelSession session,
      BooleanSupplier snapping,
      BooleanSupplier allStoreys,
      Consumer<String> status) {
    this.session = session;
    this.snapping = snapping;
    this.allStoreys = allStoreys;
    this.status = status;
  }

  ModelSession session() {
    return session;
  }

  Sheet sheet() {
    return sheet;
  }

  SheetFigure figure() {
    return figure;
  }

  Cut cut() {
    return cut;
  }

  List<Glyph> glyphs() {
    return glyphs;
  }

  void show(Cut shown) {
    cut = shown;
    glyphs =
        session
            .snapshot()
            .project()
            .map(project -> Glyphs.of(project, session.snapshot().keys(), cut))
            .orElse(List.of())
            .stream()
            .distinct()
            .toList();
  }

  /**
   * The point for a pixel: something's anchor, or else each coordinate on a grid line or at a round
   * figure.
   */
  Vector2D snap(Point pixel) {
    return snap(sheet.metres(pixel));
  }

  Vector2D snap(Vector2D point) {
    return snap(point, Optional.empty(), List.of());
  }

  /**
   * The same for drawing, which also keeps in line with a first point, and with columns and nodes.
   */
  Vector2D snapInLine(Point pixel, Optional<Vector2D> first) {
    return snap(
        sheet.metres(pixel),
        first,
        glyphs.stream()
            .filter(glyph -> glyph.kind() == Glyph.Kind.UPRIGHT || glyph.kind() == Glyph.Kind.NODE)
            .flatMap(glyph -> glyph.anchors().stream())
            .toList());
  }

  private Vector2D snap(Vector2D point, Optional<Vector2D> first, List<Vector2D> guides) {
    if (!snapping.getAsBoolean()) {
      return point;
    }
    double reach = SNAP_PIXELS / sheet.scale();
    return glyphs.stream()
        .filter(glyph -> glyph.kind() != Glyph.Kind.GRID)
        .flatMap(glyph -> glyph.anchors().stream())
        .filter(anchor -> anchor.distance(point) < reach)
        .min(Comparator.comparingDouble(point::distance))
        .orElseGet(
            () -> new Vector2D(snap(point, 0, first, guides), snap(point, 1, first, guides)));
  }

  /**
   * The storey that an edit at a point is kept to. In an elevation that is always the one under the
   * cursor.
   */
  Optional<Storey> storeyAt(Vector2D point, Project project) {
    return cut.isPlan() && allStoreys.getAsBoolean()
        ? Optional.empty()
        : Storeys.at(cut.lift(point).getZ(), project);
  }

  /** The same for moving and deleting, which in an elevation too may reach all storeys. */
  Optional<Storey> scopeAt(Vector2D point, Project project) {
    return allStoreys.getAsBoolean() ? Optional.empty() : storeyAt(point, project);
  }

  void clearFeedback() {
    figure.setPreview(List.of());
    status.accept("");
  }

  void say(String hint, Vector2D at) {
    status.accept(
        cut.across()
            + " = "
            + Numbers.fixed(at.getX(), 2)
            + " m, "
            + cut.up()
            + " = "
            + Numbers.fixed(at.getY(), 2)
            + " m     "
            + hint);
  }

  private double snap(
      Vector2D point, int coordinate, Optional<Vector2D> first, List<Vector2D> guides) {
    double reach = SNAP_PIXELS / sheet.scale();
    double value = point.toArray()[coordinate];
    Stream<Double> lines =
        glyphs.stream()
            .filter(glyph -> glyph.kind() == Glyph.Kind.GRID)
            .map(Glyph::outline)
            .filter(line -> line.get(0).toArray()[coordinate] == line.get(1).toArray()[coordinate])
            .map(line -> line.get(0).toArray()[coordinate]);
    double step = sheet.scale() * STEP < 1.5 ? 5 * STEP : STEP;
    return Stream.of(
            first.stream().map(start -> start.toArray()[coordinate]),
            Stream.concat(lines, Stream.of(0.0)),
            guides.stream().map(guide -> guide.toArray()[coordinate]))
        .flatMap(
            candidates ->
                candidates
                    .filter(at -> Math.abs(at - value) < reach)
                    .min(Comparator.comparingDouble(at -> Math.abs(at - value)))
                    .stream())
        .findFirst()
        .orElse(step * Math.rint(value / step));
  }
}
