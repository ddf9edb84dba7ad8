package org.antochi.exchange.sap;

import java.util.Optional;
import java.util.function.BiFunction;
import org.antochi.exchange.Amounts;
import org.antochi.exchange.Draft;
import org.antochi.model.geometry.LocalAxes;
import org.antochi.model.quantity.Dimension;
import org.antochi.model.quantity.Unit;
import org.antochi.model.structure.Shell;
import org.antochi.model.structure.ShellTemperature;
import org.antochi.model.structure.StructureFactory;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** Loads on areas. */
record AreaLoads(
    Tables tables, Draft draft, Areas areas, Joints joints, Patterns patterns, EdgeLoads edges) {
  void add() {
    onShells("UNIFORM", (row, area) -> uniformOf(row, area));
    onShells(
        "GRAVITY",
        (row, area) ->
            joints
                .axesOf(row, "CoordSys", area.axes())
                .toGlobal(row.vector("MultiplierX MultiplierY MultiplierZ", Dimension.NONE))
                .scalarMultiply(area.weight()));
    onShells("SURFACE PRESSURE", this::pressureOf);
    for (Row row : tables.rows("AREA LOADS - UNIFORM TO FRAME")) {
      Areas.Area area = areas.of(row);
      edges.add(
          patterns.of(row), area, uniformOf(row, area), row.word("DistType").startsWith("one"));
    }
    for (Row row : tables.rows("AREA LOADS - TEMPERATURE")) {
      shellOf(row)
          .ifPresent(
              shell -> {
                row.word("Type");
                ShellTemperature load = StructureFactory.eINSTANCE.createShellTemperature();
                load.setChange(Amounts.of(row.value("Temp", Dimension.TEMPERATURE), Unit.K));
                load.setDifference(
                    Amounts.of(
                        row.value("TempGrad3", Dimension.TEMPERATURE_GRADIENT)
                            * shell.getSection().getThickness().value(),
                        Unit.K));
                patterns.add(row, load, ShellTemperature::getSurfaces, shell);
              });
    }
  }

  private Optional<Shell> shellOf(Row row) {
    Areas.Area area = areas.of(row);
    if (area.shell().isEmpty()) {
      draft.omit("these areas are no shells here, so the loads on them were left out", area.name());
      row.skip();
    }
    return area.shell();
  }

  private void onShells(String kind, BiFunction<Row, Areas.Area, Vector3D> perArea) {
    for (Row row : tables.rows("AREA LOADS - " + kind)) {
      shellOf(row)
          .ifPresent(
              shell ->
                  Loads.onShell(draft, patterns.of(row), shell, perArea.apply(row, areas.of(row))));
    }
  }

  private Vector3D uniformOf(Row row, Areas.Area area) {
    LocalAxes system = joints.axesOf(row, "CoordSys", area.axes());
    Vector3D direction =
        Joints.directionOf(row, "Dir", row.word("Dir").matches("[123]") ? area.axes() : system);
    double projection =
        row.word("Dir").contains("proj") ? Math.abs(direction.dotProduct(area.axes().z())) : 1;
    return direction.scalarMultiply(projection * row.required("UnifLoad", Dimension.STRESS));
  }

  /** It pushes into its face. */
  private Vector3D pressureOf(Row row, Areas.Area area) {
    String face = row.word("Face");
    if (!face.matches("top|bottom") || !row.word("JtPattern").matches("none|")) {
      draft.omit(
          "a pressure on these areas acts on an edge or follows a joint pattern, and was left out",
          area.name());
      row.skip();
      return Vector3D.ZERO;
    }
    return area.axes()
        .z()
        .scalarMultiply((face.equals("top") ? -1 : 1) * row.required("Pressure", Dimension.STRESS));
  }
}
