package org.antochi.core.run;

import java.util.List;
import java.util.function.Predicate;
import org.antochi.model.assessment.Project;
import org.antochi.model.assessment.Task;

/**
 * Which tasks a run starts in each scenario. The model as it stands has the empty name.
 *
 * @param only the names of the tasks and the scenarios that were asked for
 */
record TaskChoice(Project project, List<String> only) {
  /**
   * A task that is asked for runs in the scenarios that can run it. The model as it stands takes
   * one that none can.
   */
  Predicate<String> in(String scenario) {
    if (project.getTasks().stream().map(Task::getName).noneMatch(only::contains)) {
      List<Task> listed = listedIn(scenario);
      return task -> listed.isEmpty() || listed.stream().map(Task::getName).anyMatch(task::equals);
    }
    return task ->
        only.contains(task)
            && (canRun(scenario, task)
                || (scenario.isEmpty()
                    && project.getScenarios().stream()
                        .noneMatch(other -> canRun(other.getName(), task))));
  }

  /** Unless it is asked for by name, one that lists its tasks is kept to those and their needs. */
  private boolean canRun(String scenario, String task) {
    List<Task> listed = listedIn(scenario);
    return listed.isEmpty()
        || only.contains(scenario)
        || listed.stream().anyMatch(each -> reaches(each, task));
  }

  private List<Task> listedIn(String scenario) {
    return scenario.isEmpty()
        ? project.getRun()
        : project.getScenarios().stream()
            .filter(each -> each.getName().equals(scenario))
            .flatMap(each -> each.getRun().stream())
            .toList();
  }

  private static boolean reaches(Task from, String task) {
    return from.getName().equals(task)
        || from.eCrossReferences().stream()
            .anyMatch(other -> other instanceof Task needed && reaches(needed, task));
  }
}
