package org.antochi.analysis.section;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.antochi.codes.concrete.section.ConfinedSection;
import org.antochi.codes.concrete.section.ConfinedTasks;
import org.antochi.codes.concrete.section.Zone;
import org.antochi.core.extension.AnalysisType;
import org.antochi.core.extension.TaskContext;
import org.antochi.core.result.Curve;
import org.antochi.core.result.Figure;
import org.antochi.core.result.Result;
import org.antochi.core.result.Table;
import org.antochi.core.trace.Trace;
import org.antochi.engine.material.Backbone;
import org.antochi.engine.material.KarsanJirsa;
import org.antochi.engine.section.BendingPath;
import org.antochi.engine.section.BendingPath.State;
import org.antochi.engine.section.MomentCurvature;
import org.antochi.engine.section.StrainLimit;
import org.antochi.model.assessment.MomentCurvatureAnalysis;
import org.antochi.model.assessment.Project;
import org.antochi.model.problem.BadInputException;
import org.antochi.model.problem.Problems;
import org.antochi.model.quantity.Unit;

/** The moment-curvature curve of a section, with its events and its ductility. */
public final class MomentCurvatureType implements AnalysisType<MomentCurvatureAnalysis> {
  private static final int POINTS_OF_LAW = 80;

  @Override
  public void validate(MomentCurvatureAnalysis settings, Project project, Problems problems) {
    ConfinedTasks.validate(settings, problems);
  }

  @Override
  public void run(MomentCurvatureAnalysis settings, TaskContext context, Result result) {
    ConfinedSection section = ConfinedTasks.describedIn(result, settings);
    Trace trace = section.working();
    result.note(
        "Mean strengths, and first loading only. The neutral axis keeps its direction, and moments are about the centroid of the gross section. Bars neither buckle nor slip.");
    double force =
        trace.given("N", "Axial force, compression positive", settings.getN().value(), Unit.KN);
    double angle = settings.getAngle().value();
    List<StrainLimit> watched =
        Stream.concat(section.yielding().stream(), section.spalling().stream()).toList();
    MomentCurvature curve =
        MomentCurvature.of(
                new BendingPath(section.fibres(KarsanJirsa.Tension.NONE), angle, -force),
                watched,
                section.failures(),
                settings.getDrop().value())
            .orElseThrow(
                () ->
                    new BadInputException(
                        settings,
                        "the section cannot carry the axial force of "
                            + settings.getN()
                            + " even without bending",
                        "Check N; compression is positive."));

    Map<String, State> events = new LinkedHashMap<>();
    Optional<State> cracking =
        new BendingPath(section.fibres(KarsanJirsa.Tension.LINEAR), angle, -force)
            .firstReaching(section.cracking())
            .filter(state -> state.curvature() < curve.ultimate().curvature());
    cracking.ifPresent(state -> events.put("cracking", state));
    curve
        .events()
        .forEach(
            (limit, state) ->
                events.merge(
                    limit.event(),
                    state,
                    BinaryOperator.minBy(Comparator.comparingDouble(State::curvature))));
    events.put(curve.cause(), curve.ultimate());
    boolean brittle =
        cracking.filter(state -> state.moment() > curve.strongest().moment()).isPresent();
    if (brittle) {
      result.warn(
          "The cracked section is weaker than the uncracked one, so it fails as it cracks, and has no ductility.");
    }
    result.note("It fails by " + curve.cause() + ".");

    List<Curve.Series> series =
        new ArrayList<>(
            List.of(
                new Curve.Series("Section", true, pointsOf(curve, cracking)),
                new Curve.Series(
                    "Events",
                    false,
                    events.entrySet().stream()
                        .map(
                            event ->
                                new Curve.Point(
                                    event.getValue().curvature(),
                                    event.getValue().moment(),
                                    event.getKey()))
                        .toList())));
    section.zones().stream()
        .mapToDouble(zone -> zone.law().strength())
        .max()
        .ifPresent(
            strength -> result.add(new Figure("fcc", "Strength of the core", strength, Unit.MPA)));
    result.add(
        new Figure(
            "Mmax", "Largest moment about the neutral axis", curve.strongest().moment(), Unit.KNM));
    result.add(
        new Figure(
            "phiU",
            "Ultimate curvature",
            trace.given(
                "φu", "Curvature at " + curve.cause(), curve.ultimate().curvature(), Unit.PER_M),
            Unit.PER_M));
    if (!brittle) {
      idealise(curve, section, trace, result).ifPresent(series::add);
    }
    result.add(
        new Curve(
            "moment-curvature",
            "Moment and curvature",
            new Curve.Scale("Curvature", Unit.PER_M),
            new Curve.Scale("Moment", Unit.KNM),
            series));
    if (!section.covers().isEmpty()) {
      result.add(lawsOf(section));
    }
    result.add(
        tableOf(
            Table.builder("events", "Events"),
            events.entrySet().stream()
                .sorted(Comparator.comparingDouble(event -> event.getValue().curvature()))));
    result.add(
        tableOf(
            Table.builder("states", "States of the cracked section").detail(),
            curve.states().stream().map(state -> Map.entry("", state))));
  }

  private static Curve lawsOf(ConfinedSection section) {
    boolean several = section.covers().size() > 1;
    Map<Backbone, Curve.Series> series = new LinkedHashMap<>();
    section.zones().stream()
        .filter(Zone::isConfined)
        .forEach(
            zone ->
                series.putIfAbsent(
                    zone.law().curve(),
                    seriesOf(
                        (several ? zone.concrete().getName() + ", " : "Confined, ") + zone.label(),
                        zone.law().curve(),
                        zone.law().ultimateStrain())));
    section
        .covers()
        .forEach(
            (concrete, law) ->
                series.put(
                    law,
                    seriesOf(
                        several ? concrete.getName() + ", unconfined" : "Unconfined",
                        law,
                        law.lastStrain())));
    return new Curve(
        "concrete",
        "Concrete in compression",
        new Curve.Scale("Strain", Unit.PERCENT),
        new Curve.Scale("Stress", Unit.MPA),
        List.copyOf(series.values()));
  }

  private static Optional<Curve.Series> idealise(
      MomentCurvature curve, ConfinedSection section, Trace trace, Result result) {
    boolean yieldsUnbent =
        section.yielding().stream()
            .anyMatch(limit -> limit.share(curve.states().get(0).strains()) >= 1);
    Optional<MomentCurvature.Idealisation> fit =
        section.yielding().stream()
            .flatMap(limit -> Stream.ofNullable(curve.events().get(limit)))
            .min(Comparator.comparingDouble(State::curvature))
            .filter(any -> !yieldsUnbent)
            .flatMap(curve::idealise);
    if (fit.isEmpty()) {
      result.warn(
          "It has no bilinear fit and no ductility, since it does not yield in bending before it fails, or the axial force alone gives it a large moment.");
    }
    return fit.map(
        lines -> {
          double ultimate = curve.ultimate().curvature();
          result.add(
              new Figure(
                  "Mp",
                  "Moment of the bilinear fit",
                  trace.given(
                      "Mp",
                      "Moment of the fit with equal area beyond first yield",
                      lines.plasticMoment(),
                      Unit.KNM),
                  Unit.KNM));
          result.add(
              new Figure(
                  "phiY",
                  "Yield curvature of the fit",
                  trace.given(
                      "φy",
                      "Where the line through first yield reaches it",
                      lines.yieldCurvature(),
                      Unit.PER_M),
                  Unit.PER_M));
          result.add(
              new Figure(
                  "muPhi",
                  "Curvature ductility",
                  trace.step(
                      "μφ",
                      "Curvature ductility",
                      "{φu}/{φy}",
                      ultimate / lines.yieldCurvature(),
                      Unit.NONE),
                  Unit.NONE));
          return new Curve.Series(
              "Bilinear fit",
              true,
              List.of(
                  new Curve.Point(0, 0, ""),
                  new Curve.Point(lines.yieldCurvature(), lines.plasticMoment(), ""),
                  new Curve.Point(ultimate, lines.plasticMoment(), "")));
        });
  }

  /** From cracking it goes on to where the cracked section carries as much. */
  private static List<Curve.Point> pointsOf(MomentCurvature curve, Optional<State> cracking) {
    Stream<State> states =
        cracking
            .map(
                crack ->
                    Stream.concat(
                        Stream.of(curve.states().get(0), crack),
                        curve.states().stream()
                            .dropWhile(
                                state ->
                                    state.curvature() <= crack.curvature()
                                        || (state.moment() < crack.moment()
                                            && crack.moment() <= curve.strongest().moment()))))
            .orElseGet(curve.states()::stream);
    return states.map(state -> new Curve.Point(state.curvature(), state.moment(), "")).toList();
  }

  private static Curve.Series seriesOf(String name, Backbone law, double last) {
    return new Curve.Series(
        name,
        true,
        IntStream.rangeClosed(0, POINTS_OF_LAW)
            .mapToDouble(i -> last * i / POINTS_OF_LAW)
            .mapToObj(strain -> new Curve.Point(strain, law.stress(strain), ""))
            .toList());
  }

  private static Table tableOf(Table.Builder table, Stream<Map.Entry<String, State>> rows) {
    table
        .text("event", "Event")
        .number("curvature", "{φ}", Unit.PER_M, 5)
        .number("M", "{M}", Unit.KNM, 1)
        .number("My", "{My}", Unit.KNM, 1)
        .number("Mz", "{Mz}", Unit.KNM, 1)
        .number("strain", "Shortening at the centroid", Unit.PERCENT, 4);
    rows.forEach(
        row ->
            table.row(
                row.getKey(),
                row.getValue().curvature(),
                row.getValue().moment(),
                row.getValue().forces().aboutY(),
                row.getValue().forces().aboutZ(),
                -row.getValue().strains().axial()));
    return table.build();
  }
}
