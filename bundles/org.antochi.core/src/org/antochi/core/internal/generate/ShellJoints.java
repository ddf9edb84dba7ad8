package org.antochi.core.internal.generate;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.antochi.core.frame.FrameMember;
import org.antochi.core.frame.FrameNode;
import org.antochi.core.frame.FrameShell;
import org.antochi.model.geometry.Facets;
import org.antochi.model.geometry.Tolerances;
import org.antochi.model.structure.Surface;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.eclipse.emf.ecore.EObject;

/**
 * Finds where shells, and what meets them, are not joined as they seem to be.
 *
 * @param shellNodes the corners of all the elements
 */
record ShellJoints(FrameDraft draft, NodeFinder shellNodes) {
  void check() {
    checkElements();
    checkNodes();
    checkMembers();
  }

  private void checkElements() {
    Set<String> names = new HashSet<>();
    Set<Set<FrameNode>> places = new HashSet<>();
    Set<Surface> faulty = new HashSet<>();
    for (FrameShell shell : draft.shells) {
      if (!names.add(shell.name()) && faulty.add(shell.source())) {
        draft.problems.error(
            shell.source(),
            "name",
            "it makes an element named \"" + shell.name() + "\", and there is one already",
            "Rename one of them.");
      } else if (!places.add(Set.copyOf(shell.nodes())) && faulty.add(shell.source())) {
        draft.problems.warning(
            shell.source(),
            "its element \"" + shell.name() + "\" lies on another, so both count",
            "Leave one of them out, unless that is meant.");
      }
    }
  }

  /** A node that lies on an element and is not one of its corners passes no force to it. */
  private void checkNodes() {
    var all = new NodeFinder(draft.nodes);
    Set<List<EObject>> told = new HashSet<>();

    Set<EObject> constrained = new HashSet<>();
    draft.project.getConstraints().forEach(constraint -> constrained.addAll(constraint.getNodes()));
    draft.shells.forEach(shell -> shell.nodes().forEach(node -> constrained.remove(node.source())));
    for (FrameShell shell : draft.shells) {
      List<Vector3D> corners = shell.corners();
      Vector3D centre = shell.centre();
      all.within(centre, corners.stream().mapToDouble(centre::distance).max().orElseThrow())
          .filter(
              node ->
                  corners.stream()
                      .allMatch(corner -> corner.distance(node.position()) > Tolerances.COINCIDENT))
          .filter(
              node ->
                  liesOn(shell, node.position())
                      && told.add(List.of(shell.source(), node.source())))
          .forEach(
              node -> {
                String message =
                    "node \""
                        + node.name()
                        + "\" lies on its element \""
                        + shell.name()
                        + "\", but at no corner, so they are not joined";
                String remedy =
                    "Divide it so that a corner falls there. Shells that meet need the same divisions.";
                // A diaphragm or a rigid link may carry it instead, as it does the centre of a
                // floor's mass.
                if (constrained.contains(node.source())) {
                  draft.problems.warning(shell.source(), message, remedy);
                } else {
                  draft.problems.error(shell.source(), message, remedy);
                }
              });
    }
  }

  private void checkMembers() {
    Set<EObject> told = new HashSet<>();
    for (FrameMember member : draft.members) {
      shellNodes.between(member.start().node().position(), member.end().node().position()).stream()
          .filter(node -> !member.innerNodes().contains(node) && told.add(member.source()))
          .forEach(
              node ->
                  draft.problems.warning(
                      member.source(),
                      "\""
                          + member.name()
                          + "\" passes through node \""
                          + node.name()
                          + "\" of a shell without being joined to it",
                      "Only a plain frame member joins shells between its ends, and outside its rigid zones."));
    }
  }

  private static boolean liesOn(FrameShell shell, Vector3D point) {
    List<Vector3D> corners = shell.corners();
    Vector3D normal = shell.axes().z();
    return Math.abs(point.subtract(shell.centre()).dotProduct(normal)) <= Tolerances.COINCIDENT
        && IntStream.range(0, corners.size())
            .allMatch(
                i ->
                    Facets.side(corners, i)
                            .normalize()
                            .crossProduct(point.subtract(corners.get(i)))
                            .dotProduct(normal)
                        >= -Tolerances.COINCIDENT);
  }
}
