package org.example.struts;

import java.util.List;
import org.antochi.core.extension.Arguments;
import org.antochi.core.extension.Calculator;
import org.antochi.core.extension.Parameter;
import org.antochi.core.result.Figure;
import org.antochi.core.trace.Trace;
import org.antochi.model.quantity.Unit;

/** The Euler load without a model. */
public final class EulerCalculator implements Calculator {
  @Override
  public List<Parameter> parameters() {
    return List.of(
        Parameter.quantity("EI", "Bending stiffness", Unit.KNM2, 0.001, 1e9),
        Parameter.quantity("L", "Length between the pins", Unit.M, 0.01, 1000));
  }

  @Override
  public List<Figure> calculate(Arguments arguments, Trace trace) {
    double load = Euler.load(arguments.quantity("EI"), arguments.quantity("L"), trace);
    return List.of(new Figure("Ncr", "Euler load", load, Unit.KN));
  }
}
