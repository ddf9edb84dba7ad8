package org.antochi.exchange.sap;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.antochi.exchange.Amounts;
import org.antochi.exchange.Draft;
import org.antochi.model.structure.Load;
import org.antochi.model.structure.LoadCase;
import org.antochi.model.structure.LoadKind;
import org.antochi.model.structure.Loading;
import org.antochi.model.structure.Node;
import org.antochi.model.structure.StructureFactory;
import org.antochi.model.structure.Term;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** The load patterns, each of which is a load case here. */
final class Patterns {
  private final Draft draft;
  private final Map<String, LoadCase> cases = new LinkedHashMap<>();

  Patterns(Tables tables, Draft draft) {
    this.draft = draft;
    Index patterns = tables.index("LOAD PATTERN DEFINITIONS", "LoadPat");
    Index analysed = tables.index("LOAD CASE DEFINITIONS", "Case");
    Index loads = tables.index("CASE - STATIC 1 - LOAD ASSIGNMENTS", "Case");
    for (String name : patterns.names()) {
      Row row = patterns.find(name).orElseThrow();
      String type = row.word("DesignType");
      LoadCase loadCase = StructureFactory.eINSTANCE.createLoadCase();
      loadCase.setKind(
          type.contains("dead")
              ? LoadKind.PERMANENT
              : type.matches("(reduce |roof )?live") ? LoadKind.IMPOSED : LoadKind.OTHER);
      loadCase.setSelfWeight(Amounts.ratio(row.number("SelfWtMult", 0)));
      if (!row.word("AutoLoad").matches("none|") || type.startsWith("vehicle")) {
        draft.omit(
            "the loads that SAP2000 generates for these patterns, from a code or from vehicles, were left out",
            name);
      }
      // Results go by the names of cases, so a pattern gives way to a case that is not simply
      // itself.
      boolean givesWay =
          analysed.all(name).stream()
                  .anyMatch(each -> each.word("Type").matches("linstatic|linbuckling"))
              && !isAlone(name, loads.all(name));
      cases.put(
          Index.fold(name),
          draft.add(draft.project().getLoadings(), loadCase, name + (givesWay ? " pattern" : "")));
    }
  }

  /** Whether the loads of a case are one pattern, once. */
  static boolean isAlone(String pattern, List<Row> loads) {
    return loads.size() == 1
        && loads.get(0).peek("LoadName").equalsIgnoreCase(pattern)
        && loads.get(0).number("LoadSF", 1) == 1;
  }

  Collection<LoadCase> all() {
    return cases.values();
  }

  LoadCase of(Row row) {
    return named(row, "LoadPat");
  }

  LoadCase named(Row row, String key) {
    return Optional.ofNullable(cases.get(Index.fold(row.text(key))))
        .orElseThrow(() -> Index.undefined("LoadPat", row.peek(key), row));
  }

  /** To each pattern that has self-weight. */
  void addSelfWeight(Node node, double weight) {
    cases.values().stream()
        .filter(loadCase -> weight * loadCase.getSelfWeight().value() != 0)
        .forEach(
            loadCase ->
                Loads.onNode(
                    draft,
                    loadCase,
                    node,
                    new Vector3D(0, 0, -weight * loadCase.getSelfWeight().value()),
                    Vector3D.ZERO));
  }

  /** Adds a load on one target to the pattern of a row. */
  <T extends Load, R> void add(Row row, T load, Function<T, List<R>> targets, R target) {
    draft.merge(of(row), of(row).getLoads(), load, targets, target);
  }

  static Term term(Loading loading, double factor) {
    Term term = StructureFactory.eINSTANCE.createTerm();
    term.setOf(loading);
    term.setFactor(Amounts.ratio(factor));
    return term;
  }
}
