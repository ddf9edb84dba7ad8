package org.antochi.ui.session;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.antochi.core.result.Status;
import org.antochi.core.run.ScenarioResults;
import org.antochi.report.Verdicts;
import org.antochi.ui.session.Notices.Choice;
import org.antochi.ui.session.Notices.Topic;
import org.antochi.ui.widgets.Widgets;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Display;

/** The notice of results that are up to date: their verdict, and what can be done next. */
record VerdictNotice(ModelSession session, Runs runs) {
  private static final int MOST_LISTED = 8;

  void show() {
    ScenarioResults shown = runs.shown().orElseThrow();
    String headline =
        (shown.name().isEmpty() ? "" : "Scenario " + shown.name() + ". ")
            + Verdicts.headline(shown);
    List<Choice> choices = new ArrayList<>();
    List<String> warnings =
        shown.results().stream()
            .flatMap(
                result -> result.warnings().stream().map(warning -> result.name() + ": " + warning))
            .toList();
    if (!warnings.isEmpty()) {
      choices.add(
          new Choice(
              warnings.size() + (warnings.size() == 1 ? " warning" : " warnings"),
              () -> list(warnings)));
    }
    runs.proposal()
        .ifPresent(
            proposal ->
                choices.add(
                    shown.name().equals(proposal.proof().name())
                        ? new Choice("Accept the proposal", runs::accept)
                        : new Choice(
                            "Show the proposal", () -> runs.show(proposal.proof().name()))));
    choices.add(new Choice("Open the report", () -> Reports.open(session)));
    Choice[] report = choices.toArray(Choice[]::new);
    if (shown.verdict().filter(verdict -> verdict != Status.PASSED).isPresent()) {
      session.notices().alarm(Topic.RUN, headline, report);
    } else if (!warnings.isEmpty()) {
      session.notices().warn(Topic.RUN, headline, report);
    } else {
      session.notices().inform(Topic.RUN, headline, report);
    }
  }

  private static void list(List<String> warnings) {
    MessageDialog.openWarning(
        Display.getCurrent().getActiveShell(),
        "Warnings of the Run",
        Widgets.literal(warnings.stream().limit(MOST_LISTED).collect(Collectors.joining("\n\n")))
            + (warnings.size() > MOST_LISTED ? "\n\nThe report has the others." : ""));
  }
}
