package org.antochi.ui.views;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.antochi.core.result.Curve;
import org.antochi.core.result.Result;
import org.antochi.core.result.Table;
import org.antochi.model.assessment.ArtificialRecord;
import org.antochi.model.assessment.AssessmentFactory;
import org.antochi.model.assessment.AssessmentPackage;
import org.antochi.model.assessment.Motion;
import org.antochi.model.assessment.Project;
import org.antochi.model.assessment.RecordAnalysis;
import org.antochi.model.assessment.RecordFile;
import org.antochi.model.assessment.Site;
import org.antochi.model.assessment.TabulatedSpectrum;
import org.antochi.model.edit.NewObjects;
import org.antochi.model.file.ModelFile;
import org.antochi.model.quantity.Numbers;
import org.antochi.ui.session.Aspect;
import org.antochi.ui.session.ModelSession;
import org.antochi.ui.session.SideRuns;
import org.antochi.ui.widgets.Chooser;
import org.antochi.ui.widgets.Widgets;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** The history and the spectrum of any ground motion of the model, without running it. */
@SuppressWarnings("NullAway.Init") // Made in create.
public final class RecordsView extends SessionView {
  public static final String ID = "org.antochi.ui.records";

  private final SideRuns runs =
      new SideRuns("Reading a record", outcomes -> found(outcomes.get(0)));
  private Chooser<Motion> records;
  private Chooser<Curve> histories;
  private Button add;
  private Label measures;
  private Plot history;
  private Plot spectrum;

  @Override
  void create(Composite parent) {
    Composite bar = Widgets.bar(parent);
    records =
        new Chooser<>(bar, "Record", 16, motion -> String.valueOf(motion.getName()), this::request);
    histories =
        new Chooser<>(
            bar, "History", 12, curve -> curve.y().label(), () -> history.show(histories.value()));
    add =
        Widgets.button(
            bar,
            SWT.PUSH,
            "Add File…",
            "Add a file of ground accelerations to the model",
            () -> session().ifPresent(this::askForFile));
    var readOut = new Label(bar, SWT.NONE);
    readOut.setLayoutData(new RowData(300, SWT.DEFAULT));
    measures = Widgets.line(parent);
    SashForm plots = Widgets.grow(new SashForm(parent, SWT.HORIZONTAL));
    history = new Plot(Widgets.column(plots), text -> readOut.setText(Widgets.literal(text)));
    spectrum = new Plot(Widgets.column(plots), text -> readOut.setText(Widgets.literal(text)));
    plots.setWeights(55, 45);
  }

  @Override
  void update(Set<Aspect> changed) {
    if (changed.contains(Aspect.MODEL)) {
      records.offer(
          session()
              .flatMap(session -> session.snapshot().project())
              .<List<Motion>>map(Project::getRecords)
              .orElse(List.of()));
      add.setEnabled(session().isPresent());
    }
    if (changed.contains(Aspect.MODEL) || changed.contains(Aspect.SELECTION)) {
      session().ifPresent(session -> records.choose(session.selectedObjects()::contains));
      request();
    }
  }

  @Override
  public void setFocus() {
    history.control().setFocus();
  }

  @Override
  public void dispose() {
    runs.cancel();
    super.dispose();
  }

  /**
   * As one undoable edit. A file near the model is named from there, so that the two can move
   * together.
   */
  public static void addFile(ModelSession session, Path file) {

    session.edit(
        "Add a record",
        project -> {
          var record =
              (RecordFile) new NewObjects(project).add(AssessmentPackage.Literals.RECORD_FILE);
          record.setFile(session.nameFor(file));
          return List.of(record);
        });
  }

  private void askForFile(ModelSession session) {
    Widgets.askWhatToOpen(getSite().getShell(), "Add a Record", session.path().resolveSibling(""))
        .ifPresent(file -> addFile(session, file));
  }

  private void request() {
    Optional<Motion> motion = records.value();
    if (motion.isEmpty()) {
      runs.cancel();
      found(
          new SideRuns.Outcome(
              Optional.empty(),
              session().isPresent()
                  ? "The model has no record. Add a file here, or an artificial record on the Analyses page."
                  : ""));
    } else {
      runs.request(List.of(modelOf(motion.get())), session().orElseThrow().path());
    }
  }

  /** The record alone, with the spectra that it may match. */
  private static String modelOf(Motion motion) {
    var original = (Project) motion.eContainer();
    var copier = new EcoreUtil.Copier();
    Project project = AssessmentFactory.eINSTANCE.createProject();
    project.setName("record");
    project.setSite((Site) copier.copy(original.getSite()));
    if (motion instanceof ArtificialRecord artificial && artificial.getSpectrum() != null) {
      project.getSpectra().add((TabulatedSpectrum) copier.copy(artificial.getSpectrum()));
    }
    project.getRecords().add((Motion) copier.copy(motion));
    copier.copyReferences();
    RecordAnalysis task = AssessmentFactory.eINSTANCE.createRecordAnalysis();
    task.setName(SideRuns.TASK);
    task.getRecords().addAll(project.getRecords());
    project.getTasks().add(task);
    return ModelFile.textOf(project);
  }

  private void found(SideRuns.Outcome outcome) {
    List<Curve> curves = outcome.result().map(Result::curves).orElse(List.of());
    histories.offer(curves.stream().skip(1).toList());
    history.show(histories.value());
    spectrum.show(curves.stream().findFirst());
    String text =
        outcome
            .result()
            .map(
                result ->
                    result.tables().stream()
                        .findFirst()
                        .map(RecordsView::describe)
                        .orElse(String.join(" ", result.warnings())))
            .orElse(outcome.refusal());
    measures.setText(Widgets.literal(text));
    measures.setToolTipText(measures.getText());
  }

  private static String describe(Table table) {
    return IntStream.range(2, table.headings().size())
        .mapToObj(
            i ->
                table.headings().get(i).label()
                    + " "
                    + Numbers.withUnit(
                        (Double) table.rows().get(0).get(i),
                        table.headings().get(i).unit().orElseThrow()))
        .collect(Collectors.joining("; "));
  }
}
