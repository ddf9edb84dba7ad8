package org.antochi.exchange.table;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.antochi.core.elastic.CombinedForces;
import org.antochi.core.elastic.ListedForces;
import org.antochi.core.extension.AnalysisType;
import org.antochi.core.extension.TaskContext;
import org.antochi.core.frame.Frame;
import org.antochi.core.frame.FrameMember;
import org.antochi.core.result.Result;
import org.antochi.core.result.Table;
import org.antochi.model.assessment.ImportedForces;
import org.antochi.model.problem.BadInputException;
import org.antochi.model.problem.Spelling;
import org.antochi.model.quantity.Unit;
import org.antochi.model.structure.SectionForce;

/** Gives checks the member forces of another program. */
public final class ImportedForcesType implements AnalysisType<ImportedForces> {
  private static final int NAMES_SHOWN = 10;

  @Override
  public void validateAgainst(ImportedForces settings, Frame frame) {
    read(settings, fileOf(settings), frame);
  }

  private static TableFile fileOf(ImportedForces settings) {
    return TableFile.of(
        settings,
        settings.getFile(),
        Objects.requireNonNullElse(settings.getSheet(), ""),
        ForceTable::fits,
        ForceTable.EXPECTED);
  }

  private static ForceTable read(ImportedForces settings, TableFile file, Frame frame) {
    List<String> wanted = settings.getCases();
    var table =
        new ForceTable(
            file.listing(),
            frame,
            name -> wanted.isEmpty() || wanted.stream().anyMatch(name::equalsIgnoreCase));
    for (String name : wanted) {
      if (!table.listed.containsKey(name)) {
        throw new BadInputException(
            settings,
            "its table has no case \"" + name + "\"",
            Spelling.remedy(name, List.copyOf(table.listed.keySet())));
      }
    }
    if (table.cases.isEmpty()) {
      throw new BadInputException(
          settings,
          "no row of its table is for a member of this model",
          "Name the members as the model does.");
    }
    return table;
  }

  @Override
  public void run(ImportedForces settings, TaskContext context, Result result) {
    TableFile file = fileOf(settings);
    ForceTable table = read(settings, file, context.frame());
    file.describeIn(result, settings.getFile());
    result.warn(
        "These forces were not computed here. Each case is taken as a design combination. Only the table's stations are checked.");
    result.note(
        table.isOfSap()
            ? "The table has SAP2000's signs and axes."
            : "The table has the signs and the local axes of this model.");
    result.note(
        "Where a shear changes its sign between stations, a row is added at the meeting of the moment's tangents.");
    warnOf("These names in the table are no members here: ", table.strangers, result);
    warnOf(
        "The table stops before an end of these members, which is not checked: ",
        table.cutShort,
        result);
    result.add(listingOf(table));
    List<String> doubts =
        table.isUnfactored() && settings.getCases().isEmpty()
            ? List.of(
                "the table has load cases and no combination; name them in cases if they are design loads")
            : List.of();
    var forces = new TabledForces(table.cases, doubts);
    context.provide(CombinedForces.class, forces);
    context.provide(ListedForces.class, forces);
  }

  private static Table listingOf(ForceTable table) {
    Table.Builder rows =
        Table.builder("member-forces", "Forces along the members, in local axes")
            .detail()
            .text("case", "Case")
            .text("member", "Member")
            .number("x", "x", Unit.M, 2);
    SectionForce.VALUES.forEach(
        force ->
            rows.number(
                force.getLiteral(),
                "{" + force.getLiteral() + "}",
                force.getValue() < 3 ? Unit.KN : Unit.KNM,
                1));
    table.cases.forEach(
        (name, courses) ->
            courses.forEach((member, course) -> addRows(rows, name, member, course)));
    return rows.build();
  }

  private static void addRows(Table.Builder rows, String name, FrameMember member, Course course) {
    course
        .upper()
        .forEach(
            (position, forces) -> {
              if (course.isEnvelope()) {
                double[] other = course.lower().getOrDefault(position, forces);
                rows.row(name + " max", member.name(), position, eachOf(forces, other, Math::max));
                rows.row(name + " min", member.name(), position, eachOf(forces, other, Math::min));
              } else {
                rows.row(name, member.name(), position, forces);
              }
            });
  }

  private static double[] eachOf(double[] one, double[] other, DoubleBinaryOperator choice) {
    return IntStream.range(0, one.length)
        .mapToDouble(i -> choice.applyAsDouble(one[i], other[i]))
        .toArray();
  }

  private static void warnOf(String start, Set<String> names, Result result) {
    if (!names.isEmpty()) {
      result.warn(
          start
              + names.stream().limit(NAMES_SHOWN).collect(Collectors.joining(" "))
              + (names.size() > NAMES_SHOWN ? " …" : "."));
    }
  }
}
