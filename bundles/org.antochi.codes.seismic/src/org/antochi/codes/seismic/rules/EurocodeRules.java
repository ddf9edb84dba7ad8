package org.antochi.codes.seismic.rules;

import java.util.Map;
import java.util.OptionalDouble;
import org.antochi.codes.concrete.ReinforcedMaterials;
import org.antochi.codes.seismic.kanepe.Kanepe;
import org.antochi.codes.seismic.kanepe.PerformanceLevel;
import org.antochi.codes.seismic.kanepe.Strengths;
import org.antochi.core.trace.Provision;
import org.antochi.core.trace.Trace;
import org.antochi.model.assessment.AssessmentCode;
import org.antochi.model.assessment.Knowledge;
import org.antochi.model.assessment.Objective;
import org.antochi.model.assessment.RotationModel;
import org.antochi.model.quantity.Unit;

/** EN 1998-3:2005, with its recommended values. */
record EurocodeRules(Knowledge knowledge) implements Rules {
  private static final Map<Provision, Provision> EQUIVALENTS =
      Map.ofEntries(
          Map.entry(Kanepe.YIELD_ROTATION, En1998Part3.YIELD_ROTATION),
          Map.entry(Kanepe.STIFFNESS, En1998Part3.YIELD_ROTATION),
          Map.entry(Kanepe.WALL_ROTATIONS, En1998Part3.WALL_ROTATIONS),
          Map.entry(Kanepe.ULTIMATE_ROTATION, En1998Part3.ULTIMATE_ROTATION),
          Map.entry(Kanepe.FAILURE_MODE, En1998Part3.LIMIT_STATES),
          Map.entry(Kanepe.PLASTIC_ROTATION, En1998Part3.PLASTIC_ROTATION),
          Map.entry(Kanepe.OLD_DETAILING, En1998Part3.OLD_DETAILING),
          Map.entry(Kanepe.CYCLIC_SHEAR, En1998Part3.CYCLIC_SHEAR),
          Map.entry(Kanepe.WEB_CRUSHING, En1998Part3.WEB_CRUSHING),
          Map.entry(Kanepe.CAPACITY_DESIGN, En1998Part3.CAPACITY_DESIGN),
          Map.entry(Kanepe.OTHER_CAPACITY_DESIGN, En1998Part3.CAPACITY_DESIGN),
          Map.entry(Kanepe.LOCAL_DUCTILITY, En1998Part3.LINEAR_CHECK),
          Map.entry(Kanepe.METHOD_CONDITIONS, En1998Part3.LINEAR_CONDITIONS),
          Map.entry(Kanepe.SECONDARY, En1998Part3.SECONDARY),
          Map.entry(Kanepe.LAPS, En1998Part3.LAPS),
          Map.entry(Kanepe.JOINTS, En1998Part3.JOINTS));

  @Override
  public AssessmentCode code() {
    return AssessmentCode.EN1998;
  }

  @Override
  public String nameOf(PerformanceLevel level) {
    return switch (level) {
      case A -> "DL";
      case B -> "SD";
      case C -> "NC";
    };
  }

  @Override
  public String titleOf(PerformanceLevel level, Objective objective) {
    return (level == PerformanceLevel.of(objective) ? "EN 1998-3 limit state " : "Limit state ")
        + nameOf(level)
        + " ("
        + level.description()
        + ")";
  }

  @Override
  public Provision cite(Provision ofKanepe) {
    return EQUIVALENTS.getOrDefault(ofKanepe, ofKanepe);
  }

  @Override
  public double permanentFactor() {
    return 1;
  }

  @Override
  public double modelFactor(boolean conditionsMet, Trace trace) {
    trace.given("γg", "Factor on permanent loads: none", 1, Unit.NONE);
    return trace.given("γSd", "Model factor: none", 1, Unit.NONE);
  }

  @Override
  public double earthquakeFactor(Objective objective, PerformanceLevel level, Trace trace) {
    Trace.Clause clause = trace.under(En1998Part3.EARTHQUAKES);
    double years =
        clause.value(
            "TR",
            "Return period for " + nameOf(level) + ", in years",
            switch (level) {
              case A -> 225;
              case B -> 475;
              case C -> 2475;
            },
            Unit.NONE);
    return clause.step(
        "kE", "Factor on the spectrum", "({TR}/475)^(1/3)", Math.cbrt(years / 475), Unit.NONE);
  }

  @Override
  public Strengths forDeformations(Strengths mean, Trace trace) {
    return mean.over(
        "CF", "Confidence factor for " + knowledge, confidence(), En1998Part3.KNOWLEDGE, trace);
  }

  @Override
  public boolean reducesRotationStrengths() {
    return true;
  }

  @Override
  public Strengths forForces(
      Strengths mean,
      ReinforcedMaterials materials,
      boolean added,
      boolean secondary,
      Trace trace) {
    double onConcrete = secondary ? 1 : 1.5;
    double onSteel = secondary ? 1 : 1.15;
    if (added) {
      return mean.low(materials, onConcrete, onSteel, En1998Part3.KNOWLEDGE, trace);
    }
    Strengths known = forDeformations(mean, trace);
    Trace.Clause clause = trace.under(En1998Part3.KNOWLEDGE);
    trace.given("fck", "Concrete: mean less one deviation", materials.fck(), Unit.MPA);
    double gammaC = clause.value("γc", "Material factor for concrete", onConcrete, Unit.NONE);
    double gammaS = clause.value("γs", "Material factor for steel", onSteel, Unit.NONE);
    return new Strengths(
        clause.step("fc", "Strength of the concrete", "{fc}/{γc}", known.fc() / gammaC, Unit.MPA),
        clause.step("fy", "Yield strength of the bars", "{fy}/{γs}", known.fy() / gammaS, Unit.MPA),
        clause.step(
            "fyw", "Yield strength of the ties", "{fyw}/{γs}", known.fyw() / gammaS, Unit.MPA),
        mean.concreteModulus(),
        mean.steelModulus(),
        trace,
        OptionalDouble.of(materials.fck()));
  }

  @Override
  public double overstrength(Trace trace) {
    return trace
        .under(En1998Part3.CAPACITY_DESIGN)
        .value("γRd", "Overstrength factor: the confidence factor", confidence(), Unit.NONE);
  }

  @Override
  public double ductilityFactor(
      PerformanceLevel level,
      double ductility,
      RotationModel model,
      boolean secondary,
      Trace trace) {
    Trace.Clause clause = trace.under(En1998Part3.LIMIT_STATES);
    String description = "Rotation allowed at " + nameOf(level) + ", over θy";
    if (level == PerformanceLevel.A) {
      return clause.value("m", description, 1, Unit.NONE);
    }
    boolean whole = model == RotationModel.TOTAL;
    double gamma =
        clause.value(
            "γel",
            "Factor for the scatter of rotations",
            secondary ? 1 : whole ? 1.5 : 1.8,
            Unit.NONE);
    String formula = whole ? "{μθ}/{γel}" : "(1 + ({μθ} − 1)/{γel})";
    double atCollapse = whole ? ductility / gamma : 1 + (ductility - 1) / gamma;
    return level == PerformanceLevel.B
        ? clause.step("m", description, "0.75·" + formula, 0.75 * atCollapse, Unit.NONE)
        : clause.step("m", description, formula, atCollapse, Unit.NONE);
  }

  @Override
  public double behaviourFactor(PerformanceLevel level, double q, Trace trace) {
    Trace.Clause clause = trace.under(En1998Part3.GLOBAL_FACTOR);
    String description = "Behaviour factor at " + nameOf(level);
    return switch (level) {
      case A -> clause.value("m", description, 1, Unit.NONE);
      case B -> clause.step("m", description, "{q}", q, Unit.NONE);
      case C -> clause.step("m", description, "4/3·{q}", 4 * q / 3, Unit.NONE);
    };
  }

  @Override
  public boolean classifiesSections() {
    return false;
  }

  @Override
  public double shearDivisor(boolean secondary) {
    return secondary ? 1 : 1.15;
  }

  @Override
  public double mostSecondaryStiffness() {
    return 0.15;
  }

  /** The standard's 0.80 and 0.75 include the 1/1.2 for detailing, which θum has already. */
  @Override
  public double smoothBars(OptionalDouble lapInDiameters, RotationModel model, Trace trace) {
    double factor = model == RotationModel.TOTAL ? 0.8 : 0.75;
    int ofHooks = model == RotationModel.TOTAL ? 10 : 0;
    return trace
        .under(En1998Part3.SMOOTH_BARS)
        .step(
            "ks",
            "Factor for smooth bars",
            "1.2·"
                + factor
                + (lapInDiameters.isEmpty() ? "" : "·0.019·(" + ofHooks + " + min(40, {lb}/{db}))"),
            1.2
                * factor
                * (lapInDiameters.isEmpty()
                    ? 1
                    : 0.019 * (ofHooks + Math.min(40, lapInDiameters.getAsDouble()))),
            Unit.NONE);
  }

  @Override
  public Monolithicity monolithicity() {
    return new Monolithicity(
        1,
        0.9,
        1 / 1.05,
        1.05,
        1,
        Double.POSITIVE_INFINITY,
        En1998Part3.CONCRETE_JACKETS,
        En1998Part3.CONCRETE_JACKETS);
  }

  private double confidence() {
    return switch (knowledge) {
      case KL1 -> 1.35;
      case KL2 -> 1.2;
      case KL3 -> 1;
    };
  }
}
