package org.antochi.report;

import java.nio.file.Path;
import org.antochi.core.run.Proposal;
import org.antochi.model.assessment.ImportedForces;
import org.antochi.model.assessment.MeasuredCurve;
import org.antochi.model.assessment.Project;
import org.antochi.model.assessment.RecordFile;
import org.antochi.model.assessment.RetrofitDesign;
import org.antochi.model.file.ModelFile;
import org.antochi.model.file.Removal;
import org.antochi.model.problem.Origin;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** The model of a proposal, as a file that runs on its own. */
final class StrengthenedModel {
  private StrengthenedModel() {}

  /**
   * It stands strengthened, without the scenarios and the designs of the model that it came from.
   */
  static String textOf(Proposal proposal, Path folder) {
    Project proven = proposal.proof().project();
    Project copy = EcoreUtil.copy(proven);
    copy.getScenarios().clear();
    copy.getTasks().stream()
        .filter(RetrofitDesign.class::isInstance)
        .toList()
        .forEach(Removal::remove);
    for (EObject object : copy.eContents()) {
      if (object instanceof RecordFile
          || object instanceof ImportedForces
          || object instanceof MeasuredCurve) {
        EStructuralFeature file = object.eClass().getEStructuralFeature("file");
        Path named = Origin.folderOf(proven).resolve((String) object.eGet(file));
        object.eSet(
            file,
            folder
                .toAbsolutePath()
                .normalize()
                .relativize(named.toAbsolutePath().normalize())
                .toString());
      }
    }
    return ModelFile.textOf(copy);
  }
}
