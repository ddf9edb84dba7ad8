package org.antochi.codes.seismic.capacity;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.antochi.codes.concrete.ConcreteTension;
import org.antochi.codes.seismic.kanepe.Kanepe;
import org.antochi.codes.seismic.kanepe.YieldPoint;
import org.antochi.codes.seismic.members.ConcreteFrame;
import org.antochi.codes.seismic.members.ConcreteMember;
import org.antochi.codes.seismic.members.Joints;
import org.antochi.core.frame.FrameMember;
import org.antochi.core.frame.Takeoff;
import org.antochi.core.result.Check;
import org.antochi.core.result.Status;
import org.antochi.core.trace.OutOfRangeException;
import org.antochi.core.trace.Trace;
import org.antochi.model.assessment.ColumnJacket;
import org.antochi.model.assessment.Jacket;
import org.antochi.model.notation.Bars;
import org.antochi.model.quantity.Unit;
import org.antochi.model.retrofit.Retrofits;
import org.antochi.model.retrofit.Strengthening;
import org.antochi.model.structure.Axis;
import org.antochi.model.structure.Concrete;
import org.antochi.model.structure.ConcreteSection;
import org.antochi.model.structure.Rectangular;
import org.antochi.model.structure.Section;

/** What must hold for a jacketed member to count as a monolithic one. */
public record JacketChecks(MemberCapacity capacity, ConcreteFrame frame, Jacket jacket) {
  public static final String CONTINUITY = "continuity";

  /** None for a member without a jacket. */
  public static List<Check> of(MemberCapacity capacity, ConcreteFrame frame) {
    return capacity
        .member()
        .jacket()
        .map(jacket -> new JacketChecks(capacity, frame, jacket).all())
        .orElse(List.of());
  }

  /**
   * What a column's jacket needs of the one under it. All are 0 without a jacket.
   *
   * @param steel the area of its own bars
   */
  public record Footing(double steel, double shorter, double longer) {
    public static final Footing NONE = new Footing(0, 0, 0);

    public static Footing of(Section section) {
      if (!(Strengthening.interventionOf(section).jacket().orElse(null)
          instanceof ColumnJacket jacket)) {
        return NONE;
      }
      double b = ((Rectangular) section).getB().value();
      double h = ((Rectangular) section).getH().value();
      return new Footing(
          jacket.getBars().diameters().stream().mapToDouble(Bars::area).sum(),
          Math.min(b, h),
          Math.max(b, h));
    }

    public boolean fitsOn(Footing lower) {
      return steel == 0 || over(lower) <= 1;
    }

    private double over(Footing lower) {
      return Math.max(
          steel / lower.steel, Math.max(shorter / lower.shorter, longer / lower.longer));
    }
  }

  private List<Check> all() {
    List<Check> checks =
        new ArrayList<>(List.of(guarded("interface", this::transfer), guarded("ties", this::ties)));
    if (Double.isFinite(frame.rules().monolithicity().largestGain())) {
      Check gain = guarded("monolithicity", this::gain);
      checks.add(
          gain.status() == Status.FAILED
              ? gain.withRemark(
                  "the jacket adds more than twice the resistance, and its factors do not hold")
              : gain);
    }
    if (!member().isBeam()) {
      checks.add(continuity());
    }
    return checks;
  }

  private ConcreteMember member() {
    return capacity.member();
  }

  private Check guarded(String kind, ToDoubleFunction<Trace> ratio) {
    Trace trace = member().newTrace("Jacket, " + kind + ": " + member().name());
    try {
      return Check.of(member().name(), kind, "", ratio.applyAsDouble(trace), trace);
    } catch (OutOfRangeException outside) {
      return Check.notChecked(
          member().name(), kind, "", String.valueOf(outside.getMessage()), trace);
    }
  }

  /** Over both ends and both senses, about the axis that gains most. */
  private double gain(Trace trace) {
    FrameMember own = member().member();
    ConcreteMember old =
        frame.with(own, Strengthening.originalOf(own.section().definition())).of(own).orElseThrow();
    Axis about =
        member().axes().stream()
            .max(
                Comparator.comparingDouble(
                    axis -> meanMoment(member(), axis) / meanMoment(old, axis)))
            .orElseThrow();
    double before =
        trace.given(
            "My,0",
            "Mean yield moment about " + about + ", without the jacket",
            meanMoment(old, about),
            Unit.KNM);
    double after = trace.given("My", "The same with it", meanMoment(member(), about), Unit.KNM);
    return trace
        .under(Kanepe.JACKET_STRENGTH)
        .step(
            "ratio",
            "Gain, over twice the original",
            "max(0, {My} − {My,0})/(2·{My,0})",
            Math.max(0, after - before) / (frame.rules().monolithicity().largestGain() * before),
            Unit.NONE);
  }

  private static double meanMoment(ConcreteMember member, Axis about) {
    return ConcreteMember.endBendings(about).stream()
        .mapToDouble(bending -> member.meanYield(bending).point().moment())
        .average()
        .orElseThrow();
  }

  /**
   * The force of the jacket's compressed side enters it between the point of contraflexure and the
   * end.
   */
  private double transfer(Trace trace) {
    YieldPoint point =
        member().axes().stream()
            .flatMap(about -> ConcreteMember.endBendings(about).stream())
            .map(bending -> member().meanYield(bending).point())
            .max(Comparator.comparingDouble(each -> chordForce(each) / each.section().shearSpan()))
            .orElseThrow();
    trace.restsOn(point.working());
    Trace.Clause clause = trace.under(Kanepe.JACKET_INTERFACE);
    double force =
        clause.step(
            "Fcm",
            "Force to be passed into the jacket",
            "{My}/{z} + max(0, {N})/2",
            chordForce(point),
            Unit.KN);
    double length = point.section().shearSpan();
    double thickness =
        trace.given("t", "Thickness of the jacket", jacket.getThickness().value(), Unit.MM);
    double faces = trace.given("nf", "Its faces", Takeoff.facesOf(jacket), Unit.NONE);
    double fctm = ConcreteTension.ofCharacteristic(jacket.getConcrete().getFcLow().value(), trace);
    double friction =
        clause.step(
            "Ff",
            "Friction, with μ = 1, under the clamping of its ties",
            "{nf}·{Ls}·{fctm}·{t}",
            faces * length * fctm * thickness,
            Unit.KN);
    double dowels =
        jacket.getDowels() == null
            ? trace.given("FD", "Dowels: none", 0, Unit.KN)
            : dowels(length, force - friction, trace);
    return trace.step(
        "ratio",
        "Force over resistance",
        "{Fcm}/({Ff} + {FD})",
        force / (friction + dowels),
        Unit.NONE);
  }

  private static double chordForce(YieldPoint point) {
    return point.moment() / point.section().leverArm() + Math.max(0, point.axialForce()) / 2;
  }

  private double dowels(double length, double beyondFriction, Trace trace) {
    Trace.Clause clause = trace.under(Kanepe.JACKET_INTERFACE);
    Concrete old =
        ((ConcreteSection) Strengthening.originalOf(member().section().layout().section()))
            .getConcrete();
    double diameter =
        trace.given("dD", "Diameter of the dowels", jacket.getDowels().diameter(), Unit.MM);
    double concrete =
        trace.given(
            "fcd",
            "Design strength of the weaker concrete",
            Math.min(capacity.forForces().fc(), old.getFcLow().value() / 1.5),
            Unit.MPA);
    double steel =
        trace.given("fyd", "Design strength of the dowels", capacity.forForces().fy(), Unit.MPA);
    double each =
        clause.step(
            "FuD",
            "Resistance of one, under cycles",
            "min(0.65·√({fcd}·{fyd}), 0.45345·{fyd})·{dD}²/1000",
            Math.min(
                0.65 * Math.sqrt(concrete * steel) * diameter * diameter,
                Bars.area(diameter) * steel / Math.sqrt(3)),
            Unit.KN);
    trace.step(
        "nD,req",
        "Dowels needed within Ls, beyond friction",
        "max(0, {Fcm} − {Ff})/{FuD}",
        Math.max(0, beyondFriction) / each,
        Unit.NONE);
    double count = trace.given("nD", "Those provided", Takeoff.dowelsIn(jacket, length), Unit.NONE);
    return clause.step("FD", "Resistance of the dowels", "{nD}·{FuD}", count * each, Unit.KN);
  }

  private double ties(Trace trace) {
    trace.restsOn(capacity.forForces().working());
    Trace.Clause clause = trace.under(Kanepe.JACKET_TIES);
    double area =
        trace.given("Asw", "One leg of its ties", Bars.area(jacket.getTies().diameter()), Unit.MM2);
    double thickness =
        trace.given("t", "Thickness of the jacket", jacket.getThickness().value(), Unit.MM);
    double fctm = ConcreteTension.ofCharacteristic(jacket.getConcrete().getFcLow().value(), trace);
    double splitting =
        clause.step(
            "s1",
            "Largest spacing against splitting of the jacket",
            "{Asw}·{fyw}/({t}·{fctm})",
            area * capacity.forForces().fyw() / (thickness * fctm),
            Unit.MM);
    double bar =
        trace.given(
            "db", "Its thinnest bar", Retrofits.barsOf(jacket).min().orElseThrow(), Unit.MM);
    double buckling =
        clause.step("s2", "Largest spacing in critical regions", "6·{db}", 6 * bar, Unit.MM);
    double spacing = trace.given("s", "Their spacing", jacket.getTies().spacing(), Unit.MM);
    // Φ8/72 round Φ12 meets the limit exactly, whatever the rounding.
    return trace.step(
        "ratio",
        "Spacing over the largest allowed",
        "{s}/min({s1}, {s2})",
        spacing / Math.min(splitting, buckling) - 1e-12,
        Unit.NONE);
  }

  private Check continuity() {
    FrameMember own = member().member();
    Trace trace = member().newTrace("Jacket, continuity: " + own.name());
    var foot = new Joints.End(own, Joints.lowerEnd(own));
    Optional<ConcreteMember> below =
        frame.joints().continuation(own, foot.station()).flatMap(frame::of);
    if (below.isEmpty()) {
      trace.remark("The anchorage of its bars in the foundation is not checked.");
      return frame.joints().isFounded(foot)
          ? Check.of(own.name(), CONTINUITY, "", 0, trace).withRemark("it reaches the foundation")
          : Check.notChecked(
              own.name(), CONTINUITY, "", "it stands on no column and no foundation", trace);
    }
    Footing here = Footing.of(own.section().definition());
    Footing lower = Footing.of(below.get().section().layout().section());
    if (lower.equals(Footing.NONE)) {
      return new Check(
          own.name(),
          CONTINUITY,
          "",
          Status.FAILED,
          Double.NaN,
          "the column under it has no jacket",
          trace);
    }
    trace.given(
        "rA",
        "Bars of its jacket, over those of " + below.get().name(),
        here.steel / lower.steel,
        Unit.NONE);
    trace.given("rb", "Its shorter side, likewise", here.shorter / lower.shorter, Unit.NONE);
    trace.given("rh", "Its longer side, likewise", here.longer / lower.longer, Unit.NONE);
    return Check.of(
        own.name(),
        CONTINUITY,
        "",
        trace
            .under(Kanepe.JACKET_TIES)
            .step(
                "ratio",
                "What must be carried down, over what is there",
                "max({rA}, {rb}, {rh})",
                here.over(lower),
                Unit.NONE),
        trace);
  }
}
