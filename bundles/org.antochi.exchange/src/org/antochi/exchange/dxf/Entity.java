package org.antochi.exchange.dxf;

import java.util.List;
import org.antochi.exchange.Amounts;
import org.antochi.model.geometry.LocalAxes;
import org.antochi.model.problem.BadInputException;
import org.antochi.model.problem.Place;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * One entity, or one variable of the header.
 *
 * @param type in capitals
 * @param groups its codes and values, in order
 */
record Entity(String type, Place place, List<Group> groups) {
  /** A value, with the code that says what it is. */
  record Group(int code, String value, Place place) {
    double number() {
      double number = Amounts.parse(value);
      if (!(Math.abs(number) < 1e15)) {
        throw new BadInputException(
            place,
            "\"" + value.substring(0, Math.min(40, value.length())) + "\" is not a usable number",
            "Save the drawing again.");
      }
      return number;
    }
  }

  List<Group> all(int code) {
    return groups.stream().filter(group -> group.code() == code).toList();
  }

  String text(int code) {
    return all(code).stream().findFirst().map(Group::value).orElse("");
  }

  double number(int code, double fallback) {
    return all(code).stream().findFirst().map(Group::number).orElse(fallback);
  }

  boolean hasFlag(int flag) {
    return ((long) number(70, 0) & flag) != 0;
  }

  /** The one whose x has a code. */
  Vector3D point(int code) {
    if (all(code).isEmpty() || all(code + 10).isEmpty()) {
      throw new BadInputException(
          place, "this " + type + " lacks a point", "Save the drawing again.");
    }
    return new Vector3D(number(code, 0), number(code + 10, 0), number(code + 20, 0));
  }

  /** Those in which a flat entity gives its points, by the arbitrary axis algorithm of DXF. */
  LocalAxes ownAxes() {
    var normal = new Vector3D(number(210, 0), number(220, 0), number(230, 1));
    Vector3D z = normal.getNorm() > 1e-9 ? normal.normalize() : Vector3D.PLUS_K;
    boolean nearPole = Math.abs(z.getX()) < 1.0 / 64 && Math.abs(z.getY()) < 1.0 / 64;
    Vector3D x = (nearPole ? Vector3D.PLUS_J : Vector3D.PLUS_K).crossProduct(z).normalize();
    return new LocalAxes(x, z.crossProduct(x), z);
  }
}
