package org.antochi.codes.concrete.slab;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.antochi.core.result.Check;
import org.antochi.core.trace.Trace;
import org.antochi.model.assessment.FrpFlexure;
import org.antochi.model.quantity.Unit;

/**
 * Finds where the strips on one run may end, and checks them there. The moments are spread by d
 * each way, since cracks shift the tension.
 */
final class StripEnds {
  /** A strip from one position on its run to another, with the checks of both its ends. */
  record Strip(Soffit.Run run, double from, double to, List<Check> checks) {}

  private final Soffit soffit;
  private final FrpFlexure settings;
  private final double stripArea;
  private final double spacing;
  private final double growth;
  private final Trace working = new Trace("Bond of a strip");
  private final Bond bond;
  private final Map<BondedSection, Double> resistances = new HashMap<>();

  /** The growth is the factor on the design moments that the strengthened soffit must reach. */
  StripEnds(Soffit soffit, FrpFlexure settings, double stripArea, double spacing, double growth) {
    this.growth = growth;
    this.soffit = soffit;
    this.settings = settings;
    this.stripArea = stripArea;
    this.spacing = spacing;
    SlabStrengths strengths = soffit.spots().get(0).section().strengths();
    double modulus =
        working
            .restsOn(strengths.working())
            .given("Ef", "Modulus of the FRP", settings.getFrp().getE().value(), Unit.MPA);
    bond =
        Bond.of(
            settings.getWidth().value(),
            spacing,
            settings.getLayers() * settings.getThickness().value(),
            modulus,
            strengths.fctm(),
            working);
  }

  /** They cover every place at which an end could not be. */
  List<Strip> on(Soffit.Run run) {
    double[] moments = shifted(run);
    int anchor = (int) Math.ceil(bond.length() / run.step());
    var covered = new BitSet();
    for (int i = 0; i < moments.length; i++) {
      BondedSection section = sectionAt(run, i);
      if (Math.max(1.5, growth) * moments[i] > resistanceOf(section)
          || force(section, moments[i], new Trace("")) > bond.force()) {
        covered.set(Math.max(0, i - anchor - 1), Math.min(moments.length, i + anchor + 2));
      }
    }
    List<Strip> strips = new ArrayList<>();
    for (int first = covered.nextSetBit(0);
        first >= 0;
        first = covered.nextSetBit(covered.nextClearBit(first))) {
      int last = covered.nextClearBit(first) - 1;
      int within = Math.min(anchor, (last - first) / 2);
      double length = within == anchor ? bond.length() : (last - first + 1) * run.step() / 2;
      List<Check> checks = new ArrayList<>(endAt(run, first, first + within, length, moments));
      checks.addAll(endAt(run, last, last - within, length, moments));
      strips.add(new Strip(run, first * run.step(), (last + 1) * run.step(), checks));
    }
    return strips;
  }

  private double[] shifted(Soffit.Run run) {
    List<Soffit.Spot> spots = run.spots();
    int reach = (int) Math.ceil(spots.get(0).section().depth() / run.step());
    return IntStream.range(0, spots.size())
        .mapToDouble(
            i ->
                spots
                    .subList(Math.max(0, i - reach), Math.min(spots.size(), i + reach + 1))
                    .stream()
                    .mapToDouble(Soffit.Spot::moment)
                    .max()
                    .orElseThrow())
        .toArray();
  }

  private BondedSection sectionAt(Soffit.Run run, int index) {
    return run.spots().get(index).section().losing(settings.getLoss().value());
  }

  private double resistanceOf(BondedSection section) {
    return resistances.computeIfAbsent(section, BondedSection::bareResistance);
  }

  /** Nf, in one strip. */
  private double force(BondedSection section, double moment, Trace trace) {
    section.record(trace.restsOn(working));
    trace.given("MEd", "Design moment, shifted by d", moment, Unit.KNM);
    double share =
        trace.step(
            "ks",
            "One strip's part of the width",
            "{bc}/(1000·{b})",
            spacing / section.width(),
            Unit.NONE);

    double stiffer =
        share
            * section.bars()
            * section.steelModulus()
            / (stripArea * settings.getFrp().getE().value());
    return trace
        .under(SlabSources.FRP_ENDS)
        .step(
            "Nf",
            "Force to anchor",
            "{ks}·{MEd}/(0.9·{d})/(1 + {ks}·{As1}·{Es}/({bf}·{tf}·{Ef}))",
            share * moment / (0.9 * section.depth()) / (1 + stiffer),
            Unit.KN);
  }

  private List<Check> endAt(
      Soffit.Run run, int end, int anchored, double length, double[] moments) {
    String name = soffit.name();
    Soffit.Spot spot = run.spots().get(end);
    var anchoring = new Trace("Anchorage: " + spot.name());
    double ratio =
        force(sectionAt(run, anchored), moments[anchored], anchoring)
            / bond.within(length, anchoring);
    BondedSection section = sectionAt(run, end);
    var bending = new Trace("Moment at the end of a strip: " + spot.name());
    double moment = bending.given("MEd", "Design moment, shifted by d", moments[end], Unit.KNM);
    double resistance =
        bending.given("MRd", "Resistance without FRP", resistanceOf(section), Unit.KNM);
    var shearing = new Trace("Shear at the end of a strip: " + spot.name());
    shearing.given("VEd", "Design shear", spot.shear(), Unit.KN);
    double alone =
        section
            .strengths()
            .shearWithoutLinks(
                shearing.given("bw", "Width that carries shear", spot.webs(), Unit.M),
                shearing.given("d", "Depth of the tension bars", section.depth(), Unit.M),
                shearing.given("Asl", "Tension bars", section.bars(), Unit.MM2),
                shearing.given("σcp", "Mean compression, left out", 0, Unit.MPA),
                shearing);
    Check shear =
        Check.of(
            name,
            "shear at the end",
            spot.name(),
            shearing
                .under(SlabSources.FRP_ENDS)
                .step(
                    "λ", "Demand over capacity", "{VEd}/{VRd,c}", spot.shear() / alone, Unit.NONE),
            shearing);
    return List.of(
        Check.of(
            name,
            "anchorage",
            spot.name(),
            anchoring.step("λ", "Demand over capacity", "{Nf}/{Nfa}", ratio, Unit.NONE),
            anchoring),
        Check.of(
            name,
            "moment at the end",
            spot.name(),
            bending
                .under(SlabSources.FRP_ENDS)
                .step(
                    "λ",
                    "Demand over capacity",
                    "1.5·{MEd}/{MRd}",
                    1.5 * moment / resistance,
                    Unit.NONE),
            bending),
        soffit.doubtOfShear().map(shear::withoutPass).orElse(shear));
  }
}
