package org.antochi.exchange.sap;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.antochi.exchange.Amounts;
import org.antochi.exchange.Draft;
import org.antochi.model.geometry.Facets;
import org.antochi.model.geometry.LocalAxes;
import org.antochi.model.geometry.NodeIndex;
import org.antochi.model.geometry.Tolerances;
import org.antochi.model.quantity.Dimension;
import org.antochi.model.structure.Member;
import org.antochi.model.structure.Node;
import org.antochi.model.structure.StructureFactory;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * The members. A frame that is divided at joints, or where its section changes, becomes NAME-1,
 * NAME-2 and so on.
 */
final class Frames {
  /** One member of a frame, between two distances from the frame's first joint. */
  record Piece(Member member, double from, double to, FrameSections.Assigned section) {}

  /**
   * A frame of the file.
   *
   * @param axes 1, 2 and 3, of which ours are x, z and −y
   */
  record Line(
      String name,
      Node start,
      Node end,
      LocalAxes axes,
      List<Tapers.Stretch> stretches,
      List<Piece> pieces) {
    Vector3D origin() {
      return LocalAxes.positionOf(start);
    }

    double length() {
      return origin().distance(LocalAxes.positionOf(end));
    }

    FrameSections.Prism prismAt(double position) {
      return stretches.stream()
          .filter(stretch -> position < stretch.to())
          .findFirst()
          .orElse(stretches.get(stretches.size() - 1))
          .prism();
    }
  }

  private final Draft draft;
  private final FrameSections sections;
  private final Index assignments;
  private final Index meshes;
  private final Index modifiers;
  private final Map<String, Line> lines = new LinkedHashMap<>();

  Frames(Tables tables, Draft draft, Joints joints, FrameSections sections) {
    this.draft = draft;
    this.sections = sections;
    assignments = tables.index("FRAME SECTION ASSIGNMENTS", "Frame");
    meshes = tables.index("FRAME AUTO MESH ASSIGNMENTS", "Frame");
    modifiers = tables.index("FRAME PROPERTY MODIFIERS", "Frame");
    var axes = new LineAxes(tables, "Frame", joints);
    var tapers = new Tapers(tables, draft, sections);
    Index frames = tables.index("CONNECTIVITY - FRAME", "Frame");
    for (String name : frames.names()) {
      Row row = frames.find(name).orElseThrow();
      Node start = joints.at(row, "JointI");
      Node end = joints.at(row, "JointJ");
      Vector3D span = LocalAxes.positionOf(end).subtract(LocalAxes.positionOf(start));
      Row assignment =
          assignments
              .find(name)
              .orElseThrow(
                  () ->
                      row.fault(
                          "this frame has no section",
                          "Export the model again, with all its tables."));
      boolean real =
          span.getNorm() >= Tolerances.COINCIDENT && !assignment.word("AnalSect").equals("none");
      if (!real) {
        draft.omit(
            "these frames have no section or no length, and were left out with their loads", name);
      }
      if (row.isYes("IsCurved")) {
        draft.omit("these curved frames became straight", name);
      }
      lines.put(
          Index.fold(name),
          new Line(
              name,
              start,
              end,
              axes.of(name, span),
              real ? tapers.along(assignment, span.getNorm()) : List.of(),
              new ArrayList<>()));
    }
    var nodes = new NodeIndex(draft.project().getNodes());
    List<Line> real = lines.values().stream().filter(line -> !line.stretches().isEmpty()).toList();
    var ends = new FrameEnds(tables, draft, joints, real);
    for (Line line : real) {
      divide(line, nodes);
      ends.apply(line);
    }
  }

  Collection<Line> all() {
    return lines.values();
  }

  Line of(Row row) {
    return Optional.ofNullable(lines.get(Index.fold(row.text("Frame"))))
        .orElseThrow(() -> Index.undefined("Frame", row.peek("Frame"), row));
  }

  /** It is, unless the file says otherwise. */
  boolean isMeshedAtJoints(Line line) {
    return meshes
        .find(line.name())
        .map(row -> row.isYes("AutoMesh") && row.isYes("AtJoints"))
        .orElse(true);
  }

  private void divide(Line line, NodeIndex nodes) {
    Optional<Row> mesh = meshes.find(line.name());
    boolean meshed = mesh.filter(row -> row.isYes("AutoMesh")).isPresent();
    if (!meshed) {
      mesh.ifPresent(Row::skip);
    } else if (mesh.orElseThrow().isYes("AtFrames")) {
      draft.omit("these frames are not joined to what crosses them between joints", line.name());
    }
    NavigableMap<Double, Node> cuts =
        new TreeMap<>(Map.of(0.0, line.start(), line.length(), line.end()));
    if (isMeshedAtJoints(line)) {
      Member whole = StructureFactory.eINSTANCE.createMember();
      whole.setFrom(line.start());
      whole.setTo(line.end());
      for (Node node : nodes.within(whole)) {
        cut(cuts, LocalAxes.positionOf(node).distance(line.origin()), () -> node);
      }
    }
    for (int i = 1; i < line.stretches().size(); i++) {
      double position = line.stretches().get(i).from();
      if (!line.stretches().get(i).prism().equals(line.stretches().get(i - 1).prism())) {
        cut(
            cuts,
            position,
            () ->
                draft.addNode(
                    line.name() + "~" + (cuts.size() - 1),
                    line.origin().add(position, line.axes().x())));
      }
    }
    Factors factors =
        modifiers
            .find(line.name())
            .map(row -> Factors.of(row, "AMod AS2Mod AS3Mod JMod I22Mod I33Mod MassMod WeightMod"))
            .orElse(Factors.ONE);
    List<Map.Entry<Double, Node>> places = List.copyOf(cuts.entrySet());
    for (int i = 1; i < places.size(); i++) {
      double from = places.get(i - 1).getKey();
      double to = places.get(i).getKey();
      FrameSections.Assigned section =
          sections.assign(
              line.prismAt((from + to) / 2), assignments.find(line.name()).orElseThrow(), factors);
      Member member = StructureFactory.eINSTANCE.createMember();
      member.setFrom(places.get(i - 1).getValue());
      member.setTo(places.get(i).getValue());
      member.setSection(section.section());
      section.modifiers().ifPresent(member::setModifiers);
      if (LocalAxes.of(member).z().distance(line.axes().y()) > 1e-9) {
        member.setZRef(Amounts.direction(line.axes().y()));
      }
      if (meshed) {
        member.setDivisions(divisionsOf(mesh.orElseThrow(), to - from, line.length()));
      }
      draft.add(
          draft.project().getMembers(), member, line.name() + (places.size() > 2 ? "-" + i : ""));
      line.pieces().add(new Piece(member, from, to, section));
    }
  }

  /** Only inside the frame, and not where it is cut already. */
  private static void cut(NavigableMap<Double, Node> cuts, double position, Supplier<Node> node) {
    double near = 2 * Tolerances.COINCIDENT;
    if (position > 0
        && position < cuts.lastKey()
        && cuts.subMap(position - near, position + near).isEmpty()) {
      cuts.put(position, node.get());
    }
  }

  private static int divisionsOf(Row mesh, double length, double whole) {
    double longest = mesh.value("MaxLength", Dimension.LENGTH);
    double size =
        Math.min(longest > 0 ? longest : whole, whole / Math.max(1, mesh.number("NumSegments", 1)));
    return Facets.countFor(length, size);
  }
}
