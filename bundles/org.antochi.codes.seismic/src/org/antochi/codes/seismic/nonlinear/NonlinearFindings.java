package org.antochi.codes.seismic.nonlinear;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.antochi.codes.seismic.capacity.BraceCheck;
import org.antochi.codes.seismic.capacity.Findings;
import org.antochi.codes.seismic.capacity.InfillCheck;
import org.antochi.codes.seismic.capacity.JacketChecks;
import org.antochi.codes.seismic.capacity.MemberCapacity;
import org.antochi.codes.seismic.capacity.Secondary;
import org.antochi.codes.seismic.capacity.Withstood;
import org.antochi.codes.seismic.kanepe.PerformanceLevel;
import org.antochi.codes.seismic.members.ConcreteFrame;
import org.antochi.codes.seismic.members.Station;
import org.antochi.codes.seismic.rules.Rules;
import org.antochi.core.extension.TaskContext;
import org.antochi.core.frame.FrameMember;
import org.antochi.core.frame.InfillPanel;
import org.antochi.core.result.Check;
import org.antochi.core.result.History;
import org.antochi.core.result.Status;
import org.antochi.core.trace.Trace;
import org.antochi.model.assessment.NonlinearAnalysis;
import org.antochi.model.assessment.NonlinearAssessment;
import org.antochi.model.assessment.ShearModel;

/** One assessment of a frame from nonlinear analyses. */
final class NonlinearFindings {
  private final NonlinearAssessment settings;
  private final TaskContext context;
  private final ConcreteFrame frame;
  private final Sways sways;
  private final Secondary secondary;
  private final List<String> doubts;
  private final Set<String> unsoundMembers;
  private final Predicate<FrameMember> fromBars;
  private final Map<FrameMember, MemberCapacity> capacities = new LinkedHashMap<>();
  private final Map<List<Object>, List<Check>> asItIs = new HashMap<>();

  NonlinearFindings(NonlinearAssessment settings, List<Excursion> excursions, TaskContext context) {
    this.settings = settings;
    this.context = context;
    NonlinearAnalysis first = settings.getAnalyses().get(0);
    frame =
        new ConcreteFrame(
            context,
            context.elasticModel(first.getStiffness()),
            Rules.codeOf(settings.getObjective()));
    sways = new Sways(excursions, frame.rules(), settings);
    secondary =
        new Secondary(frame, excursions.stream().map(NonlinearFindings::momentsOf).toList());
    doubts =
        Stream.concat(
                Coverage.ofGravity(settings.getAnalyses(), context.frame()).stream(),
                Coverage.doubts(excursions, context.frame(), frame).stream())
            .toList();
    fromBars =
        member -> excursions.stream().allMatch(excursion -> excursion.fromBars().test(member));
    frame
        .members()
        .forEach(
            member ->
                capacities.put(
                    member.member(),
                    new MemberCapacity(
                        member,
                        ShearModel.CYCLIC,
                        settings.getRotation(),
                        secondary.includes(member))));
    unsoundMembers = Findings.subjectsNotPassed(ofJackets());
  }

  Rules rules() {
    return frame.rules();
  }

  Sways sways() {
    return sways;
  }

  Secondary secondary() {
    return secondary;
  }

  List<String> doubts() {
    return doubts;
  }

  /** The worst sway for each kind and place. None passes if an analysis ends too early. */
  List<Check> checksOf(FrameMember member, PerformanceLevel level) {
    return undoubted(member, level, 1).stream().map(check -> doubted(check, level)).toList();
  }

  List<Check> ofTargets(PerformanceLevel level, double share) {
    return sways.at(level, share).stream().flatMap(sway -> sway.target().stream()).toList();
  }

  List<Check> ofJackets() {
    return capacities.values().stream()
        .flatMap(capacity -> JacketChecks.of(capacity, frame).stream())
        .toList();
  }

  List<Check> ofInfills(PerformanceLevel level) {
    return context.frame().infills().stream()
        .map(infill -> doubted(infill(infill, level, 1), level))
        .toList();
  }

  Withstood withstood(PerformanceLevel level) {
    List<DoubleFunction<Check>> subjects =
        new ArrayList<>(
            List.of(share -> Collections.min(ofTargets(level, share), Check.WORST_FIRST)));
    context
        .frame()
        .members()
        .forEach(
            member ->
                subjects.add(
                    share -> Collections.min(undoubted(member, level, share), Check.WORST_FIRST)));
    context
        .frame()
        .infills()
        .forEach(infill -> subjects.add(share -> infill(infill, level, share)));
    Optional<String> unsound =
        Optional.of(Findings.UNSOUND).filter(any -> !unsoundMembers.isEmpty());
    return Withstood.search(subjects, doubts.stream().findFirst().or(() -> unsound));
  }

  private List<Check> undoubted(FrameMember member, PerformanceLevel level, double share) {
    return share == 1
        ? asItIs.computeIfAbsent(List.of(member, level), key -> evaluate(member, level, 1))
        : evaluate(member, level, share);
  }

  private List<Check> evaluate(FrameMember member, PerformanceLevel level, double share) {
    context.stopIfCancelled();
    MemberCapacity capacity = capacities.get(member);
    Map<List<String>, Check> worst = new LinkedHashMap<>();
    for (Sway sway : sways.at(level, share)) {
      List<Check> checks =
          capacity == null
              ? List.of(otherMember(member, sway))
              : new SwayedMember(capacity, frame, sway, level).checks(settings.isJoints());
      checks.forEach(
          check ->
              worst.merge(
                  List.of(check.kind(), check.location()),
                  check,
                  BinaryOperator.minBy(Check.WORST_FIRST)));
    }
    if (capacity != null
        && capacity.member().stations().contains(Station.SPAN)
        && !fromBars.test(member)) {
      // Only the analysis watches a span, and it does not know this one's strength.
      worst.merge(
          List.of("flexure", "span"),
          Check.notChecked(
              member.name(),
              "flexure",
              "span",
              "the analysis does not take its strength from its bars",
              new Trace("No working")),
          BinaryOperator.minBy(Check.WORST_FIRST));
    }
    return List.copyOf(worst.values());
  }

  private Check otherMember(FrameMember member, Sway sway) {
    return BraceCheck.ofOther(
        member,
        frame,
        sway.modelFactor(),
        () ->
            new BraceCheck.Extremes(
                Math.max(0, sway.force(member, "N_i", -1)),
                Math.max(0, sway.force(member, "N_i", 1))));
  }

  private Check infill(InfillPanel infill, PerformanceLevel level, double share) {
    return InfillCheck.of(
        infill,
        sways.at(level, share).stream()
            .flatMapToDouble(sway -> infill.diagonals().stream().mapToDouble(sway::stretch))
            .max()
            .orElseThrow(),
        level);
  }

  private Check doubted(Check check, PerformanceLevel level) {
    return doubts.stream()
        .findFirst()
        .or(
            () ->
                ofTargets(level, 1).stream()
                    .filter(target -> target.status() != Status.PASSED)
                    .findFirst()
                    .map(target -> target.subject() + " ends before the earthquake does"))
        .or(
            () ->
                Optional.of(Findings.UNSOUND)
                    .filter(any -> unsoundMembers.contains(check.subject())))
        .map(check::withoutPass)
        .orElse(check);
  }

  /** Of the first step of a push, which is still elastic; of the whole of a time history. */
  private static Secondary.Moments momentsOf(Excursion excursion) {
    History history = excursion.history();
    Envelope envelope =
        excursion.push().isEmpty()
            ? Envelope.ofWhole(history)
            : Envelope.upTo(history.value(1, 0), history, Envelope.Layouts.of(history));
    return (member, end, about) -> {
      int channel = envelope.layouts().channel(member.member(), "M" + about + "_" + end.word());
      return Math.max(envelope.added(channel, 1), envelope.added(channel, -1));
    };
  }
}
