package org.antochi.codes.steel;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.antochi.codes.steel.member.Ratios;
import org.antochi.core.elastic.CombinedForces;
import org.antochi.core.elastic.Response;
import org.antochi.core.frame.Frame;
import org.antochi.core.frame.FrameMember;
import org.antochi.core.frame.FrameNode;
import org.antochi.core.result.Check;
import org.antochi.core.trace.Trace;
import org.antochi.model.assessment.Deflection;
import org.antochi.model.quantity.Numbers;
import org.antochi.model.quantity.Unit;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** The deflections of straight runs of members, from the line between their ends. */
final class Deflections {
  private static final int PIECES = 8;

  /** A point of a member, by its number among the pieces. */
  private record Place(FrameMember member, int point) {
    Vector3D position() {
      return member.pointAt(member.length() * point / PIECES);
    }

    /** The bending between a member's ends is integrated numerically. */
    double rise(Response response) {
      return point % PIECES == 0
          ? response.displacement((point == 0 ? member.start() : member.end()).node())[2]
          : response.shape(member, PIECES).get(point).getZ();
    }
  }

  private Deflections() {}

  static List<Check> of(Deflection limit, Frame frame, CombinedForces forces) {
    List<FrameMember> members = frame.membersNamed(limit.getMembers(), limit);
    if (!forces.situations().contains(limit.getSituation())) {
      return List.of(
          Check.notChecked(
              members.get(0).name(),
              "deflection",
              "",
              "its forces have no such situation",
              new Trace("Deflection")));
    }
    var joined = new MemberRuns(frame);
    return runsOf(members, Set.copyOf(frame.groundedNodes())).stream()
        .map(run -> check(run, limit, forces, joined))
        .toList();
  }

  /** Each member of a run starts where the one before it ends. */
  private static List<List<FrameMember>> runsOf(
      List<FrameMember> members, Set<FrameNode> grounded) {
    BiPredicate<FrameMember, FrameMember> follows =
        (before, after) ->
            before.end().node().equals(after.start().node())
                && !grounded.contains(before.end().node())
                && Vector3D.angle(before.axes().x(), after.axes().x()) < 0.02;
    return members.stream()
        .filter(first -> members.stream().noneMatch(other -> follows.test(other, first)))
        .map(
            first ->
                Stream.iterate(
                        Optional.of(first),
                        Optional::isPresent,
                        last ->
                            members.stream()
                                .filter(next -> follows.test(last.orElseThrow(), next))
                                .findFirst())
                    .limit(members.size())
                    .map(Optional::orElseThrow)
                    .toList())
        .toList();
  }

  private static Check check(
      List<FrameMember> run, Deflection limit, CombinedForces forces, MemberRuns joined) {
    var first = new Place(run.get(0), 0);
    var last = new Place(run.get(run.size() - 1), PIECES);
    if (joined.mayBeFree(first.member.start().node())
        || joined.mayBeFree(last.member.end().node())) {
      return Check.notChecked(
          first.member.name(), "deflection", "", "it is a cantilever", new Trace("Deflection"));
    }
    double span = first.position().distance(last.position());
    int step = run.size() >= PIECES ? PIECES : 2;
    return run.stream()
        .flatMap(
            member ->
                IntStream.iterate(step, point -> point <= PIECES, point -> point + step)
                    .mapToObj(point -> new Place(member, point)))
        .filter(place -> !place.equals(last))
        .flatMap(
            place -> {
              double part = place.position().distance(first.position()) / span;
              CombinedForces.Local local =
                  forces.at(
                      response ->
                          new double[] {
                            place.rise(response)
                                - (1 - part) * first.rise(response)
                                - part * last.rise(response)
                          });
              return Stream.of(1, -1)
                  .map(
                      sense ->
                          checkAt(
                              place,
                              local.worst(limit.getSituation(), new double[] {sense}),
                              span,
                              limit));
            })
        .min(Check.WORST_FIRST)
        .orElseThrow();
  }

  private static Check checkAt(
      Place place, CombinedForces.Concurrent found, double span, Deflection limit) {
    var trace = new Trace("Deflection: " + place.member.name());
    trace.remark(found.combination());
    double deflection =
        trace.given(
            "δ", "Deflection from the line between its ends", Math.abs(found.values()[0]), Unit.MM);
    trace.given("L", "Span", span, Unit.MM);
    double divisor =
        trace.given("k", "Span over the allowed deflection", limit.getOver().value(), Unit.NONE);
    return Check.of(
            place.member.name(),
            "deflection",
            "x = " + Numbers.withUnit(place.member.length() * place.point / PIECES, Unit.M),
            Ratios.of("{δ}·{k}/{L}", deflection * divisor / span, trace),
            trace)
        .withRemark(Numbers.withUnit(deflection, Unit.MM));
  }
}
