package org.antochi.core.run;

import java.util.List;
import java.util.stream.Stream;
import org.antochi.model.assessment.AssessmentFactory;
import org.antochi.model.assessment.AssessmentPackage;
import org.antochi.model.assessment.Project;
import org.antochi.model.assessment.Retrofit;
import org.antochi.model.assessment.RetrofitDesign;
import org.antochi.model.assessment.Scenario;
import org.antochi.model.assessment.SetValue;
import org.antochi.model.assessment.Task;
import org.antochi.model.assessment.Treatment;
import org.antochi.model.file.NameIndex;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * A retrofit that a task proposes, with the results that prove it. A run lists those as one more
 * scenario.
 *
 * @param design the name of the task
 * @param retrofit as the model of the proof has it
 * @param with the names of the other retrofits that it counts on
 * @param basedOn the name of the scenario for which it was made; empty for the model as it stands
 * @param tasks the names of those that prove it
 */
public record Proposal(
    String design,
    Retrofit retrofit,
    List<String> with,
    String basedOn,
    List<String> tasks,
    ScenarioResults proof) {
  /**
   * Adds it to a model, with a scenario that applies it. The design then counts on it, and treats
   * only the other members.
   *
   * @throws org.antochi.model.problem.NotationException if the model no longer has all that it
   *     refers to; it is then unchanged
   */
  public Scenario addTo(Project project) {
    var names = new NameIndex(project);
    Retrofit copy = copyFor(names);
    Scenario scenario = AssessmentFactory.eINSTANCE.createScenario();
    scenario.setName(unusedName("strengthened", names));
    if (!basedOn.isEmpty()) {
      scenario.setBasedOn((Scenario) names.find(basedOn, AssessmentPackage.Literals.SCENARIO));
    }
    tasks.forEach(
        task -> scenario.getRun().add((Task) names.find(task, AssessmentPackage.Literals.TASK)));
    with.forEach(other -> names.find(other, AssessmentPackage.Literals.RETROFIT));
    for (String name : Stream.concat(with.stream(), Stream.of(copy.getName())).toList()) {
      SetValue change = AssessmentFactory.eINSTANCE.createSetValue();
      change.setTarget(names.named(name).size() > 1 ? "retrofit:" + name : name);
      change.setAttribute("applied");
      change.setValue("true");
      scenario.getChanges().add(change);
    }
    project.getRetrofits().add(copy);
    names.named(design).stream()
        .filter(RetrofitDesign.class::isInstance)
        .forEach(task -> ((RetrofitDesign) task).getWith().add(copy));
    project.getScenarios().add(scenario);
    return scenario;
  }

  /** A name that nothing in a model has: the stem, or that with a number. */
  public static String unusedName(String stem, NameIndex names) {
    return Stream.iterate(1, number -> number + 1)
        .map(number -> number == 1 ? stem : stem + " " + number)
        .filter(name -> names.named(name).isEmpty())
        .findFirst()
        .orElseThrow();
  }

  private Retrofit copyFor(NameIndex names) {
    Retrofit copy = EcoreUtil.copy(retrofit);
    copy.setName(unusedName(retrofit.getName(), names));
    copy.setApplied(false);
    copy.getMeasures()
        .forEach(
            measure ->
                measure.setTreatment(
                    (Treatment)
                        names.find(
                            measure.getTreatment().getName(),
                            AssessmentPackage.Literals.TREATMENT)));
    return copy;
  }
}
