package org.antochi.report.html;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.antochi.core.frame.FrameMember;
import org.antochi.core.result.Check;
import org.antochi.core.result.CheckGroup;
import org.antochi.core.result.MemberField;
import org.antochi.core.result.Result;
import org.antochi.core.result.Status;
import org.antochi.core.run.ScenarioResults;
import org.antochi.core.trace.Trace;
import org.antochi.model.structure.Building;
import org.antochi.report.OwnedGroup;
import org.antochi.report.RatioBands;

/** Shows the checks of one scenario's members: the worst of them, on drawings, and one by one. */
final class MembersView {
  private static final int GOVERNING_SHOWN = 10;

  private final Html html;
  private final ScenarioResults scenario;
  private final String prefix;
  private final WorkingView workings;
  private final CheckView checks;
  private final Map<String, Integer> memberNumbers = new HashMap<>();
  private final List<OwnedGroup> groups;

  /** The prefix keeps this scenario's anchors apart from the others'. */
  MembersView(Html html, ScenarioResults scenario, String prefix, WorkingView workings) {
    this.html = html;
    this.scenario = scenario;
    this.prefix = prefix;
    this.workings = workings;
    checks = new CheckView(html, workings);
    scenario.frame().members().forEach(member -> memberNumbers.put(member.name(), member.index()));
    groups = OwnedGroup.in(scenario).filter(OwnedGroup::isOfMembers).toList();
  }

  boolean areChecked() {
    return !groups.isEmpty();
  }

  void governing() {
    groups.stream().filter(owned -> owned.group().decisive()).forEach(this::governing);
  }

  private void governing(OwnedGroup owned) {
    html.element(
        "h3",
        "Governing members"
            + (groups.stream().filter(other -> other.group().decisive()).count() > 1
                ? ": " + owned.owner().name()
                : ""));
    html.element("p", "λ is demand over capacity: a member passes up to 1.", "class", "remark");
    List<Check> governing = owned.group().governing();
    Stream<Check> unchecked =
        governing.stream()
            .skip(GOVERNING_SHOWN)
            .filter(check -> check.status() == Status.NOT_CHECKED)
            .limit(GOVERNING_SHOWN);
    checks.open("Member", "λ");
    Stream.concat(governing.stream().limit(GOVERNING_SHOWN), unchecked)
        .forEach(check -> checks.row(check.subject(), anchorOf(check.subject()), check));
    html.closeTable();
  }

  /** The fields of the checks on which the verdict rests. */
  void plans() {
    scenario
        .results()
        .forEach(
            result ->
                result.memberFields().stream()
                    .filter(field -> isLeading(field, result))
                    .forEach(
                        field -> {
                          html.open("h3")
                              .text(field.title())
                              .quote("small", " “" + result.name() + "”")
                              .close("h3");
                          draw(field);
                        }));
  }

  boolean isLeading(MemberField field, Result owner) {
    return owner.checkGroups().stream()
        .anyMatch(group -> isLeading(group) && group.id().equals(field.id()));
  }

  /** Those that the verdict rests on, or all where it rests on none. */
  private boolean isLeading(CheckGroup group) {
    return group.decisive() || groups.stream().noneMatch(owned -> owned.group().decisive());
  }

  void draw(MemberField field) {
    RatioScale.legend(html, RatioBands.ALL);
    if (field.id().equals("damage")) {
      html.element("p", "Here λ is the damage index.", "class", "remark");
    }
    Building building = scenario.project().getBuilding();
    if (building != null) {
      html.open("div", "class", "plans");
      scenario
          .frame()
          .floors()
          .forEach(
              floor ->
                  new PlanDrawing(scenario.frame(), floor, building)
                      .draw(html, PlanDrawing.tagsOf(field), this::anchorOf, ""));
      html.close("div");
    } else if (FrameDrawing.suits(scenario.frame())) {
      new FrameDrawing(scenario.frame(), List.of()).draw(html, field);
    }
  }

  /** Every member, with all its checks and its other working. */
  void all() {
    Map<String, List<Map.Entry<CheckGroup, Check>>> byMember = new HashMap<>();
    groups.stream()
        .map(OwnedGroup::group)
        .sorted(Comparator.comparing(group -> !group.decisive()))
        .forEach(
            group ->
                group
                    .checks()
                    .forEach(
                        check ->
                            byMember
                                .computeIfAbsent(check.subject(), name -> new ArrayList<>())
                                .add(Map.entry(group, check))));
    html.open("div", "class", "members");
    for (FrameMember member : scenario.frame().members()) {
      List<Map.Entry<CheckGroup, Check>> own = byMember.getOrDefault(member.name(), List.of());
      List<Trace> others =
          scenario.results().stream()
              .flatMap(
                  result -> result.memberWorkings().getOrDefault(member.name(), List.of()).stream())
              .toList();
      if (!own.isEmpty() || !others.isEmpty()) {
        member(member.name(), own, others);
      }
    }
    html.close("div");
  }

  private void member(String name, List<Map.Entry<CheckGroup, Check>> own, List<Trace> others) {
    html.open("details", "id", anchorOf(name))
        .open("summary")
        .element("span", name, "class", "name");
    own.stream()
        .filter(entry -> entry.getKey().decisive())
        .map(Map.Entry::getValue)
        .min(Check.WORST_FIRST)
        .ifPresent(
            worst -> {
              html.open("span", "class", "index");
              checks.ratio(worst.ratio());
              html.close("span");
              checks.outcome(worst);
            });
    html.close("summary");
    checks.open("Group", "λ");
    own.forEach(entry -> checks.row(entry.getKey().title(), "", entry.getValue()));
    for (Trace trace : others) {
      html.open("tr").element("td", trace.title(), "colspan", 5).open("td", "class", "action");
      workings.button(html, trace);
      html.close("td", "tr");
    }
    html.closeTable().close("details");
  }

  /** The whole working of the worst check, for a reader on paper. */
  void governingWorking() {
    groups.stream()
        .map(OwnedGroup::group)
        .filter(this::isLeading)
        .flatMap(group -> group.checks().stream())
        .min(Check.WORST_FIRST)
        .ifPresent(
            worst -> {
              html.open("details", "class", "printed chapter")
                  .element(
                      "summary",
                      "The governing check in full: "
                          + worst.subject()
                          + ", "
                          + worst.kind()
                          + ", "
                          + worst.location());
              Trace.withBasis(List.of(worst.working()))
                  .forEach(trace -> WorkingView.show(html, trace));
              html.close("details");
            });
  }

  String anchorOf(String member) {
    return prefix + "member-" + memberNumbers.getOrDefault(member, -1);
  }
}
