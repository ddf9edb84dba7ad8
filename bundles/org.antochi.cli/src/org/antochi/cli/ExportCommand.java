package org.antochi.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.antochi.exchange.opensees.OpenSeesScript;
import org.antochi.model.file.ModelFile;
import org.antochi.model.problem.BadInputException;
import org.antochi.model.problem.Place;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes the analysis model for another program. */
@Command(name = "export", description = "Writes the linear analysis model as an OpenSeesPy script.")
final class ExportCommand extends Subcommand {
  @Parameters(paramLabel = "MODEL", description = "The .antochi file.")
  private Path model = Path.of("");

  @Option(names = "--format", required = true, paramLabel = "FORMAT", description = "opensees.")
  private String format = "";

  @Option(names = "-o", required = true, paramLabel = "FILE", description = "The script to write.")
  private Path file = Path.of("");

  @Option(
      names = "--scenario",
      paramLabel = "NAME",
      description = "By default the model as it stands.")
  private String scenario = "";

  @Option(
      names = "--stiffness",
      paramLabel = "NAME",
      description =
          "A stiffness analysis, or gross; by default that of the first modal or static analysis.")
  private @Nullable String stiffness;

  @Override
  public Integer call() {
    if (!format.equalsIgnoreCase("opensees")) {
      throw new BadInputException(
          new Place("--format " + format, 0), "there is no such format", "Use opensees.");
    }
    OpenSeesScript script =
        OpenSeesScript.of(ModelFile.read(model), scenario, Optional.ofNullable(stiffness));
    script.save(file);
    script.limits().forEach(limit -> err().println("warning: " + limit));
    out().println("Script: " + file);
    return ExitStatus.DONE;
  }
}
