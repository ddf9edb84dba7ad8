package org.antochi.exchange.sap;

import java.util.function.BiConsumer;
import org.antochi.exchange.Amounts;
import org.antochi.exchange.Draft;
import org.antochi.model.geometry.Tolerances;
import org.antochi.model.quantity.Dimension;
import org.antochi.model.quantity.Unit;
import org.antochi.model.structure.PointLoad;
import org.antochi.model.structure.StructureFactory;
import org.antochi.model.structure.ThermalLoad;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** Loads along frames. */
record FrameLoads(Tables tables, Draft draft, Frames frames, Joints joints, Patterns patterns) {
  void add() {
    forEach("DISTRIBUTED", this::addDistributed);
    forEach("POINT", this::addPoint);
    forEach(
        "GRAVITY",
        (row, line) -> {
          Vector3D factors =
              joints
                  .axesOf(row, "CoordSys", line.axes())
                  .toGlobal(row.vector("MultiplierX MultiplierY MultiplierZ", Dimension.NONE));
          line.pieces()
              .forEach(
                  piece ->
                      Loads.onPiece(
                          draft,
                          patterns.of(row),
                          piece,
                          factors.scalarMultiply(piece.section().weight())));
        });
    forEach(
        "TEMPERATURE",
        (row, line) ->
            line.pieces()
                .forEach(
                    piece ->
                        patterns.add(row, heatOf(row), ThermalLoad::getMembers, piece.member())));
  }

  private void forEach(String kind, BiConsumer<Row, Frames.Line> add) {
    for (Row row : tables.rows("FRAME LOADS - " + kind)) {
      Frames.Line line = frames.of(row);
      if (line.pieces().isEmpty()) {
        row.skip();
      } else {
        add.accept(row, line);
      }
    }
  }

  private Vector3D directionOf(Row row, Frames.Line line) {
    return Joints.directionOf(
        row,
        "Dir",
        row.word("Dir").matches("[123]")
            ? line.axes()
            : joints.axesOf(row, "CoordSys", line.axes()));
  }

  /** The end is A, B, or nothing for a point. */
  private static double distanceOf(Row row, String end, Frames.Line line) {
    row.word("CoordSys");
    return row.word("DistType").equals("absdist") || !row.has("RelDist" + end)
        ? row.required("AbsDist" + end, Dimension.LENGTH)
        : row.number("RelDist" + end) * line.length();
  }

  private void addDistributed(Row row, Frames.Line line) {
    if (row.word("Type").equals("moment")) {
      draft.omit("the distributed moments on these frames were left out", line.name());
      row.skip();
      return;
    }
    Vector3D direction = directionOf(row, line);
    Vector3D perLength =
        direction.scalarMultiply(
            row.word("Dir").contains("proj")
                ? direction.crossProduct(line.axes().x()).getNorm()
                : 1);
    double from = distanceOf(row, "A", line);
    double to = distanceOf(row, "B", line);
    if (from > to || from < -Tolerances.COINCIDENT || to > line.length() + Tolerances.COINCIDENT) {
      draft.omit(
          "a load on these frames runs backwards or beyond their ends, and that part was left out",
          line.name());
    }
    for (Frames.Piece piece : line.pieces()) {
      Loads.onPiece(
          draft,
          patterns.of(row),
          piece,
          from,
          to,
          perLength.scalarMultiply(row.required("FOverLA", Dimension.FORCE_PER_LENGTH)),
          perLength.scalarMultiply(row.required("FOverLB", Dimension.FORCE_PER_LENGTH)));
    }
  }

  private void addPoint(Row row, Frames.Line line) {
    double position = distanceOf(row, "", line);
    Vector3D direction = directionOf(row, line);
    Frames.Piece piece =
        line.pieces().stream()
            .filter(each -> position <= each.to())
            .findFirst()
            .orElse(line.pieces().get(line.pieces().size() - 1));
    boolean turns = row.word("Type").equals("moment");
    PointLoad load =
        Loads.concentrated(
            StructureFactory.eINSTANCE.createPointLoad(),
            direction.scalarMultiply(turns ? 0 : row.required("Force", Dimension.FORCE)),
            direction.scalarMultiply(turns ? row.required("Moment", Dimension.MOMENT) : 0));
    load.setAt(Loads.distanceAlong(piece, position));
    patterns.add(row, load, PointLoad::getMembers, piece.member());
  }

  private static ThermalLoad heatOf(Row row) {
    row.word("Type");
    ThermalLoad load = StructureFactory.eINSTANCE.createThermalLoad();
    load.setChange(Amounts.of(row.value("Temp", Dimension.TEMPERATURE), Unit.K));
    load.setGradientZ(Amounts.of(row.value("TempGrad2", Dimension.TEMPERATURE_GRADIENT), "K/m"));
    load.setGradientY(Amounts.of(-row.value("TempGrad3", Dimension.TEMPERATURE_GRADIENT), "K/m"));
    return load;
  }
}
