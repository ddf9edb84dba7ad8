package org.antochi.ui.session;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.antochi.core.run.JobOptions;
import org.antochi.core.run.Progress;
import org.antochi.core.run.Proposal;
import org.antochi.core.run.RunOptions;
import org.antochi.core.run.RunResults;
import org.antochi.core.run.Runner;
import org.antochi.core.run.ScenarioResults;
import org.antochi.model.assessment.Scenario;
import org.antochi.model.file.ModelFile;
import org.antochi.model.problem.BadInputException;
import org.antochi.model.problem.Problem;
import org.antochi.report.ResultsFolder;
import org.antochi.ui.session.Notices.Choice;
import org.antochi.ui.session.Notices.Topic;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;

/** Runs a model in the background, on a snapshot, and keeps the last results. */
public final class Runs {

  private final ModelSession session;
  private Optional<RunResults> results = Optional.empty();
  private Optional<Job> running = Optional.empty();
  private String textOfResults = "";
  private String scenario = "";

  Runs(ModelSession session) {
    this.session = session;
  }

  public Optional<RunResults> results() {
    return results;
  }

  /** The scenario that drawings and checks show. */
  public Optional<ScenarioResults> shown() {
    return results.map(
        run ->
            run.scenarios().stream()
                .filter(each -> each.name().equals(scenario))
                .findFirst()
                .orElse(run.scenarios().get(0)));
  }

  public void show(String scenarioName) {
    scenario = scenarioName;
    describe();
    session.fire(Aspect.RESULTS);
  }

  /** Whether the model has changed since its results were computed. */
  public boolean isStale() {
    return results.isPresent() && !textOfResults.equals(session.text());
  }

  public boolean isRunning() {
    return running.isPresent();
  }

  /**
   * That of the scenario that is shown, or the one that it proves; empty if the results are stale.
   */
  public Optional<Proposal> proposal() {
    String shownName = shown().map(ScenarioResults::name).orElse("");
    return results.filter(any -> !isStale()).stream()
        .flatMap(run -> run.scenarios().stream())
        .flatMap(ScenarioResults::proposals)
        .filter(
            proposal ->
                shownName.equals(proposal.basedOn()) || shownName.equals(proposal.proof().name()))
        .findFirst();
  }

  /** Adds the proposal to the model as one edit, and runs that. */
  public void accept() {
    session.commitTyping();
    proposal()
        .ifPresent(
            proposal -> {
              session.edit(
                  "Accept the proposal",
                  project -> {
                    Scenario added = proposal.addTo(project);
                    scenario = added.getName();
                    return List.of(project.getRetrofits().get(project.getRetrofits().size() - 1));
                  });
              start();
            });
  }

  public void start() {
    start(any -> {});
  }

  /** Hands over results that are up to date, running first if need be. */
  public void withCurrentResults(Consumer<RunResults> action) {
    session.commitTyping();
    results.filter(any -> !isStale()).ifPresentOrElse(action, () -> start(action));
  }

  public void cancel() {
    running.ifPresent(Job::cancel);
    running = Optional.empty();
    describe();
  }

  private void start(Consumer<RunResults> afterwards) {
    session.commitTyping();
    running.ifPresent(Job::cancel);
    String text = session.text();
    byte[] bytes = session.bytes();
    Job job =
        new Background(
            "Running " + session.name(), monitor -> run(text, bytes, monitor, afterwards));
    running = Optional.of(job);
    progress("Running…");
    job.schedule();
  }

  private void run(
      String text, byte[] bytes, IProgressMonitor monitor, Consumer<RunResults> afterwards) {
    Optional<Job> own = Optional.of(Job.getJobManager().currentJob());
    Consumer<Runnable> report =
        action ->
            Background.onUiThread(
                () -> {
                  if (running.equals(own)) {
                    action.run();
                  }
                });
    monitor.beginTask("", IProgressMonitor.UNKNOWN);
    try {
      var options =
          new RunOptions(
              List.of(),
              List.of(),
              Runtime.getRuntime().availableProcessors(),
              JobOptions.keptIn(ResultsFolder.beside(session.path())));
      RunResults found =
          new Runner(
                  ModelFile.parse(bytes, session.name())
                      .lyingAt(session.file().getLocation().toPath()),
                  options)
              .run(
                  new Progress() {
                    @Override
                    public void report(String message) {
                      monitor.subTask(message);
                      report.accept(() -> progress("Running " + message + "…"));
                    }

                    @Override
                    public boolean isCancelled() {
                      return monitor.isCanceled();
                    }
                  });
      report.accept(() -> finish(found, text, afterwards));
    } catch (CancellationException cancelled) {
      report.accept(this::cancel);
    } catch (BadInputException faults) {
      Problem first = Problem.firstError(faults.problems()).orElseThrow();
      report.accept(
          () ->
              fail(
                  "line " + first.place().line() + ", " + first.message() + ". " + first.remedy()));
    } catch (RuntimeException | OutOfMemoryError failure) {
      report.accept(() -> fail("the program failed with " + failure + "."));
    }
  }

  private void finish(RunResults found, String text, Consumer<RunResults> afterwards) {
    running = Optional.empty();
    results = Optional.of(found);
    textOfResults = text;
    describe();
    session.fire(Aspect.RESULTS);
    afterwards.accept(found);
  }

  private void fail(String cause) {
    running = Optional.empty();
    session
        .notices()
        .warn(
            Topic.RUN,
            "The model did not run: " + cause + (isStale() ? " The results shown are stale." : ""));
  }

  private void progress(String message) {
    session.notices().inform(Topic.RUN, message, new Choice("Cancel", this::cancel));
  }

  /** Puts up the verdict, or says that it is stale. */
  void describe() {
    if (isRunning()) {
      return;
    }
    if (results.isEmpty()) {
      session.notices().clear(Topic.RUN);
    } else if (isStale()) {
      session
          .notices()
          .warn(
              Topic.RUN,
              "The results are stale: the model has changed since it ran.",
              new Choice("Run again", this::start));
    } else {
      new VerdictNotice(session, this).show();
    }
  }
}
