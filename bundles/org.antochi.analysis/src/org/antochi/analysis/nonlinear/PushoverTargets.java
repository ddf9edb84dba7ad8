package org.antochi.analysis.nonlinear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.antochi.analysis.history.Columns;
import org.antochi.analysis.history.Probe;
import org.antochi.codes.actions.SpectrumShape;
import org.antochi.codes.seismic.kanepe.UltimateRotation;
import org.antochi.codes.seismic.nonlinear.Excursion;
import org.antochi.codes.seismic.pushover.AnnexB;
import org.antochi.codes.seismic.pushover.CapacityCurve;
import org.antochi.codes.seismic.pushover.CapacitySpectrum;
import org.antochi.codes.seismic.pushover.Coefficients;
import org.antochi.codes.seismic.pushover.EquivalentSystem;
import org.antochi.codes.seismic.pushover.Target;
import org.antochi.core.frame.Frame;
import org.antochi.core.result.Check;
import org.antochi.core.result.CheckGroup;
import org.antochi.core.result.Curve;
import org.antochi.core.result.Figure;
import org.antochi.core.result.Status;
import org.antochi.core.result.Table;
import org.antochi.core.trace.Trace;
import org.antochi.engine.linear.NaturalMode;
import org.antochi.model.assessment.AssessmentCode;
import org.antochi.model.assessment.Pushover;
import org.antochi.model.assessment.Survey;
import org.antochi.model.assessment.TargetLevel;
import org.antochi.model.assessment.TargetMethod;
import org.antochi.model.quantity.Unit;
import org.antochi.model.structure.Axis;

/** The target displacements of the pushes of one analysis, by three methods. */
final class PushoverTargets {
  private static final List<String> METHODS = List.of("EN 1998-1", "KAN.EPE.", "ATC-40");
  private static final List<String> KEYS = List.of("en1998", "kanepe", "atc40");

  private final Pushover settings;
  private final Bench bench;
  private final SpectrumShape spectrum;
  private final List<String> failingEarly = new ArrayList<>();
  private final Map<Axis, Double> largest = new EnumMap<>(Axis.class);
  private final List<Excursion> excursions = new ArrayList<>();
  private final List<Check> checks = new ArrayList<>();
  private final Table.Builder table =
      Table.builder("targets", "Target displacements").text("case", "Case");

  PushoverTargets(Pushover settings, Bench bench) {
    this.settings = settings;
    this.bench = bench;
    spectrum = SpectrumShape.horizontal(bench.context().project().getSite());
    IntStream.range(0, KEYS.size())
        .forEach(i -> table.number(KEYS.get(i), METHODS.get(i), Unit.MM, 1));
    table.number("end", "End of the curve", Unit.MM, 1);
  }

  /** Adds the curves of a push, and features the step of its largest target. */
  void add(Pushed pushed, TangentModes modes) {
    String name = pushed.push().name();
    CapacityCurve curve = pushed.curve();
    DoubleFunction<EquivalentSystem> under =
        intensity ->
            EquivalentSystem.of(
                name,
                curve,
                pushed.loads().moment(1),
                pushed.loads().moment(2),
                spectrum,
                intensity);
    EquivalentSystem system = under.apply(settings.getIntensity().value());
    Coefficients coefficients = coefficients(pushed, system, modes);
    Excursion.Targets byCode =
        (method, code, level, factor) -> {
          if (method == TargetMethod.ATC40) {
            return new CapacitySpectrum(under.apply(factor), settings.getLoops()).target(name);
          }
          return code == AssessmentCode.KANEPE
              ? coefficients
                  .with(under.apply(factor), TargetLevel.valueOf(level.name()))
                  .target(name)
              : AnnexB.of(name, under.apply(factor));
        };
    excursions.add(
        new Excursion(
            name,
            pushed.history(),
            List.of(pushed.push().along()),
            Optional.of(
                new Excursion.Pushing(pushed.push().sense(), pushed.push().pattern(), byCode)),
            pushed.collapse(),
            bench.stage().hasFibres(),
            bench.stage().isFromBars()));
    var adrs = new CapacitySpectrum(system, settings.getLoops());
    List<Target> targets =
        List.of(AnnexB.of(name, system), coefficients.target(name), adrs.target(name));
    List<Curve.Point> marks = new ArrayList<>();
    for (int i = 0; i < targets.size(); i++) {
      double target = targets.get(i).displacement();
      checks.add(check(pushed, METHODS.get(i), targets.get(i)));
      if (target <= curve.end()) {
        marks.add(new Curve.Point(target, curve.shearAt(target), METHODS.get(i)));
      }
    }
    double[] displacements = targets.stream().mapToDouble(Target::displacement).toArray();
    table.row(name, displacements, curve.end());
    largest.merge(
        pushed.push().along(), Arrays.stream(displacements).max().orElseThrow(), Math::max);
    if (curve.stiffens()) {
      bench
          .result()
          .warn(
              name
                  + " grows stiffer as it is pushed, as when a gap closes. No method for the target displacement is meant for such a curve.");
    }
    pushed.history().feature(curve.stepAt(Arrays.stream(displacements).max().orElseThrow()));
    pushed.course().events().stream()
        .filter(event -> event.failed() && event.step() <= pushed.history().featured())
        .findFirst()
        .ifPresent(first -> failingEarly.add(name + " (first \"" + first.member().name() + "\")"));
    bench.result().add(pushed.plot(marks));
    bench.result().add(adrs.plot("adrs_" + pushed.push().id(), name));
  }

  List<Excursion> excursions() {
    return List.copyOf(excursions);
  }

  /** Reaching a target is no proof of safety, so only a miss bears on the verdict. */
  void finish() {
    largest.forEach(
        (along, target) ->
            bench
                .result()
                .add(
                    new Figure(
                        "target_" + Columns.letter(along),
                        "Largest target, " + Columns.letter(along),
                        target,
                        Unit.MM)));
    if (!failingEarly.isEmpty()) {
      bench
          .result()
          .warn(
              "Members go beyond their ultimate strain or rotation before the largest target, in "
                  + String.join(", ", failingEarly)
                  + ".");
    }
    bench.result().add(table.build());
    bench
        .result()
        .add(
            new CheckGroup(
                "targets",
                "Whether the curves reach their targets",
                checks.stream().anyMatch(check -> check.status() != Status.PASSED),
                List.copyOf(checks)));
    bench
        .result()
        .note(
            "Reaching a target does not show that the members withstand it. The tables give each push at its largest target, or at its end if that comes first.");
  }

  private Coefficients coefficients(Pushed pushed, EquivalentSystem system, TangentModes modes) {
    Frame frame = bench.context().frame();
    Survey survey = bench.context().project().getSurvey();
    double flexibility =
        new Probe(List.of(pushed.control().force(pushed.push().along(), pushed.push().sign())))
            .read(bench.stage().loaded().solve(pushed.loads().actions())::displacement);
    Axis along = pushed.push().along();
    var control = new Probe(List.of(pushed.control().force(along, 1)));
    ToDoubleFunction<NaturalMode> atControl =
        mode ->
            Math.abs(
                mode.participation().get(along.getValue())
                    * control.read(mode.shape()::displacement));
    // In a skew structure, the mode with the most mass may be a stiff one that hardly moves it.
    NaturalMode dominant =
        Collections.max(
            modes.list(),
            Comparator.comparingDouble(
                mode -> atControl.applyAsDouble(mode) * Math.pow(TangentModes.periodOf(mode), 2)));
    OptionalDouble participation =
        settings.getNode() == null && !frame.floors().isEmpty()
            ? OptionalDouble.empty()
            : OptionalDouble.of(atControl.applyAsDouble(dominant));
    return new Coefficients(
        system,
        TangentModes.periodOf(dominant),
        1 / flexibility,
        pushed.loads().moment(0),
        frame.floors().size(),
        participation,
        survey != null && survey.getDesigned() >= UltimateRotation.FIRST_DETAILED_YEAR,
        settings.getLevel(),
        displacement -> pushed.sensitivity(frame, displacement));
  }

  private static Check check(Pushed pushed, String method, Target target) {
    Trace trace = target.working();
    double ratio =
        target.displacement()
            / trace.given("dmax", "End of the capacity curve", pushed.curve().end(), Unit.M);
    String name = pushed.push().name();
    if (ratio <= 1) {
      return Check.of(name, "target displacement", method, ratio, trace);
    }
    return pushed.collapse().isPresent()
        ? new Check(
            name, "target displacement", method, Status.FAILED, ratio, "it collapses first", trace)
        : Check.notChecked(
            name,
            "target displacement",
            method,
            pushed.course().converged()
                ? "it was not pushed so far; raise drift"
                : "it did not converge so far",
            trace);
  }
}
