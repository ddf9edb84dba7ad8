package org.example.struts;

import org.antochi.core.trace.Confirmation;
import org.antochi.core.trace.Provision;
import org.antochi.core.trace.Trace;
import org.antochi.model.quantity.Unit;

/** The one formula, which the check and the calculator share. */
final class Euler {
  /** A report names each provision that it uses, with how well it is known. */
  static final Provision RULE =
      new Provision("An office rule", "", "Euler load of a pinned strut", Confirmation.UNCONFIRMED);

  private Euler() {}

  /** Values are in kN and m. Each step returns the value to go on with. */
  static double load(double stiffness, double length, Trace trace) {
    trace.given("EI", "Bending stiffness", stiffness, Unit.KNM2);
    trace.given("L", "Length", length, Unit.M);
    return trace
        .under(RULE)
        .step(
            "Ncr",
            "Euler load",
            "π²·{EI}/{L}²",
            Math.PI * Math.PI * stiffness / (length * length),
            Unit.KN);
  }
}
