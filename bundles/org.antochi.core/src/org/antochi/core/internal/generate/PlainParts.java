package org.antochi.core.internal.generate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.antochi.core.frame.Action;
import org.antochi.core.frame.EqualGroup;
import org.antochi.core.frame.FloorMass;
import org.antochi.core.frame.FrameMember;
import org.antochi.core.frame.FrameNode;
import org.antochi.core.frame.FrameSpring;
import org.antochi.core.frame.LumpedMass;
import org.antochi.core.frame.MemberEnd;
import org.antochi.core.frame.RigidGroup;
import org.antochi.model.geometry.LocalAxes;
import org.antochi.model.geometry.Tolerances;
import org.antochi.model.problem.BadInputException;
import org.antochi.model.quantity.Quantity;
import org.antochi.model.structure.Axes;
import org.antochi.model.structure.Axis;
import org.antochi.model.structure.CableSection;
import org.antochi.model.structure.Concentrated;
import org.antochi.model.structure.Constraint;
import org.antochi.model.structure.DeckLoad;
import org.antochi.model.structure.Diaphragm;
import org.antochi.model.structure.EqualMotion;
import org.antochi.model.structure.ImposedDisplacement;
import org.antochi.model.structure.LineLoad;
import org.antochi.model.structure.Load;
import org.antochi.model.structure.Member;
import org.antochi.model.structure.MemberKind;
import org.antochi.model.structure.MemberLoad;
import org.antochi.model.structure.NodalLoad;
import org.antochi.model.structure.NodalMass;
import org.antochi.model.structure.Node;
import org.antochi.model.structure.PointLoad;
import org.antochi.model.structure.Pretension;
import org.antochi.model.structure.SectionForce;
import org.antochi.model.structure.Spring;
import org.antochi.model.structure.Support;
import org.antochi.model.structure.SurfaceLoad;
import org.antochi.model.structure.ThermalLoad;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** Adds the nodes, members, restraints, masses and loads that the model states one by one. */
final class PlainParts {
  static final Set<SectionForce> HINGE = Set.of(SectionForce.MY, SectionForce.MZ);
  static final Set<SectionForce> BALL_JOINT =
      Set.of(SectionForce.T, SectionForce.MY, SectionForce.MZ);

  private final FrameDraft draft;
  private final ShellParts shells;
  private final Map<Node, FrameNode> nodes = new HashMap<>();
  private final Map<Member, FrameMember> members = new HashMap<>();

  PlainParts(FrameDraft draft) {
    this.draft = draft;
    shells = new ShellParts(draft, this::node);
  }

  /** Goes before the building, which joins itself to these nodes and respects their supports. */
  void addNodes() {
    draft
        .project
        .getNodes()
        .forEach(
            node ->
                nodes.put(node, draft.addNode(node.getName(), LocalAxes.positionOf(node), node)));
    for (Support support : draft.project.getSupports()) {
      support.getNodes().forEach(node -> draft.hold(node(node), support.getHolds()));
    }
    for (Spring spring : draft.project.getSprings()) {
      draft.springs.add(
          new FrameSpring(
              spring, node(spring.getNode()), Optional.ofNullable(spring.getTo()).map(this::node)));
    }
  }

  void addTheRest() {
    shells.addShells();
    draft.project.getMembers().forEach(this::addMember);
    shells.checkJoints();
    new Beddings(draft).generate();
    new SectionCuts(draft).generate();
    for (Constraint constraint : draft.project.getConstraints()) {
      List<FrameNode> group = constraint.getNodes().stream().map(this::node).toList();
      if (constraint instanceof EqualMotion equal) {
        draft.equalGroups.add(new EqualGroup(group, List.copyOf(equal.getFreedoms())));
      } else {
        draft.rigidGroups.add(new RigidGroup(group, constraint instanceof Diaphragm));
      }
    }
    draft.project.getMasses().forEach(this::addMass);
    draft
        .cases()
        .forEach(
            (loadCase, loads) -> loadCase.getLoads().forEach(load -> addLoad(load, loads.direct)));
  }

  private FrameNode node(Node node) {
    return Objects.requireNonNull(nodes.get(node));
  }

  private void addMember(Member member) {
    boolean truss =
        member.getKind() == MemberKind.TRUSS || member.getSection() instanceof CableSection;
    double rigidStart = member.getRigidStart().value();
    double rigidEnd = member.getRigidEnd().value();
    var start =
        new MemberEnd(
            node(member.getFrom()),
            LocalAxes.vectorOrZero(member.getOffsetStart()),
            rigidStart,
            rigidStart,
            truss ? BALL_JOINT : Set.copyOf(member.getReleaseStart()));
    var end =
        new MemberEnd(
            node(member.getTo()),
            LocalAxes.vectorOrZero(member.getOffsetEnd()),
            rigidEnd,
            rigidEnd,
            truss ? HINGE : Set.copyOf(member.getReleaseEnd()));
    LocalAxes axes = LocalAxes.of(member);
    double length = start.position().distance(end.position());
    List<FrameNode> inner = new ArrayList<>();
    for (FrameNode node :
        truss
            ? List.<FrameNode>of()
            : shells.nodesBetween(start.node().position(), end.node().position())) {
      double position = node.position().subtract(start.position()).dotProduct(axes.x());
      if (position > rigidStart + Tolerances.COINCIDENT
          && position < length - rigidEnd - Tolerances.COINCIDENT) {
        inner.add(node);
      }
    }
    int divisions = inner.isEmpty() ? member.getDivisions() : 1;
    for (int i = 1; i < divisions; i++) {
      double position = rigidStart + (length - rigidStart - rigidEnd) * i / divisions;
      inner.add(
          draft.addNode(
              member.getName() + "." + i, start.position().add(position, axes.x()), member));
    }
    FrameMember added =
        draft.add(
            new FrameMember(
                draft.members.size(),
                member.getName(),
                member.getName(),
                member,
                start,
                end,
                List.copyOf(inner),
                axes,
                1,
                draft.sections.of(
                    draft.interventions.sectionOf(
                        member, member.getSection(), member.getName(), member.getName()),
                    member.getModifiers())));
    members.put(member, added);
    draft.addSelfWeight(added, 0, length);
  }

  private void addMass(NodalMass mass) {
    Vector3D translation = Vector3D.ZERO;
    for (Axis axis : mass.getDirections().isEmpty() ? Axis.VALUES : mass.getDirections()) {
      translation = translation.add(mass.getMass().value(), FloorMass.unit(axis));
    }
    for (Node node : mass.getNodes()) {
      draft.masses.add(
          new LumpedMass(
              node(node),
              Vector3D.ZERO,
              translation,
              vector(mass.getIx(), mass.getIy(), mass.getIz())));
    }
  }

  private void addLoad(Load load, List<Action> actions) {
    if (load instanceof NodalLoad nodal) {
      nodal
          .getNodes()
          .forEach(node -> actions.add(new Action.AtNode(node(node), force(nodal), moment(nodal))));
    } else if (load instanceof ImposedDisplacement move) {
      move.getNodes()
          .forEach(
              node ->
                  actions.add(
                      new Action.Imposed(
                          node(node),
                          vector(move.getUx(), move.getUy(), move.getUz()),
                          vector(move.getRx(), move.getRy(), move.getRz()))));
    } else if (load instanceof MemberLoad onMembers) {
      onMembers
          .getMembers()
          .forEach(
              member ->
                  actions.add(action(onMembers, Objects.requireNonNull(members.get(member)))));
    } else if (!(load instanceof SurfaceLoad || load instanceof DeckLoad)) {
      throw unknown(load);
    }
  }

  private static Action action(MemberLoad load, FrameMember member) {
    if (load instanceof PointLoad point) {
      return new Action.AtPoint(
          member,
          Math.min(point.getAt().value(), member.length()),
          global(force(point), point.getAxes(), member),
          global(moment(point), point.getAxes(), member));
    }
    if (load instanceof LineLoad line) {
      Vector3D direction = global(FloorMass.unit(line.getDirection()), line.getAxes(), member);
      double intensity = line.getW().value();
      return new Action.Along(
          member,
          line.getFrom().value(),
          Math.min(member.length(), Quantity.valueOr(line.getTo(), member.length())),
          direction.scalarMultiply(intensity),
          direction.scalarMultiply(Quantity.valueOr(line.getWEnd(), intensity)),
          Vector3D.ZERO);
    }
    if (load instanceof Pretension jack) {
      return Action.FreeStrain.pretension(member, jack.getForce().value());
    }
    if (load instanceof ThermalLoad heat) {
      return new Action.FreeStrain(
              member,
              heat.getChange().value(),
              heat.getGradientY().value(),
              heat.getGradientZ().value())
          .times(member.section().expansion());
    }
    throw unknown(load);
  }

  static BadInputException unknown(Load load) {
    return new BadInputException(
        load, "no analysis knows this kind of load", "Use a built-in load.");
  }

  private static Vector3D global(Vector3D vector, Axes axes, FrameMember member) {
    return axes == Axes.LOCAL ? member.axes().toGlobal(vector) : vector;
  }

  private static Vector3D force(Concentrated load) {
    return vector(load.getFx(), load.getFy(), load.getFz());
  }

  private static Vector3D moment(Concentrated load) {
    return vector(load.getMx(), load.getMy(), load.getMz());
  }

  private static Vector3D vector(Quantity x, Quantity y, Quantity z) {
    return new Vector3D(x.value(), y.value(), z.value());
  }
}
