package org.antochi.codes.concrete.slab;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import org.antochi.core.result.Check;
import org.antochi.core.result.Status;
import org.antochi.core.trace.OutOfRangeException;
import org.antochi.core.trace.Trace;
import org.antochi.model.assessment.FrpFlexure;
import org.antochi.model.assessment.FrpForm;
import org.antochi.model.quantity.Quantity;
import org.antochi.model.quantity.Unit;
import org.apache.commons.math3.util.Precision;

/** The strips under one soffit: how close they lie, what they resist, and their detailing. */
final class SoffitStrips {
  /** A proposed spacing is a multiple of this, in m. */
  private static final double ROUND = 0.01;

  final Soffit soffit;

  /** The area that each spot needs; NaN where no FRP will do. */
  final Map<Soffit.Spot, Double> needed = new LinkedHashMap<>();

  final double spacing;
  final List<StripEnds.Strip> strips;

  private final FrpFlexure settings;
  private final BondedSection.Sheet kind;
  private final BondedSection first;
  private final double stripArea;
  private final double growth;

  /** l0, the longest length that sags. */
  private final double sagging;

  SoffitStrips(Soffit soffit, FrpFlexure settings) {
    this.soffit = soffit;
    this.settings = settings;
    double rupture = settings.getFrp().getEfu().value();
    double limit = settings.getStrainLimit().value();
    kind =
        new BondedSection.Sheet(
            0, settings.getFrp().getE().value(), Math.min(rupture, limit), rupture <= limit);
    first = soffit.spots().get(0).section();
    stripArea =
        settings.getWidth().value() * settings.getLayers() * settings.getThickness().value();
    growth = growth();
    soffit.spots().forEach(spot -> needed.put(spot, leastAreaAt(spot)));
    sagging =
        soffit.runs(first.width()).stream()
            .mapToDouble(
                run ->
                    run.step() * run.spots().stream().filter(spot -> spot.permanent() > 0).count())
            .max()
            .orElse(0);
    spacing = chooseSpacing();
    var ends = new StripEnds(soffit, settings, stripArea, spacing, growth);
    strips =
        needed.values().stream().allMatch(area -> area == 0)
                && settings.getSpacing() == null
                && settings.getStrips() == null
            ? List.of()
            : soffit.runs(spacing).stream().flatMap(run -> ends.on(run).stream()).toList();
  }

  double largestNeed() {
    return needed.values().stream()
        .mapToDouble(Double::doubleValue)
        .filter(Double::isFinite)
        .max()
        .orElse(0);
  }

  /** Per metre of a slab. */
  double providedArea() {
    return strips.isEmpty() ? 0 : stripArea * first.width() / spacing;
  }

  double length() {
    return strips.stream().mapToDouble(strip -> strip.to() - strip.from()).sum();
  }

  private boolean isOfSlab() {
    return settings.getSlab() != null;
  }

  /** The largest spacing that detailing allows. */
  private double widestUnderSlab() {
    return Math.min(3 * first.height(), 0.1 * sagging);
  }

  private double chooseSpacing() {
    double width = settings.getWidth().value();
    double widest = stripArea * first.width() / largestNeed();
    if (isOfSlab()) {
      double allowed = Math.min(widest, widestUnderSlab());
      return Quantity.valueOr(
          settings.getSpacing(), Math.max(width, ROUND * Math.floor(allowed / ROUND)));
    }
    double fitting = Math.floor(first.width() / width + 1e-9);
    return first.width()
        / (settings.getStrips() != null
            ? settings.getStrips()
            : Math.max(1, Math.min(fitting, Math.ceil(first.width() / widest))));
  }

  /** The design moments are raised in proportion, until their peak is the target. */
  private double growth() {
    Soffit.Spot peak =
        Collections.max(soffit.spots(), Comparator.comparingDouble(Soffit.Spot::moment));
    return peak.moment() > 0
        ? Math.max(
            1,
            Quantity.valueOr(settings.getTarget(), peak.section().bareResistance()) / peak.moment())
        : 1;
  }

  private double targetAt(Soffit.Spot spot) {
    return growth * spot.moment();
  }

  private double momentAtBonding(Soffit.Spot spot) {
    return Quantity.valueOr(settings.getM0(), spot.permanent());
  }

  private double leastAreaAt(Soffit.Spot spot) {
    BondedSection section = spot.section().losing(settings.getLoss().value());
    try {
      double initial = section.strainAtBonding(momentAtBonding(spot), new Trace(""));
      double area = section.leastArea(kind, initial, targetAt(spot));
      section.resistance(kind.withArea(area), initial, new Trace(""));
      return area;
    } catch (OutOfRangeException refused) {
      return Double.NaN;
    }
  }

  /** The worst of each kind. */
  List<Check> checks() {
    List<Check> all = new ArrayList<>(soffit.spots().stream().map(this::flexureAt).toList());
    strips.forEach(strip -> all.addAll(strip.checks()));
    if (providedArea() > 0) {
      all.addAll(detailing());
    }
    Map<String, Check> worst = new LinkedHashMap<>();
    all.forEach(check -> worst.merge(check.kind(), check, BinaryOperator.minBy(Check.WORST_FIRST)));
    return Check.doubting(soffit.doubts(), List.copyOf(worst.values()));
  }

  private Check flexureAt(Soffit.Spot spot) {
    var trace = new Trace("Flexure with FRP: " + spot.name());
    BondedSection section = spot.section().losing(settings.getLoss().value());
    section.record(trace);
    trace.given("MEd", "Design moment", spot.moment(), Unit.KNM);
    trace.given("MR,0", "Resistance before the loss", spot.section().bareResistance(), Unit.KNM);
    trace.given("MR,1", "That after it, without FRP", section.bareResistance(), Unit.KNM);
    trace.given("kt", "The target over the largest design moment, at least 1", growth, Unit.NONE);
    double target =
        trace.step("Mt", "The moment that it must reach", "{kt}·{MEd}", targetAt(spot), Unit.KNM);
    try {
      BondedSection.Failure failure =
          section.resistance(
              kind.withArea(providedArea()),
              section.strainAtBonding(momentAtBonding(spot), trace),
              trace);
      Check check =
          Check.of(
                  soffit.name(),
                  "flexure",
                  spot.name(),
                  trace.step(
                      "λ",
                      "Demand over capacity",
                      "{Mt}/{M}",
                      target / failure.moment(),
                      Unit.NONE),
                  trace)
              .withRemark(failure.mode());
      return soffit.doubtOfDepth(failure.neutralAxis()).map(check::withoutPass).orElse(check);
    } catch (OutOfRangeException refused) {
      return new Check(
          soffit.name(),
          "flexure",
          spot.name(),
          Status.FAILED,
          Double.NaN,
          String.valueOf(refused.getMessage()),
          trace);
    }
  }

  private List<Check> detailing() {
    boolean laminate = settings.getForm() == FrpForm.LAMINATE;
    double width = settings.getWidth().value();
    List<Check> checks =
        new ArrayList<>(
            List.of(
                limit("number of layers", settings.getLayers(), laminate ? 3 : 5, Unit.NONE),
                limit("width of the strips", width, spacing, Unit.MM)));
    if (laminate) {
      checks.add(
          limit(
              "thickness of a laminate",
              settings.getThickness().value(),
              Math.min(0.004, 0.02 * width),
              Unit.MM));
    }
    if (isOfSlab()) {
      checks.add(limit("spacing of the strips", spacing, widestUnderSlab(), Unit.MM));
    }
    return checks;
  }

  private Check limit(String subject, double value, double most, Unit unit) {
    var trace = new Trace("Detailing: " + subject);
    trace.given("a", "As it is", value, unit);
    trace.under(SlabSources.FRP_ENDS).value("amax", "The most that is allowed", most, unit);
    return Check.of(
        soffit.name(),
        subject,
        "",
        trace.step(
            "λ", "Demand over capacity", "{a}/{amax}", Precision.round(value / most, 9), Unit.NONE),
        trace);
  }
}
