package org.antochi.exchange.sap;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.antochi.exchange.Draft;
import org.antochi.model.assessment.Project;
import org.antochi.model.geometry.LocalAxes;
import org.antochi.model.geometry.Tolerances;
import org.antochi.model.structure.Constraint;
import org.antochi.model.structure.Diaphragm;
import org.antochi.model.structure.EqualMotion;
import org.antochi.model.structure.Freedom;
import org.antochi.model.structure.Node;
import org.antochi.model.structure.StructureFactory;
import org.antochi.model.structure.Support;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.util.MathArrays;
import org.eclipse.emf.ecore.EObject;

/** Active freedoms, supports and constraints. Joints that nothing uses go. */
final class Restraints {
  private static final String GLOBAL_KEYS = "UX UY UZ RX RY RZ";

  private final Tables tables;
  private final Draft draft;
  private final Joints joints;
  private final Project project;
  private final Map<Node, Set<Freedom>> held = new LinkedHashMap<>();

  Restraints(Tables tables, Draft draft, Joints joints) {
    this.tables = tables;
    this.draft = draft;
    this.joints = joints;
    project = draft.project();
  }

  /** After all elements. */
  void add(List<Freedom> withStiffness) {
    List<Freedom> active = new ArrayList<>(withStiffness);
    tables
        .rows("ACTIVE DEGREES OF FREEDOM")
        .forEach(row -> active.retainAll(row.freedoms(GLOBAL_KEYS)));
    if (active.size() < Freedom.VALUES.size()) {
      project.getFreedoms().addAll(active);
    }
    tables.rows("JOINT RESTRAINT ASSIGNMENTS").forEach(this::restrain);
    addConstraints();
    holdOrRemoveLooseJoints();
    held.forEach(
        (node, freedoms) -> {
          if (node.eContainer() != null && !freedoms.isEmpty()) {
            Support support = StructureFactory.eINSTANCE.createSupport();
            if (freedoms.size() < Freedom.VALUES.size()) {
              support.getHolds().addAll(freedoms);
            }
            draft.merge(project, project.getSupports(), support, Support::getNodes, node);
          }
        });
  }

  private Set<Freedom> heldAt(Node node) {
    return held.computeIfAbsent(node, key -> EnumSet.noneOf(Freedom.class));
  }

  private void restrain(Row row) {
    Node node = joints.at(row, "Joint");
    LocalAxes axes = joints.localAxes(row);
    double[] local = new double[6];
    row.freedoms("U1 U2 U3 R1 R2 R3").forEach(freedom -> local[freedom.getValue()] = 1);
    for (int first : List.of(0, 3)) {
      Joints.alongGlobal(new Vector3D(Arrays.copyOfRange(local, first, first + 3)), axes)
          .ifPresent(
              global -> {
                IntStream.range(0, 3)
                    .filter(i -> global.toArray()[i] > 0.5)
                    .forEach(i -> heldAt(node).add(Freedom.get(first + i)));
                Arrays.fill(local, first, first + 3, 0);
              });
    }
    if (Arrays.stream(local).sum() > 0) {
      draft.omit("the inclined supports of these joints became very stiff springs", node.getName());
      draft.add(
          project.getSprings(),
          Links.springOf(node, axes, MathArrays.scale(Links.FIXED, local)),
          "support " + node.getName());
    }
  }

  private void addConstraints() {
    Index assignments = tables.index("JOINT CONSTRAINT ASSIGNMENTS", "Constraint");
    Index diaphragms = tables.index("CONSTRAINT DEFINITIONS - DIAPHRAGM", "Name");
    Index bodies = tables.index("CONSTRAINT DEFINITIONS - BODY", "Name");
    Index equals = tables.index("CONSTRAINT DEFINITIONS - EQUAL", "Name");
    for (String name : assignments.names()) {
      assignments.all(name).forEach(row -> row.word("Type"));
      // The first node leads the others, so it is one with a support if any has.
      List<Node> nodes =
          assignments.all(name).stream()
              .map(row -> joints.at(row, "Joint"))
              .distinct()
              .sorted(Comparator.comparingInt(node -> -held.getOrDefault(node, Set.of()).size()))
              .toList();
      Optional<Row> floor =
          diaphragms
              .find(name)
              .filter(
                  row ->
                      row.word("CoordSys").matches("global|")
                          && row.word("Axis").matches("z|auto.*"));
      Optional<Row> body =
          bodies
              .find(name)
              .filter(row -> row.freedoms(GLOBAL_KEYS).size() == Freedom.VALUES.size());
      Optional<Row> equal =
          equals.find(name).filter(row -> row.word("CoordSys").matches("global|"));
      List<List<Node>> levels = levelsOf(nodes);
      if (floor.isPresent() && (floor.get().isYes("MultiLevel") || levels.size() == 1)) {
        for (List<Node> level : levels) {
          add(
              StructureFactory.eINSTANCE.createDiaphragm(),
              levels.size() == 1
                  ? name
                  : name + "_" + level.get(0).getZ().toString().replace(" ", ""),
              level);
        }
      } else if (body.isPresent()) {
        add(StructureFactory.eINSTANCE.createRigidLink(), name, nodes);
      } else if (equal.isPresent() && !equal.get().freedoms(GLOBAL_KEYS).isEmpty()) {
        EqualMotion motion = StructureFactory.eINSTANCE.createEqualMotion();
        motion.getFreedoms().addAll(equal.get().freedoms(GLOBAL_KEYS));
        add(motion, name, nodes);
      } else {
        draft.omit(
            "these constraints were left out, since they are no level diaphragms, whole bodies or equal motions in global axes",
            name);
      }
      Stream.of(diaphragms, bodies, equals).forEach(index -> index.all(name).forEach(Row::skip));
    }
  }

  private static List<List<Node>> levelsOf(List<Node> nodes) {
    NavigableMap<Double, List<Node>> levels = new TreeMap<>();
    for (Node node : nodes) {
      double z = node.getZ().value();
      double half = Tolerances.COINCIDENT / 2;
      levels.subMap(z - half, z + half).values().stream()
          .findFirst()
          .orElseGet(() -> levels.computeIfAbsent(z, key -> new ArrayList<>()))
          .add(node);
    }
    return List.copyOf(levels.values());
  }

  private void add(Constraint constraint, String name, List<Node> nodes) {
    if (nodes.size() > 1) {
      constraint.getNodes().addAll(nodes);
      draft.add(project.getConstraints(), constraint, name);
    }
  }

  /**
   * SAP2000 holds the freedoms that have no stiffness, such as the uz of a joint that only carries
   * a floor's mass.
   */
  private void holdOrRemoveLooseJoints() {
    Set<EObject> stiff = new HashSet<>();
    Stream.of(project.getMembers(), project.getShells(), project.getSprings())
        .flatMap(List::stream)
        .forEach(element -> stiff.addAll(element.eCrossReferences()));
    stiff.addAll(
        Connections.onMeshes(
            project.getNodes().stream().filter(node -> !stiff.contains(node)).toList(),
            project.getShells()));
    Map<Node, Set<Freedom>> governed = new LinkedHashMap<>();
    for (Constraint constraint : project.getConstraints()) {
      List<Freedom> own =
          constraint instanceof EqualMotion equal
              ? equal.getFreedoms()
              : constraint instanceof Diaphragm
                  ? List.of(Freedom.UX, Freedom.UY, Freedom.RZ)
                  : Freedom.VALUES;
      constraint.getNodes().stream()
          .filter(node -> !stiff.contains(node))
          .forEach(node -> governed.computeIfAbsent(node, key -> new HashSet<>()).addAll(own));
    }
    governed.forEach(
        (node, own) -> {
          if (heldAt(node)
              .addAll(Freedom.VALUES.stream().filter(freedom -> !own.contains(freedom)).toList())) {
            draft.omit(
                "these joints belong to a constraint alone, and are held in its other freedoms, where a load would reach nothing",
                node.getName());
          }
        });
    Set<Node> loose =
        project.getNodes().stream()
            .filter(node -> !stiff.contains(node) && !governed.containsKey(node))
            .collect(Collectors.toSet());
    held.keySet().stream()
        .filter(loose::contains)
        .forEach(
            node ->
                draft.omit(
                    "these joints have supports but are joined to nothing, and were left out",
                    node.getName()));
    project.getNodes().removeAll(loose);
  }

  /** In global axes. */
  Set<Freedom> heldIn(Node node) {
    return held.getOrDefault(node, Set.of());
  }
}
