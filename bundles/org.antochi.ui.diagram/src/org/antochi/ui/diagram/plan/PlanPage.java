package org.antochi.ui.diagram.plan;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.antochi.core.result.MemberField;
import org.antochi.core.run.ScenarioResults;
import org.antochi.model.assessment.Project;
import org.antochi.model.edit.NewObjects;
import org.antochi.model.edit.Rearranging;
import org.antochi.model.edit.Storeys;
import org.antochi.model.problem.Labels;
import org.antochi.model.structure.Member;
import org.antochi.model.structure.Node;
import org.antochi.model.structure.Part;
import org.antochi.model.structure.Storey;
import org.antochi.model.structure.StructurePackage;
import org.antochi.model.structure.Surface;
import org.antochi.report.Verdicts;
import org.antochi.ui.diagram.Legend;
import org.antochi.ui.editor.EditAction;
import org.antochi.ui.editor.EditorPage;
import org.antochi.ui.session.Aspect;
import org.antochi.ui.session.ModelSession;
import org.antochi.ui.session.Selection;
import org.antochi.ui.widgets.Chooser;
import org.antochi.ui.widgets.Widgets;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;
import org.eclipse.draw2d.FigureCanvas;
import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.gef.EditDomain;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.editparts.ScalableRootEditPart;
import org.eclipse.gef.ui.palette.PaletteViewer;
import org.eclipse.gef.ui.parts.ScrollingGraphicalViewer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;

/** The page of plans and elevations. */
public final class PlanPage implements EditorPage {
  private static final double ZOOM_STEP = 1.2;

  private final ModelSession session;
  private final Chooser<Cut> cuts;
  private final Button allStoreys;
  private final Button addStorey;
  private final Button showRatios;
  private final Board board;
  private final PlanSelection selection;
  private final EditDomain domain = new EditDomain();
  private final ScrollingGraphicalViewer viewer =
      new ScrollingGraphicalViewer() {
        /** The sheet does its own scrolling. */
        @Override
        public void reveal(EditPart part) {}
      };
  private Optional<PasteTool.Copied> copied = Optional.empty();

  /** Until the user zooms or pans, the drawing keeps fitting the page. */
  private boolean fitted = true;

  /** The drawing must not jump while it is being drawn on. */
  private boolean drawnOn;

  private Point pointer = new Point();

  /** Makes the page. */
  public static final class Factory implements EditorPage.Factory {
    @Override
    public EditorPage create(Composite parent, ModelSession session) {
      return new PlanPage(parent, session);
    }
  }

  private PlanPage(Composite parent, ModelSession session) {
    this.session = session;
    Composite bar = Widgets.bar(parent);
    cuts = new Chooser<>(bar, "Plan or elevation", 19, Cut::title, this::cutChosen);
    allStoreys =
        Widgets.check(
            bar, "All storeys", "Edit in every storey, and not only in this one", true, () -> {});
    Button snapping =
        Widgets.check(
            bar,
            "Snap",
            "Snap to grid lines, to other things and to round figures",
            true,
            () -> {});
    showRatios = Widgets.check(bar, "λ", "Colour the members by the results", true, this::arrange);
    Widgets.button(
        bar,
        SWT.PUSH,
        "Fit",
        "Show everything. The wheel zooms, and the middle or right button pans",
        this::fit);
    addStorey =
        Widgets.button(
            bar,
            SWT.PUSH,
            "Copy storey",
            "Insert a storey like this one above it",
            this::addStorey);
    var body = Widgets.grow(new Composite(parent, SWT.NONE));
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(1, 0).applyTo(body);
    Label status = Widgets.line(parent);
    board =
        new Board(
            session,
            snapping::getSelection,
            allStoreys::getSelection,
            text -> status.setText(Widgets.literal(text)));
    selection = new PlanSelection(board, viewer);
    allStoreys.addListener(SWT.Selection, event -> selection.publish());
    createViewers(body);
  }

  private void createViewers(Composite body) {
    var palette = new PaletteViewer();
    GridDataFactory.fillDefaults()
        .hint(new PixelConverter(body).convertWidthInCharsToPixels(10) + 36, 40)
        .applyTo(palette.createControl(body));
    palette.enableVerticalScrollbar(true);
    domain.setPaletteViewer(palette);
    domain.setPaletteRoot(Palette.of(board));
    var canvas = (FigureCanvas) Widgets.grow(viewer.createControl(body));
    canvas.setScrollBarVisibility(FigureCanvas.NEVER);
    viewer.setRootEditPart(new ScalableRootEditPart());
    viewer.setContents(new SheetPart(board));
    domain.addViewer(viewer);
    viewer.addSelectionChangedListener(event -> selection.publish());
    canvas.addListener(
        SWT.Resize,
        event -> {
          drawnOn &= domain.getActiveTool() instanceof DrawTool;
          arrange();
        });
    canvas.addListener(SWT.MouseDown, event -> pointer = new Point(event.x, event.y));
    canvas.addListener(SWT.MouseMove, this::pointerMoved);
    canvas.addListener(
        SWT.MouseWheel,
        event -> {
          event.doit = false;
          board
              .sheet()
              .zoom(new Point(event.x, event.y), event.count > 0 ? ZOOM_STEP : 1 / ZOOM_STEP);
          fitted = false;
          arrange();
        });
  }

  /** The pixel of the canvas at which a point of the model lies. */
  public org.eclipse.swt.graphics.Point pixelOf(Vector3D point) {
    return board.sheet().pixel(board.cut().project(point)).getSWTPoint();
  }

  @Override
  public void update(Set<Aspect> changed) {
    if (changed.contains(Aspect.MODEL)) {
      boolean first = cuts.value().isEmpty();
      cuts.offer(session.snapshot().project().map(Cut::of).orElse(List.of()));
      if (first) {
        session
            .snapshot()
            .project()
            .flatMap(Cut::fullestOf)
            .ifPresent(fullest -> cuts.choose(fullest::equals));
      }
      boolean building = session.snapshot().project().map(Project::getBuilding).isPresent();
      boolean bridge = session.snapshot().project().filter(Cut::hasBridge).isPresent();
      addStorey.setText(building ? "Copy storey" : "Add storey");
      Widgets.showInBar(addStorey, !bridge);
      Widgets.showInBar(allStoreys, building || !bridge);
      showCut();
    }
    if (changed.contains(Aspect.SELECTION)) {
      followMember();
    }
    if (changed.contains(Aspect.RESULTS) && field().isPresent()) {
      drawnOn = false;
    }
    Widgets.showInBar(showRatios, field().isPresent());
    selection.show();
    arrange();
  }

  @Override
  public boolean reveal(EObject object) {
    String key = session.snapshot().keys().listedKeyOf(object);
    Predicate<List<Glyph>> shows =
        glyphs -> glyphs.stream().anyMatch(glyph -> glyph.key().equals(key));
    if (shows.test(board.glyphs())) {
      return true;
    }
    boolean drawn =
        object instanceof Part
            || object instanceof Node
            || object instanceof Member
            || object instanceof Surface;
    boolean found =
        drawn
            && session
                .snapshot()
                .project()
                .filter(
                    project ->
                        cuts.choose(
                            cut -> shows.test(Glyphs.of(project, session.snapshot().keys(), cut))))
                .isPresent();
    if (found) {
      changeCut();
    }
    return found;
  }

  @Override
  public void perform(EditAction action) {
    Set<String> keys = Set.copyOf(session.selection().keys());
    List<Glyph> chosen =
        board.glyphs().stream()
            .filter(
                glyph ->
                    keys.contains(glyph.key())
                        && session
                            .snapshot()
                            .keys()
                            .find(glyph.key())
                            .filter(Storey.class::isInstance)
                            .isEmpty())
            .toList();
    switch (action) {
      case COPY ->
          copied =
              chosen.isEmpty() ? copied : Optional.of(new PasteTool.Copied(board.cut(), chosen));
      case PASTE -> copied.ifPresent(glyphs -> domain.setActiveTool(new PasteTool(board, glyphs)));
      case DELETE ->
          session.edit(
              "Delete",
              project -> {
                new Rearranging(
                        project,
                        session
                            .selectedStorey()
                            .or(
                                () ->
                                    board.cut().isPlan()
                                        ? board.scopeAt(Vector2D.ZERO, project)
                                        : Optional.empty()))
                    .delete(session.selectedObjects());
                return List.of();
              });
      case SELECT_ALL ->
          session.select(
              Selection.of(
                  board.glyphs().stream()
                      .filter(glyph -> glyph.kind() != Glyph.Kind.GRID)
                      .map(Glyph::key)
                      .distinct()
                      .toList()));
    }
  }

  @Override
  public void setFocus() {
    viewer.getControl().setFocus();
  }

  /** A member that is picked elsewhere brings up a cut that shows it. */
  private void followMember() {
    session
        .selection()
        .member()
        .flatMap(
            name ->
                session.validation().frame().stream()
                    .flatMap(frame -> frame.members().stream())
                    .filter(member -> member.name().equals(name))
                    .findFirst())
        .filter(
            member ->
                !Tints.isIn(member, board.cut()) && cuts.choose(cut -> Tints.isIn(member, cut)))
        .ifPresent(any -> changeCut());
  }

  /** A selection that was kept to one storey does not carry over to another. */
  private void cutChosen() {
    if (session.selection().storey().isPresent()) {
      session.select(Selection.NONE);
    }
    changeCut();
  }

  private void changeCut() {
    if (cuts.value().filter(cut -> cut.normal() != board.cut().normal()).isPresent()) {
      fitted = true;
      drawnOn = false;
    }
    showCut();
    selection.show();
    arrange();
  }

  private void showCut() {
    cuts.value().ifPresent(board::show);
    selection.refreshParts();
  }

  /** Stale colours would lie over members that have moved, so they are left out. */
  private Optional<MemberField> field() {
    return session
        .runs()
        .shown()
        .filter(any -> !session.runs().isStale())
        .flatMap(results -> Legend.fieldsOf(results).stream().findFirst());
  }

  private void fit() {
    fitted = true;
    drawnOn = false;
    arrange();
  }

  private void arrange() {
    board.sheet().resize(new Dimension(viewer.getControl().getSize()));
    if (fitted && !drawnOn) {
      board
          .sheet()
          .fit(
              board.glyphs().stream()
                  .filter(glyph -> glyph.kind() != Glyph.Kind.GRID || !board.cut().isPlan())
                  .flatMap(
                      glyph ->
                          (glyph.kind() == Glyph.Kind.GRID ? glyph.anchors() : glyph.outline())
                              .stream())
                  .toList());
    }
    board
        .figure()
        .setTints(
            field()
                .filter(any -> showRatios.getSelection())
                .map(
                    field ->
                        Tints.of(
                            session.runs().shown().orElseThrow().frame(),
                            field,
                            board.cut(),
                            session.selection()))
                .orElse(List.of()),
            session.runs().shown().map(Verdicts::nameOf).orElse(""));
    board
        .figure()
        .setWorks(
            session
                .runs()
                .shown()
                .filter(any -> !session.runs().isStale())
                .map(ScenarioResults::frame)
                .or(() -> session.validation().frame())
                .map(frame -> Tints.worksOf(frame, board.cut()))
                .orElse(List.of()));
    board.figure().arrange();
  }

  private void pointerMoved(Event event) {
    if ((event.stateMask & (SWT.BUTTON2 | SWT.BUTTON3)) != 0) {
      board.sheet().pan(event.x - pointer.x, event.y - pointer.y);
      pointer = new Point(event.x, event.y);
      fitted = false;
      arrange();
    } else if ((event.stateMask & SWT.BUTTON1) == 0
        && domain.getActiveTool() instanceof org.eclipse.gef.tools.SelectionTool) {
      var at = new Point(event.x, event.y);
      Optional<EObject> under =
          viewer.findObjectAt(at) instanceof GlyphPart part
              ? session.snapshot().keys().find(part.glyph().key())
              : Optional.empty();
      board.say(under.map(Labels::of).orElse(""), board.sheet().metres(at));
    } else if (domain.getActiveTool() instanceof DrawTool) {
      drawnOn = true;
    }
  }

  private void addStorey() {
    session.edit(
        addStorey.getText(),
        project ->
            List.of(
                Storeys.at(
                        board.cut().isPlan() ? board.cut().at() : Double.POSITIVE_INFINITY, project)
                    .<EObject>map(Storeys::copy)
                    .orElseGet(
                        () -> new NewObjects(project).add(StructurePackage.Literals.STOREY))));
    session.selectedObjects().stream()
        .filter(Storey.class::isInstance)
        .findFirst()
        .filter(
            storey ->
                cuts.choose(cut -> cut.isPlan() && cut.at() == Storeys.topOf((Storey) storey)))
        .ifPresent(any -> changeCut());
  }
}
