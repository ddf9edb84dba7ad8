package org.antochi.codes.concrete.section;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.antochi.codes.concrete.ConcreteTension;
import org.antochi.codes.concrete.ConfinedConcrete;
import org.antochi.core.frame.ConcreteModulus;
import org.antochi.core.section.Laws;
import org.antochi.core.trace.Trace;
import org.antochi.engine.material.Backbone;
import org.antochi.engine.material.Bilinear;
import org.antochi.engine.material.KarsanJirsa;
import org.antochi.engine.material.Law;
import org.antochi.engine.material.Spalling;
import org.antochi.engine.section.Fibres;
import org.antochi.engine.section.StrainLimit;
import org.antochi.model.assessment.ConfinementModel;
import org.antochi.model.geometry.Tolerances;
import org.antochi.model.quantity.Unit;
import org.antochi.model.section.Corrosion;
import org.antochi.model.section.Outlines;
import org.antochi.model.structure.Concrete;
import org.antochi.model.structure.Frp;
import org.antochi.model.structure.Material;
import org.antochi.model.structure.Rebar;
import org.antochi.model.structure.StructuralSteel;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;
import org.locationtech.jts.geom.Geometry;

/**
 * A section with mean strengths, whose cores are confined and whose other concrete spalls. Where
 * zones overlap, the strongest counts.
 */
public final class ConfinedSection {
  /** The name of the event of first yield that concrete causes. */
  private static final String PEAK = "peak strain of the cover";

  /** Concrete of one law. */
  private record Piece(Backbone curve, double ultimateStrain, List<Fibres.Fibre> fibres) {}

  private final SectionMesh mesh;
  private final Trace working;
  private final List<Zone> zones;
  private final Map<Concrete, Backbone> covers = new LinkedHashMap<>();
  private final List<Piece> pieces = new ArrayList<>();
  private final Map<Material, Law> reinforcement = new LinkedHashMap<>();
  private final List<StrainLimit> cracking = new ArrayList<>();
  private final List<StrainLimit> yielding = new ArrayList<>();
  private final List<StrainLimit> spalling = new ArrayList<>();
  private final List<StrainLimit> failures = new ArrayList<>();

  private ConfinedSection(
      SectionMesh mesh,
      List<Zone> zones,
      double spalled,
      ToDoubleFunction<Rebar> rupture,
      Trace trace) {
    this.mesh = mesh;
    working = trace;
    mesh.describe(trace);
    this.zones = zones;
    zones.forEach(zone -> trace.restsOn(zone.working()));
    for (Material material : mesh.materials()) {
      if (material instanceof Concrete concrete) {
        addConcrete(concrete, spalled);
      } else if (material instanceof Rebar bars) {
        addSteel(bars, Laws.ofBars(bars), rupture.applyAsDouble(bars), "a bar", List.of(1));
      } else if (material instanceof StructuralSteel steel) {
        addSteel(steel, Laws.ofSteel(steel), steel.getEsu().value(), "the steel", List.of(1, -1));
      } else if (material instanceof Frp fabric) {
        trace.given("Ef", "Modulus of " + fabric.getName(), fabric.getE().value(), Unit.MPA);
        reinforcement.put(fabric, Laws.ofFabric(fabric));
        failures.add(
            new StrainLimit(
                "rupture of the FRP",
                mesh.extremesOf(fabric),
                trace.given(
                    "εfu", "Strain at which it breaks", fabric.getEfu().value(), Unit.NONE)));
      }
    }
  }

  /**
   * Without any wrap.
   *
   * @param spalled the strain at which the cover is gone
   * @param rupture the strain at which each steel of its bars breaks
   */
  public static ConfinedSection byTiesAlone(
      SectionMesh mesh,
      ConfinementModel model,
      double spalled,
      ToDoubleFunction<Rebar> rupture,
      Trace trace) {
    return new ConfinedSection(
        mesh, Zone.ofTies(mesh.layout(), model).toList(), spalled, rupture, trace);
  }

  /** With its wrap. It must have passed {@link ConfinedTasks#validateSteels}. */
  public static ConfinedSection of(
      SectionMesh mesh, ConfinementModel model, double spalled, Trace trace) {
    List<Zone> zones =
        Stream.concat(Zone.ofWrap(mesh.layout(), model), Zone.ofTies(mesh.layout(), model))
            .toList();
    return new ConfinedSection(mesh, zones, spalled, steel -> steel.getEsu().value(), trace);
  }

  private void addConcrete(Concrete concrete, double spalled) {
    double modulus = ConcreteModulus.of(concrete, working);
    double fcm = concrete.getFcm().value();
    Backbone cover =
        new Spalling(
            ConfinedConcrete.unconfined(fcm, modulus),
            ConfinedConcrete.CRUSHING_STRAIN,
            working.given(
                "εsp",
                "Strain at which unconfined " + concrete.getName() + " is gone",
                spalled,
                Unit.NONE));
    covers.put(concrete, cover);
    List<Vector2D> edges = mesh.extremesOf(concrete);
    cracking.add(
        new StrainLimit("cracking", edges, ConcreteTension.meanStrength(fcm, working) / modulus));
    yielding.add(new StrainLimit(PEAK, edges, -ConfinedConcrete.PEAK_STRAIN));

    Geometry left = mesh.layout().areaOf(concrete::equals);
    for (Zone zone :
        zones.stream()
            .filter(each -> each.isConfined() && each.concrete().equals(concrete))
            .sorted(Comparator.comparingDouble(each -> -each.law().strength()))
            .toList()) {
      Geometry own = Outlines.within(left, zone.area());
      if (!own.isEmpty()) {
        pieces.add(new Piece(zone.law().curve(), zone.law().ultimateStrain(), mesh.fibresIn(own)));
        failures.add(
            new StrainLimit(
                zone.failure(), SectionMesh.extremesOf(own), -zone.law().ultimateStrain()));
        left = Outlines.without(left, zone.area());
      }
    }
    if (!left.isEmpty()) {
      addLimitsOfUnconfined(left);
      left = withoutCrackedCover(left, fcm, modulus, spalled);
    }
    if (!left.isEmpty()) {
      pieces.add(new Piece(cover, spalled, mesh.fibresIn(left)));
    }
  }

  /** Adds what rust has cracked of some unconfined concrete, and returns the rest. */
  private Geometry withoutCrackedCover(
      Geometry unconfined, double fcm, double modulus, double spalled) {
    Corrosion.Effects rust = Corrosion.effectsOn(mesh.layout().section());
    if (rust.coverStrength() == 1) {
      return unconfined;
    }
    double share =
        working.given(
            "kco", "Factor on the strength of the cover", rust.coverStrength(), Unit.NONE);
    Geometry cracked = Outlines.within(unconfined, rust.weakenedPartOf(mesh.layout().outline()));
    if (!cracked.isEmpty()) {
      Backbone curve = ConfinedConcrete.unconfined(share * fcm, share * modulus);
      pieces.add(
          new Piece(
              new Spalling(curve, ConfinedConcrete.CRUSHING_STRAIN, spalled),
              spalled,
              mesh.fibresIn(cracked)));
    }
    return Outlines.without(unconfined, cracked);
  }

  /**
   * Only the cover of a confined core may be lost. Any other unconfined concrete ends the section's
   * life as it crushes.
   */
  private void addLimitsOfUnconfined(Geometry unconfined) {
    // A millimetre more keeps slivers of rounding out.
    Geometry needed =
        Outlines.without(
            unconfined,
            Outlines.union(
                zones.stream()
                    .filter(Zone::isConfined)
                    .map(zone -> zone.withCover().buffer(Tolerances.COINCIDENT))));
    if (!needed.isEmpty()) {
      failures.add(
          new StrainLimit(
              "crushing of the concrete",
              SectionMesh.extremesOf(needed),
              -ConfinedConcrete.CRUSHING_STRAIN));
    }
    if (zones.stream().anyMatch(Zone::isConfined)) {
      spalling.add(
          new StrainLimit(
              "spalling", SectionMesh.extremesOf(unconfined), -ConfinedConcrete.CRUSHING_STRAIN));
    }
  }

  private void addSteel(
      Material steel, Bilinear law, double rupture, String what, List<Integer> senses) {
    working.given("fy", "Mean yield strength of " + steel.getName(), law.yieldStress(), Unit.MPA);
    working.given("Es", "Its modulus", law.initialModulus(), Unit.MPA);
    working.given("εu", "Strain at which it breaks", rupture, Unit.NONE);
    working.given("fu", "Its stress there", law.envelope(rupture), Unit.MPA);
    reinforcement.put(steel, law);
    List<Vector2D> extremes = mesh.extremesOf(steel);
    for (int sense : senses) {
      yielding.add(
          new StrainLimit(
              "yield of " + what, extremes, sense * law.yieldStress() / law.initialModulus()));
      failures.add(
          new StrainLimit(
              (sense > 0 ? "rupture of " : "ultimate shortening of ") + what,
              extremes,
              sense * rupture));
    }
  }

  public SectionMesh mesh() {
    return mesh;
  }

  public Trace working() {
    return working;
  }

  public List<Zone> zones() {
    return zones;
  }

  /** The law of each concrete where it is not confined. */
  public Map<Concrete, Backbone> covers() {
    return Collections.unmodifiableMap(covers);
  }

  /**
   * The law of a material at its outer face, where concrete is unconfined unless a wrap holds it.
   */
  public Law lawAtTheFaceOf(Material material) {
    if (!(material instanceof Concrete concrete)) {
      return Objects.requireNonNull(reinforcement.get(material));
    }
    Backbone curve =
        zones.stream()
            .filter(
                zone ->
                    zone.isConfined()
                        && zone.concrete().equals(concrete)
                        && zone.area().getArea()
                            > (1 - 1e-6) * mesh.layout().areaOf(concrete::equals).getArea())
            .max(Comparator.comparingDouble(zone -> zone.law().strength()))
            .map(zone -> zone.law().curve())
            .orElse(covers.get(concrete));
    return new KarsanJirsa(Objects.requireNonNull(curve), KarsanJirsa.Tension.NONE);
  }

  public List<Fibres> fibres(KarsanJirsa.Tension tension) {
    return Stream.concat(
            pieces.stream()
                .map(piece -> new Fibres(new KarsanJirsa(piece.curve(), tension), piece.fibres())),
            reinforcement.entrySet().stream()
                .map(entry -> new Fibres(entry.getValue(), mesh.fibresOf(entry.getKey()))))
        .toList();
  }

  /**
   * For cycles that may go beyond failure. Concrete has no tension, and a core falls to nothing
   * between its ultimate strain and twice that. Bars have rounded loops, and all that reinforces it
   * breaks.
   */
  public List<Fibres> cyclicFibres() {
    Stream<Fibres> concrete =
        pieces.stream()
            .map(
                piece ->
                    new Fibres(
                        new KarsanJirsa(
                            piece.curve() instanceof Spalling
                                ? piece.curve()
                                : new Spalling(
                                    piece.curve(),
                                    piece.ultimateStrain(),
                                    2 * piece.ultimateStrain()),
                            KarsanJirsa.Tension.NONE),
                        piece.fibres()));
    return Stream.concat(
            concrete,
            reinforcement.keySet().stream()
                .map(
                    material ->
                        new Fibres(
                            material instanceof Rebar bars
                                ? Laws.roundedOf(bars)
                                : Laws.of(material).orElseThrow(),
                            mesh.fibresOf(material))))
        .toList();
  }

  public List<StrainLimit> cracking() {
    return List.copyOf(cracking);
  }

  /** Whichever comes first is first yield. */
  public List<StrainLimit> yielding() {
    return List.copyOf(yielding);
  }

  public List<StrainLimit> spalling() {
    return List.copyOf(spalling);
  }

  public List<StrainLimit> failures() {
    return List.copyOf(failures);
  }
}
