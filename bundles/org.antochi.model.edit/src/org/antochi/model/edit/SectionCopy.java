package org.antochi.model.edit;

import java.util.Optional;
import java.util.stream.Stream;
import org.antochi.model.assessment.AssessmentFactory;
import org.antochi.model.assessment.Project;
import org.antochi.model.problem.Problem;
import org.antochi.model.problem.Problems;
import org.antochi.model.structure.DrawnSection;
import org.antochi.model.structure.Material;
import org.antochi.model.validation.ModelValidator;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * A section and its materials, copied into a model of their own, on which edits and analyses can be
 * tried.
 */
public record SectionCopy(Project project, DrawnSection section) {
  public static SectionCopy of(DrawnSection original) {
    var copier = new EcoreUtil.Copier();
    Project project = AssessmentFactory.eINSTANCE.createProject();
    project.setName("Section");
    materialsOf(original)
        .forEach(material -> project.getMaterials().add((Material) copier.copy(material)));
    var section = (DrawnSection) copier.copy(original);
    project.getSections().add(section);
    copier.copyReferences();
    return new SectionCopy(project, section);
  }

  public static Stream<Material> materialsOf(DrawnSection section) {
    return Stream.concat(
            Stream.of(section),
            NewObjects.instancesOf(EcorePackage.Literals.EOBJECT, section).stream())
        .flatMap(part -> part.eCrossReferences().stream())
        .distinct()
        .filter(Material.class::isInstance)
        .map(Material.class::cast);
  }

  /** The first error in it. */
  public Optional<Problem> error() {
    var problems = new Problems();
    ModelValidator.validate(project, problems);
    return Problem.firstError(problems.list());
  }
}
