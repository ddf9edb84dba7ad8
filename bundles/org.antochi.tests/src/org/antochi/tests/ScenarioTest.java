package org.antochi.tests;

import static org.antochi.tests.Buildings.BOX;
import static org.antochi.tests.Buildings.GRAVITY;
import static org.antochi.tests.Buildings.building;
import static org.antochi.tests.Models.EA;
import static org.antochi.tests.Models.EXAMPLE;
import static org.antochi.tests.Models.SECTIONS;
import static org.antochi.tests.Models.assertExact;
import static org.antochi.tests.Models.assertRefused;
import static org.antochi.tests.Models.member;
import static org.antochi.tests.Models.node;
import static org.antochi.tests.Models.parse;
import static org.antochi.tests.Models.runFile;
import static org.antochi.tests.Models.statics;
import static org.antochi.tests.Models.wrap;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.antochi.core.result.Result;
import org.antochi.core.run.Progress;
import org.antochi.core.run.RunOptions;
import org.antochi.core.run.RunResults;
import org.antochi.core.run.Runner;
import org.antochi.core.run.ScenarioResults;
import org.antochi.model.file.ModelFile;
import org.antochi.model.problem.BadInputException;
import org.junit.jupiter.api.Test;

/** Named changes to a model. */
class ScenarioTest {
  private static final String TWO_BARS =
      SECTIONS
          + node("a", 0, 0, 0)
          + node("b", 2, 0, 0)
          + member("one", "a", "b", "s", "")
          + member("two", "a", "b", "s", "")
          + "<support nodes='a'/>"
          + statics(
              "<nodalLoad nodes='b' fx='10 kN'/><lineLoad members='two' direction='z' w='-1 kN/m'/>");
  private static final String SCENARIOS =
      """
      <scenario name='lost'><remove target='two'/></scenario>
      <scenario name='soft' basedOn='lost'><setValue target='m' attribute='E' value='100 GPa'/></scenario>
      """;

  @Test
  void eachScenarioRunsOnItsOwnCopy() {
    ModelFile file = parse(wrap(TWO_BARS + SCENARIOS));
    String before = ModelFile.textOf(file.project());
    List<Run> runs = runFile(file).scenarios().stream().map(Run::new).toList();
    assertArrayEquals(
        new double[] {10 / EA, 20 / EA, 40 / EA},
        runs.stream().mapToDouble(run -> run.displacement("b", "ux")).toArray(),
        1e-15);
    assertEquals(0, runs.get(1).reaction("a", "FZ"), 1e-12);
    assertEquals(before, ModelFile.textOf(file.project()));
  }

  @Test
  void onlyRunsWhatIsNamedAndWhatThatNeeds() {
    RunResults run =
        new Runner(
                ModelFile.read(EXAMPLE), new RunOptions(List.of("modes", "thesis"), List.of(), 2))
            .run(Progress.SILENT);
    assertEquals(List.of("thesis"), run.scenarios().stream().map(ScenarioResults::name).toList());
    assertEquals(
        List.of("model", "cracked", "modes"),
        run.scenarios().get(0).results().stream().map(Result::name).toList());
  }

  @Test
  void aTaskThatIsAskedForRunsInTheScenariosThatCanRunIt() {
    assertEquals(List.of(": static", "kept: static"), tasksRun("static"));
    assertEquals(List.of(": second"), tasksRun("second"));
    assertEquals(List.of(": third"), tasksRun("third"));
    assertEquals(List.of("kept: second"), tasksRun("second", "kept"));
    assertEquals(List.of("kept: static"), tasksRun("kept"));
  }

  /** The model as it stands lists two of three tasks, and its scenario one. */
  private static List<String> tasksRun(String... only) {
    String model =
        wrap(TWO_BARS
                + "<staticAnalysis name='second'/><staticAnalysis name='third'/><scenario name='kept' run='static'/>")
            .replaceFirst(">", " run='static second'>");
    return new Runner(parse(model), new RunOptions(List.of(only), List.of(), 1))
        .run(Progress.SILENT).scenarios().stream()
            .flatMap(
                scenario ->
                    scenario.results().stream()
                        .skip(1)
                        .map(result -> scenario.name() + ": " + result.name()))
            .toList();
  }

  @Test
  void aColumnCanBeRemovedFromOneStorey() {
    RunResults run =
        runFile(
            parse(
                wrap(
                    building(2, BOX)
                        + GRAVITY
                        + "<scenario name='blast'><remove target='K1' storeys='1'/></scenario>")));
    var damaged = new Run(run.scenarios().get(1));
    assertEquals(3, damaged.column("static.reactions", "FZ", "Q").length);
    assertExact(96, damaged.cell("static.totals", "FZ", "Q"));
  }

  @Test
  void faultsArePlacedAtTheChangeThatMadeThem() {
    assertRefused(
        "in scenario \"x\", elasticMaterial \"m\": E: \"1 Pa\" is out of range",
        TWO_BARS
            + "<scenario name='x'><setValue target='m' attribute='E' value='1 Pa'/></scenario>");
    assertRefused(
        "in scenario \"x\", the structure is a mechanism",
        TWO_BARS + "<scenario name='x'><remove target='one'/><remove target='two'/></scenario>");
    assertRefused(
        "is used by member \"one\"",
        TWO_BARS + "<scenario name='x'><remove target='s'/></scenario>");
    assertRefused("--set m.EE=1: error:", TWO_BARS, "m.EE=1");
    assertRefused("Write gridY:1 or storey:1", building(1, BOX), "1.height=4 m");
  }

  @Test
  void aCancelledRunStops() {
    Progress cancelled =
        new Progress() {
          @Override
          public void report(String message) {}

          @Override
          public boolean isCancelled() {
            return true;
          }
        };
    assertThrows(
        CancellationException.class,
        () -> new Runner(ModelFile.read(EXAMPLE), RunOptions.ALL).run(cancelled));
  }

  @Test
  void aDamagedFileGivesMessagesOrResultsAndNeverACrash() {
    String text = Models.assessedExample().replaceFirst("(?s)<scenario.*</scenario>", "");
    List<MatchResult> values =
        Pattern.compile("(?<==\")[^\"]*(?=\")").matcher(text).results().toList();
    List<String> odd =
        List.of(
            "", "0", "0 m", "-1 m", "1e9 m", "1 mm", "A/1", "9 m/9 m", "Ground", "'", "1Φ4",
            "100 %");
    var random = new Random(11);
    int refused = 0;
    for (int trial = 0; trial < 400; trial++) {
      MatchResult value = values.get(random.nextInt(values.size()));
      String replacement =
          random.nextBoolean()
              ? odd.get(random.nextInt(odd.size()))
              : values.get(random.nextInt(values.size())).group();
      int end =
          trial % 10 == 0 ? Math.min(text.length(), value.end() + random.nextInt(60)) : value.end();
      try {
        RunResults run =
            runFile(parse(text.substring(0, value.start()) + replacement + text.substring(end)));
        assertTrue(run.isComplete(), value.group() + " changed to " + replacement);
      } catch (BadInputException expected) {
        refused++;
        expected
            .problems()
            .forEach(problem -> assertTrue(problem.place().line() > 0, problem.toString()));
      }
    }
    assertTrue(refused > 200 && refused < 400);
  }
}
