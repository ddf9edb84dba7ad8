package org.antochi.ui.session;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.antochi.core.frame.Frame;
import org.antochi.core.run.RunOptions;
import org.antochi.core.run.Runner;
import org.antochi.model.file.ModelFile;
import org.antochi.model.problem.BadInputException;
import org.antochi.model.problem.Problem;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.ISchedulingRule;
import org.eclipse.core.runtime.jobs.Job;

/**
 * Validates a model in the background as it is edited: generates its frame, looks for mechanisms,
 * and marks the problems on its file.
 */
public final class Validation {
  private static final int MOST_MARKERS = 300;
  private static final int PAUSE_MS = 100;

  private final IFile file;
  private final Runnable changed;
  private Job latest = new Background("", monitor -> {});
  private Optional<Frame> frame = Optional.empty();
  private List<Problem> problems = List.of();

  Validation(IFile file, Runnable changed) {
    this.file = file;
    this.changed = changed;
  }

  /** That of the last state without errors. */
  public Optional<Frame> frame() {
    return frame;
  }

  public List<Problem> problems() {
    return problems;
  }

  public boolean hasErrors() {
    return Problem.firstError(problems).isPresent();
  }

  /** The job reads the bytes for itself, since the editor's objects change under its hands. */
  void start(Snapshot snapshot, byte[] bytes) {
    latest.cancel();
    problems = snapshot.problems();
    latest = new Background("Validating " + file.getName(), monitor -> validate(bytes, monitor));
    latest.setSystem(true);
    // One at a time for each file, so that an older state cannot overwrite a newer one's markers.
    latest.setRule(new OnePerFile(file));
    latest.schedule(PAUSE_MS);
  }

  void stop() {
    latest.cancel();
    mark(List.of());
  }

  private void validate(byte[] bytes, IProgressMonitor monitor) {
    List<Problem> found;
    try {
      var runner =
          new Runner(
              ModelFile.parse(bytes, file.getName()).lyingAt(file.getLocation().toPath()),
              RunOptions.ALL);
      publish(monitor, () -> frame = Optional.of(runner.frame()));
      found = monitor.isCanceled() ? List.of() : runner.validate();
    } catch (BadInputException faults) {
      found = faults.problems();
    }
    List<Problem> all = found;
    if (!monitor.isCanceled()) {
      mark(all);
      publish(monitor, () -> problems = all);
    }
  }

  private void publish(IProgressMonitor monitor, Runnable update) {
    if (!monitor.isCanceled()) {
      Background.onUiThread(
          () -> {
            update.run();
            changed.run();
          });
    }
  }

  private void mark(List<Problem> found) {
    try {
      file.getWorkspace()
          .run(
              monitor -> {
                if (file.exists()) {
                  file.deleteMarkers(IMarker.PROBLEM, false, IResource.DEPTH_ZERO);
                  for (Problem problem : found.stream().limit(MOST_MARKERS).toList()) {
                    file.createMarker(
                        IMarker.PROBLEM,
                        Map.of(
                            IMarker.MESSAGE,
                            problem.message() + ". " + problem.remedy(),
                            IMarker.LINE_NUMBER,
                            Math.max(1, problem.place().line()),
                            IMarker.SEVERITY,
                            problem.severity() == Problem.Severity.ERROR
                                ? IMarker.SEVERITY_ERROR
                                : IMarker.SEVERITY_WARNING,
                            IMarker.TRANSIENT,
                            true));
                  }
                }
              },
              null,
              IWorkspace.AVOID_UPDATE,
              null);
    } catch (CoreException failure) {
      ILog.of(Validation.class).log(failure.getStatus());
    }
  }

  private record OnePerFile(IFile file) implements ISchedulingRule {
    @Override
    public boolean contains(ISchedulingRule rule) {
      return equals(rule);
    }

    @Override
    public boolean isConflicting(ISchedulingRule rule) {
      return equals(rule);
    }
  }
}
