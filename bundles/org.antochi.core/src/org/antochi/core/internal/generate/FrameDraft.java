package org.antochi.core.internal.generate;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ObjDoubleConsumer;
import org.antochi.core.frame.Action;
import org.antochi.core.frame.EqualGroup;
import org.antochi.core.frame.Floor;
import org.antochi.core.frame.FrameCut;
import org.antochi.core.frame.FrameMember;
import org.antochi.core.frame.FrameNode;
import org.antochi.core.frame.FrameShell;
import org.antochi.core.frame.FrameSpring;
import org.antochi.core.frame.InfillPanel;
import org.antochi.core.frame.LumpedMass;
import org.antochi.core.frame.RigidGroup;
import org.antochi.core.result.Result;
import org.antochi.model.assessment.Project;
import org.antochi.model.problem.Problems;
import org.antochi.model.structure.BridgeModel;
import org.antochi.model.structure.FrameBridge;
import org.antochi.model.structure.Freedom;
import org.antochi.model.structure.LoadCase;
import org.antochi.model.structure.Loading;
import org.antochi.model.structure.Surface;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.eclipse.emf.ecore.EObject;

/** A frame while it is being generated. */
final class FrameDraft {
  final Project project;
  final Problems problems;
  final MemberOverrides overrides;
  final CrossSections sections;
  final Interventions interventions;

  /** Takes what the generators derive, for the report. */
  final Result summary;

  final List<FrameNode> nodes = new ArrayList<>();
  final List<FrameMember> members = new ArrayList<>();
  final List<FrameSpring> springs = new ArrayList<>();
  final Map<FrameNode, Set<Freedom>> supports = new LinkedHashMap<>();
  final List<RigidGroup> rigidGroups = new ArrayList<>();
  final List<EqualGroup> equalGroups = new ArrayList<>();
  final List<InfillPanel> infills = new ArrayList<>();
  final List<Floor> floors = new ArrayList<>();
  final List<LumpedMass> masses = new ArrayList<>();
  final List<FrameShell> shells = new ArrayList<>();
  final List<FrameCut> cuts = new ArrayList<>();
  final StandIns standIns = new StandIns();

  /** Those that members stand for too. */
  private final Map<Surface, List<FrameShell>> surfaces = new LinkedHashMap<>();

  /** The rigid floors of a building, which take the horizontal mass of their beams and slabs. */
  final List<RigidGroup> slabGroups = new ArrayList<>();

  private final Map<LoadCase, CaseLoads> cases = new LinkedHashMap<>();
  private final Set<String> nodeNames = new HashSet<>();
  private final Set<String> memberNames = new HashSet<>();

  FrameDraft(Project project, Problems problems, MemberOverrides overrides, Result summary) {
    this.project = project;
    this.problems = problems;
    this.overrides = overrides;
    this.summary = summary;
    sections = new CrossSections(problems);
    interventions = new Interventions(project, problems);
    for (Loading loading : project.getLoadings()) {
      if (loading instanceof LoadCase loadCase) {
        cases.put(loadCase, new CaseLoads());
      }
    }
  }

  FrameNode addNode(String name, Vector3D position, EObject source) {
    requireUnused(nodeNames, "node", name, source);
    var node = new FrameNode(nodes.size(), name, position, source);
    nodes.add(node);
    return node;
  }

  /** The member's index must be the number of members so far. */
  FrameMember add(FrameMember member) {
    requireUnused(memberNames, "member", member.name(), member.source());
    members.add(member);
    return member;
  }

  /** With no freedoms, in all of them. */
  void hold(FrameNode node, List<Freedom> freedoms) {
    supports
        .computeIfAbsent(node, key -> EnumSet.noneOf(Freedom.class))
        .addAll(freedoms.isEmpty() ? Freedom.VALUES : freedoms);
  }

  void addTo(Surface surface, List<FrameShell> elements) {
    surfaces.computeIfAbsent(surface, key -> new ArrayList<>()).addAll(elements);
  }

  List<Surface> surfaces() {
    return List.copyOf(surfaces.keySet());
  }

  List<FrameShell> shellsOf(List<Surface> wanted) {
    return wanted.stream()
        .flatMap(surface -> surfaces.getOrDefault(surface, List.of()).stream())
        .toList();
  }

  /** If not, a member may stand for it. */
  boolean isBuilt(FrameShell shell) {
    return !(shell.source().eContainer() instanceof FrameBridge bridge)
        || bridge.getModel() == BridgeModel.SHELLS;
  }

  void addOnShells(LoadCase loadCase, List<Action.OnShell> loads) {
    List<Action> direct = loadsOf(loadCase).direct;
    loads.stream().filter(load -> isBuilt(load.shell())).forEach(direct::add);
    direct.addAll(standIns.carry(loads));
  }

  void addStrains(LoadCase loadCase, List<Action.ShellStrain> strains) {
    List<Action> direct = loadsOf(loadCase).direct;
    strains.stream().filter(strain -> isBuilt(strain.shell())).forEach(direct::add);
    direct.addAll(standIns.strain(strains));
  }

  Map<LoadCase, CaseLoads> cases() {
    return cases;
  }

  CaseLoads loadsOf(LoadCase loadCase) {
    return Objects.requireNonNull(cases.get(loadCase));
  }

  /** Visits the cases that include the structure's own weight, each with its factor. */
  void forEachSelfWeight(ObjDoubleConsumer<LoadCase> action) {
    cases.keySet().stream()
        .filter(loadCase -> loadCase.getSelfWeight().value() != 0)
        .forEach(loadCase -> action.accept(loadCase, loadCase.getSelfWeight().value()));
  }

  void addSelfWeight(FrameMember member, double from, double to) {
    double weight = member.section().weight();
    if (weight != 0) {
      forEachSelfWeight(
          (loadCase, factor) ->
              loadsOf(loadCase).direct.add(Action.Along.weight(member, from, to, factor * weight)));
    }
  }

  private void requireUnused(Set<String> used, String kind, String name, EObject source) {
    if (!used.add(name)) {
      problems.error(
          source,
          "name",
          "it makes a " + kind + " named \"" + name + "\", and there is one already",
          "Rename one of them.");
    }
  }
}
