package org.antochi.ui.diagram.plan;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.antochi.core.frame.Frame;
import org.antochi.core.frame.FrameMember;
import org.antochi.core.result.MemberField;
import org.antochi.model.bridge.FrameBridgeLayout;
import org.antochi.model.geometry.Tolerances;
import org.antochi.model.structure.ArchPart;
import org.antochi.model.structure.Axis;
import org.antochi.model.structure.Beam;
import org.antochi.model.structure.Bridge;
import org.antochi.model.structure.FrameBridge;
import org.antochi.model.structure.FrameDeck;
import org.antochi.model.structure.Surface;
import org.antochi.report.WorksColours;
import org.antochi.ui.session.Selection;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;

/** The members of a result that lie in a cut, coloured by a field. */
final class Tints {
  private Tints() {}

  static List<SheetFigure.Tint> of(Frame frame, MemberField field, Cut cut, Selection selection) {
    Predicate<FrameMember> selected = selection.members();
    return frame.members().stream()
        .filter(member -> isIn(member, cut))
        .filter(member -> !isOfBridge(member) || field.ratios().containsKey(member.name()))
        // Of columns that hide each other, the worst shows.
        .sorted(
            Comparator.comparing(FrameMember::isVertical)
                .thenComparingDouble(member -> field.ratios().getOrDefault(member.name(), 0.0)))
        .map(
            member ->
                new SheetFigure.Tint(
                    outlineOf(member, cut),
                    field.ratios().getOrDefault(member.name(), Double.NaN),
                    selected.test(member)))
        .toList();
  }

  static List<SheetFigure.Work> worksOf(Frame frame, Cut cut) {
    return frame.members().stream()
        .filter(member -> isIn(member, cut) && member.isStrengthened())
        .sorted(Comparator.comparing(member -> !member.isVertical()))
        .map(
            member ->
                new SheetFigure.Work(
                    outlineOf(member, cut),
                    WorksColours.of(member).colour(),
                    WorksColours.labelOf(member)))
        .toList();
  }

  /** On a plan, a column belongs to the floor on top of it. */
  static boolean isIn(FrameMember member, Cut cut) {
    List<Vector3D> ends = List.of(member.start().position(), member.end().position());
    return (cut.wholeBridge() && isOfBridge(member))
        || ends.stream().allMatch(cut::contains)
        || (cut.isPlan()
            && member.isVertical()
            && cut.contains(Collections.max(ends, Comparator.comparingDouble(Vector3D::getZ))));
  }

  private static boolean isOfBridge(FrameMember member) {
    return member.source().eContainer() instanceof Bridge
        || member.source() instanceof Surface
        || member.source() instanceof ArchPart;
  }

  private static List<Vector2D> outlineOf(FrameMember member, Cut cut) {
    // The member that stands for a skew deck is cut square, and the deck is not.
    if (cut.isPlan() && member.source() instanceof FrameDeck deck) {
      return new FrameBridgeLayout((FrameBridge) deck.eContainer())
          .deck().stream().map(cut::project).toList();
    }
    double b = member.section().side(Axis.Y);
    double h = member.section().side(Axis.Z);
    Vector2D from = cut.project(member.pointAt(member.start().jointY()));
    Vector2D to = cut.project(member.pointAt(member.length() - member.end().jointY()));
    if (from.distance(to) <= Tolerances.COINCIDENT) {
      return member.section().outline().stream()
          .skip(1)
          .map(
              corner ->
                  from.add(corner.getX(), cut.project(member.axes().y()))
                      .add(corner.getY(), cut.project(member.axes().z())))
          .toList();
    }
    double width =
        b * cut.project(member.axes().y()).getNorm() + h * cut.project(member.axes().z()).getNorm();
    // A building's beams hang below their axes.
    Vector2D drop =
        member.source() instanceof Beam && !cut.isPlan() ? new Vector2D(0, -h / 2) : Vector2D.ZERO;
    return Glyph.strip(from.add(drop), to.add(drop), width);
  }
}
