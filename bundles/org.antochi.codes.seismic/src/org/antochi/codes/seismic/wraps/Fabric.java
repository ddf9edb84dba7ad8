package org.antochi.codes.seismic.wraps;

import org.antochi.codes.seismic.kanepe.BentSection;
import org.antochi.codes.seismic.kanepe.Kanepe;
import org.antochi.codes.seismic.kanepe.YieldPoint;
import org.antochi.codes.seismic.rules.En1998Part3;
import org.antochi.core.trace.Trace;
import org.antochi.model.assessment.AssessmentCode;
import org.antochi.model.quantity.Unit;

/**
 * FRP with its fibres across the member.
 *
 * @param thickness of one layer
 * @param bondedTo the characteristic strength of the concrete
 */
public record Fabric(
    double modulus, double ruptureStrain, double thickness, int layers, Fit fit, double bondedTo)
    implements Casing {
  /** The ρf·fu,f/fc at which the term of EN 1998-3 peaks, at half of this. */
  public static final double PEAK = 1 / 1.4;

  static final double LARGEST_STRAIN = 0.015;

  @Override
  public double exponent(YieldPoint point, Trace trace) {
    BentSection section = point.section();
    double covered = give(trace);
    double b = fit.side(section, trace);
    Trace.Clause clause = trace.under(En1998Part3.FRP_CONFINEMENT);
    double alpha = fit.effectiveness(b, section.depth(), fit.cornerRadius(section, trace), clause);
    double ratio =
        clause.step(
            "ρf",
            "Ratio of fabric",
            "{nf}·{t}·{kj}/(500·{bj})",
            2 * layers * thickness * covered / b,
            Unit.NONE);
    double strength =
        trace
            .under(En1998Part3.FRP_LIMITS)
            .step(
                "fu,f",
                "Its strength",
                "{Ej}·min({εju}, 0.015)",
                modulus * Math.min(ruptureStrain, LARGEST_STRAIN),
                Unit.MPA);
    double full = ratio * strength / point.strengths().fc();
    if (full > PEAK) {
      trace.remark("The term has reached its peak: more fabric adds no rotation.");
    }
    double counted =
        clause.step(
            "ωf",
            "Its mechanical ratio, up to the peak of the term",
            "min(1/1.4, {ρf}·{fu,f}/{fc})",
            Math.min(PEAK, full),
            Unit.NONE);
    return clause.step(
        "xj",
        "Term of the wrap in the exponent",
        "{αj}·{ωf}·(1 − 0.7·{ωf})",
        alpha * counted * (1 - 0.7 * counted),
        Unit.NONE);
  }

  /** fcc/fc to KAN.EPE., recorded as kc. It follows {@link #exponent} in the same trace. */
  public double strengthRatio(YieldPoint point, Trace trace) {
    BentSection section = point.section();
    double b = fit.round() ? section.depth() : section.webWidth();
    double corner = fit.round() ? section.depth() / 2 : fit.radius();
    Trace.Clause clause = trace.under(Kanepe.FRP_CONFINEMENT);
    double alpha = fit.effectiveness(b, section.depth(), corner, clause);
    double counted =
        clause.step(
            "tc",
            "Thickness of a layer, up to that at which bending round the corner takes half its strength",
            "min({t}, {εju}·{R})",
            Math.min(thickness, ruptureStrain * corner),
            Unit.MM);
    double strength =
        clause.step(
            "fju",
            "Usable strength of the fabric",
            "{ψ}·{Ej}·({εju} − {tc}/(2·{R}))",
            layerFactor(clause) * modulus * (ruptureStrain - counted / (2 * corner)),
            Unit.MPA);
    double covered = fit.hasStrips() ? fit.width() / fit.spacing() : 1;
    double ratio =
        clause.step(
            "ρsx",
            "Ratio of fabric, in the weaker direction",
            "{nf}·{tc}·{kj}/(500·max({bj}, {h}))",
            2 * layers * counted * covered / Math.max(b, section.depth()),
            Unit.NONE);
    return clause.step(
        "kc",
        "Confined strength over fc",
        "1 + 3.5·({αj}·{ρsx}·{fju}/{fc})^0.75",
        1 + 3.5 * Math.pow(alpha * ratio * strength / point.strengths().fc(), 0.75),
        Unit.NONE);
  }

  @Override
  public double smearedShear(AssessmentCode code, BentSection section, Trace trace) {
    var shear = new FabricShear(this, section, give(trace), trace);
    return fit.round()
        ? shear.ofCircle()
        : code == AssessmentCode.KANEPE ? shear.toKanepe() : shear.toEurocode();
  }

  /**
   * ψ. A fourth layer counts for nothing, where the power alone would make it count for less than
   * that.
   */
  double layerFactor(Trace.Clause clause) {
    return clause.step(
        "ψ",
        "Factor for several layers",
        "min(1, max(1/{nf}^0.25, 3/{nf}))",
        Math.min(1, Math.max(Math.pow(layers, -0.25), 3.0 / layers)),
        Unit.NONE);
  }

  private double give(Trace trace) {
    trace.given("Ej", "Modulus of the fabric", modulus, Unit.MPA);
    trace.given("εju", "Its strain at rupture", ruptureStrain, Unit.NONE);
    trace.given("nf", "Layers", layers, Unit.NONE);
    trace.given("t", "Thickness of one", thickness, Unit.MM);
    return fit.coverage(trace);
  }
}
