package org.antochi.analysis.section;

import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import org.antochi.codes.concrete.section.ConfinedSection;
import org.antochi.codes.concrete.section.ConfinedTasks;
import org.antochi.codes.concrete.section.UltimateSection;
import org.antochi.core.extension.AnalysisType;
import org.antochi.core.extension.TaskContext;
import org.antochi.core.result.Result;
import org.antochi.core.result.Table;
import org.antochi.engine.material.KarsanJirsa;
import org.antochi.engine.material.Law;
import org.antochi.engine.section.SectionEquilibrium;
import org.antochi.engine.section.StrainPlane;
import org.antochi.model.assessment.Project;
import org.antochi.model.assessment.SectionDemand;
import org.antochi.model.assessment.StressAnalysis;
import org.antochi.model.problem.Problems;
import org.antochi.model.quantity.Unit;
import org.antochi.model.structure.Material;

/** The strains and stresses of a cracked section under each of some demands. */
public final class StressType implements AnalysisType<StressAnalysis> {
  @Override
  public void validate(StressAnalysis settings, Project project, Problems problems) {
    ConfinedTasks.validate(settings, problems);
  }

  @Override
  public void run(StressAnalysis settings, TaskContext context, Result result) {
    ConfinedSection section = ConfinedTasks.describedIn(result, settings);
    result.note(
        "Mean strengths, short-term loading, and no tension in the concrete. Compression is positive, and moments are about the centroid of the gross section.");
    var planes =
        Table.builder("strains", "Planes of strain")
            .text("demand", "Demand")
            .number("strain", "Shortening at the centroid", Unit.PERCENT, 4)
            .number("curvatureY", "{φy}", Unit.PER_M, 5)
            .number("curvatureZ", "{φz}", Unit.PER_M, 5);
    var extremes =
        Table.builder("stresses", "Extremes of each material")
            .text("demand", "Demand")
            .text("material", "Material")
            .number("strainMax", "Largest shortening", Unit.PERCENT, 4)
            .number("stressMax", "Stress there", Unit.MPA, 2)
            .number("strainMin", "Least shortening", Unit.PERCENT, 4)
            .number("stressMin", "Stress there", Unit.MPA, 2);
    for (SectionDemand demand : settings.getDemands()) {
      Optional<StrainPlane> found =
          SectionEquilibrium.under(
                  UltimateSection.forcesOf(demand), section.fibres(KarsanJirsa.Tension.NONE))
              .filter(
                  plane -> section.failures().stream().allMatch(limit -> limit.share(plane) <= 1));
      if (found.isEmpty()) {
        result.stop(
            Result.Outcome.INCOMPLETE,
            "No strains balance the demand \""
                + demand.getName()
                + "\": it is at or beyond what the section can carry.");
        continue;
      }
      StrainPlane plane = found.get();
      planes.row(demand.getName(), -plane.axial(), plane.aboutY(), plane.aboutZ());
      for (Material material : section.mesh().materials()) {
        DoubleSummaryStatistics strains =
            section.mesh().extremesOf(material).stream()
                .mapToDouble(point -> plane.at(point.getX(), point.getY()))
                .summaryStatistics();
        Law law = section.lawAtTheFaceOf(material);
        extremes.row(
            demand.getName(),
            material.getName(),
            -strains.getMin(),
            0 - law.envelope(strains.getMin()),
            -strains.getMax(),
            0 - law.envelope(strains.getMax()));
      }
    }
    result.add(planes.build());
    result.add(extremes.build());
  }
}
