package org.antochi.core.internal.generate;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.antochi.core.frame.FrameCut;
import org.antochi.core.frame.FrameNode;
import org.antochi.core.frame.FrameShell;
import org.antochi.model.geometry.LocalAxes;
import org.antochi.model.geometry.Tolerances;
import org.antochi.model.structure.SectionCut;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** Finds the elements and the nodes of each cut through shells. */
record SectionCuts(FrameDraft draft) {
  void generate() {
    draft.project.getCuts().forEach(this::add);
  }

  /** It follows the sides of the elements, so a plane through them gives a jagged cut. */
  private void add(SectionCut cut) {
    List<FrameShell> shells = draft.shellsOf(cut.getSurfaces());
    if (!shells.stream().allMatch(draft::isBuilt)) {
      return;
    }
    LocalAxes axes = LocalAxes.of(cut);
    Vector3D point = cut.getAt().vector();
    ToDoubleFunction<Vector3D> ahead = place -> place.subtract(point).dotProduct(axes.x());
    Map<Boolean, List<FrameShell>> isBehind =
        shells.stream()
            .collect(
                Collectors.partitioningBy(
                    shell -> ahead.applyAsDouble(shell.centre()) < -Tolerances.COINCIDENT / 2));
    Set<FrameNode> nodes =
        shells.stream()
            .flatMap(shell -> shell.nodes().stream())
            .filter(node -> ahead.applyAsDouble(node.position()) >= -Tolerances.COINCIDENT)
            .collect(Collectors.toSet());
    isBehind.getOrDefault(false, List.of()).forEach(shell -> nodes.addAll(shell.nodes()));
    List<FrameShell> behind =
        isBehind.getOrDefault(true, List.of()).stream()
            .filter(shell -> shell.nodes().stream().anyMatch(nodes::contains))
            .toList();
    if (behind.isEmpty()) {
      draft.problems.error(
          cut,
          "no element of its surfaces reaches its plane from behind",
          "Move it. At an edge, its normal must point out of the shells.");
    }
    draft.cuts.add(new FrameCut(cut.getName(), point, axes, behind, Set.copyOf(nodes)));
  }
}
