package org.antochi.exchange.sap;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.antochi.core.section.Solid;
import org.antochi.exchange.Amounts;
import org.antochi.exchange.Draft;
import org.antochi.model.quantity.Dimension;
import org.antochi.model.quantity.Unit;
import org.antochi.model.structure.BarSurface;
import org.antochi.model.structure.Concrete;
import org.antochi.model.structure.ElasticMaterial;
import org.antochi.model.structure.Material;
import org.antochi.model.structure.Rebar;
import org.antochi.model.structure.StructuralSteel;
import org.antochi.model.structure.StructureFactory;

/**
 * The materials that are used. Concrete and steel keep their strengths where they are as stiff here
 * as there.
 */
final class Materials {
  private static final Dimension DENSITY = Dimension.MASS.times(Dimension.LENGTH, -3);

  /**
   * A material with the values of the file.
   *
   * @param density mass per volume, which need not agree with its weight
   */
  record Used(
      Material material, double modulus, double shearModulus, double unitWeight, double density) {}

  private final Draft draft;
  private final Index basic;
  private final Index steels;
  private final Index concretes;
  private final Index rebars;
  private final Index dampings;
  private final Map<Row, Used> used = new HashMap<>();
  private final Map<Row, Rebar> usedBars = new HashMap<>();

  Materials(Tables tables, Draft draft) {
    this.draft = draft;
    tables.rows("MATERIAL PROPERTIES 01 - GENERAL");
    basic = tables.index("MATERIAL PROPERTIES 02 - BASIC MECHANICAL PROPERTIES", "Material");
    steels = tables.index("MATERIAL PROPERTIES 03A - STEEL DATA", "Material");
    concretes = tables.index("MATERIAL PROPERTIES 03B - CONCRETE DATA", "Material");
    dampings = tables.index("MATERIAL PROPERTIES 06 - DAMPING PARAMETERS", "Material");
    rebars = tables.index("MATERIAL PROPERTIES 03E - REBAR DATA", "Material");
  }

  /** The one that an assignment names in place of its section's, or else the section's. */
  Used of(Row assignment, Row section) {
    return assignment.word("MatProp").matches("default|none|")
        ? named(section, "Material")
        : named(assignment, "MatProp");
  }

  /** Its mass per volume. That alone does not bring it into the model. */
  double densityOf(Row user) {
    Row row = propertiesOf(user, "Material");
    row.skip();
    return row.value("UnitMass", DENSITY);
  }

  private Row propertiesOf(Row user, String key) {
    List<Row> rows = basic.all(user.text(key));
    if (rows.size() > 1) {
      draft.omit(
          "these materials vary with temperature, and have the values of their first",
          user.text(key));
      rows.subList(1, rows.size()).forEach(Row::skip);
    }
    return rows.stream()
        .findFirst()
        .orElseThrow(() -> Index.undefined("Material", user.peek(key), user));
  }

  private Used named(Row user, String key) {
    return used.computeIfAbsent(propertiesOf(user, key), this::add);
  }

  private Used add(Row row) {
    String name = row.text("Material");
    double modulus = row.required("E1", Dimension.STRESS);
    double poisson = row.number("U12", 0);
    // That lists any damping of its own as unread.
    dampings.all(name);
    double shear =
        row.has("G12") ? row.value("G12", Dimension.STRESS) : modulus / (2 + 2 * poisson);
    ElasticMaterial elastic = StructureFactory.eINSTANCE.createElasticMaterial();
    elastic.setE(Amounts.of(modulus, Unit.MPA));
    elastic.setPoisson(Amounts.ratio(poisson));
    if (!isNear(shear, modulus / (2 + 2 * poisson))) {
      elastic.setG(Amounts.of(shear, Unit.MPA));
    }
    elastic.setUnitWeight(
        Amounts.of(row.value("UnitWeight", Dimension.UNIT_WEIGHT), Unit.KN_PER_M3));
    elastic.setExpansion(Amounts.of(row.value("A1", Dimension.EXPANSION), "1/K"));
    if (!Draft.areValid(List.of(elastic))) {
      throw row.fault(
          "the material \""
              + name
              + "\" has a modulus, a weight, an expansion or a Poisson's ratio that is out of range",
          "Check it, and the units of the file.");
    }
    Material material =
        Stream.<Material>concat(
                concretes.all(name).stream().map(own -> concrete(own, elastic)),
                steels.all(name).stream().map(own -> steel(own, elastic)))
            .toList()
            .stream()
            .filter(
                own -> Draft.areValid(List.of(own)) && isNear(Solid.of(own).shearModulus(), shear))
            .findFirst()
            .orElse(elastic);
    draft.add(draft.project().getMaterials(), material, name);
    return new Used(
        material, modulus, shear, elastic.getUnitWeight().value(), row.value("UnitMass", DENSITY));
  }

  private static boolean isNear(double one, double other) {
    return Math.abs(one - other) <= 1e-5 * Math.abs(other);
  }

  private static Concrete concrete(Row row, ElasticMaterial elastic) {
    Concrete concrete = StructureFactory.eINSTANCE.createConcrete();
    double specified = row.value("Fc", Dimension.STRESS);
    concrete.setFcm(Amounts.of(Math.max(specified, row.value("eFc", Dimension.STRESS)), Unit.MPA));
    concrete.setFcLow(Amounts.of(specified, Unit.MPA));
    concrete.setE(elastic.getE());
    concrete.setUnitWeight(elastic.getUnitWeight());
    concrete.setExpansion(elastic.getExpansion());
    return concrete;
  }

  private static StructuralSteel steel(Row row, ElasticMaterial elastic) {
    StructuralSteel steel = StructureFactory.eINSTANCE.createStructuralSteel();
    steel.setFy(Amounts.of(row.value("Fy", Dimension.STRESS), Unit.MPA));
    if (row.has("Fu")) {
      steel.setFu(Amounts.of(row.value("Fu", Dimension.STRESS), Unit.MPA));
    }
    steel.setE(elastic.getE());
    steel.setUnitWeight(elastic.getUnitWeight());
    steel.setExpansion(elastic.getExpansion());
    return steel;
  }

  /** The bars that a key names. They are not yet in the model. */
  Optional<Rebar> rebar(Row user, String key) {
    return rebars.all(user.text(key, "")).stream()
        .findFirst()
        .map(
            found ->
                usedBars.computeIfAbsent(
                    found,
                    row -> {
                      Rebar rebar = StructureFactory.eINSTANCE.createRebar();
                      double specified = row.value("Fy", Dimension.STRESS);
                      rebar.setName(row.text("Material"));
                      rebar.setFym(
                          Amounts.of(
                              Math.max(specified, row.value("EffFy", Dimension.STRESS)), Unit.MPA));
                      rebar.setFyLow(Amounts.of(specified, Unit.MPA));
                      rebar.setSurface(BarSurface.RIBBED);
                      basic
                          .all(row.text("Material"))
                          .forEach(
                              own -> {
                                rebar.setE(
                                    Amounts.of(own.required("E1", Dimension.STRESS), Unit.MPA));
                                own.skip();
                              });
                      row.skip();
                      return rebar;
                    }));
  }
}
