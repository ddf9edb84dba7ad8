package org.antochi.analysis.nonlinear;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.antochi.codes.concrete.section.HingeLength;
import org.antochi.codes.seismic.members.BarHinges;
import org.antochi.core.elastic.MemberStiffness;
import org.antochi.core.extension.TaskContext;
import org.antochi.core.frame.FrameMember;
import org.antochi.core.frame.FrameNode;
import org.antochi.core.frame.RigidGroup;
import org.antochi.core.frame.Rigidities;
import org.antochi.core.nonlinear.MemberModel;
import org.antochi.core.nonlinear.NonlinearFrame;
import org.antochi.core.result.Result;
import org.antochi.core.result.Table;
import org.antochi.core.trace.Trace;
import org.antochi.engine.nonlinear.IntegrationPoint;
import org.antochi.engine.section.FibreSection;
import org.antochi.engine.simd.Kernels;
import org.antochi.model.assessment.Behaviour;
import org.antochi.model.assessment.ElasticMembers;
import org.antochi.model.assessment.FibreMembers;
import org.antochi.model.assessment.Integration;
import org.antochi.model.assessment.NonlinearAnalysis;
import org.antochi.model.assessment.NonlinearAssessment;
import org.antochi.model.assessment.PlasticHinges;
import org.antochi.model.assessment.ReinforcedModel;
import org.antochi.model.assessment.SecondOrder;
import org.antochi.model.geometry.Tolerances;
import org.antochi.model.problem.BadInputException;
import org.antochi.model.quantity.Unit;
import org.antochi.model.section.PlacedBar;
import org.antochi.model.structure.Axis;

/** Derives the nonlinear model of each member, and describes it in a result. */
final class MemberModels {
  /** Of the flexible length, so that some is left between two hinges. */
  private static final double LONGEST_HINGE = 0.45;

  /** With fewer, the vector kernels would not repay the time in which they are compiled. */
  private static final int MANY_MEMBERS = 100;

  private final NonlinearAnalysis settings;
  private final TaskContext context;
  private final Result result;
  private final Behaviours behaviours;
  private final MemberStiffness factors;
  private final Optional<BarHinges> fromBars;
  private final Kernels kernels;
  private final FibreSections sections;
  private final ShearSpans shearSpans;
  private final SpanPlaces spanPlaces;
  private final Map<FrameNode, RigidGroup> floors = new HashMap<>();
  private final Table.Builder table =
      Table.builder("members", "How the members are modelled")
          .detail()
          .text("member", "Member")
          .text("behaviour", "Behaviour")
          .text("p_delta", "P-Delta")
          .number("hinge_length", "{Lp}", Unit.M, 3);

  MemberModels(NonlinearAnalysis settings, TaskContext context, Result result) {
    this.settings = settings;
    this.context = context;
    this.result = result;
    behaviours = new Behaviours(context.project());
    factors =
        settings.getStiffness() == null
            ? MemberStiffness.GROSS
            : context.productOf(settings.getStiffness(), MemberStiffness.class);
    fromBars =
        Optional.ofNullable(settings.getStiffness())
            .filter(any -> settings.getReinforced() == ReinforcedModel.HINGES)
            .map(stiffness -> context.productOf(stiffness, BarHinges.class));
    kernels = context.frame().members().size() < MANY_MEMBERS ? Kernels.PLAIN : Kernels.fastest();
    sections = new FibreSections(kernels);
    spanPlaces = new SpanPlaces(context.frame());
    shearSpans = new ShearSpans(context.frame());
    context.frame().rigidGroups().stream()
        .filter(RigidGroup::inPlanOnly)
        .forEach(group -> group.nodes().forEach(node -> floors.put(node, group)));
  }

  NonlinearFrame build() {
    var frame = new NonlinearFrame(context.frame(), this::modelOf, kernels);
    warnOf(
        member ->
            behaviours.of(member) instanceof PlasticHinges hinges
                && hinges.getMz() == null
                && isUpright(member),
        "stand upright, and their hinges have no Mz, so they never yield about z.");
    warnOf(
        behaviours::isElasticByDefault,
        "have no strength, so they stay elastic. Give them plasticHinges, or say elasticMembers.");
    warnOf(
        member ->
            hasFibres(member)
                && !member
                    .section()
                    .modifiers()
                    .equals(
                        new Rigidities(
                            1,
                            member.section().modifiers().shearY(),
                            member.section().modifiers().shearZ(),
                            member.section().modifiers().torsion(),
                            1,
                            1)),
        "have fibres, which give their axial and bending stiffness whatever their modifiers.");
    boolean assessed =
        context.project().getTasks().stream()
            .anyMatch(
                task ->
                    task instanceof NonlinearAssessment check
                        && check.getAnalyses().contains(settings));
    if (!assessed
        && context.frame().members().stream()
            .anyMatch(member -> !(behaviours.of(member) instanceof ElasticMembers))) {
      result.warn(
          "Members yield and fail by bending and axial force only. Shear, joints, laps, anchorage and buckling are not checked, and any of them may govern.");
    }
    if (!context.frame().members().isEmpty()) {
      result.add(table.build());
    }
    return frame;
  }

  EndCapacities capacities() {
    return new EndCapacities(sections);
  }

  boolean hasFibres(FrameMember member) {
    return behaviours.of(member) instanceof FibreMembers && !hasHingesFromBars(member);
  }

  boolean isFromBars(FrameMember member) {
    return hasFibres(member) || hasHingesFromBars(member);
  }

  private boolean hasHingesFromBars(FrameMember member) {
    return behaviours.isByDefault(member)
        && fromBars.filter(hinges -> hinges.covers(member)).isPresent();
  }

  private static boolean isUpright(FrameMember member) {
    return Math.abs(member.axes().x().getZ()) >= Math.sqrt(0.5) - 1e-9;
  }

  private void warnOf(Predicate<FrameMember> concerned, String sentence) {
    List<String> names =
        context.frame().members().stream()
            .filter(concerned)
            .map(member -> member.section().definition().getName())
            .distinct()
            .toList();
    if (!names.isEmpty()) {
      result.warn("Members of " + String.join(", ", names) + " " + sentence);
    }
  }

  private MemberModel modelOf(FrameMember member) {
    context.stopIfCancelled();
    boolean secondOrder =
        settings.getPDelta() == SecondOrder.ALL
            || (settings.getPDelta() == SecondOrder.COLUMNS && isUpright(member));
    Rigidities stiffness =
        member.section().gross().times(member.section().modifiers()).times(factors.factors(member));
    if (hasHingesFromBars(member)) {
      table.row(member.name(), "hinges from the bars", secondOrder ? "yes" : "no", Double.NaN);
      return new MemberModel(
          stiffness,
          new DerivedHinges(fromBars.orElseThrow(), member, stiffness, settings.isShearHinges())
              .at(spanPlaces.of(member), result),
          false,
          false,
          secondOrder);
    }
    Behaviour behaviour = behaviours.of(member);
    if (behaviour instanceof FibreMembers fibres) {
      return ofFibres(member, fibres, stiffness.torsion(), secondOrder);
    }
    table.row(
        member.name(),
        behaviour instanceof PlasticHinges ? "hinges" : "elastic",
        secondOrder ? "yes" : "no",
        Double.NaN);
    return new MemberModel(
        stiffness,
        behaviour instanceof PlasticHinges hinges
            ? LumpedHinges.of(
                hinges,
                member,
                stiffness,
                about -> shearSpans.of(member, about),
                spanPlaces.of(member))
            : MemberModel.Stations.NONE,
        false,
        false,
        secondOrder);
  }

  private MemberModel ofFibres(
      FrameMember member, FibreMembers behaviour, double torsion, boolean secondOrder) {
    FibreSections.Prototype middle = sections.of(member, 0.5, behaviour);
    boolean lobatto = behaviour.getIntegration() == Integration.LOBATTO;
    var trace = new Trace("Fibre member: " + member.name(), context.overrides(member));
    Stream.of(0.0, 0.5, 1.0)
        .forEach(
            place -> sections.of(member, place, behaviour).working().ifPresent(trace::restsOn));
    double hinge = lobatto ? Double.NaN : hingeLength(member, behaviour, middle.bars(), trace);
    if (!trace.steps().isEmpty() || !trace.basis().isEmpty()) {
      result.add(member.name(), trace);
    }
    table.row(
        member.name(),
        lobatto ? "fibres, Gauss-Lobatto" : "fibres with hinge lengths",
        secondOrder ? "yes" : "no",
        hinge);
    List<IntegrationPoint.Weight> weights =
        lobatto
            ? IntegrationPoint.lobatto(behaviour.getPoints())
            : IntegrationPoint.hinged(
                behaviour.getPoints(),
                Math.min(LONGEST_HINGE, hinge / member.flexibleLength()),
                spanPlaces.of(member));
    MemberModel.Stations stations =
        (from, to) ->
            weights.stream()
                .map(
                    weight ->
                        sections
                            .of(
                                member,
                                lobatto
                                    ? (from + weight.place() * (to - from)) / member.length()
                                    : weight.place(),
                                behaviour)
                            .at(weight.place(), weight.share() * (to - from)))
                .toList();
    Rigidities elastic = member.section().gross().times(member.section().modifiers());
    FibreSection unstrained = middle.section();
    RigidGroup floor = floors.get(member.start().node());
    return new MemberModel(
        new Rigidities(
            unstrained.tangent(0, 0),
            elastic.shearY(),
            elastic.shearZ(),
            torsion,
            unstrained.tangent(1, 1),
            unstrained.tangent(2, 2)),
        stations,
        lobatto,
        floor != null
            && floor.equals(floors.get(member.end().node()))
            && Math.abs(member.start().offset().getZ()) + Math.abs(member.end().offset().getZ())
                < Tolerances.COINCIDENT,
        secondOrder);
  }

  private double hingeLength(
      FrameMember member, FibreMembers behaviour, List<PlacedBar> bars, Trace trace) {
    double length;
    if (behaviour.getHingeLength() != null) {
      length =
          trace.given(
              "Lp",
              "Length of the plastic hinge, as stated",
              behaviour.getHingeLength().value(),
              Unit.M);
    } else if (bars.isEmpty()) {
      trace.given(
          "h",
          "Larger side of the section",
          Math.max(member.section().side(Axis.Y), member.section().side(Axis.Z)),
          Unit.M);
      length =
          trace.step(
              "Lp",
              "Length of the plastic hinge, assumed",
              "{h}",
              trace.steps().get(0).value(),
              Unit.M);
    } else {
      length =
          HingeLength.of(
              bars, trace.given("Ls", "Shear span", shearSpans.of(member), Unit.M), trace);
    }
    if (!(length > 0)) {
      throw new BadInputException(
          member.source(),
          "the length of its plastic hinge is not above zero",
          "Correct its override.");
    }
    trace.given("L", "Flexible length", member.flexibleLength(), Unit.M);
    return length <= LONGEST_HINGE * member.flexibleLength()
        ? length
        : trace.step(
            "Lp,max",
            "The most that fits",
            LONGEST_HINGE + "·{L}",
            LONGEST_HINGE * member.flexibleLength(),
            Unit.M);
  }
}
