package org.antochi.core.internal.generate;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.antochi.core.frame.FrameMember;
import org.antochi.core.frame.FrameNode;
import org.antochi.core.trace.Trace;
import org.antochi.model.bridge.FrameBridgeLayout;
import org.antochi.model.geometry.LocalAxes;
import org.antochi.model.geometry.Tolerances;
import org.antochi.model.notation.Bars;
import org.antochi.model.problem.Origin;
import org.antochi.model.quantity.Numbers;
import org.antochi.model.quantity.Quantity;
import org.antochi.model.quantity.Unit;
import org.antochi.model.structure.BridgeModel;
import org.antochi.model.structure.FrameBridge;
import org.antochi.model.structure.FrameDeck;
import org.antochi.model.structure.FrameWalls;
import org.antochi.model.structure.Modifiers;
import org.antochi.model.structure.ShellSection;
import org.antochi.model.structure.SolidSection;
import org.antochi.model.structure.StructureFactory;
import org.antochi.model.structure.WallSection;
import org.antochi.model.structure.WingWalls;
import org.antochi.model.validation.ModelValidator;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * Generates a frame bridge as shells, or as a portal whose columns are its walls, at their skew.
 */
final class FrameBridgeGenerator {
  private static final int ELEMENTS_OF_DECK = 8;

  private final FrameDraft draft;
  private final FrameBridge bridge;
  private final FrameBridgeLayout layout;
  private final FrameDeck deck;
  private final FrameWalls walls;
  private final ShellSection slab;

  FrameBridgeGenerator(FrameDraft draft) {
    this.draft = draft;
    bridge = draft.project.getFrameBridge();
    layout = new FrameBridgeLayout(bridge);
    deck = bridge.getDeck();
    walls = bridge.getWalls();
    slab = ShellMesher.sectionOf(deck, bridge.getConcrete(), deck.getThickness());
  }

  void generate() {
    applyVoids();
    FrameNode middle =
        draft.addNode(deck.getName() + ".middle", new Vector3D(0, 0, layout.deckLevel()), deck);
    if (bridge.getModel() == BridgeModel.SHELLS) {
      mesh(new ShellMesher(draft.nodes, draft::addNode, draft.shells));
      draft.shells.stream()
          .flatMap(shell -> shell.nodes().stream())
          .filter(node -> node.position().getZ() < Tolerances.COINCIDENT)
          .forEach(foot -> draft.hold(foot, List.of()));
    } else {
      var count = new AtomicInteger();
      mesh(
          new ShellMesher(
              List.of(),
              (name, position, source) ->
                  new FrameNode(count.getAndIncrement(), name, position, source),
              new ArrayList<>()));
      addPortal(middle);
      draft.summary.note(
          "The bridge is a portal frame here. Its loads are spread along its members without their eccentricity. Wing walls, soil springs and section cuts are left out.");
    }
  }

  private void applyVoids() {
    if (deck.getA() == null && deck.getI() == null) {
      return;
    }
    var trace = new Trace("The voided deck as a solid slab");
    double width = trace.given("b", "Width", layout.width(), Unit.M);
    double depth = trace.given("h", "Depth", layout.deckThickness(), Unit.M);
    double solid = width * depth;
    double area =
        trace.given("A", "Area of the section", Quantity.valueOr(deck.getA(), solid), Unit.M2);
    double inertia =
        trace.given(
            "I",
            "Its second moment",
            Quantity.valueOr(deck.getI(), solid * depth * depth / 12),
            Unit.M4);
    slab.setWeight(
        Quantity.of(
            trace.step("kw", "Factor on the weight", "{A}/({b}·{h})", area / solid, Unit.NONE),
            Unit.NONE));
    slab.setBendingX(
        Quantity.of(
            trace.step(
                "kI",
                "Factor on the bending stiffness along the road",
                "12·{I}/({b}·{h}³)",
                12 * inertia / (solid * depth * depth),
                Unit.NONE),
            Unit.NONE));
    draft.summary.add(trace);
  }

  private void mesh(ShellMesher mesher) {
    int across = layout.divisionsOf(layout.wallLength());
    int up = layout.divisionsOf(layout.deckLevel());
    draft.addTo(
        deck,
        mesher.divide(
            new ShellMesher.Piece(deck.getName(), deck, layout.deck(), slab, 0),
            layout.divisionsOf(layout.length()),
            across,
            List.of()));
    ShellSection wall = ShellMesher.sectionOf(walls, bridge.getConcrete(), walls.getThickness());
    for (int end : FrameBridgeLayout.SIDES) {
      draft.addTo(
          walls,
          mesher.divide(
              new ShellMesher.Piece(wallName(end), walls, layout.wall(end), wall, 0),
              across,
              up,
              List.of()));
    }
    WingWalls wings = bridge.getWings();
    if (wings != null) {
      ShellSection wing = ShellMesher.sectionOf(wings, bridge.getConcrete(), wings.getThickness());
      int number = 0;
      for (int end : FrameBridgeLayout.SIDES) {
        for (int side : FrameBridgeLayout.SIDES) {
          number++;
          draft.addTo(
              wings,
              mesher.divide(
                  new ShellMesher.Piece(
                      wings.getName() + "-" + number, wings, layout.wing(end, side), wing, 0),
                  layout.divisionsOf(wings.getLength().value()),
                  up,
                  List.of()));
        }
      }
    }
  }

  private String wallName(int end) {
    return walls.getName() + (end < 0 ? "-1" : "-2");
  }

  private void addPortal(FrameNode middle) {
    WallSection section = wallSection();
    List<FrameNode> tops =
        FrameBridgeLayout.SIDES.stream().map(end -> addWall(end, section)).toList();
    List<FrameNode> inner =
        IntStream.range(1, ELEMENTS_OF_DECK)
            .mapToObj(
                i ->
                    2 * i == ELEMENTS_OF_DECK
                        ? middle
                        : draft.addNode(
                            deck.getName() + "." + i,
                            tops.get(0)
                                .position()
                                .add(layout.length() * i / ELEMENTS_OF_DECK, Vector3D.PLUS_I),
                            deck))
            .toList();
    SolidSection solid = StructureFactory.eINSTANCE.createSolidSection();
    solid.setName(deck.getName());
    solid.setB(bridge.getWidth());
    solid.setH(deck.getThickness());
    solid.setMaterial(bridge.getConcrete());
    Modifiers voids = StructureFactory.eINSTANCE.createModifiers();
    voids.setBendingY(slab.getBendingX());
    voids.setWeight(slab.getWeight());
    FrameMember member =
        draft.add(
            new FrameMember(
                draft.members.size(),
                deck.getName(),
                deck.getName(),
                deck,
                Framing.rigidEnd(tops.get(0), 0),
                Framing.rigidEnd(tops.get(1), 0),
                inner,
                LocalAxes.of(Vector3D.PLUS_I, null, 0),
                1,
                draft.sections.of(solid, voids)));
    draft.standIns.add(deck.getName(), member, layout::chainageOf);
  }

  /** Returns its top. */
  private FrameNode addWall(int end, WallSection section) {
    String name = wallName(end);
    Vector3D at = layout.topOf(end, 0);
    FrameNode foot = draft.addNode(name + ".foot", new Vector3D(at.getX(), at.getY(), 0), walls);
    FrameNode top = draft.addNode(name + ".top", at, walls);
    draft.hold(foot, List.of());
    FrameMember member =
        draft.add(
            new FrameMember(
                draft.members.size(),
                name,
                name,
                walls,
                Framing.rigidEnd(foot, 0),
                Framing.rigidEnd(top, layout.deckThickness() / 2),
                List.of(),
                LocalAxes.of(Vector3D.PLUS_K, layout.alongWalls(), 0),
                1,
                draft.sections.of(
                    draft.interventions.sectionOf(walls, section, name, name), null)));
    draft.standIns.add(name, member, Vector3D::getZ);
    return top;
  }

  private WallSection wallSection() {
    WallSection section = StructureFactory.eINSTANCE.createWallSection();
    Origin.copy(walls, section);
    section.setName(walls.getName());
    section.setB(walls.getThickness());
    section.setH(Quantity.of(layout.wallLength(), Unit.M));
    section.setConcrete(bridge.getConcrete());
    section.setSteel(walls.getSteel());
    section.setCover(walls.getCover());
    section.setTies(walls.getHorizontal());
    section.setWeb(walls.getBars());
    section.setEndBars(
        Bars.parse("2Φ" + Numbers.significant(Unit.MM.express(walls.getBars().diameter()), 6)));
    section.setEndLength(
        Quantity.of(
            walls.getCover().value()
                + walls.getHorizontal().diameter()
                + walls.getBars().diameter() / 2,
            Unit.M));
    section.setWallAcross(true);
    ModelValidator.validateDerived(section, draft.problems);
    draft.problems.requireNoErrors();
    return section;
  }
}
