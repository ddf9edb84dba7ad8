package org.antochi.core.internal.generate;

import java.util.List;
import org.antochi.core.frame.Floor;
import org.antochi.core.frame.FrameMember;
import org.antochi.core.frame.FrameNode;
import org.antochi.core.frame.Panel;
import org.antochi.model.geometry.LocalAxes;
import org.antochi.model.geometry.Tolerances;
import org.antochi.model.problem.Labels;
import org.antochi.model.structure.Axis;
import org.antochi.model.structure.Building;
import org.antochi.model.structure.Column;
import org.antochi.model.structure.MemberRole;
import org.antochi.model.structure.Storey;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;

/**
 * Generates a building, storey by storey from the ground. Beams lie at floor level, and hang below
 * it.
 */
final class BuildingGenerator {
  /** A beam restrains a column in a plane if it runs within 60° of it. */
  private static final double FRAMES_IN = 0.5;

  private final FrameDraft draft;
  private final Building building;
  private final BeamLoadTable loadTable = new BeamLoadTable();

  BuildingGenerator(FrameDraft draft) {
    this.draft = draft;
    building = draft.project.getBuilding();
  }

  void generate() {
    var below = new Level(draft, "base", 0, List.of());
    for (Storey storey : building.getStoreys()) {
      var parts = new StoreyParts(building, storey, draft.interventions);
      if (below.elevation() == 0) {
        for (Footprint upright : parts.footprints()) {
          Framing.fixFoot(draft, below.jointAt(upright.centre(), upright.source()));
        }
      }
      below = addStorey(parts, below);
    }
    draft.summary.add(loadTable.build());
    draft.infills.forEach(infill -> draft.summary.add(infill.working()));
  }

  private Level addStorey(StoreyParts parts, Level below) {
    double height = parts.storey().getHeight().value();
    List<Footprint> uprights = parts.footprints();
    checkUprights(parts.storey(), uprights);
    var level = new Level(draft, parts.storey().getName(), below.elevation() + height, uprights);
    List<PlacedPlate> plates = PlacedPlate.of(parts, draft.problems);
    List<Span> spans = new BeamSpans(draft, parts, level, plates).generate();
    spans.forEach(span -> loadTable.addBeam(span.member()));
    uprights.forEach(upright -> addUpright(upright, below, level, spans));
    new BayFillings(draft, parts, below, level, spans).generate();
    new PlateLoads(draft, parts, level, spans, loadTable).generate(plates);
    BeamWeights.generate(draft, parts, spans, loadTable);
    draft.floors.add(
        new Floor(
            level.name(),
            level.elevation(),
            height,
            List.copyOf(level.nodes()),
            plates.stream()
                .map(plate -> new Panel(plate.source(), plate.area().corners()))
                .toList()));
    return level;
  }

  private void checkUprights(Storey storey, List<Footprint> uprights) {
    if (uprights.isEmpty()) {
      draft.problems.error(storey, "it has no column or wall", "Add some, or remove the storey.");
    }
    for (int i = 0; i < uprights.size(); i++) {
      Footprint upright = uprights.get(i);
      uprights.subList(0, i).stream()
          .filter(other -> other.area().overlaps(upright.area()))
          .forEach(
              other ->
                  draft.problems.error(
                      upright.source(),
                      "at",
                      "it overlaps " + Labels.of(other.source()),
                      "Move one of them, or give them different storeys."));
    }
  }

  private void addUpright(Footprint upright, Level below, Level level, List<Span> spans) {
    FrameNode top = level.topOf(upright);

    List<Span> framing =
        spans.stream()
            .filter(
                span ->
                    span.member().start().node().equals(top)
                        || span.member().end().node().equals(top))
            .toList();
    // Beams are too slight to make a rigid joint in the plane of a wall.
    double jointY =
        upright.layout().role(Axis.Y) == MemberRole.WALL ? 0 : deepest(framing, upright.alongH());
    double jointZ =
        upright.layout().role(Axis.Z) == MemberRole.WALL ? 0 : deepest(framing, upright.alongB());
    double height = level.elevation() - below.elevation();
    double heldY = upright.source() instanceof Column column ? column.getHeldAlongH().value() : 0;
    double heldZ = upright.source() instanceof Column column ? column.getHeldAlongB().value() : 0;
    if (Math.max(jointY + heldY, jointZ + heldZ) > height - Tolerances.COINCIDENT) {
      draft.problems.error(
          upright.source(),
          "in storey \"" + level.name() + "\" it has zero length under its beams",
          "Check the storey's height, the beams' depth and any height over which it is held.");
    }
    String label = upright.source().getName();
    FrameMember member =
        draft.add(
            new FrameMember(
                draft.members.size(),
                label + "." + level.name(),
                label,
                upright.source(),
                below.endAt(
                    upright.centre(),
                    below.jointAt(upright.centre(), upright.source()),
                    heldY,
                    heldZ),
                level.endAt(upright.centre(), top, jointY, jointZ),
                List.of(),
                LocalAxes.of(Vector3D.PLUS_K, PlanLine.inSpace(upright.alongH(), 0), 0),
                building.getRigidJoints().value(),
                draft.sections.of(upright.layout().section(), upright.source().getModifiers())));
    draft.addSelfWeight(member, 0, height);
  }

  private static double deepest(List<Span> framing, Vector2D plane) {
    return framing.stream()
        .filter(span -> Math.abs(span.line().direction().dotProduct(plane)) >= FRAMES_IN)
        .mapToDouble(Span::depth)
        .max()
        .orElse(0);
  }
}
