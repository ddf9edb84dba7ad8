package org.antochi.cli;

import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.antochi.model.problem.BadInputException;
import org.antochi.model.problem.Place;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A command, with results going to {@link #out} and progress and messages to {@link #err}. */
abstract class Subcommand implements Callable<Integer> {
  @Spec private CommandSpec spec = CommandSpec.create();

  PrintWriter out() {
    return spec.commandLine().getOut();
  }

  PrintWriter err() {
    return spec.commandLine().getErr();
  }

  /** Prints rows in aligned columns. */
  void printColumns(String indent, List<List<String>> rows) {
    for (List<String> row : rows) {
      var line = new StringBuilder(indent);
      for (int i = 0; i < row.size(); i++) {
        int column = i;
        int width = rows.stream().mapToInt(other -> other.get(column).length()).max().orElse(0);
        line.append(row.get(i)).append(" ".repeat(width - row.get(i).length() + 2));
      }
      out().println(line.toString().stripTrailing());
    }
  }

  /** Arguments of the form KEY=VALUE. */
  static Map<String, String> byKey(List<String> arguments, Place place) {
    Map<String, String> texts = new LinkedHashMap<>();
    for (String argument : arguments) {
      String[] parts = argument.split("=", 2);
      if (parts.length < 2) {
        throw new BadInputException(
            place,
            "\"" + argument + "\" is not KEY=VALUE",
            "Write the unit without a space, like T=0.5s, or quote the whole input.");
      }
      if (texts.put(parts[0], parts[1]) != null) {
        throw new BadInputException(place, parts[0] + " is given twice", "Give it once.");
      }
    }
    return texts;
  }
}
