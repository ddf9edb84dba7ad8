package org.antochi.codes.seismic.capacity;

import java.util.List;
import org.antochi.codes.concrete.ConcreteTension;
import org.antochi.codes.seismic.kanepe.BentSection;
import org.antochi.codes.seismic.kanepe.Kanepe;
import org.antochi.codes.seismic.members.ConcreteMember;
import org.antochi.core.trace.Trace;
import org.antochi.model.assessment.AssessmentCode;
import org.antochi.model.notation.SpacedBars;
import org.antochi.model.quantity.Unit;
import org.antochi.model.retrofit.Strengthening;
import org.antochi.model.section.SectionLayout;
import org.antochi.model.structure.Axis;
import org.antochi.model.structure.ColumnSection;
import org.antochi.model.structure.ConcreteSection;

/**
 * The shear that the joint at the top of a column can take in one plane.
 *
 * @param beams those that bear on it in that plane
 */
record JointResistance(MemberCapacity capacity, List<ConcreteMember> beams) {
  /**
   * VRj, under the axial force of the column above. The trace rests on the section and the
   * strengths.
   */
  double of(BentSection section, double axial, Trace trace) {
    Trace.Clause clause = trace.under(Kanepe.JOINTS);
    boolean greek = column().rules().code() == AssessmentCode.KANEPE;
    double beam =
        trace.given(
            "bb",
            "Width of the narrowest beam",
            beams.stream()
                .mapToDouble(each -> each.section().layout().side(Axis.Y))
                .min()
                .orElseThrow(),
            Unit.M);
    double width =
        clause.step(
            "bj",
            "Effective width",
            "min(max({bw}, {bb}), min({bw}, {bb}) + {h}/2)",
            Math.min(
                Math.max(section.webWidth(), beam),
                Math.min(section.webWidth(), beam) + section.depth() / 2),
            Unit.M);
    double depth =
        clause.step(
            "hj",
            "Effective depth",
            greek ? "{h}" : "{z}",
            greek ? section.depth() : section.leverArm(),
            Unit.M);
    double fc = capacity.forForces().fc();
    if (column().jacket().isPresent()) {
      double share =
          trace.given(
              "kc",
              "Strength of its old and new concrete together, over that of the new",
              shareOfNewStrength(),
              Unit.NONE);
      fc = trace.step("fc", "Strength of the concrete", "{kc}·{fc}", share * fc, Unit.MPA);
    }
    trace.given("N", "Axial force in the column above, the worse of its extremes", axial, Unit.KN);
    double stress =
        trace.step(
            "σ",
            "Its stress",
            "{N}/(1000·{bw}·{h})",
            axial / (section.webWidth() * section.depth()),
            Unit.MPA);
    double cracking = cracking(width, stress, trace);
    double exterior =
        clause.value(
            "ke",
            greek || beams.size() > 1 ? "Factor for its position" : "Factor for an exterior joint",
            greek || beams.size() > 1 ? 1 : 0.8,
            Unit.NONE);
    double reduced =
        clause.step(
            "η",
            "Strength reduction of cracked concrete",
            "0.6·(1 − {fck}/250)",
            0.6 * (1 - Unit.MPA.express(shareOfNewStrength() * lowStrength()) / 250),
            Unit.NONE);
    double crushing =
        clause.step(
            "τu",
            "Stress at diagonal crushing",
            "{ke}·{η}·{fc}·√max(0.0001, 1 − max(0, {σ})/({η}·{fc}))",
            exterior
                * reduced
                * fc
                * Math.sqrt(Math.max(1e-4, 1 - Math.max(0, stress) / (reduced * fc))),
            Unit.MPA);
    boolean jacketed = column().jacket().isPresent();
    double factor =
        jacketed
            ? trace
                .under(column().rules().monolithicity().ofStrength())
                .value(
                    "kr",
                    "Monolithicity factor on shear",
                    column().rules().monolithicity().shear(),
                    Unit.NONE)
            : 1;
    return clause.step(
        "VRj",
        "Shear resistance of the joint",
        (jacketed ? "{kr}·" : "") + "1000·min({τc}, {τu})·{bj}·{hj}",
        factor * Math.min(cracking, crushing) * width * depth,
        Unit.KN);
  }

  private double cracking(double width, double stress, Trace trace) {
    Trace.Clause clause = trace.under(Kanepe.JOINTS);
    double fctm = ConcreteTension.ofCharacteristic(shareOfNewStrength() * lowStrength(), trace);
    double gamma =
        trace.given(
            "γct",
            "Its factor, as on the compressive strength",
            Math.max(1, lowStrength() / capacity.forForces().fc()),
            Unit.NONE);
    // EN 1998-1 takes fctd, from the 5 % fractile.
    boolean greek = column().rules().code() == AssessmentCode.KANEPE;
    double tension =
        clause.step(
            "fct",
            "Tensile strength",
            (greek ? "" : "0.7·") + "{fctm}/{γct}",
            (greek ? 1 : 0.7) * fctm / gamma,
            Unit.MPA);
    SpacedBars ties =
        column().section().layout().section() instanceof ColumnSection own
            ? own.getJointTies()
            : null;
    double ratio =
        trace.given(
            "ρjh",
            "Ratio of ties in the joint, with two legs",
            ties == null ? 0 : 2 * ties.areaPerLength() / width,
            Unit.NONE);
    return clause.step(
        "τc",
        "Stress at which the concrete and the ties give way in diagonal tension",
        "√(({fct} + {ρjh}·{fyw})·max(0.001, {fct} + {σ}))",
        Math.sqrt((tension + ratio * capacity.forForces().fyw()) * Math.max(1, tension + stress)),
        Unit.MPA);
  }

  /**
   * Most of a jacketed joint is old concrete. The mean is that of the tensile strengths by area,
   * which is the lower one.
   */
  private double shareOfNewStrength() {
    if (column().jacket().isEmpty()) {
      return 1;
    }
    SectionLayout layout = column().section().layout();
    var old = (ConcreteSection) Strengthening.originalOf(layout.section());
    double weaker = Math.min(1, old.getConcrete().getFcLow().value() / lowStrength());
    double core = old.getB().value() * old.getH().value() / layout.outline().getArea();
    return Math.pow(1 - core + core * Math.pow(weaker, 2.0 / 3), 1.5);
  }

  private double lowStrength() {
    return column().section().materials().fck();
  }

  private ConcreteMember column() {
    return capacity.member();
  }
}
