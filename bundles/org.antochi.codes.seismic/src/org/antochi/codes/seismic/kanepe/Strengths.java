package org.antochi.codes.seismic.kanepe;

import java.util.OptionalDouble;
import org.antochi.codes.concrete.ReinforcedMaterials;
import org.antochi.core.frame.ConcreteModulus;
import org.antochi.core.trace.Provision;
import org.antochi.core.trace.Trace;
import org.antochi.model.quantity.Unit;

/**
 * The materials of a member, as one kind of check takes them.
 *
 * @param working gives these as fc, fy, fyw, Ec and Es
 * @param fck the characteristic strength behind a design fc, which the working then gives too
 */
public record Strengths(
    double fc,
    double fy,
    double fyw,
    double concreteModulus,
    double steelModulus,
    Trace working,
    OptionalDouble fck) {
  /** Those that are no design values. */
  public Strengths(
      double fc,
      double fy,
      double fyw,
      double concreteModulus,
      double steelModulus,
      Trace working) {
    this(fc, fy, fyw, concreteModulus, steelModulus, working, OptionalDouble.empty());
  }

  /** Mean values: for stiffness, rotations and capacity design. */
  public static Strengths mean(ReinforcedMaterials materials, Trace trace) {
    double modulus = ConcreteModulus.of(materials.concrete(), trace);
    double fcm = materials.concrete().getFcm().value();
    return new Strengths(
        trace.given(
            "fc",
            "Strength of the concrete",
            ReinforcedMaterials.softened("fcm", fcm, materials.soundness(), trace),
            Unit.MPA),
        trace.given(
            "fy", "Yield strength of the bars", materials.bars().getFym().value(), Unit.MPA),
        trace.given(
            "fyw", "Yield strength of the ties", materials.ties().getFym().value(), Unit.MPA),
        modulus,
        trace.given("Es", "Modulus of the steel", materials.bars().getE().value(), Unit.MPA),
        trace);
  }

  /** The same with weaker bars. The trace rests on this working, and has given the factor as kl. */
  public Strengths lapped(double factor, Trace trace) {
    return new Strengths(
        fc,
        trace.step("fy", "Stress that the lapped bars reach", "{kl}·{fy}", factor * fy, Unit.MPA),
        fyw,
        concreteModulus,
        steelModulus,
        trace,
        fck);
  }

  /** These mean values over one factor. */
  public Strengths over(
      String symbol, String description, double factor, Provision source, Trace trace) {
    Trace.Clause clause = trace.restsOn(working).under(source);
    double gamma = clause.value(symbol, description, factor, Unit.NONE);
    String divisor = "/{" + symbol + "}";
    trace.given("fym", "Mean yield strength of the bars", fy, Unit.MPA);
    trace.given("fywm", "Mean yield strength of the ties", fyw, Unit.MPA);
    return new Strengths(
        clause.step("fc", "Strength of the concrete", "{fcm}" + divisor, fc / gamma, Unit.MPA),
        clause.step("fy", "Yield strength of the bars", "{fym}" + divisor, fy / gamma, Unit.MPA),
        clause.step("fyw", "Yield strength of the ties", "{fywm}" + divisor, fyw / gamma, Unit.MPA),
        concreteModulus,
        steelModulus,
        trace);
  }

  /** The mean less one deviation, over γc and γs. The working gives fck too. */
  public Strengths low(
      ReinforcedMaterials materials,
      double onConcrete,
      double onSteel,
      Provision source,
      Trace trace) {
    double fck =
        trace.given(
            "fck",
            "Concrete: mean less one deviation",
            materials.concrete().getFcLow().value(),
            Unit.MPA);
    fck = ReinforcedMaterials.softened("fck", fck, materials.soundness(), trace);
    double fyk =
        trace.given(
            "fyk", "Bars: mean less one deviation", materials.bars().getFyLow().value(), Unit.MPA);
    double fywk =
        trace.given(
            "fywk", "Ties: mean less one deviation", materials.ties().getFyLow().value(), Unit.MPA);
    Trace.Clause clause = trace.restsOn(working).under(source);
    double gammaC = clause.value("γc", "Material factor for concrete", onConcrete, Unit.NONE);
    double gammaS = clause.value("γs", "Material factor for steel", onSteel, Unit.NONE);
    return new Strengths(
        clause.step("fc", "Strength of the concrete", "{fck}/{γc}", fck / gammaC, Unit.MPA),
        clause.step("fy", "Yield strength of the bars", "{fyk}/{γs}", fyk / gammaS, Unit.MPA),
        clause.step("fyw", "Yield strength of the ties", "{fywk}/{γs}", fywk / gammaS, Unit.MPA),
        concreteModulus,
        steelModulus,
        trace,
        OptionalDouble.of(fck));
  }
}
