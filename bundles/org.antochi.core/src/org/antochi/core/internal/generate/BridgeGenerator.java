package org.antochi.core.internal.generate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.antochi.core.frame.Action;
import org.antochi.core.frame.CrossSection;
import org.antochi.core.frame.FrameMember;
import org.antochi.core.frame.FrameNode;
import org.antochi.core.frame.FrameSpring;
import org.antochi.core.frame.RigidGroup;
import org.antochi.core.section.GrossSection;
import org.antochi.model.bridge.BridgeLayout;
import org.antochi.model.geometry.Tolerances;
import org.antochi.model.quantity.Quantity;
import org.antochi.model.quantity.Unit;
import org.antochi.model.structure.Abutment;
import org.antochi.model.structure.BearingKind;
import org.antochi.model.structure.Bent;
import org.antochi.model.structure.Bridge;
import org.antochi.model.structure.Deck;
import org.antochi.model.structure.LoadCase;
import org.antochi.model.structure.Seat;
import org.antochi.model.structure.Section;
import org.antochi.model.structure.ShapedSection;
import org.antochi.model.structure.Spring;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.eclipse.emf.ecore.EObject;

/**
 * Generates a bridge: one line of members for its deck, and a frame for each bent. Over each seat
 * the deck is rigid across, as its cross-beam makes it, and rests on a spring for each bearing.
 */
final class BridgeGenerator {
  private static final int ELEMENTS_OF_SPAN = 4;

  /**
   * Of a bearing that does not give, in kN/m: a thousand times that of a stout pier. Against
   * turning it has an arm of 10 m.
   */
  private static final double RIGID = 1e8;

  /** A bearing this near a column or the end of a cap rests on the same node, in m. */
  private static final double NEAR = 0.05;

  private final FrameDraft draft;
  private final Bridge bridge;
  private final BridgeLayout layout;
  private final List<FrameNode> plainNodes;

  BridgeGenerator(FrameDraft draft) {
    this.draft = draft;
    bridge = draft.project.getBridge();
    layout = new BridgeLayout(bridge);
    plainNodes = List.copyOf(draft.nodes);
  }

  void generate() {
    Deck deck = bridge.getDeck();
    ShapedSection drawn = layout.deckSection();
    double axis = layout.seatLevel() + GrossSection.of(drawn).centroid().getY();
    CrossSection section = draft.sections.of(drawn, deck.getModifiers());
    List<FrameNode> over = new ArrayList<>();
    for (Seat seat : layout.seats()) {
      FrameNode node = node(deck.getName() + "/" + seat.getName(), seat, 0, axis, deck);
      over.add(node);
      addBearings(
          seat, node, seat instanceof Bent bent ? addBent(bent) : addAbutment((Abutment) seat));
    }
    for (int i = 1; i < over.size(); i++) {
      addSpan(deck.getName() + "-" + i, over.get(i - 1), over.get(i), section);
    }
  }

  private void addSpan(String name, FrameNode from, FrameNode to, CrossSection section) {
    List<FrameNode> inner =
        IntStream.range(1, ELEMENTS_OF_SPAN)
            .mapToObj(
                i ->
                    node(
                        name + "." + i,
                        from.position()
                            .add(
                                (double) i / ELEMENTS_OF_SPAN,
                                to.position().subtract(from.position())),
                        bridge.getDeck()))
            .toList();
    FrameMember span =
        Framing.addMember(
            draft,
            name,
            bridge.getDeck(),
            Framing.rigidEnd(from, 0),
            Framing.rigidEnd(to, 0),
            inner,
            section);
    draft.addSelfWeight(span, 0, span.length());
    addWeight(
        span,
        bridge.getPermanent(),
        bridge.getSurfacing().value() * layout.deckWidth() + bridge.getBarriers().value());
    addWeight(span, bridge.getImposed(), bridge.getTraffic().value() * layout.deckWidth());
  }

  private void addWeight(FrameMember member, LoadCase loadCase, double weight) {
    if (weight != 0) {
      draft.loadsOf(loadCase).direct.add(Action.Along.weight(member, 0, member.length(), weight));
    }
  }

  /** Returns the node of the cap under each bearing. */
  private List<Optional<FrameNode>> addBent(Bent bent) {
    double depth = BridgeLayout.capDepthOf(bent);
    double reach = bent.getCapLength().value() / 2;
    List<Double> columns = BridgeLayout.columnsOf(bent);
    List<Double> places = new ArrayList<>(columns);
    Stream.concat(Stream.of(-reach, reach), layout.bearings().stream())
        .forEach(
            y -> {
              if (places.stream().noneMatch(other -> Math.abs(other - y) < NEAR)) {
                places.add(y);
              }
            });
    Collections.sort(places);
    List<FrameNode> cap =
        IntStream.range(0, places.size())
            .mapToObj(
                i ->
                    node(
                        bent.getName() + "/cap" + (i + 1),
                        bent,
                        places.get(i),
                        layout.seatLevel() - depth / 2,
                        bent))
            .toList();
    for (int i = 1; i <= columns.size(); i++) {
      String name = bent.getName() + "-C" + i;
      double y = columns.get(i - 1);
      FrameMember column =
          Framing.addMember(
              draft,
              name,
              bent,
              Framing.rigidEnd(foot(name, bent, y), 0),
              Framing.rigidEnd(cap.get(places.indexOf(y)), depth / 2),
              List.of(),
              sectionOf(bent, BridgeLayout.sectionOf(bent, i), name));
      draft.addSelfWeight(column, 0, bent.getHeight().value());
    }
    for (int i = 1; i < cap.size(); i++) {
      String name = bent.getName() + "-cap" + i;
      FrameMember piece =
          Framing.addMember(
              draft,
              name,
              bent,
              Framing.rigidEnd(cap.get(i - 1), 0),
              Framing.rigidEnd(cap.get(i), 0),
              List.of(),
              sectionOf(bent, bent.getCap(), name));
      draft.addSelfWeight(piece, 0, piece.length());
    }
    return layout.bearings().stream()
        .map(
            y ->
                cap.stream()
                    .min(Comparator.comparingDouble(node -> Math.abs(node.position().getY() - y))))
        .toList();
  }

  /** Returns the node under each bearing; empty for the ground. */
  private List<Optional<FrameNode>> addAbutment(Abutment abutment) {
    String name = abutment.getName();
    if (abutment.getSection() == null) {
      return Collections.nCopies(layout.bearings().size(), Optional.empty());
    }
    FrameNode top = node(name + ".top", abutment, 0, layout.seatLevel(), abutment);
    FrameMember wall =
        Framing.addMember(
            draft,
            name,
            abutment,
            Framing.rigidEnd(foot(name, abutment, 0), 0),
            Framing.rigidEnd(top, 0),
            List.of(),
            sectionOf(abutment, abutment.getSection(), name));
    draft.addSelfWeight(wall, 0, wall.length());
    List<FrameNode> seats =
        IntStream.range(0, layout.bearings().size())
            .mapToObj(
                i ->
                    draft.addNode(
                        name + "/seat" + (i + 1),
                        pointOf(abutment, layout.bearings().get(i), layout.seatLevel()),
                        abutment))
            .toList();
    draft.rigidGroups.add(
        new RigidGroup(Stream.concat(Stream.of(top), seats.stream()).toList(), false));
    return seats.stream().map(Optional::of).toList();
  }

  /**
   * A spring acts halfway between its nodes, so the upper one mirrors the lower about the bearing.
   */
  private void addBearings(Seat seat, FrameNode deck, List<Optional<FrameNode>> under) {
    List<FrameNode> rigid = new ArrayList<>(List.of(deck));
    for (int i = 0; i < under.size(); i++) {
      String name = seat.getName() + "-bearing" + (i + 1);
      Vector3D at = pointOf(seat, layout.bearings().get(i), layout.seatLevel());
      FrameNode upper =
          draft.addNode(
              name,
              under.get(i).map(lower -> new Vector3D(2, at, -1, lower.position())).orElse(at),
              seat);
      rigid.add(upper);
      Spring spring = bearing(name, seat, under.size() == 1);
      draft.springs.add(
          under
              .get(i)
              .map(lower -> new FrameSpring(spring, lower, Optional.of(upper)))
              .orElse(new FrameSpring(spring, upper, Optional.empty())));
    }
    draft.rigidGroups.add(new RigidGroup(rigid, false));
  }

  /** One that stands alone is as wide as its girder, and keeps that from rolling. */
  private static Spring bearing(String name, Seat seat, boolean alone) {
    BearingKind kind = seat.getBearings();
    double held = Quantity.valueOr(seat.getStiffness(), RIGID);
    Quantity fixed = Quantity.parse(100 * RIGID + " kNm/rad");
    Spring spring = Framing.springOf(seat, name);
    spring.setKx(
        Quantity.of(
            kind == BearingKind.SLIDING || kind == BearingKind.FREE ? 0 : held, Unit.KN_PER_M));
    spring.setKy(Quantity.of(kind == BearingKind.FREE ? 0 : held, Unit.KN_PER_M));
    spring.setKz(Quantity.of(RIGID, Unit.KN_PER_M));
    if (alone || kind == BearingKind.MONOLITHIC) {
      spring.setKrx(fixed);
    }
    if (kind == BearingKind.MONOLITHIC) {
      spring.setKry(fixed);
      spring.setKrz(fixed);
    }
    return spring;
  }

  private FrameNode foot(String member, Seat seat, double y) {
    FrameNode foot =
        node(member + ".foot", seat, y, layout.seatLevel() - BridgeLayout.heightOf(seat), seat);
    Framing.fixFoot(draft, foot);
    return foot;
  }

  private CrossSection sectionOf(Seat seat, Section stated, String name) {
    return draft.sections.of(draft.interventions.sectionOf(seat, stated, name, name), null);
  }

  private FrameNode node(String name, Seat seat, double y, double z, EObject source) {
    return node(name, pointOf(seat, y, z), source);
  }

  /** A plain node that lies there takes its place. */
  private FrameNode node(String name, Vector3D position, EObject source) {
    return plainNodes.stream()
        .filter(node -> node.position().distance(position) <= Tolerances.COINCIDENT)
        .findFirst()
        .orElseGet(() -> draft.addNode(name, position, source));
  }

  private static Vector3D pointOf(Seat seat, double y, double z) {
    return new Vector3D(BridgeLayout.placeOf(seat), y, z);
  }
}
