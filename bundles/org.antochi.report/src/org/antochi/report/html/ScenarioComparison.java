package org.antochi.report.html;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.antochi.core.result.Result;
import org.antochi.core.result.Status;
import org.antochi.core.run.ScenarioResults;
import org.antochi.report.Verdicts;

/** The verdicts and headline figures of all scenarios, side by side. */
final class ScenarioComparison {
  private ScenarioComparison() {}

  static void show(Html html, List<ScenarioResults> scenarios) {
    Map<List<String>, String[]> rows = new LinkedHashMap<>();
    for (int column = 0; column < scenarios.size(); column++) {
      ScenarioResults scenario = scenarios.get(column);
      Map<List<String>, String> cells = new LinkedHashMap<>();
      cells.put(
          List.of("", "Verdict"),
          html.say(scenario.verdict().map(Verdicts::word).orElse("nothing checked")));
      for (Result result : scenario.results()) {
        result
            .figures()
            .forEach(
                figure ->
                    cells.put(List.of(result.name(), figure.label()), ResultView.describe(figure)));
        result.checkGroups().stream()
            .filter(group -> group.decisive() && Verdicts.isOfMembers(group, result))
            .forEach(
                group ->
                    cells.put(
                        List.of(result.name(), "Members that do not pass"),
                        String.valueOf(
                            group.governing().stream()
                                .filter(check -> check.status() != Status.PASSED)
                                .count())));
      }
      for (Map.Entry<List<String>, String> cell : cells.entrySet()) {
        rows.computeIfAbsent(cell.getKey(), key -> new String[scenarios.size()])[column] =
            cell.getValue();
      }
    }
    rows.entrySet()
        .removeIf(
            row ->
                !row.getKey().get(0).isEmpty()
                    && Arrays.stream(row.getValue()).filter(Objects::nonNull).distinct().count()
                        < 2);
    html.element(
        "p",
        "Only the figures that differ are listed. The input lists what each scenario changes.",
        "class",
        "remark");
    html.open("div", "class", "scroll")
        .openTable(
            "",
            Stream.concat(
                    Stream.of("Result", "Figure"),
                    scenarios.stream().map(scenario -> " " + Verdicts.nameOf(scenario)))
                .toArray(String[]::new));
    rows.forEach(
        (key, cells) -> {
          html.open("tr").element("td", key.get(0)).element("td", key.get(1));
          Arrays.stream(cells)
              .forEach(
                  cell -> html.quote("td", Objects.requireNonNullElse(cell, "–"), "class", "n"));
          html.close("tr");
        });
    html.closeTable().close("div");
  }
}
