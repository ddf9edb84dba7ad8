package org.antochi.model.problem;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * One fault of an input.
 *
 * @param message a clause without a full stop
 * @param remedy a sentence
 */
public record Problem(Severity severity, Place place, String message, String remedy) {
  /** An error stops the run; a warning does not. */
  public enum Severity {
    ERROR,
    WARNING
  }

  public static Optional<Problem> firstError(List<Problem> problems) {
    return problems.stream().filter(problem -> problem.severity() == Severity.ERROR).findFirst();
  }

  @Override
  public String toString() {
    return place + ": " + severity.name().toLowerCase(Locale.ROOT) + ": " + message + ". " + remedy;
  }
}
