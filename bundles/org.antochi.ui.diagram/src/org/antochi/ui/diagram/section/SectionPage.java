package org.antochi.ui.diagram.section;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.antochi.model.assessment.AssessmentFactory;
import org.antochi.model.assessment.ConfinementModel;
import org.antochi.model.assessment.MomentCurvatureAnalysis;
import org.antochi.model.assessment.Project;
import org.antochi.model.edit.SectionCopy;
import org.antochi.model.edit.SectionEdits;
import org.antochi.model.problem.NotationException;
import org.antochi.model.problem.Problem;
import org.antochi.model.quantity.Quantity;
import org.antochi.model.quantity.Unit;
import org.antochi.model.structure.DrawnSection;
import org.antochi.model.structure.Section;
import org.antochi.model.validation.ModelValidator;
import org.antochi.ui.editor.EditAction;
import org.antochi.ui.editor.EditorPage;
import org.antochi.ui.session.Aspect;
import org.antochi.ui.session.ModelSession;
import org.antochi.ui.session.Notices;
import org.antochi.ui.session.Selection;
import org.antochi.ui.widgets.Chooser;
import org.antochi.ui.widgets.Widgets;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** The page that edits one section, beside diagrams that follow it. */
public final class SectionPage implements EditorPage {
  private final ModelSession session;
  private final Chooser<DrawnSection> sections;
  private final Text axialForce;
  private final Text angle;
  private final Chooser<ConfinementModel> confinement;
  private final SectionCanvas canvas;
  private final Diagrams diagrams;
  private final LiveAnalysis analysis = new LiveAnalysis(this::found);
  private String shownName = "";

  /** Makes the page. */
  public static final class Factory implements EditorPage.Factory {
    @Override
    public EditorPage create(Composite parent, ModelSession session) {
      return new SectionPage(parent, session);
    }
  }

  private SectionPage(Composite parent, ModelSession session) {
    this.session = session;
    Composite bar = Widgets.bar(parent);
    sections =
        new Chooser<>(
            bar,
            "Section",
            12,
            section -> String.valueOf(section.getName()),
            () -> shown().ifPresent(this::pick));
    AddMenu.create(bar, session, () -> shown().filter(section -> !isDerived(section)));
    axialForce = field(bar, "N", "Axial force; compression is positive", "0 kN", 9);
    angle =
        field(
            bar,
            "at",
            "Angle of the neutral axis, from y towards z. At 0° the top is stretched",
            "0°",
            5);
    confinement =
        new Chooser<>(
            bar, "Model of confined concrete", 7, ConfinementModel::getLiteral, this::analyseModel);
    confinement.offer(ConfinementModel.VALUES);
    var sash = Widgets.grow(new SashForm(parent, SWT.HORIZONTAL));
    canvas = new SectionCanvas(sash, new Drags(), this::pick);
    diagrams = new Diagrams(sash, parent);
    sash.setWeights(30, 35, 35);
    Button biaxial =
        Widgets.check(
            bar, "My–Mz", "Show the contour at N in place of the N–M diagram", false, () -> {});
    biaxial.addListener(SWT.Selection, event -> diagrams.setBiaxial(biaxial.getSelection()));
    parent.addListener(SWT.Dispose, event -> analysis.cancel());
  }

  /** The pixel of the canvas at which a point of the section lies. */
  public Point pixelOf(double y, double z) {
    return canvas.figure().pixel(new Vector2D(y, z)).getSWTPoint();
  }

  @Override
  public void update(Set<Aspect> changed) {
    if (changed.contains(Aspect.MODEL) || changed.contains(Aspect.RESULTS)) {
      sections.offer(
          Stream.concat(
                  session.snapshot().project().stream()
                      .flatMap(project -> project.getSections().stream()),
                  strengthened())
              .filter(DrawnSection.class::isInstance)
              .map(DrawnSection.class::cast)
              .toList());
    }
    if (changed.contains(Aspect.MODEL) || changed.contains(Aspect.SELECTION)) {
      session.selectedObjects().stream().findFirst().ifPresent(this::chooseSectionOf);
    }
    boolean another = !shown().map(DrawnSection::getName).orElse("").equals(shownName);
    if (changed.contains(Aspect.MODEL) || another) {
      show(another);
    }
  }

  @Override
  public boolean reveal(EObject object) {
    boolean own =
        (object instanceof Section || object.eContainer() instanceof Section)
            && chooseSectionOf(object);
    update(Set.of());
    return own;
  }

  @Override
  public void perform(EditAction action) {
    if (action == EditAction.DELETE) {
      canvas.selected().ifPresent(grip -> edit("Delete", edits -> edits.remove(grip)));
    }
  }

  @Override
  public void setFocus() {
    canvas.control().setFocus();
  }

  /** Those that retrofits make in the scenario that is shown. They are there to be looked at. */
  private Stream<Section> strengthened() {
    return session.runs().shown().filter(any -> !session.runs().isStale()).stream()
        .flatMap(results -> results.frame().members().stream())
        .map(member -> member.section().definition())
        .filter(SectionPage::isDerived)
        .distinct();
  }

  private static boolean isDerived(EObject object) {
    return !(EcoreUtil.getRootContainer(object) instanceof Project);
  }

  private Optional<DrawnSection> shown() {
    return sections.value();
  }

  /** A section, a part of one, or something that has one. */
  private boolean chooseSectionOf(EObject object) {
    return sections.choose(
        section ->
            EcoreUtil.isAncestor(section, object) || object.eCrossReferences().contains(section));
  }

  private void pick(EObject object) {
    session.select(
        isDerived(object)
            ? Selection.NONE
            : Selection.of(List.of(session.snapshot().keys().listedKeyOf(object))));
    update(Set.of());
  }

  private void show(boolean another) {
    shownName = shown().map(DrawnSection::getName).orElse("");
    if (another) {
      refuse("");
      shown().ifPresent(this::takeConditionsOf);
    }
    canvas.show(shown().flatMap(ModelValidator::drawable), session.selectedObjects());
    analyseModel();
  }

  /** Those of the model's own analysis of it, if there is one. */
  private void takeConditionsOf(DrawnSection section) {
    Optional<MomentCurvatureAnalysis> own =
        session.snapshot().project().stream()
            .flatMap(project -> project.getTasks().stream())
            .filter(
                task ->
                    task instanceof MomentCurvatureAnalysis bending
                        && section.equals(bending.getSection()))
            .map(MomentCurvatureAnalysis.class::cast)
            .findFirst();
    MomentCurvatureAnalysis settings =
        own.orElseGet(AssessmentFactory.eINSTANCE::createMomentCurvatureAnalysis);
    axialForce.setText(String.valueOf(settings.getN()));
    angle.setText(String.valueOf(settings.getAngle()));
    confinement.choose(settings.getConfinement()::equals);
  }

  private void analyseModel() {
    if (shown().isEmpty()) {
      refuse("The model has no section yet. Press Add.");
    } else {
      DrawnSection section = shown().orElseThrow();
      errorIn(section)
          .ifPresentOrElse(
              error -> refuse("No diagram: " + error.message() + ". " + error.remedy()),
              () -> analyse(section));
    }
  }

  /**
   * In it or in its materials. A copy would lose an attribute that could not be read, and so hide
   * its error.
   */
  private Optional<Problem> errorIn(DrawnSection section) {
    List<EObject> concerned =
        Stream.concat(Stream.of(section), SectionCopy.materialsOf(section))
            .map(EObject.class::cast)
            .toList();
    return session.snapshot().problems().stream()
        .filter(problem -> problem.severity() == Problem.Severity.ERROR)
        .filter(
            problem ->
                session
                    .snapshot()
                    .objectAt(problem.place().line())
                    .filter(object -> EcoreUtil.isAncestor(concerned, object))
                    .isPresent())
        .findFirst();
  }

  private void analyse(DrawnSection section) {
    try {
      analysis.request(
          section,
          new LiveAnalysis.Conditions(
              read(axialForce, Unit.KN),
              read(angle, Unit.parse("°")),
              confinement.value().orElseThrow()));
    } catch (NotationException unreadable) {
      refuse("No diagram: " + unreadable.getMessage());
    }
  }

  /** A bare number is in the usual unit. */
  private static Quantity read(Text field, Unit usual) {
    String text = field.getText().strip();
    if (!text.matches("[-+−]?[\\d.,].*")) {
      throw new NotationException(
          "\"" + text + "\" is not a number", "Write it like 30 " + usual.symbol() + ".");
    }
    return Quantity.parse(
        text.matches(".*[\\d.,]") ? text + " " + usual.symbol() : text, usual.dimension());
  }

  private void refuse(String reason) {
    analysis.cancel();
    diagrams.clear(reason);
    canvas.figure().setConfined(Set.of());
  }

  private void found(LiveAnalysis.Finding bending, LiveAnalysis.Finding interaction) {
    diagrams.show(bending, interaction);
    canvas.figure().setConfined(bending.confined());
  }

  private void edit(String label, Function<SectionEdits, EObject> change) {
    if (shown().filter(SectionPage::isDerived).isPresent()) {
      session
          .notices()
          .warn(
              Notices.Topic.EDIT,
              "A retrofit makes this section. Change its treatment on the Strengthening page.");
      return;
    }
    session.edit(
        label,
        project -> shown().map(section -> SectionEdits.checked(section, change)).stream().toList());
  }

  private Text field(Composite bar, String label, String tip, String start, int letters) {
    new Label(bar, SWT.NONE).setText(label);
    var field = new Text(bar, SWT.BORDER);
    field.setText(start);
    field.setToolTipText(tip);
    field.setLayoutData(
        new RowData(new PixelConverter(field).convertWidthInCharsToPixels(letters), SWT.DEFAULT));
    List.of(SWT.DefaultSelection, SWT.FocusOut)
        .forEach(type -> field.addListener(type, event -> analyseModel()));
    return field;
  }

  /** A drag is tried on a copy, and made on the model when it is dropped. */
  private final class Drags implements GripPart.Listener {
    @Override
    public void dragged(GripPart.Drag drag) {
      DrawnSection copy = SectionCopy.of(shown().orElseThrow()).section();
      try {
        drag.applyTo(new SectionEdits(copy));
        canvas.preview(ModelValidator.drawable(copy));
        analyse(copy);
      } catch (NotationException impossible) {
        refuse("Not possible: " + impossible.getMessage());
      }
    }

    @Override
    public void dropped(GripPart.Drag drag) {
      edit(drag.copies() ? "Copy" : "Move", drag::applyTo);
    }

    @Override
    public void released() {
      if (!canvas.control().isDisposed()) {
        canvas.endPreview();
        analyseModel();
      }
    }
  }
}
