package org.antochi.core.run;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.antochi.core.extension.Arguments;
import org.antochi.core.extension.Contribution;
import org.antochi.core.extension.Extensions;
import org.antochi.core.extension.Importer;
import org.antochi.core.extension.PluginException;
import org.antochi.model.file.ModelFile;
import org.antochi.model.file.TextFiles;
import org.antochi.model.problem.BadInputException;
import org.antochi.model.problem.Place;
import org.antochi.model.problem.Problem;
import org.antochi.model.problem.Problems;

/**
 * Another program's file as a model.
 *
 * @param text of the model's file
 * @param problems the importer's warnings, then the model's own problems. An error is something
 *     that the model lacks before it can run
 */
public record Import(String text, List<Problem> problems) {
  /**
   * The first importer that accepts a file.
   *
   * @throws BadInputException if there is no such file, or none does
   * @throws PluginException if none does, and one failed to say
   */
  public static Contribution<Importer> importerFor(Path file) {
    var place = new Place(file.toString(), 0);
    if (!Files.isRegularFile(file)) {
      throw new BadInputException(place, "there is no such file", "Check its path.");
    }
    RuntimeException refusal =
        new BadInputException(
            place,
            "no installed plug-in reads this kind of file",
            "Give a DXF drawing, or a model that SAP2000 exported as text. A table belongs in a model's importedForces or measuredCurve.");
    for (Contribution<Importer> importer : Extensions.importers()) {
      try {
        if (importer.use(own -> own.accepts(file))) {
          return importer;
        }
      } catch (PluginException failure) {
        refusal = failure;
      }
    }
    throw refusal;
  }

  /**
   * Reads a file, and validates the model.
   *
   * @param choices the user's text for some of the importer's options, by key
   * @param model the name of the model's file, for its problems
   * @throws BadInputException if the file cannot be read
   */
  public static Import of(Path file, Map<String, String> choices, String model) {
    Contribution<Importer> importer = importerFor(file);

    var reading = new Problems();
    String text =
        importer.use(
            own ->
                ModelFile.textOf(
                    own.read(
                        file,
                        new Arguments(own.options(), choices, new Place(file.toString(), 0)),
                        reading)));
    reading.requireNoErrors();
    return new Import(
        text, Stream.concat(reading.list().stream(), problemsOf(text, model).stream()).toList());
  }

  private static List<Problem> problemsOf(String text, String model) {
    try {
      ModelFile file = ModelFile.parse(text.getBytes(StandardCharsets.UTF_8), model);
      return new Runner(file.lyingAt(Path.of(model)), RunOptions.ALL).validate();
    } catch (BadInputException lacking) {
      return lacking.problems();
    }
  }

  /** Whether the model can run as it is. */
  public boolean isComplete() {
    return Problem.firstError(problems).isEmpty();
  }

  /**
   * Writes the model atomically.
   *
   * @throws BadInputException if it cannot
   */
  public void save(Path model) {
    try {
      TextFiles.writeAtomically(model, text);
    } catch (IOException failure) {
      throw new BadInputException(
          new Place(model.toString(), 0),
          "cannot write the model: " + TextFiles.describe(failure),
          "Name another place.");
    }
  }
}
