package org.antochi.tests;

import static org.antochi.tests.Models.assertClose;
import static org.antochi.tests.Models.finished;
import static org.antochi.tests.Models.member;
import static org.antochi.tests.Models.node;
import static org.antochi.tests.Models.parse;
import static org.antochi.tests.Models.run;
import static org.antochi.tests.Models.wrap;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.antochi.core.result.Check;
import org.antochi.core.result.Status;
import org.antochi.core.run.Progress;
import org.antochi.core.run.RunOptions;
import org.antochi.core.run.Runner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Members, joints, losses and sizing, on structures that can be worked by hand. */
class SteelCheckTest {
  private static final String STEEL = "<structuralSteel name='S' fy='355 MPa' fu='490 MPa'/>";
  private static final String COMBINED = "<combinations name='c' annex='A1'/>";

  /** A beam on forks under one permanent load, which is factored by 1.35. */
  private static String beam(String profile, double span, String loads, String check) {
    return STEEL
        + "<steelSection name='p' steel='S' profile='"
        + profile
        + "'/>"
        + node("a", 0, 0, 0)
        + node("b", span, 0, 0)
        + member("m", "a", "b", "p", "")
        + "<support nodes='a' holds='ux uy uz rx'/><support nodes='b' holds='uy uz rx'/><loadCase name='G' kind='permanent'>"
        + loads
        + "</loadCase>"
        + COMBINED
        + "<steelCheck name='steel' forces='c' gammaM1='1'>"
        + check
        + "</steelCheck>";
  }

  private static String weight(double perLength) {
    return "<lineLoad members='m' direction='z' w='" + -perLength + " kN/m'/>";
  }

  private static String pull(double force) {
    return "<nodalLoad nodes='b' fx='" + force + " kN'/>";
  }

  private static Check check(Run run, String task, String kind) {
    return run.group(task, task).checks().stream()
        .filter(check -> check.kind().equals(kind))
        .min(Check.WORST_FIRST)
        .orElseThrow();
  }

  @Test
  void aSpringBearsTheEndOfABeamButAShellMayOnlyLieOnIt() {
    String cantilever =
        beam("IPE400", 6, weight(20), "<deflection members='m'/>")
            .replace(
                "<support nodes='a' holds='ux uy uz rx'/><support nodes='b' holds='uy uz rx'/>",
                "<support nodes='a'/>");
    String bearing =
        node("g", 6, 0, 0) + "<support nodes='g'/><spring name='k' node='g' to='b' kz='1e6 kN/m'/>";
    String slab =
        node("e", 6, 1, 0)
            + node("f", 0, 1, 0)
            + "<shellSection name='t' material='S' thickness='8 mm'/><shell name='deck' nodes='a b e f' section='t' size='1 m'/>";
    assertEquals(Status.PASSED, check(run(bearing + cantilever), "steel", "deflection").status());
    assertEquals(
        "it is a cantilever", check(run(cantilever + slab), "steel", "deflection").remark());
  }

  /** 4 m of IPE 200, whose Iy is 1943 cm⁴ and Avz 14.0 cm² in the tables. */
  private static String cantilever(double load, String atItsTip) {
    return atItsTip
        + beam("IPE200", 4, weight(load), "<deflection members='m'/>")
            .replace(" holds='ux uy uz rx'/><support nodes='b' holds='uy uz rx'/>", "/>");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<spring name='k' node='b' kx='1e6 kN/m'/>",
        "<spring name='k' node='b' kz='0.01 kN/m'/>",
        "<support nodes='b' holds='uy'/>",
        "<node name='e' x='4 m' y='2 m' z='0 m'/><member name='edge' from='b' to='e' section='p'/>"
      })
  void whatJoinsTheTipOfACantileverDoesNotHideItsDrop(String atItsTip) {
    // w·L⁴/8EI is 31.4 mm under 4 kN/m, where 16 mm are allowed. Shear adds 1 %.
    assertEquals(
        Status.NOT_CHECKED, check(run(cantilever(4, atItsTip)), "steel", "deflection").status());
    double drop = 256 / (8 * 210e6 * 1943e-8) + 8 / (210e6 / 2.6 * 14e-4);
    assertClose(
        drop / 0.016, check(run(cantilever(1, atItsTip)), "steel", "deflection").ratio(), 0.005);
  }

  @Test
  void aSpringAlongACantileverDoesNotStopItTipping() {
    assertEquals(
        Status.NOT_CHECKED,
        check(
                run(cantilever(1, "<spring name='k' node='b' kx='1e6 kN/m'/>")),
                "steel",
                "buckling of the member")
            .status());
  }

  /** Two members of IPE 200 on forks, under 1 kN/m, with something at the node between them. */
  private static Check deflectionOver(double length, String between) {
    return check(
        run(
            beam("IPE200", length, weight(1), "<deflection members='m'/>")
                    .replace(member("m", "a", "b", "p", ""), member("m", "a", "mid", "p", ""))
                    .replace("members='m'", "members='m n'")
                + node("mid", length / 2, 0, 0)
                + member("n", "mid", "b", "p", "")
                + between),
        "steel",
        "deflection");
  }

  @Test
  void aColumnDividesTheSpanButASidewaysSupportDoesNot() {
    double stiffness = 210e6 * 1943e-8;
    // At the middle of each of two equal spans, w·L⁴/192EI. Shear adds 1 %.
    assertClose(
        1e4 / (192 * stiffness) / 0.04,
        deflectionOver(
                20,
                node("foot", 10, 0, -0.5)
                    + member("post", "foot", "mid", "p", "")
                    + "<support nodes='foot'/>")
            .ratio(),
        0.02);
    assertClose(
        5e4 / (384 * stiffness) / 0.04,
        deflectionOver(10, "<support nodes='mid' holds='uy'/>").ratio(),
        0.005);
  }

  /**
   * IPE 400 in the tables: Wpl = 1307 cm³, Avz = 42.69 cm², Iy = 23 130, Iz = 1318 and It = 51.08
   * cm⁴, Iw = 490 000 cm⁶.
   */
  @Test
  void aBeamBendsShearsTipsAndSags() {
    Run run = run(beam("IPE400", 6, weight(20), "<deflection members='m'/>"));
    assertClose(
        1.35 * 90 / (1307 * 0.355), check(run, "steel", "bending and axial force").ratio(), 0.002);
    assertClose(
        1.35 * 60 / (42.69 * 35.5 / Math.sqrt(3)),
        check(run, "steel", "shear and torsion").ratio(),
        0.002);
    double bending = 5 * 20 * Math.pow(6, 4) / (384 * 210e6 * 23130e-8);
    double shear = 90 / (210e6 / 2.6 * 42.69e-4);
    assertEquals(
        (bending + shear / 2) / 0.024,
        check(run, "steel", "deflection").ratio(),
        shear / 0.024 * 0.7);
    double euler = Math.PI * Math.PI * 210e6 * 1318e-8 / 36;
    double lever = 0.454 * 0.2;
    double critical =
        1.127
            * euler
            * (Math.sqrt(0.49e-6 / 1318e-8 + 210e6 / 2.6 * 51.08e-8 / euler + lever * lever)
                - lever);
    double slenderness = Math.sqrt(1307 * 0.355 / critical);
    double phi = (1 + 0.34 * (slenderness - 0.2) + slenderness * slenderness) / 2;
    assertClose(
        1.35 * 90 * (phi + Math.sqrt(phi * phi - slenderness * slenderness)) / (1307 * 0.355),
        check(run, "steel", "buckling of the member").ratio(),
        0.005);
    assertTrue(run.assertWorkingRepeats() > 20);
  }

  /** HEB 300: A = 149.1 cm², iz = 7.58 cm. At λ = 1, curve c gives χ = 0.5399. */
  @Test
  void aColumnBucklesOnItsCurve() {
    double length = Math.PI * Math.sqrt(210e3 / 355) * 0.0758;
    Run run =
        run(
            beam(
                "HEB300",
                length,
                pull(-1000),
                "<bucklingLength members='m' y='%1$s m' z='%1$s m'/>".formatted(length)));
    assertClose(
        1350 / (0.5399 * 149.1 * 35.5),
        check(run, "steel", "buckling of the member").ratio(),
        0.003);
  }

  @Test
  void aColumnThatMaySwayHasNoPass() {
    assertEquals(
        Status.NOT_CHECKED,
        check(run(beam("HEB300", 6, pull(-1000), "")), "steel", "buckling of the member").status());
  }

  /** HEA 550: A = 211.8 cm², Wpl = 4622 cm³, and 32 % of it outside the flanges. */
  @Test
  void aTieThatBearsEachForceAloneFailsUnderBoth() {
    Check both =
        check(
            run(beam("HEA550", 8, pull(4000) + weight(60), "")),
            "steel",
            "bending and axial force");
    assertEquals(Status.FAILED, both.status());
    assertClose(
        1.35 * 480 / (4622 * 0.355 * (1 - 5400 / (211.8 * 35.5)) / (1 - 0.16)),
        both.ratio(),
        0.003);
  }

  @ParameterizedTest
  @CsvSource({"CHS323.9x5", "I1200x400x6x8", "SHS300x4"})
  void aSlenderSectionNeverPasses(String profile) {
    assertEquals(
        Status.NOT_CHECKED,
        check(run(beam(profile, 4, weight(1), "")), "steel", "bending and axial force").status());
  }

  @Test
  void moreLoadNeverLowersARatio() {
    var random = new Random(9);
    for (String profile : List.of("HEB300", "IPE400", "CHS219.1x10", "RHS300x200x10")) {
      double axial = 600 * random.nextDouble() - 400;
      double across = 5 + 20 * random.nextDouble();
      double[] ratios =
          DoubleStream.of(0.5, 1, 1.5)
              .map(
                  scale ->
                      run(beam(profile, 5, pull(scale * axial) + weight(scale * across), ""))
                          .figure("steel", "lambda"))
              .toArray();
      assertTrue(ratios[0] < ratios[1] && ratios[1] < ratios[2], profile);
    }
  }

  /** The 1.35·50·8²/8 = 540 kNm need 1521 cm³: IPE 400 has 1307, and IPE 450 has 1702. */
  @ParameterizedTest
  @CsvSource({"IPE200", "IPE600"})
  void sizingFindsTheLightestFromEitherSide(String start) {
    Run run =
        run(
            beam(start, 8, weight(50), "<bucklingLength members='m' z='0 m' lateral='0 m'/>")
                + "<sizing name='sizing' check='steel' sections='p'/>");
    assertEquals("IPE450", run.table("sizing.profiles").rows().get(0).get(2));
  }

  @Test
  void sizingASwayingPortalEndsWithAPass() {
    Run run =
        run(
            STEEL
                + "<steelSection name='post' steel='S' profile='HEB200'/><steelSection name='girder' steel='S' profile='IPE300'/>"
                + node(1, 0, 0, 0)
                + node(2, 0, 0, 4)
                + node(3, 8, 0, 4)
                + node(4, 8, 0, 0)
                + member("l", 1, 2, "post", "roll='90°'")
                + member("m", 2, 3, "girder", "")
                + member("r", 4, 3, "post", "roll='90°'")
                + "<support nodes='1 4' holds='ux uy uz rz'/><support nodes='2 3' holds='uy'/><loadCase name='G' kind='permanent' selfWeight='1'>"
                + weight(10)
                + "</loadCase><loadCase name='W' kind='other' action='wind'><nodalLoad nodes='2' fx='10 kN'/></loadCase>"
                + COMBINED
                + "<bucklingAnalysis name='b' growing='G'/><steelCheck name='steel' forces='c' buckling='b'/><sizing name='sizing' check='steel' sections='post girder'/>");
    assertEquals(Status.PASSED, run.group("sizing", "sized").status());
  }

  @Test
  void aTaskThatNoScenarioListsRunsWhenItIsAskedFor() {
    String model =
        wrap(beam("IPE200", 4, weight(5), "")
                + "<sizing name='sizing' check='steel' sections='p'/>")
            .replace("name=\"test\"", "name='test' run='steel'");
    Run run =
        finished(
            new Runner(parse(model), new RunOptions(List.of("sizing"), List.of(), 1))
                .run(Progress.SILENT));
    assertEquals(1, run.table("sizing.profiles").rows().size());
  }

  /** A beam of three bays, on the cables that are named by their numbers. */
  private static String hung(String cables, String more) {
    var model =
        new StringBuilder(
            STEEL
                + "<steelSection name='p' steel='S' profile='HEB600'/><cableSection name='rope' A='500 mm2' breaking='900 kN'/>");
    for (int i = 0; i < 4; i++) {
      model
          .append(node("low" + i, 3 * i, 0, 0))
          .append(i == 0 ? "" : member("m" + i, "low" + (i - 1), "low" + i, "p", ""));
      if (cables.contains("" + i)) {
        model
            .append(node("top" + i, 3 * i, 0, 5))
            .append(member("h" + i, "low" + i, "top" + i, "rope", ""))
            .append("<support nodes='top" + i + "'/>");
      }
    }
    return model
        + "<support nodes='low0' holds='ux uy rx'/><support nodes='low3' holds='uy'/><loadCase name='G' kind='permanent'><nodalLoad nodes='low1 low2' fz='-200 kN'/></loadCase>"
        + COMBINED
        + "<steelCheck name='steel' forces='c'/>"
        + more;
  }

  @ParameterizedTest
  @CsvSource({"1", "2"})
  void aLossIsTheStructureWithoutTheMember(double dynamic) {
    String statics = "<staticAnalysis name='static'/>";
    double whole = run(hung("0123", statics)).cell("static.member-forces", "N", "G", "h0", 0.0);
    Run without = run(hung("023", statics));
    Run run =
        run(
            hung(
                "0123",
                "<memberLoss name='loss' check='steel' members='h1' dynamic='" + dynamic + "'/>"));
    double second = run(hung("0123", statics)).cell("static.member-forces", "N", "G", "h2", 0.0);
    assertClose(
        Math.max(
            whole + dynamic * (without.cell("static.member-forces", "N", "G", "h0", 0.0) - whole),
            second
                + dynamic * (without.cell("static.member-forces", "N", "G", "h2", 0.0) - second)),
        run.cell("loss.losses", "cable", "h1"),
        1e-6);
  }

  @Test
  void aLossThatLeavesAMechanismFails() {
    Check lost =
        run(hung("03", "<memberLoss name='loss' check='steel' members='h0'/>"))
            .group("loss", "losses")
            .checks()
            .get(0);
    assertEquals(List.of(Status.FAILED, "stability"), List.of(lost.status(), lost.kind()));
  }

  @Test
  void aPinShearsInTwoPlanes() {
    Run run =
        run(
            hung(
                "03",
                "<jointCheck name='joints' forces='c'><hangerPin name='pin' members='h0' steel='S' diameter='50 mm' lug='30 mm' fork='15 mm' end='60 mm' side='45 mm'/></jointCheck>"));
    assertClose(270 / (900 / 1.5), check(run, "steel", "tension of the cable").ratio(), 1e-6);
    // In N and mm: 0.6·A·fu/γM2 is 461 800, and 1.5·W·fy is 6.535e6.
    assertClose(
        Math.hypot(135e3 / 461.8e3, 270e3 * (30 + 8 + 30) / 8 / 6.535e6),
        check(run, "joints", "shear and bending of the pin").ratio(),
        0.001);
    assertClose(
        270e3 / (1.5 * 30 * 50 * 355), check(run, "joints", "bearing of the pin").ratio(), 1e-6);
    run.assertWorkingRepeats();
  }

  /** The pieces of one member are as slender as the member. */
  @ParameterizedTest
  @CsvSource({"0,20", "-100,0"})
  void dividingAMemberDoesNotHoldIt(double axial, double across) {
    String whole = beam("IPE400", 6, pull(axial) + weight(across), "");
    String divided =
        whole
            .replace(
                member("m", "a", "b", "p", ""),
                node("n1", 3, 0, 0)
                    + node("n2", 3.5, 0, 0)
                    + member("m", "a", "n1", "p", "")
                    + member("m2", "n2", "n1", "p", "")
                    + member("m3", "n2", "b", "p", ""))
            .replace("members='m'", "members='m m2 m3'");
    Function<String, Double> slenderness =
        model ->
            Run.step(
                check(run(model), "steel", "buckling of the member").working(),
                axial == 0 ? "λLT" : "nz");
    assertClose(slenderness.apply(whole), slenderness.apply(divided), 1e-9);
  }

  /** The tube is a pinned column, and its moment grows by 1/(1 − N/Ncr). */
  @Test
  void theGeneralMethodTakesMomentsOfTheSecondOrder() {
    Run run =
        run(
            beam("CHS219.1x10", 8, pull(-400) + weight(2), "")
                    .replace("gammaM1='1'", "buckling='b'")
                + "<bucklingAnalysis name='b' growing='G'/>");
    double euler = Math.PI * Math.PI * 210e6 * 3598e-8 / 64;
    assertClose(
        1.35 * 16 / (1 - 540 / euler),
        Run.step(check(run, "steel", "stability of the structure").working(), "My,Ed"),
        0.01);
  }

  /**
   * A cantilever braces a column of concrete, whose imposed load the buckling analysis may leave
   * out.
   */
  @ParameterizedTest
  @CsvSource({"G,NOT_CHECKED", "U,FAILED"})
  void aLeaningColumnCountsThoughItIsNotChecked(String growing, Status expected) {
    Run run =
        run(
            STEEL
                + "<concrete name='C' fcm='38 MPa' fcLow='30 MPa'/><steelSection name='p' steel='S' profile='SHS200x8'/><solidSection name='rc' b='0.4 m' h='0.4 m' material='C'/>"
                + node(1, 0, 0, 0)
                + node(2, 0, 0, 5)
                + node(3, 6, 0, 0)
                + node(4, 6, 0, 5)
                + member("m", 1, 2, "p", "")
                + member("lean", 3, 4, "rc", "kind='truss'")
                + member("link", 2, 4, "p", "kind='truss'")
                + "<support nodes='1 3'/><support nodes='2' holds='uy'/><support nodes='4' holds='uy rx ry rz'/><loadCase name='G' kind='permanent'><nodalLoad nodes='2 4' fz='-50 kN'/></loadCase>"
                + "<loadCase name='Q' kind='imposed' action='E'><nodalLoad nodes='4' fz='-600 kN'/></loadCase><combination name='U'><term of='G' factor='1.35'/><term of='Q' factor='1.5'/></combination>"
                + COMBINED
                + "<bucklingAnalysis name='b' growing='"
                + growing
                + "'/><steelCheck name='steel' members='m' forces='c' buckling='b'/>");
    assertEquals(expected, check(run, "steel", "stability of the structure").status());
  }

  @ParameterizedTest
  @CsvSource({"1,40,PASSED", "2,40,NOT_CHECKED", "1,0.05,NOT_CHECKED"})
  void onlyARealImperfectionCoversSway(int mode, double amplitude, Status expected) {
    Run run =
        run(
            beam("HEB300", 6, pull(-1000), "").replace("forces='c'", "forces='s'")
                + "<bucklingAnalysis name='b' growing='G'/><secondOrderAnalysis name='s' loading='G' imperfection='b' mode='%d' amplitude='%s mm'/>"
                    .formatted(mode, amplitude));
    assertEquals(expected, check(run, "steel", "buckling of the member").status());
  }

  /**
   * IPE 400 under 2.125 m of slab: 2999 kN act on an arm of 200 + 150 − 41.5 mm, which is 925 kNm.
   */
  @Test
  void aContinuousCompositeBeamHogsOnItsSteelAlone() {
    Run run =
        run(
            STEEL
                + "<concrete name='C' fcm='38 MPa' fcLow='30 MPa'/><rebar name='B' fym='550 MPa' fyLow='500 MPa' surface='ribbed'/><steelSection name='p' steel='S' profile='IPE400'/>"
                + "<compositeSection name='cs' beam='p' concrete='C' rebar='B' slab='150 mm' bars='Φ12/150' studSpacing='150 mm' spacing='3 m' span='8.5 m'/>"
                + node(1, 0, 0, 0)
                + node(2, 10, 0, 0)
                + node(3, 20, 0, 0)
                + member("m", 1, 2, "cs", "")
                + member("n", 2, 3, "cs", "")
                + "<support nodes='1' holds='ux uy uz rx'/><support nodes='2 3' holds='uy uz rx'/><loadCase name='G' kind='permanent'>"
                + weight(20).replace("'m'", "'m n'")
                + "</loadCase>"
                + COMBINED
                + "<steelCheck name='steel' forces='c'/>");
    assertClose(
        27 * 100 / 16.0 / 925, check(run, "steel", "sagging of the composite beam").ratio(), 0.02);
    assertClose(
        27 * 100 / 8.0 / (1307 * 0.355),
        check(run, "steel", "bending and axial force").ratio(),
        0.02);
  }

  @Test
  void aThickPlateNeedsItsOwnStrength() {
    String model = beam("I800x400x20x60", 4, weight(1), "");
    assertEquals(
        Status.NOT_CHECKED, check(run(model), "steel", "bending and axial force").status());
    assertEquals(
        Status.PASSED,
        check(run(model, "S.fy=335MPa"), "steel", "bending and axial force").status());
  }

  @Test
  void aSpliceAndAWeldCarryATie() {
    Run run =
        run(
            beam("HEB300", 4, pull(1000), "")
                + "<jointCheck name='joints' forces='c'><filletWeld name='weld' members='m' throat='6 mm'/>"
                + "<boltedSplice name='splice' members='m' at='2 m' diameter='20 mm' grade='8.8' flangeRows='3' webRows='2' pitch='70 mm' edge='45 mm' flangePlate='15 mm' webPlate='10 mm'/></jointCheck>");
    // The 19 mm flange has 1350 kN over 149.1 cm², on two fillets with fvw,d = 251.5 MPa.
    assertClose(
        13500 / 149.1 * 19 / 2 / (6 * 251.5), check(run, "joints", "fillet weld").ratio(), 0.002);
    // A flange takes 40.3 % of it, on six bolts with two planes of 0.6·800·235.6/1.25.
    assertClose(
        0.4033 * 1350 / 6 / (2 * 90.48),
        check(run, "joints", "bolts of the flange").ratio(),
        0.002);
    run.assertWorkingRepeats();
  }
}
