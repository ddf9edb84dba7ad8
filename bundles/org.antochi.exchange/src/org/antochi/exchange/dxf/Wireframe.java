package org.antochi.exchange.dxf;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.antochi.exchange.Draft;
import org.antochi.exchange.NodePlaces;
import org.antochi.model.assessment.Project;
import org.antochi.model.geometry.Facets;
import org.antochi.model.geometry.LocalAxes;
import org.antochi.model.geometry.NodeIndex;
import org.antochi.model.structure.Member;
import org.antochi.model.structure.Named;
import org.antochi.model.structure.Node;
import org.antochi.model.structure.Section;
import org.antochi.model.structure.Shell;
import org.antochi.model.structure.ShellSection;
import org.antochi.model.structure.StructureFactory;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** Joins lines and faces at nodes. A line is divided where another one ends on it. */
final class Wireframe {
  private final Draft draft;
  private final Project project;

  private final NodePlaces places;
  private final Set<Set<Node>> drawn = new HashSet<>();
  private final Map<String, Section> sections = new HashMap<>();
  private final Map<String, ShellSection> shellSections = new HashMap<>();
  private final Map<Named, Integer> counts = new HashMap<>();

  Wireframe(Draft draft, double tolerance) {
    this.draft = draft;
    places = new NodePlaces(tolerance);
    project = draft.project();
  }

  void add(List<Shapes.Shape> shapes, UnaryOperator<Vector3D> toModel) {
    List<List<Node>> corners =
        shapes.stream()
            .map(
                shape -> shape.points().stream().map(toModel).map(this::nodeAt).distinct().toList())
            .toList();
    var index = new NodeIndex(project.getNodes());
    for (int i = 0; i < shapes.size(); i++) {
      String layer = shapes.get(i).layer();
      List<Node> nodes = corners.get(i);
      if (nodes.size() < Math.min(3, shapes.get(i).points().size())) {
        draft.omit(DxfImporter.DEGENERATE, layer);
      } else if (nodes.size() > 2) {
        addShell(layer, nodes);
      } else {
        List<Node> chain = new ArrayList<>(nodes);
        chain.addAll(1, index.within(between(nodes.get(0), nodes.get(1))));
        IntStream.range(1, chain.size())
            .forEach(next -> addMember(layer, chain.get(next - 1), chain.get(next)));
      }
    }
    Set<Node> used = drawn.stream().flatMap(Set::stream).collect(Collectors.toSet());
    project.getNodes().retainAll(used);
  }

  private Node nodeAt(Vector3D point) {
    return places
        .near(point)
        .findFirst()
        .orElseGet(
            () -> {
              Node node = draft.addNode("N" + (project.getNodes().size() + 1), point);
              places.add(node);
              return node;
            });
  }

  private static Member between(Node from, Node to) {
    Member member = StructureFactory.eINSTANCE.createMember();
    member.setFrom(from);
    member.setTo(to);
    return member;
  }

  private boolean isNew(String layer, List<Node> nodes) {
    boolean added = drawn.add(Set.copyOf(nodes));
    if (!added) {
      draft.omit("lines or faces on these layers lie on earlier ones, and were left out", layer);
    }
    return added;
  }

  private String nextNameOf(Named section) {
    return section.getName() + "-" + counts.merge(section, 1, Integer::sum);
  }

  private void addMember(String layer, Node from, Node to) {
    if (isNew(layer, List.of(from, to))) {
      Member member = between(from, to);
      member.setSection(
          sections.computeIfAbsent(
              layer.toLowerCase(Locale.ROOT),
              key ->
                  draft.add(
                      project.getSections(),
                      StructureFactory.eINSTANCE.createSolidSection(),
                      layer)));
      draft.add(project.getMembers(), member, nextNameOf(member.getSection()));
    }
  }

  /** One that is level faces up, however it was drawn. */
  private void addShell(String layer, List<Node> corners) {
    if (isNew(layer, corners)) {
      Shell shell = StructureFactory.eINSTANCE.createShell();
      Vector3D normal = Facets.areaOf(corners.stream().map(LocalAxes::positionOf).toList());
      List<Node> ordered = new ArrayList<>(corners);
      if (Facets.isLevel(normal) && normal.getZ() < 0) {
        Collections.reverse(ordered);
      }
      shell.getNodes().addAll(ordered);
      shell.setSection(
          shellSections.computeIfAbsent(
              layer.toLowerCase(Locale.ROOT),
              key ->
                  draft.add(
                      project.getShellSections(),
                      StructureFactory.eINSTANCE.createShellSection(),
                      layer)));
      draft.add(project.getShells(), shell, nextNameOf(shell.getSection()));
    }
  }
}
