package org.antochi.tests;

import static org.antochi.tests.Buildings.ASSESSMENT;
import static org.antochi.tests.Buildings.BOX;
import static org.antochi.tests.Buildings.building;
import static org.antochi.tests.Models.assertClose;
import static org.antochi.tests.Models.assertExact;
import static org.antochi.tests.Models.assertRefused;
import static org.antochi.tests.Models.parse;
import static org.antochi.tests.Models.run;
import static org.antochi.tests.Models.runFile;
import static org.antochi.tests.Models.wrap;
import static org.antochi.tests.Retrofitting.CATALOGUE;
import static org.antochi.tests.Retrofitting.HOUSE;
import static org.antochi.tests.Retrofitting.applied;
import static org.antochi.tests.Retrofitting.cantilever;
import static org.antochi.tests.Retrofitting.measure;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.antochi.core.result.Check;
import org.antochi.core.result.Status;
import org.antochi.core.trace.Trace;
import org.antochi.model.notation.Bars;
import org.junit.jupiter.api.Test;

/** What the measures of a retrofit do to a model. */
class StrengtheningTest {
  private static final String JACKETED = HOUSE + applied(measure("J", "K1 K2 K3 K4"));

  private static Check condition(Run run, String member, String kind) {
    return run.check("m", "strengthening", member, kind, "");
  }

  @Test
  void aRetrofitChangesNothingUntilItIsApplied() {
    String walled =
        building(2, BOX + "<wall name='T' at='3 m/1' section='wall'/>")
            + ASSESSMENT
            + CATALOGUE
            + "<retrofit name='R' parts='T'>"
            + measure("J", "K1")
            + "</retrofit>";
    assertExact(run(HOUSE).figure("m", "lambda_B"), run(walled).figure("m", "lambda_B"));
    Run after = run(walled, "R.applied=true");
    assertEquals(20, after.scenario().frame().members().size());
    assertExact(0.25 * 2 * 6, after.cell("model.quantities", "concrete", "new: wall"));
    assertExact(
        1.05 * 1.5,
        Run.step(after.check("m", "level-B", "T.1", "shear", "bottom, Vz").working(), "γc"));
  }

  @Test
  void aJacketChangesSectionStiffnessAndMass() {
    Run before = run(cantilever() + ASSESSMENT + CATALOGUE);
    Run after = run(cantilever() + ASSESSMENT + CATALOGUE + applied(measure("J", "K")));
    assertExact(
        22e6 * Math.pow(2.5, 0.3) * Math.pow(0.55, 4) / 12,
        after.cell("model.members", "EIy", "K"));
    assertExact(
        1.1 * 25 * 3 * (0.55 * 0.55 - 0.16),
        after.cell("m.capacities", "N", "K", "bottom, My+")
            - before.cell("m.capacities", "N", "K", "bottom, My+"));
    Trace flexure = after.check("m", "level-B", "K", "flexure", "bottom").working();
    assertExact(
        12 * Bars.area(0.012) + 8 * Bars.area(0.02) * 410 / 500,
        Run.step(flexure, "As") + Run.step(flexure, "As′") + Run.step(flexure, "Asv"));
    after.assertWorkingRepeats();
  }

  @Test
  void aJacketIsItsMonolithicSectionTimesTheFactorsOfTheCode() {
    double diameter = 20 * Math.sqrt(410 / 500.0);
    String oldBars =
        Stream.of(-1, 0, 1)
            .flatMap(
                y ->
                    Stream.of(-1, 0, 1)
                        .filter(z -> y != 0 || z != 0)
                        .map(
                            z ->
                                "<bar diameter='"
                                    + diameter
                                    + " mm' y='"
                                    + 155 * y
                                    + " mm' z='"
                                    + 155 * z
                                    + " mm'/>"))
            .collect(Collectors.joining());
    String whole =
        "<columnSection name='whole' b='550 mm' h='550 mm' bars='12Φ12' ties='Φ8/72' hooks='135' cover='25 mm' concrete='new' steel='B500'>"
            + oldBars
            + "</columnSection>";
    for (String objective : List.of("B1", "SD")) {
      String[] code = {
        "m.objective=" + objective,
        "survey.knowledge=KL3",
        "m.shear=truss",
        "cracked.code=" + (objective.equals("SD") ? "en1998" : "kanepe")
      };
      Run monolithic =
          run(
              cantilever().replace("section=\"col\"", "section='whole'")
                  + ASSESSMENT
                  + CATALOGUE
                  + whole,
              code);
      Run jacketed = run(cantilever() + ASSESSMENT + CATALOGUE + applied(measure("J", "K")), code);
      ToDoubleFunction<String> share =
          key ->
              jacketed.cell("m.capacities", key, "K", "bottom, My+")
                  / monolithic.cell("m.capacities", key, "K", "bottom, My+");
      boolean greek = objective.equals("B1");
      assertClose(greek ? 1.25 : 1.05, share.applyAsDouble("theta_y"), 1e-5);
      assertClose(greek ? 0.8 : 1, share.applyAsDouble("theta_um"), 1e-5);
      assertClose(
          greek ? 0.8 : 1 / 1.05,
          jacketed.cell("cracked.stiffness", "effective", "K", "y")
              / monolithic.cell("cracked.stiffness", "effective", "K", "y"),
          1e-5);
      assertClose(
          greek ? 0.9 : 1,
          jacketed.column("m.flexure", "Rd", "K")[0] / monolithic.column("m.flexure", "Rd", "K")[0],
          1e-5);
    }
  }

  @Test
  void theTiesOfTheStudysJacket() {
    Trace ties = condition(run(JACKETED), "K1.1", "ties").working();
    // The study rounds 125.5 down, to a spacing that can be built.
    assertEquals(125, Math.floor(1000 * Run.step(ties, "s1")));
    assertExact(0.072, Run.step(ties, "s2"));
    assertEquals(Status.FAILED, condition(run(JACKETED, "J.ties=Φ8/100"), "K1.1", "ties").status());
  }

  @Test
  void theInterfaceHasFrictionThenDowels() {
    Run run = run(JACKETED);
    Trace working = condition(run, "K1.1", "interface").working();
    double friction = 4 * 1.25 * 0.3 * Math.pow(20, 2.0 / 3) * 75;
    double dowels = 40 * 0.65 * 256 * Math.sqrt(14 / 1.5 * 500 / (1.05 * 1.15)) / 1000;
    assertExact(
        friction + dowels, Run.step(working, "Fcm") / condition(run, "K1.1", "interface").ratio());
    run.assertWorkingRepeats();
  }

  @Test
  void aJacketMustGoDownAndMayNotAddTooMuch() {
    assertEquals(Status.PASSED, run(JACKETED).group("m", "strengthening").status());
    assertEquals(
        Status.FAILED,
        condition(run(HOUSE + applied(measure("J", "K1.2"))), "K1.2", "continuity").status());
    assertExact(
        16.0 * 16 / (12 * 12),
        condition(
                run(HOUSE + applied(measure("J+", "K1.2") + measure("J", "K1.1"))),
                "K1.2",
                "continuity")
            .ratio());
    assertExact(
        600.0 / 550,
        condition(
                run(HOUSE + applied(measure("J+", "K1.2") + measure("J", "K1.1")), "J+.bars=8Φ12"),
                "K1.2",
                "continuity")
            .ratio());
    assertEquals(
        Status.FAILED,
        condition(run(JACKETED, "J.bars=12Φ32", "J.thickness=100 mm"), "K1.1", "monolithicity")
            .status());
  }

  @Test
  void aBeamJacketKeepsTheOldBarsOfEachZone() {
    Run run = run(HOUSE + applied(measure("JB", "south.1")), "beam.spanBottom=4Φ16");
    ToDoubleFunction<String> all =
        location -> {
          Trace trace = run.check("m", "level-B", "south.1", "flexure", location).working();
          return Run.step(trace, "As") + Run.step(trace, "As′") + Run.step(trace, "Asv");
        };
    assertClose(
        7 * Bars.area(0.014) + 5 * Bars.area(0.016) * 0.82,
        all.applyAsDouble("end i, sagging"),
        1e-5);
    assertClose(
        7 * Bars.area(0.014) + 7 * Bars.area(0.016) * 0.82,
        all.applyAsDouble("span, sagging"),
        1e-5);
    assertExact(3 - 0.575, run.cell("model.members", "clear_z", "K1.1"));
  }

  @Test
  void underASlabFabricHelpsInShearOnly() {
    Run before = run(HOUSE, "beam.ties=Φ6/300");
    Run after = run(HOUSE + applied(measure("F", "south")), "beam.ties=Φ6/300");
    assertExact(
        before.cell("m.capacities", "theta_um", "south.1", "end i, hogging"),
        after.cell("m.capacities", "theta_um", "south.1", "end i, hogging"));
    double fctm = 0.3 * Math.pow(14, 2.0 / 3);
    double stress =
        0.65 * Math.sqrt(0.5) * fctm * Math.sqrt(231000 * 0.17 / (2 * fctm)) / (1.2 * 0.17);
    assertExact(
        2 * 0.17 * stress * (2.0 / 3 * 461) / 1000,
        after.cell("m.capacities", "V_cyclic", "south.1", "end i, hogging")
            - before.cell("m.capacities", "V_cyclic", "south.1", "end i, hogging"));
    after.assertWorkingRepeats();
  }

  @Test
  void aCageAddsHalfTheStrengthOfItsStraps() {
    Run before = run(HOUSE, "col.ties=Φ6/300");
    Run after = run(HOUSE + applied(measure("cage", "K1")), "col.ties=Φ6/300");
    assertExact(
        0.5 * 400 * 2 * 5 * 50 / 200.0 * 235 / 1.15 / 1000,
        after.cell("m.capacities", "V_cyclic", "K1.1", "top, My+")
            - before.cell("m.capacities", "V_cyclic", "K1.1", "top, My+"));
    assertTrue(
        after.cell("m.capacities", "theta_um", "K1.1", "top, My+")
            > before.cell("m.capacities", "theta_um", "K1.1", "top, My+"));
    after.assertWorkingRepeats();
  }

  @Test
  void aBraceMayNotBuckle() {
    Run run =
        run(
            building(1, BOX + "<brace name='X' from='A/1' to='B/1' section='tube'/>")
                + ASSESSMENT
                + CATALOGUE
                + "<shapedSection name='tube'><tube D='168.3 mm' t='8 mm' material='S235'/></shapedSection><retrofit name='R' applied='true' parts='X'/>");
    double area = Math.PI * 160.3 * 8;
    double slenderness =
        Math.sqrt(45e6 / ((168.3 * 168.3 + 152.3 * 152.3) / 16))
            / (Math.PI * Math.sqrt(210_000 / 235.0));
    double phi = 0.5 * (1 + 0.49 * (slenderness - 0.2) + slenderness * slenderness);
    assertClose(
        area * 0.235 / (phi + Math.sqrt(phi * phi - slenderness * slenderness)),
        Run.step(run.check("m", "level-B", "X-1.1", "axial force", "").working(), "Nb"),
        1e-5);
    assertClose(
        2 * Math.sqrt(45) * area * 7.85e-6,
        run.cell("model.quantities", "steel", "new: tube"),
        1e-5);
    run.assertWorkingRepeats();
  }

  @Test
  void aNewWallThatNothingJoinsIsPointedOut() {
    String beside =
        building(1, BOX + "<wall name='T' at='3 m/-0.5 m' section='wall'/>")
            + ASSESSMENT
            + "<retrofit name='R' applied='true' parts='T'/>";
    assertTrue(
        runFile(parse(wrap(beside))).warnings().get(0).message().contains("it does not help"));
    assertTrue(
        run(beside, "T.tied=true").column("m.flexure", "SE", "T.1")[0]
            > 3 * run(beside).column("m.flexure", "SE", "T.1")[0]);
  }

  @Test
  void quantitiesAndCost() {
    Run run =
        run(
            HOUSE
                + applied(
                    measure("J", "K1.1") + "<measure treatment='F' members='K2.1' layers='3'/>"));
    double concrete = (0.55 * 0.55 - 0.16) * 3;
    double bars = 7850 * 3 * (12 * Bars.area(0.012) + 4 * 0.492 * Bars.area(0.008) / 0.072);
    double jacket = 300 * concrete + 2 * bars + 20 * 2.2 * 3 + 10 * 1.6 * 3 + 4 * 80;
    assertExact(jacket, run.cell("model.interventions", "cost", "K1.1"));
    assertExact(1.6 * 2.5 * (10 + 3 * 50), run.cell("model.interventions", "cost", "K2.1"));
  }

  @Test
  void measuresThatCannotBeAreRefused() {
    assertRefused("there is no member named \"K9\"", HOUSE + applied(measure("J", "K9")));
    assertRefused("does not go round", HOUSE + applied(measure("J", "south")));
    assertRefused(
        "gives it J already", HOUSE + applied(measure("J", "K1") + measure("J+", "K1.1")));
    assertRefused("only a column", HOUSE + applied(measure("cage", "south")));
    assertRefused("cover, ties and bars take", HOUSE, "J.thickness=40 mm");
    assertRefused("bars overlap", JACKETED, "J.bars=200Φ12");
    assertRefused(
        "only fabric has layers",
        HOUSE + applied("<measure treatment='J' members='K1' layers='2'/>"));
    assertRefused("foot of columns and walls only", HOUSE, "beam.lap=400 mm");
  }

  @Test
  void theStrutsOfAWrappedColumnAreWeakenedByTheGradeOfItsConcrete() {
    Run run =
        run(cantilever() + ASSESSMENT + CATALOGUE + applied(measure("F", "K")), "m.shear=truss");
    Trace shear = run.check("m", "level-B", "K", "shear", "bottom, Vz").working();
    double struts =
        Trace.withBasis(List.of(shear)).stream()
            .filter(trace -> trace.title().startsWith("Shear truss"))
            .flatMap(trace -> trace.steps().stream())
            .filter(step -> step.description().equals("Resistance of struts at 45°"))
            .findFirst()
            .orElseThrow()
            .value();
    // fck = 14 MPa, and the bars are 45 mm from each face.
    assertExact(0.3 * (1 - 14 / 250.0) * 0.4 * 0.31 * 14e3 / Run.step(shear, "γc"), struts);
    run.assertWorkingRepeats();
  }
}
