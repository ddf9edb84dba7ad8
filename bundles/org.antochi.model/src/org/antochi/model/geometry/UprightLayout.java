package org.antochi.model.geometry;

import org.antochi.model.structure.Column;
import org.antochi.model.structure.Section;
import org.antochi.model.structure.Upright;
import org.antochi.model.structure.Wall;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;

/** How the section of a column or a wall lies on the plan. */
public record UprightLayout(Upright upright) {
  public Section section() {
    return upright instanceof Wall wall ? wall.getSection() : ((Column) upright).getSection();
  }

  /** Its local y. A column's angle is that of its side b, and a wall's that of its length h. */
  public Vector2D alongB() {
    double angle = upright.getAngle().value() - (upright instanceof Wall ? Math.PI / 2 : 0);
    return new Vector2D(Math.cos(angle), Math.sin(angle));
  }

  /** Its local z. */
  public Vector2D alongH() {
    Vector2D alongB = alongB();
    return new Vector2D(-alongB.getY(), alongB.getX());
  }

  /** Turns an offset (y, z) in its section into one on the plan. */
  public Vector2D toPlan(Vector2D offset) {
    return new Vector2D(offset.getX(), alongB(), offset.getY(), alongH());
  }
}
