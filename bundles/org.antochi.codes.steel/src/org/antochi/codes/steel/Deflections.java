package org.antochi.codes.steel;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.antochi.codes.steel.member.Ratios;
import org.antochi.core.elastic.CombinedForces;
import org.antochi.core.elastic.Response;
import org.antochi.core.frame.Frame;
import org.antochi.core.frame.FrameMember;
import org.antochi.core.frame.FrameNode;
import org.antochi.core.frame.MemberEnd;
import org.antochi.core.result.Check;
import org.antochi.core.result.Status;
import org.antochi.core.trace.Trace;
import org.antochi.model.assessment.Deflection;
import org.antochi.model.quantity.Numbers;
import org.antochi.model.quantity.Unit;
import org.antochi.model.structure.Freedom;
import org.antochi.model.structure.SectionForce;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** The deflections of straight runs of members, and of the spans within them. */
final class Deflections {
  private static final int PIECES = 8;

  /** In kN. */
  private static final double NEGLIGIBLE_FORCE = 1e-6;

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

  /** The line that a deflection is measured from, by its part of the rise of each end. */
  private record Datum(String description, DoubleUnaryOperator partOfLast) {}

  private static final Datum CHORD =
      new Datum("Deflection from the line between its ends", part -> part);

  private final Deflection limit;
  private final CombinedForces forces;
  private final MemberRuns joined;
  private final Set<FrameNode> supported;

  private Deflections(Deflection limit, Frame frame, CombinedForces forces) {
    this.limit = limit;
    this.forces = forces;
    joined = new MemberRuns(frame);
    supported =
        frame.supports().entrySet().stream()
            .filter(support -> support.getValue().contains(Freedom.UZ))
            .map(Map.Entry::getKey)
            .collect(Collectors.toSet());
  }

  static List<Check> of(Deflection limit, Frame frame, CombinedForces forces) {
    List<FrameMember> members = frame.membersNamed(limit.getMembers(), limit);
    if (!forces.situations().contains(limit.getSituation())) {
      return List.of(notChecked(members.get(0), "its forces have no such situation"));
    }
    var deflections = new Deflections(limit, frame, forces);
    return runsOf(members, deflections.supported).stream().map(deflections::ofRun).toList();
  }

  /** Each member of a run starts where the one before it ends. */
  private static List<List<FrameMember>> runsOf(
      List<FrameMember> members, Set<FrameNode> supported) {
    BiPredicate<FrameMember, FrameMember> follows =
        (before, after) ->
            before.end().node().equals(after.start().node())
                && !supported.contains(before.end().node())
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

  /** The worst of the whole run, and of each span between the nodes that bear it. */
  private Check ofRun(List<FrameMember> run) {
    if (Math.abs(run.get(0).axes().x().getZ()) > Math.sqrt(0.5)) {
      return notChecked(run.get(0), "it is upright, and only vertical deflections are checked");
    }
    List<Check> checks = new ArrayList<>(List.of(ofSpan(run, true, true)));
    int from = 0;
    for (int to = 1; to <= run.size(); to++) {
      if (to < run.size() ? isBorneBetween(run.get(to - 1), run.get(to)) : from > 0) {
        checks.add(ofSpan(run.subList(from, to), from == 0, to == run.size()));
        from = to;
      }
    }
    return Collections.min(checks, Check.WORST_FIRST);
  }

  /** Whether something there, such as a column, a girder or a spring, mostly pushes the run up. */
  private boolean isBorneBetween(FrameMember before, FrameMember after) {
    if (joined.onlyDivides(after.start().node())) {
      return false;
    }
    CombinedForces.Local push =
        forces.at(
            response ->
                new double[] {
                  upwardForce(response, before, before.length()) - upwardForce(response, after, 0)
                });
    return worst(push, 1).values()[0] + worst(push, -1).values()[0] > NEGLIGIBLE_FORCE;
  }

  private static double upwardForce(Response response, FrameMember member, double position) {
    double[] local = response.forces(member, position);
    return member.axes().toGlobal(new Vector3D(local[0], local[1], local[2])).getZ();
  }

  /**
   * What joins an end need not bear it, and the chord of a cantilever drops with its tip. So an
   * outer end that moves further from the other than the span bends between them is taken as a tip.
   * Its limit is then in doubt, so that it can pass but not fail.
   */
  private Check ofSpan(List<FrameMember> span, boolean startIsOuter, boolean endIsOuter) {
    var first = new Place(span.get(0), 0);
    var last = new Place(span.get(span.size() - 1), PIECES);
    if (joined.mayBeFree(first.member.start().node())
        || joined.mayBeFree(last.member.end().node())) {
      return notChecked(first.member, "it is a cantilever");
    }
    Check fromChord = measured(span, CHORD);
    if (fromChord.status() == Status.FAILED
        || (isHinged(first.member, first.member.start())
            && isHinged(last.member, last.member.end()))) {
      return fromChord;
    }
    boolean tipIsLast = largest(last::rise) > largest(first::rise);
    double drop = largest(response -> last.rise(response) - first.rise(response));
    if (!(tipIsLast ? endIsOuter : startIsOuter)
        || drop * limit.getOver().value()
            <= fromChord.ratio() * first.position().distance(last.position())) {
      return fromChord;
    }
    Check fromRoot =
        measured(
            span,
            new Datum(
                "Deflection from the level of the end that moves less", part -> tipIsLast ? 0 : 1));
    return fromRoot.status() == Status.PASSED
        ? fromRoot
        : Check.notChecked(
            fromRoot.subject(),
            fromRoot.kind(),
            fromRoot.location(),
            "it may be a cantilever: one end moves "
                + Numbers.withUnit(drop, Unit.MM)
                + " from the level of the other",
            fromRoot.working());
  }

  /** Whether the end passes on no moment in the vertical plane. */
  private static boolean isHinged(FrameMember member, MemberEnd end) {
    return end.released().contains(SectionForce.MY)
        && (end.released().contains(SectionForce.MZ) || Math.abs(member.axes().y().getZ()) < 1e-6);
  }

  private Check measured(List<FrameMember> members, Datum datum) {
    var first = new Place(members.get(0), 0);
    var last = new Place(members.get(members.size() - 1), PIECES);
    double span = first.position().distance(last.position());
    int step = members.size() >= PIECES ? PIECES : 2;
    Stream<Place> beyondFirst =
        members.stream()
            .flatMap(
                member ->
                    IntStream.iterate(step, point -> point <= PIECES, point -> point + step)
                        .mapToObj(point -> new Place(member, point)));
    return Stream.concat(beyondFirst, Stream.of(first))
        .filter(place -> !datum.equals(CHORD) || !(place.equals(first) || place.equals(last)))
        .flatMap(
            place -> {
              double part =
                  datum.partOfLast.applyAsDouble(
                      place.position().distance(first.position()) / span);
              CombinedForces.Local local =
                  forces.at(
                      response ->
                          new double[] {
                            place.rise(response)
                                - (1 - part) * first.rise(response)
                                - part * last.rise(response)
                          });
              return Stream.of(1, -1)
                  .map(sense -> checkAt(place, worst(local, sense), span, datum));
            })
        .min(Check.WORST_FIRST)
        .orElseThrow();
  }

  private double largest(ToDoubleFunction<Response> effect) {
    CombinedForces.Local local =
        forces.at(response -> new double[] {effect.applyAsDouble(response)});
    return Math.max(Math.abs(worst(local, 1).values()[0]), Math.abs(worst(local, -1).values()[0]));
  }

  private CombinedForces.Concurrent worst(CombinedForces.Local local, int sense) {
    return local.worst(limit.getSituation(), new double[] {sense});
  }

  private static Check notChecked(FrameMember member, String reason) {
    return Check.notChecked(member.name(), "deflection", "", reason, new Trace("Deflection"));
  }

  private Check checkAt(Place place, CombinedForces.Concurrent found, double span, Datum datum) {
    var trace = new Trace("Deflection: " + place.member.name());
    trace.remark(found.combination());
    double deflection = trace.given("δ", datum.description, Math.abs(found.values()[0]), Unit.MM);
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
