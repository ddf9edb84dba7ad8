package org.antochi.core.internal.generate;

import java.util.List;
import java.util.function.Function;
import org.antochi.core.frame.FrameNode;
import org.antochi.model.geometry.Facets;
import org.antochi.model.geometry.LocalAxes;
import org.antochi.model.structure.Node;
import org.antochi.model.structure.Shell;
import org.antochi.model.structure.Support;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** Adds the shells that the model states, and the supports along their edges. */
final class ShellParts {
  private final FrameDraft draft;
  private final Function<Node, FrameNode> plainNodes;
  private NodeFinder shellNodes = new NodeFinder(List.of());

  ShellParts(FrameDraft draft, Function<Node, FrameNode> plainNodes) {
    this.draft = draft;
    this.plainNodes = plainNodes;
  }

  /** Goes before the plain members, which join the nodes that they pass through. */
  void addShells() {
    if (!draft.project.getShells().isEmpty()) {
      var mesher = new ShellMesher(draft.nodes, draft::addNode, draft.shells);
      for (Shell shell : draft.project.getShells()) {
        int[] divisions = Facets.divisionsOf(shell);
        var piece =
            new ShellMesher.Piece(
                shell.getName(),
                shell,
                Facets.cornersOf(shell),
                shell.getSection(),
                shell.getAngle().value());
        draft.addTo(
            shell,
            mesher.divide(
                piece,
                divisions[0],
                divisions[1],
                shell.getNodes().stream().map(plainNodes).toList()));
      }
    }
    shellNodes =
        new NodeFinder(
            draft.shells.stream().flatMap(shell -> shell.nodes().stream()).distinct().toList());
    draft.project.getSupports().stream().filter(Support::isEdges).forEach(this::holdEdges);
  }

  /** The nodes of shells that lie between two points, in order. */
  List<FrameNode> nodesBetween(Vector3D from, Vector3D to) {
    return draft.shells.isEmpty() ? List.of() : shellNodes.between(from, to);
  }

  /** Goes after the plain members. */
  void checkJoints() {
    if (!draft.shells.isEmpty()) {
      new ShellJoints(draft, shellNodes).check();
    }
  }

  private void holdEdges(Support support) {
    List<Node> corners = support.getNodes();
    for (int i = 1; i < corners.size(); i++) {
      nodesBetween(LocalAxes.positionOf(corners.get(i - 1)), LocalAxes.positionOf(corners.get(i)))
          .forEach(node -> draft.hold(node, support.getHolds()));
    }
  }
}
