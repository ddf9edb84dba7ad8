package org.antochi.exchange.sap;

import java.util.List;
import org.antochi.exchange.Draft;
import org.antochi.model.geometry.LocalAxes;
import org.antochi.model.quantity.Dimension;
import org.antochi.model.quantity.Quantity;
import org.antochi.model.quantity.Unit;
import org.antochi.model.structure.ImposedDisplacement;
import org.antochi.model.structure.StructureFactory;

/** Forces on joints, and movements of their supports. */
record JointLoads(Tables tables, Draft draft, Joints joints, Patterns patterns) {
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
          Loads.parts(axes.toGlobal(row.vector("U1 U2 U3", Dimension.LENGTH)), Unit.M);
      List<Quantity> turns =
          Loads.parts(axes.toGlobal(row.vector("R1 R2 R3", Dimension.NONE)), Unit.RAD);
      ImposedDisplacement load = StructureFactory.eINSTANCE.createImposedDisplacement();
      load.setUx(moves.get(0));
      load.setUy(moves.get(1));
      load.setUz(moves.get(2));
      load.setRx(turns.get(0));
      load.setRy(turns.get(1));
      load.setRz(turns.get(2));
      joints
          .loaded(row)
          .ifPresent(node -> patterns.add(row, load, ImposedDisplacement::getNodes, node));
    }
  }
}
