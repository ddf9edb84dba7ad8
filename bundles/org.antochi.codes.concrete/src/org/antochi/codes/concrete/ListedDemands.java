package org.antochi.codes.concrete;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import org.antochi.core.elastic.ListedForces;
import org.antochi.core.extension.TaskContext;
import org.antochi.core.frame.FrameMember;
import org.antochi.core.result.Check;
import org.antochi.core.result.Result;
import org.antochi.core.trace.OutOfRangeException;
import org.antochi.model.assessment.AssessmentFactory;
import org.antochi.model.assessment.DesignForces;
import org.antochi.model.assessment.SectionResistance;
import org.antochi.model.problem.Problems;
import org.antochi.model.quantity.Numbers;
import org.antochi.model.quantity.Quantity;
import org.antochi.model.quantity.Unit;
import org.antochi.model.structure.Bar;
import org.antochi.model.structure.BarZone;
import org.antochi.model.structure.BeamSection;

/** The demands on a section from a table of member forces. */
final class ListedDemands {
  private ListedDemands() {}

  static void validate(SectionResistance settings, Problems problems) {
    if (settings.getForces() == null && settings.getDemands().isEmpty()) {
      problems.error(
          settings,
          "demands are missing",
          "Add <designForces>, or name importedForces as its forces.");
    }
    boolean varies =
        (settings.getSection() instanceof BeamSection beam
                && (beam.getSpanTop() != null || beam.getSpanBottom() != null))
            || settings.getSection().eContents().stream()
                .anyMatch(part -> part instanceof Bar bar && bar.getZone() != BarZone.WHOLE);
    if (settings.getForces() != null && varies) {
      problems.error(
          settings,
          "forces",
          "the bars of its section change along a member",
          "Give the ends and the span a section and members of their own.");
    }
  }

  private static List<FrameMember> membersOf(SectionResistance settings, TaskContext context) {
    return context.frame().members().stream()
        .filter(member -> member.section().definition().equals(settings.getSection()))
        .toList();
  }

  static void describe(SectionResistance settings, TaskContext context, Result result) {
    result.note("Each member has the rows of its table that are worst in bending and in shear.");
    ListedForces forces = context.productOf(settings.getForces(), ListedForces.class);
    double torque =
        membersOf(settings, context).stream()
            .flatMap(member -> forces.rowsOf(member).stream())
            .mapToDouble(row -> Math.abs(row.forces().get(3)))
            .max()
            .orElse(0);
    if (torque > 0) {
      result.warn(
          "The table has torques of up to "
              + Numbers.withUnit(torque, Unit.KNM)
              + ", which are not checked.");
    }
  }

  /** For each member of the section, the row that is worst in each kind of check. */
  static List<DesignForces> worstOf(
      SectionResistance settings, TaskContext context, Function<DesignForces, List<Check>> checks) {
    ListedForces forces = context.productOf(settings.getForces(), ListedForces.class);
    List<FrameMember> members = membersOf(settings, context);
    if (members.isEmpty()) {
      throw new OutOfRangeException(
          "no member has its section as it is written. One that has aged or is strengthened has another");
    }
    Set<DesignForces> worst = new LinkedHashSet<>();
    for (FrameMember member : members) {
      context.stopIfCancelled();
      List<ListedForces.Row> rows = forces.rowsOf(member);
      if (rows.isEmpty()) {
        throw new OutOfRangeException("the table has no forces for \"" + member.name() + "\"");
      }
      Map<String, Map.Entry<DesignForces, Check>> byKind = new LinkedHashMap<>();
      for (ListedForces.Row row : rows) {
        DesignForces demand = demandOf(member, row);
        checks
            .apply(demand)
            .forEach(
                check ->
                    byKind.merge(
                        check.kind() + check.location(),
                        Map.entry(demand, check),
                        BinaryOperator.minBy(Map.Entry.comparingByValue(Check.WORST_FIRST))));
      }
      worst.addAll(
          byKind.isEmpty()
              ? List.of(demandOf(member, rows.get(0)))
              : byKind.values().stream().map(Map.Entry::getKey).toList());
    }
    return List.copyOf(worst);
  }

  private static DesignForces demandOf(FrameMember member, ListedForces.Row row) {
    DesignForces demand = AssessmentFactory.eINSTANCE.createDesignForces();
    demand.setName(
        member.name() + " " + row.combination() + " " + Numbers.withUnit(row.position(), Unit.M));
    demand.setN(Quantity.of(-row.forces().get(0), Unit.KN));
    demand.setVy(Quantity.of(row.forces().get(1), Unit.KN));
    demand.setVz(Quantity.of(row.forces().get(2), Unit.KN));
    demand.setMy(Quantity.of(row.forces().get(4), Unit.KNM));
    demand.setMz(Quantity.of(row.forces().get(5), Unit.KNM));
    return demand;
  }
}
