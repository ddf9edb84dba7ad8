package org.antochi.exchange.sap;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.antochi.exchange.Amounts;
import org.antochi.exchange.Draft;
import org.antochi.model.geometry.LocalAxes;
import org.antochi.model.quantity.Dimension;
import org.antochi.model.quantity.Quantity;
import org.antochi.model.quantity.Unit;
import org.antochi.model.structure.ActionType;
import org.antochi.model.structure.Axis;
import org.antochi.model.structure.LoadCase;
import org.antochi.model.structure.LoadKind;
import org.antochi.model.structure.MassSource;
import org.antochi.model.structure.NodalMass;
import org.antochi.model.structure.StructureFactory;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * The mass source. What elements weigh as mass goes into a load case of its own, since their mass
 * need not follow their weight.
 */
final class Masses {
  private static final Dimension PER_LENGTH = Dimension.MASS.times(Dimension.LENGTH, -1);

  private final Tables tables;
  private final Draft draft;
  private final Joints joints;
  private final Materials materials;
  private final Patterns patterns;
  private final LoadCase own = StructureFactory.eINSTANCE.createLoadCase();

  Masses(Tables tables, Draft draft, Joints joints, Materials materials, Patterns patterns) {
    this.tables = tables;
    this.draft = draft;
    this.joints = joints;
    this.materials = materials;
    this.patterns = patterns;
  }

  /** Returns whether the model has any. */
  boolean add(Frames frames, Areas areas, List<Links.Share> links) {
    List<Row> source = defaultSource();
    // Before version 16 one word named the parts.
    String from = source.stream().findFirst().map(row -> row.word("MassFrom")).orElse("elements");
    Predicate<String> includes =
        key ->
            from.isEmpty()
                ? source.get(0).isYes(key)
                : from.equals("all") || key.equals("Loads") == from.equals("loads");
    MassSource masses = StructureFactory.eINSTANCE.createMassSource();
    draft.project().setMassSource(masses);
    if (includes.test("Elements")) {
      addElements(frames, areas);
      links.stream()
          .filter(share -> share.mass() != 0)
          .forEach(
              share ->
                  Loads.onNode(draft, own, share.node(), beyond(share.mass(), 0), Vector3D.ZERO));
    }
    addStated(frames, areas, includes.test("Masses"));
    if (own.getSelfWeight().value() != 0 || !own.getLoads().isEmpty()) {
      own.setKind(LoadKind.OTHER);
      own.setAction(ActionType.NONE);
      own.setNote("The mass of the elements, as weight. It is no load.");
      masses
          .getTerms()
          .add(Patterns.term(draft.add(draft.project().getLoadings(), own, "Element mass"), 1));
    }
    boolean ofLoads = includes.test("Loads");
    for (Row row :
        Stream.concat(source.stream(), tables.rows("MASSES 2 - MASS FROM LOADS").stream())
            .toList()) {
      if (ofLoads && row.has("LoadPat")) {
        masses.getTerms().add(Patterns.term(patterns.of(row), row.number("Multiplier", 1)));
      } else if (row.has("LoadPat")) {
        row.skip();
      }
    }
    return !masses.getTerms().isEmpty() || !draft.project().getMasses().isEmpty();
  }

  private List<Row> defaultSource() {
    Index sources = tables.index("MASS SOURCE", "MassSource");
    Optional<String> chosen =
        sources.names().stream()
            .max(Comparator.comparing(name -> sources.all(name).get(0).isYes("IsDefault")));
    for (String name : sources.names()) {
      sources.all(name).get(0).word("IsDefault");
      if (!name.equals(chosen.orElseThrow())) {
        sources.all(name).forEach(Row::skip);
        draft.omit("every analysis has the default mass source, and these were left out", name);
      }
    }
    return chosen.map(sources::all).orElseGet(() -> tables.rows("MASSES 1 - MASS SOURCE"));
  }

  private void addElements(Frames frames, Areas areas) {
    List<Frames.Piece> pieces =
        frames.all().stream().flatMap(line -> line.pieces().stream()).toList();
    if (pieces.stream().noneMatch(piece -> piece.section().mass() > 0)
        && areas.all().stream().noneMatch(area -> area.mass() > 0)) {
      return;
    }
    own.setSelfWeight(Amounts.ratio(1));
    pieces.forEach(
        piece ->
            Loads.onPiece(
                draft, own, piece, beyond(piece.section().mass(), piece.section().weight())));
    areas
        .all()
        .forEach(
            area ->
                area.shell()
                    .ifPresent(
                        shell ->
                            Loads.onShell(draft, own, shell, beyond(area.mass(), area.weight()))));
  }

  /**
   * What a mass weighs beyond a weight, as a load. Tables that round g differ by less than is kept.
   */
  private static Vector3D beyond(double mass, double weight) {
    double excess = mass * Unit.GRAVITY - weight;
    return new Vector3D(0, 0, Math.abs(excess) > 1e-5 * weight ? -excess : 0);
  }

  private void addStated(Frames frames, Areas areas, boolean wanted) {
    Function<String, List<Row>> rows =
        table -> tables.rows(table).stream().filter(row -> wanted).toList();
    for (Row row : rows.apply("FRAME ADDED MASS ASSIGNMENTS")) {
      Vector3D weight = beyond(row.value("MassPerLen", PER_LENGTH), 0);
      frames.of(row).pieces().forEach(piece -> Loads.onPiece(draft, own, piece, weight));
    }
    for (Row row : rows.apply("AREA ADDED MASS ASSIGNMENTS")) {
      areas
          .of(row)
          .shell()
          .ifPresent(
              shell ->
                  Loads.onShell(
                      draft,
                      own,
                      shell,
                      beyond(row.value("MassPerArea", PER_LENGTH.times(Dimension.LENGTH, -1)), 0)));
    }
    rows.apply("JOINT ADDED MASS ASSIGNMENTS")
        .forEach(row -> addAtJoint(row, "Mass", "MMI", Dimension.MASS, 1));
    rows.apply("JOINT ADDED MASS BY WEIGHT ASSIGNMENTS")
        .forEach(row -> addAtJoint(row, "Weight", "WMI", Dimension.FORCE, 1 / Unit.GRAVITY));
    rows.apply("JOINT ADDED MASS BY VOLUME ASSIGNMENTS")
        .forEach(
            row -> addAtJoint(row, "Vol", "VMI", Unit.M3.dimension(), materials.densityOf(row)));
  }

  private void addAtJoint(Row row, String along, String about, Dimension dimension, double toMass) {
    LocalAxes axes =
        row.has("CoordSys")
            ? joints.axesOf(row, "CoordSys", joints.localAxes(row))
            : joints.localAxes(row);
    UnaryOperator<String> keys = key -> key + "1 " + key + "2 " + key + "3";
    Optional<Vector3D> translation =
        Joints.alongGlobal(row.vector(keys.apply(along), dimension).scalarMultiply(toMass), axes);
    Optional<Vector3D> rotation =
        Joints.alongGlobal(
            row.vector(keys.apply(about), dimension.times(Dimension.AREA, 1))
                .scalarMultiply(toMass),
            axes);
    if (translation.isEmpty() || rotation.isEmpty()) {
      draft.omit(
          "the masses of these joints differ between inclined axes, and were left out",
          row.text("Joint"));
      return;
    }
    joints
        .loaded(row)
        .ifPresent(
            node -> {
              List<Quantity> masses = Loads.parts(translation.get(), Unit.T);
              for (Quantity size :
                  masses.stream().filter(each -> each.value() != 0).distinct().toList()) {
                NodalMass mass = StructureFactory.eINSTANCE.createNodalMass();
                mass.setMass(size);
                Axis.VALUES.stream()
                    .filter(axis -> masses.get(axis.getValue()).equals(size))
                    .forEach(mass.getDirections()::add);
                draft.merge(
                    draft.project(), draft.project().getMasses(), mass, NodalMass::getNodes, node);
              }
              if (rotation.get().getNorm() > 0) {
                List<Quantity> inertias = Loads.parts(rotation.get(), Unit.TM2);
                NodalMass mass = StructureFactory.eINSTANCE.createNodalMass();
                mass.setIx(inertias.get(0));
                mass.setIy(inertias.get(1));
                mass.setIz(inertias.get(2));
                draft.merge(
                    draft.project(), draft.project().getMasses(), mass, NodalMass::getNodes, node);
              }
            });
  }
}
