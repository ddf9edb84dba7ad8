package org.antochi.exchange.sap;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.antochi.exchange.Amounts;
import org.antochi.exchange.Draft;
import org.antochi.model.assessment.AssessmentFactory;
import org.antochi.model.assessment.ModalAnalysis;
import org.antochi.model.assessment.ModalRule;
import org.antochi.model.assessment.SpectrumAnalysis;
import org.antochi.model.assessment.SpectrumPoint;
import org.antochi.model.assessment.TabulatedSpectrum;
import org.antochi.model.quantity.Dimension;
import org.antochi.model.quantity.Unit;
import org.antochi.model.structure.Axis;

/** The response-spectrum cases, with their functions scaled to accelerations. */
final class SpectrumCases {
  /** A function keeps its last value up to this period, in s. */
  private static final double LONGEST = 10;

  private static final Map<String, ModalRule> RULES =
      Map.of(
          "cqc",
          ModalRule.CQC,
          "srss",
          ModalRule.SRSS,
          "abs",
          ModalRule.ABS,
          "absolute",
          ModalRule.ABS,
          "10 percent",
          ModalRule.TEN_PERCENT);

  private final Draft draft;
  private final Index general;
  private final Index loads;
  private final Index functions;
  private final Map<List<Object>, TabulatedSpectrum> spectra = new HashMap<>();

  SpectrumCases(Tables tables, Draft draft) {
    this.draft = draft;
    general = tables.index("CASE - RESPONSE SPECTRUM 1 - GENERAL", "Case");
    loads = tables.index("CASE - RESPONSE SPECTRUM 2 - LOAD ASSIGNMENTS", "Case");
    functions = new Index(tables.rowsOfAll("FUNCTION - RESPONSE SPECTRUM.*"), "Name");
  }

  void add(String name, Optional<ModalAnalysis> modal) {
    Optional<Row> found = general.find(name);
    List<Row> own = loads.all(name);
    Optional<String> obstacle =
        modal.isEmpty() || found.isEmpty() || own.isEmpty()
            ? Optional.of("they lack their modal case or their loads")
            : obstacleTo(found.get(), own);
    if (obstacle.isPresent()) {
      draft.omit("these spectrum cases were left out, since " + obstacle.get(), name);
      Stream.concat(found.stream(), own.stream()).forEach(Row::skip);
      return;
    }
    Row row = found.orElseThrow();
    if (!row.has("ConstDamp")) {
      draft.omit(
          "these spectrum cases have 5 % damping in every mode, in place of their own", name);
    }
    double damping = row.number("ConstDamp", 0.05);
    if (own.size() > 1) {
      draft.omit(
          "the directions of these spectrum cases are given apart, or as 100 % and 30 %, and not by "
              + row.text("DirCombo", "SRSS"),
          name);
    }
    row.word("DirCombo");
    Map<TabulatedSpectrum, List<Row>> bySpectrum =
        own.stream()
            .collect(
                Collectors.groupingBy(
                    load -> spectrumOf(load, damping), LinkedHashMap::new, Collectors.toList()));
    bySpectrum.forEach(
        (spectrum, directions) -> {
          SpectrumAnalysis analysis = AssessmentFactory.eINSTANCE.createSpectrumAnalysis();
          analysis.setModal(modal.orElseThrow());
          analysis.setSpectrum(spectrum);
          analysis.setDamping(Amounts.of(damping, Unit.PERCENT));
          analysis.setEccentricity(Amounts.of(row.number("EccenRatio", 0), Unit.PERCENT));
          analysis.setRule(RULES.get(row.word("ModalCombo")));
          directions.stream()
              .map(load -> axisOf(load).orElseThrow())
              .distinct()
              .forEach(analysis.getDirections()::add);
          draft.add(
              draft.project().getTasks(),
              analysis,
              name + (bySpectrum.size() > 1 ? " " + directions.get(0).text("LoadName") : ""));
        });
  }

  private Optional<String> obstacleTo(Row row, List<Row> own) {
    if (!RULES.containsKey(row.word("ModalCombo"))) {
      return Optional.of("their modes are combined by " + row.text("ModalCombo"));
    }
    if (own.stream().anyMatch(load -> axisOf(load).isEmpty())) {
      return Optional.of("they do not act along X, Y or Z");
    }
    return own.stream()
        .map(load -> load.text("Function"))
        .filter(function -> pointsOf(function).isEmpty())
        .findFirst()
        .map(function -> "the file has no points for the function " + function);
  }

  private List<Row> pointsOf(String function) {
    functions.all(function).forEach(Row::skip);
    return functions.all(function).stream()
        .filter(row -> row.has("Period") && row.has("Accel"))
        .toList();
  }

  private static Optional<Axis> axisOf(Row load) {
    load.word("LoadType");
    int axis = List.of("u1", "u2", "u3").indexOf(load.word("LoadName").replace("accel ", ""));
    double quarters = load.number("Angle", 0) / 90;
    if (axis < 0
        || !load.word("CoordSys").matches("global|")
        || (axis < 2 && quarters != Math.rint(quarters))) {
      return Optional.empty();
    }
    return Optional.of(Axis.get(axis == 2 ? 2 : (int) Math.abs((axis + quarters) % 2)));
  }

  private TabulatedSpectrum spectrumOf(Row load, double damping) {
    String function = load.text("Function");
    double stated = functions.all(function).get(0).number("FuncDamp", 0);
    double scale =
        Math.abs(load.required("TransAccSF", Dimension.ACCELERATION))
            * (stated > 0 && damping > 0 ? amplification(damping) / amplification(stated) : 1);
    long earlier =
        spectra.keySet().stream().filter(key -> key.get(0).equals(Index.fold(function))).count();
    return spectra.computeIfAbsent(
        List.of(Index.fold(function), scale),
        key -> {
          NavigableMap<Double, Double> points = new TreeMap<>();
          pointsOf(function)
              .forEach(
                  row ->
                      points.merge(row.number("Period"), scale * row.number("Accel"), Math::max));
          points.putIfAbsent(0.0, points.firstEntry().getValue());
          points.putIfAbsent(Math.max(LONGEST, points.lastKey()), points.lastEntry().getValue());
          TabulatedSpectrum spectrum = AssessmentFactory.eINSTANCE.createTabulatedSpectrum();
          points.forEach(
              (period, acceleration) -> {
                SpectrumPoint point = AssessmentFactory.eINSTANCE.createSpectrumPoint();
                point.setT(Amounts.of(period, Unit.S));
                point.setSa(Amounts.of(acceleration, Unit.M_PER_S2));
                spectrum.getPoints().add(point);
              });
          return draft.add(
              draft.project().getSpectra(),
              spectrum,
              function + (earlier == 0 ? "" : "-" + (earlier + 1)));
        });
  }

  /**
   * Newmark and Hall's, for velocity, by which SAP2000 moves a function from its own damping to the
   * case's.
   */
  private static double amplification(double damping) {
    return 2.31 - 0.41 * Math.log(100 * damping);
  }
}
