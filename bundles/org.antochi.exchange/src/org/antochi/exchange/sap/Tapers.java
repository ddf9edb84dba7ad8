package org.antochi.exchange.sap;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.antochi.exchange.Draft;
import org.antochi.model.quantity.Dimension;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;

/** How the section changes along a frame. A taper becomes steps. */
final class Tapers {
  static final int STEPS = 8;

  /** A prismatic stretch, between two distances from the frame's start. */
  record Stretch(double from, double to, FrameSections.Prism prism) {}

  private final Draft draft;
  private final FrameSections sections;
  private final Index segments;

  Tapers(Tables tables, Draft draft, FrameSections sections) {
    this.draft = draft;
    this.sections = sections;
    segments = tables.index("FRAME SECTION PROPERTIES 05 - NONPRISMATIC", "SectionName");
  }

  /**
   * In order. They cover the frame, and may reach beyond it where it is a part of a longer taper.
   */
  List<Stretch> along(Row assignment, double length) {
    List<Row> rows = segments.all(assignment.text("AnalSect"));
    if (rows.isEmpty()) {
      return List.of(new Stretch(0, length, sections.prism(assignment, "AnalSect")));
    }
    double whole = Math.max(length, assignment.value("NPSectLen", Dimension.LENGTH));
    double fixed = rows.stream().mapToDouble(row -> row.value("AbsLength", Dimension.LENGTH)).sum();
    double shares = rows.stream().mapToDouble(row -> row.number("VarLength", 0)).sum();
    if (!(fixed > 0 || shares > 0)) {
      throw rows.get(0)
          .fault("the segments of this section have no length", "Correct it in SAP2000.");
    }
    double scale = shares > 0 && fixed <= whole ? 1 : whole / fixed;
    double perShare = shares > 0 ? Math.max(0, whole - fixed) / shares : 0;
    List<Stretch> stretches = new ArrayList<>();
    double from = -whole * assignment.number("NPSectRD", 0);
    for (Row row : rows) {
      row.word("LengthType");
      double own =
          scale * row.value("AbsLength", Dimension.LENGTH) + perShare * row.number("VarLength", 0);
      FrameSections.Prism start = sections.prism(row, "StartSect");
      FrameSections.Prism end = sections.prism(row, "EndSect");
      int steps = start.equals(end) ? 1 : STEPS;
      for (int i = 0; i < steps; i++) {
        stretches.add(
            new Stretch(
                from + own * i / steps,
                from + own * (i + 1) / steps,
                steps == 1 ? start : between(start, end, row, i)));
      }
      row.skip();
      from += own;
    }
    return stretches;
  }

  /**
   * At the middle of a step. The root of a second moment that its variation names is linear, and so
   * is all else.
   */
  private FrameSections.Prism between(
      FrameSections.Prism start, FrameSections.Prism end, Row segment, int step) {
    draft.omit(
        "these tapered sections became " + STEPS + " prismatic steps for each segment",
        segment.text("SectionName"));
    double share = (step + 0.5) / STEPS;
    DoubleBinaryOperator linear = (first, last) -> first + share * (last - first);
    Factors first = start.properties().times(start.modifiers());
    Factors last = end.properties().times(end.modifiers());
    List<Double> values = new ArrayList<>();
    for (int which = 0; which < first.values().size(); which++) {
      String variation =
          which == Factors.BENDING_3
              ? segment.word("EI33Var")
              : which == Factors.BENDING_2 ? segment.word("EI22Var") : "";
      double power = variation.equals("cubic") ? 3 : variation.equals("parabolic") ? 2 : 1;
      values.add(
          Math.pow(
              linear.applyAsDouble(
                  Math.pow(first.get(which), 1 / power), Math.pow(last.get(which), 1 / power)),
              power));
    }
    var outline =
        new FrameSections.Outline(
            linear.applyAsDouble(start.outline().depth(), end.outline().depth()),
            linear.applyAsDouble(start.outline().width(), end.outline().width()),
            new Vector2D(1 - share, start.outline().centroid(), share, end.outline().centroid()));
    return new FrameSections.Prism(
        segment.text("SectionName") + "-" + segment.text("SegmentNum", "1") + "-" + (step + 1),
        (share < 0.5 ? start : end).row(),
        false,
        new Factors(List.copyOf(values)),
        Factors.ONE,
        outline);
  }
}
