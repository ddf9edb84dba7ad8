package org.antochi.core.internal.generate;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.antochi.core.frame.FrameMember;
import org.antochi.core.frame.FrameNode;
import org.antochi.core.frame.FrameSpring;
import org.antochi.core.frame.InfillPanel;
import org.antochi.core.frame.MemberEnd;
import org.antochi.core.trace.Trace;
import org.antochi.model.notation.PlanPoint;
import org.antochi.model.quantity.Dimension;
import org.antochi.model.quantity.Numbers;
import org.antochi.model.quantity.Quantities;
import org.antochi.model.quantity.Triple;
import org.antochi.model.quantity.Unit;
import org.antochi.model.structure.Bay;
import org.antochi.model.structure.Brace;
import org.antochi.model.structure.Freedom;
import org.antochi.model.structure.HysteresisRule;
import org.antochi.model.structure.Infill;
import org.antochi.model.structure.LinkLaw;
import org.antochi.model.structure.MultilinearLink;
import org.antochi.model.structure.Spring;
import org.antochi.model.structure.StructureFactory;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** Adds the braces and the infills of one storey. */
record BayFillings(
    FrameDraft draft, StoreyParts parts, Level below, Level level, List<Span> spans) {
  /** From this part of openings on, an infill has no strut. */
  private static final double MOST_OPENINGS = 0.6;

  /** What a failed infill keeps of its strength, from twice its deformation at failure on. */
  private static final double RESIDUAL = 0.1;

  void generate() {
    for (Bay bay : parts.ofType(Bay.class)) {
      Optional<Footprint> first = side(bay, bay.getFrom(), "from");
      Optional<Footprint> second = side(bay, bay.getTo(), "to");
      if (first.isEmpty() || second.isEmpty()) {
        continue;
      }
      PlanLine line =
          PlanLine.between(bay.getFrom().on(parts.building()), bay.getTo().on(parts.building()));
      if (level.uprightsBelow().stream().filter(upright -> upright.under(line).isPresent()).count()
          != 2) {
        draft.problems.error(
            bay,
            "in storey \""
                + level.name()
                + "\" it does not lie between two neighbouring columns or walls",
            "Give one for each bay.");
      } else if (bay instanceof Brace brace) {
        addBrace(brace, first.get(), second.get());
      } else if (bay instanceof Infill infill
          && parts.building().isStruts()
          && infill.getOpenings().value() < MOST_OPENINGS) {
        addInfill(infill, line, first.get(), second.get());
      }
    }
  }

  private Optional<Footprint> side(Bay bay, PlanPoint point, String attribute) {
    Optional<Footprint> found = level.uprightAt(point.on(parts.building()));
    if (found.isEmpty()) {
      draft.problems.error(
          bay,
          attribute,
          "storey \"" + level.name() + "\" has no column or wall at " + point,
          "Correct the point, or its storeys.");
    }
    return found;
  }

  private void addBrace(Brace brace, Footprint first, Footprint second) {
    addDiagonal(brace, brace.isCrossed() ? "-1" : "", first, second);
    if (brace.isCrossed()) {
      addDiagonal(brace, "-2", second, first);
    }
  }

  private void addDiagonal(Brace brace, String suffix, Footprint foot, Footprint head) {
    MemberEnd start = Framing.releasedEnd(footOf(foot), PlainParts.BALL_JOINT);
    MemberEnd end = Framing.releasedEnd(level.topOf(head), PlainParts.HINGE);
    String label = brace.getName() + suffix;
    FrameMember member =
        draft.add(
            new FrameMember(
                draft.members.size(),
                label + "." + level.name(),
                label,
                brace,
                start,
                end,
                List.of(),
                Framing.axesBetween(start, end),
                1,
                draft.sections.of(brace.getSection(), null)));
    draft.addSelfWeight(member, 0, member.length());
  }

  private void addInfill(Infill infill, PlanLine line, Footprint first, Footprint second) {
    String name = infill.getName() + "." + level.name();
    var trace = new Trace("Strut of infill " + name);
    double beam =
        spans.stream()
            .filter(span -> span.line().sharedWith(line).isPresent())
            .mapToDouble(Span::depth)
            .max()
            .orElse(0);
    double length =
        trace.given(
            "l",
            "Clear length",
            second.under(line).orElseThrow().from() - first.under(line).orElseThrow().to(),
            Unit.M);
    double height =
        trace.given("h", "Clear height", level.elevation() - below.elevation() - beam, Unit.M);
    double thickness = trace.given("t", "Thickness", infill.getThickness().value(), Unit.M);
    double strength =
        trace.given("fwc", "Strength along the diagonal", infill.getFwc().value(), Unit.MPA);
    double openings =
        trace.given("ro", "Openings, over its area", infill.getOpenings().value(), Unit.NONE);
    Trace.Clause clause = trace.under(InfillPanel.STRUT);
    double modulus =
        infill.getE() == null
            ? clause.step(
                "Ew", "Modulus along the diagonal", "1000·{fwc}", 1000 * strength, Unit.MPA)
            : trace.given("Ew", "Modulus along the diagonal", infill.getE().value(), Unit.MPA);
    double reduction =
        trace
            .under(InfillPanel.OPENINGS)
            .step(
                "ko",
                "Factor for the openings",
                "0.6·{ro}² − 1.6·{ro} + 1",
                0.6 * openings * openings - 1.6 * openings + 1,
                Unit.NONE);
    double diagonal =
        trace.step("L", "Clear diagonal", "√({l}² + {h}²)", Math.hypot(length, height), Unit.M);
    double width =
        clause.step(
            "bw", "Width of the strut", "0.15·{ko}·{L}", 0.15 * reduction * diagonal, Unit.M);
    double stiffness =
        trace.step(
            "k",
            "Stiffness of each diagonal, with half the strut",
            "500·{Ew}·{t}·{bw}/{L}",
            modulus * thickness * width / diagonal / 2,
            Unit.KN_PER_M);
    double atYield =
        trace.step(
            "δy", "Shortening at yield", "{fwc}/{Ew}·{L}", strength / modulus * diagonal, Unit.M);
    double strain = trace.given("εu", "Strain at failure", infill.getUltimate().value(), Unit.NONE);
    double atFailure =
        clause.step("δu", "Shortening at failure", "{εu}·{L}", strain * diagonal, Unit.M);
    if (!(atFailure > 1.001 * atYield)) {
      draft.problems.error(
          infill,
          "ultimate",
          "it would fail before it reaches its strength, at a strain of "
              + Numbers.withUnit(strength / modulus, Unit.PERCENT),
          "Raise ultimate or E.");
      return;
    }
    List<FrameSpring> diagonals =
        List.of(
            spring(
                infill,
                infill.getName() + "-1." + level.name(),
                first,
                second,
                law(stiffness, atYield, atFailure)),
            spring(
                infill,
                infill.getName() + "-2." + level.name(),
                second,
                first,
                law(stiffness, atYield, atFailure)));
    draft.springs.addAll(diagonals);
    draft.infills.add(
        new InfillPanel(name, infill, diagonals, stiffness, atYield, atFailure, trace));
  }

  private FrameSpring spring(
      Infill infill, String name, Footprint foot, Footprint head, LinkLaw law) {
    FrameNode start = footOf(foot);
    FrameNode end = level.topOf(head);
    Vector3D along = end.position().subtract(start.position());
    Spring spring = Framing.springOf(infill, name);
    spring.setXAxis(Triple.parse(joined("", along.toArray()), Dimension.NONE));
    spring.getLaws().add(law);
    return new FrameSpring(spring, start, Optional.of(end));
  }

  private FrameNode footOf(Footprint upright) {
    return below.jointAt(upright.centre(), upright.source());
  }

  private static LinkLaw law(double stiffness, double atYield, double atFailure) {
    double force = stiffness * atYield;
    MultilinearLink law = StructureFactory.eINSTANCE.createMultilinearLink();
    law.setFreedom(Freedom.UX);
    law.setHysteresis(HysteresisRule.TAKEDA);
    law.setDeformations(Quantities.parse(joined(" m", atYield, atFailure, 2 * atFailure)));
    law.setForces(Quantities.parse(joined(" kN", force, force, RESIDUAL * force)));
    return law;
  }

  private static String joined(String unit, double... values) {
    return Arrays.stream(values).mapToObj(value -> value + unit).collect(Collectors.joining("; "));
  }
}
