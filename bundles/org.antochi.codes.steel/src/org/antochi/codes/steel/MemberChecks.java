package org.antochi.codes.steel;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.antochi.codes.steel.composite.CompositeMember;
import org.antochi.codes.steel.member.Demand;
import org.antochi.codes.steel.member.GeneralMethod;
import org.antochi.codes.steel.member.MemberBuckling;
import org.antochi.codes.steel.member.Ratios;
import org.antochi.codes.steel.member.SectionChecks;
import org.antochi.codes.steel.member.SteelShape;
import org.antochi.core.elastic.CombinedForces;
import org.antochi.core.elastic.Stability;
import org.antochi.core.extension.TaskContext;
import org.antochi.core.frame.Frame;
import org.antochi.core.frame.FrameMember;
import org.antochi.core.result.Check;
import org.antochi.core.trace.Trace;
import org.antochi.engine.sparse.Workers;
import org.antochi.model.assessment.AssessmentFactory;
import org.antochi.model.assessment.BucklingLength;
import org.antochi.model.assessment.Combinations;
import org.antochi.model.assessment.LongTerm;
import org.antochi.model.assessment.SecondOrderAnalysis;
import org.antochi.model.assessment.Situation;
import org.antochi.model.assessment.SteelCheck;
import org.antochi.model.quantity.Quantity;
import org.antochi.model.quantity.Unit;
import org.antochi.model.steel.IProfile;
import org.antochi.model.steel.Profile;
import org.antochi.model.steel.RoundProfile;
import org.antochi.model.structure.Axis;
import org.antochi.model.structure.CableSection;
import org.antochi.model.structure.Composite;
import org.antochi.model.structure.CompositeSection;
import org.antochi.model.structure.ConcreteSection;
import org.antochi.model.structure.Section;
import org.antochi.model.structure.SectionForce;
import org.antochi.model.structure.SteelSection;
import org.jspecify.annotations.Nullable;

/** The rules of one steel check, for any forces and any profiles. It may serve several threads. */
final class MemberChecks {
  private record Span(double unbraced, double whole, boolean cantilever) {}

  /** Above this thickness, in m, a steel is weaker than its grade. */
  private static final double THICK = 0.04;

  /**
   * An imperfection below this part of a member's length is less than any that the code asks for.
   */
  private static final double LEAST_BOW = 1 / 500.0;

  private static final Set<Long> GRADES = Set.of(235L, 275L, 355L, 420L, 460L);

  final SteelCheck settings;
  final CombinedForces forces;
  final List<FrameMember> members;
  final Optional<Stability.Buckled> buckled;
  private final Map<FrameMember, BucklingLength> lengths = new HashMap<>();
  private final CriticalForces critical;
  private final Optional<String> underrated;
  private final Map<FrameMember, Span> spans = new HashMap<>();
  private final Map<List<Object>, SteelShape> shapes = new ConcurrentHashMap<>();

  MemberChecks(SteelCheck settings, TaskContext context) {
    this.settings = settings;
    Frame frame = context.frame();
    forces = context.productOf(settings.getForces(), CombinedForces.class);
    members = membersOf(settings, frame);
    settings
        .getLengths()
        .forEach(
            stated ->
                frame
                    .membersNamed(stated.getMembers(), stated)
                    .forEach(member -> lengths.put(member, stated)));
    buckled =
        Optional.ofNullable(settings.getBuckling())
            .map(task -> context.productOf(task, Stability.Buckled.class))
            .filter(found -> !found.modes().isEmpty());
    critical =
        new CriticalForces(
            buckled.map(Stability.Buckled::modes).orElse(List.of()),
            frame,
            settings.getForces() instanceof SecondOrderAnalysis);
    var runs = new MemberRuns(frame);
    members.forEach(
        member ->
            spans.put(
                member,
                new Span(
                    runs.unbracedLength(member),
                    runs.wholeLength(member),
                    runs.isCantilever(member))));
    underrated =
        critical
            .underrated(
                frame,
                members.stream()
                    .filter(
                        member ->
                            critical.shares(member)
                                || !cannotSway(member, Objects.requireNonNull(spans.get(member))))
                    .toList(),
                forces)
            .map(
                member ->
                    "the buckling analysis compresses \""
                        + member.name()
                        + "\" too little; let it grow a load like the design load");
  }

  /** By default, all but those of concrete. */
  static List<FrameMember> membersOf(SteelCheck settings, Frame frame) {
    return settings.getMembers().isEmpty()
        ? frame.members().stream()
            .filter(member -> !(member.section().definition() instanceof ConcreteSection))
            .toList()
        : frame.membersNamed(settings.getMembers(), settings);
  }

  /** That of a steel member, or of the beam of a composite one. */
  static Optional<SteelSection> steelOf(FrameMember member) {
    Section section = member.section().definition();
    return section instanceof SteelSection steel
        ? Optional.of(steel)
        : section instanceof Composite composite
            ? Optional.of(composite.getBeam())
            : Optional.empty();
  }

  SteelShape shapeOf(SteelSection section, Profile profile) {
    return shapes.computeIfAbsent(
        List.of(section, profile),
        key -> SteelShape.of(section, profile, settings.getGammaM0().value()));
  }

  /** What the forces of a member may govern. Those in the plane of a slab are the slab's. */
  List<Demand> demandsOf(FrameMember member, List<Situation> situations, Demand.Source source) {
    double[] scales =
        steelOf(member)
            .map(section -> shapeOf(section, Profile.of(section)).resistances())
            .orElseGet(Demand::axialScales);
    if (member.section().definition() instanceof Composite) {
      scales[SectionForce.VY.getValue()] = Double.POSITIVE_INFINITY;
      scales[SectionForce.MZ.getValue()] = Double.POSITIVE_INFINITY;
    }
    return Demand.gather(
        member,
        forces
            .stationsOf(member)
            .map(listed -> listed.stream().mapToDouble(Double::doubleValue).toArray())
            .orElseGet(
                () -> Demand.stationsOf(member, member.isCable() ? 2 : settings.getStations())),
        scales,
        situations,
        source);
  }

  /** The worst of each kind. */
  List<Check> of(FrameMember member, List<Demand> demands) {
    if (member.section().definition() instanceof CableSection cable) {
      return CableChecks.atFailure(member.name(), cable, demands);
    }
    return steelOf(member)
        .map(section -> with(member, demands, shapeOf(section, Profile.of(section))))
        .orElseGet(
            () ->
                List.of(
                    Check.notChecked(
                        member.name(),
                        "member",
                        "",
                        "its section is no steelSection, compositeSection or cableSection",
                        new Trace(member.name()))));
  }

  /** The same with any profile. Its critical force follows its stiffness. */
  List<Check> with(FrameMember member, List<Demand> demands, SteelShape shape) {
    boolean tooThick =
        shape.profile().thickness() > THICK + 1e-9
            && GRADES.contains(Math.round(Unit.MPA.express(shape.fy())));
    return Check.doubting(
        tooThick
            ? List.of(
                "it is thicker than 40 mm, where steel is weaker than its grade; give it a steel with that fy")
            : List.of(),
        ofShape(member, demands, shape));
  }

  private List<Check> ofShape(FrameMember member, List<Demand> demands, SteelShape shape) {
    if (member.section().definition() instanceof CompositeSection section) {
      CompositeMember composite = compositeOf(member, section, shape);
      List<Demand> bare =
          demands.stream()
              .map(
                  each ->
                      new Demand(
                          each.position(),
                          each.n(),
                          0,
                          each.vz(),
                          each.t(),
                          Math.max(0, each.my()),
                          0,
                          each.combination()))
              .toList();
      return Ratios.worstOfEach(
          Stream.of(
                  demands.stream().flatMap(demand -> composite.under(demand).stream()),
                  composite.connection().stream(),
                  ofSteel(member, bare, shape, true))
              .flatMap(checks -> checks));
    }
    return Ratios.worstOfEach(ofSteel(member, demands, shape, false));
  }

  CompositeMember compositeOf(FrameMember member, CompositeSection section, SteelShape shape) {
    LongTerm creep =
        settings.getForces() instanceof Combinations all
                && all.getLasting() instanceof LongTerm stated
            ? stated
            : AssessmentFactory.eINSTANCE.createLongTerm();
    return new CompositeMember(section, shape, creep, member.name());
  }

  private Stream<Check> ofSteel(
      FrameMember member, List<Demand> demands, SteelShape shape, boolean underSlab) {
    Optional<BucklingLength> stated = Optional.ofNullable(lengths.get(member));
    ToDoubleBiFunction<Function<BucklingLength, @Nullable Quantity>, Double> length =
        (attribute, usual) -> Quantity.valueOr(stated.map(attribute).orElse(null), usual);
    Span span = Objects.requireNonNull(spans.get(member));
    double own = span.unbraced();
    var buckling =
        new MemberBuckling(
            shape,
            member.name(),
            new MemberBuckling.Lengths(
                length.applyAsDouble(BucklingLength::getY, own),
                length.applyAsDouble(BucklingLength::getZ, underSlab ? 0 : own),
                length.applyAsDouble(BucklingLength::getLateral, own),
                span.whole()),
            Math.abs(member.axes().z().getZ()) > 0.5,
            settings.getGammaM1().value());
    // The two moments need not peak at one place.
    double sideways = demands.stream().mapToDouble(demand -> Math.abs(demand.mz())).max().orElse(0);
    Map<Double, Double> pressed =
        demands.stream()
            .collect(Collectors.toMap(Demand::position, Demand::compression, Math::max));
    double largest = Collections.max(pressed.values());
    return demands.stream()
        .flatMap(
            demand -> {
              var spread =
                  new Demand(
                      demand.position(),
                      demand.n(),
                      0,
                      0,
                      0,
                      demand.my(),
                      shape.profile() instanceof RoundProfile ? demand.mz() : sideways,
                      demand.combination());
              boolean compressed = demand.compression() > buckling.harmlessForce();
              boolean withStructure =
                  critical.shares(member) || (compressed && !cannotSway(member, span));
              return Stream.of(
                      new SectionChecks(shape, member.name(), demand).checks().stream(),
                      buckling
                          .under(spread)
                          .map(
                              check ->
                                  doubtOfLength(member, span, compressed, shape)
                                      .map(check::withoutPass)
                                      .orElse(check))
                          .stream(),
                      general(
                          member,
                          demand,
                          shape,
                          pressed.getOrDefault(demand.position(), 0.0) / largest)
                          .filter(any -> withStructure)
                          .stream())
                  .flatMap(checks -> checks);
            });
  }

  /** Why its own length may be too short. */
  private Optional<String> doubtOfLength(
      FrameMember member, Span span, boolean compressed, SteelShape shape) {
    Optional<BucklingLength> stated = Optional.ofNullable(lengths.get(member));
    if (shape.profile() instanceof IProfile
        && stated.map(BucklingLength::getLateral).isEmpty()
        && span.cantilever()) {
      return Optional.of("it is a cantilever, and needs a bucklingLength with its lateral");
    }
    return Optional.of(
            "it may sway; give it a bucklingLength with y and z, or the check a buckling analysis that compresses it")
        .filter(any -> compressed && !cannotSway(member, span) && critical.of(member).isEmpty());
  }

  /** It is pinned, or its lengths are stated, or its sway is in its forces. */
  private boolean cannotSway(FrameMember member, Span span) {
    return member.isPinned()
        || Optional.ofNullable(lengths.get(member))
            .filter(given -> given.getY() != null && given.getZ() != null)
            .isPresent()
        || (settings.getForces() instanceof SecondOrderAnalysis second
            && second.getImperfection() != null
            && second.getMode() == 1
            && second.getAmplitude().value() >= LEAST_BOW * span.unbraced());
  }

  /**
   * A station has its part of the member's largest compression. For a profile that sizing tries,
   * the critical force is an estimate, which the next analysis replaces.
   */
  private Optional<Check> general(
      FrameMember member, Demand demand, SteelShape shape, double part) {
    Profile built = Profile.of(steelOf(member).orElseThrow());
    double stiffer =
        Math.min(
            shape.profile().inertia(Axis.Y) / built.inertia(Axis.Y),
            shape.profile().inertia(Axis.Z) / built.inertia(Axis.Z));
    return critical
        .of(member)
        .filter(any -> demand.compression() > 0)
        .map(
            force ->
                GeneralMethod.of(
                    shape,
                    member.name(),
                    demand,
                    force.times(Math.min(stiffer, Math.sqrt(stiffer)) * part),
                    settings.getGammaM1().value()))
        .map(check -> underrated.map(check::withoutPass).orElse(check));
  }

  /** One value for each of its members, in their order. */
  <T> List<T> forEachMember(TaskContext context, Function<FrameMember, T> work) {
    var results = new AtomicReferenceArray<T>(members.size());
    try (var workers = new Workers(context.threads())) {
      workers.forEach(
          members.size(),
          1,
          i -> {
            context.stopIfCancelled();
            results.set(i, work.apply(members.get(i)));
          });
    }
    return IntStream.range(0, members.size()).mapToObj(results::get).toList();
  }
}
