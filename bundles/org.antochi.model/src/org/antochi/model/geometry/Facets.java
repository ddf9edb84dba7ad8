package org.antochi.model.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.antochi.model.structure.Shell;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** The geometry of triangles and quadrilaterals in space, by their corners in order. */
public final class Facets {
  /** Above this sine of its slope, a surface is not level. */
  private static final double LEVEL = 1e-3;

  private Facets() {}

  public static List<Vector3D> cornersOf(Shell shell) {
    return shell.getNodes().stream().map(LocalAxes::positionOf).toList();
  }

  /** The normal, as long as the area. It serves any flat polygon too. */
  public static Vector3D areaOf(List<Vector3D> corners) {
    Vector3D sum = Vector3D.ZERO;
    for (int i = 2; i < corners.size(); i++) {
      sum =
          sum.add(
              0.5,
              corners
                  .get(i - 1)
                  .subtract(corners.get(0))
                  .crossProduct(corners.get(i).subtract(corners.get(0))));
    }
    return sum;
  }

  public static Vector3D centreOf(List<Vector3D> corners) {
    return corners.stream()
        .reduce(Vector3D.ZERO, Vector3D::add)
        .scalarMultiply(1.0 / corners.size());
  }

  /**
   * At parts of the way along its first and its second side. A triangle is half of a parallelogram.
   */
  public static Vector3D pointAt(List<Vector3D> corners, double along, double across) {
    Vector3D fourth = corners.size() == 4 ? corners.get(3) : corners.get(0).add(side(corners, 1));
    return new Vector3D(
        (1 - along) * (1 - across),
        corners.get(0),
        along * (1 - across),
        corners.get(1),
        along * across,
        corners.get(2),
        (1 - along) * across,
        fourth);
  }

  /** From a corner to the next. */
  public static Vector3D side(List<Vector3D> corners, int index) {
    return corners.get((index + 1) % corners.size()).subtract(corners.get(index % corners.size()));
  }

  /** The normal at a corner, as long as the sine of its angle. */
  public static Vector3D normalAt(List<Vector3D> corners, int index) {
    return side(corners, index + corners.size() - 1)
        .normalize()
        .crossProduct(side(corners, index).normalize());
  }

  /** With z along the normal, and x turned from X if it is level, or else from the horizontal. */
  public static LocalAxes axesOf(List<Vector3D> corners, double angle) {
    Vector3D z = areaOf(corners).normalize();
    Vector3D horizontal = Vector3D.PLUS_K.crossProduct(z);
    Vector3D unturned =
        (isLevel(z) ? Vector3D.PLUS_I.subtract(z.getX(), z) : horizontal).normalize();
    Vector3D x = new Vector3D(Math.cos(angle), unturned, Math.sin(angle), z.crossProduct(unturned));
    return new LocalAxes(x, z.crossProduct(x), z);
  }

  public static boolean isLevel(Vector3D normal) {
    return Math.hypot(normal.getX(), normal.getY()) <= LEVEL * normal.getNorm();
  }

  /** The part of a convex polygon in which a linear function is not negative. It may be empty. */
  public static List<Vector3D> clip(List<Vector3D> corners, ToDoubleFunction<Vector3D> inside) {
    List<Vector3D> kept = new ArrayList<>();
    for (int i = 0; i < corners.size(); i++) {
      Vector3D from = corners.get(i);
      double before = inside.applyAsDouble(from);
      double after = inside.applyAsDouble(corners.get((i + 1) % corners.size()));
      if (before >= 0) {
        kept.add(from);
      }
      if (before * after < 0) {
        kept.add(from.add(before / (before - after), side(corners, i)));
      }
    }
    return kept.size() < 3 ? List.of() : kept;
  }

  /**
   * The elements along the first and the second side of a shell. A triangle has as many on each.
   */
  public static int[] divisionsOf(Shell shell) {
    List<Vector3D> corners = cornersOf(shell);
    List<Integer> stated = shell.getDivisions();
    if (shell.getSize() == null) {
      return stated.isEmpty()
          ? new int[] {1, 1}
          : new int[] {stated.get(0), stated.get(stated.size() - 1)};
    }
    IntUnaryOperator needed =
        index -> countFor(side(corners, index).getNorm(), shell.getSize().value());
    int first = Math.max(needed.applyAsInt(0), needed.applyAsInt(2));
    int second = Math.max(needed.applyAsInt(1), needed.applyAsInt(3));
    return corners.size() == 3
        ? new int[] {Math.max(first, second), Math.max(first, second)}
        : new int[] {first, second};
  }

  /** The fewest equal parts of a length that are no longer than a size. */
  public static int countFor(double length, double size) {
    return (int) Math.max(1, Math.ceil(length / size - 1e-3));
  }
}
