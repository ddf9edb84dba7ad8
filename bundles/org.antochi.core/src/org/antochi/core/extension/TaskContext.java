package org.antochi.core.extension;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.antochi.core.elastic.ElasticModel;
import org.antochi.core.frame.Frame;
import org.antochi.core.frame.FrameMember;
import org.antochi.core.result.Result;
import org.antochi.core.run.ScenarioResults;
import org.antochi.core.trace.Overrides;
import org.antochi.model.assessment.Project;
import org.antochi.model.assessment.StiffnessAnalysis;
import org.antochi.model.assessment.Task;
import org.jspecify.annotations.Nullable;

/** What a running task may use. Everything belongs to its scenario, and is only to be read. */
public interface TaskContext {
  Project project();

  Frame frame();

  /**
   * The frame with the stiffness of an analysis that the settings refer to, or else with its gross
   * stiffness.
   */
  ElasticModel elasticModel(@Nullable StiffnessAnalysis stiffness);

  /** Offers an object to the tasks that refer to this one. */
  <T> void provide(Class<T> type, T product);

  /** The object that was offered by a task that the settings refer to. */
  <T> T productOf(Task task, Class<T> type);

  /** The result of a task that the settings refer to. */
  default Result resultOf(Task task) {
    throw new UnsupportedOperationException("this context keeps no results");
  }

  /**
   * Runs tasks in a scenario that is this one with one more value set.
   *
   * @throws org.antochi.model.problem.BadInputException if that makes the model unsound
   */
  ScenarioResults runChanged(String target, String attribute, String value, List<Task> tasks);

  /**
   * This scenario with more changes, which are made to a copy of its model.
   *
   * @param name of its results
   * @throws org.antochi.model.problem.BadInputException if they make the model unsound
   */
  Variant variant(String name, Consumer<Project> changes);

  /** Runs the jobs of a {@link Study}, and gives their outcomes in order. */
  List<JobOutcome> runJobs(int count);

  /** The name of its scenario; empty for the model as it stands. */
  String scenario();

  /** The engineer's overrides for a member, at a place given by words such as i, y and +. */
  Overrides overrides(FrameMember member, String... where);

  /**
   * Says how far a long task has come. It may be called at every step, and is heard now and then.
   */
  default void progress(Supplier<String> message) {}

  /** How many threads it may keep busy, its own included. Its results must not depend on that. */
  default int threads() {
    return 1;
  }

  /**
   * Lets a long task stop early.
   *
   * @throws java.util.concurrent.CancellationException if the user has cancelled the run
   */
  void stopIfCancelled();
}
