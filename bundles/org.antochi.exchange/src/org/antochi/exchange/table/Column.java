package org.antochi.exchange.table;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.antochi.model.problem.NotationException;
import org.antochi.model.quantity.Unit;

/**
 * A column of a table.
 *
 * @param name its heading without the unit
 * @param unit as it is written; empty if it is not
 */
record Column(int index, String name, String unit) {
  private static final Pattern IN_BRACKETS = Pattern.compile("(.*?)\\s*[\\[(]([^\\])]*)[\\])]\\s*");
  private static final Pattern AFTER_UNDERSCORE =
      Pattern.compile("(.+?)_((?:[^_]+_)?per_[^_]+|[^_]+)");
  private static final int LONGEST = 200;

  /** Units as spreadsheets and other programs spell them, in lower case. */
  private static final Map<String, String> SPELLINGS =
      Map.of(
          "kn", "kN", "n", "N", "mn", "MN", "mpa", "MPa", "gpa", "GPa", "kpa", "kPa", "tonf", "tf",
          "lb", "lbf", "kips", "kip", "percent", "%");

  /** From a heading such as N (kN), N [kN] or N_kN. */
  static Column of(int index, String heading) {
    String text =
        heading.substring(0, Math.min(LONGEST, heading.length())).replaceFirst("^#\\s*", "");
    Matcher bracket = IN_BRACKETS.matcher(text);
    if (bracket.matches()) {
      return new Column(index, bracket.group(1), bracket.group(2));
    }
    Matcher ending = AFTER_UNDERSCORE.matcher(text);
    return ending.matches() && unitOf(ending.group(2)).isPresent()
        ? new Column(index, ending.group(1), ending.group(2))
        : new Column(index, text, "");
  }

  /** In any letter case, with a hyphen or nothing in a product. */
  static Optional<Unit> unitOf(String written) {
    String lower =
        written
            .toLowerCase(Locale.ROOT)
            .replaceAll("[\\[\\]()]", "")
            .replaceFirst("^per_", "1/")
            .replace("_per_", "/")
            .replaceAll("(?<=\\p{L})-(?=\\p{L})", "·")
            .replaceFirst("^([km]?n)([cm]?m)\\b", "$1·$2")
            .strip();
    String symbol =
        Pattern.compile("[a-z]+")
            .matcher(lower)
            .replaceAll(word -> SPELLINGS.getOrDefault(word.group(), word.group()));
    try {
      return written.length() > LONGEST || symbol.isEmpty()
          ? Optional.empty()
          : Optional.of(symbol.equals("-") ? Unit.NONE : Unit.parse(symbol));
    } catch (NotationException unknown) {
      return Optional.empty();
    }
  }

  /** Whether it is one of some names, whatever its letter case, spaces and underscores. */
  boolean isNamed(String... names) {
    UnaryOperator<String> folded = text -> text.toLowerCase(Locale.ROOT).replaceAll("[\\s_]", "");
    return Stream.of(names)
        .map(folded)
        .anyMatch(
            each -> each.equals(folded.apply(name)) || each.equals(folded.apply(name + unit)));
  }
}
