package org.antochi.product;

import static org.antochi.product.Product.ROOT;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The built product through its scripts, from another folder, without a display or a locale. */
class ScriptsTest {
  private static final Path EXAMPLE = ROOT.resolve("examples/building-1975/building.antochi");

  @TempDir private Path folder;

  private Outcome run(String script, String... arguments) throws IOException, InterruptedException {
    return Outcome.of(
        folder, Stream.concat(Stream.of(ROOT.resolve(script)), Stream.of(arguments)).toArray());
  }

  @Test
  void assessesTheExampleUnderAGreekName() throws Exception {
    Files.copy(EXAMPLE, folder.resolve("κτίριο 1.antochi"));
    Outcome outcome = run("antochi", "run", "κτίριο 1.antochi", "--only", "assessment", "--strict");
    assertEquals(1, outcome.status(), outcome.err());
    assertTrue(outcome.out().endsWith("Report: κτίριο 1-results/report.html\n"), outcome.out());
    assertTrue(
        outcome
            .err()
            .lines()
            .allMatch(line -> line.startsWith("Running ") || line.startsWith("warning: ")),
        outcome.err());
    assertTrue(
        Files.readString(folder.resolve("κτίριο 1-results/report.html")).contains("Δ1-1.Ground"));
  }

  @Test
  void printsNothingButJson() throws Exception {
    Outcome outcome =
        run(
            "antochi",
            "calc",
            "spectrum",
            "annex=GR",
            "zone=Z2",
            "ground=B",
            "damping=5%",
            "T=0.5s",
            "--json");
    assertEquals(new Outcome(0, outcome.out(), ""), outcome);
    assertTrue(
        outcome
            .out()
            .replaceAll("\\s", "")
            .matches("\\{\"results\":.*\"Se\":\\{\"value\":0\\.72,\"unit\":\"g\"}.*}"),
        outcome.out());
  }

  @Test
  void badInputGivesItsPlaceAndStatusTwo() throws Exception {
    Files.writeString(
        folder.resolve("m.antochi"), Files.readString(EXAMPLE).replace("19 MPa", "19 m"));
    Outcome outcome = run("antochi", "validate", "m.antochi");
    assertEquals(2, outcome.status());
    assertTrue(outcome.err().matches("m\\.antochi:4: error: [^\n]*\n"), outcome.err());
  }

  @Test
  void theWorkbenchSaysWhyItCannotOpen() throws Exception {
    assertTrue(run("antochi", "ide").err().contains("no display"));
    Outcome outcome = run("antochi", "ide", "absent.antochi");
    assertEquals(2, outcome.status());
    assertTrue(outcome.err().startsWith("absent.antochi"), outcome.err());
  }

  @Test
  void optionsOfTheEclipseLauncherAreNotSwallowed() throws Exception {
    assertEquals(2, run("antochi", "plugins", "-clean").status());
  }

  @Test
  void theReferenceToolMatchesThePeer() throws Exception {
    Path peer = ROOT.resolveSibling("shared/reference/opensees/d_elastic_frame");
    assumeTrue(Files.exists(peer), "the shared material is absent");
    Files.copy(
        peer.resolve("model.json"),
        Files.createDirectory(folder.resolve("case")).resolve("model.json"));
    Outcome outcome = run("releng/reference", "case", "result", "--threads", "2");
    assertTrue(outcome.out().matches("analysis_s=\\d+\\.\\d+\n"), outcome.toString());
    assertMatches(peer, "displacements.csv", Long.MAX_VALUE, List.of(2, 3, 4, 5, 6, 7));
    assertMatches(peer, "modes.csv", 6, List.of(1));
  }

  @Test
  void theReferenceToolWritesTheStepsOfANonlinearCase() throws Exception {
    Path peer = ROOT.resolveSibling("shared/reference/opensees/f_bridge_time_history");
    assumeTrue(Files.exists(peer), "the shared material is absent");
    Path alone = Files.createDirectory(folder.resolve("case"));
    for (String file : List.of("model.json", "fibres_column.csv")) {
      Files.copy(peer.resolve(file), alone.resolve(file));
    }
    assertEquals(0, run("releng/reference", "case", "result").status());
    List<String> expected = Files.readAllLines(peer.resolve("history.csv"));
    List<String> actual = Files.readAllLines(folder.resolve("result/steps.csv"));
    assertEquals("step,base_shear_X_kN,base_shear_Y_kN", actual.get(0));
    assertEquals(expected.size(), actual.size());
    for (int i = 1; i < expected.size(); i++) {
      // The peak is 3535 kN.
      assertEquals(
          Double.parseDouble(expected.get(i).split(",", -1)[3]),
          Double.parseDouble(actual.get(i).split(",", -1)[1]),
          1e-4 * 3535);
    }
  }

  /** To 1e-6 of each column's peak. The columns before the first that is compared name the row. */
  private void assertMatches(Path peer, String file, long rows, List<Integer> columns)
      throws IOException {
    List<List<String>> expected =
        Files.readAllLines(peer.resolve(file)).stream()
            .skip(1)
            .limit(rows)
            .map(line -> List.of(line.split(",")))
            .toList();
    List<List<String>> actual =
        Files.readAllLines(folder.resolve("result").resolve(file)).stream()
            .skip(1)
            .map(line -> List.of(line.split(",")))
            .toList();
    assertEquals(expected.size(), actual.size());
    for (int column : columns) {
      double peak =
          expected.stream()
              .mapToDouble(row -> Math.abs(Double.parseDouble(row.get(column))))
              .max()
              .orElseThrow();
      for (int i = 0; i < expected.size(); i++) {
        assertEquals(
            expected.get(i).subList(0, columns.get(0)), actual.get(i).subList(0, columns.get(0)));
        assertEquals(
            Double.parseDouble(expected.get(i).get(column)),
            Double.parseDouble(actual.get(i).get(column)),
            1e-6 * peak);
      }
    }
  }
}
