package org.antochi.core.internal.generate;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.antochi.core.frame.FrameCut;
import org.antochi.core.frame.FrameMember;
import org.antochi.core.frame.FrameNode;
import org.antochi.core.frame.FrameShell;
import org.antochi.core.frame.FrameSpring;
import org.antochi.core.trace.Trace;
import org.antochi.model.geometry.Facets;
import org.antochi.model.geometry.LocalAxes;
import org.antochi.model.geometry.Tolerances;
import org.antochi.model.problem.Origin;
import org.antochi.model.quantity.Quantity;
import org.antochi.model.quantity.Triple;
import org.antochi.model.quantity.Unit;
import org.antochi.model.structure.AreaSpring;
import org.antochi.model.structure.Bedding;
import org.antochi.model.structure.Node;
import org.antochi.model.structure.SectionCut;
import org.antochi.model.structure.Shell;
import org.antochi.model.structure.SoilSpring;
import org.antochi.model.structure.Spring;
import org.antochi.model.structure.StructureFactory;
import org.antochi.model.structure.Support;
import org.antochi.model.structure.Surface;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.eclipse.emf.ecore.EObject;

/** Adds the shells that the model states, and then what rests on any shells. */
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

  void addTheRest() {
    if (!draft.shells.isEmpty()) {
      requireUniqueNames();
      checkJoints();
    }
    draft.project.getBeddings().forEach(this::addBedding);
    draft.project.getCuts().forEach(this::addCut);
  }

  private void holdEdges(Support support) {
    List<Node> corners = support.getNodes();
    for (int i = 1; i < corners.size(); i++) {
      nodesBetween(LocalAxes.positionOf(corners.get(i - 1)), LocalAxes.positionOf(corners.get(i)))
          .forEach(node -> draft.hold(node, support.getHolds()));
    }
  }

  private void requireUniqueNames() {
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
  private void checkJoints() {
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
    for (FrameMember member : draft.members) {
      nodesBetween(member.start().node().position(), member.end().node().position()).stream()
          .filter(node -> !member.innerNodes().contains(node) && told.add(List.of(member.source())))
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

  /** Each node gets one spring for each piece that it belongs to. */
  private void addBedding(Bedding bedding) {
    List<FrameShell> shells =
        draft.shellsOf(bedding.getSurfaces()).stream().filter(draft::isBuilt).toList();
    if (shells.isEmpty()) {
      return;
    }
    ToDoubleFunction<Vector3D> modulus = modulusOf(bedding, shells);
    double inPlane =
        bedding instanceof AreaSpring bed ? bed.getKt().value() / bed.getK().value() : 0;
    Map<Map.Entry<String, FrameNode>, Double> sums = new LinkedHashMap<>();
    Map<Map.Entry<String, FrameNode>, LocalAxes> axes = new HashMap<>();
    for (FrameShell shell : shells) {
      double[] shares = ShellLoading.integrate(shell, shell.corners(), modulus);
      for (int i = 0; i < shares.length; i++) {
        Map.Entry<String, FrameNode> key = Map.entry(shell.piece(), shell.nodes().get(i));
        sums.merge(key, shares[i], Double::sum);
        axes.putIfAbsent(key, shell.axes());
      }
    }
    String number = "bed" + (draft.project.getBeddings().indexOf(bedding) + 1);
    sums.forEach(
        (key, stiffness) -> {
          Spring spring = StructureFactory.eINSTANCE.createSpring();
          Origin.copy(bedding, spring);
          spring.setName(number + "/" + key.getKey() + "/" + key.getValue().name());
          LocalAxes own = Objects.requireNonNull(axes.get(key));
          spring.setXAxis(Triple.direction(own.x()));
          spring.setZRef(Triple.direction(own.z()));
          spring.setKx(Quantity.of(inPlane * stiffness, Unit.KN_PER_M));
          spring.setKy(spring.getKx());
          spring.setKz(Quantity.of(stiffness, Unit.KN_PER_M));
          draft.springs.add(new FrameSpring(spring, key.getValue(), Optional.empty()));
        });
  }

  private ToDoubleFunction<Vector3D> modulusOf(Bedding bedding, List<FrameShell> shells) {
    if (bedding instanceof AreaSpring bed) {
      return point -> bed.getK().value();
    }
    var soil = (SoilSpring) bedding;
    Backfill fill = Backfill.against(shells, soil.getLevel(), soil);
    var trace = new Trace("Soil springs");
    draft.summary.add(trace);
    double growth = fill.springGrowth(soil.getEs().value(), trace);
    return point -> growth * Math.max(0, fill.depthOf(point));
  }

  /** It follows the sides of the elements, so a plane through them gives a jagged cut. */
  private void addCut(SectionCut cut) {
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
