package org.antochi.tests;

import static org.antochi.tests.Models.assertClose;
import static org.antochi.tests.Models.assertExact;
import static org.antochi.tests.Models.member;
import static org.antochi.tests.Models.node;
import static org.antochi.tests.Models.run;
import static org.antochi.tests.Plates.edges;
import static org.antochi.tests.Plates.rectangle;
import static org.antochi.tests.Terminal.calculate;
import static org.antochi.tests.Terminal.value;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.util.Arrays;
import java.util.Random;
import org.antochi.core.result.Check;
import org.antochi.core.result.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** FRP under slabs and beams. The study allows its values 0.5 %. */
class FrpFlexureTest {
  private static final String COMMON =
      "frp-flexure b=1m h=1.4m fck=8MPa fyk=410MPa Ec=14GPa Ef=225GPa ";
  private static final String ALONG =
      COMMON + "d=1.3375m d2=0.0625m As1=39.27cm2 As2=54.542cm2 M0=1340kNm ";
  private static final String ACROSS =
      COMMON + "d=1.316m d2=0.06m As1=22.619cm2 As2=34.907cm2 M0=389kNm ";
  private static final String CARBON = "<frp name='F' E='170 GPa' efu='1.6 %'/>";

  private static final String BEAM =
      CARBON
          + """
      <concrete name='C' fcm='33 MPa' fcLow='25 MPa'/><rebar name='B500' fym='550 MPa' fyLow='500 MPa' surface='ribbed'/>
      <beamSection name='b' b='400 mm' h='600 mm' concrete='C' steel='B500' cover='25 mm' ties='Φ8/150' top='2Φ14' bottom='4Φ18'/>
      <support nodes='A' holds='ux uy uz rx'/><support nodes='B' holds='uy uz'/>
      <loadCase name='G' kind='permanent'><lineLoad members='M' direction='z' w='-12 kN/m'/></loadCase>
      <loadCase name='Q' kind='imposed' action='A'><lineLoad members='M' direction='z' w='-6 kN/m'/></loadCase>
      <combinations name='all' annex='A1'/>
      <frpFlexure name='frp' member='M' combinations='all' frp='F' thickness='1.2 mm' width='80 mm'/>
      """
          + node("A", 0, 0, 0)
          + node("B", 9, 0, 0)
          + member("M", "A", "B", "b", "");

  @ParameterizedTest
  @CsvSource({
    "true, 560, 0.2905, 0.07344, 0.001446, 1794, 3836, 0.0125, 3110",
    "false, 400, 0.2324, 0.04350, 0.000746, 1021, 2800, 0.0152, 1962"
  })
  void theStudysTable(
      boolean along,
      int area,
      double x0,
      double inertia,
      double initial,
      double bare,
      double crushing,
      double strain,
      double debonding) {
    String section = (along ? ALONG : ACROSS) + "Af=" + area + "mm2 strainLimit=";
    JsonObject limited = calculate(section + "0.008");
    assertClose(x0, Terminal.traced(limited, "x0"), 0.005);
    assertClose(inertia, Terminal.traced(limited, "I0"), 0.005);
    assertClose(initial, value(limited, "e0"), 0.005);
    assertClose(bare, value(limited, "Mbare"), 0.005);
    assertClose(debonding, value(limited, "M"), 0.005);
    JsonObject free = calculate(section + "0.017");
    assertClose(crushing, value(free, "M"), 0.005);
    assertClose(strain, value(free, "ef"), 0.005);
    assertExact(0.0035, value(free, "ec"));
  }

  @Test
  void theStudysSectionsBeforeCorrosion() {
    assertClose(2239, value(calculate(ALONG.replace("39.27", "49.087") + "Af=0mm2"), "M"), 0.005);
    assertClose(1274, value(calculate(ACROSS.replace("22.619", "28.274") + "Af=0mm2"), "M"), 0.005);
  }

  @ParameterizedTest
  @CsvSource({"700, 252", "500, 180"})
  void theStudysAnchorage(int width, double force) {
    JsonObject found =
        calculate(
            "frp-anchorage bf=" + width + "mm b=1m tf=0.8mm Ef=225GPa fctm=1.2MPa lb=121.6mm");
    assertClose(force, value(found, "NfaMax"), 0.005);
    assertClose(243.2, value(found, "lbMax"), 0.005);
    assertClose(0.75 * force, value(found, "Nfa"), 0.005);
  }

  @Test
  void theLeastAreaGivesItsTargetAndGrowsWithIt() {
    assertClose(560, value(calculate(ALONG + "target=3110kNm"), "Af"), 0.005);
    double[] targets = new Random(3).doubles(12, 1500, 4000).sorted().toArray();
    double before = 0;
    for (double target : targets) {
      JsonObject found = calculate(ALONG + "target=" + target + "kNm");
      assertClose(Math.max(target, value(found, "Mbare")), value(found, "M"), 1e-6);
      assertTrue(value(found, "Af") >= before);
      before = value(found, "Af");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "Af=90000mm2, the bars do not yield",
    "target=90000kNm, no area of FRP",
    "Af=1mm2 target=9kNm, one of Af and target"
  })
  void hopelessDesignsAreRefused(String more, String reason) {
    Terminal terminal = Terminal.execute((Object[]) ("calc " + ALONG + more).split(" "));
    assertEquals(2, terminal.status());
    assertTrue(terminal.err().contains(reason), terminal.err());
  }

  @Test
  void aBeamGetsStripsThatEndWhereItsBarsAreEnough() {
    Run run = run(BEAM);
    Check flexure = run.group("frp", "frp").checks().get(0);
    assertClose((1.35 * 12 + 1.5 * 6) * 81 / 8, Run.step(flexure.working(), "Mt"), 1e-3);
    assertClose(12 * 81 / 8.0, Run.step(flexure.working(), "M0"), 1e-3);
    assertEquals(Status.PASSED, run.group("frp", "frp").status());
    double start = run.column("frp.strips", "x1")[0];
    assertTrue(
        25.2 * start * (9 - start) / 2 < 2.0 / 3 * Run.step(flexure.working(), "MR,1"),
        "the moment at " + start);
    assertEquals(9 - start, run.column("frp.strips", "x2")[0], 1e-9);
    assertTrue(run.assertWorkingRepeats() > 20);
    assertEquals(
        Status.FAILED,
        run(BEAM, "frp.layers=4").check("frp", "frp", "M", "number of layers", "").status());
    assertEquals(
        Status.FAILED,
        run(BEAM, "frp.target=500 kNm", "frp.strips=1").group("frp", "frp").status());
  }

  @Test
  void stripsOnACoverThatRustHasCrackedDoNotPass() {
    Run run = run(BEAM + "<ageing><exposure name='E' barLoss='15 %' tieLoss='25 %'/></ageing>");
    assertTrue(
        run.group("frp", "frp").checks().stream()
            .noneMatch(check -> check.status() == Status.PASSED));
    assertTrue(run.result("frp").warnings().toString().contains("rust has cracked the cover"));
  }

  /** Its design moment is far below its resistance, so only the target calls for strips. */
  @Test
  void aSlabRegainsWhatCorrosionTook() {
    String slab =
        CARBON
            + SlabDesignTest.DESIGN
            + rectangle(8, 3, "size='0.5 m'")
            + edges("D A", "ux uy uz")
            + edges("B C", "uz")
            + "<loadCase name='G' kind='permanent' selfWeight='1'/><frpFlexure name='frp' slab='design' frp='F' thickness='1.2 mm' width='100 mm' loss='20 %'/>";
    Run run = run(slab, "design.bottom1=Φ20/100");
    Check flexure = run.group("frp", "frp").checks().get(0);
    assertExact(Run.step(flexure.working(), "MR,0"), Run.step(flexure.working(), "Mt"));
    assertEquals(Status.PASSED, run.group("frp", "frp").status());
    assertTrue(
        Arrays.stream(run.column("frp.strips", "length")).min().orElseThrow() > 8 * Math.sqrt(0.18),
        "they cover the parabola above the loss");
    assertEquals(
        0, run(slab, "design.bottom1=Φ20/100", "frp.loss=0").cell("frp.layout", "strips", "S"));
  }

  /** Each face needs 9.3 cm²/m for the tension alone, and 7.5 are left. */
  @Test
  void tensionInASlabCallsForStripsThatAreReallyLaid() {
    String slab =
        CARBON
            + SlabDesignTest.DESIGN
            + rectangle(8, 1, "size='0.5 m'")
            + edges("D A", "ux uy uz")
            + edges("B C", "uz")
            + "<loadCase name='G' kind='permanent' selfWeight='0.01'><stripLoad surfaces='S' direction='x' w='810 kN/m' line='8 m/0 m; 8 m/1 m'/></loadCase>"
            + "<frpFlexure name='frp' slab='design' frp='F' thickness='1.2 mm' width='100 mm' loss='25 %' target='1 kNm'/>";
    Run run = run(slab, "design.bottom1=Φ16/200", "p.thickness=0.16 m", "design.diameter=16 mm");
    assertTrue(run.figure("frp", "Af") > 0);
    assertTrue(
        run.cell("frp.layout", "strips", "S") * 120e-6 >= run.cell("frp.layout", "provided", "S"));
  }
}
