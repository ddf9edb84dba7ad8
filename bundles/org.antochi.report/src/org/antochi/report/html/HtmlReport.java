package org.antochi.report.html;

import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.antochi.core.result.CheckGroup;
import org.antochi.core.result.Curve;
import org.antochi.core.result.Result;
import org.antochi.core.result.Status;
import org.antochi.core.run.Proposal;
import org.antochi.core.run.RunResults;
import org.antochi.core.run.ScenarioResults;
import org.antochi.model.assessment.Project;
import org.antochi.report.Resources;
import org.antochi.report.ScenarioCurves;
import org.antochi.report.TableFiles;
import org.antochi.report.Translator;
import org.antochi.report.Verdicts;
import org.antochi.report.Workings;

/**
 * Lays out the report: the verdict first, then the plans, the input, the analyses and the working.
 */
public final class HtmlReport {
  private final RunResults run;
  private final TableFiles files;
  private final Workings workings;
  private final WorkingView workingView;
  private final Translator translator;
  private final Html body;
  private final List<String> contents = new ArrayList<>();

  public HtmlReport(RunResults run, TableFiles files, Workings workings, Translator translator) {
    this.translator = translator;
    body = new Html(translator);
    this.run = run;
    this.files = files;
    this.workings = workings;
    workingView = new WorkingView(workings, translator);
  }

  /** The working that the buttons unfold is most of the file, so it is never held as text. */
  public void write(Writer out) throws IOException {
    writePage(out);
    out.write(
        new Html(translator)
            .open("script", "type", "application/json", "id", "workings")
            .toString());

    workingView.writeData(out);
    out.write(
        new Html(translator)
            .close("script")
            .open("script")
            .markup(Resources.text(HtmlReport.class, "report.js"))
            .close("script", "body", "html")
            .markup("\n")
            .toString());
  }

  /** Without the working that the buttons unfold. */
  public String forPaper() throws IOException {
    var page = new StringWriter();
    writePage(page);
    return page + "</body></html>";
  }

  /** All that is seen, with its body left open. */
  private void writePage(Writer out) throws IOException {
    if (contents.isEmpty()) {
      writeSections();
    }
    Project project = run.input().project();
    Html page =
        new Html(translator)
            .markup("<!DOCTYPE html>\n")
            .open("html", "lang", translator.language().code())
            .open("head")
            .open("meta", "charset", "utf-8")
            .open("meta", "name", "viewport", "content", "width=device-width, initial-scale=1")
            .open(
                "meta",
                "http-equiv",
                "Content-Security-Policy",
                "content",
                "default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'")
            .quote("title", project.getName() + " – " + translator.say("calculation report"))
            .open("style")
            .markup(
                Resources.text(HtmlReport.class, "report.css")
                    + Resources.text(HtmlReport.class, "drawings.css")
                    + RatioScale.styles())
            .close("style", "head")
            .open("body");
    writeHeader(page, project);
    page.open("main").writeTo(out);
    body.writeTo(out);
    out.write("</main>");
  }

  private void writeHeader(Html page, Project project) {
    ScenarioResults first = run.scenarios().get(0);
    page.open("header")
        .element("p", "Calculation report", "class", "kind")
        .quote("h1", project.getName() + (first.name().isEmpty() ? "" : ": " + first.name()));
    if (project.getNote() != null) {
      page.quote("p", project.getNote());
    }
    page.quote(
        "p",
        "Antochi "
            + run.programVersion()
            + " · "
            + Path.of(run.input().name()).getFileName()
            + " · SHA-256 "
            + run.input().sha256(),
        "class",
        "origin");
    page.close("header").open("nav");
    for (int i = 0; i < contents.size(); i++) {
      page.quote("a", (i + 1) + " " + contents.get(i), "href", "#section-" + (i + 1));
    }
    page.close("nav");
  }

  private void writeSections() {
    ScenarioResults first = run.scenarios().get(0);
    ScenarioView view = viewOf(0);
    var basis = new BasisView(body, run, workings);
    section(
        "Verdict",
        () -> {
          view.banners();
          run.scenarios().stream()
              .skip(1)
              .filter(
                  scenario -> StrengtheningView.isStrengthened(scenario) || hasOwnTasks(scenario))
              .forEach(this::writeBannerOf);
          view.members().governing();
          view.warnings();
          basis.cautions(first.project());
        });
    if (view.members().areChecked()) {
      section(
          first.project().getBuilding() == null ? "The members at a glance" : "Plans",
          view.members()::plans);
    }
    if (Assessed.in(first).size() > 1) {
      section(
          "The assessments side by side",
          () -> AssessmentComparison.show(body, Assessed.in(first)));
    }
    strengthened().forEach(this::writeStrengthening);
    section("Input", () -> InputView.show(body, first.project()));
    if (!first.frame().nodes().isEmpty()) {
      section("Analysis model", () -> view.result(first.results().get(0)));
    }
    for (Result result : view.taskResults()) {
      section(result.title(), " “" + result.name() + "”", () -> view.result(result));
    }
    if (view.members().areChecked()
        || first.results().stream().anyMatch(result -> !result.memberWorkings().isEmpty())) {
      section(
          "Working of each member",
          () -> {
            body.element(
                "p",
                "Open a member, then the working of any of its checks. What is open is printed.",
                "class",
                "remark screen");
            body.open("noscript")
                .element(
                    "p",
                    "The buttons need JavaScript. The same working is in results.json.",
                    "class",
                    "warning")
                .close("noscript");
            view.members().all();
            view.members().governingWorking();
            body.element(
                "p",
                "The HTML report and results.json hold the working of every member.",
                "class",
                "remark");
          });
    }
    if (run.scenarios().size() > 1) {
      section("Scenarios", this::writeScenarios);
    }
    if (!workings.provisions().isEmpty()) {
      section("Provisions used", basis::provisions);
    }
  }

  private Stream<ScenarioResults> strengthened() {
    return run.scenarios().stream().filter(StrengtheningView::isStrengthened);
  }

  /** Whether the model as it stands has no such result, so that it would be missed on paper. */
  private boolean isOwn(Result result) {
    return run.scenarios().get(0).result(result.name()).isEmpty();
  }

  private boolean hasOwnTasks(ScenarioResults scenario) {
    return !StrengtheningView.isStrengthened(scenario)
        && scenario.results().stream().anyMatch(this::isOwn);
  }

  /** It names what was checked, since a scenario may run only a part of the checks. */
  private void writeBannerOf(ScenarioResults scenario) {
    Optional<Status> verdict = scenario.verdict();
    if (verdict.isEmpty()) {
      return;
    }
    List<String> checked =
        scenario.decisiveChecks().stream().map(CheckGroup::title).distinct().toList();
    boolean strengthened = StrengtheningView.isStrengthened(scenario);
    boolean single = checked.size() == 1;
    body.open("div", "class", "verdict " + CheckView.style(verdict.get()))
        .open("strong")
        .text(
            (strengthened ? "Strengthened, in scenario “" : "In scenario “")
                + scenario.name()
                + "”")
        .verbatim(": ");
    if (single) {
      body.text(checked.get(0)).verbatim(": ");
    }
    body.text(Verdicts.word(verdict.get())).close("strong").open("p");
    if (checked.size() > 1) {
      body.text("Checked").verbatim(": ");
      checked.forEach(title -> body.text(title).verbatim(". "));
    }
    body.text("Nothing else was checked in this scenario.").close("p", "div");
  }

  /**
   * It is set beside the scenario that it was proposed for or is based on, or else beside the model
   * as it stands.
   */
  private void writeStrengthening(ScenarioResults scenario) {
    Stream<String> origins =
        Stream.of(
                run.scenarios().stream()
                    .flatMap(ScenarioResults::proposals)
                    .filter(proposal -> proposal.proof().name().equals(scenario.name()))
                    .map(Proposal::basedOn),
                run.input().project().getScenarios().stream()
                    .filter(
                        stated ->
                            stated.getName().equals(scenario.name()) && stated.getBasedOn() != null)
                    .map(stated -> stated.getBasedOn().getName()),
                Stream.of(""))
            .flatMap(names -> names);
    Optional<ScenarioResults> before =
        origins
            .flatMap(
                name ->
                    run.scenarios().stream()
                        .filter(
                            other -> other.name().equals(name) && !name.equals(scenario.name())))
            .findFirst();
    ScenarioView view = viewOf(run.scenarios().indexOf(scenario));
    section(
        "Strengthening",
        scenario.name().isEmpty() ? "" : " “" + scenario.name() + "”",
        () -> {
          view.banners();
          view.warnings();
          new StrengtheningView(body, scenario, before, files, view.members()::anchorOf).show();
          view.conditions();
          view.members().governingWorking();
        });
  }

  private ScenarioView viewOf(int scenario) {
    return new ScenarioView(
        body,
        run.scenarios().get(scenario),
        scenario == 0 ? "" : "scenario-" + scenario + "-",
        files,
        workingView);
  }

  private void section(String title, Runnable content) {
    section(title, "", content);
  }

  private void section(String title, String suffix, Runnable content) {
    contents.add(body.say(title) + suffix);
    body.open("section", "id", "section-" + contents.size())
        .open("h2")
        .verbatim(contents.size() + " ")
        .text(title)
        .quote("small", suffix)
        .close("h2")
        .markup("\n");
    content.run();
    body.close("section").markup("\n");
  }

  private void writeScenarios() {
    ScenarioComparison.show(body, run.scenarios());
    String task = "";
    for (Map.Entry<String, Curve> compared : ScenarioCurves.compared(run.scenarios())) {
      if (!compared.getKey().equals(task)) {
        task = compared.getKey();
        body.open("h3")
            .text("The scenarios in one chart")
            .quote("small", " “" + task + "”")
            .close("h3");
      }
      new Chart(compared.getValue(), body::say).draw(body);
    }
    for (int i = 1; i < run.scenarios().size(); i++) {
      ScenarioResults scenario = run.scenarios().get(i);
      ScenarioView view = viewOf(i);
      body.open("details", "class", hasOwnTasks(scenario) ? "scenario printed" : "scenario")
          .element("summary", "Scenario " + scenario.name() + " in full");
      view.verdict();
      view.members().plans();
      for (Result result :
          Stream.concat(Stream.of(scenario.results().get(0)), view.taskResults().stream())
              .toList()) {
        body.open("details", "class", isOwn(result) ? "printed" : "")
            .open("summary")
            .text(result.title())
            .verbatim(" “" + result.name() + "”")
            .close("summary");
        view.result(result);
        body.close("details");
      }
      view.members().all();
      body.close("details");
    }
  }
}
