package org.antochi.core.extension;

import java.util.List;
import org.antochi.core.result.Figure;
import org.antochi.core.trace.Trace;

/** A contribution to {@code org.antochi.core.calculators}: a calculation that needs no model. */
public interface Calculator {
  List<Parameter> parameters();

  /**
   * Computes the results, and records the working.
   *
   * @throws org.antochi.model.problem.NotationException if the arguments do not fit together
   * @throws org.antochi.core.trace.OutOfRangeException if the formulas do not apply to them
   */
  List<Figure> calculate(Arguments arguments, Trace trace);
}
