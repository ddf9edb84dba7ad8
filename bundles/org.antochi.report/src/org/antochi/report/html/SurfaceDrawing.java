package org.antochi.report.html;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.antochi.core.frame.Frame;
import org.antochi.core.frame.FrameMember;
import org.antochi.core.frame.FrameNode;
import org.antochi.core.frame.FrameShell;
import org.antochi.core.result.SurfaceField;
import org.antochi.model.geometry.Facets;
import org.antochi.model.quantity.Numbers;
import org.antochi.report.Contours;
import org.antochi.report.LabelSpace;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;

/** The contours of a field over shells, with its marks and its scale of colours. */
final class SurfaceDrawing {
  /** Above this many elements a drawing would take megabytes. */
  private static final int MOST_SHELLS = 6000;

  private static final double WIDTH = 440;
  private static final double MARGIN = 16;
  private static final double SCALE_HEIGHT = 34;

  /** Members this far above or below the marks are drawn under them, in m. */
  private static final double NEAR = 2;

  private final Html html;
  private final SurfaceField field;
  private final Contours contours;
  private final List<FlatViews.View> views;
  private final List<FrameMember> members;
  private final Viewport paper;

  SurfaceDrawing(Html html, Frame frame, SurfaceField field) {
    this.html = html;
    this.field = field;
    contours = new Contours(frame, field);
    views = FlatViews.of(contours.shells());
    members =
        contours.shells().isEmpty()
            ? frame.members().stream().filter(this::isNearMarks).toList()
            : List.of();
    Stream<Vector2D> ofShells =
        views.stream()
            .flatMap(
                view ->
                    view.shells().stream()
                        .flatMap(shell -> shell.corners().stream())
                        .map(view::project));
    Stream<Vector2D> ofMarks = field.marks().stream().flatMap(mark -> outlineOf(mark).stream());
    Stream<Vector2D> ofMembers =
        members.stream()
            .flatMap(member -> Stream.of(member.start().position(), member.end().position()))
            .map(views.get(0)::project);
    paper =
        new Viewport(
            Stream.of(ofShells, ofMarks, ofMembers).flatMap(points -> points).toList(),
            WIDTH,
            WIDTH,
            MARGIN);
  }

  /** Whether it has anything to draw, and not too much. */
  static boolean suits(SurfaceField field) {
    return field.values().size() <= MOST_SHELLS
        && (!field.marks().isEmpty()
            || field.values().values().stream().anyMatch(Double::isFinite));
  }

  void draw() {
    paper.open(
        html.open("figure"),
        "contours",
        field.title(),
        contours.bands().isEmpty() ? 0 : SCALE_HEIGHT);
    views.forEach(this::drawShells);
    members.forEach(
        member ->
            paper.line(
                html,
                views.get(0).project(member.start().position()),
                views.get(0).project(member.end().position()),
                "girder"));
    var space = new LabelSpace();
    field
        .marks()
        .forEach(
            mark ->
                paper.polygon(html, outlineOf(mark).stream(), mark.filled() ? "laid" : "outlined"));
    field.marks().stream()
        .filter(mark -> mark.filled() && field.marks().size() < 30)
        .forEach(
            mark ->
                space.reserve(
                    LabelSpace.Box.around(outlineOf(mark).stream().map(paper::place).toList())));
    field.marks().stream()
        .filter(mark -> !mark.label().isEmpty())
        .forEach(mark -> nameMark(mark, space));
    contours.peaks().forEach(peak -> markPeak(peak, space));
    drawScale();
    html.close("svg").open("figcaption").text(field.title());
    if (!contours.bands().isEmpty() && !field.unit().symbol().isEmpty()) {
      html.verbatim(" [" + field.unit().symbol() + "]");
    }
    html.close("figcaption", "figure");
  }

  private void drawShells(FlatViews.View view) {
    List<List<FrameShell>> layers =
        view.flat()
            ? List.of(view.shells())
            : view.shells().stream()
                .sorted(Comparator.comparingDouble(shell -> view.nearness(shell.centre())))
                .map(List::of)
                .toList();
    for (List<FrameShell> layer : layers) {
      Map<Contours.Band, StringBuilder> paths = new LinkedHashMap<>();
      layer.stream()
          .flatMap(shell -> contours.patchesOf(shell).stream())
          .forEach(
              patch ->
                  paths
                      .computeIfAbsent(patch.band(), key -> new StringBuilder())
                      .append('M')
                      .append(
                          Html.points(
                              patch.corners().stream().map(view::project).map(paper::place)))
                      .append('Z'));
      // The stroke closes the seams that smoothing leaves between patches.
      paths.forEach(
          (band, path) ->
              html.shape(
                  "path",
                  "d",
                  path,
                  "fill",
                  Html.colour(band.colour()),
                  "stroke",
                  Html.colour(band.colour()),
                  "class",
                  "band"));
    }
    if (view.flat()) {
      drawEdges(view);
    }
    if (views.size() > 1) {
      LabelSpace.Box box = view.box();
      Vector2D at = paper.place(box.centre().add(new Vector2D(-box.width() / 2, box.height() / 2)));
      html.quote(
          "text",
          view.shells().stream()
              .map(FrameShell::piece)
              .distinct()
              .limit(3)
              .collect(Collectors.joining(", ")),
          "class",
          "small",
          "x",
          at.getX(),
          "y",
          at.getY() - 3);
    }
  }

  /** The sides that belong to one element only. */
  private void drawEdges(FlatViews.View view) {
    Map<Set<FrameNode>, List<FrameNode>> open = new LinkedHashMap<>();
    for (FrameShell shell : view.shells()) {
      for (int i = 0; i < shell.nodes().size(); i++) {
        List<FrameNode> side =
            List.of(shell.nodes().get(i), shell.nodes().get((i + 1) % shell.nodes().size()));
        open.compute(Set.copyOf(side), (key, seen) -> seen == null ? side : null);
      }
    }
    html.shape(
        "path",
        "class",
        "edge",
        "d",
        open.values().stream()
            .map(
                side ->
                    "M"
                        + Html.points(
                            side.stream().map(node -> paper.place(view.project(node.position())))))
            .collect(Collectors.joining()));
  }

  /** Near the start of a lane, which leaves its middle to the wheels. */
  private void nameMark(SurfaceField.Mark mark, LabelSpace space) {
    List<Vector2D> outline = outlineOf(mark).stream().map(paper::place).toList();
    Vector2D start = new Vector2D(0.5, outline.get(0), 0.5, outline.get(outline.size() - 1));
    Vector2D at = new Vector2D(0.72, start, 0.28, LabelSpace.Box.around(outline).centre());
    space.reserve(new LabelSpace.Box(at, 6.0 * html.say(mark.label()).length(), 11));
    html.element("text", mark.label(), "class", "tag centred", "x", at.getX(), "y", at.getY() + 4);
  }

  private void markPeak(Contours.Peak peak, LabelSpace space) {
    FlatViews.View view =
        views.stream()
            .filter(each -> each.shells().contains(peak.shell()))
            .findFirst()
            .orElseThrow();
    Vector2D at = paper.place(view.project(peak.shell().centre()));
    double half = 3.2 * peak.label().length();
    Vector2D label = space.around(new LabelSpace.Box(at, 5, 5), 2 * half, 11);
    html.shape("circle", "class", "peak", "cx", at.getX(), "cy", at.getY(), "r", 2.5)
        .quote(
            "text",
            peak.label(),
            "class",
            "tag centred",
            "x",
            Math.max(half, Math.min(WIDTH - half, label.getX())),
            "y",
            label.getY() + 4);
  }

  private void drawScale() {
    List<Contours.Band> bands = contours.bands();
    double left = 2 * MARGIN;
    double each = (WIDTH - 2 * left) / Math.max(1, bands.size());
    for (int i = 0; i <= bands.size() && !bands.isEmpty(); i++) {
      if (i < bands.size()) {
        html.shape(
            "rect",
            "x",
            left + i * each,
            "y",
            paper.height(),
            "width",
            each,
            "height",
            10,
            "fill",
            Html.colour(bands.get(i).colour()),
            "class",
            "key");
      }
      html.quote(
          "text",
          Numbers.significant(i < bands.size() ? bands.get(i).from() : bands.get(i - 1).to(), 4),
          "class",
          "small centred",
          "x",
          left + i * each,
          "y",
          paper.height() + 23);
    }
  }

  /** In the view whose plane is nearest. */
  private List<Vector2D> outlineOf(SurfaceField.Mark mark) {
    Vector3D centre = Facets.centreOf(mark.outline());
    FlatViews.View nearest =
        views.size() == 1
            ? views.get(0)
            : Collections.min(
                views,
                Comparator.comparingDouble(
                    view ->
                        Math.abs(view.nearness(centre.subtract(view.shells().get(0).centre())))));
    return mark.outline().stream().map(nearest::project).toList();
  }

  private boolean isNearMarks(FrameMember member) {
    double level = member.pointAt(member.length() / 2).getZ();
    return field.marks().stream()
        .anyMatch(mark -> Math.abs(mark.outline().get(0).getZ() - level) < NEAR);
  }
}
