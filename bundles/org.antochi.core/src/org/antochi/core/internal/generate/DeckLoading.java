package org.antochi.core.internal.generate;

import java.util.List;
import org.antochi.core.frame.Action;
import org.antochi.core.frame.Decks;
import org.antochi.core.frame.FrameMember;
import org.antochi.core.frame.FrameShell;
import org.antochi.core.section.CompositeBeam;
import org.antochi.core.trace.Trace;
import org.antochi.model.bridge.ArchLayout;
import org.antochi.model.problem.Labels;
import org.antochi.model.quantity.Quantity;
import org.antochi.model.structure.Axis;
import org.antochi.model.structure.Composite;
import org.antochi.model.structure.CompositeSection;
import org.antochi.model.structure.CrossBeams;
import org.antochi.model.structure.DeckLoad;
import org.antochi.model.structure.DeckPressure;
import org.antochi.model.structure.GeneralSection;
import org.antochi.model.structure.LinearTemperature;
import org.antochi.model.structure.LoadCase;
import org.antochi.model.structure.Shrinkage;
import org.antochi.model.structure.SteelSection;
import org.antochi.model.structure.UniformTemperature;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * Turns the pressure, the shrinkage and the temperature of a deck into actions, on its shells and
 * its members.
 */
record DeckLoading(FrameDraft draft, LoadCase loadCase, ShellLoading onShells) {
  void generate(DeckLoad load) {
    var deck = new Decks(draft.project, load.getSurfaces(), load.getMembers());
    List<FrameShell> shells = draft.shellsOf(deck.surfaces());
    List<FrameMember> members =
        load instanceof UniformTemperature
            ? deck.warmedIn(draft.members)
            : deck.membersIn(draft.members);
    if (shells.isEmpty() && members.isEmpty()) {
      draft.problems.error(load, "it has no deck to act on", "Name its surfaces or its members.");
    }
    List<Action> direct = draft.loadsOf(loadCase).direct;
    if (load instanceof DeckPressure pressure) {
      press(pressure, shells, members);
      return;
    }
    if (load instanceof Shrinkage shrinkage) {
      double strain = -shrinkage.getStrain().value();
      draft.addStrains(
          loadCase,
          shells.stream().map(shell -> new Action.ShellStrain(shell, strain, 0)).toList());
      members.stream()
          .filter(member -> !(member.section().definition() instanceof SteelSection))
          .forEach(member -> direct.add(shrinking(member, strain)));
      return;
    }
    Trace trace = onShells.workingOf("Temperature of the deck", loadCase);
    double change =
        load instanceof UniformTemperature uniform ? DeckTemperatures.uniform(uniform, trace) : 0;
    double difference =
        load instanceof LinearTemperature linear ? DeckTemperatures.linear(linear, trace) : 0;
    onShells.addStrains(loadCase, load, shells, change, difference);
    for (FrameMember member : members) {
      if (member.section().expansion() == 0) {
        draft.problems.error(
            load,
            "the material of member \"" + member.name() + "\" has no thermal expansion",
            "Give it one, like expansion=\"1.2e-5 1/K\".");
      }
      Vector3D gradient =
          load instanceof LinearTemperature linear
              ? gradientIn(member, linear).scalarMultiply(difference)
              : Vector3D.ZERO;
      direct.add(
          new Action.FreeStrain(member, change, gradient.getY(), gradient.getZ())
              .times(member.section().expansion()));
    }
  }

  private void press(DeckPressure load, List<FrameShell> shells, List<FrameMember> members) {
    double upwards = load.getP().value();
    List<FrameMember> beams =
        members.stream().filter(member -> member.source() instanceof CrossBeams).toList();
    if (!shells.isEmpty()) {
      onShells.add(
          loadCase,
          Labels.tag(load.eClass()),
          "deck",
          shells.stream()
              .map(
                  shell ->
                      Action.OnShell.of(
                          shell,
                          ShellLoading.integrate(shell, shell.corners(), point -> upwards),
                          Vector3D.PLUS_K))
              .toList());
    } else if (beams.isEmpty()) {
      draft.problems.error(
          load,
          "its deck has neither shells nor the cross-beams of an arch",
          "Load the members with line loads instead.");
    } else {
      var layout = new ArchLayout(draft.project.getArchBridge());
      beams.forEach(
          beam ->
              draft
                  .loadsOf(loadCase)
                  .direct
                  .add(
                      Action.Along.weight(
                          beam,
                          0,
                          beam.length(),
                          -upwards * layout.carriedAt(beam.start().node().position().getX()))));
    }
  }

  /** In a composite beam only the slab shrinks, which bends it. Creep is left to the stiffness. */
  private static Action shrinking(FrameMember member, double strain) {
    if (member.section().definition() instanceof CompositeSection section) {
      CompositeBeam beam = CompositeBeam.of(section, new Trace(""));
      double ratio = CompositeBeam.modularRatio(section);
      return new Action.FreeStrain(
          member,
          strain * beam.slabArea(ratio) / beam.area(ratio),
          0,
          strain * beam.slabMoment(ratio) / beam.inertia(ratio));
    }
    return new Action.FreeStrain(member, strain, 0, 0);
  }

  /** For a difference of one degree, in its local axes. */
  private Vector3D gradientIn(FrameMember member, LinearTemperature load) {
    if (load.getDepth() == null && member.section().definition() instanceof GeneralSection) {
      draft.problems.error(
          load,
          "the section of member \"" + member.name() + "\" has no depth",
          "Give the load a depth.");
    }
    Vector3D up = member.axes().toLocal(Vector3D.PLUS_K);
    double depth =
        member.section().side(Math.abs(up.getZ()) >= Math.abs(up.getY()) ? Axis.Z : Axis.Y)
            + (member.section().definition() instanceof Composite composite
                ? composite.getSlab().value()
                : 0);
    return up.scalarMultiply(1 / Quantity.valueOr(load.getDepth(), depth));
  }
}
