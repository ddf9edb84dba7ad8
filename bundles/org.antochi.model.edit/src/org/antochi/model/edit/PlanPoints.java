package org.antochi.model.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.antochi.model.notation.PlanOutline;
import org.antochi.model.notation.PlanPoint;
import org.antochi.model.problem.NotationException;
import org.antochi.model.quantity.Quantity;
import org.antochi.model.quantity.Unit;
import org.antochi.model.structure.Building;
import org.antochi.model.structure.Grid;
import org.antochi.model.structure.GridX;
import org.antochi.model.structure.Part;
import org.antochi.model.structure.Slab;
import org.antochi.model.structure.StructurePackage;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;
import org.apache.commons.math3.util.Precision;
import org.eclipse.emf.ecore.EAttribute;

/** Reads and rewrites the plan points of a building's parts. */
public final class PlanPoints {
  private PlanPoints() {}

  /** To the millimetre. */
  public static Quantity length(double metres) {
    return Quantity.of(Precision.round(metres, 3), Unit.M);
  }

  /** On grid lines where it lies on them, so that it follows when they move. */
  public static PlanPoint at(Vector2D point, Building building) {
    return PlanPoint.at(point, building, metres -> length(metres).toString());
  }

  /**
   * The centre, the two ends or the corners of a part; none if they are missing or cannot be read.
   */
  public static List<Vector2D> of(Part part) {
    var building = (Building) part.eContainer();
    List<Vector2D> points = new ArrayList<>();
    try {
      for (EAttribute attribute : attributesOf(part)) {
        Object value = part.eGet(attribute);
        if (value == null) {
          return List.of();
        }
        points.addAll(
            value instanceof PlanOutline outline
                ? outline.on(building)
                : List.of(((PlanPoint) value).on(building)));
      }
    } catch (NotationException unreadable) {
      return List.of();
    }
    return points;
  }

  /** Moves those of its points that the test picks. */
  static void move(Part part, Predicate<Vector2D> picked, Vector2D by) {
    var building = (Building) part.eContainer();
    List<Vector2D> corners = of(part);
    if (part instanceof Slab slab && !corners.stream().allMatch(picked)) {
      // Two corners cannot describe a rectangle that is pulled out of shape.
      slab.setCorners(
          new PlanOutline(corners.stream().map(corner -> at(corner, building)).toList()));
    }
    replace(
        part,
        point ->
            picked.test(point.on(building)) ? at(point.on(building).add(by), building) : point);
  }

  /** Rewrites every coordinate that names a grid line, from the offset that follows the name. */
  static void rewrite(Grid grid, String name, UnaryOperator<String> fromOffset) {
    Pattern naming = Pattern.compile(Pattern.quote(name) + "\\s*([-+].*|)");
    UnaryOperator<String> rewritten =
        text -> {
          Matcher found = naming.matcher(text);
          return found.matches() ? fromOffset.apply(found.group(1)) : text;
        };
    ((Building) grid.eContainer())
        .getParts()
        .forEach(
            part ->
                replace(
                    part,
                    point ->
                        grid instanceof GridX
                            ? new PlanPoint(rewritten.apply(point.x()), point.y())
                            : new PlanPoint(point.x(), rewritten.apply(point.y()))));
  }

  private static void replace(Part part, UnaryOperator<PlanPoint> replacement) {
    for (EAttribute attribute : attributesOf(part)) {
      if (part.eGet(attribute) instanceof PlanOutline outline) {
        part.eSet(attribute, new PlanOutline(outline.points().stream().map(replacement).toList()));
      } else if (part.eGet(attribute) instanceof PlanPoint point) {
        part.eSet(attribute, replacement.apply(point));
      }
    }
  }

  private static List<EAttribute> attributesOf(Part part) {
    return part.eClass().getEAllAttributes().stream()
        .filter(
            attribute ->
                attribute.getEType().equals(StructurePackage.Literals.PLAN_POINT)
                    || attribute.getEType().equals(StructurePackage.Literals.PLAN_OUTLINE))
        .toList();
  }
}
