package org.antochi.report.html;

import java.util.List;
import java.util.stream.Stream;
import org.antochi.core.frame.Frame;
import org.antochi.core.result.CheckGroup;
import org.antochi.core.result.Figure;
import org.antochi.core.result.Pose;
import org.antochi.core.result.Result;
import org.antochi.core.result.SurfaceField;
import org.antochi.core.result.Table;
import org.antochi.core.run.ScenarioResults;
import org.antochi.core.trace.Trace;
import org.antochi.model.quantity.Numbers;
import org.antochi.report.TableFiles;
import org.antochi.report.Verdicts;

/** Shows all that one task found. */
record ResultView(
    Html html, ScenarioResults scenario, TableFiles files, CheckView checks, MembersView members) {
  private static final int MOST_CHECKS_UNFOLDED = 40;
  private static final int SHAPES_SHOWN = 6;
  private static final int SURFACES_SHOWN = 12;
  private static final int MOST_ROWS_PRINTED = 1000;
  private static final int MOST_ROWS_WITH_CONTOURS = 100;

  void show(Result result) {
    result.warnings().forEach(warning -> html.element("p", warning, "class", "warning"));
    html.open("dl", "class", "figures");
    result
        .figures()
        .forEach(
            figure ->
                html.open("div")
                    .element("dt", figure.label())
                    .quote("dd", describe(figure))
                    .close("div"));
    html.close("dl");
    result.notes().forEach(note -> html.element("p", note));
    result.curves().forEach(curve -> new Chart(curve, html::say).draw(html));
    result.tables().stream()
        .filter(table -> !table.detail())
        .forEach(table -> TableView.show(html, table, files.of(table), true));
    shapes(result);
    surfaces(result);
    for (CheckGroup group : result.checkGroups()) {
      if (!Verdicts.isOfMembers(group, result)) {
        boolean many = group.checks().size() > MOST_CHECKS_UNFOLDED;
        html.open(many ? "details" : "div", "class", "printed")
            .element(many ? "summary" : "h4", group.title() + ": " + Verdicts.word(group.status()));
        checks.open("Subject", "Ratio");
        group.checks().forEach(check -> checks.row(check.subject(), "", check));
        html.closeTable().close(many ? "details" : "div");
      }
    }
    Trace.withBasis(result.workings()).forEach(trace -> WorkingView.show(html, trace));
    result.memberFields().stream()
        .filter(field -> !members.isLeading(field, result))
        .forEach(
            field -> {
              html.open("details").element("summary", field.title() + ": drawings");
              members.draw(field);
              html.close("details");
            });
    boolean ofMembers =
        result.histories().isEmpty()
            && (!result.memberFields().isEmpty() || !result.memberWorkings().isEmpty());
    result.tables().stream()
        .filter(Table::detail)
        .forEach(
            table ->
                TableView.show(
                    html,
                    table,
                    files.of(table),
                    ofMembers
                        || (!members.areChecked()
                            && table.rows().size()
                                <= (scenario.frame().shells().isEmpty()
                                    ? MOST_ROWS_PRINTED
                                    : MOST_ROWS_WITH_CONTOURS))));
  }

  static String describe(Figure figure) {
    return Double.isNaN(figure.value()) ? "–" : Numbers.withUnit(figure.value(), figure.unit());
  }

  private void shapes(Result result) {
    Frame frame = scenario.frame();
    if (!FrameDrawing.suits(frame)) {
      return;
    }
    List<Pose> poses =
        Stream.concat(
                result.nodeFields().stream()
                    .limit(SHAPES_SHOWN)
                    .map(field -> new Pose(field, List.of())),
                result.histories().stream()
                    .map(history -> Pose.of(frame, history, history.featured())))
            .toList();
    if (!poses.isEmpty()) {
      var drawing = new FrameDrawing(frame, poses.stream().map(Pose::shape).toList());
      html.open("div", "class", "shapes");
      poses.forEach(pose -> drawing.draw(html, pose));
      html.close("div");
    }
  }

  private void surfaces(Result result) {
    Frame frame = scenario.frame();
    if (result.equals(scenario.results().get(0))
        && !frame.shells().isEmpty()
        && FrameDrawing.suits(frame)) {
      new FrameDrawing(frame, List.of()).drawMesh(html.open("div", "class", "plans"));
      html.close("div");
    }
    List<SurfaceField> shown =
        result.surfaceFields().stream()
            .filter(SurfaceDrawing::suits)
            .limit(SURFACES_SHOWN)
            .toList();
    if (!shown.isEmpty()) {
      html.open("div", "class", "plans");
      shown.forEach(field -> new SurfaceDrawing(html, frame, field).draw());
      html.close("div");
    }
    if (shown.size() < result.surfaceFields().size()) {
      html.element(
          "p",
          "The workbench and results.json have the contours that are not drawn here.",
          "class",
          "remark");
    }
  }
}
