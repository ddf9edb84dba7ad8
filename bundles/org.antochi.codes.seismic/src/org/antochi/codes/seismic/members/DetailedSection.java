package org.antochi.codes.seismic.members;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.antochi.codes.concrete.En1992;
import org.antochi.codes.seismic.kanepe.BentSection;
import org.antochi.codes.seismic.kanepe.CyclicShear;
import org.antochi.codes.seismic.kanepe.Kanepe;
import org.antochi.codes.seismic.kanepe.Strengths;
import org.antochi.codes.seismic.kanepe.UltimateRotation;
import org.antochi.codes.seismic.kanepe.YieldPoint;
import org.antochi.codes.seismic.kanepe.YieldRotation;
import org.antochi.codes.seismic.rules.Rules;
import org.antochi.codes.seismic.wraps.Casing;
import org.antochi.codes.seismic.wraps.Fabric;
import org.antochi.codes.seismic.wraps.FrpDuctility;
import org.antochi.core.corrosion.CorrosionSources;
import org.antochi.core.trace.OutOfRangeException;
import org.antochi.core.trace.Trace;
import org.antochi.model.assessment.AssessmentCode;
import org.antochi.model.assessment.RotationModel;
import org.antochi.model.quantity.Unit;
import org.antochi.model.section.Corrosion;

/**
 * A section bent one way, with all that the closed formulas leave out: laps, smooth bars, a wrap
 * and a jacket.
 *
 * @param detailed whether it has seismic detailing
 * @param newTrace makes a working with a title
 */
public record DetailedSection(
    Rules rules,
    BentSection section,
    boolean detailed,
    boolean smooth,
    Optional<Lap> lap,
    Optional<Casing> casing,
    boolean jacketed,
    Corrosion.Effects rust,
    Function<String, Trace> newTrace) {
  /** Below this ν, KAN.EPE.'s chain would give any ductility. */
  private static final double LEAST_AXIAL_LOAD = 1e-3;

  /**
   * With the stress that any lap lets the bars reach.
   *
   * @throws OutOfRangeException if the formulas do not apply
   */
  public YieldPoint yieldPoint(Strengths strengths, double axialForce) {
    if (lap.isPresent() && rust.cracked()) {
      throw new OutOfRangeException("rust has cracked the cover of its lap");
    }
    String with = " with " + strengths.working().title().toLowerCase(Locale.ROOT);
    Strengths own =
        lap.map(found -> found.weaken(strengths, section, smooth, newTrace.apply("Lap" + with)))
            .orElse(strengths);
    return YieldPoint.of(section, own, axialForce, () -> newTrace.apply("Yield" + with));
  }

  /** θy and the stiffness, with the factors of any jacket. */
  public YieldRotation yieldRotation(YieldPoint point) {
    YieldRotation monolithic = YieldRotation.of(point, newTrace.apply("Rotation at yield"));
    if (!jacketed) {
      return monolithic;
    }
    Rules.Monolithicity factors = rules.monolithicity();
    Trace trace = newTrace.apply("Rotation at yield with the jacket").restsOn(monolithic.working());
    Trace.Clause clause = trace.under(factors.ofDeformation());
    double onRotation =
        clause.value("kθy", "Monolithicity factor on θy", factors.yieldRotation(), Unit.NONE);
    double onStiffness =
        clause.value("kK", "That on the stiffness", factors.stiffness(), Unit.NONE);
    return new YieldRotation(
        point,
        monolithic.crackingShear(),
        trace.step(
            "θy",
            "Chord rotation at yield",
            "{kθy}·{θy}",
            onRotation * monolithic.rotation(),
            Unit.RAD),
        trace.step(
            "K",
            "Effective stiffness",
            "{kK}·{K}",
            onStiffness * monolithic.stiffness(),
            Unit.KNM2),
        trace);
  }

  /** Rd. */
  public double resistance(YieldPoint point, Trace trace) {
    double monolithic = point.resistance(trace);
    if (!jacketed) {
      return monolithic;
    }
    double factor =
        trace
            .under(rules.monolithicity().ofStrength())
            .value(
                "kM",
                "Monolithicity factor on the moment",
                rules.monolithicity().moment(),
                Unit.NONE);
    return trace.step("Rd", "Moment of resistance", "{kM}·{Rd}", factor * monolithic, Unit.KNM);
  }

  /**
   * θum.
   *
   * @param strengths those of the yield point, before any lap
   */
  public UltimateRotation ultimate(
      YieldRotation atYield, Strengths strengths, RotationModel model) {
    YieldRotation monolithic =
        jacketed
            ? YieldRotation.of(atYield.point(), newTrace.apply("Rotation at yield, as monolithic"))
            : atYield;
    UltimateRotation found =
        UltimateRotation.of(
            monolithic,
            model,
            rules.code(),
            detailed && !smooth,
            newTrace.apply("Ultimate rotation"));
    if (smooth) {
      found = withSmoothBars(found, model);
    }
    OptionalDouble ofWrap = OptionalDouble.empty();
    if (casing.isPresent()) {
      Trace trace = newTrace.apply("Ultimate rotation with the wrap").restsOn(found.working());
      ofWrap = OptionalDouble.of(casing.get().exponent(atYield.point(), trace));
      found = withWrap(found, ofWrap.getAsDouble(), strengths, model, trace);
    }
    if (lap.isPresent() && !smooth && !jacketed) {
      Trace trace =
          newTrace
              .apply("Ultimate rotation at the lap")
              .restsOn(strengths.working(), found.working());
      double factor = lap.get().rotationFactor(section, strengths, ofWrap, trace);
      found =
          found.changedTo(
              trace.step(
                  "θum",
                  "Ultimate chord rotation",
                  "{θum} − (1 − {klu})·max(0, {θum} − {θy})",
                  found.rotation()
                      - (1 - factor) * Math.max(0, found.rotation() - monolithic.rotation()),
                  Unit.RAD),
              trace);
    }
    if (rust.ductility() < 1) {
      found = withRust(found);
    }
    return jacketed ? withJacket(found, atYield) : found;
  }

  /** The resistance of Annex 7C with any wrap, and with the factors of any jacket. */
  public CyclicShear cyclicShear(YieldPoint point, String strengths, double divisor) {
    CyclicShear shear = CyclicShear.of(point, newTrace.apply("Cyclic shear with " + strengths));
    if (casing.isPresent()) {
      Trace trace = newTrace.apply("Shear of the wrap with " + strengths).restsOn(point.working());
      shear =
          shear.withWrap(
              casing.get().shear(rules.code(), section, trace),
              strutResistance(point.strengths(), trace),
              trace);
    }
    if (!jacketed && divisor == 1) {
      return shear;
    }
    Trace trace = newTrace.apply("Factored shear with " + strengths);
    return shear.times(shearFactor(divisor, trace), trace);
  }

  /**
   * The truss of EN 1992-1-1, likewise. Its trace has given VRd, and rests on the section and the
   * strengths.
   */
  public double truss(double ofTies, Strengths strengths, Trace trace) {
    double resistance = ofTies;
    if (casing.isPresent()) {
      double ofWrap = casing.get().shear(rules.code(), section, trace);
      double struts = strutResistance(strengths, trace);
      resistance =
          trace.step(
              "VRd",
              "Shear resistance with the wrap",
              "max({VRd}, min({VRd} + {Vj}, {VRd,max}))",
              Math.max(ofTies, Math.min(ofTies + ofWrap, struts)),
              Unit.KN);
    }
    return jacketed
        ? trace.step(
            "VRd",
            "Shear resistance with the jacket",
            "{kV}·{VRd}",
            shearFactor(1, trace) * resistance,
            Unit.KN)
        : resistance;
  }

  private double shearFactor(double divisor, Trace trace) {
    double gamma =
        divisor == 1
            ? 1
            : trace
                .under(Kanepe.CYCLIC_SHEAR)
                .value("γel,V", "Factor for the scatter of shear", divisor, Unit.NONE);
    double ofJacket =
        jacketed
            ? trace
                .under(rules.monolithicity().ofStrength())
                .value(
                    "kr", "Monolithicity factor on shear", rules.monolithicity().shear(), Unit.NONE)
            : 1;
    return trace.step(
        "kV",
        "Factor on the resistance",
        (jacketed ? "{kr}" : "1") + (divisor == 1 ? "" : "/{γel,V}"),
        ofJacket / gamma,
        Unit.NONE);
  }

  /** Cracking weakens concrete by its grade, which a material factor does not change. */
  private double strutResistance(Strengths strengths, Trace trace) {
    double fc = strengths.fc();
    return trace
        .under(En1992.SHEAR_TRUSS)
        .step(
            "VRd,max",
            "Resistance of struts at 45°",
            "300·(1 − {" + (strengths.fck().isPresent() ? "fck" : "fc") + "}/250)·{bw}·{z}·{fc}",
            0.3
                * (1 - Unit.MPA.express(strengths.fck().orElse(fc)) / 250)
                * section.webWidth()
                * section.leverArm()
                * fc,
            Unit.KN);
  }

  private UltimateRotation withRust(UltimateRotation sound) {
    Trace trace = newTrace.apply("Ultimate rotation with corroded bars").restsOn(sound.working());
    double left =
        trace
            .under(CorrosionSources.DUCTILITY)
            .value("kε", "Factor on the ultimate strain of the bars", rust.ductility(), Unit.NONE);
    return sound.changedTo(
        trace.step(
            "θum",
            "Ultimate chord rotation",
            "{θum} − (1 − {kε})·max(0, {θum} − {θy})",
            sound.rotation()
                - (1 - left) * Math.max(0, sound.rotation() - sound.atYield().rotation()),
            Unit.RAD),
        trace);
  }

  private UltimateRotation withSmoothBars(UltimateRotation ribbed, RotationModel model) {
    Trace trace = newTrace.apply("Ultimate rotation with smooth bars").restsOn(ribbed.working());
    OptionalDouble diameters =
        lap.stream().mapToDouble(found -> found.record(trace) / section.barDiameter()).findFirst();
    return ribbed.changedTo(
        scaled(ribbed, "θum", "{ks}", rules.smoothBars(diameters, model, trace), model, trace),
        trace);
  }

  /**
   * KAN.EPE.'s chain grows without bound as the axial force falls, so it counts up to the empirical
   * rotation. A wrap never counts for less than none.
   */
  private UltimateRotation withWrap(
      UltimateRotation bare,
      double exponent,
      Strengths strengths,
      RotationModel model,
      Trace trace) {
    YieldPoint point = bare.atYield().point();
    double nu = point.axialForce() / (section.webWidth() * section.depth() * strengths.fc());
    if (rules.code() != AssessmentCode.KANEPE
        || !(casing.orElseThrow() instanceof Fabric fabric)
        || nu < LEAST_AXIAL_LOAD
        || exponent == 0) {
      return bare.changedTo(
          scaled(bare, "θum", "25^{xj}", Math.pow(25, exponent), model, trace), trace);
    }
    double empirical = scaled(bare, "θe", "25^{xj}", Math.pow(25, exponent), model, trace);
    double ratio = fabric.strengthRatio(point, trace);
    nu = trace.step("ν", "Axial load ratio", "{N}/(1000·{bw}·{h}·{fc})", nu, Unit.NONE);
    double yieldStrain =
        trace.given(
            "εsy",
            "Yield strain of the bars",
            strengths.fy() / strengths.steelModulus(),
            Unit.NONE);
    double ductility = FrpDuctility.reached(ratio, nu, yieldStrain, trace);
    return bare.changedTo(
        trace.step(
            "θum",
            "Ultimate chord rotation",
            "max({θum}, min({θe}, {μθ,c}·{θy}))",
            Math.max(bare.rotation(), Math.min(empirical, ductility * bare.atYield().rotation())),
            Unit.RAD),
        trace);
  }

  /** A factor acts on the part of the rotation that the model's formula gives. */
  private static double scaled(
      UltimateRotation before,
      String symbol,
      String formula,
      double factor,
      RotationModel model,
      Trace trace) {
    String description =
        symbol.equals("θum")
            ? "Ultimate chord rotation"
            : "Ultimate chord rotation by the empirical formula";
    double atYield = before.atYield().rotation();
    return model == RotationModel.TOTAL
        ? trace.step(symbol, description, "{θum}·" + formula, before.rotation() * factor, Unit.RAD)
        : trace.step(
            symbol,
            description,
            "{θy} + max(0, {θum} − {θy})·" + formula,
            atYield + Math.max(0, before.rotation() - atYield) * factor,
            Unit.RAD);
  }

  private UltimateRotation withJacket(UltimateRotation monolithic, YieldRotation atYield) {
    Trace trace =
        newTrace
            .apply("Ultimate rotation with the jacket")
            .restsOn(atYield.working(), monolithic.working());
    double factor =
        trace
            .under(rules.monolithicity().ofDeformation())
            .value(
                "kθu",
                "Monolithicity factor on θum",
                rules.monolithicity().ultimateRotation(),
                Unit.NONE);
    return new UltimateRotation(
        atYield,
        monolithic.confinement(),
        trace.step(
            "θum",
            "Ultimate chord rotation",
            "{kθu}·{θum}",
            factor * monolithic.rotation(),
            Unit.RAD),
        trace);
  }
}
