package org.antochi.engine.linear;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.antochi.engine.element.Element;
import org.antochi.engine.element.FrameElement;
import org.antochi.engine.element.RigidArm;
import org.antochi.engine.element.SpanLoads;
import org.antochi.engine.shell.ShellElement;
import org.antochi.engine.sparse.Vectors;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.util.MathArrays;

/** The displacements and forces of one static case. */
public final class Solution {

  private final MeshLoads loads;
  private final double[] displacements;
  private final double[] reactions;
  private final double imbalance;
  private final Map<FrameElement, double[]> endForces = new ConcurrentHashMap<>();

  Solution(MeshLoads loads, double[] displacements, double[] reactions, double imbalance) {
    this.loads = loads;

    this.displacements = displacements;
    this.reactions = reactions;
    this.imbalance = imbalance;
  }

  public double[] displacement(int node) {
    return ofNode(displacements, node);
  }

  /** What the node's support exerts on the structure. */
  public double[] reaction(int node) {
    return ofNode(reactions, node);
  }

  /** For a shape that has no loads. */
  public Solution scaled(double factor) {
    return new Solution(
        loads,
        MathArrays.scale(factor, displacements),
        MathArrays.scale(factor, reactions),
        imbalance);
  }

  /** The largest force left out of balance at a node, as a fraction of the total load. */
  public double imbalance() {
    return imbalance;
  }

  /** What the nodes exert on a spring or a shell, in global axes. */
  public double[] nodeForces(Element element) {
    double[] forces = elasticForces(element, displacements);
    if (element instanceof ShellElement shell && loads.shells.containsKey(shell)) {
      Vectors.addScaled(forces, -1, shell.equivalentForces(loads.shells.get(shell)));
    }
    return forces;
  }

  /** See {@link FrameElement#sectionForces}. */
  public double[] sectionForces(FrameElement element, double position, boolean justAfter) {
    SpanLoads span = loads.spanOf(element);
    double[] atEnds =
        endForces.computeIfAbsent(
            element, key -> element.endForces(gather(element, displacements), span));
    return FrameElement.sectionForces(atEnds, span, position, justAfter);
  }

  /** See {@link FrameElement#shape}. */
  public List<Vector3D> shape(FrameElement element, int pieces) {
    return element.shape(gather(element, displacements), loads.spanOf(element), pieces);
  }

  /** See {@link ShellElement#forces}. */
  public double[] shellForces(ShellElement element) {
    return element.forces(gather(element, displacements), loads.shells.get(element));
  }

  static double[] elasticForces(Element element, double[] displacements) {
    return RigidArm.times(element.stiffness(), gather(element, displacements));
  }

  private static double[] gather(Element element, double[] displacements) {
    int[] freedoms = Mesh.freedomsOf(element);
    double[] own = new double[freedoms.length];
    for (int i = 0; i < own.length; i++) {
      own[i] = displacements[freedoms[i]];
    }
    return own;
  }

  private static double[] ofNode(double[] values, int node) {
    return Arrays.copyOfRange(values, Mesh.freedom(node, 0), Mesh.freedom(node + 1, 0));
  }
}
