package org.antochi.ui.diagram.plan;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.antochi.model.edit.ModelKeys;
import org.antochi.model.edit.Storeys;
import org.antochi.model.structure.Part;
import org.antochi.model.structure.Storey;
import org.antochi.report.LabelSpace;
import org.antochi.ui.session.ModelSession;
import org.antochi.ui.session.Selection;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.jface.viewers.StructuredSelection;

/** Keeps the selection of the viewer and that of the session the same. */
final class PlanSelection {
  private final ModelSession session;
  private final Board board;
  private final GraphicalViewer viewer;

  /** While one follows the other, its own events are passed over. */
  private boolean following;

  PlanSelection(Board board, GraphicalViewer viewer) {
    this.board = board;
    this.viewer = viewer;
    session = board.session();
  }

  /** Makes the viewer's parts anew from the board, and leaves the session's selection as it is. */
  void refreshParts() {
    following = true;
    viewer.deselectAll();
    viewer.getContents().refresh();
    following = false;
  }

  /** From the session to the viewer. */
  void show() {
    if (!following) {
      following = true;
      Predicate<Glyph> reached = reachedBySelection();
      viewer.setSelection(
          new StructuredSelection(
              ((List<?>) viewer.getContents().getChildren())
                  .stream().filter(part -> reached.test(((GlyphPart) part).glyph())).toList()));
      following = false;
      highlight();
    }
  }

  /** From the viewer to the session. */
  void publish() {
    if (!following) {
      following = true;
      session.select(
          Selection.of(
                  ((List<?>) viewer.getSelectedEditParts())
                      .stream()
                          .filter(GlyphPart.class::isInstance)
                          .map(part -> ((GlyphPart) part).glyph().key())
                          .distinct()
                          .toList())
              .keptTo(storeyInScope()));
      following = false;
      highlight();
    }
  }

  /** In an elevation, that of what was selected last. */
  private Optional<String> storeyInScope() {
    Vector2D where =
        ((List<?>) viewer.getSelectedEditParts())
            .stream()
                .filter(GlyphPart.class::isInstance)
                .map(part -> centreOf(((GlyphPart) part).glyph()))
                .reduce((first, last) -> last)
                .orElse(Vector2D.ZERO);
    return session
        .snapshot()
        .project()
        .flatMap(project -> board.scopeAt(where, project))
        .map(ModelKeys::keyOf);
  }

  /** Marks all that an edit of the selection would change, and nothing else. */
  private void highlight() {
    Predicate<Glyph> reached = reachedBySelection();
    ((List<?>) viewer.getContents().getChildren())
        .stream()
            .map(GlyphPart.class::cast)
            .forEach(
                part -> ((GlyphFigure) part.getFigure()).setSelected(reached.test(part.glyph())));
  }

  private Predicate<Glyph> reachedBySelection() {
    Set<String> keys = Set.copyOf(session.selection().keys());
    Optional<Storey> only = session.selectedStorey();
    return glyph ->
        keys.contains(glyph.key())
            && (only.isEmpty()
                || session
                    .snapshot()
                    .keys()
                    .find(glyph.key())
                    .filter(Part.class::isInstance)
                    .isEmpty()
                || only.equals(
                    session
                        .snapshot()
                        .project()
                        .flatMap(
                            project ->
                                Storeys.at(board.cut().lift(centreOf(glyph)).getZ(), project))));
  }

  private static Vector2D centreOf(Glyph glyph) {
    return LabelSpace.Box.around(glyph.outline()).centre();
  }
}
