package org.antochi.codes.steel.member;

import java.util.stream.IntStream;
import org.antochi.core.trace.Trace;
import org.antochi.model.quantity.Unit;
import org.antochi.model.steel.BoxProfile;
import org.antochi.model.steel.IProfile;
import org.antochi.model.steel.Profile;
import org.antochi.model.structure.Axis;

/** The class of a section under some forces. */
public final class Classification {
  /** A stress below this part of fy counts as none. */
  private static final double NEGLIGIBLE = 1e-6;

  private Classification() {}

  /**
   * For the resistance of a section alone, a rolled web of class 4 is of class 3 while its stress
   * is low.
   */
  static int atItsStress(SteelShape shape, Demand demand, Trace trace) {
    int found = of(shape, demand, trace);
    if (found < 4
        || !(shape.profile() instanceof IProfile beam)
        || beam.isWelded()
        || outstandOf(beam) > 14 * shape.slendernessFactor()) {
      return found;
    }
    Trace.Clause clause = trace.under(SteelSources.LOW_STRESS);
    double stress =
        clause.value(
            "σcom",
            "Largest compression in the web",
            demand.compression() / beam.area()
                + Math.abs(demand.my()) / beam.elasticModulus(Axis.Y),
            Unit.MPA);
    double limit =
        clause.step(
            "limit,σ",
            "Web: the limit of class 3 at that stress",
            "42·{ε}·√({fy}/({γM0}·{σcom}))",
            42 * shape.slendernessFactor() * Math.sqrt(shape.fy() / (shape.gamma() * stress)),
            Unit.NONE);
    return (beam.webDepth() - 2 * beam.root()) / beam.web() <= limit ? 3 : 4;
  }

  /** Under compression alone. */
  public static int inCompression(SteelShape shape, Trace trace) {
    return of(shape, new Demand(0, -1, 0, 0, 0, 0, 0, ""), trace);
  }

  private static double outstandOf(IProfile beam) {
    return (beam.width() - beam.web() - 2 * beam.root()) / 2 / beam.flange();
  }

  public static int of(SteelShape shape, Demand demand, Trace trace) {
    Profile profile = shape.profile();
    double axial = -demand.n() / profile.area();
    double aboutY = Math.abs(demand.my()) / profile.elasticModulus(Axis.Y);
    double aboutZ = Math.abs(demand.mz()) / profile.elasticModulus(Axis.Z);
    Trace.Clause clause = trace.under(SteelSources.CLASSES);
    if (axial + aboutY + aboutZ <= NEGLIGIBLE * shape.fy()) {
      return (int) clause.value("class", "Class: nothing is compressed", 1, Unit.NONE);
    }
    double epsilon =
        clause.step(
            "ε", "Factor for the grade", "√(235/{fy})", shape.slendernessFactor(), Unit.NONE);
    int found;
    if (profile instanceof IProfile beam) {
      found =
          Math.max(
              classOf("Flange", outstandOf(beam), clause, 9 * epsilon, 10 * epsilon, 14 * epsilon),
              ofInnerPart(
                  "Web",
                  shape,
                  beam.webDepth() - 2 * beam.root(),
                  beam.web(),
                  1,
                  demand,
                  axial,
                  aboutY,
                  clause));
    } else if (profile instanceof BoxProfile box) {
      found =
          Math.max(
              ofInnerPart(
                  "Web",
                  shape,
                  box.depth() - 3 * box.thickness(),
                  box.thickness(),
                  aboutZ > 0.1 * aboutY ? 0 : 2,
                  demand,
                  axial + aboutZ,
                  aboutY,
                  clause),
              ofInnerPart(
                  "Flange",
                  shape,
                  box.width() - 3 * box.thickness(),
                  box.thickness(),
                  aboutY > 0.1 * aboutZ ? 0 : 2,
                  demand,
                  axial + aboutY,
                  aboutZ,
                  clause));
    } else {
      found =
          classOf(
              "Tube",
              profile.depth() / profile.thickness(),
              clause,
              50 * epsilon * epsilon,
              70 * epsilon * epsilon,
              90 * epsilon * epsilon);
    }
    return (int) clause.value("class", "Class of the section", found, Unit.NONE);
  }

  /**
   * A wall that is held on both sides. Its compressed part is that of the plastic state which the
   * forces would reach if they grew together.
   *
   * @param walls that share the axial force; 0 if bending about the other axis compresses it too
   */
  private static int ofInnerPart(
      String part,
      SteelShape shape,
      double width,
      double thickness,
      int walls,
      Demand demand,
      double mean,
      double bending,
      Trace.Clause clause) {
    double epsilon = shape.slendernessFactor();
    double used =
        Math.abs(demand.n()) / shape.axial()
            + Math.abs(demand.my()) / shape.moment(Axis.Y, true)
            + Math.abs(demand.mz()) / shape.moment(Axis.Z, true);
    double force = demand.compression() / Math.min(1, used);
    double alpha =
        walls == 0 ? 1 : Math.min(1, (1 + force / (walls * width * thickness * shape.fy())) / 2);
    double psi = mean <= 0 ? -1 : (mean - bending) / (mean + bending);
    return classOf(
        part,
        width / thickness,
        clause,
        396 * epsilon / (13 * alpha - 1),
        456 * epsilon / (13 * alpha - 1),
        42 * epsilon / (0.67 + 0.33 * psi));
  }

  private static int classOf(
      String part, double slenderness, Trace.Clause clause, double... limits) {
    int found =
        1
            + IntStream.range(0, limits.length)
                .filter(i -> slenderness <= limits[i])
                .findFirst()
                .orElse(limits.length);
    clause.value("c/t", part + ": width over thickness", slenderness, Unit.NONE);
    clause.value(
        "limit",
        part + ": the limit of class " + Math.min(3, found),
        limits[Math.min(3, found) - 1],
        Unit.NONE);
    return found;
  }
}
