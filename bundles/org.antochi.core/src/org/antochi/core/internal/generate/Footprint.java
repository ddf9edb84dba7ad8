package org.antochi.core.internal.generate;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.antochi.core.section.GrossSection;
import org.antochi.model.geometry.Tolerances;
import org.antochi.model.geometry.UprightLayout;
import org.antochi.model.section.Outlines;
import org.antochi.model.section.SectionLayout;
import org.antochi.model.structure.Building;
import org.antochi.model.structure.DrawnSection;
import org.antochi.model.structure.ShapedSection;
import org.antochi.model.structure.Upright;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;

/**
 * A column or a wall on the plan.
 *
 * @param layout measured from its centre
 * @param centre the centroid of its section
 * @param alongB the direction of its side b, which is its local y
 * @param alongH that of its side h
 * @param area the convex hull of its section
 */
record Footprint(
    Upright source,
    SectionLayout layout,
    Vector2D centre,
    Vector2D alongB,
    Vector2D alongH,
    ConvexPolygon area) {
  static Footprint of(Upright upright, DrawnSection drawn, Building building) {
    GrossSection section = GrossSection.of(drawn);
    var placed = new UprightLayout(upright);
    Vector2D centre = upright.getAt().on(building).add(placed.toPlan(section.centroid()));
    List<Vector2D> hull = Outlines.pointsOf(section.layout().outline().convexHull());
    return new Footprint(
        upright,
        section.layout(),
        centre,
        placed.alongB(),
        placed.alongH(),
        ConvexPolygon.exactly(hull.stream().skip(1).map(placed::toPlan).map(centre::add).toList()));
  }

  /**
   * Whether a line passes through the hull without meeting the section itself, as through the notch
   * of an L.
   */
  boolean isMissedBy(PlanLine line) {

    UnaryOperator<Vector2D> local =
        point ->
            new Vector2D(
                point.subtract(centre).dotProduct(alongB),
                point.subtract(centre).dotProduct(alongH));
    return layout.section() instanceof ShapedSection
        && !Outlines.polygon(Outlines.ringsOf(layout.outline()).get(0))
            .isWithinDistance(
                Outlines.line(local.apply(line.start()), local.apply(line.end())),
                Tolerances.COINCIDENT);
  }

  /** The part of a line that lies within it, if only a point. */
  Optional<PlanLine.Stretch> under(PlanLine line) {
    return area.chord(line)
        .map(chord -> chord.within(0, line.length()))
        .filter(part -> part.length() >= -Tolerances.COINCIDENT);
  }
}
