package org.antochi.core.extension;

import org.antochi.core.frame.Frame;
import org.antochi.core.result.Result;
import org.antochi.model.assessment.Project;
import org.antochi.model.assessment.Task;
import org.antochi.model.problem.Problems;

/**
 * Runs the tasks of one Ecore class. Each run of a task has an instance of its own, and several may
 * run at once.
 */
public interface TaskType<S extends Task> {
  /**
   * Reports what is wrong with the settings, before anything runs. The metamodel's own rules hold
   * already.
   */
  default void validate(S settings, Project project, Problems problems) {}

  /**
   * Looks for faults that only the generated frame can show, also before anything runs.
   *
   * @throws org.antochi.model.problem.BadInputException for the first
   */
  default void validateAgainst(S settings, Frame frame) {}

  /** Does the work. Tasks that the settings refer to have run before. */
  void run(S settings, TaskContext context, Result result);
}
