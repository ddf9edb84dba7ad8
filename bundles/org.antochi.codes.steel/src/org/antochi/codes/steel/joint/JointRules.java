package org.antochi.codes.steel.joint;

import java.util.List;
import org.antochi.codes.steel.member.Demand;
import org.antochi.codes.steel.member.Ratios;
import org.antochi.core.result.Check;
import org.antochi.core.trace.Provision;
import org.antochi.core.trace.Trace;
import org.antochi.model.assessment.JointCheck;
import org.antochi.model.problem.BadInputException;
import org.antochi.model.quantity.Unit;
import org.antochi.model.structure.StructuralSteel;

/** One joint of one member. */
interface JointRules {
  /** Along the member. */
  double[] positions();

  List<Check> under(Demand demand);

  /** Those that do not depend on the forces. */
  default List<Check> detailing() {
    return List.of();
  }

  /** What all joints share. Its working gives fy, fu, γM0 and γM2. */
  record Parent(String subject, double fy, double fu, double gamma0, double gamma2, Trace working) {
    /**
     * For the steel of a joint's plates.
     *
     * @throws BadInputException if it has no fu
     */
    static Parent of(String subject, StructuralSteel steel, JointCheck settings) {
      if (steel.getFu() == null) {
        throw new BadInputException(steel, "a joint needs its tensile strength", "Give it fu.");
      }
      var trace = new Trace("Joint: " + subject);
      return new Parent(
          subject,
          trace.given("fy", "Yield strength", steel.getFy().value(), Unit.MPA),
          trace.given("fu", "Tensile strength", steel.getFu().value(), Unit.MPA),
          trace.given(
              "γM0", "Partial factor of sections", settings.getGammaM0().value(), Unit.NONE),
          trace.given("γM2", "Partial factor of joints", settings.getGammaM2().value(), Unit.NONE),
          trace);
    }

    Check check(
        String kind, String where, Provision provision, String formula, double ratio, Trace basis) {
      return Ratios.check("Joint", subject, kind, where, provision, formula, ratio, basis);
    }
  }
}
