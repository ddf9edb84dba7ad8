package org.antochi.codes.steel;

import java.util.List;
import org.antochi.codes.steel.member.Classification;
import org.antochi.codes.steel.member.ProfileInputs;
import org.antochi.codes.steel.member.SectionChecks;
import org.antochi.codes.steel.member.SteelShape;
import org.antochi.core.extension.Arguments;
import org.antochi.core.extension.Calculator;
import org.antochi.core.extension.Parameter;
import org.antochi.core.result.Figure;
import org.antochi.core.trace.OutOfRangeException;
import org.antochi.core.trace.Trace;
import org.antochi.model.quantity.Unit;
import org.antochi.model.structure.Axis;

/** The critical forces of an arch, in its plane and out of it. */
public final class ArchCalculator implements Calculator {
  @Override
  public List<Parameter> parameters() {
    return ProfileInputs.and(
        Parameter.quantity("span", "Span", Unit.M, 1, 1000),
        Parameter.quantity("s", "Half the arch's length", Unit.M, 0.5, 1000),
        Parameter.quantity("beta", "Factor on that, in its plane", Unit.NONE, 0.1, 3),
        Parameter.quantity("beta1", "Factor for the rise, out of its plane", Unit.NONE, 0.1, 3),
        Parameter.quantity("beta2", "Factor for the hangers", Unit.NONE, 0.1, 3),
        Parameter.quantity("gammaM1", "Partial factor of members", Unit.NONE, 1, 2)
            .withDefault("1.1"));
  }

  @Override
  public List<Figure> calculate(Arguments given, Trace trace) {
    SteelShape shape = ProfileInputs.shapeOf(given, trace);
    if (Classification.inCompression(shape, trace) == 4) {
      throw new OutOfRangeException(SectionChecks.SLENDER);
    }
    var arch = new AnnexD(shape, given.quantity("gammaM1"), trace);
    double inPlane = arch.inPlane(given.quantity("beta"), given.quantity("s"));
    double resisted = arch.resistance(inPlane, Axis.Y);
    double outOfPlane =
        arch.outOfPlane(
            trace.given("β1", "Factor for the rise", given.quantity("beta1"), Unit.NONE)
                * trace.given("β2", "Factor for the hangers", given.quantity("beta2"), Unit.NONE),
            given.quantity("span"));
    return List.of(
        new Figure("NcrIn", "Critical force in its plane", inPlane, Unit.KN),
        new Figure("NbIn", "Resistance in its plane", resisted, Unit.KN),
        new Figure("NcrOut", "Critical force out of it", outOfPlane, Unit.KN),
        new Figure("NbOut", "Resistance out of it", arch.resistance(outOfPlane, Axis.Z), Unit.KN),
        new Figure(
            "snap",
            "Measure against snapping through",
            arch.againstSnapping(given.quantity("span")),
            Unit.NONE));
  }
}
