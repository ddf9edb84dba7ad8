package org.antochi.core.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.antochi.core.elastic.MemberStiffness;
import org.antochi.core.frame.Frame;
import org.antochi.core.result.Result;
import org.antochi.model.assessment.Scenario;
import org.antochi.model.assessment.Task;
import org.antochi.model.file.ModelFile;
import org.antochi.model.problem.BadInputException;
import org.antochi.model.problem.NotationException;
import org.antochi.model.problem.Place;
import org.antochi.model.problem.Problem;
import org.antochi.model.problem.Problems;
import org.antochi.model.problem.Spelling;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/** Runs a model as it stands, and in each of its scenarios. The model itself is never changed. */
public final class Runner {
  private final ModelFile input;
  private final RunOptions options;
  private final Problems problems = new Problems();
  private final List<ScenarioRun> runs = new ArrayList<>();
  private final Set<Problem> reported = ConcurrentHashMap.newKeySet();

  /**
   * Validates every scenario, and generates its frame.
   *
   * @throws BadInputException with all the errors found
   */
  public Runner(ModelFile input, RunOptions options) {
    this.input = input;
    this.options = options;
    input.problems().forEach(problem -> report("", problem));
    List<String> names =
        Stream.concat(taskNames().stream(), scenarios().map(Scenario::getName)).toList();
    options.only().stream()
        .filter(name -> !names.contains(name))
        .forEach(
            name ->
                problems.error(
                    new Place("--only " + name, 0),
                    "there is no analysis, check or scenario of this name",
                    Spelling.remedy(name, names)));
    problems.requireNoErrors();
    prepare("");
    problems.requireNoErrors();
    scenarios().forEach(scenario -> prepare(scenario.getName()));
    problems.requireNoErrors();
  }

  /** The frame of the model as it stands. */
  public Frame frame() {
    return runs.get(0).frame();
  }

  /**
   * The frame of a scenario, whose name is empty for the model as it stands.
   *
   * @throws NotationException if there is no such scenario
   */
  public Frame frame(String scenario) {
    return runOf(scenario).frame();
  }

  /**
   * Runs one stiffness analysis in a scenario, and gives what it finds.
   *
   * @throws NotationException if there is no such scenario or analysis
   */
  public MemberStiffness stiffness(String scenario, String analysis, Progress progress) {
    return runOf(scenario).stiffnessBy(analysis, progress);
  }

  private ScenarioRun runOf(String scenario) {
    return runs.stream()
        .filter(run -> run.name().equals(scenario))
        .findFirst()
        .orElseThrow(
            () ->
                new NotationException(
                    "there is no scenario named \"" + scenario + "\"",
                    Spelling.remedy(scenario, scenarios().map(Scenario::getName).toList())));
  }

  /** The version of the program. */
  public static String version() {
    Bundle bundle = FrameworkUtil.getBundle(Runner.class);
    return bundle == null ? "unversioned" : bundle.getVersion().toString();
  }

  /**
   * Looks for mechanisms too, and returns the warnings.
   *
   * @throws BadInputException if a scenario is one
   */
  public List<Problem> validate() {
    for (ScenarioRun run : runs) {
      try {
        run.requireStable(cores());
      } catch (BadInputException fault) {
        fault.problems().forEach(problem -> report(run.name(), problem));
      }
    }
    problems.requireNoErrors();
    return problems.list();
  }

  /**
   * Runs the analyses and checks. One that breaks off is marked so, and the others stand.
   *
   * @throws BadInputException if the input has a fault that only analysis reveals
   * @throws java.util.concurrent.CancellationException if it is cancelled
   */
  public RunResults run(Progress progress) {
    validate();
    boolean anyScenario = scenarios().map(Scenario::getName).noneMatch(options.only()::contains);
    var choice = new TaskChoice(input.project(), options.only());
    ExecutorService pool = Executors.newFixedThreadPool(options.threads());
    ExecutorService forJobs = Executors.newFixedThreadPool(options.threads());
    runs.forEach(run -> run.use(new Jobs(input, options, forJobs)));
    List<ScenarioResults> results;
    try {
      List<ScenarioRun> wanted =
          runs.stream().filter(run -> anyScenario || options.only().contains(run.name())).toList();
      int threadsEach = Math.max(1, cores() / wanted.size());
      List<CompletableFuture<ScenarioResults>> pending =
          wanted.stream()
              .map(
                  run ->
                      CompletableFuture.supplyAsync(
                          () -> run.run(choice.in(run.name()), notRun(), progress, threadsEach),
                          pool))
              .toList();
      results = pending.stream().map(CompletableFuture::join).toList();
    } catch (CompletionException wrapped) {
      throw wrapped.getCause() instanceof RuntimeException cause ? cause : wrapped;
    } finally {
      pool.shutdownNow();
      forJobs.shutdownNow();
    }
    if (options.only().isEmpty()
        && results.get(0).results().stream()
            .allMatch(result -> result.outcome() == Result.Outcome.COMPLETE)) {
      runs.get(0)
          .unusedOverrides()
          .forEach(
              override ->
                  problems.error(
                      override,
                      "symbol",
                      "no working of \""
                          + override.getMember()
                          + "\" derives "
                          + override.getSymbol()
                          + " at that place",
                      "Copy the symbol from the member's working; an input is changed where it is given."));
    }
    problems.requireNoErrors();
    return new RunResults(
        version(),
        input,
        options,
        problems.list(),
        Stream.concat(
                results.stream(),
                results.stream().flatMap(ScenarioResults::proposals).map(Proposal::proof))
            .toList());
  }

  void runJobs(Batch batch, List<Integer> numbers, JobStore store, Progress progress) {
    ScenarioRun run =
        runs.stream()
            .filter(each -> each.name().equals(batch.scenario()))
            .findFirst()
            .orElseThrow(batch::changed);
    run.use(new Jobs(input, options, Runnable::run));
    run.runJobs(batch, numbers, store, progress);
  }

  private int cores() {
    return Math.max(1, Math.min(options.threads(), Runtime.getRuntime().availableProcessors()));
  }

  private void prepare(String scenario) {
    var own = new Problems();
    try {
      var editor = new Changes(input.project(), own);
      options.settings().forEach(editor::set);
      if (!scenario.isEmpty()) {
        editor.apply(scenario);
      }
      own.requireNoErrors();
      runs.add(new ScenarioRun(scenario, editor.project(), own));
    } catch (BadInputException fault) {
      fault.problems().forEach(own::add);
    }
    own.list().forEach(problem -> report(scenario, problem));
  }

  /** A problem that several scenarios share is reported once. */
  private void report(String scenario, Problem problem) {
    if (reported.add(problem)) {
      problems.add(
          scenario.isEmpty()
              ? problem
              : new Problem(
                  problem.severity(),
                  problem.place(),
                  "in scenario \"" + scenario + "\", " + problem.message(),
                  problem.remedy()));
    }
  }

  private List<Result> notRun() {
    return input.missingPlugins().stream()
        .map(
            missing -> {
              var result = new Result(missing.name(), "Needs a missing plug-in");
              result.stop(
                  Result.Outcome.PLUGIN_MISSING,
                  "It was not run: the plug-in for " + missing.namespace() + " is not installed.");
              return result;
            })
        .toList();
  }

  private List<String> taskNames() {
    return input.project().getTasks().stream().map(Task::getName).filter(Objects::nonNull).toList();
  }

  private Stream<Scenario> scenarios() {
    return input.project().getScenarios().stream().filter(scenario -> scenario.getName() != null);
  }
}
