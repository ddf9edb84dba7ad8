package org.antochi.core.frame;

import org.antochi.model.assessment.BeamJacket;
import org.antochi.model.assessment.Catalogue;
import org.antochi.model.assessment.Jacket;
import org.antochi.model.notation.Bars;
import org.antochi.model.quantity.Quantity;
import org.antochi.model.quantity.Unit;
import org.antochi.model.retrofit.Intervention;
import org.antochi.model.retrofit.Retrofits;
import org.antochi.model.retrofit.Strengthening;
import org.antochi.model.section.SectionLayout;
import org.antochi.model.structure.Axis;
import org.antochi.model.structure.Concrete;
import org.antochi.model.structure.ConcreteSection;
import org.antochi.model.structure.DrawnSection;
import org.antochi.model.structure.FrpWrap;
import org.antochi.model.structure.Section;
import org.antochi.model.structure.SteelCage;
import org.antochi.model.structure.SteelJacket;
import org.antochi.model.structure.Wrap;

/**
 * The quantities of strengthening one member, or of building a new one. They are net: without laps,
 * anchorages and waste.
 *
 * @param concrete a volume
 * @param bars a mass, with ties
 * @param formwork an area
 * @param preparation the area of old surface
 * @param fabric the area of all layers
 * @param steel the mass of plates, angles and sections
 */
public record Takeoff(
    double concrete,
    double bars,
    double formwork,
    double preparation,
    double dowels,
    double fabric,
    double steel) {
  public static final Takeoff NONE = new Takeoff(0, 0, 0, 0, 0, 0, 0);

  /** t/m³. */
  private static final double STEEL_DENSITY = 7.85;

  /** For a member as the frame has it. */
  public static Takeoff of(FrameMember member) {
    Section section = member.section().definition();
    return Retrofits.isNew(member.source())
        ? ofNew(member, Strengthening.originalOf(section)).plus(of(member, section))
        : of(member, section);
  }

  /** For what was done to a section, on a member that might have it. */
  public static Takeoff of(FrameMember member, Section section) {
    Intervention done = Strengthening.interventionOf(section);
    return done.jacket()
        .map(jacket -> ofJacket(member, (ConcreteSection) section, jacket))
        .orElse(NONE)
        .plus(
            done.wrapping()
                .map(any -> ofWrap(member, SectionLayout.of((DrawnSection) section)))
                .orElse(NONE));
  }

  /** How many dowels a jacket has in a length of its member. */
  public static int dowelsIn(Jacket jacket, double length) {
    return jacket.getDowels() == null
        ? 0
        : facesOf(jacket) * (int) Math.floor(length / jacket.getDowels().spacing() + 1e-9);
  }

  public static int facesOf(Jacket jacket) {
    return jacket instanceof BeamJacket ? 3 : 4;
  }

  public Takeoff plus(Takeoff other) {
    return new Takeoff(
        concrete + other.concrete,
        bars + other.bars,
        formwork + other.formwork,
        preparation + other.preparation,
        dowels + other.dowels,
        fabric + other.fabric,
        steel + other.steel);
  }

  /** With the prices of a catalogue, and that of the fabric of an intervention. */
  public double cost(Catalogue prices, Intervention intervention) {
    return concrete * prices.getConcrete().value()
        + 1000 * bars * prices.getBars().value()
        + formwork * prices.getFormwork().value()
        + preparation * prices.getPreparation().value()
        + dowels * prices.getDowel().value()
        + fabric
            * intervention
                .wrapping()
                .map(wrapping -> Quantity.valueOr(wrapping.getPrice(), 0))
                .orElse(0.0)
        + 1000 * steel * prices.getSteel().value();
  }

  private static Takeoff ofJacket(FrameMember member, ConcreteSection section, Jacket jacket) {
    SectionLayout added = SectionLayout.of(section);
    SectionLayout old = SectionLayout.of((DrawnSection) Strengthening.originalOf(section));
    double length = jacket instanceof BeamJacket ? clearLength(member) : member.length();
    double barArea = Retrofits.barsOf(jacket).map(Bars::area).sum();
    return new Takeoff(
        (added.outline().getArea() - old.outline().getArea()) * length,
        STEEL_DENSITY * (barArea + tieArea(added)) * length,
        girth(member, added) * length,
        girth(member, old) * length,
        dowelsIn(jacket, clearLength(member)),
        0,
        0);
  }

  private static Takeoff ofWrap(FrameMember member, SectionLayout layout) {
    double length = clearLength(member);
    double surface = girth(member, layout) * length;
    Wrap wrap = layout.wrap().orElseThrow();
    if (wrap instanceof FrpWrap sheet) {
      double covered =
          sheet.getWidth() == null ? 1 : sheet.getWidth().value() / sheet.getSpacing().value();
      return new Takeoff(0, 0, 0, surface, 0, surface * covered * sheet.getLayers(), 0);
    }
    double volume =
        wrap instanceof SteelCage cage
            ? surface
                    * cage.getThickness().value()
                    * cage.getWidth().value()
                    / cage.getSpacing().value()
                + 4
                    * (2 * cage.getLeg().value() - cage.getLegThickness().value())
                    * cage.getLegThickness().value()
                    * length
            : surface * ((SteelJacket) wrap).getThickness().value();
    return new Takeoff(0, 0, 0, surface, 0, 0, STEEL_DENSITY * volume);
  }

  private static Takeoff ofNew(FrameMember member, Section section) {
    double length = member.length();
    if (!(section instanceof DrawnSection drawn)) {
      return new Takeoff(0, 0, 0, 0, 0, 0, member.section().weight() / Unit.GRAVITY * length);
    }
    SectionLayout layout = SectionLayout.of(drawn);
    double concrete = layout.areaOf(Concrete.class::isInstance).getArea();
    return new Takeoff(
        concrete * length,
        STEEL_DENSITY * (layout.barArea() + tieArea(layout)) * length,
        concrete > 0 ? girth(member, layout) * length : 0,
        0,
        0,
        0,
        STEEL_DENSITY * (layout.outline().getArea() - concrete) * length);
  }

  /** The volume of ties per length. */
  private static double tieArea(SectionLayout layout) {
    return layout.hoops().stream()
        .mapToDouble(
            hoop ->
                hoop.ties().areaPerLength()
                    * (hoop.isRound()
                        ? Math.PI * hoop.width()
                        : hoop.alongB().count() * hoop.width()
                            + hoop.alongH().count() * hoop.depth()))
        .sum();
  }

  /** The part of its outline that no slab covers. */
  private static double girth(FrameMember member, SectionLayout layout) {
    return layout.outline().getLength()
        - member
            .section()
            .flange()
            .map(slab -> layout.side(Axis.Y) + 2 * slab.thickness())
            .orElse(0.0);
  }

  private static double clearLength(FrameMember member) {
    return Math.min(member.clearLength(Axis.Y), member.clearLength(Axis.Z));
  }
}
