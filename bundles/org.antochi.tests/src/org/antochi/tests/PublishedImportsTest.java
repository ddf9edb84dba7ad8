package org.antochi.tests;

import static org.antochi.tests.Imports.assertHas;
import static org.antochi.tests.Imports.modelOf;
import static org.antochi.tests.Imports.omissionsOf;
import static org.antochi.tests.Imports.runOf;
import static org.antochi.tests.Models.assertClose;
import static org.antochi.tests.Models.assertPublished;
import static org.antochi.tests.Models.example;
import static org.antochi.tests.Models.finished;
import static org.antochi.tests.Models.runFile;
import static org.antochi.tests.Models.shared;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.antochi.core.frame.Action;
import org.antochi.model.file.ModelFile;
import org.antochi.model.problem.Problem;
import org.antochi.model.structure.LoadCase;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The files in the shared material: CSI's examples against their published answers, and users'
 * models in equilibrium.
 */
class PublishedImportsTest {
  private static final double INCH = 0.0254;
  private static final double FOOT = 12 * INCH;
  private static final double KIP = 4.4482216152605;
  private static final double FRAMES = 0.005;
  private static final double SHELLS = 0.02;

  @TempDir private Path folder;

  private Run example(String number) throws IOException {
    return runOf(shared("data/sap2000/csi-verification/Example " + number + ".s2k"), folder);
  }

  private static void assertPeriods(Run run, double... periods) {
    for (int i = 0; i < periods.length; i++) {
      assertClose(periods[i], run.cell("MODAL.modes", "period", i + 1), FRAMES);
    }
  }

  @Test
  void generalLoading() throws IOException {
    Run run = example("1-001");
    double[] published = {-0.02639, 0.06296, 0.06296, -0.29630, 0.31250, 0.11556, 0.00651};
    for (int i = 0; i < published.length; i++) {
      assertClose(
          published[i] * INCH,
          run.cell("static.displacements", i < 4 ? "uz" : "ux", i + 1, i < 4 ? 3 : 2),
          FRAMES);
    }
  }

  @Test
  void bendingShearAndAxialDeformation() throws IOException {
    assertClose(
        -2.77076 * INCH,
        Arrays.stream(example("1-018a").column("static.displacements", "uz")).min().orElseThrow(),
        FRAMES);
  }

  @Test
  void planeFrameUnderASpectrum() throws IOException {
    Run run = example("1-020");
    assertPeriods(run, 1.562, 0.5868);
    assertClose(7.566 * INCH, run.cell("SPEC1.displacements", "ux", "EX", 7), FRAMES);
    assertClose(18.81 * INCH, run.cell("SPEC1.displacements", "ux", "EX", 8), FRAMES);
    assertClose(12_624 * KIP * INCH, run.cell("SPEC1.reactions", "MY", "EX", 1), FRAMES);
    assertClose(9792 * KIP * INCH, run.cell("SPEC1.member-forces", "My", "EX", 5, 0), FRAMES);
  }

  @Test
  void batheWilsonFrame() throws IOException {
    Run run = example("1-021");
    double[] published = {0.589541, 5.52695, 16.5878};
    for (int i = 0; i < published.length; i++) {
      assertClose(
          published[i],
          Math.pow(2 * Math.PI / run.cell("MODAL.modes", "period", i + 1), 2),
          FRAMES);
    }
  }

  @Test
  void sevenStoreyFrame() throws IOException {
    Run run = example("1-022");
    assertPeriods(run, 1.2732, 0.4313, 0.2420, 0.1602, 0.1190, 0.0951, 0.0795);
    assertRoofAndColumn(run, "static", "LAT", 1.45076, 69.99, 2324.68);
    assertRoofAndColumn(run, "SPECSRSS", "EX", 5.436, 261.7, 9864);
    assertRoofAndColumn(run, "SPECCQC", "EX", 5.431, 261.5, 9916);
  }

  private static void assertRoofAndColumn(
      Run run, String task, String loading, double roof, double force, double moment) {
    assertClose(roof * INCH, run.cell(task + ".displacements", "ux", loading, 22), FRAMES);
    assertClose(force * KIP, run.cell(task + ".member-forces", "N", loading, 1, 0), FRAMES);
    assertClose(
        moment * KIP * INCH,
        Math.abs(run.cell(task + ".member-forces", "My", loading, 1, 0)),
        FRAMES);
  }

  @Test
  void frameWithAnEccentricMass() throws IOException {
    Run run = example("1-024");
    assertPeriods(run, 0.2271, 0.2156, 0.0733, 0.0720);
    // The four rules differ by less than 0.5 %, so each is held to its last digit.
    Map.of("CQC", "0.02014", "SRSS", "0.02012", "ABS", "0.02050", "10PCT", "0.02016")
        .forEach(
            (rule, published) ->
                assertPublished(
                    published, run.cell("RS-" + rule + ".displacements", "ux", "EX", 29) / FOOT));
  }

  @Test
  void scordelisLoRoof() throws IOException {
    Run run = example("2-006-thin");
    for (String loading : List.of("GRAV", "UNIF")) {
      assertClose(
          -0.3086 * FOOT,
          Arrays.stream(run.column("static.displacements", "uz", loading)).min().orElseThrow(),
          SHELLS);
    }
  }

  @Test
  void slabOfVersionSeven() throws IOException {
    ModelFile slab = modelOf(shared("data/sap2000/with-results/Plate-6x4.s2k"), folder);
    double centre = finished(runFile(slab)).cell("static.displacements", "uz", "LOAD1", 18);
    assertClose(-6.627e-3, centre, SHELLS);
    assertPublished("-6.529", 1000 * centre);

    // Moments are at the centres of elements, which a finer mesh brings near the slab's.
    slab.project().getShells().forEach(shell -> shell.getDivisions().add(4));
    Run fine = finished(runFile(slab));
    assertClose(6.231, fine.cell("static.shell-forces", "mx", "LOAD1", "10.4.4"), SHELLS);
    assertClose(12.315, fine.cell("static.shell-forces", "my", "LOAD1", "10.4.4"), SHELLS);
  }

  @ParameterizedTest
  @CsvSource({
    "building-s2k.s2k, 620, 150,",
    "2StoryFrame_RHA_Main.$2k, 60, 12, RHA_Earthquacke",
    "Main Bridge Moving Load.$2k, 2, 0, from vehicles",
    "SimpleShellStructure.$2k, 4, 256,",
    "Painter_Street_v1.2.b2k, 45, 0, bridge objects",
    "sample_2.s2k, 25, 0, RS_0.5",
    "plate_6x4_replica.$2k, 0, 24, millionth"
  })
  void aUsersModelRunsInEquilibrium(String file, int members, int shells, String omitted)
      throws IOException {
    ModelFile model = modelOf(shared("data/sap2000/user-models/" + file), folder);
    assertEquals(
        List.of(members, shells),
        List.of(model.project().getMembers().size(), model.project().getShells().size()));
    assertEquals(omitted == null, omissionsOf(model).isEmpty(), omissionsOf(model));
    assertHas(omissionsOf(model), Objects.requireNonNullElse(omitted, ""));
    Run run = finished(runFile(model));
    List<Object> solved =
        run.table("static.totals").rows().stream().map(row -> row.get(0)).toList();
    List<LoadCase> cases =
        run.scenario().frame().loadCases().keySet().stream()
            .filter(each -> solved.contains(each.getName()))
            .toList();
    assertFalse(cases.isEmpty());
    for (LoadCase loadCase : cases) {
      Vector3D load =
          run.scenario().frame().loadCases().get(loadCase).stream()
              .map(PublishedImportsTest::resultantOf)
              .reduce(Vector3D.ZERO, Vector3D::add);
      var held =
          new Vector3D(
              Stream.of("FX", "FY", "FZ")
                  .mapToDouble(key -> run.cell("static.totals", key, loadCase.getName()))
                  .toArray());
      assertEquals(0, load.add(held).getNorm(), 1e-6 * load.getNorm());
    }
  }

  private static Vector3D resultantOf(Action action) {
    if (action instanceof Action.Along load) {
      return load.atFrom().add(load.atTo()).scalarMultiply((load.to() - load.from()) / 2);
    }
    return action instanceof Action.OnShell load
        ? load.resultant()
        : ((Action.AtNode) action).force();
  }

  /** The file gives the weight of each section's frames; two links weigh 25.9005 kip each. */
  @Test
  void theBridgeWeighsWhatItsFileSays() throws IOException {
    Run run = runOf(shared("data/sap2000/user-models/Painter_Street_v1.2.b2k"), folder);
    assertClose(
        (1837.059 + 1497.329 + 149.854 + 106.029 + 2 * 25.9005) * KIP,
        run.cell("static.totals", "FZ", "DEAD"),
        FRAMES);
  }

  @ParameterizedTest
  @CsvSource({"3d_estacade_rev01.dxf, 72", "ex_24_model.dxf, 0", "model.dxf, 0"})
  void aDrawingSaysWhatItLacks(String file, int shells) throws IOException {
    ModelFile model = modelOf(shared("data/dxf/" + file), folder);
    assertEquals(shells, model.project().getShells().size());
    assertHas(omissionsOf(model), "It was read in m");
    List<String> errors =
        model.problems().stream()
            .filter(problem -> problem.severity() == Problem.Severity.ERROR)
            .map(Problem::message)
            .toList();
    assertEquals(
        3 * model.project().getSections().size() + 2 * model.project().getShellSections().size(),
        errors.size(),
        errors.toString());
    errors.forEach(
        error ->
            assertTrue(error.matches(".*Section .*: (b|h|thickness|material) is missing"), error));
  }
}
