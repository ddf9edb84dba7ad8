package org.antochi.codes.concrete.slab;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.antochi.codes.concrete.Chords;
import org.antochi.core.elastic.CombinedForces;
import org.antochi.core.extension.TaskContext;
import org.antochi.core.frame.ConcreteModulus;
import org.antochi.core.frame.Frame;
import org.antochi.core.frame.FrameMember;
import org.antochi.core.trace.Trace;
import org.antochi.engine.sparse.Vectors;
import org.antochi.model.assessment.FrpFlexure;
import org.antochi.model.problem.BadInputException;
import org.antochi.model.problem.Spelling;
import org.antochi.model.quantity.Numbers;
import org.antochi.model.quantity.Unit;
import org.antochi.model.section.BarLayout;
import org.antochi.model.section.Corrosion;
import org.antochi.model.section.Depths;
import org.antochi.model.section.PlacedBar;
import org.antochi.model.section.SectionLayout;
import org.antochi.model.structure.Axis;
import org.antochi.model.structure.BeamSection;
import org.antochi.model.structure.SectionForce;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** The underside of a rectangular beam, between the faces of its joints. A flange is left out. */
final class BeamSoffit implements Soffit {
  private static final int SAMPLES = 80;

  private final FrameMember member;
  private final CombinedForces combinations;
  private final List<Spot> spots = new ArrayList<>();
  private final List<String> doubts = new ArrayList<>();

  BeamSoffit(FrpFlexure settings, TaskContext context) {
    member = memberOf(settings, context.frame());
    combinations = context.productOf(settings.getCombinations(), CombinedForces.class);
    doubts.addAll(combinations.doubts());
    var beam = (BeamSection) member.section().definition();
    if (Corrosion.effectsOn(beam).cracked()) {
      doubts.add("rust has cracked the cover to which the strips are bonded");
    }
    SlabStrengths strengths = SlabStrengths.of(settings, beam.getConcrete(), beam.getSteel());
    BondedSection atEnds = sectionOf(beam, BarLayout.atEnds(beam), strengths);
    BondedSection inSpan = sectionOf(beam, BarLayout.inSpan(beam), strengths);
    for (int i = 0; i < SAMPLES; i++) {
      double part = (i + 0.5) / SAMPLES;
      addSpot(
          member.start().jointY() + part * member.clearLength(Axis.Y),
          Math.min(part, 1 - part) < beam.getEndZone().value() ? atEnds : inSpan);
    }
  }

  /**
   * The beam that the settings name.
   *
   * @throws BadInputException if there is none
   */
  static FrameMember memberOf(FrpFlexure settings, Frame frame) {
    FrameMember found =
        frame.members().stream()
            .filter(member -> member.name().equals(settings.getMember()))
            .findFirst()
            .orElseThrow(
                () ->
                    new BadInputException(
                        settings,
                        FrameMember.noneNamed(settings.getMember()),
                        Spelling.remedy(
                            settings.getMember(),
                            frame.members().stream().map(FrameMember::name).toList())));
    if (!(found.section().definition() instanceof BeamSection)
        || found.axes().z().getZ() < Math.sqrt(0.5)) {
      throw new BadInputException(
          settings,
          "\"" + found.name() + "\" is not a beam with a beamSection and its z up",
          "Name another member.");
    }
    return found;
  }

  private static BondedSection sectionOf(
      BeamSection beam, List<PlacedBar> bars, SlabStrengths strengths) {
    Chords chords = Chords.of(bars, Depths.of(SectionLayout.of(beam), Axis.Y, -1));
    return new BondedSection(
        beam.getB().value(),
        beam.getH().value(),
        chords.tension().depth(),
        chords.compression().depth(),
        chords.tension().area(),
        chords.compression().area(),
        strengths,
        ConcreteModulus.of(beam.getConcrete(), new Trace("")),
        beam.getSteel().getE().value());
  }

  /** A member's My is negative where it sags. Tension acts as a moment on the bottom bars. */
  private void addSpot(double position, BondedSection section) {
    CombinedForces.Local local =
        combinations.at(
            response -> {
              double[] forces = response.forces(member, position);
              return new double[] {
                -forces[SectionForce.MY.getValue()],
                forces[SectionForce.VZ.getValue()],
                forces[SectionForce.N.getValue()]
              };
            });
    ToDoubleFunction<double[]> largest =
        weights ->
            combinations.ultimateSituations().stream()
                .mapToDouble(
                    situation -> Vectors.dot(local.worst(situation, weights).values(), weights))
                .max()
                .orElseThrow();
    double moment =
        Math.max(
            largest.applyAsDouble(new double[] {1, 0, 0}),
            largest.applyAsDouble(new double[] {1, 0, section.height() / 2}));
    double shear =
        Math.max(
            largest.applyAsDouble(new double[] {0, 1, 0}),
            largest.applyAsDouble(new double[] {0, -1, 0}));
    if (largest.applyAsDouble(new double[] {0, 0, -1})
        > 0.1 * section.width() * section.height() * section.strengths().fcd()) {
      doubts.add("the beam is compressed too much to be checked in bending alone");
    }
    spots.add(
        new Spot(
            "x = " + Numbers.withUnit(position, Unit.M),
            section,
            Math.max(0, moment),
            Math.max(0, local.permanent()[0]),
            shear,
            section.width()));
  }

  @Override
  public String name() {
    return member.name();
  }

  @Override
  public List<Spot> spots() {
    return List.copyOf(spots);
  }

  @Override
  public List<Run> runs(double spacing) {
    int count = (int) Math.round(member.section().side(Axis.Y) / spacing);
    Vector3D under = member.axes().z().scalarMultiply(-member.section().side(Axis.Z) / 2);
    return IntStream.range(0, count)
        .mapToObj(i -> under.add((i - (count - 1) / 2.0) * spacing, member.axes().y()))
        .map(
            shift ->
                new Run(
                    member.pointAt(member.start().jointY()).add(shift),
                    member.pointAt(member.length() - member.end().jointY()).add(shift),
                    spots()))
        .toList();
  }

  @Override
  public List<String> doubts() {
    return doubts.stream().distinct().toList();
  }
}
