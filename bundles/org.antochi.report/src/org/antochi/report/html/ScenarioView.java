package org.antochi.report.html;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.antochi.core.result.Check;
import org.antochi.core.result.Result;
import org.antochi.core.result.Status;
import org.antochi.core.run.ScenarioResults;
import org.antochi.model.assessment.Task;
import org.antochi.report.OwnedGroup;
import org.antochi.report.TableFiles;
import org.antochi.report.Verdicts;

/** The verdict on one scenario, and the way to the views of its members and its results. */
final class ScenarioView {

  private final Html html;
  private final ScenarioResults scenario;
  private final CheckView checks;
  private final List<OwnedGroup> groups;
  private final MembersView members;
  private final ResultView results;

  /** The prefix keeps this scenario's anchors apart from the others'. */
  ScenarioView(
      Html html, ScenarioResults scenario, String prefix, TableFiles files, WorkingView workings) {
    this.html = html;
    this.scenario = scenario;
    checks = new CheckView(html, workings);
    groups = OwnedGroup.in(scenario).toList();
    members = new MembersView(html, scenario, prefix, workings);
    results = new ResultView(html, scenario, files, checks, members);
  }

  MembersView members() {
    return members;
  }

  void result(Result result) {
    results.show(result);
  }

  /** In the order of the model's file, without the model's own tables. */
  List<Result> taskResults() {
    List<String> order = scenario.project().getTasks().stream().map(Task::getName).toList();
    return scenario.results().stream()
        .skip(1)
        .sorted(
            Comparator.comparingInt(
                result -> Math.floorMod(order.indexOf(result.name()), order.size() + 1)))
        .toList();
  }

  void verdict() {
    banners();
    members.governing();
    warnings();
  }

  /** The worst check of each kind in the other groups on which the verdict rests. */
  void conditions() {
    Map<List<String>, Check> worst = new LinkedHashMap<>();
    groups.stream()
        .filter(owned -> owned.group().decisive() && !owned.isOfMembers())
        .forEach(
            owned ->
                owned
                    .group()
                    .checks()
                    .forEach(
                        check ->
                            worst.merge(
                                List.of(owned.group().id(), check.kind()),
                                check,
                                BinaryOperator.minBy(Check.WORST_FIRST))));
    if (!worst.isEmpty()) {
      html.element("h4", "The other conditions, each at its worst");
      checks.open("Subject", "Ratio");
      worst.values().forEach(check -> checks.row(check.subject(), "", check));
      html.closeTable();
    }
  }

  void banners() {
    for (Result result : scenario.results()) {
      if (result.outcome() != Result.Outcome.COMPLETE) {
        banner(
            Status.NOT_CHECKED,
            result.name() + ": no result",
            "",
            String.join(" ", result.warnings()));
      }
    }
    List<OwnedGroup> decisive = groups.stream().filter(owned -> owned.group().decisive()).toList();
    // Lesser checks that hold are listed with their analysis, so that they cannot be taken for the
    // verdict.
    Stream<OwnedGroup> others =
        decisive.stream()
            .filter(
                owned ->
                    !owned.isOfMembers()
                        && (!members.areChecked() || owned.group().status() != Status.PASSED));
    Stream.concat(decisive.stream().filter(OwnedGroup::isOfMembers), others)
        .forEach(
            owned ->
                banner(
                    owned.group().status(),
                    owned.group().title() + ": " + Verdicts.word(owned.group().status()),
                    owned.owner().name(),
                    Verdicts.count(owned.group(), owned.owner())
                        + (owned.isOfMembers()
                            ? " The largest λ is "
                                + Verdicts.ratio(owned.group().largestRatio())
                                + "."
                            : "")));
    if (scenario.verdict().isEmpty()) {
      html.element("p", "The analyses finished. Nothing was checked against a code.");
    }
  }

  /** One that several tasks give stands once. */
  void warnings() {
    Map<String, List<String>> givenBy = new LinkedHashMap<>();
    scenario.results().stream()
        .filter(result -> result.outcome() == Result.Outcome.COMPLETE)
        .forEach(
            result ->
                result
                    .warnings()
                    .forEach(
                        warning ->
                            givenBy
                                .computeIfAbsent(warning, key -> new ArrayList<>())
                                .add(result.name())));
    givenBy.forEach(
        (warning, tasks) ->
            html.open("p", "class", "warning")
                .quote("strong", String.join(", ", tasks) + ". ")
                .text(warning)
                .close("p"));
  }

  private void banner(Status status, String headline, String task, String detail) {
    html.open("div", "class", "verdict " + CheckView.style(status))
        .element("strong", headline)
        .quote("small", task.isEmpty() ? "" : " “" + task + "”")
        .element("p", detail)
        .close("div");
  }
}
