package org.antochi.ui.diagram.plan;

import java.util.List;
import org.antochi.model.assessment.Project;
import org.antochi.model.edit.NewObjects;
import org.antochi.model.geometry.LocalAxes;
import org.antochi.model.geometry.NodeIndex;
import org.antochi.model.geometry.Tolerances;
import org.antochi.model.problem.NotationException;
import org.antochi.model.quantity.Quantity;
import org.antochi.model.section.Outlines;
import org.antochi.model.structure.DrawnSection;
import org.antochi.model.structure.Freedom;
import org.antochi.model.structure.Member;
import org.antochi.model.structure.MemberLoad;
import org.antochi.model.structure.Node;
import org.antochi.model.structure.NodeLoad;
import org.antochi.model.structure.PointLoad;
import org.antochi.model.structure.ShapedSection;
import org.antochi.model.structure.StructurePackage;
import org.antochi.ui.diagram.plan.Glyph.Kind;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.geometry.euclidean.twod.Line;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/** What a cut shows of plain nodes and members, with their supports and loads. */
record PlainGlyphs(Project project, Cut cut, Glyphs glyphs) {
  void addAll() {
    project.getNodes().forEach(node -> addAtNode(node, Kind.NODE, node));
    project
        .getSupports()
        .forEach(
            support ->
                support
                    .getNodes()
                    .forEach(
                        node ->
                            addAtNode(
                                support,
                                support.getHolds().isEmpty()
                                        || support.getHolds().containsAll(Freedom.VALUES)
                                    ? Kind.FIXED_SUPPORT
                                    : Kind.SUPPORT,
                                node)));
    project.getSprings().stream()
        .filter(spring -> spring.getTo() == null)
        .forEach(spring -> addAtNode(spring, Kind.SUPPORT, spring.getNode()));
    project.getMembers().forEach(this::addMember);
    for (EObject load : NewObjects.instancesOf(StructurePackage.Literals.LOAD, project)) {
      if (load instanceof NodeLoad onNodes) {
        onNodes.getNodes().forEach(node -> addAtNode(load, Kind.POINT_LOAD, node));
      } else if (load instanceof MemberLoad onMembers) {
        onMembers
            .getMembers()
            .forEach(member -> addMemberLoad(onMembers, NodeIndex.endsOf(member)));
      }
    }
  }

  /**
   * One that lies in the plane is drawn along its length; on a plan, so is the section of one that
   * ends there from below.
   */
  private void addMember(Member member) {
    List<Vector3D> ends = NodeIndex.endsOf(member);
    if (ends.size() < 2 || ends.stream().noneMatch(cut::contains)) {
      return;
    }
    List<Vector2D> points = ends.stream().map(cut::project).toList();
    boolean inPlane = ends.stream().allMatch(cut::contains);
    boolean upright =
        cut.isPlan()
            && points.get(0).distance(points.get(1)) <= Tolerances.COINCIDENT
            && ends.stream().anyMatch(end -> cut.distanceTo(end) < -Tolerances.COINCIDENT);
    if (inPlane || upright) {
      List<Vector2D> section = sectionOf(member, ends).stream().map(cut::project).toList();
      var line = new Line(points.get(0), points.get(1), 1e-9);
      double width =
          inPlane
              ? 2
                  * section.stream()
                      .mapToDouble(corner -> Math.abs(line.getOffset(corner)))
                      .max()
                      .orElse(0)
              : 0;
      glyphs.add(
          member,
          inPlane ? Kind.BEAM : Kind.UPRIGHT,
          inPlane ? Glyph.strip(points.get(0), points.get(1), width) : section,
          inPlane ? points : points.subList(0, 1));
    }
  }

  /** Its corners at its start; a section without a shape is a point. */
  private List<Vector3D> sectionOf(Member member, List<Vector3D> ends) {
    try {
      LocalAxes axes = LocalAxes.of(member);
      if (!(member.getSection() instanceof DrawnSection section)) {
        return ends.subList(0, 1);
      }
      Vector2D centre =
          section instanceof ShapedSection
              ? Outlines.pointsOf(Outlines.polygon(glyphs.outlineOf(section)).getCentroid()).get(0)
              : Vector2D.ZERO;
      return glyphs.outlineOf(section).stream()
          .map(corner -> corner.subtract(centre))
          .map(corner -> ends.get(0).add(corner.getX(), axes.y()).add(corner.getY(), axes.z()))
          .toList();
    } catch (NotationException noAxes) {
      return ends.subList(0, 1);
    }
  }

  private void addMemberLoad(MemberLoad load, List<Vector3D> ends) {
    if (load instanceof PointLoad point
        && ends.size() == 2
        && ends.get(0).distance(ends.get(1)) > 0) {
      addSymbol(
          load,
          Kind.POINT_LOAD,
          ends.get(0)
              .add(
                  Quantity.valueOr(point.getAt(), 0),
                  ends.get(1).subtract(ends.get(0)).normalize()));
    } else {
      glyphs.addLineLoad(load, ends);
    }
  }

  private void addAtNode(EObject object, Kind kind, @Nullable Node node) {
    NodeIndex.positionOf(node).ifPresent(position -> addSymbol(object, kind, position));
  }

  private void addSymbol(EObject object, Kind kind, Vector3D position) {
    if (cut.contains(position)) {
      glyphs.add(object, kind, List.of(cut.project(position)), List.of(cut.project(position)));
    }
  }
}
