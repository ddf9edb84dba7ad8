package org.antochi.ui.diagram.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.antochi.core.frame.Decks;
import org.antochi.model.assessment.Project;
import org.antochi.model.assessment.RoadTraffic;
import org.antochi.model.bridge.ArchLayout;
import org.antochi.model.bridge.BridgeLayout;
import org.antochi.model.bridge.Carriageway;
import org.antochi.model.bridge.FrameBridgeLayout;
import org.antochi.model.edit.ModelKeys;
import org.antochi.model.geometry.Facets;
import org.antochi.model.geometry.NodeIndex;
import org.antochi.model.geometry.Tolerances;
import org.antochi.model.problem.NotationException;
import org.antochi.model.quantity.Quantity;
import org.antochi.model.section.Outlines;
import org.antochi.model.structure.FrameBridge;
import org.antochi.model.structure.Shell;
import org.antochi.model.structure.Surface;
import org.antochi.model.structure.WingWalls;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/** What a cut shows of shells, of a frame bridge, and of the lanes of a road. */
record SurfaceGlyphs(Project project, ModelKeys keys, Cut cut) {
  List<Glyph> all() {
    List<Glyph> glyphs = new ArrayList<>();
    project.getShells().forEach(shell -> addShell(shell, glyphs));
    if (project.getFrameBridge() != null && cut.wholeBridge()) {
      addBridge(new FrameBridgeLayout(project.getFrameBridge()), glyphs);
    }
    if (cut.isPlan()) {
      project.getTasks().stream()
          .filter(RoadTraffic.class::isInstance)
          .map(RoadTraffic.class::cast)
          .limit(1)
          .forEach(traffic -> addLanes(traffic, glyphs));
    }
    return glyphs;
  }

  /** One that stands on a side in the plane is a strip as thick as it is. */
  private void addShell(Shell shell, List<Glyph> glyphs) {
    List<Vector3D> corners = cornersOf(shell);
    List<Vector2D> inPlane = corners.stream().filter(cut::contains).map(cut::project).toList();
    if (corners.size() > 2 && inPlane.size() == corners.size()) {
      glyphs.add(glyph(shell, Glyph.Kind.SLAB, shell.getName(), inPlane));
    } else if (inPlane.size() == 2) {
      double thickness =
          shell.getSection() == null ? 0 : Quantity.valueOr(shell.getSection().getThickness(), 0);
      glyphs.add(
          glyph(
              shell,
              Glyph.Kind.BEAM,
              shell.getName(),
              Glyph.strip(inPlane.get(0), inPlane.get(1), thickness)));
    }
  }

  /** From the side, it is cut along the road's axis. */
  private void addBridge(FrameBridgeLayout layout, List<Glyph> glyphs) {
    FrameBridge bridge = layout.bridge();
    double underside = layout.deckLevel() - layout.deckThickness() / 2;
    double thickness =
        bridge.getWalls() == null ? 0 : Quantity.valueOr(bridge.getWalls().getThickness(), 0);
    double seen = thickness / layout.alongWalls().getY();
    if (bridge.getDeck() != null) {
      var half = new Vector2D((layout.length() + seen) / 2, 0);
      var middle = new Vector2D(0, layout.deckLevel());
      glyphs.add(
          cut.isPlan()
              ? glyph(bridge.getDeck(), Glyph.Kind.SLAB, "", projected(layout.deck()))
              : glyph(
                  bridge.getDeck(),
                  Glyph.Kind.BEAM,
                  bridge.getDeck().getName(),
                  Glyph.strip(middle.subtract(half), middle.add(half), layout.deckThickness())));
    }
    for (int end : FrameBridgeLayout.SIDES) {
      var foot = new Vector2D(end * layout.length() / 2, 0);
      if (bridge.getWings() != null && cut.isPlan()) {
        FrameBridgeLayout.SIDES.forEach(side -> glyphs.add(wing(layout, end, side)));
      }
      if (bridge.getWalls() != null) {
        glyphs.add(
            glyph(
                bridge.getWalls(),
                Glyph.Kind.UPRIGHT,
                bridge.getWalls().getName(),
                cut.isPlan()
                    ? Glyph.strip(
                        cut.project(layout.topOf(end, -1)),
                        cut.project(layout.topOf(end, 1)),
                        thickness)
                    : Glyph.strip(foot, foot.add(new Vector2D(0, underside)), seen)));
      }
      if (bridge.getWalls() != null && !cut.isPlan()) {
        glyphs.add(glyph(bridge.getWalls(), Glyph.Kind.FIXED_SUPPORT, "", List.of(foot)));
      }
    }
  }

  private Glyph wing(FrameBridgeLayout layout, int end, int side) {
    WingWalls wings = layout.bridge().getWings();
    List<Vector2D> corners = projected(layout.wing(end, side));
    return glyph(
        wings,
        Glyph.Kind.BEAM,
        end == side ? "" : wings.getName(),
        Glyph.strip(corners.get(0), corners.get(1), Quantity.valueOr(wings.getThickness(), 0)));
  }

  /** From the right kerb. An analysis moves and numbers them anew for each effect. */
  private void addLanes(RoadTraffic traffic, List<Glyph> glyphs) {
    Carriageway road;
    try {
      road = Carriageway.of(traffic);
    } catch (NotationException reportedAsAProblem) {
      return;
    }
    List<Vector3D> deck = deckUnder(traffic, road);
    double kerb = -road.width() / 2;
    BiConsumer<String, double[]> band =
        (label, sides) ->
            Optional.of(
                    Facets.clip(
                        Facets.clip(deck, point -> road.offsetOf(point) - sides[0]),
                        point -> sides[1] - road.offsetOf(point)))
                .filter(part -> sides[1] - sides[0] > Tolerances.COINCIDENT && !part.isEmpty())
                .ifPresent(
                    part -> glyphs.add(glyph(traffic, Glyph.Kind.LANE, label, projected(part))));
    for (int lane = 0; lane < road.lanes(); lane++) {
      band.accept(
          "Lane " + (lane + 1),
          new double[] {kerb + lane * road.laneWidth(), kerb + (lane + 1) * road.laneWidth()});
    }
    band.accept("Remaining area", new double[] {kerb + road.lanes() * road.laneWidth(), -kerb});
    band.accept("Footway", new double[] {kerb - road.right(), kerb});
    band.accept("Footway", new double[] {-kerb, road.left() - kerb});
  }

  /**
   * The convex outline of its shells, or else the stretch of road over its members. It is empty in
   * another plane.
   */
  private List<Vector3D> deckUnder(RoadTraffic traffic, Carriageway road) {
    List<Vector3D> points = new ArrayList<>();
    for (Surface surface :
        new Decks(project, traffic.getSurfaces(), traffic.getMembers()).surfaces()) {
      if (surface instanceof Shell shell) {
        points.addAll(cornersOf(shell));
      } else if (project.getFrameBridge() != null) {
        points.addAll(new FrameBridgeLayout(project.getFrameBridge()).deck());
      }
    }
    if (points.isEmpty() && traffic.getMembers().isEmpty() && project.getArchBridge() != null) {
      points.addAll(ArchGlyphs.deckOf(new ArchLayout(project.getArchBridge())));
    }
    List<Vector3D> ends =
        new ArrayList<>(
            traffic.getMembers().stream()
                .flatMap(member -> NodeIndex.endsOf(member).stream())
                .toList());
    if (points.isEmpty() && ends.isEmpty() && project.getBridge() != null) {
      project
          .getBridge()
          .getSeats()
          .forEach(seat -> ends.add(new Vector3D(BridgeLayout.placeOf(seat), 0, cut.at())));
    }
    for (Vector3D end : ends) {
      Stream.of(-road.width() / 2 - road.right(), road.width() / 2 + road.left())
          .map(offset -> road.pointAt(road.chainageOf(end), offset))
          .forEach(point -> points.add(new Vector3D(point.getX(), point.getY(), end.getZ())));
    }
    if (points.stream().noneMatch(cut::contains)) {
      return List.of();
    }
    return Outlines.pointsOf(Outlines.hull(points.stream().map(cut::project))).stream()
        .skip(1)
        .map(cut::lift)
        .toList();
  }

  private static List<Vector3D> cornersOf(Shell shell) {
    return shell.getNodes().stream().flatMap(node -> NodeIndex.positionOf(node).stream()).toList();
  }

  private List<Vector2D> projected(List<Vector3D> points) {
    return points.stream().map(cut::project).toList();
  }

  private Glyph glyph(
      EObject object, Glyph.Kind kind, @Nullable String label, List<Vector2D> outline) {
    return new Glyph(
        keys.listedKeyOf(object),
        kind,
        Objects.requireNonNullElse(label, ""),
        outline,
        outline.subList(0, 1),
        false);
  }
}
