package org.antochi.exchange.sap;

import java.util.Optional;
import org.antochi.model.geometry.Facets;
import org.antochi.model.geometry.LocalAxes;
import org.antochi.model.geometry.Tolerances;
import org.antochi.model.quantity.Dimension;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** The local axes 1, 2 and 3 of frames or of links, as x, y and z. */
final class LineAxes {
  private final Index typical;
  private final Index advanced;
  private final Joints joints;

  /** The kind is Frame or Link. */
  LineAxes(Tables tables, String kind, Joints joints) {
    typical = tables.index(kind + " LOCAL AXES ASSIGNMENTS 1 - TYPICAL", kind);
    advanced = tables.index(kind + " LOCAL AXES ASSIGNMENTS 2 - ADVANCED", kind);
    this.joints = joints;
  }

  /** Axis 2 points up, or along X on a vertical line. A link without length points along Z. */
  LocalAxes of(String name, Vector3D span) {
    Optional<Row> stated = advanced.find(name);
    Vector3D one =
        span.getNorm() >= Tolerances.COINCIDENT
            ? span.normalize()
            : stated.map(row -> vectorOf(row, "Ax", "AxCoordDir")).orElse(Vector3D.PLUS_K);
    Vector3D two = Facets.isLevel(one) ? Vector3D.PLUS_I : Vector3D.PLUS_K;
    if (stated.isPresent()) {
      Row row = stated.get();
      Vector3D reference = vectorOf(row, "Pl", "CoordDir1");
      if (reference.crossProduct(one).getNorm() < 1e-3) {
        reference =
            Joints.directionOf(row, "CoordDir2", joints.axesOf(row, "PlCoordSys", Joints.GLOBAL));
      }
      two = row.word("LocalPlane").equals("13") ? reference.crossProduct(one) : reference;
      row.skip();
    }
    LocalAxes turned =
        LocalAxes.of(
            one,
            two,
            Math.toRadians(typical.find(name).map(row -> row.number("Angle", 0)).orElse(0.0)));
    return new LocalAxes(turned.x(), turned.z(), turned.y().negate());
  }

  private Vector3D vectorOf(Row row, String part, String directionKey) {
    LocalAxes system = joints.axesOf(row, part + "CoordSys", Joints.GLOBAL);
    return (switch (row.word(part + "Option1")) {
          case "user vector" ->
              system.toGlobal(
                  row.vector(part + "VecX " + part + "VecY " + part + "VecZ", Dimension.NONE));
          case "two joints" ->
              LocalAxes.positionOf(joints.at(row, part + "VecJt2"))
                  .subtract(LocalAxes.positionOf(joints.at(row, part + "VecJt1")));
          default -> Joints.directionOf(row, directionKey, system);
        })
        .normalize();
  }
}
