package org.antochi.engine.linear;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.antochi.engine.element.Element;
import org.antochi.engine.element.RigidArm;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.ejml.data.DMatrixRMaj;

/** Nodes, elements, supports and exact constraints, collected before a solution. */
public final class Mesh {
  /**
   * Σ factor·displacement = 0. Where it can, the solver eliminates the freedom {@code follower}.
   */
  record Constraint(int follower, Map<Integer, Double> factors) {}

  private final List<Vector3D> positions = new ArrayList<>();
  private final List<Element> elements = new ArrayList<>();
  private final List<Constraint> constraints = new ArrayList<>();
  private final BitSet supported = new BitSet();

  public static int freedom(int node, int direction) {
    return Element.FREEDOMS_PER_NODE * node + direction;
  }

  /** Returns the new node's number. */
  public int addNode(Vector3D position) {
    positions.add(position);
    return positions.size() - 1;
  }

  public void add(Element element) {
    elements.add(element);
  }

  public void support(int node, int direction) {
    supported.set(freedom(node, direction));
  }

  /** The follower moves as one rigid body with the leader. */
  public void linkRigidly(int leader, int follower) {
    tie(leader, follower, 0, 1, 2, 3, 4, 5);
  }

  /** The follower moves with the leader in UX, UY and RZ, as in a rigid horizontal floor. */
  public void linkInPlan(int leader, int follower) {
    tie(leader, follower, 0, 1, 5);
  }

  /** The follower moves by as much as the leader, in one direction. */
  public void equate(int leader, int follower, int direction) {
    tie(leader, follower, direction);
  }

  private void tie(int leader, int follower, int... directions) {
    DMatrixRMaj arm = RigidArm.global(positions.get(follower).subtract(positions.get(leader)));
    for (int direction : directions) {
      Map<Integer, Double> factors = new TreeMap<>(Map.of(freedom(follower, direction), -1.0));
      for (int leading : directions) {
        if (arm.get(direction, leading) != 0) {
          factors.merge(freedom(leader, leading), arm.get(direction, leading), Double::sum);
        }
      }
      constraints.add(new Constraint(freedom(follower, direction), factors));
    }
  }

  /** The same nodes, supports and constraints with other elements. */
  public Mesh with(List<Element> others) {
    var copy = new Mesh();
    copy.positions.addAll(positions);
    copy.constraints.addAll(constraints);
    copy.supported.or(supported);
    copy.elements.addAll(others);
    return copy;
  }

  /** The same with more elements. */
  public Mesh plus(List<Element> more) {
    return with(Stream.concat(elements.stream(), more.stream()).toList());
  }

  public int freedomCount() {
    return Element.FREEDOMS_PER_NODE * positions.size();
  }

  Vector3D position(int node) {
    return positions.get(node);
  }

  List<Element> elements() {
    return elements;
  }

  List<Constraint> constraints() {
    return constraints;
  }

  boolean isSupported(int freedom) {
    return supported.get(freedom);
  }

  static int[] freedomsOf(Element element) {
    return freedomsOf(element.nodes());
  }

  public static int[] freedomsOf(int[] nodes) {
    int[] freedoms = new int[Element.FREEDOMS_PER_NODE * nodes.length];
    for (int i = 0; i < freedoms.length; i++) {
      freedoms[i] = freedom(nodes[i / Element.FREEDOMS_PER_NODE], i % Element.FREEDOMS_PER_NODE);
    }
    return freedoms;
  }
}
