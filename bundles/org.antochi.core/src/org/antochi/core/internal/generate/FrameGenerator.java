package org.antochi.core.internal.generate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.antochi.core.frame.Action;
import org.antochi.core.frame.Floor;
import org.antochi.core.frame.Frame;
import org.antochi.core.frame.FrameMember;
import org.antochi.core.result.Result;
import org.antochi.model.assessment.Project;
import org.antochi.model.assessment.ValueOverride;
import org.antochi.model.geometry.Tolerances;
import org.antochi.model.problem.Problems;
import org.antochi.model.problem.Spelling;
import org.antochi.model.structure.Constraint;
import org.antochi.model.structure.Diaphragm;
import org.antochi.model.structure.Freedom;
import org.antochi.model.structure.LoadCase;

/** Generates the frame of a valid model. */
public final class FrameGenerator {
  private FrameGenerator() {}

  /**
   * The frame is of use only if no error was added to the problems. The summary takes what was
   * derived.
   */
  public static Frame generate(
      Project project, MemberOverrides overrides, Problems problems, Result summary) {
    var draft = new FrameDraft(project, problems, overrides, summary);
    var plain = new PlainParts(draft);
    plain.addNodes();
    if (project.getBuilding() != null) {
      new BuildingGenerator(draft).generate();
    }
    if (project.getBridge() != null) {
      new BridgeGenerator(draft).generate();
    }
    if (project.getFrameBridge() != null) {
      new FrameBridgeGenerator(draft).generate();
    }
    if (project.getArchBridge() != null) {
      new ArchGenerator(draft).generate();
    }
    plain.addTheRest();
    new ShellLoading(draft).generate();
    draft.interventions.finish(summary);
    new MassFromLoads(draft).generate();
    checkOverrides(draft);
    Map<LoadCase, List<Action>> loadCases = new LinkedHashMap<>();
    draft.cases().forEach((loadCase, loads) -> loadCases.put(loadCase, loads.all()));
    Set<Freedom> inactive = ActiveFreedoms.inactiveIn(project, loadCases, problems, summary);
    Function<List<Floor>, Frame> withFloors =
        floors ->
            new Frame(
                List.copyOf(draft.nodes),
                List.copyOf(draft.members),
                List.copyOf(draft.springs),
                Collections.unmodifiableMap(draft.supports),
                List.copyOf(draft.rigidGroups),
                floors,
                Collections.unmodifiableMap(loadCases),
                List.copyOf(draft.masses),
                List.copyOf(draft.infills),
                List.copyOf(draft.shells),
                List.copyOf(draft.cuts),
                List.copyOf(draft.equalGroups),
                inactive);
    return withFloors.apply(floors(draft, withFloors.apply(List.of()).baseElevation()));
  }

  /** The building's floors, and one for each other level that has a diaphragm. */
  private static List<Floor> floors(FrameDraft draft, double base) {
    List<Floor> levels = new ArrayList<>(draft.floors);
    for (Constraint constraint : draft.project.getConstraints()) {
      double z = constraint.getNodes().get(0).getZ().value();
      if (constraint instanceof Diaphragm
          && z > base + Tolerances.COINCIDENT
          && levels.stream().noneMatch(floor -> floor.isLevelWith(z))) {
        levels.add(new Floor(constraint.getName(), z, 0, List.of(), List.of()));
      }
    }
    levels.sort(Comparator.comparingDouble(Floor::elevation));
    List<Floor> floors = new ArrayList<>();
    double below = base;
    for (Floor level : levels) {
      floors.add(
          new Floor(
              level.name(),
              level.elevation(),
              level.elevation() - below,
              draft.nodes.stream()
                  .filter(node -> level.isLevelWith(node.position().getZ()))
                  .toList(),
              level.panels()));
      below = level.elevation();
    }
    return List.copyOf(floors);
  }

  private static void checkOverrides(FrameDraft draft) {
    List<String> names = draft.members.stream().map(FrameMember::name).toList();
    for (ValueOverride override : draft.project.getOverrides()) {
      if (!names.contains(override.getMember())) {
        draft.problems.error(
            override,
            "member",
            FrameMember.noneNamed(override.getMember()),
            Spelling.remedy(override.getMember(), names));
      }
    }
  }
}
