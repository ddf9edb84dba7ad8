package org.antochi.core.extension;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.antochi.model.file.AttributeText;
import org.antochi.model.problem.NotationException;
import org.antochi.model.problem.Place;
import org.antochi.model.problem.Problems;
import org.antochi.model.problem.Spelling;
import org.antochi.model.quantity.Quantity;

/** The checked inputs of a calculator. */
public final class Arguments {
  private final Map<String, Double> quantities = new HashMap<>();
  private final Map<String, String> choices = new HashMap<>();

  /**
   * Reads the texts that the user gave, by key.
   *
   * @throws org.antochi.model.problem.BadInputException with every fault, placed at {@code where}
   */
  public Arguments(List<Parameter> parameters, Map<String, String> texts, Place where) {
    var problems = new Problems();
    List<String> keys = parameters.stream().map(Parameter::key).toList();
    texts.keySet().stream()
        .filter(key -> !keys.contains(key))
        .forEach(
            key ->
                problems.error(
                    where, "there is no input \"" + key + "\"", Spelling.remedy(key, keys)));
    for (Parameter parameter : parameters) {
      Optional<String> text =
          Optional.ofNullable(texts.get(parameter.key())).or(parameter::fallback);
      try {
        text.ifPresent(given -> read(parameter, given));
      } catch (NotationException fault) {
        problems.error(where, parameter.key() + ": " + fault.reason(), fault.remedy());
      }
      if (text.isEmpty() && parameter.required()) {
        problems.error(
            where,
            parameter.key() + " is missing",
            "Add " + parameter.key() + "=… (" + parameter.accepts() + ").");
      }
    }
    problems.requireNoErrors();
  }

  private void read(Parameter parameter, String text) {
    if (parameter.form().isPresent()) {
      choices.put(parameter.key(), text.strip());
      return;
    }
    if (!parameter.choices().isEmpty()) {
      choices.put(
          parameter.key(), AttributeText.choose(text.strip(), parameter.choices(), word -> word));
      return;
    }
    double value = Quantity.parse(text, parameter.unit().dimension()).value();
    if (value < parameter.min() || value > parameter.max()) {
      throw new NotationException(
          "\"" + text + "\" is out of range",
          "Check the number and its unit: it must be " + parameter.accepts() + ".");
    }
    quantities.put(parameter.key(), value);
  }

  public boolean has(String key) {
    return quantities.containsKey(key) || choices.containsKey(key);
  }

  /** In the program's own units. */
  public double quantity(String key) {
    return Objects.requireNonNull(quantities.get(key), key);
  }

  /** As the parameter spells it. */
  public String choice(String key) {
    return Objects.requireNonNull(choices.get(key), key);
  }
}
