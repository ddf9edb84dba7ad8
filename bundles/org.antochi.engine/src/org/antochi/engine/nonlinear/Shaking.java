package org.antochi.engine.nonlinear;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.antochi.engine.element.Element;
import org.antochi.engine.sparse.LdlFactor;
import org.antochi.engine.sparse.SymmetricMatrix;
import org.antochi.engine.sparse.Vectors;

/**
 * Steps through time under a uniform ground motion, by the method of Hilber, Hughes and Taylor
 * (1977). With α = 0 that is Newmark's average acceleration. Displacements are relative to the
 * ground.
 */
public final class Shaking extends Control {
  /** C = onMass·M + onStiffness·K, with a fixed K. */
  public record Rayleigh(double onMass, double onStiffness, SymmetricMatrix stiffness) {}

  /** The parameters of the method. α lies between −1/3 and 0. */
  public record Method(double alpha, double beta, double gamma) {
    public static Method hht(double alpha) {
      return new Method(alpha, (1 - alpha) * (1 - alpha) / 4, 0.5 - alpha);
    }
  }

  /**
   * Since the start, relative to the ground.
   *
   * @param input with any kinetic energy at the start
   * @param absorbed by the members and links, less the work of the loads that are kept
   */
  public record Energies(double input, double kinetic, double damped, double absorbed) {}

  private final Method method;
  private final List<DoubleUnaryOperator> ground;
  private final SymmetricMatrix.Entries mass;
  private final SymmetricMatrix.Entries viscosity;

  /** For each direction, the forces of a unit acceleration of the ground. */
  private final double[][] inertia = new double[3][];

  private final double[] velocities;
  private final double[] accelerations;

  /**
   * The forces of the ground, of damping and of the structure: in the trial state, and in the
   * committed one.
   */
  private final double[][] forces;

  private final double[][] before;

  /** The work of each of them. */
  private final double[] work = new double[3];

  private double step;

  /**
   * Starts at time 0, with the motion that the system has.
   *
   * @param masses for every freedom of the mesh
   * @param ground its acceleration along X, Y and Z, as functions of time
   */
  public Shaking(
      NonlinearSystem system,
      double[] masses,
      Rayleigh damping,
      Method method,
      List<DoubleUnaryOperator> ground) {
    super(system);
    this.method = method;
    this.ground = ground;
    int count = system.coordinates.count();
    var matrix = new SymmetricMatrix(damping.stiffness().pattern());
    IntStream.range(0, masses.length)
        .forEach(freedom -> system.coordinates.scatter(freedom, freedom, masses[freedom], matrix));
    mass = matrix.entries();
    var viscous = new SymmetricMatrix(matrix.pattern());
    viscous.addScaled(damping.onMass(), matrix);
    viscous.addScaled(damping.onStiffness(), damping.stiffness());
    viscosity = viscous.entries();
    Arrays.setAll(
        inertia,
        direction ->
            system.coordinates.reduce(
                IntStream.range(0, masses.length)
                    .mapToDouble(
                        freedom ->
                            freedom % Element.FREEDOMS_PER_NODE == direction ? -masses[freedom] : 0)
                    .toArray()));
    velocities = system.velocities.clone();
    accelerations = new double[count];
    forces = new double[3][count];
    before = new double[3][count];
    setGround(0);
    viscosity.times(-1, velocities, forces[1]);
    System.arraycopy(system.unbalanced, 0, forces[2], 0, count);
    keepForces();
    startInBalance(matrix);
    work[0] = kineticEnergy();
  }

  public Energies energies() {
    return new Energies(work[0], kineticEnergy(), -work[1], -work[2]);
  }

  @Override
  boolean aim(double from, double to) {
    boolean changed = Math.abs(to - from - step) > 1e-9 * step;
    step = to - from;
    setGround(to);
    return changed;
  }

  @Override
  void addForces(double[] unbalanced) {
    for (int i = 0; i < system.equations; i++) {
      double change = system.displacements[i] - system.committed[i];
      accelerations[i] =
          (change / step - system.velocities[i]) / (method.beta * step)
              - (0.5 / method.beta - 1) * system.accelerations[i];
      velocities[i] =
          system.velocities[i]
              + step
                  * ((1 - method.gamma) * system.accelerations[i]
                      + method.gamma * accelerations[i]);
    }
    System.arraycopy(unbalanced, 0, forces[2], 0, unbalanced.length);
    Arrays.fill(forces[1], 0);
    viscosity.times(-1, velocities, forces[1]);
    for (int i = 0; i < system.equations; i++) {
      unbalanced[i] +=
          forces[0][i]
              + forces[1][i]
              - method.alpha / (1 + method.alpha) * (before[0][i] + before[1][i] + before[2][i]);
    }
    mass.times(-1 / (1 + method.alpha), accelerations, unbalanced);
  }

  @Override
  void addStiffness(SymmetricMatrix matrix) {
    mass.addTo(matrix, 1 / (method.beta * step * step * (1 + method.alpha)));
    viscosity.addTo(matrix, method.gamma / (method.beta * step));
  }

  @Override
  double solve(LdlFactor factor, double[] unbalanced) {
    factor.solveInPlace(unbalanced);
    return 0;
  }

  @Override
  void commit() {
    for (int kind = 0; kind < 3; kind++) {
      for (int i = 0; i < system.equations; i++) {
        work[kind] +=
            (forces[kind][i] + before[kind][i])
                / 2
                * (system.displacements[i] - system.committed[i]);
      }
    }
    keepForces();
    System.arraycopy(velocities, 0, system.velocities, 0, velocities.length);
    System.arraycopy(accelerations, 0, system.accelerations, 0, accelerations.length);
  }

  /**
   * A freedom without mass gets a token one, which is harmless, since no force is out of balance
   * there.
   */
  private void startInBalance(SymmetricMatrix masses) {
    double largest =
        IntStream.range(0, system.equations).mapToDouble(i -> masses.get(i, i)).max().orElse(0);
    IntStream.range(0, system.equations)
        .forEach(i -> masses.add(i, i, masses.get(i, i) > 0 ? 1e-10 * masses.get(i, i) : largest));
    Arrays.setAll(
        system.accelerations,
        i -> i < system.equations ? before[0][i] + before[1][i] + before[2][i] : 0);
    new LdlFactor(system.plan, masses).solveInPlace(system.accelerations);
  }

  private void setGround(double time) {
    Arrays.fill(forces[0], 0);
    for (int direction = 0; direction < 3; direction++) {
      Vectors.addScaled(forces[0], ground.get(direction).applyAsDouble(time), inertia[direction]);
    }
  }

  private void keepForces() {
    for (int kind = 0; kind < 3; kind++) {
      System.arraycopy(forces[kind], 0, before[kind], 0, before[kind].length);
    }
  }

  private double kineticEnergy() {
    return mass.quadratic(system.velocities) / 2;
  }
}
