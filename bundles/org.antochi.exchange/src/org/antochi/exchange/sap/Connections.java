package org.antochi.exchange.sap;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.antochi.exchange.Draft;
import org.antochi.exchange.NodePlaces;
import org.antochi.model.assessment.Project;
import org.antochi.model.geometry.Facets;
import org.antochi.model.geometry.LocalAxes;
import org.antochi.model.geometry.NodeIndex;
import org.antochi.model.geometry.Tolerances;
import org.antochi.model.structure.Node;
import org.antochi.model.structure.Shell;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** Lists the places where SAP2000 may join the structure otherwise than the model does. */
final class Connections {
  private Connections() {}

  /** After the elements and the constraints. */
  static void listDoubts(Tables tables, Draft draft, Frames frames) {
    listCoincident(tables.index("JOINT MERGE NUMBER ASSIGNMENTS", "Joint"), draft);
    Project project = draft.project();
    var corners =
        new NodeIndex(
            project.getShells().stream()
                .flatMap(shell -> shell.getNodes().stream())
                .distinct()
                .toList());
    Set<Set<Node>> dividedSides = new HashSet<>();
    for (Shell shell :
        project.getShells().stream().filter(each -> !each.getDivisions().isEmpty()).toList()) {
      List<Node> nodes = shell.getNodes();
      IntStream.range(0, nodes.size())
          .forEach(i -> dividedSides.add(Set.of(nodes.get(i), nodes.get((i + 1) % nodes.size()))));
    }
    for (Frames.Line line : frames.all()) {
      if (!frames.isMeshedAtJoints(line)
          && line.pieces().stream()
              .map(Frames.Piece::member)
              .anyMatch(
                  member ->
                      dividedSides.contains(Set.of(member.getFrom(), member.getTo()))
                          || !corners.within(member).isEmpty())) {
        draft.omit(
            "these frames are not meshed, but are joined here to every node of a shell that they pass",
            line.name());
      }
    }
  }

  /** Those with different merge numbers are meant to be apart. */
  private static void listCoincident(Index merging, Draft draft) {
    Function<Node, String> numberOf =
        node ->
            merging
                .find(node.getName())
                .map(
                    row -> {
                      row.skip();
                      return row.peek("MergeNumber");
                    })
                .orElse("0");
    var places = new NodePlaces(Tolerances.COINCIDENT);
    for (Node node : draft.project().getNodes()) {
      places
          .near(LocalAxes.positionOf(node))
          .filter(other -> numberOf.apply(other).equals(numberOf.apply(node)))
          .findFirst()
          .ifPresent(
              other ->
                  draft.omit(
                      "these joints lie at one place, where SAP2000 may merge them, and are apart here",
                      other.getName() + " and " + node.getName()));
      places.add(node);
    }
  }

  /**
   * Those of some nodes that lie at a corner of an element of a divided shell, which joins them.
   */
  static Set<Node> onMeshes(List<Node> nodes, List<Shell> shells) {
    var places = new NodePlaces(Tolerances.COINCIDENT);
    nodes.forEach(places::add);
    Set<Node> joined = new HashSet<>();
    for (Shell shell : nodes.isEmpty() ? List.<Shell>of() : shells) {
      List<Vector3D> corners = Facets.cornersOf(shell);
      int[] divisions = Facets.divisionsOf(shell);
      // Validation refuses a larger mesh.
      boolean possible =
          Math.min(divisions[0], divisions[1]) > 0
              && (long) divisions[0] * divisions[1] <= Draft.MOST_OBJECTS;
      for (int i = 0; possible && i <= divisions[0]; i++) {
        for (int j = 0; j <= (corners.size() == 3 ? i : divisions[1]); j++) {
          places
              .near(Facets.pointAt(corners, (double) i / divisions[0], (double) j / divisions[1]))
              .forEach(joined::add);
        }
      }
    }
    return joined;
  }
}
