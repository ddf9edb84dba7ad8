package org.antochi.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.antochi.core.result.CheckGroup;
import org.antochi.core.result.Result;
import org.antochi.core.result.Status;
import org.antochi.core.run.JobOptions;
import org.antochi.core.run.RunOptions;
import org.antochi.core.run.RunResults;
import org.antochi.core.run.Runner;
import org.antochi.core.run.ScenarioResults;
import org.antochi.model.file.ModelFile;
import org.antochi.model.file.TextFiles;
import org.antochi.model.problem.BadInputException;
import org.antochi.model.problem.Place;
import org.antochi.model.quantity.Numbers;
import org.antochi.report.Edition;
import org.antochi.report.Language;
import org.antochi.report.ResultsFolder;
import org.antochi.report.Verdicts;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs a model and writes its results. */
@Command(
    name = "run",
    description =
        "Runs a model's analyses and checks, and writes report.html, results.json and tables/.")
final class RunCommand extends Subcommand {
  private static final int FIGURES_SHOWN = 4;
  private static final int GOVERNING_SHOWN = 5;

  @Parameters(paramLabel = "MODEL", description = "The .antochi file.")
  private Path model = Path.of("");

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The folder for the results; by default NAME-results beside the model.")
  private @Nullable Path folder;

  @Option(
      names = "--only",
      paramLabel = "NAME",
      description =
          "Runs only this analysis, check or scenario, and what it needs. May be repeated.")
  private List<String> only = new ArrayList<>();

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description = "Changes an attribute for this run, like site.ground=C. May be repeated.")
  private List<String> settings = new ArrayList<>();

  @Option(
      names = "--lang",
      paramLabel = "LANG",
      description = "The language of the report: en or el.")
  private String language = "en";

  @Option(names = "--pdf", description = "Writes report.pdf too.")
  private boolean pdf;

  @Option(names = "--xlsx", description = "Writes all the tables into tables.xlsx too.")
  private boolean workbook;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "How many scenarios or jobs run at once; by default one for each core.")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--executor",
      paramLabel = "WHERE",
      description = "Where the jobs of studies run: local or slurm.")
  private String executor = "local";

  @Option(names = "--strict", description = "Exits with 1 if a check fails or is not checked.")
  private boolean strict;

  @Override
  public Integer call() {
    var edition =
        new Edition(
            Arrays.stream(Language.values())
                .filter(known -> known.code().equalsIgnoreCase(language))
                .findFirst()
                .orElseThrow(
                    () ->
                        new BadInputException(
                            new Place("--lang " + language, 0),
                            "there is no report in this language",
                            "Use en for English, or el for Greek.")),
            pdf,
            workbook);
    if (threads < 1) {
      throw new BadInputException(
          new Place("--threads " + threads, 0),
          "this is not a number of threads",
          "Give 1 or more.");
    }
    RunResults run =
        new Runner(ModelFile.read(model), new RunOptions(only, settings, threads, jobOptions()))
            .run(message -> err().println("Running " + message));
    Cli.print(run.warnings(), err());
    Path report = write(run, edition);
    run.scenarios().forEach(this::summarise);
    run.scenarios().stream()
        .flatMap(ScenarioResults::proposals)
        .forEach(
            proposal ->
                out()
                    .println(
                        "Strengthened model: "
                            + report.resolveSibling(ResultsFolder.fileOf(proposal))));
    out().println("Report: " + report);
    if (!run.isComplete()) {
      return ExitStatus.NOT_FINISHED;
    }
    return strict && !run.isClean() ? ExitStatus.CHECK_NOT_PASSED : ExitStatus.DONE;
  }

  private JobOptions jobOptions() {
    JobOptions here = JobOptions.keptIn(target());
    if (executor.equalsIgnoreCase("local")) {
      return here;
    }
    String launcher = System.getProperty("antochi.launcher");
    if (!executor.equalsIgnoreCase("slurm") || launcher == null) {
      throw new BadInputException(
          new Place("--executor " + executor, 0),
          executor.equalsIgnoreCase("slurm")
              ? "the program does not know its own launcher"
              : "there is no such executor",
          executor.equalsIgnoreCase("slurm")
              ? "Start it with the antochi script."
              : "Use local or slurm.");
    }
    return new JobOptions(
        here.folder(), Optional.of(new JobOptions.Cluster(Path.of(launcher), model)));
  }

  private Path target() {
    return folder != null ? folder : ResultsFolder.beside(model);
  }

  private Path write(RunResults run, Edition edition) {
    Path target = target();
    try {
      return ResultsFolder.write(run, target, edition);
    } catch (IOException failure) {
      throw new BadInputException(
          new Place(target.toString(), 0),
          "cannot write the results: " + TextFiles.describe(failure),
          "Name another folder with --out.");
    }
  }

  private void summarise(ScenarioResults scenario) {
    boolean passedOver = !only.isEmpty() && scenario.results().size() == 1;
    if (!passedOver) {
      out()
          .println(
              scenario.name().isEmpty()
                  ? scenario.project().getName()
                  : "Scenario " + scenario.name());
    }
    for (Result result : scenario.results()) {

      result
          .warnings()
          .forEach(
              warning ->
                  err()
                      .println(
                          (result.outcome() == Result.Outcome.INCOMPLETE
                                      && result.stoppedFor(warning)
                                  ? "error: "
                                  : "warning: ")
                              + (scenario.name().isEmpty() ? "" : scenario.name() + ": ")
                              + result.name()
                              + ": "
                              + warning));
      result.checkGroups().stream()
          .filter(CheckGroup::decisive)
          .forEach(group -> summarise(group, result));
    }
    if (scenario.decisiveChecks().isEmpty() && !passedOver) {
      out().println("  Nothing was checked against a code.");
      scenario.results().stream().skip(1).forEach(this::printFigures);
    }
  }

  private void printFigures(Result result) {
    List<List<String>> rows =
        result.figures().stream()
            .filter(figure -> Double.isFinite(figure.value()))
            .limit(FIGURES_SHOWN)
            .map(figure -> List.of(figure.label(), Numbers.withUnit(figure.value(), figure.unit())))
            .toList();
    if (!rows.isEmpty()) {
      out().println("  " + result.name() + ": " + result.title());
      printColumns("    ", rows);
    }
  }

  private void summarise(CheckGroup group, Result owner) {
    out()
        .println(
            "  "
                + owner.name()
                + ": "
                + group.title()
                + ": "
                + Verdicts.word(group.status())
                + ". "
                + Verdicts.count(group, owner));
    printColumns(
        "    ",
        group.governing().stream()
            .filter(
                check ->
                    group.status() == Status.PASSED
                        ? Verdicts.isOfMembers(group, owner)
                        : check.status() != Status.PASSED)
            .limit(GOVERNING_SHOWN)
            .map(
                check ->
                    List.of(
                        check.subject(),
                        check.status() == Status.NOT_CHECKED
                            ? "not checked"
                            : Verdicts.ratio(check.ratio()),
                        check.kind() + (check.location().isEmpty() ? "" : ", " + check.location()),
                        check.remark()))
            .toList());
  }
}
