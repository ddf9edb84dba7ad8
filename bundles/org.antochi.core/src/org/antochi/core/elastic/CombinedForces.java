package org.antochi.core.elastic;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.antochi.core.frame.FrameMember;
import org.antochi.model.assessment.Situation;

/** What the combinations of actions give to checks. */
public interface CombinedForces {
  /** The situations in which strength is checked. */
  Set<Situation> AT_FAILURE = Set.of(Situation.ULTIMATE, Situation.ACCIDENTAL, Situation.SEISMIC);

  /**
   * Forces that act together.
   *
   * @param combination the sum of factored actions that gives them
   */
  record Concurrent(List<Double> forces, String combination) {
    public double[] values() {
      return forces.stream().mapToDouble(Double::doubleValue).toArray();
    }
  }

  /** The forces at one place. */
  interface Local {
    /** Those that make the sum of each times its weight as large as it can be. */
    Concurrent worst(Situation situation, double[] weights);

    /** Those of the permanent cases, unfactored. */
    double[] permanent();
  }

  /** Those for which the model has actions. */
  List<Situation> situations();

  /** The ultimate, accidental and seismic ones among them. */
  default List<Situation> ultimateSituations() {
    return situations().stream().filter(AT_FAILURE::contains).toList();
  }

  /**
   * The positions along a member at which alone its forces are known; empty if they are known
   * everywhere.
   */
  default Optional<List<Double>> stationsOf(FrameMember member) {
    return Optional.empty();
  }

  /** For any linear effects. */
  Local at(Function<Response, double[]> effects);

  /**
   * Why the forces may be too low, as clauses without a full stop. No check passes while there is a
   * reason.
   */
  List<String> doubts();
}
