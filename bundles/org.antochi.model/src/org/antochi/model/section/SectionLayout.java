package org.antochi.model.section;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.antochi.model.geometry.Defaults;
import org.antochi.model.structure.Axis;
import org.antochi.model.structure.ConcreteSection;
import org.antochi.model.structure.DrawnSection;
import org.antochi.model.structure.Material;
import org.antochi.model.structure.MemberRole;
import org.antochi.model.structure.Rectangular;
import org.antochi.model.structure.ReinforcedSection;
import org.antochi.model.structure.ShapedSection;
import org.antochi.model.structure.SolidSection;
import org.antochi.model.structure.WallSection;
import org.antochi.model.structure.Wrap;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;

/**
 * A section as areas, bars and ties. A beam has no flange here.
 *
 * @param outline all the regions together
 * @param regions do not overlap
 */
public record SectionLayout(
    DrawnSection section,
    Geometry outline,
    List<Region> regions,
    List<PlacedBar> bars,
    List<Hoop> hoops) {
  /** A section is a wall in a plane if it is this many times as deep as its web is thick. */
  private static final double WALL_PROPORTION = 4;

  /**
   * At the ends of a member, in the coordinates in which it is written.
   *
   * @throws org.antochi.model.problem.NotationException if its dimensions or its bars cannot be
   *     laid out
   */
  public static SectionLayout of(DrawnSection section) {
    if (section instanceof ShapedSection shaped) {
      return ShapedLayout.of(shaped);
    }
    var sides = (Rectangular) section;
    Geometry outline =
        Outlines.rectangle(Vector2D.ZERO, sides.getB().value(), sides.getH().value());
    if (section instanceof ConcreteSection reinforced) {
      return new SectionLayout(
          section,
          outline,
          List.of(new Region(outline, reinforced.getConcrete(), section)),
          BarLayout.atEnds(reinforced),
          Hoops.of(reinforced));
    }
    return new SectionLayout(
        section,
        outline,
        List.of(new Region(outline, ((SolidSection) section).getMaterial(), section)),
        List.of(),
        List.of());
  }

  /** The same, measured from another point. */
  public SectionLayout about(Vector2D origin) {
    Vector2D shift = origin.negate();
    var move = AffineTransformation.translationInstance(shift.getX(), shift.getY());
    return new SectionLayout(
        section,
        move.transform(outline),
        regions.stream()
            .map(
                region ->
                    new Region(move.transform(region.area()), region.material(), region.source()))
            .toList(),
        bars.stream().map(bar -> bar.movedBy(shift)).toList(),
        hoops.stream().map(hoop -> hoop.movedBy(shift)).toList());
  }

  /** The overall width or depth. */
  public double side(Axis along) {
    Envelope bounds = outline.getEnvelopeInternal();
    return along == Axis.Y ? bounds.getWidth() : bounds.getHeight();
  }

  /** Those of its regions, in order. */
  public List<Material> materials() {
    return regions.stream().map(Region::material).distinct().toList();
  }

  /** All that is made of some materials. */
  public Geometry areaOf(Predicate<Material> wanted) {
    return regions.stream().map(Region::material).allMatch(wanted)
        ? outline
        : Outlines.union(
            regions.stream().filter(region -> wanted.test(region.material())).map(Region::area));
  }

  /** The area of all the bars. */
  public double barArea() {
    return bars.stream().mapToDouble(PlacedBar::area).sum();
  }

  /** Empty unless it goes all round, as it cannot where a beam has a flange. */
  public Optional<Wrap> wrap() {
    return section instanceof ReinforcedSection reinforced
        ? Optional.ofNullable(reinforced.getWrap())
            .filter(any -> isSolidRectangle() || isSolidCircle())
        : Optional.empty();
  }

  public boolean isSolidRectangle() {
    return outline.getArea() > (1 - 1e-6) * side(Axis.Y) * side(Axis.Z);
  }

  public boolean isSolidCircle() {
    return outline.getLength() * outline.getLength() < 1.001 * 4 * Math.PI * outline.getArea();
  }

  /** What the member is. */
  public MemberRole role() {
    return Defaults.roleOf(section);
  }

  /**
   * Whose rules apply to bending about an axis. Across its thickness, a wall is a column unless it
   * says otherwise.
   */
  public MemberRole role(Axis about) {
    if (role() != MemberRole.WALL) {
      return role();
    }
    Depths depths = Depths.of(this, about, 1);
    boolean deep =
        section instanceof WallSection wall
            ? about == Axis.Y || wall.isWallAcross()
            : depths.whole()
                >= WALL_PROPORTION
                        * depths.narrowest(outline, 0.4 * depths.whole(), 0.6 * depths.whole())
                    - PlacedBar.TOUCHING;
    return deep ? MemberRole.WALL : MemberRole.COLUMN;
  }
}
