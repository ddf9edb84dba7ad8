package org.antochi.model.validation;

import java.util.List;
import java.util.stream.IntStream;
import org.antochi.model.assessment.BeamJacket;
import org.antochi.model.assessment.Jacket;
import org.antochi.model.assessment.Lock;
import org.antochi.model.assessment.Measure;
import org.antochi.model.assessment.Project;
import org.antochi.model.assessment.Retrofit;
import org.antochi.model.assessment.RetrofitDesign;
import org.antochi.model.assessment.Treatment;
import org.antochi.model.assessment.Wrapping;
import org.antochi.model.geometry.Defaults;
import org.antochi.model.problem.Problems;
import org.antochi.model.quantity.Numbers;
import org.antochi.model.quantity.Unit;
import org.antochi.model.retrofit.Retrofits;
import org.antochi.model.section.PlacedBar;
import org.antochi.model.structure.Bar;
import org.antochi.model.structure.BarSurface;
import org.antochi.model.structure.BarZone;
import org.antochi.model.structure.BeamSection;
import org.antochi.model.structure.FrpWrap;
import org.antochi.model.structure.MemberRole;
import org.antochi.model.structure.ReinforcedSection;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/**
 * Rules for treatments, measures, laps and infills. Whether a measure fits its members is checked
 * when the frame is generated.
 */
final class RetrofitRules {
  private final Problems problems;

  RetrofitRules(Problems problems) {
    this.problems = problems;
  }

  void check(EObject object) {
    if (object instanceof Jacket jacket) {
      checkJacket(jacket);
    } else if (object instanceof Wrapping wrapping
        && wrapping.getWrap() instanceof FrpWrap == (wrapping.getPrice() == null)) {
      problems.error(
          wrapping,
          "price",
          wrapping.getPrice() == null
              ? "its fabric has no price"
              : "steel is priced by its weight, in the catalogue",
          wrapping.getPrice() == null
              ? "Give the price of one layer, per m²."
              : "Leave price out.");
    } else if (object instanceof Retrofit retrofit && !isUsed(retrofit)) {
      problems.warning(
          retrofit,
          "nothing applies it, so it has no effect and its measures are not checked",
          "Give it applied=\"true\", or set that in a scenario.");
    } else if (object instanceof Measure measure) {
      checkLayers(measure, measure.getTreatment(), measure.getLayers());
    } else if (object instanceof Lock lock) {
      checkLayers(lock, lock.getTreatment(), lock.getLayers());
    } else if (object instanceof ReinforcedSection section
        && section.getLap() != null
        && Defaults.roleOf(section) == MemberRole.BEAM) {
      problems.error(
          section,
          "lap",
          "laps are assessed at the foot of columns and walls only",
          "Leave it out, and count only the bars that are anchored.");
    } else if (object instanceof Bar bar
        && bar.getZone() != BarZone.WHOLE
        && !(bar.eContainer() instanceof BeamSection)) {
      problems.error(bar, "zone", "only a beamSection has other bars in its span", "Leave it out.");
    }
  }

  private static boolean isUsed(Retrofit retrofit) {
    return !(retrofit.eContainer() instanceof Project project)
        || Retrofits.isShown(retrofit, project)
        || project.getTasks().stream()
            .anyMatch(
                task ->
                    task instanceof RetrofitDesign design && design.getWith().contains(retrofit));
  }

  private void checkLayers(EObject owner, @Nullable Treatment treatment, @Nullable Integer layers) {
    if (layers != null
        && !(treatment instanceof Wrapping wrapping && wrapping.getWrap() instanceof FrpWrap)) {
      problems.error(owner, "layers", "only fabric has layers", "Leave them out.");
    }
  }

  private void checkJacket(Jacket jacket) {

    double needed =
        jacket.getCover().value()
            + jacket.getTies().diameter()
            + Retrofits.barsOf(jacket).max().orElse(0);
    if (needed > jacket.getThickness().value() + PlacedBar.TOUCHING) {
      problems.error(
          jacket,
          "thickness",
          "its cover, ties and bars take " + Numbers.withUnit(needed, Unit.MM),
          "Make it thicker.");
    }
    if (jacket.getSteel().getSurface() == BarSurface.SMOOTH) {
      problems.error(
          jacket,
          "steel",
          "its bars are smooth",
          "Give it a rebar of its own, with the strengths of the new steel.");
    }
    if (jacket instanceof BeamJacket beam) {
      List<Double> top = beam.getTop().diameters();
      if (top.size() % 2 != 0
          || IntStream.range(0, top.size() / 2)
              .anyMatch(row -> !top.get(2 * row).equals(top.get(2 * row + 1)))) {
        problems.error(
            jacket, "top", "its top bars are not in pairs", "Give an even number of each size.");
      }
    }
  }
}
