package org.antochi.report.html;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.antochi.core.frame.FloorMass;
import org.antochi.core.frame.Frame;
import org.antochi.core.frame.FrameMember;
import org.antochi.core.frame.FrameShell;
import org.antochi.core.result.MemberField;
import org.antochi.core.result.NodeField;
import org.antochi.core.result.Pose;
import org.antochi.model.geometry.Facets;
import org.antochi.model.geometry.Tolerances;
import org.antochi.model.structure.Axis;
import org.antochi.report.Verdicts;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;

/**
 * The whole frame as lines, seen from above one corner, or straight on if it lies and moves in a
 * vertical plane.
 */
final class FrameDrawing {
  /** The largest displacement is drawn as this part of the frame's size. */
  private static final double EXAGGERATION = 0.07;

  /** Above this many members and shells a drawing is a blot, and a large one. */
  private static final int MOST_PARTS = 3000;

  private static final String MESH = "The mesh";

  /** The directions that run right and up on the paper, as it is seen from the corner. */
  static final Vector3D RIGHT = new Vector3D(Math.toRadians(20), 0);

  static final Vector3D UP = new Vector3D(Math.toRadians(110), Math.toRadians(74));

  private final Frame frame;
  private final Vector3D right;
  private final Vector3D up;
  private final double size;
  private final Viewport view;

  FrameDrawing(Frame frame, List<NodeField> shapes) {
    this.frame = frame;
    double[] extents =
        IntStream.range(0, 3)
            .mapToObj(
                axis ->
                    frame.nodes().stream()
                        .mapToDouble(node -> node.position().toArray()[axis])
                        .summaryStatistics())
            .mapToDouble(range -> range.getMax() - range.getMin())
            .toArray();
    size = Math.max(1e-3, Arrays.stream(extents).max().orElseThrow());
    boolean flatInY =
        extents[1] < Tolerances.COINCIDENT
            && extents[0] > Tolerances.COINCIDENT
            && shapes.stream()
                .flatMap(shape -> shape.displacements().values().stream())
                .allMatch(moved -> Math.abs(moved.get(1)) < 1e-9);
    right = flatInY ? Vector3D.PLUS_I : RIGHT;
    up = flatInY ? Vector3D.PLUS_K : UP;
    view =
        new Viewport(
            frame.nodes().stream().map(node -> project(node.position())).toList(), 400, 360, 40);
  }

  /** Whether it has something to draw, and not too much. */
  static boolean suits(Frame frame) {
    int parts = frame.members().size() + frame.shells().size();
    return parts > 0 && parts <= MOST_PARTS;
  }

  void draw(Html html, MemberField field) {
    open(html, field.title());
    drawShells(html, FrameShell::corners, "slab");
    for (FrameMember member : frame.members()) {
      double ratio = field.ratios().getOrDefault(member.name(), Double.NaN);
      html.open("g", "class", RatioScale.band(ratio))
          .element("title", member.name() + ": " + Verdicts.ratio(ratio));
      view.line(
          html, project(member.start().position()), project(member.end().position()), "member");
      html.close("g");
    }
    close(html, field.title());
  }

  void draw(Html html, Pose pose) {
    NodeField field = pose.shape();

    open(html, field.title());
    double largest = field.largestIn(frame);
    double factor = largest > 0 ? EXAGGERATION * size / largest : 0;
    drawShells(html, shell -> field.deformed(shell, factor), "facet");
    drawLines(html, "ghost");
    for (FrameMember member : frame.members()) {

      html.shape(
          "polyline",
          "class",
          "deformed",
          "points",
          Html.points(
              field.deformed(member, factor).stream().map(point -> view.place(project(point)))));
    }
    for (Pose.Mark mark : pose.marks()) {
      Vector2D at = view.place(project(pose.positionOf(mark, factor)));
      html.shape(
          "circle",
          "cx",
          at.getX(),
          "cy",
          at.getY(),
          "r",
          3.5,
          "fill",
          Html.colour(Pose.Mark.colour(mark.failed())));
    }
    close(
        html,
        field.title()
            + (pose.marks().isEmpty() ? "" : ". Orange has yielded, and red has failed."));
  }

  /** The structure as it stands, with the mesh of its shells. */
  void drawMesh(Html html) {
    open(html, MESH);
    drawShells(html, FrameShell::corners, "facet");
    drawLines(html, "girder");
    close(html, MESH);
  }

  private void drawLines(Html html, String style) {
    for (FrameMember member : frame.members()) {
      view.line(html, project(member.start().position()), project(member.end().position()), style);
    }
  }

  /** The farthest first. */
  private void drawShells(Html html, Function<FrameShell, List<Vector3D>> corners, String style) {
    Vector3D towards = right.crossProduct(up);
    html.open("g", "class", style);
    frame.shells().stream()
        .map(corners)
        .sorted(Comparator.comparingDouble(outline -> Facets.centreOf(outline).dotProduct(towards)))
        .forEach(outline -> view.polygon(html, outline.stream().map(this::project), ""));
    html.close("g");
  }

  private void open(Html html, String title) {
    view.open(html.open("figure"), "frame", title);
  }

  private void close(Html html, String title) {
    for (Axis axis : Axis.VALUES) {
      Vector2D direction = project(FloorMass.unit(axis));
      if (direction.getNorm() > 0.1) {
        var origin = new Vector2D(14, 44);
        Vector2D tip = origin.add(22, new Vector2D(direction.getX(), -direction.getY()));
        html.shape("polyline", "class", "axis", "points", Html.points(Stream.of(origin, tip)))
            .element(
                "text",
                axis.getLiteral().toUpperCase(Locale.ROOT),
                "class",
                "small",
                "x",
                tip.getX() + 2,
                "y",
                tip.getY() + 3);
      }
    }
    html.close("svg").element("figcaption", title).close("figure");
  }

  private Vector2D project(Vector3D point) {
    return new Vector2D(point.dotProduct(right), point.dotProduct(up));
  }
}
