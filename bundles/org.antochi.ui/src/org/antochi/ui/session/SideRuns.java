package org.antochi.ui.session;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.antochi.core.result.Result;
import org.antochi.core.run.Progress;
import org.antochi.core.run.RunOptions;
import org.antochi.core.run.Runner;
import org.antochi.model.file.ModelFile;
import org.antochi.model.problem.BadInputException;
import org.antochi.model.problem.Problem;

/**
 * Runs small models in the background, beside the user's own. While it is busy, only the latest
 * request waits.
 */
public final class SideRuns {
  /** The name of the one task that each model has. */
  public static final String TASK = "live";

  /** The result of a task, or why there is none. */
  public record Outcome(Optional<Result> result, String refusal) {}

  private record Request(List<String> models, Path file) {}

  private final String title;
  private final Consumer<List<Outcome>> found;
  private Optional<Request> waiting = Optional.empty();
  private List<String> latest = List.of();
  private boolean busy;

  /** The consumer is called on the UI thread. */
  public SideRuns(String title, Consumer<List<Outcome>> found) {
    this.title = title;
    this.found = found;
  }

  /**
   * Unless they are the same as last time. The files that they name are looked for beside the given
   * one.
   */
  public void request(List<String> models, Path file) {
    if (!models.equals(latest)) {
      latest = models;
      waiting = Optional.of(new Request(models, file));
      startWaiting();
    }
  }

  /** Drops what is asked for, and what is under way. */
  public void cancel() {
    latest = List.of();
    waiting = Optional.empty();
  }

  private void startWaiting() {
    waiting
        .filter(any -> !busy)
        .ifPresent(
            request -> {
              busy = true;
              waiting = Optional.empty();
              var job =
                  new Background(
                      title,
                      monitor -> {
                        List<Outcome> outcomes =
                            request.models.stream().map(model -> run(model, request.file)).toList();
                        Background.onUiThread(
                            () -> {
                              busy = false;
                              if (!latest.isEmpty()) {
                                found.accept(outcomes);
                              }
                              startWaiting();
                            });
                      });
              job.setSystem(true);
              job.schedule();
            });
  }

  private static Outcome run(String model, Path file) {
    try {
      var runner =
          new Runner(
              ModelFile.parse(model.getBytes(StandardCharsets.UTF_8), file.getFileName().toString())
                  .lyingAt(file),
              RunOptions.ALL);
      return new Outcome(runner.run(Progress.SILENT).scenarios().get(0).result(TASK), "");
    } catch (BadInputException refused) {
      Problem first = Problem.firstError(refused.problems()).orElseThrow();
      return new Outcome(
          Optional.empty(),
          first.message().replaceFirst("^\\w+ \"" + TASK + "\": ", "") + ". " + first.remedy());
    }
  }
}
