package org.antochi.core.internal.generate;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.antochi.core.frame.FrameNode;
import org.antochi.core.frame.MemberEnd;
import org.antochi.core.frame.RigidGroup;
import org.antochi.model.geometry.Tolerances;
import org.antochi.model.notation.PlanPoint;
import org.antochi.model.quantity.Numbers;
import org.antochi.model.structure.Building;
import org.antochi.model.structure.Upright;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;
import org.eclipse.emf.ecore.EObject;

/** The nodes of a building at one elevation. A plain node in the right place is taken over. */
final class Level {
  private final FrameDraft draft;
  private final Building building;
  private final String name;
  private final double elevation;
  private final List<FrameNode> nodes;
  private final List<Footprint> uprightsBelow;

  Level(FrameDraft draft, String name, double elevation, List<Footprint> uprightsBelow) {
    this.draft = draft;
    this.building = draft.project.getBuilding();
    this.name = name;
    this.elevation = elevation;
    this.uprightsBelow = uprightsBelow;
    nodes =
        new ArrayList<>(
            draft.nodes.stream()
                .filter(
                    node -> Math.abs(node.position().getZ() - elevation) <= Tolerances.COINCIDENT)
                .toList());
    List<FrameNode> plain = List.copyOf(nodes);
    uprightsBelow.forEach(upright -> nodeAt(upright.centre(), upright.source()));
    for (FrameNode node : plain) {
      uprightAt(node.inPlan())
          .map(this::topOf)
          .filter(top -> top.inPlan().distance(node.inPlan()) > Tolerances.COINCIDENT)
          .ifPresent(top -> draft.rigidGroups.add(new RigidGroup(List.of(top, node), false)));
    }
  }

  String name() {
    return name;
  }

  double elevation() {
    return elevation;
  }

  List<FrameNode> nodes() {
    return nodes;
  }

  List<Footprint> uprightsBelow() {
    return uprightsBelow;
  }

  Optional<Footprint> uprightAt(Vector2D point) {
    return uprightsBelow.stream().filter(upright -> upright.area().contains(point)).findFirst();
  }

  FrameNode topOf(Footprint upright) {
    return nodeAt(upright.centre(), upright.source());
  }

  /** The top of the column or wall under a point, or else a node at the point itself. */
  FrameNode jointAt(Vector2D point, EObject source) {
    return uprightAt(point).map(this::topOf).orElseGet(() -> nodeAt(point, source));
  }

  /** An end at a point of this level, fixed to a node by a rigid arm. */
  MemberEnd endAt(Vector2D point, FrameNode node, double jointY, double jointZ) {
    return new MemberEnd(
        node,
        PlanLine.inSpace(point, elevation).subtract(node.position()),
        jointY,
        jointZ,
        Set.of());
  }

  private FrameNode nodeAt(Vector2D point, EObject source) {
    for (FrameNode node : nodes) {
      if (node.inPlan().distance(point) <= Tolerances.COINCIDENT) {
        return node;
      }
    }
    // A shaped column's centroid may lie off the point by which it is known.
    Vector2D known = source instanceof Upright upright ? upright.getAt().on(building) : point;
    FrameNode node =
        draft.addNode(describe(known) + "." + name, PlanLine.inSpace(point, elevation), source);
    nodes.add(node);
    return node;
  }

  /** A point as the user would write it. */
  String describe(Vector2D point) {
    return PlanPoint.at(
            point,
            building,
            metres ->
                new BigDecimal(Numbers.fixed(metres, 3)).stripTrailingZeros().toPlainString() + "m")
        .toString();
  }
}
