package org.antochi.ui.diagram.plan;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.antochi.model.edit.Drafting;
import org.antochi.model.quantity.Numbers;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.gef.SharedCursors;
import org.eclipse.gef.tools.AbstractTool;

/**
 * Draws with clicks, or with a drag from the first point to the second. It stays in hand until Esc
 * or a right click.
 */
final class DrawTool extends AbstractTool {
  private final Board board;
  private final Drawing drawing;
  private Optional<Vector2D> first = Optional.empty();

  DrawTool(Board board, Drawing drawing) {
    this.board = board;
    this.drawing = drawing;
    setDefaultCursor(SharedCursors.CROSS);
    setUnloadWhenFinished(false);
  }

  @Override
  protected String getCommandName() {
    return drawing.title();
  }

  @Override
  protected boolean handleButtonDown(int button) {
    if (button == 3) {
      getDomain().loadDefaultTool();
    } else if (button == 1 && first.isEmpty() && drawing.points() == 2) {
      first = Optional.of(snapped());
    }
    return true;
  }

  @Override
  protected boolean handleButtonUp(int button) {
    Vector2D last = snapped();
    Vector2D start = first.orElse(last);
    if (button == 1
        && (drawing.points() == 1 || start.distance(last) * board.sheet().scale() > 4)) {
      first = Optional.empty();
      Optional<EObject> hit =
          getCurrentViewer().findObjectAt(getLocation()) instanceof GlyphPart part
              ? board.session().snapshot().keys().find(part.glyph().key())
              : Optional.empty();
      board
          .session()
          .edit(
              "Draw " + drawing.title().toLowerCase(Locale.ROOT),
              project ->
                  List.of(
                      drawing.make(
                          new Drafting(
                              project,
                              board.storeyAt(new Vector2D(0.5, start, 0.5, last), project)),
                          board.cut(),
                          start,
                          last,
                          hit)));
      handleMove();
    }
    return true;
  }

  @Override
  protected boolean handleMove() {
    Vector2D at = snapped();
    board
        .figure()
        .setPreview(
            Stream.concat(
                    Stream.of(List.of(at)),
                    first.stream()
                        .map(
                            start ->
                                drawing == Drawing.SLAB
                                    ? Glyph.box(List.of(start, at))
                                    : List.of(start, at)))
                .toList());
    board.say(
        first.map(start -> Numbers.fixed(start.distance(at), 2) + " m. ").orElse("")
            + drawing.hint()
            + " Esc ends.",
        at);
    return true;
  }

  @Override
  protected boolean handleDrag() {
    return handleMove();
  }

  @Override
  protected boolean handleViewerExited() {
    board.figure().setPreview(List.of());
    return true;
  }

  @Override
  public void deactivate() {
    first = Optional.empty();
    board.clearFeedback();
    super.deactivate();
  }

  /** A slab's second corner lies across from its first, not in line with it. */
  private Vector2D snapped() {
    return board.snapInLine(getLocation(), first.filter(any -> drawing != Drawing.SLAB));
  }
}
