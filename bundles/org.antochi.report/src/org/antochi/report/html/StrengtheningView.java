package org.antochi.report.html;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.antochi.core.frame.Floor;
import org.antochi.core.frame.FrameMember;
import org.antochi.core.result.MemberField;
import org.antochi.core.result.Result;
import org.antochi.core.result.Table;
import org.antochi.core.run.ScenarioResults;
import org.antochi.model.quantity.Unit;
import org.antochi.model.structure.Building;
import org.antochi.report.RatioBands;
import org.antochi.report.TableFiles;
import org.antochi.report.WorksColours;

/**
 * What a retrofit does: the verdicts before and after, the plans, the sections, and the quantities.
 */
record StrengtheningView(
    Html html,
    ScenarioResults after,
    Optional<ScenarioResults> before,
    TableFiles files,
    Function<String, String> anchor) {
  static boolean isStrengthened(ScenarioResults scenario) {
    return scenario.frame().members().stream().anyMatch(FrameMember::isStrengthened);
  }

  void show() {
    List<Assessed> assessments = Assessed.in(after);
    if (!assessments.isEmpty()) {
      Assessed.openTable(html, "Assessment");
      for (Assessed assessed : assessments) {
        earlier(assessed).ifPresent(old -> old.row(html, old.owner().name() + ", before"));
        assessed.row(html, assessed.owner().name() + ", after");
      }
      html.closeTable();
      charts(assessments.get(0));
    }
    html.element("h3", "What is done");
    RatioScale.legend(html, WorksColours.OF_WORKS);
    plans(
        floor ->
            planOf(after, floor)
                .ifPresent(
                    plan ->
                        plan.draw(
                            html,
                            member ->
                                new PlanDrawing.Tag(
                                    WorksColours.of(member).id(), WorksColours.labelOf(member)),
                            anchor,
                            "")));
    ScheduleView.show(html, after.frame());
    html.element("h3", "Strengthened sections");
    SectionDrawing.drawTreated(
        html, after.frame().members().stream().filter(FrameMember::isStrengthened).toList());
    Result model = after.results().get(0);
    model.tables().stream()
        .filter(table -> table.id().equals("quantities"))
        .forEach(table -> TableView.show(html, table, files.of(table), true));
    html.element(
        "p",
        "Quantities are net: without laps, anchorages, waste, foundations and making good.",
        "class",
        "remark");
    if (!assessments.isEmpty()) {
      members(assessments);
    }
  }

  private Optional<Assessed> earlier(Assessed assessed) {
    return before.stream()
        .flatMap(scenario -> Assessed.in(scenario).stream())
        .filter(old -> old.owner().name().equals(assessed.owner().name()))
        .findFirst();
  }

  private void charts(Assessed assessed) {
    Optional<Assessed> old = earlier(assessed);
    Map<String, MemberField> series = new LinkedHashMap<>();
    old.ifPresent(found -> series.put("before", found.field()));
    series.put("after", assessed.field());
    html.open("h3").text("Before and after").text(": ").text(assessed.group().title()).close("h3");
    new BarChart(series).draw(html, "λ before and after");
    RatioScale.legend(html, RatioBands.ALL);
    plans(
        floor -> {
          old.ifPresent(
              found ->
                  planOf(before.orElseThrow(), floor)
                      .ifPresent(
                          plan ->
                              plan.draw(
                                  html,
                                  PlanDrawing.tagsOf(found.field()),
                                  member -> "",
                                  "before")));
          planOf(after, floor)
              .ifPresent(
                  plan -> plan.draw(html, PlanDrawing.tagsOf(assessed.field()), anchor, "after"));
        });
  }

  private void plans(Consumer<Floor> draw) {
    html.open("div", "class", "plans");
    after.frame().floors().forEach(draw);
    html.close("div");
  }

  private static Optional<PlanDrawing> planOf(ScenarioResults scenario, Floor floor) {
    Building building = scenario.project().getBuilding();
    return scenario.frame().floors().stream()
        .filter(own -> building != null && own.name().equals(floor.name()))
        .findFirst()
        .map(own -> new PlanDrawing(scenario.frame(), own, building));
  }

  private void members(List<Assessed> assessments) {
    Table.Builder table =
        Table.builder("members", "Each member before and after")
            .detail()
            .text("member", "Member")
            .text("treatment", "Treatment");
    List<MemberField> fields = new ArrayList<>();
    for (Assessed assessed : assessments) {
      earlier(assessed)
          .ifPresent(
              old -> {
                table.number("", old.owner().name() + ", before", Unit.NONE, 2);
                fields.add(old.field());
              });
      table.number("", assessed.owner().name() + ", after", Unit.NONE, 2);
      fields.add(assessed.field());
    }
    for (FrameMember member : after.frame().members()) {
      table.row(
          member.name(),
          WorksColours.labelOf(member).isEmpty()
              ? WorksColours.of(member).label()
              : WorksColours.labelOf(member),
          fields.stream().mapToDouble(field -> BarChart.ratioOf(field, member.name())).toArray());
    }
    TableView.show(html, table.build(), "tables/", true);
  }
}
