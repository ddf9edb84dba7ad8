package org.antochi.ui.diagram.section;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.antochi.model.edit.SectionGrip;
import org.antochi.model.section.SectionLayout;
import org.antochi.model.structure.Bar;
import org.antochi.model.structure.Shape;
import org.antochi.model.structure.Wrap;
import org.eclipse.draw2d.FigureCanvas;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.gef.EditDomain;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.eclipse.gef.editparts.ScalableRootEditPart;
import org.eclipse.gef.ui.parts.ScrollingGraphicalViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** The GEF viewer of one section. */
final class SectionCanvas {
  private final SectionFigure drawing = new SectionFigure();
  private final ScrollingGraphicalViewer viewer =
      new ScrollingGraphicalViewer() {
        /** Everything is in sight. */
        @Override
        public void reveal(EditPart part) {}
      };
  private Optional<SectionLayout> layout = Optional.empty();
  private List<SectionGrip> grips = List.of();
  private boolean refreshing;

  /** The consumer hears which object of the model the user has picked. */
  SectionCanvas(Composite parent, GripPart.Listener drags, Consumer<EObject> picked) {
    var canvas = (FigureCanvas) viewer.createControl(parent);
    canvas.setScrollBarVisibility(FigureCanvas.NEVER);
    viewer.setRootEditPart(new ScalableRootEditPart());
    viewer.setContents(
        new AbstractGraphicalEditPart() {
          @Override
          protected IFigure createFigure() {
            return drawing;
          }

          @Override
          protected void createEditPolicies() {}

          @Override
          protected List<SectionGrip> getModelChildren() {
            return grips;
          }

          @Override
          protected EditPart createChild(Object model) {
            var grip = (SectionGrip) model;
            return new GripPart(grip, grip.figure(layout.orElseThrow()), drawing, drags);
          }
        });
    new EditDomain().addViewer(viewer);
    viewer.addSelectionChangedListener(
        event -> {
          if (!refreshing) {
            endPreview();
            layout.ifPresent(
                shown ->
                    picked.accept(
                        selected().map(grip -> grip.source(shown)).orElse(shown.section())));
          }
        });
    canvas.addListener(SWT.Resize, event -> fit());
  }

  Control control() {
    return viewer.getControl();
  }

  SectionFigure figure() {
    return drawing;
  }

  Optional<SectionGrip> selected() {
    return parts(viewer.getSelectedEditParts()).map(GripPart::grip).reduce((first, last) -> last);
  }

  /**
   * Shows the model's own section, with the part selected that stands for an object, if just one
   * does.
   */
  void show(Optional<SectionLayout> shown, List<EObject> objects) {
    Optional<SectionGrip> leg = selected().filter(grip -> grip.kind() == SectionGrip.Kind.LEG);
    refreshing = true;
    viewer.deselectAll();
    grips = List.of();
    viewer.getContents().refresh();
    layout = shown;
    grips = shown.map(SectionGrip::allOf).orElse(List.of());
    viewer.getContents().refresh();
    shown.ifPresent(
        own ->
            parts(viewer.getContents().getChildren())
                .filter(
                    part ->
                        leg.equals(Optional.of(part.grip()))
                            || Stream.of(Bar.class, Shape.class, Wrap.class)
                                .anyMatch(type -> type.isInstance(part.grip().source(own))))
                .filter(part -> objects.contains(part.grip().source(own)))
                .findFirst()
                .ifPresent(viewer::select));
    refreshing = false;
    endPreview();
    fit();
  }

  /** Shows a changed copy for the moment. */
  void preview(Optional<SectionLayout> changed) {
    drawing.show(changed.or(() -> layout), Optional.empty());
  }

  void endPreview() {
    drawing.show(layout, layout.flatMap(shown -> selected().map(grip -> grip.figure(shown))));
  }

  private void fit() {
    drawing.fit(new Dimension(control().getSize()));
  }

  private static Stream<GripPart> parts(List<?> editParts) {
    return editParts.stream().filter(GripPart.class::isInstance).map(GripPart.class::cast);
  }
}
