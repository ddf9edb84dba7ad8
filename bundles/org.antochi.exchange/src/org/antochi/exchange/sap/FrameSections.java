package org.antochi.exchange.sap;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleBiFunction;
import org.antochi.core.exchange.LinearElements;
import org.antochi.core.frame.CrossSection;
import org.antochi.core.frame.Rigidities;
import org.antochi.exchange.Amounts;
import org.antochi.exchange.Draft;
import org.antochi.model.geometry.Tolerances;
import org.antochi.model.quantity.Dimension;
import org.antochi.model.quantity.Numbers;
import org.antochi.model.quantity.Quantity;
import org.antochi.model.quantity.Unit;
import org.antochi.model.structure.GeneralSection;
import org.antochi.model.structure.Material;
import org.antochi.model.structure.Modifiers;
import org.antochi.model.structure.Section;
import org.antochi.model.structure.StructureFactory;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;

/**
 * The sections of frames. Whatever kind a section becomes, its modifiers give it the file's own
 * stiffness and weight.
 */
final class FrameSections {
  /** Stands for a stiffness of 0, which a model cannot have. */
  static final double NEGLIGIBLE = 1e-6;

  /**
   * What a member gets.
   *
   * @param weight per length
   * @param mass per length
   */
  record Assigned(Section section, Optional<Modifiers> modifiers, double weight, double mass) {}

  /**
   * A prismatic section of the file.
   *
   * @param row the one that defines it, or the nearest to it along a taper
   * @param exact whether it is the row's own
   */
  record Prism(
      String name,
      Row row,
      boolean exact,
      Factors properties,
      Factors modifiers,
      Outline outline) {}

  /**
   * The rectangle round a section.
   *
   * @param centroid along axes 2 and 3, from its middle
   */
  record Outline(double depth, double width, Vector2D centroid) {}

  private final Draft draft;
  private final Materials materials;
  private final Index general;
  private final Index polygons;
  private final ShapedSections shapes;
  private final Map<List<Object>, Section> sections = new HashMap<>();
  private final Map<List<Object>, Assigned> assigned = new HashMap<>();
  private final Map<List<String>, Modifiers> modifiers = new HashMap<>();

  FrameSections(Tables tables, Draft draft, Materials materials) {
    this.draft = draft;
    this.materials = materials;
    general = tables.index("FRAME SECTION PROPERTIES 01 - GENERAL", "SectionName");
    polygons = tables.index("FRAME SECTION PROPERTIES 06 - POLYGON DATA", "SectionName");
    shapes = new ShapedSections(tables, draft, materials);
  }

  /** The section that a key names. */
  Prism prism(Row user, String key) {
    Row row = general.require(user.text(key), user);
    String name = row.text("SectionName");
    Factors properties =
        row.has("Area")
            ? new Factors(
                List.of(
                    row.value("Area", Dimension.AREA),
                    row.value("AS2", Dimension.AREA),
                    row.value("AS3", Dimension.AREA),
                    row.value("TorsConst", Dimension.SECOND_MOMENT),
                    row.value("I22", Dimension.SECOND_MOMENT),
                    row.value("I33", Dimension.SECOND_MOMENT),
                    row.value("Area", Dimension.AREA),
                    row.value("Area", Dimension.AREA)))
            : ShapedSections.propertiesOf(row);
    if (!(properties.get(Factors.AREA) > 0)) {
      throw row.fault("the section \"" + name + "\" has no area", "Correct it in SAP2000.");
    }
    if (!row.word("IncludeSCAn").equals("no")
        && Math.hypot(row.value("EccV2", Dimension.LENGTH), row.value("EccV3", Dimension.LENGTH))
            > Tolerances.COINCIDENT) {
      draft.omit(
          "the shear centre of these sections is at their centroid here, so shear does not twist them",
          name);
    }
    row.word("Shape");
    row.word("Material");
    return new Prism(
        name,
        row,
        true,
        properties,
        Factors.of(row, "AMod A2Mod A3Mod JMod I2Mod I3Mod MMod WMod"),
        outlineOf(row));
  }

  private Outline outlineOf(Row row) {
    List<Row> corners = polygons.all(row.text("SectionName"));
    Function<String, Double> extent =
        key -> {
          DoubleSummaryStatistics places =
              corners.stream()
                  .mapToDouble(corner -> corner.value(key, Dimension.LENGTH))
                  .summaryStatistics();
          return corners.isEmpty() ? 0 : places.getMax() - places.getMin();
        };
    corners.forEach(Row::skip);
    double depth = row.has("t3") ? row.value("t3", Dimension.LENGTH) : extent.apply("Y");
    double width =
        row.has("t2")
            ? Math.max(row.value("t2", Dimension.LENGTH), row.value("t2b", Dimension.LENGTH))
            : row.has("t3") ? depth : extent.apply("X");
    return new Outline(
        depth,
        width,
        new Vector2D(
            row.value("CGOffset2", Dimension.LENGTH), row.value("CGOffset3", Dimension.LENGTH)));
  }

  /** With the material and the modifiers of one frame. */
  Assigned assign(Prism prism, Row assignment, Factors ofFrame) {
    Materials.Used material = materials.of(assignment, prism.row());
    return assigned.computeIfAbsent(
        List.of(prism.name(), material, ofFrame),
        key -> {
          Section section =
              sections.computeIfAbsent(
                  List.of(prism.name(), material), own -> add(prism, material));
          Factors wanted = prism.properties().times(prism.modifiers()).times(ofFrame);
          double weight = material.unitWeight() * wanted.get(Factors.WEIGHT);
          return new Assigned(
              section,
              modifiersFor(section, prism, wanted, material),
              weight,
              material.density() * wanted.get(Factors.MASS));
        });
  }

  private Section add(Prism prism, Materials.Used material) {
    Section section =
        (prism.exact() ? shapes.of(prism, material.material()) : Optional.<Section>empty())
            .orElseGet(() -> generalSection(prism, material.material()));
    boolean overridden =
        !material.material().getName().equalsIgnoreCase(prism.row().peek("Material"));
    return draft.add(
        draft.project().getSections(),
        section,
        prism.name() + (overridden ? " of " + material.material().getName() : ""));
  }

  private static Section generalSection(Prism prism, Material material) {
    Factors own = prism.properties();
    double token = NEGLIGIBLE * Math.pow(own.get(Factors.AREA), 2) / 12;
    IntFunction<Quantity> moment =
        which -> Amounts.of(own.get(which) > 0 ? own.get(which) : token, Unit.M4);
    GeneralSection section = StructureFactory.eINSTANCE.createGeneralSection();
    section.setMaterial(material);
    section.setA(Amounts.of(own.get(Factors.AREA), Unit.M2));
    section.setIy(moment.apply(Factors.BENDING_3));
    section.setIz(moment.apply(Factors.BENDING_2));
    section.setJ(moment.apply(Factors.TORSION));
    Factors modified = own.times(prism.modifiers());
    if (modified.get(Factors.SHEAR_3) > 0) {
      section.setAvy(Amounts.of(own.get(Factors.SHEAR_3), Unit.M2));
    }
    if (modified.get(Factors.SHEAR_2) > 0) {
      section.setAvz(Amounts.of(own.get(Factors.SHEAR_2), Unit.M2));
    }
    return section;
  }

  private Optional<Modifiers> modifiersFor(
      Section section, Prism prism, Factors wanted, Materials.Used material) {

    CrossSection ours = LinearElements.sectionOf(section);
    Rigidities gross = ours.gross();
    ToDoubleBiFunction<Integer, Double> stiffness =
        (which, own) -> {
          if (wanted.get(which) > 0) {
            return wanted.get(which) / own;
          }
          draft.omit(
              "a stiffness of these sections is 0, and is negligibly small here",
              section.getName());
          return prism.properties().get(which) > 0 ? NEGLIGIBLE : 1;
        };
    // A shear area of 0 means no shear deformation.
    DoubleBinaryOperator shear =
        (theirs, own) -> Double.isInfinite(own) ? 1 : theirs > 0 ? theirs / own : 1 / NEGLIGIBLE;
    double modulus = material.modulus();
    double shearModulus = material.shearModulus();
    Map<String, Double> factors = new LinkedHashMap<>();
    factors.put("axial", stiffness.applyAsDouble(Factors.AREA, gross.axial() / modulus));
    factors.put(
        "shearY", shear.applyAsDouble(shearModulus * wanted.get(Factors.SHEAR_3), gross.shearY()));
    factors.put(
        "shearZ", shear.applyAsDouble(shearModulus * wanted.get(Factors.SHEAR_2), gross.shearZ()));
    factors.put(
        "torsion", stiffness.applyAsDouble(Factors.TORSION, gross.torsion() / shearModulus));
    factors.put("bendingY", stiffness.applyAsDouble(Factors.BENDING_3, gross.bendingY() / modulus));
    factors.put("bendingZ", stiffness.applyAsDouble(Factors.BENDING_2, gross.bendingZ() / modulus));
    factors.put(
        "weight",
        ours.weight() > 0 ? material.unitWeight() * wanted.get(Factors.WEIGHT) / ours.weight() : 1);
    factors.values().removeIf(factor -> Math.abs(factor - 1) < 2e-5);
    if (factors.isEmpty()) {
      return Optional.empty();
    }
    Modifiers made = StructureFactory.eINSTANCE.createModifiers();
    factors.forEach(
        (name, factor) ->
            made.eSet(
                made.eClass().getEStructuralFeature(name),
                Quantity.parse(Numbers.significant(factor, 7))));
    long earlier =
        modifiers.keySet().stream().filter(key -> key.get(0).equals(section.getName())).count();
    return Optional.of(
        modifiers.computeIfAbsent(
            List.of(section.getName(), factors.toString()),
            key ->
                draft.add(
                    draft.project().getModifiers(),
                    made,
                    section.getName() + (earlier == 0 ? "" : "-" + (earlier + 1)))));
  }
}
