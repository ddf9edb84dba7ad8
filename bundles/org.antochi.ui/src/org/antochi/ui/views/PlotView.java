package org.antochi.ui.views;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.antochi.core.result.Curve;
import org.antochi.core.run.RunResults;
import org.antochi.core.run.ScenarioResults;
import org.antochi.model.assessment.AssessmentPackage;
import org.antochi.model.assessment.MeasuredCurve;
import org.antochi.model.assessment.Scenario;
import org.antochi.model.assessment.Task;
import org.antochi.model.edit.NewObjects;
import org.antochi.model.file.NameIndex;
import org.antochi.report.ScenarioCurves;
import org.antochi.ui.session.Aspect;
import org.antochi.ui.session.ModelSession;
import org.antochi.ui.widgets.Chooser;
import org.antochi.ui.widgets.ScenarioChooser;
import org.antochi.ui.widgets.Widgets;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** Any curve of the last run, for one scenario or for all of them together. */
@SuppressWarnings("NullAway.Init") // Made in create.
public final class PlotView extends SessionView {
  public static final String ID = "org.antochi.ui.plot";

  private record Source(String task, Curve curve, boolean compared) {}

  private ScenarioChooser scenario;
  private Chooser<Source> curves;
  private Button overlay;
  private Button export;
  private Button measured;
  private Label readOut;
  private Plot plot;

  @Override
  void create(Composite parent) {
    Composite bar = Widgets.bar(parent);
    scenario = new ScenarioChooser(bar);
    curves =
        new Chooser<>(
            bar, "Curve", 26, source -> source.curve().title() + " – " + source.task(), this::draw);
    overlay =
        Widgets.check(
            bar, "All scenarios", "Overlay this curve of every scenario", false, this::draw);
    export =
        Widgets.button(
            bar,
            SWT.PUSH,
            "Export…",
            "Save as PNG, SVG or CSV",
            () -> session().ifPresent(session -> PlotExport.offer(export, plot, session)));
    measured =
        Widgets.button(
            bar,
            SWT.PUSH,
            "Measured…",
            "Draw a CSV or xlsx table of two columns over this curve, and run again",
            () ->
                session()
                    .ifPresent(
                        session ->
                            Widgets.askWhatToOpen(
                                    getSite().getShell(),
                                    "A Measured Curve",
                                    session.path().resolveSibling(""))
                                .ifPresent(this::addMeasured)));
    readOut = new Label(bar, SWT.NONE);
    readOut.setLayoutData(new RowData(340, SWT.DEFAULT));
    plot = new Plot(parent, text -> readOut.setText(Widgets.literal(text)));
  }

  /** Adds a task that draws a table over the chosen curve. */
  public void addMeasured(Path file) {
    ModelSession session = session().orElseThrow();
    Source under = curves.value().orElseThrow();
    session.edit(
        "Add a measured curve",
        project -> {
          var curve =
              (MeasuredCurve)
                  new NewObjects(project).add(AssessmentPackage.Literals.MEASURED_CURVE);
          curve.setFile(session.nameFor(file));
          curve.setOver(
              (Task) new NameIndex(project).find(under.task(), AssessmentPackage.Literals.TASK));
          curve.setCurve(under.curve().id());
          Stream.concat(
                  Stream.of(project.getRun()),
                  project.getScenarios().stream().map(Scenario::getRun))
              .filter(listed -> listed.contains(curve.getOver()))
              .forEach(listed -> listed.add(curve));
          return List.of(curve);
        });
    session.runs().start();
  }

  public Plot plot() {
    return plot;
  }

  @Override
  void update(Set<Aspect> changed) {
    if (changed.contains(Aspect.RESULTS)) {
      scenario.update(session().map(ModelSession::runs));
      curves.offer(
          session().flatMap(session -> session.runs().shown()).stream()
              .flatMap(PlotView::sourcesOf)
              .toList());
      draw();
    }
    warnIfStale();
  }

  @Override
  public void setFocus() {
    plot.control().setFocus();
  }

  private static Stream<Source> sourcesOf(ScenarioResults results) {
    return results.results().stream()
        .flatMap(
            result ->
                Stream.concat(result.comparedCurves().stream(), result.curves().stream())
                    .distinct()
                    .map(
                        curve ->
                            new Source(
                                result.name(), curve, result.comparedCurves().contains(curve))));
  }

  private void draw() {
    plot.show(
        curves.value().map(source -> overlay.getSelection() ? overlaid(source) : source.curve()));
    export.setEnabled(curves.value().isPresent());
    measured.setEnabled(curves.value().isPresent());
    readOut.setText(
        curves.value().isPresent()
            ? "Wheel: zoom. Drag: pan. Double-click: fit."
            : "Run the model (Ctrl+R) to see its curves.");
  }

  private Curve overlaid(Source chosen) {
    return ScenarioCurves.overlaid(
        session()
            .flatMap(session -> session.runs().results())
            .map(RunResults::scenarios)
            .orElse(List.of()),
        chosen.task(),
        chosen.curve(),
        chosen.compared());
  }
}
