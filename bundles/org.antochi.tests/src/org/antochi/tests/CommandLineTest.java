package org.antochi.tests;

import static org.antochi.tests.Buildings.ASSESSMENT;
import static org.antochi.tests.Buildings.BOX;
import static org.antochi.tests.Buildings.building;
import static org.antochi.tests.Models.SECTIONS;
import static org.antochi.tests.Models.member;
import static org.antochi.tests.Models.node;
import static org.antochi.tests.Models.statics;
import static org.antochi.tests.Models.wrap;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.antochi.core.run.Runner;
import org.antochi.model.file.ModelFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The commands, their exit statuses and their files. */
class CommandLineTest {
  private static final String POST =
      SECTIONS
          + node("a", 0, 0, 0)
          + node("b", 0, 0, 3)
          + member("ab", "a", "b", "s", "")
          + "<support nodes='a'/><nodalMass nodes='b' mass='1 t'/><modalAnalysis name='modal'/>"
          + statics("<nodalLoad nodes='b' fx='1 kN'/>");
  private static final String CENSUS =
      "<x:census xmlns:x='" + SamplePlugin.NAMESPACE + "' name='count'/>";

  @TempDir private Path folder;

  @BeforeAll
  static void installPlugin() {
    SamplePlugin.register();
  }

  private Terminal runModel(String body, Object... options) throws IOException {
    Path model = Files.writeString(folder.resolve("model.antochi"), wrap(body));
    return Terminal.execute(
        Stream.concat(Stream.of("run", model), Arrays.stream(options)).toArray());
  }

  private String written(String name) throws IOException {
    return Files.readString(folder.resolve("model-results").resolve(name));
  }

  @Test
  void writesTablesWithUnitsInTheirHeadings() throws IOException {
    assertEquals(0, runModel(POST, "--strict").status());
    assertTrue(
        written("tables/static.displacements.csv")
            .startsWith("case,node,ux_m,uy_m,uz_m,rx_rad,ry_rad,rz_rad\nL,a,0,0,0,0,0,0\n"));
    assertTrue(written("tables/modal.modes.csv").startsWith("mode,period_s,mass_X_percent,"));
    JsonObject json = JsonParser.parseString(written("results.json")).getAsJsonObject();
    assertEquals(
        ModelFile.read(folder.resolve("model.antochi")).sha256(),
        json.getAsJsonObject("input").get("sha256").getAsString());
    assertEquals(Runner.version(), json.get("version").getAsString());
  }

  @Test
  void theReportPutsTheVerdictFirstAndNeedsNothingElse() throws IOException {
    Terminal terminal = Terminal.execute("run", example(), "--out", folder);
    assertEquals(0, terminal.status());
    assertTrue(
        terminal.out().contains("KAN.EPE. objective B1 (significant damage): not met"),
        terminal.out());
    String report = Files.readString(folder.resolve("report.html"));
    int position = report.indexOf("<main>");
    for (String part :
        List.of(
            ": not met",
            "Governing members",
            "Unconfirmed provisions",
            "class=\"plan\"",
            "3 Input",
            "class=\"chart\"",
            "Modes and their effective masses",
            "Failure index of each member",
            "The governing check in full",
            "Scenario thesis",
            "Provisions used")) {
      position = report.indexOf(part, position);
      assertTrue(position > 0, part);
    }
    assertFalse(Pattern.compile("(src|href)=\"[^#]|url\\(|@import|NaN").matcher(report).find());
  }

  @Test
  void strictFailsOnAFailedCheckAndThreadsChangeNothing() throws IOException {
    assertEquals(
        1,
        Terminal.execute("run", example(), "--strict", "--threads", 1, "--out", folder.resolve("1"))
            .status());
    assertEquals(
        0,
        Terminal.execute("run", example(), "--threads", 2, "--out", folder.resolve("2")).status());
    for (String file : List.of("results.json", "report.html")) {
      assertEquals(
          -1,
          Files.mismatch(folder.resolve("1").resolve(file), folder.resolve("2").resolve(file)),
          file);
    }
  }

  private Path example() throws IOException {
    return Files.writeString(folder.resolve("example.antochi"), Models.assessedExample());
  }

  @Test
  void namesStayText() throws IOException {
    String hostile = "=Σ(1,2)&quot;&lt;/script>&lt;img src=x>";
    String body =
        building(1, BOX.replace("'K1'", "'" + hostile + "'"))
            + ASSESSMENT.replace("name='m'", "name='../" + hostile + "'");
    assertEquals(
        0,
        runModel(
                body
                    + "<valueOverride member='"
                    + hostile
                    + ".1' symbol='m' value='2' reason='"
                    + hostile
                    + "'/>")
            .status());
    assertFalse(written("report.html").contains("<img"));
    assertEquals(2, written("report.html").split("</script>", -1).length - 1);
    assertTrue(written("report.html").contains("=Σ(1,2)&quot;&lt;/script&gt;"));
    assertTrue(
        written("tables/model.members.csv").contains("\n\"'=Σ(1,2)\"\"</script><img src=x>.1\","));
    assertTrue(
        written("results.json").contains("\"tables/____Σ(1_2)___script__img src_x_.members.csv\""));
  }

  @Test
  void aRunReplacesItsOwnFilesAndNoOthers() throws IOException {
    runModel(POST);
    Files.writeString(folder.resolve("model-results/tables/mine.notes.csv"), "mine");
    runModel(POST, "--only", "modal");
    assertFalse(Files.exists(folder.resolve("model-results/tables/static.displacements.csv")));
    assertEquals("mine", written("tables/mine.notes.csv"));
  }

  @Test
  void aFailedRunLeavesEarlierResultsWhole() throws IOException {
    runModel(POST + CENSUS);
    String earlier = written("report.html");
    assertTrue(earlier.contains("<dt>Total length of members</dt><dd>3 m</dd>"));
    assertEquals(2, runModel(POST.replace("<support nodes='a'/>", "")).status());
    Terminal broken = runModel(POST + CENSUS, "--set", "count.fails=true");
    assertEquals(3, broken.status());
    assertTrue(broken.err().contains("the plug-in org.antochi.tests failed"), broken.err());
    assertEquals(earlier, written("report.html"));
    assertTrue(written("incomplete/tables/modal.modes.csv").startsWith("mode,"));
  }

  @Test
  void aMissingPluginIsNamedAndIsNoPass() throws IOException {
    Terminal terminal = runModel(POST + CENSUS.replace("sample", "absent"), "--strict");
    assertEquals(1, terminal.status());
    assertTrue(terminal.err().contains("urn:antochi:tests:absent:1"), terminal.err());
    assertTrue(written("report.html").contains("count: no result"));
  }

  @Test
  void listsContributionsAndImportsThroughThem() throws IOException {
    String plugins = Terminal.execute("plugins").out();
    Stream.of("modalAnalysis", "mMethod", "spectrum", "census", "names")
        .forEach(id -> assertTrue(plugins.contains("  " + id + " "), id));
    Path model = folder.resolve("new.antochi");
    assertEquals(
        0,
        Terminal.execute("import", Files.createFile(folder.resolve("γέφυρα.name")), "-o", model)
            .status());
    assertEquals("γέφυρα.name", ModelFile.read(model).project().getName());
    assertEquals(0, Terminal.execute("validate", model).status());
    assertTrue(Terminal.execute("calc", "spectrum").out().contains("Ground type"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      frobnicate | 'frobnicate'
      run | MODEL
      validate absent.antochi | it does not exist
      run absent.antochi --threads 0 | Give 1 or more
      calc spectrun | Did you mean "spectrum"?
      calc spectrum zone=Z2 annex=GR ground=B T=0.5m | a time is needed
      calc spectrum zone=Z2 annex=GR ground=B T=0.5s damping=5 | out of range
      calc spectrum zone=Z2 annex=GR ground=B | T is missing
      calc spectrum ground=B T=1s | either a zone or agR
      """)
  void badInputExitsWithTwo(String line, String message) {
    Terminal terminal = Terminal.execute((Object[]) line.split(" "));
    assertEquals(2, terminal.status());
    assertEquals("", terminal.out());
    assertTrue(terminal.err().contains(message), terminal.err());
  }

  @Test
  void withoutChecksItPrintsFiguresAndLeavesOutScenariosThatDidNotRun() throws IOException {
    String out = runModel(POST + "<scenario name='idle' run='static'/>", "--only", "modal").out();
    assertTrue(
        out.contains("Nothing was checked against a code.") && out.contains("First period"), out);
    assertFalse(out.contains("idle"), out);
  }
}
