package org.antochi.ui.diagram.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.antochi.model.bridge.BridgeLayout;
import org.antochi.model.edit.ModelKeys;
import org.antochi.model.quantity.Quantity;
import org.antochi.model.structure.Abutment;
import org.antochi.model.structure.Axis;
import org.antochi.model.structure.Bent;
import org.antochi.model.structure.BoxDeck;
import org.antochi.model.structure.Deck;
import org.antochi.model.structure.Seat;
import org.antochi.model.structure.Section;
import org.antochi.report.LabelSpace;
import org.antochi.ui.diagram.plan.Glyph.Kind;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/**
 * What a cut shows of a bridge.
 *
 * @param outlines gives that of a section, which may be missing
 */
record BridgeGlyphs(
    BridgeLayout layout,
    ModelKeys keys,
    Cut cut,
    Function<@Nullable Section, List<Vector2D>> outlines) {
  /** Of the block that stands for a rigid seat, in m. */
  private static final double BLOCK = 0.8;

  List<Glyph> all() {
    List<Glyph> glyphs = new ArrayList<>();
    List<Seat> shown =
        layout.seats().stream()
            .filter(
                seat ->
                    cut.wholeBridge()
                        || (cut.normal() == Axis.X && cut.contains(pointOf(seat, 0, 0))))
            .toList();
    if (!shown.isEmpty() && layout.bridge().getDeck() != null) {
      addDeck(layout.bridge().getDeck(), glyphs);
    }
    for (Seat seat : shown) {
      if (seat instanceof Bent bent) {
        addBent(bent, glyphs);
      } else if (seat instanceof Abutment abutment) {
        addAbutment(abutment, glyphs);
      }
    }
    return glyphs;
  }

  private void addDeck(Deck deck, List<Glyph> glyphs) {
    Seat first = layout.seats().get(0);
    Seat last = layout.seats().get(layout.seats().size() - 1);
    double top = layout.seatLevel() + layout.deckDepth();
    double underside =
        cut.normal() == Axis.X ? top - Quantity.valueOr(deck.getSlab(), 0) : layout.seatLevel();
    glyphs.add(
        box(
            deck,
            Kind.SLAB,
            Glyphs.nameOf(deck),
            pointOf(first, -layout.deckWidth() / 2, underside),
            pointOf(last, layout.deckWidth() / 2, top)));
    if (cut.normal() == Axis.X) {
      double web = Quantity.valueOr(deck.getWeb(), 0);
      layout
          .bearings()
          .forEach(
              y ->
                  glyphs.add(
                      box(
                          deck,
                          Kind.SLAB,
                          "",
                          pointOf(first, y - web / 2, layout.seatLevel()),
                          pointOf(first, y + web / 2, underside))));
      if (deck instanceof BoxDeck cell) {
        double half = Quantity.valueOr(cell.getBoxWidth(), 0) / 2;
        glyphs.add(
            box(
                deck,
                Kind.SLAB,
                "",
                pointOf(first, -half, layout.seatLevel()),
                pointOf(first, half, layout.seatLevel() + Quantity.valueOr(cell.getSoffit(), 0))));
      }
    }
  }

  private void addBent(Bent bent, List<Glyph> glyphs) {
    double underside = layout.seatLevel() - BridgeLayout.capDepthOf(bent);
    var half =
        new Vector3D(
            LabelSpace.Box.around(outlines.apply(bent.getCap())).width() / 2,
            Quantity.valueOr(bent.getCapLength(), BLOCK) / 2,
            0);
    glyphs.add(
        box(
            bent,
            Kind.BEAM,
            Glyphs.nameOf(bent),
            pointOf(bent, 0, underside).subtract(half),
            pointOf(bent, 0, layout.seatLevel()).add(half)));
    List<Double> columns = BridgeLayout.columnsOf(bent);
    for (int i = 1; i <= (cut.normal() == Axis.Y ? 1 : columns.size()); i++) {
      addUpright(
          bent,
          BridgeLayout.sectionOf(bent, i),
          cut.normal() == Axis.X ? "C" + i : "",
          columns.get(i - 1),
          underside,
          glyphs);
    }
  }

  private void addAbutment(Abutment abutment, List<Glyph> glyphs) {
    if (abutment.getSection() != null) {
      addUpright(
          abutment, abutment.getSection(), Glyphs.nameOf(abutment), 0, layout.seatLevel(), glyphs);
    } else {
      var half = new Vector3D(BLOCK / 2, layout.deckWidth() / 2, 0);
      glyphs.add(
          box(
              abutment,
              Kind.UPRIGHT,
              Glyphs.nameOf(abutment),
              pointOf(abutment, 0, layout.seatLevel() - BLOCK).subtract(half),
              pointOf(abutment, 0, layout.seatLevel()).add(half)));
    }
  }

  private void addUpright(
      Seat seat,
      @Nullable Section section,
      String label,
      double y,
      double top,
      List<Glyph> glyphs) {
    double foot = layout.seatLevel() - BridgeLayout.heightOf(seat);
    DoubleFunction<Stream<Vector2D>> at =
        z ->
            outlines.apply(section).stream()
                .map(
                    corner ->
                        cut.project(
                            pointOf(seat, y + corner.getY(), z)
                                .add(corner.getX(), Vector3D.PLUS_I)));
    glyphs.add(
        glyph(
            seat,
            Kind.UPRIGHT,
            label,
            cut.isPlan()
                ? at.apply(top).toList()
                : Glyph.box(Stream.concat(at.apply(foot), at.apply(top)).toList())));
    if (!cut.isPlan()) {
      glyphs.add(glyph(seat, Kind.FIXED_SUPPORT, "", List.of(cut.project(pointOf(seat, y, foot)))));
    }
  }

  private Glyph box(EObject object, Kind kind, String label, Vector3D corner, Vector3D opposite) {
    return glyph(
        object, kind, label, Glyph.box(List.of(cut.project(corner), cut.project(opposite))));
  }

  private Glyph glyph(EObject object, Kind kind, String label, List<Vector2D> outline) {
    Vector3D anchor =
        pointOf(object instanceof Seat seat ? seat : layout.seats().get(0), 0, layout.seatLevel());
    return new Glyph(
        keys.listedKeyOf(object), kind, label, outline, List.of(cut.project(anchor)), false);
  }

  private static Vector3D pointOf(Seat seat, double y, double z) {
    return new Vector3D(BridgeLayout.placeOf(seat), y, z);
  }
}
