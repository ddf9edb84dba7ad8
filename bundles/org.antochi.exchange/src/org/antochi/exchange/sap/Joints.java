package org.antochi.exchange.sap;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.antochi.exchange.Draft;
import org.antochi.model.geometry.LocalAxes;
import org.antochi.model.quantity.Dimension;
import org.antochi.model.structure.Node;
import org.apache.commons.math3.geometry.euclidean.threed.Rotation;
import org.apache.commons.math3.geometry.euclidean.threed.RotationConvention;
import org.apache.commons.math3.geometry.euclidean.threed.RotationOrder;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** The nodes, and the coordinate systems in which the file speaks of them. */
final class Joints {
  static final LocalAxes GLOBAL = new LocalAxes(Vector3D.PLUS_I, Vector3D.PLUS_J, Vector3D.PLUS_K);

  static final String LOOSE =
      "these joints are joined to nothing that was imported, so their loads and masses were left out";

  private final Draft draft;
  private final Index systems;
  private final Index turned;
  private final Map<String, Node> nodes = new HashMap<>();

  Joints(Tables tables, Draft draft) {
    this.draft = draft;
    systems = tables.index("COORDINATE SYSTEMS", "Name");
    turned = tables.index("JOINT LOCAL AXES ASSIGNMENTS 1 - TYPICAL", "Joint");
    Index joints = tables.index("JOINT COORDINATES", "Joint");
    if (joints.names().isEmpty()) {
      throw tables
          .looseRow(0)
          .fault("it has no joints", "Export the whole model, and not its results alone.");
    }
    for (String name : joints.names()) {
      nodes.put(Index.fold(name), draft.addNode(name, positionOf(joints.find(name).orElseThrow())));
    }
  }

  private Vector3D positionOf(Row row) {
    Vector3D stated = row.vector("GlobalX GlobalY GlobalZ", Dimension.LENGTH);
    String system = row.word("CoordSys");
    String kind = row.word("CoordType");
    boolean plain = system.matches("global|") && kind.matches("cartesian|");
    if (row.has("GlobalX") && !(plain && row.has("XorR"))) {
      return stated;
    }
    double first = row.required(row.has("X") ? "X" : "XorR", Dimension.LENGTH);
    double angle = Math.toRadians(row.number("T", 0));
    double z = row.value("Z", Dimension.LENGTH);
    Vector3D own =
        kind.equals("cylindrical")
            ? new Vector3D(first * Math.cos(angle), first * Math.sin(angle), z)
            : new Vector3D(first, row.value("Y", Dimension.LENGTH), z);
    if (system.matches("global|")) {
      return own;
    }
    return systems
        .require(system, row)
        .vector("X Y Z", Dimension.LENGTH)
        .add(axesOf(row, "CoordSys", GLOBAL).toGlobal(own));
  }

  /** The node that a key names. */
  Node at(Row row, String key) {
    return Optional.ofNullable(nodes.get(Index.fold(row.text(key))))
        .orElseThrow(() -> Index.undefined("Joint", row.peek(key), row));
  }

  /** The same for a load or a mass; empty, with an omission, if nothing holds the joint. */
  Optional<Node> loaded(Row row) {
    Node node = at(row, "Joint");
    if (node.eContainer() == null) {
      draft.omit(LOOSE, node.getName());
      row.skip();
      return Optional.empty();
    }
    return Optional.of(node);
  }

  /** Axes 1, 2 and 3 of the joint of a row. */
  LocalAxes localAxes(Row row) {
    return turned
        .find(row.text("Joint"))
        .map(own -> turnedBy(own.vector("AngleA AngleB AngleC", Dimension.NONE)))
        .orElse(GLOBAL);
  }

  /** Those of the coordinate system that a key names, which may be the local one of its object. */
  LocalAxes axesOf(Row row, String key, LocalAxes local) {
    String name = row.word(key);
    if (name.matches("global|")) {
      return GLOBAL;
    }
    if (name.matches("(joint )?local")) {
      return local;
    }
    Row system = systems.require(name, row);
    system.skip();
    return turnedBy(system.vector("AboutZ AboutY AboutX", Dimension.NONE));
  }

  /** About Z, then about the new Y, then about the new X, in degrees. */
  private static LocalAxes turnedBy(Vector3D degrees) {
    double[] angles = degrees.scalarMultiply(Math.PI / 180).toArray();
    var turn =
        new Rotation(
            RotationOrder.ZYX, RotationConvention.FRAME_TRANSFORM, angles[0], angles[1], angles[2]);
    return new LocalAxes(
        turn.applyInverseTo(Vector3D.PLUS_I),
        turn.applyInverseTo(Vector3D.PLUS_J),
        turn.applyInverseTo(Vector3D.PLUS_K));
  }

  /** The unit vector of a word such as X, -Y, 2, Gravity or "Z Proj". */
  static Vector3D directionOf(Row row, String key, LocalAxes axes) {
    String word = row.word(key).replaceFirst("\\s*proj.*", "");
    if (word.startsWith("grav")) {
      return Vector3D.MINUS_K;
    }
    if (!word.matches("[-+]?[xyz123]")) {
      throw row.fault(
          key + " is \"" + row.peek(key) + "\", which is no direction",
          "Use X, Y, Z, Gravity, 1, 2 or 3.");
    }
    int axis = "xyz123".indexOf(word.charAt(word.length() - 1)) % 3;
    return List.of(axes.x(), axes.y(), axes.z())
        .get(axis)
        .scalarMultiply(word.startsWith("-") ? -1 : 1);
  }

  /**
   * Values that belong to three axes without a sense, such as masses, by global axis. Empty if they
   * differ between axes that are not parallel to global ones.
   */
  static Optional<Vector3D> alongGlobal(Vector3D values, LocalAxes axes) {
    double[][] local = {axes.x().toArray(), axes.y().toArray(), axes.z().toArray()};
    double[][] tensor = new double[3][3];
    for (int i = 0; i < 3; i++) {
      for (int j = 0; j < 3; j++) {
        for (int k = 0; k < 3; k++) {
          tensor[i][j] += values.toArray()[k] * local[k][i] * local[k][j];
        }
      }
    }
    double noise = 1e-7 * values.getNormInf();
    return Math.abs(tensor[0][1]) + Math.abs(tensor[0][2]) + Math.abs(tensor[1][2]) > noise
        ? Optional.empty()
        : Optional.of(
            new Vector3D(
                IntStream.range(0, 3)
                    .mapToDouble(i -> Math.abs(tensor[i][i]) > noise ? tensor[i][i] : 0)
                    .toArray()));
  }
}
