package org.antochi.codes.seismic.capacity;

import java.util.Optional;
import java.util.function.Supplier;
import org.antochi.codes.seismic.members.ConcreteFrame;
import org.antochi.core.frame.FrameMember;
import org.antochi.core.frame.Rigidities;
import org.antochi.core.result.Check;
import org.antochi.core.trace.Confirmation;
import org.antochi.core.trace.Provision;
import org.antochi.core.trace.Trace;
import org.antochi.core.trace.Traced;
import org.antochi.model.quantity.Unit;
import org.antochi.model.structure.Axis;
import org.antochi.model.structure.Box;
import org.antochi.model.structure.Shape;
import org.antochi.model.structure.ShapedSection;
import org.antochi.model.structure.StructuralSteel;
import org.antochi.model.structure.Tube;

/** A pinned steel tube or box, which must neither yield nor buckle. */
public final class BraceCheck {
  public static final Provision BUCKLING =
      new Provision(
          "EN 1993-1-1:2005",
          "6.3.1",
          "Flexural buckling of hollow sections of class 1 to 3, on curve c",
          Confirmation.UNCONFIRMED);

  private static final String KIND = "axial force";

  /**
   * Bending by its own weight adds to its ratio up to this part of its elastic resistance, and is
   * not covered beyond.
   */
  private static final double SLIGHT_BENDING = 0.1;

  private BraceCheck() {}

  public static boolean covers(FrameMember member) {
    return member.isPinned() && shapeOf(member).isPresent();
  }

  /** The largest compression and tension of a member. Neither is negative. */
  public record Extremes(double compression, double tension) {}

  /**
   * For a member of a frame that is not assessed as reinforced concrete. Only a brace is checked.
   */
  public static Check ofOther(
      FrameMember member, ConcreteFrame frame, Traced modelFactor, Supplier<Extremes> forces) {
    if (!covers(member)) {
      return Check.notChecked(
          member.name(),
          "member",
          "",
          frame.refusalOf(member).orElseThrow(),
          new Trace("No working"));
    }
    double[] gravity = frame.gravity().forces(member, member.length() / 2);
    return of(
        member,
        forces.get(),
        Math.hypot(gravity[4], gravity[5]),
        frame.newTrace("Brace: " + member.name(), member).restsOn(modelFactor.working()));
  }

  /** The moment is the largest that its loads cause. */
  private static Check of(FrameMember member, Extremes axial, double moment, Trace trace) {
    Shape shape = shapeOf(member).orElseThrow();
    var steel = (StructuralSteel) shape.getMaterial();
    double fy = trace.given("fy", "Yield strength", steel.getFy().value(), Unit.MPA);
    if (isSlender(shape, fy)) {
      return Check.notChecked(
          member.name(), KIND, "", "its walls are of class 4, and buckle locally", trace);
    }
    double modulus = steel.getE().value();
    Rigidities gross = member.section().gross();
    double area = trace.given("A", "Area", gross.axial() / modulus, Unit.MM2);
    double stiffness =
        trace.given(
            "EI",
            "Lower bending stiffness",
            Math.min(gross.bendingY(), gross.bendingZ()),
            Unit.KNM2);
    double length = trace.given("L", "Buckling length, between its nodes", member.length(), Unit.M);
    Trace.Clause clause = trace.under(BUCKLING);
    double plastic =
        clause.step("Npl", "Resistance to tension", "{A}·{fy}/1000", area * fy, Unit.KN);
    double slenderness =
        clause.step(
            "λb",
            "Relative slenderness",
            "{L}/3.14159·√({Npl}/{EI})",
            length / Math.PI * Math.sqrt(plastic / stiffness),
            Unit.NONE);
    double phi =
        clause.step(
            "Φ",
            "Auxiliary value",
            "0.5·(1 + 0.49·({λb} − 0.2) + {λb}²)",
            0.5 * (1 + 0.49 * (slenderness - 0.2) + slenderness * slenderness),
            Unit.NONE);
    double buckling =
        clause.step(
            "Nb",
            "Resistance to buckling",
            "{Npl}·min(1, 1/({Φ} + √({Φ}² − {λb}²)))",
            plastic * Math.min(1, 1 / (phi + Math.sqrt(phi * phi - slenderness * slenderness))),
            Unit.KN);
    double depth = Math.max(member.section().side(Axis.Y), member.section().side(Axis.Z));
    double bending =
        trace.given(
            "rM",
            "Its moment, over its least elastic resistance",
            moment / (fy * stiffness / modulus / (depth / 2)),
            Unit.NONE);
    if (bending > SLIGHT_BENDING) {
      return Check.notChecked(
          member.name(),
          KIND,
          "",
          "its loads bend it by more than a tenth of its resistance",
          trace);
    }
    double compression = trace.given("Nc", "Largest compression", axial.compression(), Unit.KN);
    double tension = trace.given("Nt", "Largest tension", axial.tension(), Unit.KN);
    return Check.of(
        member.name(),
        KIND,
        "",
        trace.step(
            "λ",
            "Failure index",
            "max({Nc}/{Nb}, {Nt}/{Npl}) + {rM}",
            Math.max(compression / buckling, tension / plastic) + bending,
            Unit.NONE),
        trace);
  }

  private static Optional<Shape> shapeOf(FrameMember member) {
    return member.section().definition() instanceof ShapedSection section
            && section.getShapes().size() == 1
        ? Optional.of(section.getShapes().get(0))
            .filter(
                shape ->
                    shape.getMaterial() instanceof StructuralSteel
                        && (shape instanceof Tube || shape instanceof Box))
        : Optional.empty();
  }

  private static boolean isSlender(Shape shape, double fy) {
    double squared = 235 / Unit.MPA.express(fy);
    if (shape instanceof Tube tube) {
      return tube.getD().value() / tube.getT().value() > 90 * squared;
    }
    var box = (Box) shape;
    double web = box.getTw().value();
    double flange = box.getTf().value();
    return Math.max(
            (box.getH().value() - 2 * flange) / web, (box.getB().value() - 2 * web) / flange)
        > 42 * Math.sqrt(squared);
  }
}
