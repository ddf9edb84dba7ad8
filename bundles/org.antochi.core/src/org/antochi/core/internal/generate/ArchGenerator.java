package org.antochi.core.internal.generate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.antochi.core.frame.Action;
import org.antochi.core.frame.FrameMember;
import org.antochi.core.frame.FrameNode;
import org.antochi.core.frame.FrameShell;
import org.antochi.core.frame.FrameSpring;
import org.antochi.core.section.Solid;
import org.antochi.model.bridge.ArchLayout;
import org.antochi.model.geometry.Facets;
import org.antochi.model.geometry.Tolerances;
import org.antochi.model.problem.Origin;
import org.antochi.model.quantity.Quantity;
import org.antochi.model.quantity.Unit;
import org.antochi.model.structure.ArchBridge;
import org.antochi.model.structure.ArchModel;
import org.antochi.model.structure.ArchPart;
import org.antochi.model.structure.ArchSlab;
import org.antochi.model.structure.CompositeSection;
import org.antochi.model.structure.CrossBeams;
import org.antochi.model.structure.Freedom;
import org.antochi.model.structure.Hangers;
import org.antochi.model.structure.Section;
import org.antochi.model.structure.SectionForce;
import org.antochi.model.structure.ShellSection;
import org.antochi.model.structure.Spring;
import org.antochi.model.structure.StructureFactory;
import org.antochi.model.structure.StructurePackage;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** Generates a tied arch as a frame, or some bays of its slab as shells. */
final class ArchGenerator {
  private static final int ELEMENTS_OF_CROSS_BEAM = 4;
  private static final int BAYS_OF_SLAB = 3;

  /** What a member's two ends release. */
  private record Ends(Set<SectionForce> start, Set<SectionForce> end) {}

  private static final Ends RIGID = new Ends(Set.of(), Set.of());
  private static final Ends PINNED = new Ends(PlainParts.BALL_JOINT, PlainParts.HINGE);
  private static final Ends HINGED_IN_PLAN =
      new Ends(Set.of(SectionForce.MZ), Set.of(SectionForce.MZ));

  private final FrameDraft draft;
  private final ArchBridge bridge;
  private final ArchLayout layout;
  private final CrossBeams beams;
  private final ArchSlab slab;

  ArchGenerator(FrameDraft draft) {
    this.draft = draft;
    bridge = draft.project.getArchBridge();
    layout = new ArchLayout(bridge);
    beams = bridge.getCrossBeams();
    slab = bridge.getSlab();
  }

  void generate() {
    if (bridge.getModel() == ArchModel.SLAB) {
      addSlab();
      return;
    }
    List<Double> places = layout.crossBeams();
    Side right = addSide(-1, places);
    Side left = addSide(1, places);
    FrameNode before = null;
    for (int i = 0; i < places.size(); i++) {
      FrameNode middle =
          addCrossBeam(i, right.tie.get(i), left.tie.get(i), places)
              .innerNodes()
              .get(ELEMENTS_OF_CROSS_BEAM / 2 - 1);
      if (before != null) {
        addPanel(i, before, middle);
      }
      before = middle;
    }
    List<Double> struts = layout.struts();
    for (int i = 0; i < struts.size(); i++) {
      int at = indexOf(struts.get(i), places);
      add(
          bridge.getStruts(),
          "" + (i + 1),
          right.arch.get(at),
          left.arch.get(at),
          bridge.getStruts().getSection(),
          RIGID);
    }
    draft.summary.note(
        "The slab carries its loads to the cross-beams, and braces them in shear. It takes no part of the ties' tension. All the deck's members lie in one plane.");
  }

  /** The nodes of one arch and its tie, at each cross-beam. */
  private record Side(List<FrameNode> tie, List<FrameNode> arch) {}

  private Side addSide(int side, List<Double> places) {
    String letter = side < 0 ? "R" : "L";
    var nodes = new Side(new ArrayList<>(), new ArrayList<>());
    for (int i = 0; i < places.size(); i++) {
      var at = new Vector3D(places.get(i), side * layout.width() / 2, 0);
      FrameNode low =
          draft.addNode(bridge.getTies().getName() + "." + letter + i, at, bridge.getTies());
      boolean end = i == 0 || i == places.size() - 1;
      nodes.tie.add(low);
      nodes.arch.add(
          end
              ? low
              : draft.addNode(
                  bridge.getArches().getName() + "." + letter + i,
                  at.add(layout.heightAt(at.getX()), Vector3D.PLUS_K),
                  bridge.getArches()));
      if (end) {
        Spring bearing =
            Framing.springOf(
                bridge, bridge.getBearing().getName() + "-" + letter + (i == 0 ? 1 : 2));
        bearing.setBearing(bridge.getBearing());
        draft.springs.add(new FrameSpring(bearing, low, Optional.empty()));
      }
    }
    addChord(bridge.getArches(), letter, nodes.arch, bridge.getArches().getSection());
    addChord(bridge.getTies(), letter, nodes.tie, bridge.getTies().getSection());
    Hangers hangers = bridge.getHangers();
    for (int i = 0; i < hangers.getCount(); i++) {
      int at = indexOf(layout.hangers().get(i), places);
      FrameMember hanger =
          add(
              hangers,
              letter + (i + 1),
              nodes.tie.get(at),
              nodes.arch.get(at),
              hangers.getSection(),
              PINNED);
      permanent().add(Action.FreeStrain.pretension(hanger, hangers.getPretension().value()));
    }
    return nodes;
  }

  private void addChord(ArchPart part, String letter, List<FrameNode> nodes, Section section) {
    for (int i = 1; i < nodes.size(); i++) {
      add(part, letter + i, nodes.get(i - 1), nodes.get(i), section, RIGID);
    }
  }

  private static int indexOf(double place, List<Double> places) {
    return IntStream.range(0, places.size())
        .filter(i -> Math.abs(places.get(i) - place) < Tolerances.COINCIDENT)
        .findFirst()
        .orElseThrow();
  }

  private FrameMember add(
      ArchPart part, String suffix, FrameNode from, FrameNode to, Section section, Ends ends) {
    FrameMember member = place(part, suffix, from, to, List.of(), section, ends);
    addWeight(member, member.section().weight());
    return member;
  }

  private FrameMember place(
      ArchPart part,
      String suffix,
      FrameNode from,
      FrameNode to,
      List<FrameNode> inner,
      Section section,
      Ends ends) {
    return Framing.addMember(
        draft,
        part.getName() + "-" + suffix,
        part,
        Framing.releasedEnd(from, ends.start),
        Framing.releasedEnd(to, ends.end),
        inner,
        draft.sections.of(section, null));
  }

  private void addWeight(FrameMember member, double steel) {
    draft.forEachSelfWeight(
        (loadCase, factor) ->
            draft
                .loadsOf(loadCase)
                .direct
                .add(
                    Action.Along.weight(
                        member,
                        0,
                        member.length(),
                        factor * (1 + bridge.getAllowance().value()) * steel)));
  }

  private FrameMember addCrossBeam(int index, FrameNode from, FrameNode to, List<Double> places) {
    boolean end = index == 0 || index == places.size() - 1;
    double carried = layout.carriedAt(places.get(index));
    List<FrameNode> inner =
        IntStream.range(1, ELEMENTS_OF_CROSS_BEAM)
            .mapToObj(
                i ->
                    draft.addNode(
                        beams.getName() + "-" + (index + 1) + "." + i,
                        from.position()
                            .add(layout.width() * i / ELEMENTS_OF_CROSS_BEAM, Vector3D.PLUS_J),
                        beams))
            .toList();
    FrameMember beam =
        place(
            beams,
            "" + (index + 1),
            from,
            to,
            inner,
            composite(carried, end),
            end && beams.isFixedEnds() ? HINGED_IN_PLAN : PINNED);
    addWeight(beam, draft.sections.of(beams.getBeam(), null).weight());
    draft.forEachSelfWeight(
        (loadCase, factor) ->
            draft
                .loadsOf(loadCase)
                .direct
                .add(
                    Action.Along.weight(
                        beam,
                        0,
                        beam.length(),
                        factor
                            * carried
                            * beams.getSlab().value()
                            * beams.getConcrete().getUnitWeight().value())));
    bands()
        .forEach(
            band ->
                permanent()
                    .add(
                        Action.Along.weight(
                            beam,
                            band.from + layout.width() / 2,
                            band.to + layout.width() / 2,
                            carried * band.weight)));
    return beam;
  }

  private CompositeSection composite(double spacing, boolean edge) {
    CompositeSection section = StructureFactory.eINSTANCE.createCompositeSection();
    Origin.copy(beams, section);
    StructurePackage.Literals.COMPOSITE
        .getEStructuralFeatures()
        .forEach(feature -> section.eSet(feature, beams.eGet(feature)));
    section.setName(beams.getName());
    section.setSpacing(Quantity.of(spacing, Unit.M));
    section.setEdge(edge);
    section.setSpan(bridge.getWidth());
    return section;
  }

  /** The shear of one bay of slab, which its cross-beams pass on to the ties. */
  private void addPanel(int number, FrameNode from, FrameNode to) {
    Spring panel = Framing.springOf(bridge, slab.getName() + "-" + number);
    panel.setKy(
        Quantity.of(
            Solid.of(beams.getConcrete()).shearModulus()
                * beams.getSlab().value()
                * layout.width()
                / from.position().distance(to.position()),
            Unit.KN_PER_M));
    draft.springs.add(new FrameSpring(panel, from, Optional.of(to)));
  }

  /** A weight per area between two values of y. */
  private record Band(double from, double to, double weight) {}

  private List<Band> bands() {
    double edge = layout.width() / 2;
    double kerb = edge - slab.getFootway().value();
    return Stream.of(
            new Band(-edge, edge, slab.getFurniture().value()),
            new Band(-kerb, kerb, slab.getSurfacing().value()),
            new Band(-edge, -kerb, slab.getFootwayWeight().value()),
            new Band(kerb, edge, slab.getFootwayWeight().value()))
        .filter(band -> band.to > band.from)
        .toList();
  }

  private List<Action> permanent() {
    return draft.loadsOf(bridge.getPermanent()).direct;
  }

  /**
   * The cross-beams rest on rigid ties. Their composite stiffness counts the slab a second time,
   * which adds little.
   */
  private void addSlab() {
    ShellSection plate = ShellMesher.sectionOf(slab, beams.getConcrete(), beams.getSlab());
    double half = BAYS_OF_SLAB * layout.bay() / 2;
    double edge = layout.width() / 2;
    List<Vector3D> corners =
        List.of(
            new Vector3D(-half, -edge, 0),
            new Vector3D(half, -edge, 0),
            new Vector3D(half, edge, 0),
            new Vector3D(-half, edge, 0));
    List<FrameShell> shells =
        new ShellMesher(List.of(), draft::addNode, draft.shells)
            .divide(
                new ShellMesher.Piece(slab.getName(), slab, corners, plate, 0),
                BAYS_OF_SLAB * Facets.countFor(layout.bay(), slab.getSize().value()),
                Facets.countFor(layout.width(), slab.getSize().value()),
                List.of());
    draft.addTo(slab, shells);
    var nodes = new NodeFinder(draft.nodes);
    for (int i = 0; i <= BAYS_OF_SLAB; i++) {
      FrameNode from = nodes.at(new Vector3D(i * layout.bay() - half, -edge, 0)).orElseThrow();
      FrameNode to = nodes.at(new Vector3D(i * layout.bay() - half, edge, 0)).orElseThrow();
      FrameMember beam =
          place(
              beams,
              "" + (i + 1),
              from,
              to,
              nodes.between(from.position(), to.position()),
              composite(layout.bay(), false),
              RIGID);
      addWeight(beam, draft.sections.of(beams.getBeam(), null).weight());
      draft.hold(from, i == 0 ? List.of(Freedom.UX, Freedom.UY, Freedom.UZ) : List.of(Freedom.UZ));
      draft.hold(to, i == 0 ? List.of(Freedom.UX, Freedom.UZ) : List.of(Freedom.UZ));
    }
    for (Band band : bands()) {
      shells.forEach(
          shell ->
              permanent()
                  .add(
                      Action.OnShell.of(
                          shell,
                          ShellLoading.integrate(
                              shell,
                              Facets.clip(
                                  Facets.clip(shell.corners(), point -> point.getY() - band.from),
                                  point -> band.to - point.getY()),
                              point -> band.weight),
                          Vector3D.MINUS_K)));
    }
    draft.summary.note(
        "The bridge is three bays of its slab here, on cross-beams whose ends do not move. The wind is left out.");
  }
}
