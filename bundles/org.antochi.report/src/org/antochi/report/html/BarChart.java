package org.antochi.report.html;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.antochi.core.result.MemberField;
import org.antochi.report.Ruler;

/** The λ of each member in some fields, as bars side by side, against the limit of 1. */
final class BarChart {
  private static final double WIDTH = 720;
  private static final double HEIGHT = 290;
  private static final double LEFT = 44;
  private static final double RIGHT = WIDTH - 8;
  private static final double TOP = 30;
  private static final double BOTTOM = HEIGHT - 92;
  private static final int MEMBERS_IN_A_CHART = 32;
  private static final int MOST_CHARTS = 4;
  private static final int LONGEST_LABEL = 15;

  private final Map<String, MemberField> series;
  private final Ruler vertical;

  /** By the names of the series. */
  BarChart(Map<String, MemberField> series) {
    this.series = series;
    vertical =
        Ruler.over(
            DoubleStream.concat(
                DoubleStream.of(0, 1.1),
                series.values().stream()
                    .flatMap(field -> field.ratios().values().stream())
                    .mapToDouble(Double::doubleValue)
                    .filter(Double::isFinite)));
  }

  /** Every member that any field has, in the order of their largest λ. */
  List<String> members() {
    return series.values().stream()
        .flatMap(field -> field.ratios().keySet().stream())
        .distinct()
        .sorted(
            Comparator.comparingDouble(
                member ->
                    -series.values().stream()
                        .mapToDouble(field -> ratioOf(field, member))
                        .filter(Double::isFinite)
                        .max()
                        .orElse(0)))
        .toList();
  }

  static double ratioOf(MemberField field, String member) {
    return field.ratios().getOrDefault(member, Double.NaN);
  }

  void draw(Html html, String title) {
    List<String> all = members();
    int charts = Math.min(MOST_CHARTS, (all.size() + MEMBERS_IN_A_CHART - 1) / MEMBERS_IN_A_CHART);
    int each = Math.min(MEMBERS_IN_A_CHART, (all.size() + charts - 1) / Math.max(1, charts));
    for (int chart = 0; chart < charts; chart++) {
      List<String> own = all.subList(chart * each, Math.min(all.size(), (chart + 1) * each));
      html.open("figure")
          .open(
              "svg",
              "class",
              "chart bars",
              "viewBox",
              "0 0 " + WIDTH + " " + HEIGHT,
              "role",
              "img",
              "aria-label",
              html.say(title));
      drawAxes(html);
      IntStream.range(0, own.size())
          .forEach(
              i ->
                  drawMember(
                      html, own.get(i), LEFT + (RIGHT - LEFT) * i / each, (RIGHT - LEFT) / each));
      double limit = vertical.place(1, BOTTOM, TOP);
      html.shape(
              "line",
              "stroke",
              "#1c2128",
              "stroke-width",
              1.5,
              "x1",
              LEFT,
              "x2",
              RIGHT,
              "y1",
              limit,
              "y2",
              limit)
          .close("svg")
          .open("figcaption")
          .text(title)
          .text(": ")
          .text(
              "members "
                  + (chart * each + 1)
                  + " to "
                  + (chart * each + own.size())
                  + " of "
                  + all.size())
          .close("figcaption", "figure");
    }
  }

  private void drawAxes(Html html) {
    Chart.drawLevels(html, vertical, LEFT, RIGHT, BOTTOM, TOP);
    html.element("text", "λ", "x", 6, "y", 16);
    double x = LEFT;
    int index = 0;
    for (String name : series.keySet()) {
      html.shape("rect", "fill", colourOf(index++), "x", x, "y", 6, "width", 14, "height", 11)
          .element("text", name, "x", x + 20, "y", 16);
      x += 44 + 7.5 * html.say(name).length();
    }
  }

  private void drawMember(Html html, String member, double left, double room) {
    double width = Math.min(24, 0.8 * room / series.size());
    double x = left + (room - width * series.size()) / 2;
    int index = 0;
    for (MemberField field : series.values()) {
      double ratio = ratioOf(field, member);
      if (Double.isFinite(ratio)) {
        double top = vertical.place(ratio, BOTTOM, TOP);
        html.shape(
            "rect",
            "fill",
            colourOf(index),
            "x",
            x + index * width,
            "y",
            top,
            "width",
            width,
            "height",
            BOTTOM - top);
      }
      index++;
    }
    html.open(
            "text",
            "font-size",
            11,
            "text-anchor",
            "end",
            "transform",
            "translate("
                + Html.coordinate(left + room / 2 + 4)
                + " "
                + (BOTTOM + 8)
                + ") rotate(-65)")
        .verbatim(
            member.length() > LONGEST_LABEL ? member.substring(0, LONGEST_LABEL - 1) + "…" : member)
        .close("text");
  }

  /** The first series is orange, like what fails on the plans. */
  private static String colourOf(int index) {
    return Html.colour(Chart.COLOURS.get(index < 2 ? 1 - index : index % Chart.COLOURS.size()));
  }
}
