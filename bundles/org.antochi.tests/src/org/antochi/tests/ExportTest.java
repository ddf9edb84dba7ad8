package org.antochi.tests;

import static org.antochi.tests.Imports.assertHas;
import static org.antochi.tests.Models.ROOT;
import static org.antochi.tests.Models.SECTIONS;
import static org.antochi.tests.Models.assertClose;
import static org.antochi.tests.Models.assessedExample;
import static org.antochi.tests.Models.example;
import static org.antochi.tests.Models.member;
import static org.antochi.tests.Models.node;
import static org.antochi.tests.Models.run;
import static org.antochi.tests.Models.wrap;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.antochi.model.assessment.ModalAnalysis;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Exported scripts, run by OpenSeesPy where it is installed, and otherwise by the stand-in beside
 * these tests.
 */
class ExportTest {
  private static final String NAME = "Δ\"); raise SystemExit(7) #\\";

  /** It has one of everything that a script can hold, but shells. */
  private static final String FRAME =
      SECTIONS
          + node(1, 0, 0, 0)
          + node(2, 0, 0, 3)
          + node(3, 5, 0, 3)
          + node(4, 5, 0, 0)
          + node(5, 5, 4, 3)
          + node(6, 5, 4, 0)
          + node(7, 6, 1, 4)
          + node(8, 6, 2, 4)
          + member("c1", 1, 2, "deep", "roll=\"20°\" rigidEnd=\"0.3 m\"")
          + member(
              "b1",
              2,
              3,
              "deep",
              "releaseStart=\"My T\" rigidStart=\"0.2 m\" offsetStart=\"0 m; 0 m; -0.2 m\" offsetEnd=\"0 m; 0.1 m; -0.2 m\"")
          + member("c2", 4, 3, "s", "divisions=\"2\"")
          + member("b2", 3, 5, "s", "releaseEnd=\"Vy\"")
          + member("c3", 6, 5, "s", "")
          + member("t", 1, 5, "s", "kind=\"truss\"")
          + """
      <support nodes="1 4"/><spring name="k" node="6" kx="9e4 kN/m" ky="8e4 kN/m" kz="7e4 kN/m" krx="6e3 kNm/rad" kry="5e3 kNm/rad" krz="4e3 kNm/rad" xAxis="1; 1; 0"/>
      <spring name="l" node="7" to="8" kx="900 kN/m" ky="800 kN/m" kz="700 kN/m" krx="60 kNm/rad" kry="50 kNm/rad" krz="40 kNm/rad"/>
      <diaphragm name="d" nodes="2 5"/><rigidLink name="r" nodes="3 7"/><equalMotion name="e" nodes="8 2" freedoms="uy"/>
      <nodalMass nodes="2 8" mass="4 t" Iz="2 t·m²"/><modalAnalysis name="modes" modes="4"/>
      <loadCase name="L" kind="permanent" selfWeight="1"><nodalLoad nodes="8" fx="3 kN" mz="1 kNm"/><imposedDisplacement nodes="4" uz="-2 mm"/>
      <lineLoad members="b1" direction="z" w="-5 kN/m" wEnd="-9 kN/m"/><thermalLoad members="b2" change="20 K"/></loadCase><staticAnalysis name="static"/>
      """
          + "<loadCase kind=\"other\" name=\""
          + NAME.replace("\"", "&quot;")
          + "\"/>";

  @TempDir private Path folder;

  private static boolean imports(String python, String module) throws InterruptedException {
    try {
      return new ProcessBuilder(python, "-c", "import " + module).start().waitFor() == 0;
    } catch (IOException absent) {
      return false;
    }
  }

  /** Returns what the export printed. */
  private String exportAndRun(String text) throws Exception {
    Path script = folder.resolve("script.py");
    Terminal terminal =
        Terminal.execute(
            "export",
            Files.writeString(folder.resolve("m.antochi"), text),
            "--format",
            "opensees",
            "-o",
            script);
    assertEquals(0, terminal.status(), terminal.err());
    String python = imports("python3", "numpy") ? "python3" : "/usr/bin/python3";
    var builder =
        new ProcessBuilder(python, "-B", script.toString(), folder.toString())
            .redirectErrorStream(true);
    if (!imports(python, "openseespy.opensees")) {
      builder
          .environment()
          .put("PYTHONPATH", ROOT.resolve("bundles/org.antochi.tests/stand-in").toString());
    }
    Process process = builder.start();
    String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(0, process.waitFor(), printed);
    return terminal.err();
  }

  private double[] columnOf(String file, String start, int column) throws IOException {
    return Files.readAllLines(folder.resolve(file)).stream()
        .skip(1)
        .filter(line -> line.startsWith(start))
        .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[column]))
        .toArray();
  }

  @Test
  void aFrameMovesAndVibratesAsItDoesHere() throws Exception {
    assertEquals("", exportAndRun(wrap(FRAME)));
    Run run = run(FRAME);
    List<String> keys = List.of("ux", "uy", "uz", "rx", "ry", "rz");
    for (String key : keys) {
      double[] ours = run.column("static.displacements", key, "L");
      assertArrayEquals(
          ours,
          columnOf("displacements.csv", "L,", 2 + keys.indexOf(key)),
          1e-5 * Arrays.stream(ours).map(Math::abs).max().orElseThrow(),
          key);
    }
    assertArrayEquals(
        run.column("modes.modes", "period"),
        columnOf("modes.csv", "", 1),
        1e-5 * run.figure("modes", "T1"));
    assertHas(Files.readString(folder.resolve("displacements.csv")), NAME.replace("\"", "\"\""));
  }

  @Test
  void aBuildingHasTheStiffnessOfItsModalAnalysis() throws Exception {
    assertHas(exportAndRun(assessedExample()), "none of the model's other analyses");
    Run run = example();
    String modal =
        run.scenario().project().getTasks().stream()
            .filter(ModalAnalysis.class::isInstance)
            .findFirst()
            .orElseThrow()
            .getName();
    for (int mode = 0; mode < 6; mode++) {
      assertClose(
          run.cell(modal + ".modes", "period", mode + 1), columnOf("modes.csv", "", 1)[mode], 1e-5);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "--format=etabs, s.py, no such format",
    "--format=opensees, m.antochi, the name of a model",
    "--format=opensees --scenario=old, s.py, no scenario named"
  })
  void wrongOptionsAreExplained(String options, String target, String message) throws IOException {
    Path model = Files.writeString(folder.resolve("m.antochi"), wrap(FRAME));
    Terminal terminal =
        Terminal.execute(
            Stream.concat(
                    Stream.of("export", model, "-o", folder.resolve(target)),
                    Stream.of(options.split(" ")))
                .toArray());
    assertEquals(2, terminal.status());
    assertHas(terminal.err(), message);
    assertEquals(wrap(FRAME), Files.readString(model));
  }
}
