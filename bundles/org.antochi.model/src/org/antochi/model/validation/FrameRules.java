package org.antochi.model.validation;

import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.antochi.model.assessment.Omission;
import org.antochi.model.assessment.Project;
import org.antochi.model.geometry.LocalAxes;
import org.antochi.model.geometry.NodeIndex;
import org.antochi.model.geometry.Tolerances;
import org.antochi.model.problem.Origin;
import org.antochi.model.problem.Problems;
import org.antochi.model.quantity.Numbers;
import org.antochi.model.quantity.Quantity;
import org.antochi.model.quantity.Unit;
import org.antochi.model.structure.Constraint;
import org.antochi.model.structure.Diaphragm;
import org.antochi.model.structure.ElasticMaterial;
import org.antochi.model.structure.EqualMotion;
import org.antochi.model.structure.FibreList;
import org.antochi.model.structure.Freedom;
import org.antochi.model.structure.GeneralSection;
import org.antochi.model.structure.ImposedDisplacement;
import org.antochi.model.structure.LineLoad;
import org.antochi.model.structure.Member;
import org.antochi.model.structure.MemberKind;
import org.antochi.model.structure.MemberLoad;
import org.antochi.model.structure.Node;
import org.antochi.model.structure.PointLoad;
import org.antochi.model.structure.RigidLink;
import org.antochi.model.structure.SectionForce;
import org.antochi.model.structure.Spring;
import org.antochi.model.structure.Support;
import org.antochi.model.structure.ThermalLoad;
import org.eclipse.emf.ecore.EObject;

/** Rules for plain nodes and members, and the loads on them. */
final class FrameRules {
  private final Problems problems;
  private final NodeIndex untied;
  private final Map<Node, Set<Freedom>> held = new HashMap<>();

  FrameRules(Project project, Problems problems) {
    this.problems = problems;
    Set<Node> tied =
        Stream.concat(
                project.getConstraints().stream()
                    .filter(RigidLink.class::isInstance)
                    .flatMap(link -> link.getNodes().stream()),
                project.getSprings().stream()
                    .filter(spring -> spring.getTo() != null)
                    .flatMap(spring -> Stream.of(spring.getNode(), spring.getTo())))
            .collect(Collectors.toSet());
    project.getShells().forEach(shell -> tied.addAll(shell.getNodes()));
    untied =
        new NodeIndex(project.getNodes().stream().filter(node -> !tied.contains(node)).toList());
    for (Support support : project.getSupports()) {
      List<Freedom> freedoms = support.getHolds().isEmpty() ? Freedom.VALUES : support.getHolds();
      support
          .getNodes()
          .forEach(node -> held.computeIfAbsent(node, key -> new HashSet<>()).addAll(freedoms));
    }
  }

  void check(EObject object) {
    if (object instanceof Member member) {
      checkLength(member);
      checkEnds(member);
      untied
          .within(member)
          .forEach(
              node ->
                  problems.warning(
                      member,
                      "it passes through node \""
                          + node.getName()
                          + "\" without being joined to it",
                      "If they are meant to meet, divide it there into two members."));
    } else if (object instanceof Spring spring) {
      checkSpring(spring);
    } else if (object instanceof Constraint constraint) {
      checkConstraint(constraint);
    } else if (object instanceof Omission omission) {
      problems.warning(
          Origin.placeOf(omission, ""),
          "from the import: " + omission.getWhat(),
          "Delete this omission once you have dealt with it.");
    } else if (object instanceof ImposedDisplacement imposed) {
      checkImposed(imposed);
    } else if (object instanceof MemberLoad load) {
      load.getMembers().forEach(member -> checkLoad(load, member));
    }
  }

  private void checkLength(Member member) {
    double length = LocalAxes.axisOf(member).getNorm();
    if (length < Tolerances.COINCIDENT || member.getFrom().equals(member.getTo())) {
      problems.error(
          member,
          "it has zero length, from node \""
              + member.getFrom().getName()
              + "\" to node \""
              + member.getTo().getName()
              + "\"",
          "Move a node, or join the two with a rigidLink or a spring.");
    } else if (member.getRigidStart().value() + member.getRigidEnd().value()
        > length - Tolerances.COINCIDENT) {
      problems.error(
          member,
          "rigidStart",
          "its rigid zones take up all of its " + Numbers.withUnit(length, Unit.M),
          "Shorten them, or use a rigidLink.");
    } else {
      LocalAxes.of(member);
    }
  }

  private void checkEnds(Member member) {
    List<SectionForce> start = member.getReleaseStart();
    List<SectionForce> end = member.getReleaseEnd();
    if (member.getKind() == MemberKind.TRUSS) {
      if (!start.isEmpty() || !end.isEmpty() || member.getDivisions() > 1) {
        problems.error(
            member,
            "a truss member has releases or divisions",
            "Leave them out, or make it a frame member.");
      }
      return;
    }
    if (member.getSection() instanceof GeneralSection section
        && problems.isSound(section)
        && (section.getIy() == null || section.getIz() == null || section.getJ() == null)) {
      problems.error(
          member, "section", "its section lacks Iy, Iz or J", "Add them, or write kind=\"truss\".");
    }
    ToIntFunction<SectionForce> count =
        force -> Collections.frequency(start, force) + Collections.frequency(end, force);
    boolean slides =
        Stream.of(SectionForce.N, SectionForce.VY, SectionForce.VZ, SectionForce.T)
            .anyMatch(force -> count.applyAsInt(force) == 2);
    boolean swings =
        count.applyAsInt(SectionForce.VY) + count.applyAsInt(SectionForce.MZ) > 2
            || count.applyAsInt(SectionForce.VZ) + count.applyAsInt(SectionForce.MY) > 2;
    if (slides || swings) {
      problems.error(
          member,
          "releaseEnd",
          "its releases let it move freely between its nodes",
          "Release N, Vy, Vz and T at one end at most, and no shear where both moments of its plane are released.");
    }
  }

  private void checkSpring(Spring spring) {
    LocalAxes.of(spring);
    if (spring.getNode().equals(spring.getTo())) {
      problems.error(
          spring,
          "to",
          "it joins a node to itself",
          "Name another node, or leave \"to\" out for the ground.");
    }
  }

  private void checkConstraint(Constraint constraint) {
    DoubleSummaryStatistics levels =
        constraint.getNodes().stream().mapToDouble(node -> node.getZ().value()).summaryStatistics();
    if (levels.getCount() < 2) {
      problems.error(constraint, "nodes", "it has one node only", "List at least two.");
    } else if (constraint instanceof Diaphragm
        && levels.getMax() - levels.getMin() > Tolerances.COINCIDENT) {
      problems.error(
          constraint,
          "nodes",
          "its nodes are not at one level",
          "List the nodes of one floor, or use a rigidLink.");
    } else if (constraint instanceof EqualMotion equal) {
      checkTiedSupports(equal);
    }
  }

  private void checkTiedSupports(EqualMotion equal) {
    for (Freedom freedom : equal.getFreedoms()) {
      long supported =
          equal.getNodes().stream()
              .filter(node -> held.getOrDefault(node, Set.of()).contains(freedom))
              .count();
      if (supported > 1 && supported < equal.getNodes().size()) {
        problems.warning(
            equal,
            "it ties "
                + supported
                + " supports in "
                + freedom
                + ", so only the sum of their reactions has a meaning",
            "Leave the supported nodes out of it, unless that is meant.");
      }
    }
  }

  private void checkImposed(ImposedDisplacement imposed) {
    List<Quantity> values =
        List.of(
            imposed.getUx(),
            imposed.getUy(),
            imposed.getUz(),
            imposed.getRx(),
            imposed.getRy(),
            imposed.getRz());
    for (Node node : imposed.getNodes()) {
      for (Freedom freedom : Freedom.VALUES) {
        if (values.get(freedom.getValue()).value() != 0
            && !held.getOrDefault(node, Set.of()).contains(freedom)) {
          problems.error(
              imposed,
              freedom.getLiteral(),
              "node \"" + node.getName() + "\" is not held in " + freedom,
              "Add a support there: only supports can be moved.");
        }
      }
    }
  }

  private void checkLoad(MemberLoad load, Member member) {
    double length = LocalAxes.axisOf(member).getNorm();
    String whose = "member \"" + member.getName() + "\"";
    double farthest = load instanceof PointLoad point ? point.getAt().value() : 0;
    if (load instanceof LineLoad line) {
      farthest = Quantity.valueOr(line.getTo(), length);
      if (line.getFrom().value() >= Math.min(farthest, length)) {
        problems.error(
            load,
            "from",
            "it has no length on " + whose,
            "Make \"from\" less than \"to\" and than the member's length.");
      }
    }
    if (farthest > length + Tolerances.COINCIDENT) {
      problems.error(
          load,
          "it lies beyond the end of " + whose,
          "Keep it within " + Numbers.withUnit(length, Unit.M) + " of the start.");
    }
    if (load instanceof ThermalLoad && member.getSection() instanceof FibreList) {
      problems.error(
          load,
          "the fibres of " + whose + " have no thermal expansion",
          "Give it a drawn section.");
    }
    if (load instanceof ThermalLoad
        && problems.isSound(member)
        && member.getSection().eCrossReferences().stream()
            .anyMatch(
                material ->
                    material instanceof ElasticMaterial elastic
                        && elastic.getExpansion() == null)) {
      problems.error(
          load,
          "the material of " + whose + " has no thermal expansion",
          "Give it one, like expansion=\"1.2e-5 1/K\".");
    }
  }
}
