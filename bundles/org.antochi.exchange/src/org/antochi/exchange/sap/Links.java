package org.antochi.exchange.sap;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.antochi.exchange.Amounts;
import org.antochi.exchange.Draft;
import org.antochi.model.geometry.LocalAxes;
import org.antochi.model.geometry.Tolerances;
import org.antochi.model.quantity.Dimension;
import org.antochi.model.structure.Node;
import org.antochi.model.structure.Spring;
import org.antochi.model.structure.StructureFactory;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.util.MathArrays;

/** The springs: those of joints, and links with the stiffness that they have in a linear case. */
final class Links {
  /** In kN/m and kNm/rad: far stiffer than a structure, and still well conditioned. */
  static final double FIXED = 1e11;

  /** The part of a link's weight and mass that one of its nodes takes. */
  record Share(Node node, double weight, double mass) {}

  private static final List<String> FREEDOMS = List.of("u1", "u2", "u3", "r1", "r2", "r3");

  private final Tables tables;
  private final Draft draft;
  private final Joints joints;
  private final List<Share> shares = new ArrayList<>();

  Links(Tables tables, Draft draft, Joints joints) {
    this.tables = tables;
    this.draft = draft;
    this.joints = joints;
  }

  /** One that is not yet in the model. */
  static Spring springOf(Node node, LocalAxes axes, double[] stiffness) {
    Spring spring = StructureFactory.eINSTANCE.createSpring();
    spring.setNode(node);
    List<String> names = List.of("kx", "ky", "kz", "krx", "kry", "krz");
    for (int i = 0; i < stiffness.length; i++) {
      spring.eSet(
          spring.eClass().getEStructuralFeature(names.get(i)),
          Amounts.of(stiffness[i], i < 3 ? "kN/m" : "kNm/rad"));
    }
    if (!axes.equals(Joints.GLOBAL)) {
      spring.setXAxis(Amounts.direction(axes.x()));
      spring.setZRef(Amounts.direction(axes.z()));
    }
    return spring;
  }

  /** Returns what the links weigh. */
  List<Share> add() {
    Index assignments = tables.index("LINK PROPERTY ASSIGNMENTS", "Link");
    var definitions =
        new Index(
            tables.rowsOfAll("LINK PROPERTY DEFINITIONS \\d.*").stream()
                .filter(row -> row.has("Link"))
                .toList(),
            "Link");
    var axes = new LineAxes(tables, "Link", joints);
    for (Row row : tables.rows("CONNECTIVITY - LINK")) {
      String name = row.text("Link");
      Node start = joints.at(row, "JointI");
      Node end = row.has("JointJ") ? joints.at(row, "JointJ") : start;
      Vector3D span = LocalAxes.positionOf(end).subtract(LocalAxes.positionOf(start));
      Row assignment = assignments.require(name, row);
      List<Row> definition = definitions.all(assignment.text("LinkProp"));
      if (definition.stream().noneMatch(each -> each.has("DOF"))) {
        draft.omit("these links have no stiffness that could be read, and were left out", name);
        continue;
      }
      Spring spring =
          springOf(
              start,
              axes.of(name, span),
              MathArrays.scale(
                  assignment.number("PropMod", 1), stiffnessOf(definition, name, span.getNorm())));
      if (!end.equals(start)) {
        spring.setTo(end);
      }
      draft.add(draft.project().getSprings(), spring, name);
      for (Row own : definition) {
        Stream.of(start, end)
            .forEach(
                node ->
                    shares.add(
                        new Share(
                            node,
                            own.value("Weight", Dimension.FORCE) / 2,
                            own.value("Mass", Dimension.MASS) / 2)));
      }
    }
    for (Row row : tables.rows("JOINT SPRING ASSIGNMENTS 1 - UNCOUPLED")) {
      Node node = joints.at(row, "Joint");
      double[] stiffness =
          MathArrays.concatenate(
              row.vector("U1 U2 U3", Dimension.FORCE_PER_LENGTH).toArray(),
              row.vector("R1 R2 R3", Dimension.MOMENT).toArray());
      LocalAxes own = joints.localAxes(row);
      draft.add(
          draft.project().getSprings(),
          springOf(
              node, row.has("CoordSys") ? joints.axesOf(row, "CoordSys", own) : own, stiffness),
          "joint " + node.getName());
    }
    return shares.stream().filter(share -> share.weight() != 0 || share.mass() != 0).toList();
  }

  private double[] stiffnessOf(List<Row> definition, String link, double length) {
    double[] stiffness = new double[6];
    for (Row row : definition) {
      int freedom = FREEDOMS.indexOf(row.word("DOF"));
      if (row.isYes("NonLinear")) {
        draft.omit("these nonlinear links have their effective stiffness alone", link);
        row.skip();
      }
      if (freedom < 0 || !(row.has("TransKE") || row.has("RotKE") || row.isYes("Fixed"))) {
        continue;
      }
      stiffness[freedom] =
          freedom < 3
              ? row.value("TransKE", Dimension.FORCE_PER_LENGTH)
              : row.value("RotKE", Dimension.MOMENT);
      if (row.isYes("Fixed")) {
        stiffness[freedom] = FIXED;
        draft.omit("the fixed freedoms of these links became very stiff springs", link);
      }
      if (Math.abs(row.value("DJ", Dimension.LENGTH) - length / 2) > Tolerances.COINCIDENT
          && (freedom == 1 || freedom == 2)
          && stiffness[freedom] > 0) {
        draft.omit(
            "the shear springs of these links sit half-way along them, and not where the file has them",
            link);
      }
    }
    return stiffness;
  }
}
