package org.antochi.cli;

import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.antochi.core.extension.PluginException;
import org.antochi.core.run.Runner;
import org.antochi.model.problem.BadInputException;
import org.antochi.model.problem.Problem;
import org.antochi.model.problem.Problems;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/**
 * Parses a command line, runs its command, and turns every failure into a message and an exit
 * status.
 */
@Command(
    name = "antochi",
    description = "Analyses and assesses structures.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    versionProvider = Cli.Version.class,
    subcommands = {
      RunCommand.class,
      ValidateCommand.class,
      CalcCommand.class,
      RecordCommand.class,
      ImportCommand.class,
      ExportCommand.class,
      PluginsCommand.class,
      IdeCommand.class,
      JobCommand.class
    })
public final class Cli {

  private Cli() {}

  /** Returns the exit status. Text is written as UTF-8. */
  public static int execute(
      String[] arguments, OutputStream standardOutput, OutputStream standardError) {
    var out = new PrintWriter(standardOutput, true, StandardCharsets.UTF_8);
    var err = new PrintWriter(standardError, true, StandardCharsets.UTF_8);
    try {
      return new CommandLine(new Cli())
          .setOut(out)
          .setErr(err)
          .setExpandAtFiles(false)
          .setExecutionExceptionHandler((failure, command, parsed) -> explain(failure, err))
          .execute(arguments);
    } catch (OutOfMemoryError exhausted) {
      err.println("error: the memory ran out. Allow more with JAVA_OPTS, like JAVA_OPTS=-Xmx8g.");
      return ExitStatus.NOT_FINISHED;
    } catch (StackOverflowError | LinkageError failure) {
      return explain(failure, err);
    } finally {
      out.flush();
      err.flush();
    }
  }

  private static int explain(Throwable failure, PrintWriter err) {
    if (failure instanceof BadInputException input) {
      print(input.problems(), err);
      long errors =
          input.problems().stream()
              .filter(problem -> problem.severity() == Problem.Severity.ERROR)
              .count();
      if (errors > 1) {
        err.println(errors + " errors.");
      }
      return ExitStatus.BAD_INPUT;
    }
    if (failure instanceof PluginException) {
      err.println("error: " + failure.getMessage() + ". Tell its author.");
      return ExitStatus.NOT_FINISHED;
    }
    err.println(
        "error: the program failed with " + failure + ". Please report this, with the input.");
    return ExitStatus.NOT_FINISHED;
  }

  static void print(List<Problem> problems, PrintWriter err) {
    List<Problem> shown = Problems.shortened(problems);
    shown.forEach(err::println);
    if (shown.size() < problems.size()) {
      err.println("… and " + (problems.size() - shown.size()) + " more like these.");
    }
  }

  /** Answers {@code --version}. */
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"Antochi " + Runner.version()};
    }
  }
}
