package org.antochi.exchange.sap;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import org.antochi.exchange.Amounts;
import org.antochi.exchange.Draft;
import org.antochi.model.geometry.LocalAxes;
import org.antochi.model.quantity.Quantity;
import org.antochi.model.quantity.Unit;
import org.antochi.model.structure.Axis;
import org.antochi.model.structure.Concentrated;
import org.antochi.model.structure.LineLoad;
import org.antochi.model.structure.LoadCase;
import org.antochi.model.structure.NodalLoad;
import org.antochi.model.structure.Node;
import org.antochi.model.structure.Pressure;
import org.antochi.model.structure.PressureDirection;
import org.antochi.model.structure.Shell;
import org.antochi.model.structure.StructureFactory;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** Adds loads that are given as vectors in global axes. */
final class Loads {
  private static final double ROUNDING = 1e-10;

  private Loads() {}

  static <T extends Concentrated> T concentrated(T load, Vector3D force, Vector3D moment) {
    List<Quantity> forces = parts(force, Unit.KN);
    List<Quantity> moments = parts(moment, Unit.KNM);
    load.setFx(forces.get(0));
    load.setFy(forces.get(1));
    load.setFz(forces.get(2));
    load.setMx(moments.get(0));
    load.setMy(moments.get(1));
    load.setMz(moments.get(2));
    return load;
  }

  static List<Quantity> parts(Vector3D vector, Unit unit) {
    return Arrays.stream(vector.toArray())
        .mapToObj(part -> Amounts.of(Math.abs(part) > ROUNDING * vector.getNorm() ? part : 0, unit))
        .toList();
  }

  static void onNode(Draft draft, LoadCase loadCase, Node node, Vector3D force, Vector3D moment) {
    draft.merge(
        loadCase,
        loadCase.getLoads(),
        concentrated(StructureFactory.eINSTANCE.createNodalLoad(), force, moment),
        NodalLoad::getNodes,
        node);
  }

  static void onShell(Draft draft, LoadCase loadCase, Shell shell, Vector3D perArea) {
    List<Quantity> parts = parts(perArea, Unit.KN_PER_M2);
    for (Axis axis : Axis.VALUES) {
      if (parts.get(axis.getValue()).value() != 0) {
        Pressure load = StructureFactory.eINSTANCE.createPressure();
        load.setP(parts.get(axis.getValue()));
        load.setDirection(PressureDirection.get(axis.getLiteral()));
        draft.merge(loadCase, loadCase.getLoads(), load, Pressure::getSurfaces, shell);
      }
    }
  }

  /**
   * Adds the part of a linear load that lies on a piece. Distances are from the first joint of its
   * frame.
   */
  static void onPiece(
      Draft draft,
      LoadCase loadCase,
      Frames.Piece piece,
      double from,
      double to,
      Vector3D atFrom,
      Vector3D atTo) {
    double first = Math.max(from, piece.from());
    double last = Math.min(to, piece.to());
    double length = piece.to() - piece.from();
    if (last - first <= ROUNDING * length) {
      return;
    }
    DoubleFunction<List<Quantity>> intensity =
        position ->
            parts(
                atFrom.add((position - from) / (to - from), atTo.subtract(atFrom)), Unit.KN_PER_M);
    List<Quantity> atFirst = intensity.apply(first);
    List<Quantity> atLast = intensity.apply(last);
    for (Axis axis : Axis.VALUES) {
      LineLoad load = StructureFactory.eINSTANCE.createLineLoad();
      load.setDirection(axis);
      load.setW(atFirst.get(axis.getValue()));
      Quantity atEnd = atLast.get(axis.getValue());
      if (!atEnd.equals(load.getW())) {
        load.setWEnd(atEnd);
      } else if (atEnd.value() == 0) {
        continue;
      }
      if (first - piece.from() > ROUNDING * length) {
        load.setFrom(distanceAlong(piece, first));
      }
      if (piece.to() - last > ROUNDING * length) {
        load.setTo(distanceAlong(piece, last));
      }
      draft.merge(loadCase, loadCase.getLoads(), load, LineLoad::getMembers, piece.member());
    }
  }

  /** The same over all of it. */
  static void onPiece(Draft draft, LoadCase loadCase, Frames.Piece piece, Vector3D perLength) {
    onPiece(draft, loadCase, piece, piece.from(), piece.to(), perLength, perLength);
  }

  /**
   * From the start of a piece's member, whose offsets may make it longer or shorter than the piece.
   */
  static Quantity distanceAlong(Frames.Piece piece, double position) {
    return Amounts.of(
        (position - piece.from())
            / (piece.to() - piece.from())
            * LocalAxes.axisOf(piece.member()).getNorm(),
        Unit.M);
  }
}
