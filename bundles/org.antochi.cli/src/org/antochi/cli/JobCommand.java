package org.antochi.cli;

import java.nio.file.Path;
import org.antochi.core.run.Batch;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Runs one share of the jobs of a study. */
@Command(
    name = "job",
    description =
        "Runs a share of a study's jobs. The Slurm array of run --executor slurm calls it.")
final class JobCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "BATCH", description = "The file that lists the jobs.")
  private Path batch = Path.of("");

  @Parameters(index = "1", paramLabel = "SHARE", description = "The number of the array's task.")
  private int share;

  @Override
  public Integer call() {
    Batch.run(batch, share, message -> err().println("Running " + message));
    return ExitStatus.DONE;
  }
}
