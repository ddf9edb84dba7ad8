package org.antochi.engine.nonlinear;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.antochi.engine.element.Element;
import org.antochi.engine.linear.Coordinates;
import org.antochi.engine.linear.LooseRotations;
import org.antochi.engine.linear.Mesh;
import org.antochi.engine.linear.MeshLoads;
import org.antochi.engine.simd.Kernels;
import org.antochi.engine.sparse.EliminationPlan;
import org.antochi.engine.sparse.SymmetricMatrix;
import org.antochi.engine.sparse.Vectors;
import org.antochi.engine.sparse.Workers;

/**
 * Components on the nodes, supports and constraints of a mesh, in one state. Its loads are those
 * that are kept, plus a pattern times a load factor.
 */
public final class NonlinearSystem {
  /** The components that a thread takes at a time. */
  private static final int AT_ONCE = 6;

  /** A committed state, from which any analysis can go on. */
  public static final class State {
    private final List<double[]> arrays;

    private final boolean moving;

    private State(List<double[]> arrays, boolean moving) {
      this.arrays = arrays;
      this.moving = moving;
    }

    public boolean isMoving() {
      return moving;
    }
  }

  final Coordinates coordinates;
  final int equations;
  final double[] displacements;
  final double[] committed;

  /** Of a dynamic state; zero after a static one. */
  final double[] velocities;

  final double[] accelerations;

  /** The loads less the components' forces; on a support that is minus its reaction. */
  final double[] unbalanced;

  /**
   * What the components' own unknowns would add to that, and what a unit of the load factor would.
   */
  final double[] correction;

  final double[] slope;

  /** The motion of the supports for a unit of the load factor. */
  final double[] imposed;

  /** The initial stiffness's diagonal, which turns a force out of balance into an energy. */
  final double[] scale;

  final EliminationPlan plan;
  final Kernels kernels;
  double loadFactor;

  private final Attachment[] attachments;
  private final SymmetricMatrix looseSprings;
  private final double[] distortions;
  private final double[] held;
  private final double[] pattern;
  private final double[] largestEnergy = new double[1];
  private final List<double[]> history;
  private Workers workers = new Workers(1);
  private double committedFactor;
  private double innerError;
  private double energy;

  // The arguments of the loops below, which are fields so that no lambda is made for each
  // iteration.
  private double[] aimedChange = new double[0];
  private double aimedLoadChange;
  private boolean aiming;
  private double part;
  private double damping;
  private final IntConsumer moveOne = this::moveOne;
  private final IntConsumer stiffenOne = this::stiffenOne;
  private final IntConsumer measureOne = this::measureOne;
  private final IntConsumer commitOne = this::commitOne;

  /** The mesh's own elements are not used. */
  public NonlinearSystem(Mesh mesh, List<Component> components, Kernels kernels) {
    coordinates = new Coordinates(mesh);
    equations = coordinates.equations();
    distortions = new double[components.size()];
    attachments =
        components.stream()
            .map(component -> new Attachment(component, coordinates))
            .toArray(Attachment[]::new);
    looseSprings =
        new SymmetricMatrix(
            coordinates.pattern(Arrays.stream(attachments).map(Attachment::equations)));
    plan = EliminationPlan.of(looseSprings.pattern()).amalgamated();
    this.kernels = kernels;
    Arrays.stream(attachments).forEach(attachment -> attachment.findSlots(looseSprings));
    Supplier<double[]> vector = () -> new double[coordinates.count()];
    displacements = vector.get();
    committed = vector.get();
    velocities = vector.get();
    accelerations = vector.get();
    unbalanced = vector.get();
    correction = vector.get();
    slope = vector.get();
    imposed = vector.get();
    held = vector.get();
    pattern = vector.get();
    evaluate(1);
    SymmetricMatrix stiffest = tangent();
    SymmetricMatrix stable = stiffest.copy();
    LooseRotations.hold(coordinates, stable);
    looseSprings.addScaled(1, stable);
    looseSprings.addScaled(-1, stiffest);
    scale = IntStream.range(0, equations).mapToDouble(i -> stable.get(i, i)).toArray();
    evaluate(0);
    history =
        Stream.concat(
                Stream.of(committed, velocities, accelerations, held, largestEnergy),
                components.stream().flatMap(component -> component.history().stream()))
            .toList();
  }

  public double loadFactor() {
    return loadFactor;
  }

  /** Shares the work on the components from now on. */
  public void use(Workers threads) {
    workers = threads;
  }

  public double displacement(int node, int direction) {
    return coordinates.valueOf(Mesh.freedom(node, direction), displacements);
  }

  /** The sum of what the supports exert along X, Y or Z, without damping and inertia. */
  public double totalReaction(int direction) {
    double sum = 0;
    for (int support = equations; support < unbalanced.length; support++) {
      sum -=
          coordinates.freedomOf(support) % Element.FREEDOMS_PER_NODE == direction
              ? unbalanced[support]
              : 0;
    }
    return sum;
  }

  /** Keeps the loads that act, and takes a new pattern with a load factor of 0. */
  public void changeLoads(MeshLoads loads) {
    Vectors.addScaled(held, loadFactor, pattern);
    double[] nodal = loads.nodal();
    System.arraycopy(coordinates.imposing(loads.imposed()), 0, imposed, 0, imposed.length);
    for (Attachment attachment : attachments) {
      double[] own = attachment.component.changeLoads(loadFactor, loads);
      int[] freedoms = Mesh.freedomsOf(attachment.component.nodes());
      IntStream.range(0, own.length).forEach(i -> nodal[freedoms[i]] += own[i]);
      attachment.setImposed(imposed);
    }
    System.arraycopy(coordinates.reduce(nodal), 0, pattern, 0, pattern.length);
    loadFactor = 0;
    committedFactor = 0;
    evaluate(0);
  }

  /** The committed state. Its pattern is no part of it, so change the loads first. */
  public State save() {
    return new State(
        history.stream().map(double[]::clone).toList(),
        Vectors.largestMagnitude(velocities) + Vectors.largestMagnitude(accelerations) > 0);
  }

  /** Change the loads next. */
  public void restore(State state) {
    for (int i = 0; i < history.size(); i++) {
      System.arraycopy(state.arrays.get(i), 0, history.get(i), 0, history.get(i).length);
    }
    committedFactor = 0;
    revert(0);
  }

  /** That of the state last evaluated. */
  public SymmetricMatrix tangent() {
    SymmetricMatrix matrix = looseSprings.copy();
    assemble(matrix);
    return matrix;
  }

  /** The largest of any component. */
  double distortion() {
    workers.forEach(attachments.length, 4 * AT_ONCE, measureOne);
    return Vectors.largestMagnitude(distortions);
  }

  /** The component that is itself distorted most. */
  public Component mostDistorted() {
    return Arrays.stream(attachments)
        .map(attachment -> attachment.component)
        .max(Comparator.comparingDouble(Component::ownDistortion))
        .orElseThrow();
  }

  /** The component with the most error in and around it. */
  Component mostAtFault(double[] errors) {
    return Arrays.stream(attachments)
        .max(Comparator.comparingDouble(attachment -> attachment.blame(errors)))
        .orElseThrow()
        .component;
  }

  void assemble(SymmetricMatrix matrix) {
    workers.forEach(attachments.length, 4 * AT_ONCE, stiffenOne);
    matrix.setTo(looseSprings);
    for (Attachment attachment : attachments) {
      attachment.addTo(matrix);
    }
  }

  /**
   * Takes a whole step of the iteration, and evaluates the new state. The change includes the
   * supports.
   */
  void step(double[] change, double loadChange, double newDamping) {
    aimedChange = change;
    aimedLoadChange = loadChange;
    move(true, 1, newDamping);
  }

  /** Takes back a part of the last step. */
  void retreat(double share) {
    move(false, -share, damping);
  }

  void evaluate(double newDamping) {
    move(false, 0, newDamping);
  }

  void commit() {
    workers.forEach(attachments.length, 2 * AT_ONCE, commitOne);
    System.arraycopy(displacements, 0, committed, 0, committed.length);
    committedFactor = loadFactor;
    largestEnergy[0] = energy();
  }

  void revert(double newDamping) {
    for (Attachment attachment : attachments) {
      attachment.component.revert();
    }
    System.arraycopy(committed, 0, displacements, 0, committed.length);
    loadFactor = committedFactor;
    evaluate(newDamping);
  }

  /** The error of the components' own unknowns. */
  double innerError() {
    return innerError;
  }

  /** Twice the largest elastic energy so far, against which errors are judged. */
  double energy() {
    return Math.max(energy, largestEnergy[0]);
  }

  private void move(boolean newAim, double share, double newDamping) {
    aiming = newAim;
    part = share;
    damping = newDamping;
    if (share != 0) {
      Vectors.addScaled(displacements, share, aimedChange);
      loadFactor += share * aimedLoadChange;
    }
    workers.forEach(attachments.length, AT_ONCE, moveOne);
    for (int i = 0; i < unbalanced.length; i++) {
      unbalanced[i] = held[i] + loadFactor * pattern[i];
      correction[i] = 0;
      slope[i] = pattern[i];
    }
    innerError = 0;
    energy = 0;
    for (Attachment attachment : attachments) {
      attachment.subtractFrom(unbalanced, correction, slope);
      innerError += attachment.error();
      energy += attachment.energy();
    }
  }

  private void moveOne(int index) {
    Attachment attachment = attachments[index];
    if (aiming) {
      attachment.aim(aimedChange, aimedLoadChange);
    }
    if (part != 0) {
      attachment.follow(part);
    }
    attachment.evaluate(loadFactor, damping);
  }

  private void stiffenOne(int index) {
    attachments[index].formStiffness();
  }

  private void measureOne(int index) {
    distortions[index] = attachments[index].component.distortion();
  }

  private void commitOne(int index) {
    attachments[index].component.commit();
  }
}
