package org.antochi.tests;

import static org.antochi.tests.Buildings.ASSESSMENT;
import static org.antochi.tests.Buildings.BOX;
import static org.antochi.tests.Buildings.building;
import static org.antochi.tests.Models.assertClose;
import static org.antochi.tests.Models.assertRefused;
import static org.antochi.tests.Models.run;
import static org.antochi.tests.Retrofitting.CATALOGUE;
import static org.antochi.tests.Retrofitting.applied;
import static org.antochi.tests.Retrofitting.cantilever;
import static org.antochi.tests.Retrofitting.measure;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.antochi.core.result.Check;
import org.antochi.core.result.Status;
import org.antochi.core.result.Track;
import org.antochi.core.trace.Step;
import org.antochi.core.trace.Trace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Members at the target displacement of a pushover, and over time histories. */
class NonlinearAssessmentTest {
  private static final String PUSHED =
      "<pushover name='push' stiffness='cracked' reinforced='hinges' pDelta='none' drift='6 %' steps='60'/><nonlinearAssessment name='n' analyses='push' objective='B1'/>";
  private static final String COLUMN =
      cantilever().replace("-100 kN", "-600 kN") + ASSESSMENT + PUSHED;

  @Test
  void aCantileverHasTheHingeOfItsBarsAndTurnsWithItsTarget() {
    Run run = run(COLUMN, "survey.reliability=high");
    double resistance = run.column("m.flexure", "Rd", "K")[0];
    assertClose(resistance / 3, run.figure("push", "strength_X"), 1e-4);
    double rotation = run.cell("push.targets", "kanepe", "X+ uniform") / 3;
    double allowed =
        run.cell("m.capacities", "m_B", "K", "bottom, My+")
            * run.cell("m.capacities", "theta_y", "K", "bottom, My+");
    assertClose(
        Math.hypot(1, 0.3) * rotation / allowed,
        run.check("n", "level-B", "K", "chord rotation", "bottom").ratio(),
        1e-4);
    double ductility = rotation / run.cell("m.capacities", "theta_y", "K", "bottom, My+") - 1;
    Trace shear = run.check("n", "level-B", "K", "shear", "bottom, Vz").working();
    assertTrue(ductility > 0);
    assertClose(ductility, Run.step(shear, "μpl"), 1e-4);
    assertClose(resistance / 3, Run.step(shear, "V"), 1e-4);
    run.assertWorkingRepeats();
  }

  @Test
  void toEurocodeEachLimitStateHasItsOwnTarget() {
    Run run = run(COLUMN, "n.objective=SD", "survey.knowledge=KL3");
    double target = run.cell("push.targets", "en1998", "X+ uniform");
    ToDoubleFunction<String> demand =
        level ->
            Trace.withBasis(
                    List.of(run.check("n", level, "K", "chord rotation", "bottom").working()))
                .stream()
                .flatMap(trace -> trace.steps().stream())
                .filter(step -> step.symbol().equals("θ"))
                .mapToDouble(Step::value)
                .max()
                .orElseThrow();
    assertClose(target / 3, demand.applyAsDouble("level-B"), 1e-4);
    assertClose(target / 3 * Math.cbrt(2475 / 475.0), demand.applyAsDouble("level-C"), 0.01);
  }

  @Test
  void underTheAccelerationThatItWithstandsItIsAtItsLimit() {
    double withstood = run(COLUMN).figure("n", "ag_withstood");
    assertEquals(
        0.997,
        run(COLUMN, "site.zone=", "site.agR=" + withstood + " m/s2").figure("n", "lambda_B"),
        0.003);
  }

  @Test
  void aShortColumnFailsInShearAndALapWeakensItsHinge() {
    String house = building(1, BOX) + ASSESSMENT + PUSHED;
    String[] poor = {
      "col.ties=Φ6/300",
      "col.legsB=2",
      "col.legsH=2",
      "push.drift=2 %",
      "K1.heldAlongB=1.8 m",
      "site.zone=",
      "site.agR=0.5 g"
    };
    Check shear = run(house, poor).check("n", "level-B", "K1.1", "shear", "bottom, Vy");
    assertEquals(Status.FAILED, shear.status());
    assertTrue(Run.step(shear.working(), "VR,max") > 0);
    assertTrue(
        run(COLUMN, "col.lap=300 mm").figure("push", "strength_X")
            < 0.8 * run(COLUMN).figure("push", "strength_X"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "push.senses=positive",
        "push.patterns=modal triangular",
        "push.directions=x",
        "push.drift=0.2 %"
      })
  void tooFewOrTooShortPushesProveNothing(String setting) {
    assertEquals(
        Status.PASSED, run(COLUMN, "site.zone=", "site.agR=0.08 g").group("n", "level-B").status());
    assertEquals(
        Status.NOT_CHECKED,
        run(COLUMN, "site.zone=", "site.agR=0.08 g", setting).group("n", "level-B").status());
  }

  @Test
  void timeHistoriesAreCheckedAtTheirPeaks() {
    String shaken =
        cantilever()
            + ASSESSMENT
            + IntStream.rangeClosed(1, 3)
                .mapToObj(
                    i ->
                        "<artificialRecord name='r"
                            + i
                            + "' seed='"
                            + i
                            + "' stationary='2 s'/><timeHistory name='t"
                            + i
                            + "' x='r"
                            + i
                            + "' y='r"
                            + (i % 3 + 1)
                            + "' duration='5 s' stiffness='cracked' reinforced='hinges'/>")
                .collect(Collectors.joining())
            + "<nonlinearAssessment name='n' analyses='t1 t2 t3' objective='B1'/>";
    Run run = run(shaken);
    double allowed =
        run.cell("m.capacities", "m_B", "K", "bottom, My+")
            * run.cell("m.capacities", "theta_y", "K", "bottom, My+");
    ToDoubleBiFunction<String, String> peak =
        (task, key) ->
            Arrays.stream(run.steps(task, Track.Kind.NODE, "b", key))
                    .map(Math::abs)
                    .max()
                    .orElseThrow()
                / 3;
    double worst =
        Stream.of("t1", "t2", "t3")
            .mapToDouble(
                task -> Math.hypot(peak.applyAsDouble(task, "ux"), peak.applyAsDouble(task, "uy")))
            .max()
            .orElseThrow();
    // The table is under γg·G, and the analysis under G.
    assertClose(
        worst / allowed, run.check("n", "level-B", "K", "chord rotation", "bottom").ratio(), 0.01);
    assertEquals(
        Status.NOT_CHECKED, run(shaken, "n.analyses=t1 t2").group("n", "level-B").status());
  }

  @Test
  void wrapsJacketsInfillsAndBracesArePushedToo() {
    Run run =
        run(
            building(
                    1,
                    BOX
                        + "<infill name='I' from='A/2' to='B/2' thickness='200 mm' fwc='1.5 MPa'/><brace name='X' from='A/1' to='B/1' section='tube'/>")
                + ASSESSMENT
                + CATALOGUE
                + PUSHED
                + applied(measure("J", "K1") + measure("F", "K2 west") + measure("JB", "east"))
                + "<shapedSection name='tube'><tube D='168.3 mm' t='8 mm' material='S235'/></shapedSection>",
            "push.drift=1.5 %");
    assertEquals(10, run.group("n", "level-B").governing().size());
    assertEquals(1, run.group("n", "infills").checks().size());
    run.assertWorkingRepeats();
  }

  @Test
  void whatItCannotAssessIsRefused() {
    assertRefused("need the stiffness of cracked members", COLUMN, "push.stiffness=");
    assertRefused(
        "either pushovers or time histories",
        COLUMN + "<loadSteps name='l' loading='roof'/>",
        "n.analyses=push l");
  }

  /** Across its thickness a free wall is a cantilever with Ls = 3 m, whose top moves by 3·θ. */
  @Test
  void aWallLosesStrengthAcrossItsThicknessOverTheShearSpanOfItsCapacities() {
    String wall =
        building(1, "<wall name='T' at='A/1' section='wall'/>")
            + ASSESSMENT
            + "<pushover name='push' stiffness='cracked' reinforced='hinges' pDelta='none' drift='20 %' steps='400' directions='y' senses='positive' patterns='uniform'/>";
    Run early = run(wall, "push.residual=80 %");
    Run late = run(wall, "push.residual=40 %");
    ToDoubleBiFunction<Run, String> of = (run, key) -> run.column("push.pushes", key)[0];
    double strength = of.applyAsDouble(late, "strength");
    double atYield =
        strength * 3 * 3 / (3 * late.cell("cracked.stiffness", "effective", "T.1", "z"));
    assertClose(
        0.8 * strength / (3 * 2 * atYield),
        (of.applyAsDouble(early, "last") - of.applyAsDouble(late, "last"))
            / (of.applyAsDouble(late, "end") - of.applyAsDouble(early, "end")),
        0.02);
  }
}
