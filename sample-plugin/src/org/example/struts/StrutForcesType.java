package org.example.struts;

import java.util.ArrayList;
import java.util.List;
import org.antochi.core.elastic.Response;
import org.antochi.core.extension.AnalysisType;
import org.antochi.core.extension.TaskContext;
import org.antochi.core.frame.Action;
import org.antochi.core.frame.FrameMember;
import org.antochi.core.result.Result;
import org.antochi.core.result.Table;
import org.antochi.model.assessment.Analysis;
import org.antochi.model.file.Settings;
import org.antochi.model.quantity.Quantity;
import org.antochi.model.quantity.Unit;
import org.antochi.model.structure.LoadCase;

/** Solves one load case, and finds the members that it compresses. */
public final class StrutForcesType implements AnalysisType<Analysis> {
  /** A member with the larger compression of its two ends, in kN. */
  record Strut(FrameMember member, double compression) {}

  /** What this analysis gives to the tasks that refer to it. */
  record Struts(List<Strut> all) {}

  @Override
  public void run(Analysis settings, TaskContext context, Result result) {
    LoadCase loadCase = Settings.get(settings, "loadCase", LoadCase.class);
    double least = Settings.get(settings, "least", Quantity.class).value();
    List<Action> loads = context.frame().loadCases().getOrDefault(loadCase, List.of());
    Response response = context.elasticModel(null).solve(loads);

    List<Strut> struts = new ArrayList<>();
    Table.Builder table =
        Table.builder("struts", "Struts").text("member", "Member").number("N", "{N}", Unit.KN, 1);
    for (FrameMember member : context.frame().members()) {
      // Tension is positive.
      double compression =
          -Math.min(response.forces(member, 0)[0], response.forces(member, member.length())[0]);
      if (compression >= least) {
        struts.add(new Strut(member, compression));
        table.row(member.name(), compression);
      }
    }
    result.add(table.build());
    context.provide(Struts.class, new Struts(struts));
  }
}
