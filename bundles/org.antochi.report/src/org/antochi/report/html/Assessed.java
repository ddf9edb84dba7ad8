package org.antochi.report.html;

import java.util.List;
import java.util.Optional;
import org.antochi.core.result.CheckGroup;
import org.antochi.core.result.Figure;
import org.antochi.core.result.MemberField;
import org.antochi.core.result.Result;
import org.antochi.core.result.Status;
import org.antochi.core.run.ScenarioResults;
import org.antochi.model.quantity.Numbers;
import org.antochi.model.quantity.Unit;
import org.antochi.report.Verdicts;

/** One verdict on the members of a scenario, with its field. */
record Assessed(Result owner, CheckGroup group, MemberField field) {
  static List<Assessed> in(ScenarioResults scenario) {
    return scenario.results().stream()
        .flatMap(
            result ->
                result.checkGroups().stream()
                    .filter(CheckGroup::decisive)
                    .flatMap(
                        group ->
                            result.memberFields().stream()
                                .filter(field -> field.id().equals(group.id()))
                                .map(field -> new Assessed(result, group, field))))
        .toList();
  }

  /** Opens a table of verdicts, whose rows begin with one more cell. */
  static void openTable(Html html, String first) {
    html.openTable(
        "",
        first,
        "Method",
        "Objective",
        "Outcome",
        " Not passed",
        " Largest λ",
        " Withstood ag",
        " Over the demand");
  }

  void row(Html html, String first) {
    html.open("tr")
        .element("td", first)
        .element("td", owner.title(), "class", "long")
        .element("td", group.title(), "class", "long")
        .open("td")
        .element("span", Verdicts.word(group.status()), "class", CheckView.style(group.status()))
        .close("td")
        .element(
            "td",
            group.governing().stream().filter(check -> check.status() != Status.PASSED).count()
                + " / "
                + group.governing().size(),
            "class",
            "n")
        .element("td", Verdicts.ratio(group.largestRatio()), "class", "n")
        .open("td", "class", "n")
        .verbatim(
            figure("ag_withstood")
                .map(value -> Numbers.fixed(Unit.G.express(value), 3) + " g")
                .orElse("–"));
    whyNothingIsWithstood()
        .ifPresent(reason -> html.element("p", reason, "class", "remark reason"));
    html.close("td")
        .element(
            "td",
            figure("ag_ratio").map(value -> Numbers.fixed(value, 2)).orElse("–"),
            "class",
            "n")
        .close("tr");
  }

  private Optional<String> whyNothingIsWithstood() {
    return figure("ag_withstood")
        .filter(value -> value == 0)
        .map(any -> "it fails under gravity alone");
  }

  private Optional<Double> figure(String key) {
    return owner.figures().stream()
        .filter(figure -> figure.key().equals(key))
        .map(Figure::value)
        .filter(Double::isFinite)
        .findFirst();
  }
}
