package org.antochi.report.html;

import java.util.List;
import org.antochi.core.run.RunResults;
import org.antochi.core.trace.Confirmation;
import org.antochi.core.trace.Provision;
import org.antochi.model.assessment.Project;
import org.antochi.report.Workings;

/** Shows what a run rests on, and what a reader must know before relying on it. */
record BasisView(Html html, RunResults run, Workings workings) {
  /** Whatever makes this run differ from a plain reading of the file and the codes. */
  void cautions(Project project) {
    run.warnings()
        .forEach(
            warning ->
                caution(
                    "Input, line " + warning.place().line() + ".",
                    warning.message() + ". " + warning.remedy()));
    if (!run.options().settings().isEmpty()) {
      caution("Changed on the command line.", String.join("; ", run.options().settings()));
    }
    if (!run.options().only().isEmpty()) {
      caution("Only part of the model was run.", String.join(", ", run.options().only()));
    }
    project
        .getOverrides()
        .forEach(
            override ->
                caution(
                    "Overridden.",
                    override.getMember()
                        + ", "
                        + override.getSymbol()
                        + " = "
                        + override.getValue()
                        + ": "
                        + override.getReason()));
    List<String> unconfirmed =
        workings.provisions().stream()
            .filter(provision -> provision.confirmation() == Confirmation.UNCONFIRMED)
            .map(
                provision ->
                    html.say(provision.subject()) + " (" + html.say(provision.citation()) + ")")
            .toList();
    if (!unconfirmed.isEmpty()) {
      caution(
          "Unconfirmed provisions, to be checked against the standard.",
          String.join("; ", unconfirmed) + ".");
    }
  }

  private void caution(String lead, String text) {
    html.open("p", "class", "warning").element("strong", lead + " ").verbatim(text).close("p");
  }

  void provisions() {
    html.element(
        "p",
        "The official text of the standards was not at hand. Each provision was confirmed, as far as shown, from course notes, theses and other programs.");
    html.openTable("", "Standard and clause", "Subject", "Confirmed by");
    for (Provision provision : workings.provisions()) {
      html.open("tr")
          .element("td", provision.citation())
          .element("td", provision.subject(), "class", "long")
          .open("td")
          .element(
              provision.confirmation() == Confirmation.UNCONFIRMED ? "strong" : "span",
              provision.confirmation().description())
          .close("td", "tr");
    }
    html.closeTable();
  }
}
