package org.antochi.codes.concrete;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.antochi.codes.concrete.section.DesignStrengths;
import org.antochi.codes.concrete.section.SectionMesh;
import org.antochi.codes.concrete.section.UltimateSection;
import org.antochi.core.elastic.CombinedForces;
import org.antochi.core.extension.CodeCheck;
import org.antochi.core.extension.TaskContext;
import org.antochi.core.result.Check;
import org.antochi.core.result.CheckGroup;
import org.antochi.core.result.Result;
import org.antochi.core.result.Table;
import org.antochi.core.trace.OutOfRangeException;
import org.antochi.core.trace.Step;
import org.antochi.core.trace.Trace;
import org.antochi.engine.section.SectionForces;
import org.antochi.model.assessment.DesignForces;
import org.antochi.model.assessment.Project;
import org.antochi.model.assessment.SectionResistance;
import org.antochi.model.problem.Problems;
import org.antochi.model.quantity.Unit;
import org.antochi.model.structure.Axis;

/** Checks a section in bending and shear, to EN 1992-1-1. */
public final class ResistanceCheck implements CodeCheck<SectionResistance> {
  private static final List<Integer> SENSES = List.of(1, -1);

  /** A check, with the demand and the resistance that it compares. */
  private record Finding(Check check, double demand, double resistance) {}

  @Override
  public void validate(SectionResistance settings, Project project, Problems problems) {
    SectionMesh.validate(settings, problems);
    ListedDemands.validate(settings, problems);
  }

  @Override
  public void run(SectionResistance settings, TaskContext context, Result result) {
    UltimateSection section = UltimateSection.describedIn(result, settings);
    result.note(
        "A compression acts with at least the least eccentricity, about one axis at a time. Second-order moments, torsion, and the tension that shear adds to the bars are not included.");
    var table =
        Table.builder("resistances", "Demands and resistances")
            .text("demand", "Demand")
            .number("MEd", "{MEd}", Unit.KNM, 1)
            .number("MRd", "{MRd}", Unit.KNM, 1)
            .number("VEdy", "{VEd,y}", Unit.KN, 1)
            .number("VRdy", "{VRd,y}", Unit.KN, 1)
            .number("VEdz", "{VEd,z}", Unit.KN, 1)
            .number("VRdz", "{VRd,z}", Unit.KN, 1);
    List<Check> checks = new ArrayList<>();
    List<String> doubts = List.of();
    List<DesignForces> demands = new ArrayList<>(settings.getDemands());
    if (settings.getForces() != null) {
      ListedDemands.describe(settings, context, result);
      demands.addAll(
          ListedDemands.worstOf(
              settings,
              context,
              demand -> checksOf(demand, findingsOf(demand, section, settings))));
    }
    for (DesignForces demand : demands) {
      context.stopIfCancelled();
      List<Finding> findings = findingsOf(demand, section, settings);
      table.row(
          demand.getName(),
          findings.stream()
              .flatMapToDouble(finding -> DoubleStream.of(finding.demand, finding.resistance))
              .toArray());
      List<Check> own = checksOf(demand, findings);
      checks.addAll(own.isEmpty() ? List.of(findings.get(0).check) : own);
    }
    if (settings.getForces() != null) {
      doubts = context.productOf(settings.getForces(), CombinedForces.class).doubts();
      result.warnOfDoubts(doubts);
    }
    result.add(table.build());
    result.add(
        new CheckGroup(
            "resistance",
            "Section " + settings.getSection().getName() + " in bending and shear",
            true,
            Check.doubting(doubts, checks)));
  }

  /** In bending, then in shear along y and along z. */
  private static List<Finding> findingsOf(
      DesignForces demand, UltimateSection section, SectionResistance settings) {
    return List.of(
        bending(demand, section),
        shear(demand, Axis.Z, section, settings),
        shear(demand, Axis.Y, section, settings));
  }

  /** Those for which it has forces. */
  private static List<Check> checksOf(DesignForces demand, List<Finding> findings) {
    List<Check> checks = new ArrayList<>();
    if (UltimateSection.forcesOf(demand).isAny()) {
      checks.add(findings.get(0).check);
    }
    List<Check> shears =
        findings.stream()
            .skip(1)
            .filter(finding -> finding.demand > 0)
            .map(Finding::check)
            .toList();
    checks.addAll(shears);
    if (shears.size() == 2) {
      checks.add(bothShears(demand, shears.get(0), shears.get(1)));
    }
    return checks;
  }

  private static Finding bending(DesignForces demand, UltimateSection section) {
    List<Finding> cases = new ArrayList<>();
    SectionForces given = UltimateSection.forcesOf(demand);
    if (!given.isAny()) {
      return new Finding(
          Check.notChecked(demand.getName(), "bending", "", "it has no forces", section.working()),
          0,
          Double.NaN);
    }
    if (given.axial() >= 0 || given.aboutY() != 0 || given.aboutZ() != 0) {
      cases.add(
          bending(demand, given, section, newTrace("Bending", demand).restsOn(section.working())));
    }
    for (Axis about : List.of(Axis.Y, Axis.Z)) {
      for (int sense : SENSES) {
        Trace trace =
            newTrace("Bending with the least eccentricity", demand).restsOn(section.working());
        double depth = section.layout().side(about == Axis.Y ? Axis.Z : Axis.Y);
        double least =
            demand.getN().value()
                * trace
                    .under(En1992.LEAST_ECCENTRICITY)
                    .step(
                        "e0",
                        "Least eccentricity",
                        "max({" + (about == Axis.Y ? "h" : "b") + "}/30, 20)",
                        Math.max(depth / 30, 0.02),
                        Unit.MM);
        double own = about == Axis.Y ? given.aboutY() : given.aboutZ();
        if (least > Math.abs(own)) {
          cases.add(
              bending(
                  demand,
                  new SectionForces(
                      given.axial(),
                      about == Axis.Y ? sense * least : given.aboutY(),
                      about == Axis.Z ? sense * least : given.aboutZ()),
                  section,
                  trace));
        }
      }
    }
    return worst(cases.stream());
  }

  /**
   * MEd/MRd under the axial force; where the section cannot carry that without a moment, the demand
   * is scaled as a whole.
   */
  private static Finding bending(
      DesignForces demand, SectionForces forces, UltimateSection section, Trace trace) {
    trace.given("My", "Moment about y", forces.aboutY(), Unit.KNM);
    trace.given("Mz", "Moment about z", forces.aboutZ(), Unit.KNM);
    double moment =
        trace.step(
            "MEd",
            "Design moment",
            "√({My}² + {Mz}²)",
            Math.hypot(forces.aboutY(), forces.aboutZ()),
            Unit.KNM);
    Check check =
        section.check(
            demand,
            trace,
            () ->
                section
                    .surface()
                    .underAxialForceOf(forces)
                    .map(limit -> UltimateSection.record(limit, trace))
                    .map(
                        limit ->
                            trace.step(
                                "MRd",
                                "Moment of resistance in that direction",
                                "√({MRd,y}² + {MRd,z}²)",
                                Math.hypot(limit.aboutY(), limit.aboutZ()),
                                Unit.KNM))
                    .map(
                        resistance ->
                            trace.step(
                                "λ", "Utilisation", "{MEd}/{MRd}", moment / resistance, Unit.NONE))
                    .orElseGet(() -> section.utilisation(forces, trace)));
    return new Finding(
        check,
        moment,
        trace.steps().stream()
            .filter(step -> step.symbol().equals("MRd"))
            .mapToDouble(Step::value)
            .findFirst()
            .orElse(Double.NaN));
  }

  /** The moment tells which bars are in tension. Without one, the weaker sense counts. */
  private static Finding shear(
      DesignForces demand, Axis about, UltimateSection section, SectionResistance settings) {
    String location = about == Axis.Y ? "Vz" : "Vy";
    double force = Math.abs((about == Axis.Y ? demand.getVz() : demand.getVy()).value());
    double moment = (about == Axis.Y ? demand.getMy() : demand.getMz()).value();
    return worst(
        SENSES.stream()
            .filter(sense -> sense * moment >= 0)
            .map(
                sense -> {
                  Trace trace = newTrace("Shear " + location, demand);
                  try {
                    double resistance =
                        ConcreteShear.resistance(
                            section.layout(),
                            about,
                            sense,
                            demand.getN().value(),
                            new DesignStrengths(settings),
                            trace);
                    double ratio =
                        trace.step(
                            "λ",
                            "Utilisation",
                            "{VEd}/{VR}",
                            trace.given("VEd", "Design shear", force, Unit.KN) / resistance,
                            Unit.NONE);
                    return new Finding(
                        Check.of(demand.getName(), "shear", location, ratio, trace),
                        force,
                        resistance);
                  } catch (OutOfRangeException outside) {
                    return new Finding(
                        Check.notChecked(
                            demand.getName(),
                            "shear",
                            location,
                            String.valueOf(outside.getMessage()),
                            trace),
                        force,
                        Double.NaN);
                  }
                }));
  }

  private static Check bothShears(DesignForces demand, Check alongY, Check alongZ) {
    Trace trace =
        new Trace("Shear both ways: " + demand.getName())
            .restsOn(alongY.working(), alongZ.working());
    trace.remark(
        "EN 1992-1-1:2004 has no rule for shear both ways. The ellipse is Antochi's own caution.");
    double ratio =
        Math.hypot(
            trace.given("λy", "Utilisation by Vy", alongY.ratio(), Unit.NONE),
            trace.given("λz", "Utilisation by Vz", alongZ.ratio(), Unit.NONE));
    return Double.isNaN(ratio)
        ? Check.notChecked(
            demand.getName(), "shear", "both ways", "one of the two was not checked", trace)
        : Check.of(
            demand.getName(),
            "shear",
            "both ways",
            trace.step("λ", "Utilisation", "√({λy}² + {λz}²)", ratio, Unit.NONE),
            trace);
  }

  private static Finding worst(Stream<Finding> cases) {
    return cases
        .min(
            Comparator.comparing(Finding::check, Check.WORST_FIRST)
                .thenComparingDouble(Finding::resistance))
        .orElseThrow();
  }

  private static Trace newTrace(String title, DesignForces demand) {
    var trace = new Trace(title + ": " + demand.getName());
    trace.given("N", "Axial force, compression positive", demand.getN().value(), Unit.KN);
    return trace;
  }
}
