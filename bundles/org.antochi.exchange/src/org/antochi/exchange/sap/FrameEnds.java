package org.antochi.exchange.sap;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.antochi.exchange.Amounts;
import org.antochi.exchange.Draft;
import org.antochi.model.geometry.LocalAxes;
import org.antochi.model.quantity.Dimension;
import org.antochi.model.quantity.Unit;
import org.antochi.model.structure.Member;
import org.antochi.model.structure.Node;
import org.antochi.model.structure.SectionForce;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** The releases, rigid zones and offsets of frames. */
final class FrameEnds {
  /** Ours for the file's P, V2, V3, T, M2 and M3. */
  private static final List<SectionForce> FORCES =
      List.of(
          SectionForce.N,
          SectionForce.VZ,
          SectionForce.VY,
          SectionForce.T,
          SectionForce.MZ,
          SectionForce.MY);

  private final Draft draft;
  private final Joints joints;
  private final Index releases;
  private final Index zones;
  private final Index insertions;
  private final Map<Node, List<Frames.Line>> meeting = new HashMap<>();

  FrameEnds(Tables tables, Draft draft, Joints joints, List<Frames.Line> lines) {
    this.draft = draft;
    this.joints = joints;
    releases = tables.index("FRAME RELEASE ASSIGNMENTS 1 - GENERAL", "Frame");
    zones = tables.index("FRAME OFFSET ALONG LENGTH ASSIGNMENTS", "Frame");
    insertions = tables.index("FRAME INSERTION POINT ASSIGNMENTS", "Frame");
    lines.forEach(
        line ->
            Stream.of(line.start(), line.end())
                .forEach(
                    node -> meeting.computeIfAbsent(node, key -> new ArrayList<>()).add(line)));
  }

  void apply(Frames.Line line) {
    Member first = line.pieces().get(0).member();
    Member last = line.pieces().get(line.pieces().size() - 1).member();
    releases
        .find(line.name())
        .ifPresent(
            row -> {
              row.freedoms("PI V2I V3I TI M2I M3I")
                  .forEach(freedom -> first.getReleaseStart().add(FORCES.get(freedom.getValue())));
              row.freedoms("PJ V2J V3J TJ M2J M3J")
                  .forEach(freedom -> last.getReleaseEnd().add(FORCES.get(freedom.getValue())));
              if (row.isYes("PartialFix")) {
                draft.omit(
                    "these frames are partly fixed at a release, and became fully released",
                    line.name());
              }
            });
    insertions.find(line.name()).ifPresent(row -> offset(line, row));
    zones
        .find(line.name())
        .ifPresent(
            row -> {
              double rigid = row.number("RigidFactor", 0);
              double start = zoneOf(row, "LengthI", line, line.start());
              double end = zoneOf(row, "LengthJ", line, line.end());
              if (rigid * start > 0) {
                first.setRigidStart(Amounts.of(rigid * start, Unit.M));
              }
              if (rigid * end > 0) {
                last.setRigidEnd(Amounts.of(rigid * end, Unit.M));
              }
              if (rigid < 1
                  && ((start > 0 && !first.getReleaseStart().isEmpty())
                      || (end > 0 && !last.getReleaseEnd().isEmpty()))) {
                draft.omit(
                    "the releases of these frames sit at the end of the rigid part of a joint, and not at its face",
                    line.name());
              }
            });
  }

  /** An automatic one reaches to the face of the largest frame that meets it. */
  private double zoneOf(Row row, String key, Frames.Line line, Node node) {
    if (!row.word("Type").equals("automatic") || row.has(key)) {
      return row.value(key, Dimension.LENGTH);
    }
    if (row.number("RigidFactor", 0) > 0) {
      draft.omit(
          "the file has no lengths for the automatic end offsets of these frames, so they are half the size of the frames that they meet",
          line.name());
    }
    Vector3D along = line.axes().x();
    return meeting.getOrDefault(node, List.of()).stream()
        .mapToDouble(
            other -> {
              FrameSections.Outline outline =
                  other.prismAt(other.start().equals(node) ? 0 : other.length()).outline();
              return (outline.depth() * Math.abs(along.dotProduct(other.axes().y()))
                      + outline.width() * Math.abs(along.dotProduct(other.axes().z())))
                  / 2;
            })
        .max()
        .orElse(0);
  }

  private void offset(Frames.Line line, Row row) {
    LocalAxes system = joints.axesOf(row, "CoordSys", line.axes());
    Vector3D atStart =
        system.toGlobal(row.vector("JtOffsetXI JtOffsetYI JtOffsetZI", Dimension.LENGTH));
    Vector3D atEnd =
        system.toGlobal(row.vector("JtOffsetXJ JtOffsetYJ JtOffsetZJ", Dimension.LENGTH));
    String cardinal = row.word("CardinalPt").replaceFirst("\\D.*", "");
    // Without the transformation, an offset is only drawn.
    if (row.has("Transform") && !row.isYes("Transform")) {
      return;
    }
    for (Frames.Piece piece : line.pieces()) {
      Vector3D centroid =
          centroidFrom(cardinal, line, line.prismAt((piece.from() + piece.to()) / 2));
      DoubleFunction<Vector3D> offsetAt =
          position ->
              centroid.add(
                  new Vector3D(
                      1 - position / line.length(), atStart, position / line.length(), atEnd));
      if (offsetAt.apply(piece.from()).getNorm() + offsetAt.apply(piece.to()).getNorm() > 1e-9) {
        piece.member().setOffsetStart(Amounts.lengths(offsetAt.apply(piece.from())));
        piece.member().setOffsetEnd(Amounts.lengths(offsetAt.apply(piece.to())));
        if (row.isYes("Mirror2") || row.isYes("Mirror3")) {
          draft.omit("these frames are mirrored, which their offsets ignore", line.name());
        }
      }
    }
  }

  /** Points 1 to 9 lie on the rectangle round the section, in rows from its bottom left. */
  private Vector3D centroidFrom(String cardinal, Frames.Line line, FrameSections.Prism prism) {
    if (!cardinal.matches("[1-9]")) {
      if (cardinal.equals("11")) {
        draft.omit(
            "these frames lie on their centroids, and not on their shear centres", line.name());
      }
      return Vector3D.ZERO;
    }
    int row = (Integer.parseInt(cardinal) - 1) / 3 - 1;
    int column = (Integer.parseInt(cardinal) - 1) % 3 - 1;
    if (column != 0) {
      draft.omit(
          "these frames are inserted at a side, and left was taken as the side of axis +3; check them in 3D",
          line.name());
    }
    if (!prism.row().has("CGOffset2")
        && !prism.row().word("Shape").matches("rectangular|circle|pipe|box/tube|i/wide flange")) {
      draft.omit(
          "the offsets of these frames take the centroid to be at the middle of the section, since the file does not place it",
          line.name());
    }
    FrameSections.Outline outline = prism.outline();
    return line.axes()
        .toGlobal(
            new Vector3D(
                0,
                outline.centroid().getX() - row * outline.depth() / 2,
                outline.centroid().getY() + column * outline.width() / 2));
  }
}
