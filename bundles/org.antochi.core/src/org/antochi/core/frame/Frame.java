package org.antochi.core.frame;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.antochi.model.problem.BadInputException;
import org.antochi.model.problem.Spelling;
import org.antochi.model.structure.Freedom;
import org.antochi.model.structure.LoadCase;
import org.antochi.model.structure.LoadKind;
import org.antochi.model.structure.Named;
import org.antochi.model.structure.Surface;
import org.eclipse.emf.ecore.EObject;

/**
 * The whole structure of one scenario.
 *
 * @param inactive the freedoms in which no node moves. They are not among its supports
 */
public record Frame(
    List<FrameNode> nodes,
    List<FrameMember> members,
    List<FrameSpring> springs,
    Map<FrameNode, Set<Freedom>> supports,
    List<RigidGroup> rigidGroups,
    List<Floor> floors,
    Map<LoadCase, List<Action>> loadCases,
    List<LumpedMass> masses,
    List<InfillPanel> infills,
    List<FrameShell> shells,
    List<FrameCut> cuts,
    List<EqualGroup> equalGroups,
    Set<Freedom> inactive) {

  /** One that moves in all six freedoms, and has no nodes that move equally. */
  public Frame(
      List<FrameNode> nodes,
      List<FrameMember> members,
      List<FrameSpring> springs,
      Map<FrameNode, Set<Freedom>> supports,
      List<RigidGroup> rigidGroups,
      List<Floor> floors,
      Map<LoadCase, List<Action>> loadCases,
      List<LumpedMass> masses,
      List<InfillPanel> infills,
      List<FrameShell> shells,
      List<FrameCut> cuts) {
    this(
        nodes,
        members,
        springs,
        supports,
        rigidGroups,
        floors,
        loadCases,
        masses,
        infills,
        shells,
        cuts,
        List.of(),
        Set.of());
  }

  /** The same without shells. */
  public Frame(
      List<FrameNode> nodes,
      List<FrameMember> members,
      List<FrameSpring> springs,
      Map<FrameNode, Set<Freedom>> supports,
      List<RigidGroup> rigidGroups,
      List<Floor> floors,
      Map<LoadCase, List<Action>> loadCases,
      List<LumpedMass> masses,
      List<InfillPanel> infills) {
    this(
        nodes,
        members,
        springs,
        supports,
        rigidGroups,
        floors,
        loadCases,
        masses,
        infills,
        List.of(),
        List.of());
  }

  /** The elements of some surfaces, in the frame's order. */
  public List<FrameShell> shellsOf(Collection<Surface> surfaces) {
    Set<Surface> wanted = new HashSet<>(surfaces);
    return shells.stream().filter(shell -> wanted.contains(shell.source())).toList();
  }

  /**
   * The members of some names, each of which may also be that of the object that made them.
   *
   * @throws BadInputException at the owner of the names, if one fits none
   */
  public List<FrameMember> membersNamed(List<String> names, EObject owner) {
    Function<FrameMember, Stream<String>> namesOf =
        member ->
            Stream.of(
                member.name(),
                member.source() instanceof Named maker ? maker.getName() : member.name());
    List<String> known = members.stream().flatMap(namesOf).distinct().toList();
    for (String name : names) {
      if (!known.contains(name)) {
        throw new BadInputException(
            owner, FrameMember.noneNamed(name), Spelling.remedy(name, known));
      }
    }
    return members.stream()
        .filter(member -> namesOf.apply(member).anyMatch(names::contains))
        .toList();
  }

  /** The level of the lowest support or ground spring. */
  public double baseElevation() {
    return groundedNodes().stream().mapToDouble(node -> node.position().getZ()).min().orElse(0);
  }

  /** The nodes that have a support or a spring to the ground, in the frame's order. */
  public List<FrameNode> groundedNodes() {
    Set<FrameNode> grounded = new HashSet<>(supports.keySet());
    springs.stream()
        .filter(spring -> spring.to().isEmpty())
        .forEach(spring -> grounded.add(spring.node()));
    return nodes.stream().filter(grounded::contains).toList();
  }

  /**
   * The loads that act with an earthquake: a factor times the permanent ones, and ψ2 times the
   * imposed.
   */
  public List<Action> seismicGravity(double permanentFactor) {
    List<Action> actions = new ArrayList<>();
    loadCases.forEach(
        (loadCase, own) -> {
          double factor =
              seismicShare(loadCase)
                  * (loadCase.getKind() == LoadKind.PERMANENT ? permanentFactor : 1);
          if (factor != 0) {
            own.forEach(action -> actions.add(action.times(factor)));
          }
        });
    return actions;
  }

  /** The part of a load case that is present during an earthquake. */
  public static double seismicShare(LoadCase loadCase) {
    return switch (loadCase.getKind()) {
      case PERMANENT -> 1;
      case IMPOSED -> loadCase.getPsi2().value();
      case OTHER -> 0;
    };
  }
}
