package org.antochi.cli;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.antochi.core.extension.Arguments;
import org.antochi.core.extension.Calculator;
import org.antochi.core.extension.Contribution;
import org.antochi.core.extension.Extensions;
import org.antochi.core.extension.Parameter;
import org.antochi.core.result.Figure;
import org.antochi.core.trace.OutOfRangeException;
import org.antochi.core.trace.Trace;
import org.antochi.model.problem.BadInputException;
import org.antochi.model.problem.NotationException;
import org.antochi.model.problem.Place;
import org.antochi.model.problem.Spelling;
import org.antochi.model.quantity.Numbers;
import org.antochi.report.JsonParts;
import org.antochi.report.WorkingText;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Lists the calculators, shows one's inputs, or computes with it. */
@Command(
    name = "calc",
    description = "Lists the calculators, shows one's inputs, or computes and shows the working.")
final class CalcCommand extends Subcommand {
  @Parameters(index = "0", arity = "0..1", paramLabel = "ID", description = "The calculator.")
  private @Nullable String id;

  @Parameters(
      index = "1..*",
      paramLabel = "KEY=VALUE",
      description = "Its inputs, with their units.")
  private List<String> inputs = new ArrayList<>();

  @Option(names = "--json", description = "Prints JSON.")
  private boolean asJson;

  @Override
  public Integer call() throws IOException {
    List<Contribution<Calculator>> all = Extensions.calculators();
    String wanted = id;
    if (wanted == null) {
      list(
          "calculators",
          List.of("id", "title"),
          all.stream().map(each -> List.of(each.id(), each.title())).toList());
      return ExitStatus.DONE;
    }
    var place = new Place("calc " + wanted, 0);
    Contribution<Calculator> chosen =
        all.stream()
            .filter(each -> each.id().equals(wanted))
            .findFirst()
            .orElseThrow(
                () ->
                    new BadInputException(
                        place,
                        "there is no such calculator",
                        Spelling.remedy(wanted, all.stream().map(Contribution::id).toList())));
    List<Parameter> parameters = chosen.use(Calculator::parameters);
    if (inputs.isEmpty() && !parameters.isEmpty()) {
      list(
          "inputs",
          List.of("key", "description", "accepts", "default"),
          parameters.stream()
              .map(
                  parameter ->
                      List.of(
                          parameter.key(),
                          parameter.description(),
                          parameter.accepts(),
                          parameter
                              .fallback()
                              .orElse(parameter.required() ? "(required)" : "(optional)")))
              .toList());
    } else {
      compute(chosen, new Arguments(parameters, byKey(inputs, place), place), place);
    }
    return ExitStatus.DONE;
  }

  private void compute(Contribution<Calculator> chosen, Arguments arguments, Place place)
      throws IOException {
    var trace = new Trace(chosen.title());
    List<Figure> figures;
    try {
      figures = chosen.use(calculator -> calculator.calculate(arguments, trace));
    } catch (NotationException fault) {
      throw new BadInputException(place, fault.reason(), fault.remedy());
    } catch (OutOfRangeException outside) {
      throw new BadInputException(
          place, "not computed: " + outside.getMessage(), "Check the inputs and their units.");
    }
    List<Trace> traces = Trace.withBasis(List.of(trace));
    if (asJson) {
      printJson(figures, traces);
    } else {
      traces.forEach(each -> WorkingText.of(each).forEach(line -> out().println(line.text())));
      out().println("Results");
      printColumns(
          "  ",
          figures.stream()
              .map(
                  figure ->
                      List.of(
                          figure.key(),
                          Double.isNaN(figure.value())
                              ? "none"
                              : Numbers.withUnit(figure.value(), figure.unit()),
                          figure.label()))
              .toList());
    }
  }

  private void printJson(List<Figure> figures, List<Trace> traces) throws IOException {
    JsonWriter json = openJson();
    JsonParts.figures(json.name("results"), figures);
    JsonParts.steps(json.name("trace"), traces);
    JsonParts.strings(
        json, "remarks", traces.stream().flatMap(trace -> trace.remarks().stream()).toList());
    json.endObject();
    out().println();
  }

  private void list(String name, List<String> keys, List<List<String>> rows) throws IOException {
    if (!asJson) {
      printColumns("", rows);
      return;
    }
    JsonWriter json = openJson().name(name).beginArray();
    for (List<String> row : rows) {
      json.beginObject();
      for (int i = 0; i < keys.size(); i++) {
        json.name(keys.get(i)).value(row.get(i));
      }
      json.endObject();
    }
    json.endArray().endObject();
    out().println();
  }

  private JsonWriter openJson() throws IOException {
    var json = new JsonWriter(out());
    json.setIndent("  ");
    return json.beginObject();
  }
}
