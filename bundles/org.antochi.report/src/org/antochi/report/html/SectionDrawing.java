package org.antochi.report.html;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.antochi.core.frame.Flange;
import org.antochi.core.frame.FrameMember;
import org.antochi.model.section.Outlines;
import org.antochi.model.section.PlacedBar;
import org.antochi.model.section.SectionLayout;
import org.antochi.model.structure.Axis;
import org.antochi.model.structure.DrawnSection;
import org.antochi.report.LabelSpace;
import org.antochi.report.SectionPicture;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;

/** A section to scale, with its bars at the ends of a member. */
final class SectionDrawing {
  /**
   * A section over a metre long, and this many times as long as it is thick, gets a wide drawing,
   * and a scale of its own.
   */
  private static final double OBLONG = 2.5;

  private static final int MOST_NAMED = 12;

  private SectionDrawing() {}

  /** Those of like size share a scale. */
  static void drawAll(Html html, List<SectionLayout> layouts) {
    html.open("div", "class", "sections");
    layouts.forEach(layout -> draw(html, layout, spanFor(layout, layouts), 0, List.of()));
    html.close("div");
  }

  /** Each section that some strengthened members have, with what is done to it and where. */
  static void drawTreated(Html html, List<FrameMember> members) {
    Map<SectionLayout, List<FrameMember>> byLayout = new LinkedHashMap<>();
    members.stream()
        .filter(member -> member.section().definition() instanceof DrawnSection)
        .collect(
            Collectors.groupingBy(
                member -> member.section().definition().getName(),
                TreeMap::new,
                Collectors.toList()))
        .values()
        .forEach(
            own ->
                byLayout.put(
                    SectionLayout.of((DrawnSection) own.get(0).section().definition()), own));
    html.open("div", "class", "sections treated");
    byLayout.forEach(
        (layout, own) -> {
          List<String> lines = new ArrayList<>(SectionPicture.worksOn(layout.section()));
          lines.add(
              own.stream()
                      .limit(MOST_NAMED)
                      .map(FrameMember::name)
                      .collect(Collectors.joining(", "))
                  + (own.size() > MOST_NAMED ? ", …" : ""));
          draw(
              html,
              layout,
              1.05 * spanFor(layout, byLayout.keySet()),
              own.get(0).section().flange().map(Flange::thickness).orElse(0.0),
              lines);
        });
    html.close("div");
  }

  private static double spanFor(SectionLayout layout, Collection<SectionLayout> all) {
    return all.stream()
        .filter(other -> !isOblong(other))
        .mapToDouble(SectionDrawing::lengthOf)
        .filter(length -> length <= 2 * lengthOf(layout))
        .max()
        .orElse(lengthOf(layout));
  }

  private static void draw(
      Html html, SectionLayout layout, double span, double slab, List<String> lines) {
    boolean wide = isOblong(layout);
    // A wall lies on its side, to fit the page.
    UnaryOperator<Vector2D> turned =
        point ->
            wide && layout.side(Axis.Z) > layout.side(Axis.Y)
                ? new Vector2D(point.getY(), -point.getX())
                : point;
    List<Vector2D> corners =
        Outlines.pointsOf(layout.outline().getEnvelope()).stream().map(turned).toList();
    var view =
        new Viewport(
            wide
                ? corners
                : Outlines.pointsOf(
                    Outlines.rectangle(LabelSpace.Box.around(corners).centre(), span, span)),
            wide ? 480 : 160,
            160,
            4);
    Function<List<Vector2D>, String> points =
        line -> Html.points(line.stream().map(turned).map(view::place));
    view.open(
        html.open("figure", "class", wide ? "wide" : ""),
        "section",
        "Section " + layout.section().getName());
    for (SectionPicture.Area area : SectionPicture.areasOf(layout)) {
      html.shape(
          "path",
          "class",
          "solid",
          "fill",
          Html.colour(area.colour()),
          "d",
          area.rings().stream()
              .map(ring -> "M" + points.apply(ring) + "Z")
              .collect(Collectors.joining()));
    }
    for (SectionPicture.Stroke stroke : SectionPicture.strokesOf(layout, slab)) {
      html.shape(
          "polyline",
          "class",
          "tie",
          "stroke",
          Html.colour(stroke.colour()),
          "stroke-width",
          Math.max(0.7, stroke.thickness() * view.scale()),
          "points",
          points.apply(stroke.points()));
    }
    for (PlacedBar bar : layout.bars()) {
      Vector2D centre = view.place(turned.apply(bar.centre()));
      html.shape(
          "circle",
          "cx",
          centre.getX(),
          "cy",
          centre.getY(),
          "r",
          Math.max(1, bar.diameter() / 2 * view.scale()));
    }
    html.close("svg")
        .open("figcaption")
        .verbatim(layout.section().getName())
        .open("br")
        .verbatim(SectionPicture.sizeOf(layout));
    lines.forEach(line -> html.open("br").text(line));
    html.close("figcaption", "figure");
  }

  private static boolean isOblong(SectionLayout layout) {
    return lengthOf(layout)
        > Math.max(1, OBLONG * Math.min(layout.side(Axis.Y), layout.side(Axis.Z)));
  }

  private static double lengthOf(SectionLayout layout) {
    return Math.max(layout.side(Axis.Y), layout.side(Axis.Z));
  }
}
