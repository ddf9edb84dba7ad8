package org.antochi.ui.diagram.plan;

import java.util.List;
import java.util.stream.Stream;
import org.antochi.report.LabelSpace;
import org.antochi.report.WorksColours;
import org.antochi.ui.diagram.Legend;
import org.antochi.ui.widgets.Widgets;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.Polygon;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.PointList;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.swt.SWT;

/** Draws one glyph. Its label is drawn by the sheet's figure, clear of the others. */
final class GlyphFigure extends Figure {
  private static final int THINNEST = 4;
  private static final int REACH = 4;
  private static final int BUBBLE = 10;
  private static final int LOAD_HEIGHT = 9;
  static final int LOAD_COLOUR = 0x00876b;
  static final int SLAB_COLOUR = 0xeef1f4;

  private static final List<Vector2D> ARROW =
      List.of(
          new Vector2D(0, -4),
          new Vector2D(5, -13),
          new Vector2D(1, -13),
          new Vector2D(1, -30),
          new Vector2D(-1, -30),
          new Vector2D(-1, -13),
          new Vector2D(-5, -13));

  private final Glyph glyph;
  private final Polygon shape = new Polygon();
  private boolean selected;

  GlyphFigure(Glyph glyph) {
    this.glyph = glyph;
  }

  Glyph glyph() {
    return glyph;
  }

  void setSelected(boolean chosen) {
    if (selected != chosen) {
      selected = chosen;
      repaint();
    }
  }

  /** Lays it out for the sheet's scale. Loads on one line stack up by their rank. */
  void place(Sheet sheet, int rank) {
    List<Vector2D> pixels = glyph.outline().stream().map(sheet::place).toList();
    Vector2D first = pixels.get(0);
    List<Vector2D> drawn =
        switch (glyph.kind()) {
          case GRID ->
              isVertical()
                  ? List.of(
                      new Vector2D(first.getX(), sheet.size().height - BUBBLE - 3),
                      new Vector2D(first.getX(), 0))
                  : List.of(
                      new Vector2D(BUBBLE + 3, first.getY()),
                      new Vector2D(sheet.size().width, first.getY()));
          case NODE -> square(first, 3);
          case SUPPORT ->
              Stream.of(new Vector2D(0, 2), new Vector2D(8, 15), new Vector2D(-8, 15))
                  .map(first::add)
                  .toList();
          case FIXED_SUPPORT ->
              Glyph.strip(first.add(new Vector2D(-11, 6)), first.add(new Vector2D(11, 6)), 10);
          case POINT_LOAD -> ARROW.stream().map(first::add).toList();
          case LINE_LOAD -> beside(first, pixels.get(1), 5 + rank * (LOAD_HEIGHT + 1));
          case UPRIGHT ->
              LabelSpace.Box.around(pixels).width() < THINNEST * 2
                      && LabelSpace.Box.around(pixels).height() < THINNEST * 2
                  ? square(LabelSpace.Box.around(pixels).centre(), THINNEST)
                  : pixels;
          case BEAM ->
              pixels.get(0).distance(pixels.get(3)) < THINNEST
                  ? Glyph.strip(
                      new Vector2D(0.5, first, 0.5, pixels.get(3)),
                      new Vector2D(0.5, pixels.get(1), 0.5, pixels.get(2)),
                      THINNEST)
                  : pixels;
          case SLAB, LANE -> pixels;
        };
    var points = new PointList();
    drawn.forEach(point -> points.addPoint(Sheet.round(point)));
    shape.setPoints(points);
    int margin = glyph.kind() == Glyph.Kind.GRID ? 5 * BUBBLE : 3;
    setBounds(points.getBounds().getExpanded(margin, margin));
  }

  /** The pixels that it covers. */
  LabelSpace.Box box() {
    Rectangle covered = shape.getPoints().getBounds();
    return new LabelSpace.Box(
        new Vector2D(covered.x + covered.width / 2.0, covered.y + covered.height / 2.0),
        covered.width,
        covered.height);
  }

  @Override
  public boolean containsPoint(int x, int y) {
    if (glyph.kind() == Glyph.Kind.LANE) {
      // Only its middle, which leaves the rest to the deck under it.
      return shape.containsPoint(x, y) && Math.abs(x - box().centre().getX()) < 4 * BUBBLE;
    }
    if (glyph.kind() != Glyph.Kind.GRID) {
      return shape.containsPoint(x, y)
          || (glyph.kind() == Glyph.Kind.NODE && getBounds().contains(x, y));
    }
    Point bubble = shape.getPoints().getFirstPoint();
    return Math.abs(isVertical() ? x - bubble.x : y - bubble.y) < REACH
        || bubble.getDistance(new Point(x, y)) <= BUBBLE;
  }

  @Override
  protected void paintFigure(Graphics graphics) {
    graphics.setAntialias(SWT.ON);
    graphics.setLineWidth(selected ? 2 : 1);
    switch (glyph.kind()) {
      case GRID -> paintGrid(graphics);
      case LINE_LOAD -> paintLineLoad(graphics);
      case LANE -> paintLane(graphics);
      case SLAB -> paintArea(graphics, selected ? 0xfbe6f5 : SLAB_COLOUR, 0xc3cad3);
      case BEAM -> paintMember(graphics, 0xb9c3cf, 0x7a8797);
      case UPRIGHT -> paintMember(graphics, 0x4a5666, Widgets.INK);
      case SUPPORT, FIXED_SUPPORT -> paintArea(graphics, 0xcfe3f5, 0x1b5e9b);
      case POINT_LOAD -> paintArea(graphics, LOAD_COLOUR, LOAD_COLOUR);
      case NODE -> paintArea(graphics, 0xffffff, 0x1b5e9b);
    }
  }

  /** What only a retrofit adds is hollow. */
  private void paintMember(Graphics graphics, int fill, int line) {
    paintArea(
        graphics,
        glyph.added() ? 0xffffff : fill,
        glyph.added() ? WorksColours.OF_WORKS.get(0).colour() : line);
  }

  private void paintArea(Graphics graphics, int fill, int line) {
    graphics.setBackgroundColor(
        Widgets.colour(selected && glyph.kind() != Glyph.Kind.SLAB ? 0xf28ad4 : fill));
    graphics.setForegroundColor(Widgets.colour(selected ? Legend.SELECTED : line));
    graphics.fillPolygon(shape.getPoints());
    graphics.drawPolygon(shape.getPoints());
  }

  private void paintLane(Graphics graphics) {
    graphics.setForegroundColor(Widgets.colour(selected ? Legend.SELECTED : LOAD_COLOUR));
    graphics.setLineStyle(SWT.LINE_DASH);
    graphics.drawPolygon(shape.getPoints());
  }

  private void paintGrid(Graphics graphics) {
    Point bubble = shape.getPoints().getFirstPoint();
    graphics.setForegroundColor(Widgets.colour(selected ? Legend.SELECTED : 0xaab3bf));
    graphics.setLineStyle(SWT.LINE_DASHDOT);
    graphics.drawPolyline(shape.getPoints());
    graphics.setLineStyle(SWT.LINE_SOLID);
    int width =
        Math.max(
            2 * BUBBLE,
            org.eclipse.draw2d.FigureUtilities.getTextWidth(glyph.label(), getFont()) + 8);
    var outline =
        new Rectangle(
            isVertical() ? bubble.x - width / 2 : bubble.x - BUBBLE,
            bubble.y - BUBBLE,
            width,
            2 * BUBBLE);
    graphics.setBackgroundColor(Widgets.colour(0xffffff));
    graphics.fillRoundRectangle(outline, 2 * BUBBLE, 2 * BUBBLE);
    graphics.drawRoundRectangle(outline, 2 * BUBBLE, 2 * BUBBLE);
    graphics.setForegroundColor(Widgets.colour(Widgets.INK));
    SheetFigure.centre(graphics, glyph.label(), outline.getCenter(), getFont());
  }

  /** A comb whose teeth point at the member. */
  private void paintLineLoad(Graphics graphics) {
    PointList corners = shape.getPoints();
    graphics.setForegroundColor(Widgets.colour(selected ? Legend.SELECTED : LOAD_COLOUR));
    graphics.drawLine(corners.getPoint(3), corners.getPoint(2));
    int teeth =
        (int) Math.min(300, Math.max(2, corners.getPoint(0).getDistance(corners.getPoint(1)) / 12));
    for (int i = 0; i <= teeth; i++) {
      graphics.drawLine(
          between(corners.getPoint(0), corners.getPoint(1), (double) i / teeth),
          between(corners.getPoint(3), corners.getPoint(2), (double) i / teeth));
    }
  }

  private boolean isVertical() {
    return glyph.outline().get(0).getX() == glyph.outline().get(1).getX();
  }

  private static Point between(Point from, Point to, double share) {
    return from.getTranslated(to.getDifference(from).scale(share));
  }

  private static List<Vector2D> square(Vector2D centre, double half) {
    return Glyph.strip(
        centre.subtract(new Vector2D(half, 0)), centre.add(new Vector2D(half, 0)), 2 * half);
  }

  /** A band above a line, or to its left, with the edge nearest to the line first. */
  private static List<Vector2D> beside(Vector2D from, Vector2D to, double gap) {
    double angle = Math.toRadians(LabelSpace.readableAngle(from, to));
    var above = new Vector2D(Math.sin(angle), -Math.cos(angle));
    return List.of(
        from.add(gap, above),
        to.add(gap, above),
        to.add(gap + LOAD_HEIGHT - 2, above),
        from.add(gap + LOAD_HEIGHT - 2, above));
  }
}
