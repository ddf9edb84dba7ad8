package org.antochi.core.internal.generate;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.antochi.core.frame.CrossSection;
import org.antochi.core.frame.Flange;
import org.antochi.core.frame.Rigidities;
import org.antochi.core.section.GrossSection;
import org.antochi.core.section.ListedFibres;
import org.antochi.core.section.Solid;
import org.antochi.engine.section.AreaMoments;
import org.antochi.engine.section.Warping;
import org.antochi.model.problem.BadInputException;
import org.antochi.model.problem.Problems;
import org.antochi.model.quantity.Numbers;
import org.antochi.model.quantity.Quantity;
import org.antochi.model.section.Outlines;
import org.antochi.model.structure.ConcreteSection;
import org.antochi.model.structure.FibreList;
import org.antochi.model.structure.GeneralSection;
import org.antochi.model.structure.Material;
import org.antochi.model.structure.Modifiers;
import org.antochi.model.structure.Rectangular;
import org.antochi.model.structure.Section;
import org.antochi.model.structure.ShapedSection;
import org.antochi.model.structure.SolidSection;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;
import org.jspecify.annotations.Nullable;

/** The gross properties of the sections of one frame. */
public final class CrossSections {
  private static final double RECTANGLE_SHEAR_AREA = 5.0 / 6;

  /** A product of inertia above this part of √(Iy·Iz) changes a deflection by more than 1 %. */
  private static final double NEGLIGIBLE_SKEW = 0.1;

  private final Problems problems;
  private final Map<Section, CrossSection> shaped = new HashMap<>();

  CrossSections(Problems problems) {
    this.problems = problems;
  }

  /** That of a valid section by itself. */
  public static CrossSection of(Section section) {
    return new CrossSections(new Problems()).of(section, null);
  }

  CrossSection of(Section section, @Nullable Modifiers modifiers) {
    Optional<CrossSection> ofSteel =
        Optional.ofNullable(shaped.get(section)).or(() -> SteelSections.of(section));
    if (ofSteel.isPresent()) {
      return modified(shaped.computeIfAbsent(section, key -> ofSteel.get()), modifiers);
    }
    if (section instanceof FibreList listed) {
      return modified(shaped.computeIfAbsent(section, key -> ofFibres(listed)), modifiers);
    }
    return section instanceof ShapedSection drawn
        ? modified(shaped.computeIfAbsent(section, key -> ofShapes(drawn)), modifiers)
        : of(section, modifiers, Optional.empty(), 0);
  }

  /**
   * A rectangle or a general section. The area {@code weighedWithSlabs} is left out of the weight.
   */
  static CrossSection of(
      Section section,
      @Nullable Modifiers modifiers,
      Optional<Flange> flange,
      double weighedWithSlabs) {
    Solid solid = Solid.of(materialOf(section));

    Rigidities bare = shape(section, Optional.empty());
    return modified(
        new CrossSection(
            section,
            outlineOf(section),
            flange,
            shape(section, flange).times(solid.moduli()),
            Rigidities.UNCHANGED,
            solid.unitWeight() * (bare.axial() - weighedWithSlabs),
            solid.expansion()),
        modifiers);
  }

  private CrossSection ofShapes(ShapedSection section) {
    GrossSection gross = GrossSection.of(section);
    AreaMoments moments = gross.moments();
    if (Math.abs(moments.yz()) > NEGLIGIBLE_SKEW * Math.sqrt(moments.yy() * moments.zz())) {
      problems.warning(
          section,
          "its principal axes are turned by "
              + Numbers.fixed(Math.toDegrees(moments.principalAngle()), 1)
              + "°, but members bend about y and z independently, which makes them too stiff unless they are held sideways",
          "For a member that is free, draw the section along its principal axes and turn the member.");
    }
    Warping warping = gross.warping();
    return new CrossSection(
        section,
        Outlines.ringsOf(gross.layout().outline()).get(0),
        Optional.empty(),
        new Rigidities(
            moments.area(),
            warping.shearY(),
            warping.shearZ(),
            warping.torsion(),
            moments.zz(),
            moments.yy()),
        Rigidities.UNCHANGED,
        gross.weight(),
        gross.expansion());
  }

  private static CrossSection ofFibres(FibreList section) {
    ListedFibres fibres = ListedFibres.of(section);
    return new CrossSection(
        section,
        fibres.outline(),
        Optional.empty(),
        fibres.rigidities(),
        Rigidities.UNCHANGED,
        section.getWeight().value(),
        0);
  }

  /** A section without a shape stands as the rectangle with its radii of gyration. */
  private static List<Vector2D> outlineOf(Section section) {
    if (section instanceof Rectangular sides) {
      return Outlines.pointsOf(
          Outlines.rectangle(Vector2D.ZERO, sides.getB().value(), sides.getH().value()));
    }
    var general = (GeneralSection) section;
    double area = general.getA().value();
    return Outlines.pointsOf(
        Outlines.rectangle(
            Vector2D.ZERO,
            Math.sqrt(12 * Quantity.valueOr(general.getIz(), area * area / 12) / area),
            Math.sqrt(12 * Quantity.valueOr(general.getIy(), area * area / 12) / area)));
  }

  private static CrossSection modified(CrossSection plain, @Nullable Modifiers modifiers) {
    return modifiers == null
        ? plain
        : new CrossSection(
            plain.definition(),
            plain.outline(),
            plain.flange(),
            plain.gross(),
            factors(modifiers),
            plain.weight() * modifiers.getWeight().value(),
            plain.expansion());
  }

  private static Rigidities factors(Modifiers modifiers) {
    return new Rigidities(
        modifiers.getAxial().value(),
        modifiers.getShear().value() * modifiers.getShearY().value(),
        modifiers.getShear().value() * modifiers.getShearZ().value(),
        modifiers.getTorsion().value(),
        modifiers.getBendingY().value(),
        modifiers.getBendingZ().value());
  }

  private static Material materialOf(Section section) {
    if (section instanceof ConcreteSection reinforced) {
      return reinforced.getConcrete();
    }
    if (section instanceof SolidSection solid) {
      return solid.getMaterial();
    }
    if (section instanceof GeneralSection general) {
      return general.getMaterial();
    }
    throw new BadInputException(
        section, "no analysis knows this kind of section", "Use a built-in section.");
  }

  /** Areas and moments, as the rigidities of a material whose moduli are 1. */
  private static Rigidities shape(Section section, Optional<Flange> flange) {
    if (section instanceof GeneralSection general) {
      // Only truss members may lack J, Iy and Iz, and their releases make any positive value serve.
      return new Rigidities(
          general.getA().value(),
          Quantity.valueOr(general.getAvy(), Double.POSITIVE_INFINITY),
          Quantity.valueOr(general.getAvz(), Double.POSITIVE_INFINITY),
          Quantity.valueOr(general.getJ(), 1),
          Quantity.valueOr(general.getIy(), 1),
          Quantity.valueOr(general.getIz(), 1));
    }
    double b = ((Rectangular) section).getB().value();
    double h = ((Rectangular) section).getH().value();
    double thickness = flange.map(Flange::thickness).orElse(0.0);
    double overhangs = flange.map(each -> each.width() - b).orElse(0.0) * thickness;
    double area = b * h + overhangs;
    double lever = (h - thickness) / 2;
    double aboutY =
        b * h * h * h / 12
            + overhangs * thickness * thickness / 12
            + b * h * overhangs / area * lever * lever;
    return new Rigidities(
        area,
        RECTANGLE_SHEAR_AREA * b * h,
        RECTANGLE_SHEAR_AREA * b * h,
        torsionConstant(b, h),
        aboutY,
        h * b * b * b / 12);
  }

  /** Saint-Venant's series for a rectangle. */
  private static double torsionConstant(double b, double h) {
    double thin = Math.min(b, h);
    double aspect = Math.max(b, h) / thin;
    double series = 0;
    for (int n = 1; n < 100; n += 2) {
      series += Math.tanh(n * Math.PI * aspect / 2) / Math.pow(n, 5);
    }
    return Math.pow(thin, 4) * (aspect - 192 / Math.pow(Math.PI, 5) * series) / 3;
  }
}
