package org.antochi.ui.diagram.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.antochi.core.frame.FloorMass;
import org.antochi.model.assessment.Project;
import org.antochi.model.bridge.BridgeLayout;
import org.antochi.model.bridge.FrameBridgeLayout;
import org.antochi.model.edit.PlanPoints;
import org.antochi.model.edit.Storeys;
import org.antochi.model.geometry.NodeIndex;
import org.antochi.model.geometry.Tolerances;
import org.antochi.model.structure.Axis;
import org.antochi.model.structure.Building;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;
import org.apache.commons.math3.util.Precision;

/**
 * A plan or an elevation: the plane in which one coordinate is constant.
 *
 * @param normal that coordinate
 * @param wholeBridge whether it shows all of a bridge, and not just what lies in the plane
 */
record Cut(String title, Axis normal, double at, boolean wholeBridge) {
  private static final int MOST_OF_NODES = 60;
  private static final String FROM_ABOVE = "Bridge, from above";
  private static final String FROM_THE_SIDE = "Bridge, from the side";

  Cut(String title, Axis normal, double at) {
    this(title, normal, at, false);
  }

  /**
   * A plan for each storey and an elevation for each grid line, then planes through the plain
   * nodes.
   */
  static List<Cut> of(Project project) {
    List<Cut> cuts = new ArrayList<>();
    Optional.ofNullable(project.getBridge())
        .map(BridgeLayout::new)
        .map(Cut::ofBridge)
        .ifPresent(cuts::addAll);
    if (project.getFrameBridge() != null) {
      cuts.add(
          new Cut(
              FROM_ABOVE,
              Axis.Z,
              new FrameBridgeLayout(project.getFrameBridge()).deckLevel(),
              true));
      cuts.add(new Cut(FROM_THE_SIDE, Axis.Y, 0, true));
    }
    if (project.getArchBridge() != null) {
      cuts.add(new Cut(FROM_THE_SIDE, Axis.Y, 0, true));
      cuts.add(new Cut(FROM_ABOVE, Axis.Z, 0, true));
    }
    Building building = project.getBuilding();
    List<Vector3D> nodes = nodesOf(project);
    for (Axis normal : List.of(Axis.Z, Axis.Y, Axis.X)) {
      List<Cut> parallel = new ArrayList<>();
      if (building != null && normal == Axis.Z) {
        building
            .getStoreys()
            .forEach(
                storey ->
                    parallel.add(
                        new Cut("Storey " + storey.getName(), normal, Storeys.topOf(storey))));
      } else if (building != null) {
        (normal == Axis.X ? building.getGridsX() : building.getGridsY())
            .stream()
                .filter(grid -> grid.getAt() != null)
                .forEach(
                    grid ->
                        parallel.add(
                            new Cut(
                                "Elevation "
                                    + grid.getName()
                                    + (normal == Axis.X ? ", along y" : ", along x"),
                                normal,
                                grid.getAt().value())));
      }
      DoubleStream others =
          nodes.stream()
              .mapToDouble(node -> Precision.round(node.toArray()[normal.getValue()], 3) + 0.0)
              .distinct()
              .sorted()
              .limit(MOST_OF_NODES);
      DoubleStream.concat(others, hasBridge(project) ? DoubleStream.empty() : DoubleStream.of(0))
          .forEach(
              at -> {
                if (parallel.stream()
                    .noneMatch(cut -> Math.abs(cut.at - at) <= Tolerances.COINCIDENT)) {
                  parallel.add(
                      new Cut(
                          (normal == Axis.Z ? "Plan " : "Elevation ")
                              + normal
                              + " = "
                              + PlanPoints.length(at),
                          normal,
                          at));
                }
              });
      cuts.addAll(parallel);
    }
    return cuts;
  }

  /** Where most of a plain frame lies. A building or a bridge opens on its first cut instead. */
  static Optional<Cut> fullestOf(Project project) {
    if (project.getBuilding() != null || hasBridge(project)) {
      return Optional.empty();
    }
    List<Vector3D> nodes = nodesOf(project);
    return of(project).stream()
        .max(Comparator.comparingLong(cut -> nodes.stream().filter(cut::contains).count()));
  }

  private static List<Vector3D> nodesOf(Project project) {
    return project.getNodes().stream()
        .flatMap(node -> NodeIndex.positionOf(node).stream())
        .toList();
  }

  static boolean hasBridge(Project project) {
    return project.getBridge() != null
        || project.getFrameBridge() != null
        || project.getArchBridge() != null;
  }

  private static List<Cut> ofBridge(BridgeLayout bridge) {
    return Stream.concat(
            Stream.of(
                new Cut(FROM_THE_SIDE, Axis.Y, 0, true),
                new Cut(FROM_ABOVE, Axis.Z, bridge.seatLevel(), true)),
            bridge.seats().stream()
                .map(
                    seat ->
                        new Cut("Across " + seat.getName(), Axis.X, BridgeLayout.placeOf(seat))))
        .toList();
  }

  boolean isPlan() {
    return normal == Axis.Z;
  }

  /** The global axis that runs to the right. */
  Axis across() {
    return normal == Axis.X ? Axis.Y : Axis.X;
  }

  /** The global axis that runs up the screen. */
  Axis up() {
    return isPlan() ? Axis.Y : Axis.Z;
  }

  Vector2D project(Vector3D point) {
    return new Vector2D(point.toArray()[across().getValue()], point.toArray()[up().getValue()]);
  }

  Vector3D lift(Vector2D point) {
    return new Vector3D(
        point.getX(),
        FloorMass.unit(across()),
        point.getY(),
        FloorMass.unit(up()),
        at,
        FloorMass.unit(normal));
  }

  double distanceTo(Vector3D point) {
    return point.toArray()[normal.getValue()] - at;
  }

  boolean contains(Vector3D point) {
    return Math.abs(distanceTo(point)) <= Tolerances.COINCIDENT;
  }

  /** Whether the plane passes through something with these corners. */
  boolean meets(List<Vector3D> corners) {
    return corners.stream().anyMatch(corner -> distanceTo(corner) <= Tolerances.COINCIDENT)
        && corners.stream().anyMatch(corner -> distanceTo(corner) >= -Tolerances.COINCIDENT);
  }
}
