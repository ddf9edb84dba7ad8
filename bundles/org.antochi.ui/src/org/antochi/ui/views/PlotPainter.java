package org.antochi.ui.views;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.antochi.core.result.Curve;
import org.antochi.model.quantity.Numbers;
import org.antochi.report.Ruler;
import org.antochi.report.html.Chart;
import org.antochi.ui.widgets.Widgets;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.Transform;

/** Draws a curve within given ranges of its axes. Values are in the units that the axes show. */
final class PlotPainter {
  private static final int LEFT = 64;
  private static final int BOTTOM = 42;
  private static final int MARGIN = 12;
  private static final int LINE = 17;

  /** A long path that crosses itself is slow to stroke, so it goes in short pieces. */
  private static final int POINTS_AT_ONCE = 64;

  private final Curve curve;
  private final Ruler horizontal;
  private final Ruler vertical;
  private final Rectangle area;

  private final PlotLegend legend;

  /** The lines of the title of each axis. */
  private final List<String> titleBelow;

  private final List<String> titleBeside;

  /** The graphics only measure its texts. */
  PlotPainter(Curve curve, Ruler horizontal, Ruler vertical, Point size, GC graphics) {
    this.curve = curve;
    this.horizontal = horizontal;
    this.vertical = vertical;
    legend =
        new PlotLegend(curve.series().stream().map(Curve.Series::name).toList(), size, graphics);
    titleBeside = wrapped(curve.y().labelWithUnit(), size.y - legend.top(), graphics);
    int left = LEFT + LINE * (titleBeside.size() - 1);
    int width = Math.max(1, size.x - left - 2 * MARGIN - legend.width());
    titleBelow = wrapped(curve.x().labelWithUnit(), width + 4 * MARGIN, graphics);
    int bottom = BOTTOM + LINE * (titleBelow.size() - 1);
    area = new Rectangle(left, legend.top(), width, Math.max(1, size.y - bottom - legend.top()));
  }

  private static List<String> wrapped(String text, int room, GC graphics) {
    List<String> lines = new ArrayList<>();
    String line = "";
    for (String word : text.split(" ", -1)) {
      String longer = line.isEmpty() ? word : line + " " + word;
      if (!line.isEmpty() && graphics.textExtent(longer).x > room) {
        lines.add(line);
        longer = word;
      }
      line = longer;
    }
    lines.add(line);
    return lines;
  }

  Point place(Curve.Point point) {
    return new Point(
        pixel(horizontal.place(curve.x().unit().express(point.x()), area.x, area.x + area.width)),
        pixel(vertical.place(curve.y().unit().express(point.y()), area.y + area.height, area.y)));
  }

  Vector2D valueAt(int x, int y) {
    return new Vector2D(
        horizontal.min() + (horizontal.max() - horizontal.min()) * (x - area.x) / area.width,
        vertical.max() - (vertical.max() - vertical.min()) * (y - area.y) / area.height);
  }

  void paint(GC graphics) {
    graphics.setAntialias(SWT.ON);
    paintAxes(graphics);

    for (int i = 0; i < curve.series().size(); i++) {
      Curve.Series series = curve.series().get(i);
      int legendX = legend.placeOf(i).x + 22;
      int legendY = legend.placeOf(i).y;
      graphics.setForeground(Widgets.colour(Widgets.INK));
      graphics.drawText(
          legend.textOf(i), legendX, legendY - graphics.getFontMetrics().getHeight() / 2, true);
      graphics.setForeground(Widgets.colour(Chart.COLOURS.get(i % Chart.COLOURS.size())));
      graphics.setBackground(graphics.getForeground());
      if (series.joined()) {
        graphics.fillRectangle(legendX - 22, legendY - 1, 18, 2);
      } else {
        graphics.fillOval(legendX - 15, legendY - 4, 8, 8);
      }
      graphics.setClipping(area.x - 5, area.y - 5, area.width + 10, area.height + 10);
      graphics.setLineWidth(series.points().size() > 500 ? 1 : 2);
      if (series.joined()) {
        paintLine(graphics, series.points());
      } else {
        series.points().stream()
            .map(this::place)
            .forEach(at -> graphics.fillOval(at.x - 4, at.y - 4, 8, 8));
      }
      graphics.setClipping((Rectangle) null);
    }
  }

  /** Points within a pixel or two of the last one drawn add nothing. */
  private void paintLine(GC graphics, List<Curve.Point> points) {
    int[] piece = new int[2 * POINTS_AT_ONCE];
    int filled = 0;
    for (int i = 0; i < points.size(); i++) {
      Point at = place(points.get(i));
      if (filled == 0
          || i == points.size() - 1
          || Math.abs(at.x - piece[filled - 2]) + Math.abs(at.y - piece[filled - 1]) > 1) {
        piece[filled++] = at.x;
        piece[filled++] = at.y;
      }
      if (filled == piece.length) {
        graphics.drawPolyline(piece);
        System.arraycopy(piece, filled - 2, piece, 0, 2);
        filled = 2;
      }
    }
    graphics.drawPolyline(Arrays.copyOf(piece, filled));
  }

  private void paintAxes(GC graphics) {
    for (double tick : horizontal.ticks(area.width / 50)) {
      int x = pixel(horizontal.place(tick, area.x, area.x + area.width));
      gridLine(graphics, x, area.y, x, area.y + area.height);
      label(graphics, Numbers.significant(tick, 6), x, area.y + area.height + 11, 0.5);
    }
    for (double tick : vertical.ticks(area.height / 26)) {
      int y = pixel(vertical.place(tick, area.y + area.height, area.y));
      gridLine(graphics, area.x, y, area.x + area.width, y);
      label(graphics, Numbers.significant(tick, 6), area.x - 5, y, 1);
    }
    for (int i = 0; i < titleBelow.size(); i++) {
      label(
          graphics,
          titleBelow.get(i),
          area.x + area.width / 2,
          area.y + area.height + 30 + i * LINE,
          0.5);
    }
    int longest =
        titleBeside.stream().mapToInt(line -> graphics.textExtent(line).x).max().orElse(0);
    var upright = new Transform(graphics.getDevice());
    upright.translate(11, area.y + Math.max(area.height, longest) / 2f);
    upright.rotate(-90);
    graphics.setTransform(upright);
    for (int i = 0; i < titleBeside.size(); i++) {
      label(graphics, titleBeside.get(i), 0, i * LINE, 0.5);
    }
    graphics.setTransform(null);
    upright.dispose();
  }

  private static void gridLine(GC graphics, int x1, int y1, int x2, int y2) {
    graphics.setForeground(Widgets.colour(0xe2e6ea));
    graphics.drawLine(x1, y1, x2, y2);
  }

  private static void label(GC graphics, String text, int x, int y, double shareLeftOfX) {
    Point size = graphics.textExtent(text);
    graphics.setForeground(Widgets.colour(Widgets.INK));
    graphics.drawText(text, x - (int) (shareLeftOfX * size.x), y - size.y / 2, true);
  }

  /** Far outside the canvas is far enough. */
  private static int pixel(double coordinate) {
    return (int) Math.round(Math.max(-1e6, Math.min(1e6, coordinate)));
  }
}
