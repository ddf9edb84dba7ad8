package org.antochi.exchange.sap;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.antochi.exchange.Amounts;
import org.antochi.exchange.Draft;
import org.antochi.model.geometry.Facets;
import org.antochi.model.geometry.LocalAxes;
import org.antochi.model.geometry.Tolerances;
import org.antochi.model.quantity.Dimension;
import org.antochi.model.quantity.Unit;
import org.antochi.model.structure.AreaSpring;
import org.antochi.model.structure.Axis;
import org.antochi.model.structure.Freedom;
import org.antochi.model.structure.Material;
import org.antochi.model.structure.Node;
import org.antochi.model.structure.PlateTheory;
import org.antochi.model.structure.Shell;
import org.antochi.model.structure.ShellSection;
import org.antochi.model.structure.StructureFactory;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** The shells. */
final class Areas {
  /** The ten modifiers as a section names them. */
  private static final String OF_SECTION =
      "F11Mod F22Mod F12Mod M11Mod M22Mod M12Mod V13Mod V23Mod MMod WMod";

  private static final String OF_AREA = "f11 f22 f12 m11 m22 m12 v13 v23 MassMod WeightMod";
  private static final List<String> STIFFNESSES =
      List.of("membraneX", "membraneY", "membraneXY", "bendingX", "bendingY", "twisting", "shear");

  /**
   * An area of the file.
   *
   * @param shell empty if it only carries loads, or was left out
   * @param weight per area
   * @param mass per area
   */
  record Area(
      String name,
      List<Node> corners,
      LocalAxes axes,
      String type,
      Optional<Shell> shell,
      double weight,
      double mass) {}

  private final Draft draft;
  private final Materials materials;
  private final Index assignments;
  private final Index properties;
  private final Index modifiers;
  private final Index angles;
  private final Index meshes;
  private final Map<String, Area> areas = new LinkedHashMap<>();
  private final Map<List<Object>, ShellSection> sections = new HashMap<>();

  Areas(Tables tables, Draft draft, Joints joints, Materials materials) {
    this.draft = draft;
    this.materials = materials;
    assignments = tables.index("AREA SECTION ASSIGNMENTS", "Area");
    properties = tables.index("AREA SECTION PROPERTIES", "Section");
    modifiers = tables.index("AREA STIFFNESS MODIFIERS", "Area");
    angles = tables.index("AREA LOCAL AXES ASSIGNMENTS 1 - TYPICAL", "Area");
    meshes = tables.index("AREA AUTO MESH ASSIGNMENTS", "Area");
    Index outlines = tables.index("CONNECTIVITY - AREA", "Area");
    for (String name : outlines.names()) {
      List<Row> rows = outlines.all(name);
      List<Node> corners =
          rows.stream()
              .flatMap(
                  row ->
                      IntStream.rangeClosed(1, 4)
                          .mapToObj(i -> "Joint" + i)
                          .filter(row::has)
                          .map(key -> joints.at(row, key)))
              .distinct()
              .toList();
      if (Facets.areaOf(corners.stream().map(LocalAxes::positionOf).toList()).getNorm()
          < Math.pow(Tolerances.COINCIDENT, 2)) {
        throw rows.get(0).fault("this area has no size", "Delete it, or correct its joints.");
      }
      areas.put(Index.fold(name), add(name, corners, rows.get(0)));
    }
    tables.rows("AREA SPRING ASSIGNMENTS").forEach(this::addBed);
  }

  Collection<Area> all() {
    return areas.values();
  }

  Area of(Row row) {
    return Optional.ofNullable(areas.get(Index.fold(row.text("Area"))))
        .orElseThrow(() -> Index.undefined("Area", row.peek("Area"), row));
  }

  private Area add(String name, List<Node> corners, Row outline) {
    double angle = Math.toRadians(angles.find(name).map(row -> row.number("Angle", 0)).orElse(0.0));
    List<Vector3D> places = corners.stream().map(LocalAxes::positionOf).toList();
    Vector3D normal = Facets.areaOf(places);
    // Where a level area faces down, the file keeps axis 2 along Y, and a shell keeps its x along
    // X.
    LocalAxes axes =
        Facets.axesOf(places, angle + (Facets.isLevel(normal) && normal.getZ() < 0 ? Math.PI : 0));
    Row assignment =
        assignments
            .find(name)
            .orElseThrow(
                () ->
                    outline.fault(
                        "this area has no section",
                        "Export the model again, with all its tables."));
    var bare = new Area(name, corners, axes, "", Optional.empty(), 0, 0);
    if (assignment.word("Section").equals("none")) {
      return bare;
    }
    Row section = properties.require(assignment.text("Section"), assignment);
    String type = section.word("Type");
    if (!type.matches("(shell|plate)-(thin|thick)|membrane") || corners.size() > 4) {
      section.skip();
      draft.omit(
          "these areas have over four corners, or are layered or plane elements, and were left out",
          name);
      return bare;
    }
    section.word("AreaType");
    Materials.Used material = materials.of(assignment, section);
    Factors factors =
        modifiers
            .find(name)
            .map(row -> Factors.of(row, OF_AREA).times(Factors.of(section, OF_SECTION)))
            .orElseGet(() -> Factors.of(section, OF_SECTION));
    Shell shell = StructureFactory.eINSTANCE.createShell();
    shell.getNodes().addAll(corners);
    shell.setSection(
        sections.computeIfAbsent(
            List.of(section, material, factors),
            key -> addSection(section, material.material(), factors)));
    if (angle != 0) {
      shell.setAngle(Amounts.of(angle, "deg"));
    }
    meshes.find(name).ifPresent(row -> divide(shell, name, row, type));
    draft.add(draft.project().getShells(), shell, name);
    double thickness = shell.getSection().getThickness().value();
    return new Area(
        name,
        corners,
        axes,
        type,
        Optional.of(shell),
        material.unitWeight() * thickness * factors.get(9),
        material.density() * thickness * factors.get(8));
  }

  private ShellSection addSection(Row row, Material material, Factors factors) {
    String name = row.text("Section");
    String type = row.word("Type");
    double thickness = row.required("Thickness", Dimension.LENGTH);
    double inBending =
        row.has("BendThick") && thickness > 0
            ? row.value("BendThick", Dimension.LENGTH) / thickness
            : 1;
    ShellSection section = StructureFactory.eINSTANCE.createShellSection();
    section.setMaterial(material);
    section.setThickness(Amounts.of(thickness, Unit.MM));
    section.setTheory(type.endsWith("thick") ? PlateTheory.THICK : PlateTheory.THIN);
    for (int i = 0; i < STIFFNESSES.size(); i++) {
      boolean lacking = i < 3 ? type.startsWith("plate") : i < 6 && type.equals("membrane");
      double factor = lacking ? 0 : factors.get(i) * Math.pow(inBending, i < 3 ? 0 : i < 6 ? 3 : 1);
      if (factor <= 0) {
        draft.omit(
            "these area sections lack a stiffness, as a plate or a membrane does, and have a millionth of it",
            name);
      }
      section.eSet(
          section.eClass().getEStructuralFeature(STIFFNESSES.get(i)),
          Amounts.ratio(factor > 0 ? factor : FrameSections.NEGLIGIBLE));
    }
    if (factors.get(6) != factors.get(7)) {
      draft.omit("these area sections have their V13 modifier for V23 too", name);
    }
    section.setWeight(Amounts.ratio(factors.get(9)));
    long earlier = sections.keySet().stream().filter(key -> key.get(0).equals(row)).count();
    return draft.add(
        draft.project().getShellSections(),
        section,
        name + (earlier == 0 ? "" : "-" + (earlier + 1)));
  }

  private void divide(Shell shell, String name, Row row, String type) {
    List<Vector3D> corners = Facets.cornersOf(shell);
    String kind = row.word("MeshType");
    if (!kind.matches("number of elements|max(imum)? size") || type.equals("membrane")) {
      row.skip();
      if (!kind.matches("none|no auto.*")) {
        draft.omit(
            "these areas are one element each, since they are membranes or are meshed neither by number nor by size",
            name);
      }
      return;
    }
    IntUnaryOperator along =
        side -> {
          if (kind.startsWith("number")) {
            return (int) row.number("Number" + side);
          }
          double longest =
              Math.max(
                  Facets.side(corners, side - 1).getNorm(),
                  Facets.side(corners, side + 1).getNorm());
          return Facets.countFor(longest, row.required("Max" + side, Dimension.LENGTH));
        };
    int first = along.applyAsInt(1);
    int second = along.applyAsInt(2);
    shell
        .getDivisions()
        .addAll(
            first == second || corners.size() == 3
                ? List.of(Math.max(first, second))
                : List.of(first, second));
  }

  private void addBed(Row row) {
    Area area = of(row);
    boolean normal = row.word("Dir1Type").contains("normal") || row.word("Dir").matches("-?3");
    if (area.shell().isEmpty()
        || !normal
        || !row.word("Type").equals("simple")
        || !row.word("Face").matches("top|bottom")) {
      draft.omit(
          "the springs of these areas are not simple ones across a face, and were left out",
          area.name());
    } else {
      if (row.word("SimpleType").contains("only")) {
        draft.omit(
            "the one-way springs of these areas push and pull, as in a linear case of SAP2000",
            area.name());
      }
      AreaSpring bed = StructureFactory.eINSTANCE.createAreaSpring();
      bed.setK(Amounts.of(row.required("Stiffness", Dimension.UNIT_WEIGHT), Unit.KN_PER_M3));
      draft.merge(
          draft.project(),
          draft.project().getBeddings(),
          bed,
          AreaSpring::getSurfaces,
          area.shell().get());
    }
    row.skip();
  }

  /**
   * A flat model of plates alone, or of membranes alone, has no stiffness in three freedoms, which
   * SAP2000 then holds.
   */
  List<Freedom> freedomsWithStiffness() {
    List<Area> shells = areas.values().stream().filter(area -> area.shell().isPresent()).toList();
    for (Axis normal : Axis.VALUES) {
      int axis = normal.getValue();
      if (!shells.isEmpty()
          && draft.project().getMembers().isEmpty()
          && shells.stream()
              .allMatch(area -> Math.abs(area.axes().z().toArray()[axis]) > 1 - 1e-9)) {
        Predicate<Freedom> bends =
            freedom -> freedom.getValue() < 3 == (freedom.getValue() % 3 == axis);
        if (shells.stream().allMatch(area -> area.type().startsWith("plate"))) {
          return Freedom.VALUES.stream().filter(bends).toList();
        }
        if (shells.stream().allMatch(area -> area.type().equals("membrane"))) {
          return Freedom.VALUES.stream().filter(bends.negate()).toList();
        }
      }
    }
    return Freedom.VALUES;
  }
}
