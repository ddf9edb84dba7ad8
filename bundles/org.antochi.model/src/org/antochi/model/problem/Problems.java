package org.antochi.model.problem;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;

/** Collects faults, so that the user sees all of them at once. */
public final class Problems {
  private static final int MOST_ALIKE = 50;
  private static final int MOST_SHOWN = 500;

  private final Set<Problem> problems = new LinkedHashSet<>();
  private final Set<EObject> faulty = new HashSet<>();

  public void error(Place place, String message, String remedy) {
    problems.add(new Problem(Problem.Severity.ERROR, place, message, remedy));
  }

  public void error(EObject object, String message, String remedy) {
    error(object, "", message, remedy);
  }

  /**
   * An error on the line of one attribute. The message is prefixed with the object's kind and name.
   */
  public void error(EObject object, String attribute, String message, String remedy) {
    faulty.add(object);
    error(Origin.placeOf(object, attribute), Labels.of(object) + ": " + message, remedy);
  }

  public void warning(Place place, String message, String remedy) {
    problems.add(new Problem(Problem.Severity.WARNING, place, message, remedy));
  }

  public void warning(EObject object, String message, String remedy) {
    warning(Origin.placeOf(object, ""), Labels.of(object) + ": " + message, remedy);
  }

  public void add(Problem problem) {
    problems.add(problem);
  }

  /**
   * Whether the object, its contents and all that they refer to are free of errors so far. A rule
   * that skips the others reports no fault that merely follows from an earlier one.
   */
  public boolean isSound(EObject object) {
    return isSound(object, referred -> true);
  }

  /** The same, through only those references whose targets matter to the rule. */
  public boolean isSound(EObject object, Predicate<EObject> matters) {
    Set<EObject> seen = new HashSet<>(Set.of(object));
    Deque<EObject> pending = new ArrayDeque<>(seen);
    while (!faulty.isEmpty() && !pending.isEmpty()) {
      EObject next = pending.pop();
      if (faulty.contains(next)) {
        return false;
      }
      Stream.concat(next.eContents().stream(), next.eCrossReferences().stream().filter(matters))
          .filter(seen::add)
          .forEach(pending::push);
    }
    return true;
  }

  /** The first few with each remedy, so that many of one kind hide none of another. */
  public static List<Problem> shortened(List<Problem> all) {
    Map<String, Integer> seen = new HashMap<>();
    List<Problem> kept = new ArrayList<>();
    for (Problem problem : all) {
      if (seen.merge(problem.remedy(), 1, Integer::sum) <= MOST_ALIKE && kept.size() < MOST_SHOWN) {
        kept.add(problem);
      }
    }
    return kept;
  }

  public boolean hasErrors() {
    return problems.stream().anyMatch(problem -> problem.severity() == Problem.Severity.ERROR);
  }

  /** In the order of their lines. */
  public List<Problem> list() {
    return problems.stream()
        .sorted(Comparator.comparingInt(problem -> problem.place().line()))
        .toList();
  }

  /**
   * Stops if there is an error.
   *
   * @throws BadInputException with every problem so far
   */
  public void requireNoErrors() {
    if (hasErrors()) {
      throw new BadInputException(list());
    }
  }
}
