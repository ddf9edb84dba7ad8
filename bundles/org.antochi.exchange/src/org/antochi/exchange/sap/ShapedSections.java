package org.antochi.exchange.sap;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.antochi.exchange.Amounts;
import org.antochi.exchange.Draft;
import org.antochi.model.notation.Bars;
import org.antochi.model.notation.SpacedBars;
import org.antochi.model.problem.NotationException;
import org.antochi.model.quantity.Dimension;
import org.antochi.model.quantity.Numbers;
import org.antochi.model.quantity.Quantity;
import org.antochi.model.quantity.Unit;
import org.antochi.model.steel.Profile;
import org.antochi.model.steel.Profiles;
import org.antochi.model.structure.Axis;
import org.antochi.model.structure.Circle;
import org.antochi.model.structure.ColumnSection;
import org.antochi.model.structure.Concrete;
import org.antochi.model.structure.Finish;
import org.antochi.model.structure.Material;
import org.antochi.model.structure.Rebar;
import org.antochi.model.structure.RoundCage;
import org.antochi.model.structure.RoundTies;
import org.antochi.model.structure.Section;
import org.antochi.model.structure.ShapedSection;
import org.antochi.model.structure.SteelSection;
import org.antochi.model.structure.StructuralSteel;
import org.antochi.model.structure.StructureFactory;
import org.antochi.model.structure.Tied;

/** The sections that checks can use: steel profiles, and columns with their bars. */
final class ShapedSections {
  /**
   * How far a profile's area and second moments may be from the file's, whose tables round them and
   * may lack the fillets.
   */
  private static final double LIKE = 0.05;

  private final Draft draft;
  private final Materials materials;
  private final Index columns;
  private final Index beams;
  private final Index barSizes;

  ShapedSections(Tables tables, Draft draft, Materials materials) {
    this.draft = draft;
    this.materials = materials;
    columns = tables.index("FRAME SECTION PROPERTIES 02 - CONCRETE COLUMN", "SectionName");
    beams = tables.index("FRAME SECTION PROPERTIES 03 - CONCRETE BEAM", "SectionName");
    barSizes = tables.index("REBAR SIZES", "RebarID");
  }

  /** Of a section that is given by its sizes alone, by the formulas of SAP2000's manual. */
  static Factors propertiesOf(Row row) {
    double depth = row.required("t3", Dimension.LENGTH);
    String shape = row.word("Shape");
    if (shape.equals("rectangular")) {
      double width = row.required("t2", Dimension.LENGTH);
      double area = width * depth;
      double thin = Math.min(width, depth);
      double aspect = thin / Math.max(width, depth);
      double torsion =
          area * thin * thin * (1.0 / 3 - 0.21 * aspect * (1 - Math.pow(aspect, 4) / 12));
      return new Factors(
          List.of(
              area,
              area * 5 / 6,
              area * 5 / 6,
              torsion,
              area * width * width / 12,
              area * depth * depth / 12,
              area,
              area));
    }
    if (!shape.matches("circle|pipe")) {
      throw row.fault(
          "this section has no Area",
          "Export the model again, with the properties of its sections.");
    }
    double inner = shape.equals("pipe") ? depth - 2 * row.required("tw", Dimension.LENGTH) : 0;
    double area = Math.PI * (depth * depth - inner * inner) / 4;
    double inertia = Math.PI * (Math.pow(depth, 4) - Math.pow(inner, 4)) / 64;
    double shear = area * (inner > 0 ? 0.5 : 0.9);
    return new Factors(List.of(area, shear, shear, 2 * inertia, inertia, inertia, area, area));
  }

  Optional<Section> of(FrameSections.Prism prism, Material material) {
    for (Row beam : beams.all(prism.name())) {
      beam.skip();
      draft.omit(
          "these beams have no bars, since the file gives neither diameters nor ties",
          prism.name());
    }
    return material instanceof StructuralSteel steel
        ? profile(prism, steel)
        : columns.find(prism.name()).flatMap(bars -> column(prism, bars, material));
  }

  private Optional<Section> profile(FrameSections.Prism prism, StructuralSteel steel) {
    Row row = prism.row();
    Function<String, String> sizes =
        keys ->
            Arrays.stream(keys.split(" "))
                .map(key -> millimetres(row.value(key, Dimension.LENGTH)))
                .collect(Collectors.joining("x"));
    String drawn =
        switch (row.word("Shape")) {
          case "i/wide flange" ->
              sizes.apply("t2 tf").equals(sizes.apply("t2b tfb"))
                  ? "I" + sizes.apply("t3 t2 tw tf") + "r" + sizes.apply("FilletRadius")
                  : "";
          case "pipe" -> "CHS" + sizes.apply("t3 tw");
          case "box/tube", "tube" ->
              sizes.apply("tf").equals(sizes.apply("tw")) ? "RHS" + sizes.apply("t3 t2 tw") : "";
          default -> "";
        };
    return Stream.of(prism.name(), drawn.replaceFirst("r0$", ""))
        .filter(name -> !drawn.isEmpty() && isLike(name, prism.properties()))
        .findFirst()
        .map(
            name -> {
              SteelSection section = StructureFactory.eINSTANCE.createSteelSection();
              section.setSteel(steel);
              section.setProfile(name);
              if (!drawn.startsWith("I")) {
                draft.omit(
                    "these hollow sections are taken as hot-finished, since the file does not say",
                    prism.name());
              }
              return section;
            });
  }

  private static boolean isLike(String name, Factors stated) {
    try {
      Profile profile = Profiles.named(name, Finish.HOT);
      return DoubleStream.of(
              profile.area() / stated.get(Factors.AREA),
              profile.inertia(Axis.Y) / stated.get(Factors.BENDING_3),
              profile.inertia(Axis.Z) / stated.get(Factors.BENDING_2))
          .allMatch(ratio -> Math.abs(ratio - 1) < LIKE);
    } catch (NotationException unknown) {
      return false;
    }
  }

  private static String millimetres(double length) {
    return Numbers.significant(Math.rint(1e5 * length) / 100, 9);
  }

  private Optional<Section> column(FrameSections.Prism prism, Row bars, Material material) {
    bars.skip();
    if (!bars.word("ReinfType").equals("check")) {
      draft.omit(
          "the bars of these columns are marked as yet to be designed, and were left out",
          prism.name());
      return Optional.empty();
    }
    Optional<Rebar> steel = materials.rebar(bars, "RebarMatL");
    Optional<Rebar> tieSteel = materials.rebar(bars, "RebarMatC").or(() -> steel);
    Optional<Section> section =
        steel
            .flatMap(
                own ->
                    material instanceof Concrete concrete
                        ? reinforced(prism, bars, concrete, own, tieSteel.orElseThrow())
                        : Optional.empty())
            .filter(
                own ->
                    Draft.areValid(
                        new LinkedHashSet<>(
                            List.of(material, steel.orElseThrow(), tieSteel.orElseThrow(), own))));
    if (section.isEmpty()) {
      draft.omit(
          "the bars of these columns were left out, since their layout or their materials do not fit a section here",
          prism.name());
      return section;
    }
    Stream.of(steel, tieSteel)
        .flatMap(Optional::stream)
        .filter(rebar -> rebar.eContainer() == null)
        .forEach(rebar -> draft.add(draft.project().getMaterials(), rebar, rebar.getName()));
    draft.omit(
        "these columns have ribbed bars without laps and ties with 90° hooks, since the file does not say. Their low strengths are its specified ones, and their means its expected ones",
        prism.name());
    return section;
  }

  private Optional<Section> reinforced(
      FrameSections.Prism prism, Row bars, Concrete concrete, Rebar steel, Rebar tieSteel) {
    StructureFactory factory = StructureFactory.eINSTANCE;
    Quantity depth = Amounts.of(prism.outline().depth(), Unit.MM);
    try {
      switch (prism.row().word("Shape") + " " + bars.word("ReinfConfig")) {
        case "rectangular rectangular" -> {
          ColumnSection column = factory.createColumnSection();
          int alongWidth = (int) bars.number("NumBars3Dir");
          column.setB(Amounts.of(prism.outline().width(), Unit.MM));
          column.setH(depth);
          column.setConcrete(concrete);
          column.setBars(
              Bars.parse(
                  2 * (alongWidth + (long) bars.number("NumBars2Dir"))
                      - 4
                      + diameter(bars, "BarSizeL")));
          column.setBarsAlongB(alongWidth);
          column.setLegsH((int) bars.number("NumCBars2", 2));
          column.setLegsB((int) bars.number("NumCBars3", 2));
          tie(column, bars, steel, tieSteel);
          return Optional.of(column);
        }
        case "circle circular" -> {
          Circle circle = factory.createCircle();
          circle.setD(depth);
          circle.setMaterial(concrete);
          RoundCage cage = factory.createRoundCage();
          cage.setBars(Bars.parse((long) bars.number("NumBarsCirc") + diameter(bars, "BarSizeL")));
          cage.setForm(bars.word("LatReinf").equals("spiral") ? RoundTies.SPIRAL : RoundTies.HOOPS);
          tie(cage, bars, steel, tieSteel);
          ShapedSection round = factory.createShapedSection();
          round.getShapes().add(circle);
          round.getCages().add(cage);
          return Optional.of(round);
        }
        default -> {
          return Optional.empty();
        }
      }
    } catch (NotationException impossible) {
      return Optional.empty();
    }
  }

  private void tie(Tied cage, Row bars, Rebar steel, Rebar tieSteel) {
    cage.setSteel(steel);
    if (!tieSteel.equals(steel)) {
      cage.setTieSteel(tieSteel);
    }
    cage.setCover(Amounts.of(bars.required("Cover", Dimension.LENGTH), Unit.MM));
    cage.setTies(
        SpacedBars.parse(
            diameter(bars, "BarSizeC")
                + "/"
                + millimetres(bars.required("SpacingC", Dimension.LENGTH))
                + " mm"));
  }

  /** That of the bar's area, which is what a section needs; stated diameters are nominal. */
  private String diameter(Row bars, String key) {
    Row size = barSizes.require(bars.text(key), bars);
    size.skip();
    double stated = size.value("Diameter", Dimension.LENGTH);
    double ofArea = Math.sqrt(4 * size.value("Area", Dimension.AREA) / Math.PI);
    return "Φ"
        + millimetres(ofArea == 0 || Math.abs(ofArea / stated - 1) < 0.005 ? stated : ofArea);
  }
}
