package org.antochi.report.html;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.antochi.core.result.Curve;
import org.antochi.model.quantity.Numbers;
import org.antochi.report.LabelSpace;
import org.antochi.report.Ruler;
import org.antochi.report.Translator;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;

/** A curve as a line chart. */
public final class Chart {
  private static final double WIDTH = 720;
  private static final double HEIGHT = 330;
  private static final double LEFT = 72;
  private static final double RIGHT = WIDTH - 24;
  private static final double LEGEND_ROW = 18;
  private static final double LETTER = 7.5;
  private static final int MOST_POINTS_AVOIDED = 1000;

  /** A line with more points is drawn thin, so that its loops can be told apart. */
  private static final int DENSE = 500;

  private static final double BOTTOM = HEIGHT - 46;

  /** The colours of the series, as 0xRRGGBB, which colour-blind readers can tell apart. */
  public static final List<Integer> COLOURS =
      List.of(0x2166ac, 0xd55e00, 0x009e73, 0x1c2128, 0xcc79a7, 0xe69f00);

  private final Curve curve;
  private final Ruler horizontal;
  private final Ruler vertical;
  private final double legendPitch;
  private final int legendColumns;
  private final double top;

  public Chart(Curve curve) {
    this(curve, UnaryOperator.identity());
  }

  /** Its legend makes room for the names as they are said. */
  Chart(Curve curve, UnaryOperator<String> say) {
    this.curve = curve;
    legendPitch =
        46
            + LETTER
                * curve.series().stream()
                    .mapToInt(each -> say.apply(each.name()).length())
                    .max()
                    .orElse(0);
    legendColumns = (int) Math.max(1, (RIGHT - LEFT) / legendPitch);
    top = 14 + LEGEND_ROW * Math.ceil((double) curve.series().size() / legendColumns);
    horizontal = Ruler.over(points().mapToDouble(point -> curve.x().unit().express(point.x())));
    vertical = Ruler.over(points().mapToDouble(point -> curve.y().unit().express(point.y())));
  }

  /** As an SVG file. */
  public String document() {
    return drawSvg(new Html(Translator.NONE).markup("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"))
        .toString();
  }

  void draw(Html html) {
    drawSvg(html.open("figure")).element("figcaption", curve.title()).close("figure");
  }

  private Html drawSvg(Html html) {
    html.open(
        "svg",
        "xmlns",
        "http://www.w3.org/2000/svg",
        "class",
        "chart",
        "viewBox",
        "0 0 " + WIDTH + " " + HEIGHT,
        "font-family",
        "sans-serif",
        "font-size",
        13,
        "role",
        "img",
        "aria-label",
        html.say(curve.title()));
    drawAxes(html);
    LabelSpace space = clearSpace();
    for (int i = 0; i < curve.series().size(); i++) {
      Curve.Series series = curve.series().get(i);
      double legendY = 10 + LEGEND_ROW * Math.floorDiv(i, legendColumns);
      String colour = Html.colour(COLOURS.get(i % COLOURS.size()));
      double legendX = LEFT + 32 + legendPitch * (i % legendColumns);
      html.element("text", series.name(), "x", legendX, "y", legendY + 4);
      if (series.joined()) {
        html.open(
                "g",
                "fill",
                "none",
                "stroke",
                colour,
                "stroke-width",
                series.points().size() > DENSE ? 1 : 2)
            .shape("polyline", "points", Html.points(series.points().stream().map(this::place)))
            .shape(
                "polyline",
                "points",
                Html.points(
                    Stream.of(
                        new Vector2D(legendX - 32, legendY), new Vector2D(legendX - 8, legendY))));
      } else {
        drawMarks(
            html.open("g", "fill", colour)
                .shape("circle", "cx", legendX - 20, "cy", legendY, "r", 4),
            series,
            space);
      }
      html.close("g");
    }
    return html.close("svg");
  }

  /** Marks that stand close together share one label. */
  private void drawMarks(Html html, Curve.Series series, LabelSpace space) {
    Map<Vector2D, List<String>> labels = new LinkedHashMap<>();
    for (Curve.Point point : series.points()) {
      Vector2D at = place(point);
      html.shape("circle", "cx", at.getX(), "cy", at.getY(), "r", 4);
      labels
          .computeIfAbsent(
              labels.keySet().stream()
                  .filter(other -> other.distance(at) < 20)
                  .findFirst()
                  .orElse(at),
              key -> new ArrayList<>())
          .add(html.say(point.label()));
    }
    labels.forEach(
        (at, texts) -> {
          String text =
              texts.stream()
                  .filter(each -> !each.isEmpty())
                  .distinct()
                  .sorted()
                  .collect(Collectors.joining(", "));
          Vector2D centre = space.around(new LabelSpace.Box(at, 8, 10), LETTER * text.length(), 14);
          html.quote(
              "text", text, "text-anchor", "middle", "x", centre.getX(), "y", centre.getY() + 4);
        });
  }

  /** The curves, and the strips around the chart, are kept clear of labels. */
  private LabelSpace clearSpace() {
    var space = new LabelSpace();
    space.reserve(new LabelSpace.Box(new Vector2D(WIDTH + 200, HEIGHT / 2), 400, 2 * HEIGHT));
    space.reserve(new LabelSpace.Box(new Vector2D(WIDTH / 2, top - 60), 2 * WIDTH, 100));
    space.reserve(new LabelSpace.Box(new Vector2D(LEFT - 200, HEIGHT / 2), 400, 2 * HEIGHT));
    space.reserve(new LabelSpace.Box(new Vector2D(WIDTH / 2, BOTTOM + 52), 2 * WIDTH, 100));
    points()
        .limit(MOST_POINTS_AVOIDED)
        .forEach(point -> space.reserve(new LabelSpace.Box(place(point), 10, 10)));
    return space;
  }

  /** The lines of a vertical scale, with their values on the left. */
  static void drawLevels(
      Html html, Ruler vertical, double left, double right, double bottom, double top) {
    for (double tick : vertical.ticks()) {
      double y = vertical.place(tick, bottom, top);
      html.shape("line", "stroke", "#e2e6ea", "x1", left, "x2", right, "y1", y, "y2", y)
          .element(
              "text",
              Numbers.significant(tick, 4),
              "text-anchor",
              "end",
              "x",
              left - 6,
              "y",
              y + 4);
    }
  }

  private void drawAxes(Html html) {
    for (double tick : horizontal.ticks()) {
      double x = horizontal.place(tick, LEFT, RIGHT);
      html.shape("line", "stroke", "#e2e6ea", "x1", x, "x2", x, "y1", top, "y2", BOTTOM)
          .element(
              "text",
              Numbers.significant(tick, 4),
              "text-anchor",
              "middle",
              "x",
              x,
              "y",
              BOTTOM + 17);
    }
    drawLevels(html, vertical, LEFT, RIGHT, BOTTOM, top);
    html.quote(
            "text",
            labelOf(curve.x(), html),
            "text-anchor",
            "middle",
            "x",
            (LEFT + RIGHT) / 2,
            "y",
            HEIGHT - 8)
        .quote(
            "text",
            labelOf(curve.y(), html),
            "text-anchor",
            "middle",
            "transform",
            "translate(16 " + (top + BOTTOM) / 2 + ") rotate(-90)");
  }

  private static String labelOf(Curve.Scale scale, Html html) {
    return new Curve.Scale(html.say(scale.label()), scale.unit()).labelWithUnit();
  }

  private Vector2D place(Curve.Point point) {
    return new Vector2D(
        horizontal.place(curve.x().unit().express(point.x()), LEFT, RIGHT),
        vertical.place(curve.y().unit().express(point.y()), BOTTOM, top));
  }

  private Stream<Curve.Point> points() {
    return curve.series().stream().flatMap(series -> series.points().stream());
  }
}
