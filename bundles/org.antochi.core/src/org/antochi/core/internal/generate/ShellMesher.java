package org.antochi.core.internal.generate;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import org.antochi.core.frame.FrameNode;
import org.antochi.core.frame.FrameShell;
import org.antochi.model.geometry.Facets;
import org.antochi.model.geometry.LocalAxes;
import org.antochi.model.problem.BadInputException;
import org.antochi.model.quantity.Quantity;
import org.antochi.model.structure.Material;
import org.antochi.model.structure.ShellSection;
import org.antochi.model.structure.StructureFactory;
import org.antochi.model.structure.Surface;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.eclipse.emf.ecore.EObject;

/** Divides triangles and quadrilaterals into elements. A node that is there already is shared. */
final class ShellMesher {
  /**
   * What is to be divided.
   *
   * @param angle of its local axes
   */
  record Piece(
      String name, Surface source, List<Vector3D> corners, ShellSection section, double angle) {}

  /** Makes a node. */
  @FunctionalInterface
  interface Nodes {
    FrameNode add(String name, Vector3D position, EObject source);
  }

  private final NodeFinder finder;
  private final Nodes nodes;
  private final List<FrameShell> shells;

  ShellMesher(Collection<FrameNode> existing, Nodes nodes, List<FrameShell> shells) {
    finder = new NodeFinder(existing);
    this.nodes = nodes;
    this.shells = shells;
  }

  /** The section of a generated surface, which no file holds. */
  static ShellSection sectionOf(Surface part, Material material, Quantity thickness) {
    ShellSection section = StructureFactory.eINSTANCE.createShellSection();
    section.setName(part.getName());
    section.setMaterial(material);
    section.setThickness(thickness);
    return section;
  }

  /**
   * Elements and nodes are named by their places along the first and the second side.
   *
   * @param own the nodes of its corners, if it has them already
   */
  List<FrameShell> divide(Piece piece, int first, int second, List<FrameNode> own) {
    int before = shells.size();
    boolean triangle = piece.corners().size() == 3;
    Map<List<Integer>, FrameNode> made = new HashMap<>();
    List<List<Integer>> places =
        List.of(List.of(0, 0), List.of(first, 0), List.of(first, second), List.of(0, second));
    for (int i = 0; i < own.size(); i++) {
      made.put(places.get(i), own.get(i));
    }
    BiFunction<Integer, Integer, FrameNode> at =
        (i, j) ->
            made.computeIfAbsent(
                List.of(i, j),
                key ->
                    nodeAt(
                        piece,
                        piece.name() + "." + i + "." + j,
                        (double) i / first,
                        (double) j / second));
    for (int i = 0; i < first; i++) {
      for (int j = 0; j < (triangle ? i + 1 : second); j++) {
        String name =
            first * second == 1 ? piece.name() : piece.name() + "." + (i + 1) + "." + (j + 1);
        List<FrameNode> corners =
            new ArrayList<>(List.of(at.apply(i, j), at.apply(i + 1, j), at.apply(i + 1, j + 1)));
        // A triangle is half of a parallelogram, whose diagonal cuts some elements in two.
        if (!triangle || j < i) {
          corners.add(at.apply(i, j + 1));
        }
        add(piece, name, List.copyOf(corners));
      }
    }
    return List.copyOf(shells.subList(before, shells.size()));
  }

  private FrameNode nodeAt(Piece piece, String name, double along, double across) {
    Vector3D position = Facets.pointAt(piece.corners(), along, across);
    return finder
        .at(position)
        .orElseGet(
            () -> {
              FrameNode node = nodes.add(name, position, piece.source());
              finder.add(node);
              return node;
            });
  }

  private void add(Piece piece, String name, List<FrameNode> corners) {
    if (Set.copyOf(corners).size() < corners.size()) {
      throw new BadInputException(
          piece.source(),
          "the corners of its element \"" + name + "\" are less than 1 mm apart",
          "Make its elements larger.");
    }
    LocalAxes axes =
        Facets.axesOf(corners.stream().map(FrameNode::position).toList(), piece.angle());
    shells.add(
        new FrameShell(
            shells.size(), name, piece.name(), piece.source(), corners, axes, piece.section()));
  }
}
