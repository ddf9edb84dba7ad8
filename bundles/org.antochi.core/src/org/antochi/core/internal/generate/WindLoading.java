package org.antochi.core.internal.generate;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.antochi.core.frame.Action;
import org.antochi.core.frame.Decks;
import org.antochi.core.frame.FrameMember;
import org.antochi.core.frame.FrameShell;
import org.antochi.core.site.WindPressure;
import org.antochi.core.trace.Trace;
import org.antochi.model.quantity.Unit;
import org.antochi.model.structure.ArchBridge;
import org.antochi.model.structure.ArchModel;
import org.antochi.model.structure.Arches;
import org.antochi.model.structure.Axis;
import org.antochi.model.structure.Hangers;
import org.antochi.model.structure.LoadCase;
import org.antochi.model.structure.Wind;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * Turns a wind along Y into forces on a deck and on the members around it. No member shelters
 * another.
 */
final class WindLoading {
  private final FrameDraft draft;
  private final LoadCase loadCase;
  private final Wind wind;
  private final Trace trace;
  private final WindPressure pressure;
  private final Vector3D along;

  WindLoading(FrameDraft draft, LoadCase loadCase, Wind wind) {
    this.draft = draft;
    this.loadCase = loadCase;
    this.wind = wind;
    trace = new Trace("Wind: " + loadCase.getName());
    pressure =
        WindPressure.of(
            wind.getSpeed().value(), wind.getTerrain(), wind.getHeight().value(), trace);
    along = wind.isReversed() ? Vector3D.MINUS_J : Vector3D.PLUS_J;
  }

  void generate() {
    ArchBridge arch = draft.project.getArchBridge();
    if (arch != null && arch.getModel() == ArchModel.SLAB) {
      return;
    }
    draft.summary.add(trace);
    double across =
        pressure.onDeck(
            wind.getWidth().value(),
            wind.getDepth().value(),
            wind.getCf() == null ? OptionalDouble.empty() : OptionalDouble.of(wind.getCf().value()),
            trace);
    double lift =
        trace.step(
            "wz",
            "Upward force per length",
            "{cz}·{qp}·{b}",
            trace.given("cz", "Coefficient of lift", wind.getLift().value(), Unit.NONE)
                * pressure.peak()
                * wind.getWidth().value(),
            Unit.KN_PER_M);
    loadDeck(new Vector3D(across, along, lift, Vector3D.PLUS_K));
    Map<List<Object>, Double> forces = new HashMap<>();
    for (FrameMember member : draft.members) {
      if (wind.getExposed().contains(member.source())
          || member.source() instanceof Arches
          || member.source() instanceof Hangers) {
        // Only the part of the wind that is square to a member presses on it.
        Vector3D normal = along.subtract(along.dotProduct(member.axes().x()), member.axes().x());
        Vector3D local = member.axes().toLocal(normal);
        double breadth =
            (Math.abs(local.getY()) * member.section().side(Axis.Z)
                    + Math.abs(local.getZ()) * member.section().side(Axis.Y))
                / Math.max(1e-9, normal.getNorm());
        double force =
            forces.computeIfAbsent(
                List.of(
                    member.section().definition(), isRound(member) ? 0 : Math.round(1e3 * breadth)),
                key -> onMember(member, breadth));
        add(member, normal.scalarMultiply(force * normal.getNorm()));
      }
    }
  }

  /** It is spread evenly, so that each metre of the deck along X takes that force. */
  private void loadDeck(Vector3D perLength) {
    var deck = new Decks(draft.project, wind.getSurfaces(), wind.getMembers());
    List<FrameShell> shells = draft.shellsOf(deck.surfaces());
    List<FrameMember> members =
        deck.membersIn(draft.members).stream()
            .filter(member -> Math.abs(member.axes().x().getX()) > 0.5)
            .toList();
    DoubleSummaryStatistics reach =
        members.stream()
            .flatMap(member -> member.nodes().stream())
            .mapToDouble(node -> node.position().getX())
            .summaryStatistics();
    if (!shells.isEmpty()) {
      draft.addOnShells(
          loadCase,
          shells.stream()
              .map(
                  shell ->
                      Action.OnShell.of(
                          shell,
                          ShellLoading.integrate(
                              shell, shell.corners(), point -> 1 / wind.getWidth().value()),
                          perLength))
              .toList());
    } else if (members.isEmpty()) {
      draft.problems.error(
          wind, "it has no deck along X to act on", "Name its surfaces or its members.");
    } else {
      double share =
          (reach.getMax() - reach.getMin())
              / members.stream().mapToDouble(FrameMember::length).sum();
      members.forEach(member -> add(member, perLength.scalarMultiply(share)));
    }
  }

  private double onMember(FrameMember member, double breadth) {
    Trace own =
        new Trace(trace.title() + ", " + member.section().definition().getName()).restsOn(trace);
    draft.summary.add(own);
    return isRound(member)
        ? pressure.onCylinder(member.section().side(Axis.Z), wind.getRoughness().value(), own)
        : pressure.onEdges(breadth, own);
  }

  private static boolean isRound(FrameMember member) {
    double radius = member.section().side(Axis.Z) / 2;
    return member.section().outline().size() > 16
        && member.section().outline().stream()
            .allMatch(point -> Math.abs(point.getNorm() - radius) < 0.01 * radius);
  }

  private void add(FrameMember member, Vector3D perLength) {
    draft
        .loadsOf(loadCase)
        .direct
        .add(new Action.Along(member, 0, member.length(), perLength, perLength, Vector3D.ZERO));
  }
}
