package org.antochi.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.antochi.core.run.Import;
import org.antochi.model.problem.BadInputException;
import org.antochi.model.problem.Place;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Hands a file to the importer that accepts it, and says what the model still lacks. */
@Command(
    name = "import",
    description =
        "Turns a SAP2000 or CSiBridge text model, a DXF drawing, or a file that a plug-in reads, into a model.")
final class ImportCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "FILE", description = "The file to read.")
  private Path file = Path.of("");

  @Parameters(
      index = "1..*",
      paramLabel = "KEY=VALUE",
      description = "Options of its importer. For DXF: unit=m, layers=A,B, up=y, join=5mm.")
  private List<String> options = new ArrayList<>();

  @Option(
      names = "-o",
      required = true,
      paramLabel = "MODEL",
      description = "The .antochi file to write; it must not exist yet.")
  private Path model = Path.of("");

  @Override
  public Integer call() {
    if (Files.exists(model)) {
      throw new BadInputException(
          new Place(model.toString(), 0),
          "the file exists already",
          "Name a new one, or remove it first.");
    }
    Import imported =
        Import.of(file, byKey(options, new Place(file.toString(), 0)), model.toString());
    imported.save(model);
    Cli.print(imported.problems(), err());
    out().println("Model: " + model);
    if (!imported.isComplete()) {
      err().println("The model was written, but cannot run until its errors are mended.");
    }
    return ExitStatus.DONE;
  }
}
