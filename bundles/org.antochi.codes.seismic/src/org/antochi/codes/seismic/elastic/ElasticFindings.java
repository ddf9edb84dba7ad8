package org.antochi.codes.seismic.elastic;

import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.antochi.codes.seismic.capacity.Findings;
import org.antochi.codes.seismic.capacity.JacketChecks;
import org.antochi.codes.seismic.capacity.MemberCapacity;
import org.antochi.codes.seismic.capacity.Secondary;
import org.antochi.codes.seismic.capacity.Withstood;
import org.antochi.codes.seismic.kanepe.PerformanceLevel;
import org.antochi.codes.seismic.members.Bending;
import org.antochi.codes.seismic.members.ConcreteFrame;
import org.antochi.codes.seismic.members.ConcreteMember;
import org.antochi.codes.seismic.members.Joints;
import org.antochi.codes.seismic.regularity.RegularityFinding;
import org.antochi.codes.seismic.rules.Rules;
import org.antochi.core.elastic.SeismicDemand;
import org.antochi.core.extension.TaskContext;
import org.antochi.core.frame.FrameMember;
import org.antochi.core.result.Check;
import org.antochi.core.result.Status;
import org.antochi.core.trace.Trace;
import org.antochi.core.trace.Traced;
import org.antochi.model.assessment.AssessmentCode;
import org.antochi.model.assessment.ElasticAssessment;
import org.antochi.model.quantity.Unit;
import org.antochi.model.structure.Axis;
import org.antochi.model.structure.Section;
import org.jspecify.annotations.Nullable;

/** One elastic assessment of a frame. It works out only what it is asked for. */
public final class ElasticFindings {
  private final ElasticAssessment settings;
  private final TaskContext context;
  private final ConcreteFrame frame;
  private final PerformanceLevel objective;
  private final Secondary secondary;
  private final MethodConditions conditions;
  private final boolean strengthened;
  private final List<String> ofDemand;
  private final Map<Demands, Optional<String>> ofMethod = new HashMap<>();
  private final Map<Demands, Optional<String>> ofInfills = new HashMap<>();
  private final Map<PerformanceLevel, Demands> demands = new EnumMap<>(PerformanceLevel.class);
  private final Map<FrameMember, MemberAssessment> members = new LinkedHashMap<>();

  private @Nullable Set<String> unsoundMembers;

  /** The context is that in which the assessment runs. */
  public ElasticFindings(ElasticAssessment settings, TaskContext context) {
    this.settings = settings;
    this.context = context;
    SeismicDemand demand = context.productOf(settings.getDemand(), SeismicDemand.class);
    frame = new ConcreteFrame(context, demand.model(), Rules.codeOf(settings.getObjective()));
    objective = PerformanceLevel.of(settings.getObjective());
    strengthened = context.frame().members().stream().anyMatch(FrameMember::isStrengthened);
    var effects = new SeismicEffects(demand, earthquakeAt(objective));
    secondary =
        new Secondary(
            frame,
            SeismicEffects.DIRECTIONS.stream()
                .map(direction -> momentsOf(effects, direction))
                .toList());
    List<MemberCapacity> capacities = frame.members().stream().map(this::capacityOf).toList();
    conditions = conditionsOf(capacities, effects);
    ofDemand = demand.doubts();
    var decisive = new Demands(settings, frame, effects, new JointLimits(frame), modelFactor(1));
    ofMethod.put(decisive, conditions.doubt());
    for (PerformanceLevel level : PerformanceLevel.values()) {
      Traced own = earthquakeAt(level);
      demands.put(
          level,
          own.value() == effects.earthquake()
              ? decisive
              : decisive.under(effects.under(own), decisive.modelFactor()));
    }
    for (MemberCapacity capacity : capacities) {
      Optional<String> unshaken =
          Optional.of("none of the computed modes moves it")
              .filter(any -> !MemberAssessment.isShaken(capacity.member(), effects));
      members.put(
          capacity.member().member(),
          new MemberAssessment(
              capacity,
              this::demandsAt,
              level ->
                  doubtUnder(demandsAt(level))
                      .or(() -> unshaken)
                      .or(() -> unsound(capacity.member().name()))));
    }
  }

  /**
   * All that must pass at the objective for one member, with the conditions of any strengthening.
   */
  public List<Check> checksOf(FrameMember member) {
    return members.containsKey(member)
        ? checksWith(member, member.section().definition())
        : checksOf(member, objective);
  }

  /**
   * The same for a reinforced member if it had another section, under the present forces and as
   * part of a strengthening. Doubts about the demand are left aside.
   */
  public List<Check> checksWith(FrameMember member, Section section) {
    Demands present = demandsAt(objective);
    boolean same = section.equals(member.section().definition());
    ConcreteFrame changed = same ? frame : frame.with(member, section);
    Demands own =
        same
            ? present
            : new Demands(
                settings,
                changed,
                present.effects(),
                new JointLimits(changed),
                present.modelFactor());
    MemberCapacity capacity =
        same
            ? Objects.requireNonNull(members.get(member)).capacity()
            : capacityOf(changed.of(member).orElseThrow());
    Check preliminary =
        same
            ? preliminaryOf(member)
            : MemberAssessment.preliminary(capacity, present.effects(), settings.getBiaxial());
    return Stream.of(
            new MemberAssessment(capacity, level -> own, level -> Optional.empty())
                .checks(objective).stream(),
            JacketChecks.of(capacity, changed).stream(),
            conditions.forDesign(preliminary).filter(any -> strengthened || !same).stream())
        .flatMap(checks -> checks)
        .toList();
  }

  /** The column or wall on which one stands. */
  public Optional<FrameMember> below(FrameMember member) {
    return Joints.isUpright(member) && members.containsKey(member)
        ? frame.joints().continuation(member, Joints.lowerEnd(member))
        : Optional.empty();
  }

  /** Whether it is assessed as reinforced concrete. */
  public boolean covers(FrameMember member) {
    return members.containsKey(member);
  }

  Rules rules() {
    return frame.rules();
  }

  MethodConditions conditions() {
    return conditions;
  }

  Secondary secondary() {
    return secondary;
  }

  /** Why no check can pass at the objective. */
  List<String> doubts() {
    return Stream.of(
            ofDemand.stream(),
            conditions.doubt().stream(),
            doubtOfInfills(demandsAt(objective)).stream())
        .flatMap(doubts -> doubts)
        .toList();
  }

  List<MemberAssessment> members() {
    return List.copyOf(members.values());
  }

  Demands demandsAt(PerformanceLevel level) {
    return Objects.requireNonNull(demands.get(level));
  }

  /** Those of any member. */
  List<Check> checksOf(FrameMember member, PerformanceLevel level) {
    context.stopIfCancelled();
    MemberAssessment concrete = members.get(member);
    return concrete != null
        ? concrete.checks(level)
        : List.of(doubted(demandsAt(level).checkOfOther(member), level));
  }

  /** Those of the jackets, and of the method with its worst member and all that fail it. */
  List<Check> ofStrengthening() {
    List<Check> limits =
        !strengthened || frame.rules().code() != AssessmentCode.KANEPE
            ? List.of()
            : conditions.preliminary().values().stream()
                .flatMap(check -> conditions.forDesign(check).stream())
                .sorted(Check.WORST_FIRST)
                .toList();
    return Stream.concat(
            limits.stream()
                .filter(check -> check.status() != Status.PASSED || check.equals(limits.get(0))),
            members.values().stream()
                .flatMap(member -> JacketChecks.of(member.capacity(), frame).stream()))
        .toList();
  }

  List<Check> ofInfills() {
    return context.frame().infills().stream()
        .map(infill -> doubted(demandsAt(objective).checkOf(infill, objective), objective))
        .toList();
  }

  Withstood withstood(PerformanceLevel level) {
    Demands own = demandsAt(level);
    Map<Double, Demands> scaled = new HashMap<>(Map.of(1.0, own));
    DoubleFunction<Demands> under =
        share ->
            scaled.computeIfAbsent(
                share,
                key -> {
                  var trace = new Trace("Factors on the seismic effects");
                  double factor =
                      trace.given(
                          "kE",
                          "Factor on the spectrum",
                          share * own.effects().earthquake(),
                          Unit.NONE);
                  return own.under(
                      own.effects().under(new Traced(factor, trace)), modelFactor(share));
                });
    Stream<DoubleFunction<Check>> ofMembers =
        context.frame().members().stream()
            .map(member -> share -> worstOf(member, under.apply(share), level));
    Stream<DoubleFunction<Check>> whileElastic =
        context.frame().infills().stream()
            .map(infill -> share -> under.apply(share).checkOf(infill, PerformanceLevel.A));
    Optional<String> unshaken =
        frame.members().stream()
            .filter(member -> !MemberAssessment.isShaken(member, own.effects()))
            .findFirst()
            .map(member -> member.name() + " is not checked");
    Optional<String> unsound =
        Optional.of(Findings.UNSOUND).filter(any -> !unsoundMembers().isEmpty());
    Withstood found =
        Withstood.search(
            Stream.concat(ofMembers, whileElastic).toList(), unshaken.or(() -> unsound));
    return new Withstood(
        found.share(), found.governing(), doubtUnder(under.apply(found.share())).or(found::doubt));
  }

  private Check worstOf(FrameMember member, Demands under, PerformanceLevel level) {
    context.stopIfCancelled();
    MemberAssessment concrete = members.get(member);
    if (concrete == null) {
      return under.checkOfOther(member);
    }
    MemberAssessment assessment =
        under.equals(demandsAt(level))
                && doubtUnder(under).isEmpty()
                && unsound(member.name()).isEmpty()
            ? concrete
            : new MemberAssessment(concrete.capacity(), any -> under, any -> Optional.empty());
    return Collections.min(assessment.checks(level), Check.WORST_FIRST);
  }

  private Optional<String> unsound(String member) {
    return unsoundMembers().contains(member) ? Optional.of(Findings.UNSOUND) : Optional.empty();
  }

  private Set<String> unsoundMembers() {
    if (unsoundMembers == null) {
      unsoundMembers = Findings.subjectsNotPassed(ofStrengthening());
    }
    return unsoundMembers;
  }

  private Check doubted(Check check, PerformanceLevel level) {
    return doubtUnder(demandsAt(level)).map(check::withoutPass).orElse(check);
  }

  /** Whether the method applies depends on the earthquake. */
  private Optional<String> doubtUnder(Demands under) {
    return ofDemand.stream()
        .findFirst()
        .or(
            () ->
                ofMethod.computeIfAbsent(
                    under,
                    key ->
                        conditions.mayDoubt()
                            ? conditionsOf(
                                    members.values().stream()
                                        .map(MemberAssessment::capacity)
                                        .toList(),
                                    under.effects())
                                .doubt()
                            : Optional.empty()))
        .or(() -> doubtOfInfills(under));
  }

  private Optional<String> doubtOfInfills(Demands under) {
    return ofInfills.computeIfAbsent(under, key -> under.doubtOfInfills(context.frame().infills()));
  }

  private MethodConditions conditionsOf(List<MemberCapacity> capacities, SeismicEffects effects) {
    Map<String, Check> preliminary = new LinkedHashMap<>();
    for (MemberCapacity capacity : capacities) {
      context.stopIfCancelled();
      preliminary.put(
          capacity.member().name(),
          MemberAssessment.preliminary(capacity, effects, settings.getBiaxial()));
    }
    return new MethodConditions(
        settings,
        frame.rules().code(),
        preliminary,
        context.productOf(settings.getRegularity(), RegularityFinding.class),
        context.project().getSurvey().getDamage());
  }

  private Check preliminaryOf(FrameMember member) {
    return Objects.requireNonNull(conditions.preliminary().get(member.name()));
  }

  private MemberCapacity capacityOf(ConcreteMember member) {
    return new MemberCapacity(
        member, settings.getShear(), settings.getRotation(), secondary.includes(member));
  }

  private Traced earthquakeAt(PerformanceLevel level) {
    var trace =
        new Trace(
            "Factors on the seismic effects"
                + (frame.rules().code() == AssessmentCode.KANEPE
                    ? ""
                    : ": " + frame.rules().nameOf(level)));
    return new Traced(frame.rules().earthquakeFactor(settings.getObjective(), level, trace), trace);
  }

  private Traced modelFactor(double share) {
    var trace = new Trace("Factors on the actions");
    return new Traced(frame.rules().modelFactor(conditions.areMet(share), trace), trace);
  }

  private static Secondary.Moments momentsOf(SeismicEffects effects, Axis direction) {
    return (member, end, about) ->
        effects
            .peak(member.member(), member.face(end, about), direction)[
            new Bending(end, about, 1).momentIndex()];
  }
}
