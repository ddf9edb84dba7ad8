package org.antochi.ui.diagram.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.antochi.model.quantity.Numbers;
import org.antochi.model.quantity.Unit;
import org.antochi.report.LabelSpace;
import org.antochi.report.RatioBands;
import org.antochi.ui.diagram.Legend;
import org.antochi.ui.widgets.Widgets;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.FigureUtilities;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;

/**
 * The paper: it holds the glyphs' figures, and draws over them the results, the labels and the
 * preview of a tool.
 */
final class SheetFigure extends Figure {
  /** More labels than this would hide the drawing, and take long to place. */
  private static final int MOST_LABELS = 350;

  /** A member's outline, in m, with its ratio. */
  record Tint(List<Vector2D> outline, double ratio, boolean selected) {}

  /**
   * The outline of a member that a retrofit treats, in m, with the colour and the names of its
   * treatments.
   */
  record Work(List<Vector2D> outline, int colour, String text) {}

  /** One that is backed hides the lines behind it. */
  private record Label(String text, Point centre, int colour, boolean backed) {
    Label(String text, Point centre, int colour) {
      this(text, centre, colour, false);
    }
  }

  private final Sheet sheet;
  private final List<Label> labels = new ArrayList<>();
  private List<Tint> tints = List.of();
  private List<Work> works = List.of();
  private String legend = "";
  private List<List<Vector2D>> preview = List.of();

  SheetFigure(Sheet sheet) {
    this.sheet = sheet;
    setOpaque(true);
    setBackgroundColor(Widgets.colour(0xffffff));
    setPreferredSize(1, 1);
  }

  static void centre(Graphics graphics, String text, Point at, Font font) {
    Dimension size = FigureUtilities.getTextExtents(text, font);
    graphics.drawText(text, at.x - size.width / 2, at.y - size.height / 2);
  }

  void setTints(List<Tint> shown, String title) {
    tints = shown;
    legend = title;
  }

  void setWorks(List<Work> shown) {
    works = shown;
  }

  /** Outlines, lines or points, in m. */
  void setPreview(List<List<Vector2D>> shapes) {
    preview = shapes;
    repaint();
  }

  /** Lays everything out for the sheet's scale. */
  void arrange() {
    List<GlyphFigure> figures =
        ((List<?>) getChildren()).stream().map(GlyphFigure.class::cast).toList();
    Map<List<Vector2D>, Integer> loadsOnLine = new HashMap<>();
    figures.forEach(
        figure ->
            figure.place(
                sheet,
                figure.glyph().kind() == Glyph.Kind.LINE_LOAD
                    ? loadsOnLine.merge(figure.glyph().outline(), 1, Integer::sum) - 1
                    : 0));
    var visible = new org.eclipse.draw2d.geometry.Rectangle(new Point(), sheet.size());
    List<GlyphFigure> shown =
        figures.stream()
            .filter(
                figure ->
                    figure.glyph().kind() != Glyph.Kind.GRID
                        && figure.getBounds().intersects(visible))
            .toList();
    labels.clear();
    if (shown.stream().filter(figure -> !figure.glyph().label().isEmpty()).count() <= MOST_LABELS) {
      placeLabels(shown);
    }
    repaint();
  }

  /** A cross at the origin, and a bar of a round length. */
  private void paintScale(Graphics graphics) {
    graphics.setLineWidth(1);
    graphics.setForegroundColor(Widgets.colour(Widgets.FAINT));
    if (((List<?>) getChildren())
        .stream().noneMatch(figure -> ((GlyphFigure) figure).glyph().kind() == Glyph.Kind.GRID)) {
      Point origin = sheet.pixel(Vector2D.ZERO);
      graphics.drawLine(origin.getTranslated(-14, 0), origin.getTranslated(14, 0));
      graphics.drawLine(origin.getTranslated(0, -14), origin.getTranslated(0, 14));
    }
    double power = Math.pow(10, Math.floor(Math.log10(90 / sheet.scale())));
    double metres =
        DoubleStream.of(5, 2, 1)
            .map(digit -> digit * power)
            .filter(length -> length * sheet.scale() <= 90)
            .findFirst()
            .orElse(power);
    var right = new Point(sheet.size().width - 12, sheet.size().height - 8);
    Point left = right.getTranslated((int) Math.round(-metres * sheet.scale()), 0);
    graphics.drawPolyline(
        new int[] {left.x, left.y - 4, left.x, left.y, right.x, right.y, right.x, right.y - 4});
    centre(
        graphics,
        Numbers.withUnit(metres, Unit.M),
        new Point((left.x + right.x) / 2, right.y - 12),
        getFont());
  }

  private void placeLabels(List<GlyphFigure> figures) {
    var space = new LabelSpace();
    figures.stream()
        .filter(
            figure ->
                figure.glyph().kind() != Glyph.Kind.SLAB
                    && Math.min(figure.box().width(), figure.box().height()) < 60)
        .forEach(figure -> space.reserve(figure.box()));
    // A slab's label has one place only, so it goes first; then those of columns and walls.
    Comparator<Glyph.Kind> order =
        Comparator.comparingInt(
            kind -> kind == Glyph.Kind.SLAB ? 0 : kind == Glyph.Kind.UPRIGHT ? 1 : 2);
    figures.stream()
        .filter(figure -> !figure.glyph().label().isEmpty())
        .sorted(Comparator.comparing(figure -> figure.glyph().kind(), order))
        .forEach(figure -> placeLabel(figure.glyph(), figure.box(), space));
    for (Work work :
        works.stream().filter(each -> !each.text().isEmpty()).limit(MOST_LABELS).toList()) {
      LabelSpace.Box box =
          LabelSpace.Box.around(work.outline().stream().map(sheet::place).toList());
      Dimension size = FigureUtilities.getTextExtents(work.text(), getFont());
      boolean slender =
          Math.max(box.width(), box.height())
              > 3 * Math.max(12, Math.min(box.width(), box.height()));
      labels.add(
          new Label(
              work.text(),
              Sheet.round(
                  slender
                      ? space.beside(box, size.width, size.height - 3)
                      : space.around(box, size.width, size.height - 5)),
              work.colour()));
    }
  }

  private void placeLabel(Glyph glyph, LabelSpace.Box box, LabelSpace space) {
    Dimension size = FigureUtilities.getTextExtents(glyph.label(), getFont());
    if (glyph.kind() == Glyph.Kind.LANE) {
      if (box.height() > 0.6 * size.height) {
        labels.add(
            new Label(glyph.label(), Sheet.round(box.centre()), GlyphFigure.LOAD_COLOUR, true));
      }
    } else if (glyph.kind() != Glyph.Kind.SLAB) {
      boolean slender =
          glyph.kind() == Glyph.Kind.BEAM || box.height() > 3 * Math.max(12, box.width());
      Vector2D centre =
          slender
              ? space.beside(box, size.width, size.height - 3)
              : space.around(box, size.width, size.height - 5);
      labels.add(
          new Label(
              glyph.label(),
              Sheet.round(centre),
              glyph.kind() == Glyph.Kind.NODE ? 0x1b5e9b : Widgets.INK));
    } else if (box.width() > size.width + 2 * size.height && box.height() > 2 * size.height) {
      // A smaller slab leaves its room to the labels of the members round it.
      space.reserve(new LabelSpace.Box(box.centre(), size.width, size.height - 5));
      labels.add(new Label(glyph.label(), Sheet.round(box.centre()), Widgets.FAINT));
    }
  }

  @Override
  protected void paintClientArea(Graphics graphics) {
    super.paintClientArea(graphics);
    graphics.setAntialias(SWT.ON);
    for (Tint tint : tints) {
      graphics.setBackgroundColor(Widgets.colour(RatioBands.of(tint.ratio()).colour()));
      graphics.setForegroundColor(
          tint.selected() ? Widgets.colour(Legend.SELECTED) : graphics.getBackgroundColor());
      graphics.setLineWidth(tint.selected() ? 4 : 2);
      graphics.drawPolygon(sheet.pixels(tint.outline()));
      graphics.fillPolygon(sheet.pixels(tint.outline()));
    }
    graphics.setLineWidth(2);
    for (Work work : works) {
      graphics.setForegroundColor(Widgets.colour(work.colour()));
      graphics.drawPolygon(sheet.pixels(work.outline()));
    }
    paintScale(graphics);
    for (Label label : labels) {
      if (label.backed()) {
        Dimension size = FigureUtilities.getTextExtents(label.text(), getFont());
        graphics.setBackgroundColor(Widgets.colour(GlyphFigure.SLAB_COLOUR));
        graphics.fillRectangle(
            label.centre().x - size.width / 2 - 2,
            label.centre().y - size.height / 2 + 2,
            size.width + 4,
            size.height - 4);
      }
      graphics.setForegroundColor(Widgets.colour(label.colour()));
      centre(graphics, label.text(), label.centre(), getFont());
    }
    if (!tints.isEmpty()) {
      Legend.paintRatios(graphics, sheet.size().width, legend);
    }
    graphics.setForegroundColor(Widgets.colour(Legend.SELECTED));
    graphics.setLineWidth(2);
    for (List<Vector2D> shape : preview) {
      Point first = sheet.pixel(shape.get(0));
      if (shape.size() == 1) {
        graphics.drawOval(first.x - 5, first.y - 5, 10, 10);
      } else {
        graphics.drawPolygon(sheet.pixels(shape));
      }
    }
  }
}
