package org.antochi.report.html;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.antochi.core.frame.CrossSection;
import org.antochi.core.frame.Floor;
import org.antochi.core.frame.Frame;
import org.antochi.core.frame.FrameMember;
import org.antochi.core.frame.FrameNode;
import org.antochi.core.frame.Panel;
import org.antochi.core.result.MemberField;
import org.antochi.model.geometry.Tolerances;
import org.antochi.model.quantity.Numbers;
import org.antochi.model.structure.Axis;
import org.antochi.model.structure.Balcony;
import org.antochi.model.structure.Brace;
import org.antochi.model.structure.Building;
import org.antochi.model.structure.Grid;
import org.antochi.report.LabelSpace;
import org.antochi.report.Verdicts;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;

/** One floor with its beams, and the columns and walls under it, coloured by a field. */
final class PlanDrawing {
  private static final double SIZE = 560;
  private static final double MARGIN = 64;

  /** Pixels: thinner members would not show their colour. */
  private static final double THINNEST = 7;

  /** The room that a letter and a line of a label take. */
  private static final double LETTER = 8.2;

  private static final double LINE = 13;

  private final Floor floor;
  private final Building building;
  private final List<FrameMember> members;
  private final Viewport view;
  private final List<DoubleSummaryStatistics> bounds;

  PlanDrawing(Frame frame, Floor floor, Building building) {
    this.floor = floor;
    this.building = building;
    members =
        frame.members().stream()
            .filter(
                member ->
                    floor.isLevelWith(
                        Math.max(member.start().position().getZ(), member.end().position().getZ())))
            .toList();
    // Every floor has the same scale and the same place on the page.
    List<Vector2D> points = new ArrayList<>(frame.nodes().stream().map(FrameNode::inPlan).toList());
    frame.floors().forEach(each -> each.panels().forEach(panel -> points.addAll(panel.corners())));
    frame.members().stream()
        .filter(FrameMember::isVertical)
        .forEach(member -> points.addAll(footprint(member, 0)));
    bounds =
        List.of(
            points.stream().mapToDouble(Vector2D::getX).summaryStatistics(),
            points.stream().mapToDouble(Vector2D::getY).summaryStatistics());
    double longer =
        bounds.stream().mapToDouble(range -> range.getMax() - range.getMin()).max().orElseThrow();
    // A large plan gets a larger canvas, so that its labels shrink with its bays.
    double size = Math.max(SIZE, 32 * longer);
    view = new Viewport(points, size, 1.25 * size, MARGIN);
  }

  /** The class that colours a member, and the text beside its name. */
  record Tag(String style, String text) {}

  static Function<FrameMember, Tag> tagsOf(MemberField field) {
    return member -> {
      double ratio = BarChart.ratioOf(field, member.name());
      return new Tag(RatioScale.band(ratio), Verdicts.ratio(ratio));
    };
  }

  /**
   * Each member links to the place that the function names.
   *
   * @param when "before", "after" or empty
   */
  void draw(
      Html html, Function<FrameMember, Tag> tags, Function<String, String> anchor, String when) {
    view.open(html.open("figure"), "plan", "Plan of " + floor.name());
    floor.panels().forEach(panel -> panel(html, panel));
    building.getGridsX().forEach(grid -> gridLine(html, grid, true));
    building.getGridsY().forEach(grid -> gridLine(html, grid, false));
    var labels = new LabelSpace();
    List<FrameMember> uprights = members.stream().filter(FrameMember::isVertical).toList();
    List<FrameMember> beams = members.stream().filter(member -> !member.isVertical()).toList();
    beams.forEach(
        beam ->
            labels.reserve(
                LabelSpace.Box.around(
                    List.of(
                        face(beam, true).add(new Vector2D(1, 1)),
                        face(beam, false).subtract(new Vector2D(1, 1))))));
    uprights.forEach(upright -> labels.reserve(boxOf(upright)));
    // Uprights choose the places of their labels first, but are drawn last.
    Map<FrameMember, Vector2D> places = new HashMap<>();

    uprights.forEach(
        upright ->
            places.put(
                upright,
                labels.around(
                    boxOf(upright),
                    LETTER * Math.max(tags.apply(upright).text.length(), upright.label().length()),
                    2 * LINE)));
    beams.forEach(
        beam ->
            places.put(
                beam,
                labels.along(
                    face(beam, true),
                    face(beam, false),
                    thickness(beam),
                    LETTER * (beam.label().length() + 1 + tags.apply(beam).text.length()),
                    LINE)));
    for (FrameMember member : Stream.concat(beams.stream(), uprights.stream()).toList()) {
      Tag tag = tags.apply(member);
      html.open("a", "href", "#" + anchor.apply(member.name()), "class", tag.style)
          .quote("title", member.name() + ": " + tag.text);
      if (member.isVertical()) {
        upright(html, member, tag.text, Objects.requireNonNull(places.get(member)));
      } else {
        beam(html, member, tag.text, Objects.requireNonNull(places.get(member)));
      }
      html.close("a");
    }
    html.close("svg")
        .element(
            "figcaption",
            when.isEmpty()
                ? "Storey "
                    + floor.name()
                    + ": its columns, and the floor at "
                    + Numbers.fixed(floor.elevation(), 2)
                    + " m"
                : "Storey " + floor.name() + ", " + when)
        .close("figure");
  }

  private void panel(Html html, Panel panel) {
    view.polygon(
        html, panel.corners().stream(), panel.source() instanceof Balcony ? "balcony" : "slab");
    Vector2D centre =
        view.place(
            panel.corners().stream()
                .reduce(Vector2D.ZERO, Vector2D::add)
                .scalarMultiply(1.0 / panel.corners().size()));
    html.element(
        "text",
        panel.source().getName(),
        "class",
        "centred small",
        "x",
        centre.getX(),
        "y",
        centre.getY() + 4);
  }

  private void gridLine(Html html, Grid grid, boolean ofX) {
    double at = grid.getAt().value();
    DoubleSummaryStatistics across = bounds.get(ofX ? 0 : 1);
    if (at < across.getMin() - Tolerances.COINCIDENT
        || at > across.getMax() + Tolerances.COINCIDENT) {
      return;
    }
    DoubleSummaryStatistics along = bounds.get(ofX ? 1 : 0);
    DoubleFunction<Vector2D> point =
        position -> ofX ? new Vector2D(at, position) : new Vector2D(position, at);
    Vector2D start = point.apply(along.getMin() - 42 / view.scale());
    view.line(html, start, point.apply(along.getMax()), "grid");
    Vector2D bubble = view.place(start);
    html.shape("circle", "class", "bubble", "cx", bubble.getX(), "cy", bubble.getY(), "r", 11)
        .element(
            "text",
            grid.getName(),
            "class",
            "centred",
            "x",
            bubble.getX(),
            "y",
            bubble.getY() + 4.5);
  }

  private void upright(Html html, FrameMember member, String tag, Vector2D label) {
    view.polygon(html, drawnFootprint(member).stream(), "upright");
    html.open("text", "class", "centred", "x", label.getX(), "y", label.getY() - 2)
        .verbatim(member.label())
        .quote("tspan", tag, "class", "ratio", "x", label.getX(), "y", label.getY() - 2 + LINE)
        .close("text");
  }

  private void beam(Html html, FrameMember member, String tag, Vector2D label) {
    Vector2D from = view.place(inPlan(member.start().position()));
    Vector2D to = view.place(inPlan(member.end().position()));
    html.shape(
        "polyline",
        "class",
        "member",
        "stroke-width",
        thickness(member),
        "stroke-dasharray",
        member.source() instanceof Brace ? "3 5" : "",
        "points",
        Html.points(Stream.of(from, to)));
    html.open(
            "text",
            "class",
            "centred",
            "y",
            4.5,
            "transform",
            "translate("
                + Html.points(Stream.of(label))
                + ") rotate("
                + Html.coordinate(LabelSpace.readableAngle(from, to))
                + ")")
        .verbatim(member.label() + " ")
        .quote("tspan", tag, "class", "ratio")
        .close("text");
  }

  private Vector2D face(FrameMember beam, boolean first) {
    return view.place(
        inPlan(beam.pointAt(first ? beam.start().jointY() : beam.length() - beam.end().jointY())));
  }

  private double thickness(FrameMember beam) {
    return Math.max(THINNEST, beam.section().side(Axis.Y) * view.scale());
  }

  private List<Vector2D> drawnFootprint(FrameMember upright) {
    return footprint(upright, 1.6 * THINNEST / view.scale());
  }

  private LabelSpace.Box boxOf(FrameMember upright) {
    return LabelSpace.Box.around(drawnFootprint(upright).stream().map(view::place).toList());
  }

  private static List<Vector2D> footprint(FrameMember member, double smallest) {
    CrossSection section = member.section();
    double alongY = Math.max(1, smallest / section.side(Axis.Y));
    double alongZ = Math.max(1, smallest / section.side(Axis.Z));
    return section.outline().stream()
        .skip(1)
        .map(
            corner ->
                inPlan(
                    member
                        .end()
                        .position()
                        .add(alongY * corner.getX(), member.axes().y())
                        .add(alongZ * corner.getY(), member.axes().z())))
        .toList();
  }

  private static Vector2D inPlan(Vector3D point) {
    return new Vector2D(point.getX(), point.getY());
  }
}
