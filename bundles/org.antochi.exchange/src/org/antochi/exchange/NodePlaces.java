package org.antochi.exchange;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.antochi.model.geometry.LocalAxes;
import org.antochi.model.structure.Node;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** Finds the nodes that lie within a tolerance of a point. */
public final class NodePlaces {
  private final double tolerance;
  private final Map<List<Long>, List<Node>> cells = new HashMap<>();

  public NodePlaces(double tolerance) {
    this.tolerance = tolerance;
  }

  public void add(Node node) {
    cells.computeIfAbsent(cellOf(LocalAxes.positionOf(node)), key -> new ArrayList<>()).add(node);
  }

  /**
   * A cell is twice the tolerance wide, so they are in the cells of eight corners round the point.
   */
  public Stream<Node> near(Vector3D point) {
    return IntStream.range(0, 8)
        .mapToObj(
            corner ->
                new Vector3D(
                    corner % 2 == 0 ? -1 : 1, corner % 4 < 2 ? -1 : 1, corner < 4 ? -1 : 1))
        .flatMap(
            towards ->
                cells.getOrDefault(cellOf(point.add(tolerance, towards)), List.of()).stream())
        .filter(node -> LocalAxes.positionOf(node).distance(point) <= tolerance);
  }

  private List<Long> cellOf(Vector3D point) {
    return Arrays.stream(point.toArray())
        .mapToObj(part -> (long) Math.floor(part / (2 * tolerance)))
        .toList();
  }
}
