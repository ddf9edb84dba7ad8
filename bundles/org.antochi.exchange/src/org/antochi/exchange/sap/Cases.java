package org.antochi.exchange.sap;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.antochi.exchange.Draft;
import org.antochi.model.assessment.AssessmentFactory;
import org.antochi.model.assessment.BucklingAnalysis;
import org.antochi.model.assessment.ModalAnalysis;
import org.antochi.model.assessment.Project;
import org.antochi.model.assessment.StaticAnalysis;
import org.antochi.model.structure.Combination;
import org.antochi.model.structure.CombinationKind;
import org.antochi.model.structure.Loading;
import org.antochi.model.structure.StructureFactory;

/** The load cases and combinations, as analyses and combinations. */
final class Cases {
  private static final int DEEPEST = 100;

  private final Tables tables;
  private final Draft draft;
  private final Patterns patterns;
  private final Project project;
  private final Index cases;
  private final Index combinations;

  /**
   * Linear static cases and combinations by name; empty for a combination that is left out, or is
   * being read.
   */
  private final Map<String, Optional<Loading>> loadings = new LinkedHashMap<>();

  private final Map<String, ModalAnalysis> modals = new LinkedHashMap<>();

  Cases(Tables tables, Draft draft, Patterns patterns) {
    this.tables = tables;
    this.draft = draft;
    this.patterns = patterns;
    project = draft.project();
    cases = tables.index("LOAD CASE DEFINITIONS", "Case");
    combinations = tables.index("COMBINATION DEFINITIONS", "ComboName");
  }

  void add(boolean hasMass) {
    Index statics = tables.index("CASE - STATIC 1 - LOAD ASSIGNMENTS", "Case");
    ofType("linstatic")
        .forEach(name -> loadings.put(Index.fold(name), loadingOf(name, statics.all(name))));
    combinations.names().forEach(name -> combine(name, 0));
    StaticAnalysis analysis = AssessmentFactory.eINSTANCE.createStaticAnalysis();
    loadings.values().forEach(loading -> loading.ifPresent(analysis.getLoadings()::add));
    if (analysis.getLoadings().isEmpty()) {
      analysis.getLoadings().addAll(patterns.all());
    }
    if (!analysis.getLoadings().isEmpty()) {
      boolean taken =
          cases
              .find("static")
              .filter(row -> row.word("Type").matches("linmodal|linrespspec|linbuckling"))
              .isPresent();
      draft.add(project.getTasks(), analysis, taken ? "linear statics" : "static");
    }
    Index modes = tables.index("CASE - MODAL 1 - GENERAL", "Case");
    ofType("linmodal").forEach(name -> addModal(name, modes.find(name), hasMass));
    var spectra = new SpectrumCases(tables, draft);
    for (String name : ofType("linrespspec")) {
      String modal = cases.find(name).orElseThrow().word("ModalCase");
      spectra.add(
          name,
          Optional.ofNullable(modals.get(modal))
              .or(() -> modals.values().stream().findFirst().filter(any -> modal.isEmpty())));
    }
    Index bucklings = tables.index("CASE - BUCKLING 1 - GENERAL", "Case");
    Index growing = tables.index("CASE - BUCKLING 2 - LOAD ASSIGNMENTS", "Case");
    ofType("linbuckling")
        .forEach(name -> addBuckling(name, bucklings.find(name), growing.all(name)));
    for (String name : cases.names()) {
      Row row = cases.find(name).orElseThrow();
      if (!row.word("Type").matches("linstatic|linmodal|linrespspec|linbuckling")) {
        draft.omit("these cases of the type " + row.text("Type") + " were left out", name);
        row.skip();
        statics.all(name).forEach(Row::skip);
      } else if (!row.word("InitialCond").matches("zero|")) {
        draft.omit(
            "these cases start from the stiffness of a nonlinear case, and here from the unstressed structure",
            name);
      }
    }
  }

  private List<String> ofType(String type) {
    return cases.names().stream()
        .filter(name -> cases.find(name).orElseThrow().word("Type").equals(type))
        .toList();
  }

  private Optional<Loading> loadingOf(String name, List<Row> loads) {
    if (loads.isEmpty()
        || !loads.stream()
            .allMatch(row -> row.word("LoadType").matches("load( pattern| case)?|"))) {
      draft.omit(
          "these cases have no loads, or have accelerations for loads, and were left out", name);
      loads.forEach(Row::skip);
      return Optional.empty();
    }
    if (Patterns.isAlone(name, loads)) {
      return Optional.of(patterns.named(loads.get(0), "LoadName"));
    }
    Combination sum = StructureFactory.eINSTANCE.createCombination();
    loads.forEach(
        row ->
            sum.getTerms()
                .add(Patterns.term(patterns.named(row, "LoadName"), row.number("LoadSF", 1))));
    return Optional.of(draft.add(project.getLoadings(), sum, name));
  }

  /** A combination comes whole or not at all. */
  private Optional<Loading> combine(String name, int depth) {
    List<Row> rows = combinations.all(name);
    if (rows.isEmpty() || loadings.putIfAbsent(Index.fold(name), Optional.empty()) != null) {
      return loadings.getOrDefault(Index.fold(name), Optional.empty());
    }
    if (depth > DEEPEST) {
      throw rows.get(0)
          .fault(
              "combinations are nested more than " + DEEPEST + " deep",
              "Check that it is the right file.");
    }
    String type = rows.get(0).word("ComboType");
    Combination combination = StructureFactory.eINSTANCE.createCombination();
    combination.setKind(type.equals("envelope") ? CombinationKind.ENVELOPE : CombinationKind.SUM);
    for (Row row : rows) {
      combine(row.text("CaseName", ""), depth + 1)
          .ifPresent(
              part ->
                  combination.getTerms().add(Patterns.term(part, row.number("ScaleFactor", 1))));
      row.skip();
    }
    if (!type.matches("linear add|envelope") || combination.getTerms().size() < rows.size()) {
      draft.omit(
          "these combinations were left out, since they are no sums or envelopes of linear static cases alone",
          name);
      return Optional.empty();
    }
    Optional<Loading> added =
        Optional.of(draft.add(project.getLoadings(), combination, rows.get(0).text("ComboName")));
    loadings.put(Index.fold(name), added);
    return added;
  }

  private void addModal(String name, Optional<Row> settings, boolean hasMass) {
    if (!hasMass) {
      draft.omit("these modal cases were left out, since the model has no mass", name);
      settings.ifPresent(Row::skip);
      return;
    }
    ModalAnalysis modal = AssessmentFactory.eINSTANCE.createModalAnalysis();
    settings.ifPresent(
        row -> {
          modal.setModes((int) row.number("MaxNumModes", 12));
          if (row.word("ModeType").equals("ritz")) {
            draft.omit(
                "these cases find natural modes in place of Ritz vectors, and may need more of them",
                name);
          }
        });
    modals.put(Index.fold(name), draft.add(project.getTasks(), modal, name));
  }

  private void addBuckling(String name, Optional<Row> settings, List<Row> loads) {
    BucklingAnalysis buckling = AssessmentFactory.eINSTANCE.createBucklingAnalysis();
    settings.ifPresent(row -> buckling.setModes((int) row.number("NumBuckMode", 6)));
    loadingOf(name, loads)
        .ifPresent(
            growing -> {
              buckling.setGrowing(growing);
              draft.add(project.getTasks(), buckling, name);
            });
  }
}
