package org.antochi.codes.steel.member;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.antochi.core.result.Check;
import org.antochi.core.trace.Provision;
import org.antochi.core.trace.Trace;
import org.antochi.model.quantity.Unit;

/** Ends a working with its ratio. */
public final class Ratios {
  private Ratios() {}

  public static double of(String formula, double value, Trace trace) {
    return trace.step("λ", "Demand over capacity", formula, value, Unit.NONE);
  }

  /** A check of one step, in a working of its own that rests on another. */
  public static Check check(
      String title,
      String subject,
      String kind,
      String where,
      Provision provision,
      String formula,
      double ratio,
      Trace basis) {
    Trace trace = new Trace(title + ": " + subject + ", " + kind).restsOn(basis);
    return Check.of(
        subject,
        kind,
        where,
        trace.under(provision).step("λ", "Demand over capacity", formula, ratio, Unit.NONE),
        trace);
  }

  /** The worst check of each kind, in the order in which the kinds first come. */
  public static List<Check> worstOfEach(Stream<Check> checks) {
    Map<String, Check> worst = new LinkedHashMap<>();
    checks.forEach(
        check -> worst.merge(check.kind(), check, BinaryOperator.minBy(Check.WORST_FIRST)));
    return List.copyOf(worst.values());
  }
}
