package org.antochi.core.frame;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.antochi.model.geometry.LocalAxes;
import org.antochi.model.retrofit.Intervention;
import org.antochi.model.retrofit.Retrofits;
import org.antochi.model.retrofit.Strengthening;
import org.antochi.model.structure.Axis;
import org.antochi.model.structure.CableSection;
import org.antochi.model.structure.SectionForce;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/**
 * A straight member: one column, or one span of a beam. Positions along it run from the start of
 * its axis.
 *
 * @param index its place in the frame's list
 * @param label its name without its storey, for drawings
 * @param source the object of the model that made it
 * @param innerNodes the nodes that divide it into elements, in order
 * @param rigidShare how much of each joint is rigid
 */
public record FrameMember(
    int index,
    String name,
    String label,
    EObject source,
    MemberEnd start,
    MemberEnd end,
    List<FrameNode> innerNodes,
    LocalAxes axes,
    double rigidShare,
    CrossSection section) {
  /** The fault of a name that fits no member. */
  public static String noneNamed(String name) {
    return "there is no member named \"" + name + "\"";
  }

  public double length() {
    return start.position().distance(end.position());
  }

  /** Between the faces of its joints, for bending about a local axis. */
  public double clearLength(Axis about) {
    return length() - start.joint(about) - end.joint(about);
  }

  /** The position from which it bends about either axis. */
  public double flexibleStart() {
    return rigidShare * Math.min(start.jointY(), start.jointZ());
  }

  /** The length over which it does. */
  public double flexibleLength() {
    return length() - flexibleStart() - rigidShare * Math.min(end.jointY(), end.jointZ());
  }

  /** Whether it is new, or has a jacket or a wrapping, by a retrofit. */
  public boolean isStrengthened() {
    return Retrofits.isNew(source)
        || !Strengthening.interventionOf(section.definition()).equals(Intervention.NONE);
  }

  /** Whether neither end passes on any bending, as in a truss. */
  public boolean isPinned() {
    return Stream.of(start, end)
        .allMatch(each -> each.released().containsAll(Set.of(SectionForce.MY, SectionForce.MZ)));
  }

  /** Whether it stands within 8° of the vertical, and so is drawn in plan by its section. */
  public boolean isVertical() {
    return Math.abs(axes.x().getZ()) > 0.99;
  }

  /** Whether it can take tension only. */
  public boolean isCable() {
    return section.definition() instanceof CableSection;
  }

  public Vector3D pointAt(double position) {
    return start.position().add(position, axes.x());
  }

  /** From its start to its end. */
  public List<FrameNode> nodes() {
    List<FrameNode> nodes = new ArrayList<>(innerNodes);
    nodes.add(0, start.node());
    nodes.add(end.node());
    return nodes;
  }

  /** The position along it of each of its nodes. */
  public double[] nodePositions() {
    double[] positions = new double[innerNodes.size() + 2];
    for (int i = 0; i < innerNodes.size(); i++) {
      positions[i + 1] =
          innerNodes.get(i).position().subtract(start.position()).dotProduct(axes.x());
    }
    positions[positions.length - 1] = length();
    return positions;
  }

  @Override
  public int hashCode() {
    return index;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof FrameMember member && index == member.index;
  }
}
