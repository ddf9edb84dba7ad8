package org.antochi.exchange.opensees;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.antochi.core.elastic.MemberStiffness;
import org.antochi.core.frame.Frame;
import org.antochi.core.run.Progress;
import org.antochi.core.run.RunOptions;
import org.antochi.core.run.Runner;
import org.antochi.model.assessment.ModalAnalysis;
import org.antochi.model.assessment.StaticAnalysis;
import org.antochi.model.assessment.StiffnessAnalysis;
import org.antochi.model.assessment.Task;
import org.antochi.model.assessment.Verification;
import org.antochi.model.file.ModelFile;
import org.antochi.model.file.TextFiles;
import org.antochi.model.problem.BadInputException;
import org.antochi.model.problem.NotationException;
import org.antochi.model.problem.Place;

/**
 * An OpenSeesPy script of the linear analysis model. It solves the load cases and finds the modes.
 *
 * @param limits where it departs from the model, as sentences
 */
public record OpenSeesScript(String text, List<String> limits) {
  /** Stands for the gross sections, in place of the name of a stiffness analysis. */
  public static final String GROSS = "gross";

  private static final int MODES = 6;

  /**
   * That of a model in a scenario.
   *
   * @param scenario empty for the model as it stands
   * @param stiffness empty for that of its first modal or static analysis
   */
  public static OpenSeesScript of(ModelFile file, String scenario, Optional<String> stiffness) {
    var runner = new Runner(file, RunOptions.ALL);
    runner.validate();
    List<Task> tasks = file.project().getTasks();
    Optional<ModalAnalysis> modal =
        tasks.stream()
            .filter(ModalAnalysis.class::isInstance)
            .map(ModalAnalysis.class::cast)
            .findFirst();
    String analysis =
        stiffness.orElseGet(
            () ->
                modal
                    .map(Task.class::cast)
                    .or(() -> tasks.stream().filter(StaticAnalysis.class::isInstance).findFirst())
                    .stream()
                    .flatMap(task -> task.eCrossReferences().stream())
                    .filter(StiffnessAnalysis.class::isInstance)
                    .map(task -> ((Task) task).getName())
                    .findFirst()
                    .orElse(GROSS));
    try {
      Frame frame = runner.frame(scenario);
      if (frame.nodes().isEmpty()) {
        throw new NotationException(
            "it has no structure to export", "Add a building, a bridge, or nodes and members.");
      }
      boolean gross =
          analysis.equals(GROSS)
              && tasks.stream()
                  .noneMatch(
                      task -> task instanceof StiffnessAnalysis && task.getName().equals(GROSS));
      var model =
          new ModelCalls(
              frame,
              gross
                  ? MemberStiffness.GROSS
                  : runner.stiffness(scenario, analysis, Progress.SILENT));
      List<String> limits = new ArrayList<>(model.limits());
      if (tasks.stream()
          .anyMatch(
              task ->
                  !(task instanceof StaticAnalysis
                      || task instanceof ModalAnalysis
                      || task instanceof Verification
                      || task instanceof StiffnessAnalysis))) {
        limits.add(
            "The script solves the load cases and finds the modes, all linear. It has none of the model's other analyses.");
      }
      String about =
          "ABOUT = "
              + Python.of(
                  List.of(
                      "Antochi " + Runner.version(),
                      file.project().getName(),
                      "SHA-256 " + file.sha256(),
                      "scenario: " + (scenario.isEmpty() ? "none" : scenario),
                      "stiffness: " + analysis))
              + "\nLIMITS = "
              + Python.of(limits)
              + "\nMODES = "
              + modal.map(ModalAnalysis::getModes).orElse(MODES)
              + "\n\n";
      return new OpenSeesScript(
          template().replace("# MODEL\n", about + model.text()), List.copyOf(limits));
    } catch (NotationException fault) {
      throw new BadInputException(new Place(file.name(), 0), fault.reason(), fault.remedy());
    }
  }

  /**
   * Writes it atomically, over an earlier script but over no model.
   *
   * @throws BadInputException if it cannot
   */
  public void save(Path file) {
    var place = new Place(file.toString(), 0);
    if (file.toString().toLowerCase(Locale.ROOT).endsWith(".antochi")) {
      throw new BadInputException(
          place, "that is the name of a model", "Name a file that ends in .py.");
    }
    try {
      TextFiles.writeAtomically(file, text);
    } catch (IOException failure) {
      throw new BadInputException(
          place, "cannot write the script: " + TextFiles.describe(failure), "Name another place.");
    }
  }

  private static String template() {
    try (InputStream file = OpenSeesScript.class.getResourceAsStream("script.py")) {
      return new String(Objects.requireNonNull(file).readAllBytes(), StandardCharsets.UTF_8)
          .replace("\r\n", "\n");
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
