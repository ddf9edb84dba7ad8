package org.antochi.exchange.sap;

import java.util.ArrayList;
import java.util.List;
import org.antochi.exchange.Draft;
import org.antochi.model.geometry.LocalAxes;
import org.antochi.model.quantity.Dimension;
import org.antochi.model.quantity.Quantity;
import org.antochi.model.quantity.Unit;
import org.antochi.model.structure.Freedom;
import org.antochi.model.structure.ImposedDisplacement;
import org.antochi.model.structure.Node;
import org.antochi.model.structure.StructureFactory;

/** Forces on joints, and movements of their supports. */
record JointLoads(
    Tables tables, Draft draft, Joints joints, Restraints restraints, Patterns patterns) {
  void add() {
    for (Row row : tables.rows("JOINT LOADS - FORCE")) {
      LocalAxes axes = joints.axesOf(row, "CoordSys", joints.localAxes(row));
      joints
          .loaded(row)
          .ifPresent(
              node ->
                  Loads.onNode(
                      draft,
                      patterns.of(row),
                      node,
                      axes.toGlobal(row.vector("F1 F2 F3", Dimension.FORCE)),
                      axes.toGlobal(row.vector("M1 M2 M3", Dimension.MOMENT))));
    }
    for (Row row : tables.rows("JOINT LOADS - GROUND DISPLACEMENT")) {
      LocalAxes axes = joints.axesOf(row, "CoordSys", joints.localAxes(row));
      List<Quantity> moves =
          new ArrayList<>(
              Loads.parts(axes.toGlobal(row.vector("U1 U2 U3", Dimension.LENGTH)), Unit.M));
      moves.addAll(Loads.parts(axes.toGlobal(row.vector("R1 R2 R3", Dimension.NONE)), Unit.RAD));
      joints
          .loaded(row)
          .ifPresent(
              node ->
                  patterns.add(row, movement(node, moves), ImposedDisplacement::getNodes, node));
    }
  }

  private ImposedDisplacement movement(Node node, List<Quantity> moves) {
    ImposedDisplacement load = StructureFactory.eINSTANCE.createImposedDisplacement();
    for (Freedom freedom : Freedom.VALUES) {
      if (restraints.heldIn(node).contains(freedom)) {
        load.eSet(
            load.eClass().getEStructuralFeature(freedom.getLiteral()),
            moves.get(freedom.getValue()));
      } else if (moves.get(freedom.getValue()).value() != 0) {
        draft.omit(
            "the ground under these joints moves where they have a spring or no support, and that was left out",
            node.getName());
      }
    }
    return load;
  }
}
