package org.antochi.engine.linear;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.antochi.engine.element.Element;
import org.antochi.engine.sparse.EliminationPlan;
import org.antochi.engine.sparse.LdlFactor;
import org.antochi.engine.sparse.SolverException;
import org.antochi.engine.sparse.SparsityPattern;
import org.antochi.engine.sparse.SymmetricMatrix;
import org.antochi.engine.sparse.Vectors;

/** A mesh, assembled and factorised once for all its load cases. Safe to share between threads. */
public final class LinearSystem {
  /** Out-of-balance force, as a fraction of the total load, at which refinement stops. */
  private static final double BALANCED = 1e-12;

  /** The same, above which a solution is refused. */
  private static final double UNBALANCED = 1e-6;

  /** The same, above which a moment on a loose rotation is more than rounding error. */
  private static final double NEGLIGIBLE = 1e-10;

  private static final int MOST_SOLUTIONS = 3;

  private final int threads;
  private final Mesh mesh;
  private final Coordinates coordinates;
  private final SparsityPattern pattern;
  private final SymmetricMatrix stiffness;
  private final LooseRotations looseRotations;
  private final EliminationPlan plan;
  private final LdlFactor factor;

  /**
   * Assembles and factorises.
   *
   * @throws RestraintException if the mesh is a mechanism, or ties supports together
   */
  public LinearSystem(Mesh mesh) {
    this(mesh, 1);
  }

  /** With threads for its factorisations. */
  public LinearSystem(Mesh mesh, int threads) {
    this.threads = threads;
    this.mesh = mesh;
    coordinates = new Coordinates(mesh);
    pattern =
        coordinates.pattern(
            mesh.elements().stream()
                .map(element -> coordinates.equationsOf(Mesh.freedomsOf(element))));
    stiffness = assemble(mesh.elements());
    looseRotations = LooseRotations.hold(coordinates, stiffness);
    plan = EliminationPlan.of(stiffness.pattern()).amalgamated();
    factor = new LdlFactor(plan, stiffness, threads);
    MechanismSearch.requireStable(coordinates, stiffness, factor);
  }

  public int equations() {
    return coordinates.equations();
  }

  /** Of elements on nodes that its own elements join. */
  SymmetricMatrix assemble(List<Element> elements) {
    var matrix = new SymmetricMatrix(pattern);
    for (Element element : elements) {
      int[] freedoms = Mesh.freedomsOf(element);
      for (int i = 0; i < freedoms.length; i++) {
        for (int j = 0; j < freedoms.length; j++) {
          coordinates.scatter(freedoms[i], freedoms[j], element.stiffness().get(i, j), matrix);
        }
      }
    }
    return matrix;
  }

  /** Solves one case, and checks its equilibrium with the elements' own forces. */
  public Solution solve(MeshLoads loads) {
    double[] applied = loads.equivalent();
    double[] unknowns = coordinates.imposing(loads.imposed);
    double[] residual = residual(applied, unknowns);
    double scale =
        Math.max(
            Arrays.stream(residual).map(Math::abs).sum(),
            Arrays.stream(applied).map(Math::abs).sum());
    looseRotations.requireUnloaded(residual, NEGLIGIBLE * scale);
    double imbalance = 0;
    for (int round = 0; round < MOST_SOLUTIONS && scale != 0; round++) {
      Vectors.addScaled(unknowns, 1, factor.solve(residual));
      residual = residual(applied, unknowns);
      imbalance = Vectors.largestMagnitude(Arrays.copyOf(residual, equations())) / scale;
      if (imbalance <= BALANCED) {
        break;
      }
    }
    if (!(imbalance <= UNBALANCED)) {
      throw new SolverException(
          String.format(
              Locale.ROOT,
              "the solution is out of balance by %.1e of the total load, as happens when stiffnesses"
                  + " differ too much; use rigid links in place of very stiff members",
              imbalance));
    }
    double[] reactions = new double[mesh.freedomCount()];
    for (int support = equations(); support < coordinates.count(); support++) {
      reactions[coordinates.freedomOf(support)] = -residual[support];
    }
    return new Solution(loads, coordinates.expand(unknowns), reactions, imbalance);
  }

  private double[] residual(double[] applied, double[] unknowns) {
    double[] remaining = applied.clone();
    if (Vectors.largestMagnitude(unknowns) != 0) {
      double[] displacements = coordinates.expand(unknowns);
      for (Element element : mesh.elements()) {
        subtract(remaining, element, Solution.elasticForces(element, displacements));
      }
    }
    return coordinates.reduce(remaining);
  }

  static void subtract(double[] total, Element element, double[] forces) {
    int[] freedoms = Mesh.freedomsOf(element);
    for (int i = 0; i < freedoms.length; i++) {
      total[freedoms[i]] -= forces[i];
    }
  }

  Mesh mesh() {
    return mesh;
  }

  boolean canMove(int freedom) {
    return coordinates.canMove(freedom);
  }

  /** Displacements under nodal forces, without the check of equilibrium. */
  double[] deflect(double[] forces) {
    double[] reduced = coordinates.reduce(forces);
    looseRotations.requireUnloaded(reduced, NEGLIGIBLE * Vectors.largestMagnitude(forces));
    return coordinates.expand(factor.solve(reduced));
  }

  SymmetricMatrix.Entries stiffness() {
    return stiffness.entries();
  }

  Solution shapeOf(double[] unknowns) {
    return new Solution(
        new MeshLoads(mesh),
        coordinates.expand(Arrays.copyOf(unknowns, coordinates.count())),
        new double[mesh.freedomCount()],
        0);
  }

  /** That of its stiffness plus a multiple of another matrix. */
  LdlFactor factorWith(double multiple, SymmetricMatrix other) {
    return new LdlFactor(plan, plus(multiple, other), threads);
  }

  int negativePivotsWith(double multiple, SymmetricMatrix other) {
    return LdlFactor.negativePivotsOf(plan, plus(multiple, other), threads);
  }

  private SymmetricMatrix plus(double multiple, SymmetricMatrix other) {
    SymmetricMatrix sum = stiffness.copy();
    sum.addScaled(multiple, other);
    return sum;
  }

  /** The Sturm count: how many modes have ω² below the shift. */
  int modesBelow(double shift, double[] masses) {
    SymmetricMatrix shifted = stiffness.copy();
    for (int freedom = 0; freedom < masses.length; freedom++) {
      coordinates.scatter(freedom, freedom, -shift * masses[freedom], shifted);
    }
    return LdlFactor.negativePivotsOf(plan, shifted, threads);
  }
}
