package org.antochi.analysis.nonlinear;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.antochi.codes.seismic.members.BarHinges;
import org.antochi.core.frame.FrameMember;
import org.antochi.core.frame.Rigidities;
import org.antochi.core.nonlinear.MemberModel;
import org.antochi.core.result.Result;
import org.antochi.core.section.LinkLaws;
import org.antochi.core.trace.OutOfRangeException;
import org.antochi.engine.material.Hysteresis;
import org.antochi.engine.material.Multilinear;
import org.antochi.engine.nonlinear.Hinge;
import org.antochi.engine.nonlinear.IntegrationPoint;
import org.antochi.model.assessment.AssessmentFactory;
import org.antochi.model.assessment.PlasticHinges;
import org.antochi.model.structure.Axis;

/**
 * The hinges that a member's bars give it. They do not harden, and lose strength as stated hinges
 * do by default.
 */
record DerivedHinges(BarHinges source, FrameMember member, Rigidities stiffness, boolean inShear) {
  /** In rotations at yield. A steeper fall would make the member snap back. */
  private static final double SHORTEST_FALL = 2;

  MemberModel.Stations at(List<Double> inSpan, Result result) {
    Map<Double, Supplier<Hinge>> kinds = new HashMap<>();
    List<Double> places =
        Stream.of(List.of(0.0), inSpan, List.of(1.0)).flatMap(List::stream).toList();
    places.forEach(place -> kinds.computeIfAbsent(zoneOf(place), zone -> kindAt(zone, result)));
    return (from, to) ->
        places.stream()
            .map(
                place -> {
                  Hinge hinge = Objects.requireNonNull(kinds.get(zoneOf(place))).get();
                  return new IntegrationPoint(hinge, hinge, place, 1);
                })
            .toList();
  }

  /** Every place between the ends has the bars of the span. */
  private static double zoneOf(double place) {
    return place == 0 || place == 1 ? place : 0.5;
  }

  private Supplier<Hinge> kindAt(double place, Result result) {
    try {
      Hysteresis aboutY = law(place, Axis.Y, result);
      Hysteresis aboutZ = law(place, Axis.Z, result);
      DoubleUnaryOperator factor =
          source
              .interaction(member, place)
              .map(found -> LumpedHinges.strengthFactor(found.forces(), found.factors()))
              .orElse(tension -> 1);
      return () -> new Hinge(aboutY, aboutZ, stiffness.axial(), factor);
    } catch (OutOfRangeException outside) {
      throw new OutOfRangeException(
          "the bars of \"" + member.name() + "\" give it no hinge: " + outside.getMessage());
    }
  }

  private Hysteresis law(double place, Axis about, Result result) {
    PlasticHinges usual = AssessmentFactory.eINSTANCE.createPlasticHinges();
    double elastic = 3 * stiffness.bending(about) / source.shearSpan(member, about);
    List<Multilinear> senses =
        Stream.of(1, -1)
            .flatMap(
                sense ->
                    source
                        .at(
                            member,
                            place,
                            about,
                            sense,
                            inShear,
                            trace -> result.add(member.name(), trace))
                        .stream())
            .map(
                found ->
                    LumpedHinges.backbone(
                        usual,
                        elastic,
                        found.moment(),
                        found.plasticRotation(),
                        Math.max(
                            found.plasticRotation() / 2, SHORTEST_FALL * found.moment() / elastic)))
            .toList();
    return senses.isEmpty()
        ? LumpedHinges.neverYielding(elastic)
        : new Hysteresis(
            senses.get(0),
            senses.get(1),
            LinkLaws.ruleOf(usual.getHysteresis()),
            usual.getDegradation().value());
  }
}
