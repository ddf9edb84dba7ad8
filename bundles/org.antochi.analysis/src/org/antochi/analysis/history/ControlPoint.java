package org.antochi.analysis.history;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.antochi.core.frame.Action;
import org.antochi.core.frame.Floor;
import org.antochi.core.frame.FloorMass;
import org.antochi.core.frame.Frame;
import org.antochi.core.frame.FrameNode;
import org.antochi.core.frame.LumpedMass;
import org.antochi.core.frame.RigidGroup;
import org.antochi.model.assessment.Task;
import org.antochi.model.geometry.Tolerances;
import org.antochi.model.problem.BadInputException;
import org.antochi.model.problem.Spelling;
import org.antochi.model.structure.Axis;
import org.antochi.model.structure.Freedom;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** The point whose displacement stands for the structure's. */
public record ControlPoint(String description, FrameNode node, Vector3D arm) {
  /**
   * A node, by its name in the results.
   *
   * @throws BadInputException if the frame has no such node
   */
  public static ControlPoint named(String name, Frame frame, Task settings) {
    FrameNode node =
        frame.nodes().stream()
            .filter(each -> each.name().equals(name))
            .findFirst()
            .orElseThrow(
                () ->
                    new BadInputException(
                        settings,
                        "there is no node named \"" + name + "\"",
                        Spelling.remedy(
                            name, frame.nodes().stream().map(FrameNode::name).toList())));
    return at(node);
  }

  /**
   * The centre of mass of the top floor. Without floors, the highest mass, and of several the one
   * nearest their centre.
   */
  public static Optional<ControlPoint> atTheTop(Frame frame, Axis along) {
    List<LumpedMass> moving = movingMasses(frame, along);
    for (int i = frame.floors().size() - 1; i >= 0; i--) {
      Floor floor = frame.floors().get(i);
      Set<FrameNode> tied =
          frame.rigidGroups().stream()
              .filter(RigidGroup::inPlanOnly)
              .map(RigidGroup::nodes)
              .filter(nodes -> floor.isLevelWith(nodes.get(0).position().getZ()))
              .max(Comparator.comparingInt(List::size))
              .map(Set::copyOf)
              .orElse(Set.of());
      Optional<ControlPoint> centre =
          centreOf(
              moving.stream().filter(mass -> tied.contains(mass.node())).toList(),
              along,
              floor.name());
      if (centre.isPresent()) {
        return centre;
      }
    }
    double top = moving.stream().mapToDouble(mass -> mass.position().getZ()).max().orElse(0);
    return centreOf(
            moving.stream()
                .filter(mass -> mass.position().getZ() > top - Tolerances.COINCIDENT)
                .toList(),
            along,
            "")
        .map(centre -> at(centre.node));
  }

  /** Those that no support holds along an axis. */
  public static List<LumpedMass> movingMasses(Frame frame, Axis along) {
    return frame.masses().stream()
        .filter(mass -> mass.along(along) > 0 && !isHeld(frame, mass.node(), along))
        .toList();
  }

  /** Whether a support holds a node along an axis. */
  public static boolean isHeld(Frame frame, FrameNode node, Axis along) {
    return frame.supports().getOrDefault(node, Set.of()).contains(Freedom.get(along.getValue()));
  }

  public Vector3D position() {
    return node.position().add(arm);
  }

  public Action.AtNode force(Axis along, double size) {
    return Action.AtNode.eccentric(
        node, arm, FloorMass.unit(along).scalarMultiply(size), Vector3D.ZERO);
  }

  private static ControlPoint at(FrameNode node) {
    return new ControlPoint("node \"" + node.name() + "\"", node, Vector3D.ZERO);
  }

  private static Optional<ControlPoint> centreOf(
      List<LumpedMass> masses, Axis along, String floor) {
    double total = masses.stream().mapToDouble(mass -> mass.along(along)).sum();
    Vector3D centre =
        masses.stream()
            .map(mass -> mass.position().scalarMultiply(mass.along(along) / total))
            .reduce(Vector3D.ZERO, Vector3D::add);
    return masses.stream()
        .map(LumpedMass::node)
        .min(Comparator.comparingDouble(node -> node.position().distance(centre)))
        .map(
            node ->
                new ControlPoint(
                    "the centre of mass of floor \"" + floor + "\"",
                    node,
                    new Vector3D(
                        centre.getX() - node.position().getX(),
                        centre.getY() - node.position().getY(),
                        0)));
  }
}
