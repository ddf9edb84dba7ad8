package org.antochi.ui.views;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.antochi.core.result.Curve;
import org.antochi.model.file.TextFiles;
import org.antochi.model.quantity.Numbers;
import org.antochi.report.CurveFiles;
import org.antochi.report.Ruler;
import org.antochi.ui.widgets.Widgets;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.jspecify.annotations.Nullable;

/**
 * A curve on a canvas. The wheel zooms, a drag pans, a double click fits, and the cursor reads the
 * nearest point.
 */
public final class Plot {
  private static final double ZOOM_STEP = 1.25;

  private final Canvas canvas;
  private final Consumer<String> readOut;
  private Optional<Curve> curve = Optional.empty();
  private Ruler horizontal = new Ruler(0, 1);
  private Ruler vertical = new Ruler(0, 1);

  /** The curve as last drawn, so that the cursor moves without drawing it again. */
  private @Nullable Image drawn;

  private @Nullable Point marked;
  private Optional<Curve.Point> pinned = Optional.empty();
  private Point dragged = new Point(0, 0);

  public Plot(Composite parent, Consumer<String> readOut) {
    this.readOut = readOut;
    canvas = Widgets.grow(new Canvas(parent, SWT.DOUBLE_BUFFERED));
    canvas.setBackground(Widgets.colour(0xffffff));
    canvas.addListener(SWT.Paint, event -> paint(event.gc));
    canvas.addListener(SWT.Resize, event -> forget());
    canvas.addListener(SWT.Dispose, event -> forget());
    canvas.addListener(SWT.MouseDown, event -> dragged = new Point(event.x, event.y));
    canvas.addListener(
        SWT.MouseMove, event -> painter().ifPresent(painter -> moved(painter, event)));
    canvas.addListener(
        SWT.MouseWheel,
        event ->
            painter()
                .ifPresent(
                    painter ->
                        zoom(
                            painter.valueAt(event.x, event.y),
                            event.count > 0 ? 1 / ZOOM_STEP : ZOOM_STEP)));
    canvas.addListener(SWT.MouseDoubleClick, event -> fit());
  }

  public Control control() {
    return canvas;
  }

  public void show(Optional<Curve> shown) {
    curve = shown;
    fit();
  }

  /** Marks a point without drawing the curve again. */
  public void pin(Optional<Curve.Point> point) {
    pinned = point;
    canvas.redraw();
  }

  public void fit() {
    curve.ifPresent(
        shown -> {
          horizontal =
              Ruler.over(points().mapToDouble(point -> shown.x().unit().express(point.x())));
          vertical = Ruler.over(points().mapToDouble(point -> shown.y().unit().express(point.y())));
        });
    forget();
  }

  /**
   * Writes the curve as its file's name says: as PNG within the ranges shown, or whole as SVG or
   * CSV.
   */
  public void export(Path file) throws IOException {
    String name = file.toString().toLowerCase(Locale.ROOT);
    Curve shown = curve.orElseThrow();
    if (name.endsWith(".png")) {
      Image image = render(new Point(1200, 700));
      var loader = new ImageLoader();
      loader.data = new ImageData[] {image.getImageData()};
      image.dispose();
      var bytes = new ByteArrayOutputStream();
      loader.save(bytes, SWT.IMAGE_PNG);
      TextFiles.writeAtomically(file, bytes.toByteArray());
    } else if (name.endsWith(".svg") || name.endsWith(".csv")) {
      TextFiles.writeAtomically(
          file, name.endsWith(".svg") ? CurveFiles.svg(shown) : CurveFiles.csv(shown));
    } else {
      throw new IOException("its name must end in .png, .svg or .csv");
    }
  }

  private Optional<PlotPainter> painter() {
    var graphics = new GC(canvas);
    try {
      return curve.map(
          shown -> new PlotPainter(shown, horizontal, vertical, canvas.getSize(), graphics));
    } finally {
      graphics.dispose();
    }
  }

  private Stream<Curve.Point> points() {
    return curve.stream()
        .flatMap(shown -> shown.series().stream())
        .flatMap(series -> series.points().stream());
  }

  private Image render(Point size) {
    var image = new Image(canvas.getDisplay(), Math.max(1, size.x), Math.max(1, size.y));
    var graphics = new GC(image);
    graphics.setFont(canvas.getFont());
    curve.ifPresent(
        shown -> new PlotPainter(shown, horizontal, vertical, size, graphics).paint(graphics));
    graphics.dispose();
    return image;
  }

  private void paint(GC graphics) {
    if (drawn == null) {
      drawn = render(canvas.getSize());
    }
    graphics.drawImage(drawn, 0, 0);
    painter()
        .flatMap(painter -> pinned.map(painter::place))
        .ifPresent(
            at -> {
              graphics.setAntialias(SWT.ON);
              graphics.setBackground(Widgets.colour(Widgets.INK));
              graphics.fillOval(at.x - 5, at.y - 5, 11, 11);
            });
    if (marked != null) {
      graphics.setAntialias(SWT.ON);
      graphics.setForeground(Widgets.colour(Widgets.INK));
      graphics.drawOval(marked.x - 5, marked.y - 5, 10, 10);
    }
  }

  private void moved(PlotPainter painter, Event event) {
    if ((event.stateMask & SWT.BUTTON_MASK) != 0) {
      Vector2D shift =
          painter.valueAt(dragged.x, dragged.y).subtract(painter.valueAt(event.x, event.y));
      dragged = new Point(event.x, event.y);
      horizontal = new Ruler(horizontal.min() + shift.getX(), horizontal.max() + shift.getX());
      vertical = new Ruler(vertical.min() + shift.getY(), vertical.max() + shift.getY());
      forget();
      return;
    }
    Curve shown = curve.orElseThrow();
    double nearest = Double.POSITIVE_INFINITY;
    Runnable read = () -> {};
    for (Curve.Series series : shown.series()) {
      for (Curve.Point point : series.points()) {
        Point at = painter.place(point);
        double distance = Math.pow(at.x - event.x, 2) + Math.pow(at.y - event.y, 2);
        if (distance < nearest) {
          nearest = distance;
          marked = at;
          read =
              () ->
                  readOut.accept(
                      (series.name() + " " + point.label()).strip()
                          + ": "
                          + Numbers.withUnit(point.x(), shown.x().unit())
                          + ", "
                          + Numbers.withUnit(point.y(), shown.y().unit()));
        }
      }
    }
    read.run();
    canvas.redraw();
  }

  private void zoom(Vector2D about, double factor) {
    if (factor > 1
        ? horizontal.max() - horizontal.min() < 1e12
        : horizontal.max() - horizontal.min() > 1e-9) {
      horizontal = scaled(horizontal, about.getX(), factor);
      vertical = scaled(vertical, about.getY(), factor);
      forget();
    }
  }

  private static Ruler scaled(Ruler ruler, double about, double factor) {
    return new Ruler(
        about + factor * (ruler.min() - about), about + factor * (ruler.max() - about));
  }

  private void forget() {
    if (drawn != null) {
      drawn.dispose();
    }
    drawn = null;
    marked = null;
    canvas.redraw();
  }
}
