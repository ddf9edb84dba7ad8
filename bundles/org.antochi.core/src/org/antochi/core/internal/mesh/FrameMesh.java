package org.antochi.core.internal.mesh;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.antochi.core.elastic.Response;
import org.antochi.core.frame.Action;
import org.antochi.core.frame.EqualGroup;
import org.antochi.core.frame.Frame;
import org.antochi.core.frame.FrameMember;
import org.antochi.core.frame.FrameNode;
import org.antochi.core.frame.FrameSpring;
import org.antochi.core.frame.LumpedMass;
import org.antochi.core.frame.RigidGroup;
import org.antochi.core.frame.Rigidities;
import org.antochi.engine.element.Element;
import org.antochi.engine.element.GeometricElement;
import org.antochi.engine.linear.Mesh;
import org.antochi.engine.linear.MeshLoads;
import org.antochi.engine.linear.RestraintException;
import org.antochi.engine.linear.Solution;
import org.antochi.model.problem.BadInputException;
import org.antochi.model.problem.Origin;
import org.antochi.model.problem.Place;
import org.antochi.model.structure.Freedom;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.util.MathArrays;

/**
 * The nodes, elements, restraints and masses of a frame. The mesh numbers the frame's nodes as the
 * frame does.
 */
public final class FrameMesh {
  private static final List<String> DIRECTIONS =
      List.of(
          "move along X (ux)",
          "move along Y (uy)",
          "move along Z (uz)",
          "turn about X (rx)",
          "turn about Y (ry)",
          "turn about Z (rz)");

  private final Mesh mesh = new Mesh();

  /**
   * For each node of the mesh; one that only carries a mass answers to the frame's node that it
   * hangs on.
   */
  private final List<FrameNode> owners = new ArrayList<>();

  private final List<MeshedMember> members = new ArrayList<>();
  private final Map<FrameSpring, MeshedSpring> springs = new LinkedHashMap<>();
  private final Map<FrameNode, List<MeshedSpring>> groundSprings = new HashMap<>();
  private final MeshedShells shells;
  private final double[] masses;

  public FrameMesh(Frame frame, Function<FrameMember, Rigidities> stiffness) {
    frame.nodes().forEach(node -> addNode(node, node.position()));
    frame
        .members()
        .forEach(member -> members.add(new MeshedMember(member, stiffness.apply(member))));
    members.forEach(member -> member.elements().forEach(mesh::add));
    shells = new MeshedShells(frame.shells());
    shells.elements().forEach(mesh::add);
    frame.springs().forEach(spring -> springs.put(spring, new MeshedSpring(spring)));
    springs.values().forEach(spring -> mesh.add(spring.element()));
    frame.springs().stream()
        .filter(spring -> spring.to().isEmpty())
        .forEach(
            spring ->
                groundSprings
                    .computeIfAbsent(spring.node(), node -> new ArrayList<>())
                    .add(of(spring)));
    frame
        .supports()
        .forEach(
            (node, held) ->
                held.forEach(freedom -> mesh.support(node.index(), freedom.getValue())));
    frame.rigidGroups().forEach(this::addTies);
    frame.equalGroups().forEach(this::addTies);
    for (Freedom freedom : frame.inactive()) {
      frame.nodes().forEach(node -> mesh.support(node.index(), freedom.getValue()));
    }
    masses = addMasses(frame.masses());
  }

  public Mesh mesh() {
    return mesh;
  }

  /** For every freedom of the mesh. */
  public double[] masses() {
    return masses.clone();
  }

  public MeshedMember of(FrameMember member) {
    return members.get(member.index());
  }

  public MeshedSpring of(FrameSpring spring) {
    return Objects.requireNonNull(springs.get(spring));
  }

  MeshedShells shells() {
    return shells;
  }

  List<MeshedSpring> groundSpringsAt(FrameNode node) {
    return groundSprings.getOrDefault(node, List.of());
  }

  Response responseOf(Solution solution) {
    return new MeshResponse(this, solution);
  }

  /** Those of the axial forces of a solution, in members and in shells. */
  List<Element> geometricElements(Solution solution) {
    Stream<Element> ofMembers =
        members.stream()
            .flatMap(member -> member.elements().stream())
            .map(
                element ->
                    GeometricElement.of(
                        element.spec(),
                        solution.sectionForces(element, element.spec().length() / 2, true)[0]));
    return Stream.concat(
            ofMembers,
            shells.elements().stream().map(shell -> shell.geometric(solution.shellForces(shell))))
        .toList();
  }

  public MeshLoads loadsOf(List<Action> actions) {
    var loads = new MeshLoads(mesh);
    actions.forEach(action -> apply(action, loads));
    return loads;
  }

  private int addNode(FrameNode owner, Vector3D position) {
    owners.add(owner);
    return mesh.addNode(position);
  }

  private void addTies(RigidGroup group) {
    int leader = group.nodes().get(0).index();
    for (FrameNode follower : group.nodes().subList(1, group.nodes().size())) {
      if (group.inPlanOnly()) {
        mesh.linkInPlan(leader, follower.index());
      } else {
        mesh.linkRigidly(leader, follower.index());
      }
    }
  }

  private void addTies(EqualGroup group) {
    int leader = group.nodes().get(0).index();
    for (FrameNode follower : group.nodes().subList(1, group.nodes().size())) {
      group
          .freedoms()
          .forEach(freedom -> mesh.equate(leader, follower.index(), freedom.getValue()));
    }
  }

  private double[] addMasses(List<LumpedMass> lumped) {
    int[] carriers = lumped.stream().mapToInt(this::carrierOf).toArray();
    double[] all = new double[mesh.freedomCount()];
    for (int i = 0; i < carriers.length; i++) {
      int node = carriers[i];
      forEachFreedom(
          lumped.get(i).translation(),
          lumped.get(i).rotation(),
          (mass, direction) -> all[Mesh.freedom(node, direction)] += mass);
    }
    return all;
  }

  private int carrierOf(LumpedMass mass) {
    if (mass.arm().getNorm() == 0) {
      return mass.node().index();
    }
    int carrier = addNode(mass.node(), mass.position());
    mesh.linkRigidly(mass.node().index(), carrier);
    return carrier;
  }

  private void apply(Action action, MeshLoads loads) {
    if (action instanceof Action.AtNode load) {
      forEachFreedom(
          load.force(),
          load.moment(),
          (value, direction) -> loads.addNodal(load.node().index(), direction, value));
    } else if (action instanceof Action.Imposed move) {
      forEachFreedom(
          move.translation(),
          move.rotation(),
          (value, direction) -> loads.impose(move.node().index(), direction, value));
    } else if (action instanceof Action.AtPoint load) {
      members.get(load.member().index()).load(load, loads);
    } else if (action instanceof Action.Along load) {
      members.get(load.member().index()).load(load, loads);
    } else if (action instanceof Action.FreeStrain load) {
      members.get(load.member().index()).load(load, loads);
    } else if (action instanceof Action.OnShell load) {
      shells.load(load, loads);
    } else if (action instanceof Action.ShellStrain load) {
      shells.load(load, loads);
    }
  }

  private static void forEachFreedom(
      Vector3D along, Vector3D about, ObjIntConsumer<Double> action) {
    double[] values = MathArrays.concatenate(along.toArray(), about.toArray());
    for (int direction = 0; direction < values.length; direction++) {
      action.accept(values[direction], direction);
    }
  }

  /** Puts the engine's faults of restraint in the user's terms. */
  public <T> T explaining(Supplier<T> solution) {
    try {
      return solution.get();
    } catch (RestraintException fault) {
      FrameNode node = owners.get(fault.node());
      Place place = Origin.placeOf(node.source(), "");
      String who = "node \"" + node.name() + "\"";
      String freedom = Freedom.get(fault.direction()).getLiteral();
      throw switch (fault.kind()) {
        case MECHANISM ->
            new BadInputException(
                place,
                "the structure is a mechanism: "
                    + who
                    + " is free to "
                    + DIRECTIONS.get(fault.direction()),
                "Add a support or a member that holds it, or remove a release.");
        case TIED_SUPPORTS ->
            new BadInputException(
                place,
                "a diaphragm, a rigid link or an equal motion ties the support of "
                    + who
                    + " in "
                    + freedom
                    + " to other supports, so their reactions cannot be told apart",
                "Leave the supported nodes out of it, or support them on springs.");
        case IMPOSSIBLE_DISPLACEMENT ->
            new BadInputException(
                place,
                "the displacement imposed on "
                    + who
                    + " in "
                    + freedom
                    + " breaks a diaphragm or a rigid link, or has no support to act on",
                "Move tied supports together.");
      };
    }
  }
}
