package org.antochi.cli;

import java.util.List;
import org.antochi.core.extension.Contribution;
import org.antochi.core.extension.Extensions;
import picocli.CommandLine.Command;

/** Lists what is installed at each extension point. */
@Command(
    name = "plugins",
    description = "Lists the analysis types, code checks, calculators and importers.")
final class PluginsCommand extends Subcommand {
  @Override
  public Integer call() {
    list("analysisTypes", Extensions.analysisTypes());
    list("codeChecks", Extensions.codeChecks());
    list("calculators", Extensions.calculators());
    list("importers", Extensions.importers());
    Extensions.faults().forEach(fault -> err().println("warning: " + fault + "."));
    return ExitStatus.DONE;
  }

  private void list(String point, List<? extends Contribution<?>> contributions) {
    out().println(point + (contributions.isEmpty() ? ": none" : ""));
    printColumns(
        "  ",
        contributions.stream()
            .map(each -> List.of(each.id(), each.title(), each.plugin()))
            .toList());
  }
}
