package org.antochi.report;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.antochi.core.result.Check;
import org.antochi.core.result.CheckGroup;
import org.antochi.core.result.Result;
import org.antochi.core.result.Status;
import org.antochi.core.run.ScenarioResults;
import org.antochi.model.quantity.Numbers;

/** The outcome of checks in words, for the report and the terminal alike. */
public final class Verdicts {
  /** With more, a headline gives the first verdict and counts the others. */
  private static final int MOST_TOLD = 2;

  private Verdicts() {}

  /** "not met", "not shown" or "met". */
  public static String word(Status status) {
    return switch (status) {
      case PASSED -> "met";
      case NOT_CHECKED -> "not shown";
      case FAILED -> "not met";
    };
  }

  /** Whether the group's subjects are members, which it says by coming with a field. */
  public static boolean isOfMembers(CheckGroup group, Result owner) {
    return owner.memberFields().stream().anyMatch(field -> field.id().equals(group.id()));
  }

  /** "Of 54 members, 12 fail, 2 are not checked and 40 pass." */
  public static String count(CheckGroup group, Result owner) {
    boolean members = isOfMembers(group, owner);
    List<Check> counted = members ? group.governing() : group.checks();
    Function<Status, Long> tally =
        status -> counted.stream().filter(check -> check.status() == status).count();
    return counted.size()
        + (members ? " member" : " check")
        + (counted.size() == 1 ? ": " : "s: ")
        + tally.apply(Status.FAILED)
        + " failed, "
        + tally.apply(Status.NOT_CHECKED)
        + " not checked, "
        + tally.apply(Status.PASSED)
        + " passed.";
  }

  /** For a heading or a list. */
  public static String nameOf(ScenarioResults scenario) {
    return scenario.name().isEmpty() ? "As modelled" : scenario.name();
  }

  /**
   * What did not finish, then the verdict on the members and on anything else that is not met or
   * stands alone.
   */
  public static String headline(ScenarioResults scenario) {
    Stream<String> unfinished =
        scenario.results().stream()
            .filter(result -> result.outcome() != Result.Outcome.COMPLETE)
            .map(result -> "\"" + result.name() + "\" did not finish; the report says why.");

    List<OwnedGroup> notable =
        OwnedGroup.in(scenario)
            .filter(
                each ->
                    each.group().decisive()
                        && (each.group().status() != Status.PASSED
                            || each.isOfMembers()
                            || scenario.decisiveChecks().size() == 1))
            .sorted(Comparator.comparing(each -> each.group().status() == Status.PASSED))
            .toList();
    List<OwnedGroup> told = notable.size() > MOST_TOLD ? notable.subList(0, 1) : notable;
    long unmet =
        notable.stream()
            .skip(told.size())
            .filter(each -> each.group().status() != Status.PASSED)
            .count();
    Stream<String> verdicts =
        Stream.concat(
            told.stream()
                .map(
                    each ->
                        each.group().title()
                            + ": "
                            + word(each.group().status())
                            + ". "
                            + count(each.group(), each.owner())),
            Stream.of(
                    (notable.size() - told.size())
                        + " more verdicts: "
                        + (unmet == 0 ? "all met." : unmet + " not met."))
                .filter(any -> told.size() < notable.size()));
    String text = Stream.concat(unfinished, verdicts).collect(Collectors.joining(" "));
    return text.isEmpty()
        ? scenario.decisiveChecks().isEmpty()
            ? "The analyses are done. Nothing was checked against a code."
            : scenario.decisiveChecks().stream()
                    .map(group -> group.title() + ": " + word(group.status()) + ".")
                    .distinct()
                    .collect(Collectors.joining(" "))
                + " Nothing else was checked."
        : text;
  }

  /** Two decimals, with more where a failure would otherwise read as 1.00. */
  public static String ratio(double ratio) {
    if (Double.isNaN(ratio)) {
      return "–";
    }
    return ratio > 1 && ratio < 1.005
        ? Numbers.fixed(Math.max(ratio, 1.001), 3)
        : Numbers.fixed(ratio, 2);
  }
}
