package org.antochi.motion.files;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.antochi.model.problem.BadInputException;
import org.antochi.model.problem.NotationException;
import org.antochi.model.problem.Place;
import org.antochi.model.quantity.Dimension;
import org.antochi.model.quantity.Numbers;
import org.antochi.model.quantity.Unit;
import org.antochi.motion.Accelerogram;

/** The lines of a record's file, counted from 0, and what every format does with them. */
final class RecordText {
  static final String NUMBER = "[-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eEdD][-+]?\\d+)?";

  /** Headers are no longer than this. */
  static final int HEADER = 100;

  private static final Pattern NEXT_NUMBER =
      Pattern.compile("\\G(?:[\\s,]+|^|(?=[-+]))(" + NUMBER + ")");
  private static final Pattern ONE_NUMBER = Pattern.compile(NUMBER);
  private static final int MOST_SAMPLES = 5_000_000;
  private static final int LONGEST_LINE = 10_000;

  /** No ground has moved so hard, in g. */
  private static final double IMPOSSIBLE = 20;

  /** A line that matches a pattern. */
  record Found(int line, MatchResult match) {
    String text(int group) {
      return match.group(group).strip();
    }
  }

  private final String fileName;
  private final List<String> lines;
  private final RecordFiles.Hints hints;

  RecordText(String fileName, String text, RecordFiles.Hints hints) {
    this.fileName = fileName;
    this.hints = hints;
    lines = text.lines().toList();
    if (text.indexOf('\0') >= 0 || lines.stream().anyMatch(line -> line.length() > LONGEST_LINE)) {
      throw fault(-1, "this is not a text file with a record", "Unpack it, or export it as text.");
    }
  }

  int size() {
    return lines.size();
  }

  String line(int index) {
    return index >= 0 && index < lines.size() ? lines.get(index) : "";
  }

  String shortName() {
    return fileName.replaceFirst(".*[/\\\\]", "");
  }

  /** The first match within some lines, in any letter case. */
  Optional<Found> find(String pattern, int from, int count) {
    Pattern compiled = Pattern.compile(pattern, Pattern.CASE_INSENSITIVE);
    for (int i = Math.max(0, from); i < Math.min(lines.size(), (long) from + count); i++) {
      Matcher matcher = compiled.matcher(lines.get(i));
      if (matcher.find()) {
        return Optional.of(new Found(i, matcher.toMatchResult()));
      }
    }
    return Optional.empty();
  }

  Found require(String pattern, String what) {
    return find(pattern, 0, HEADER)
        .orElseThrow(() -> fault(-1, "its header does not give " + what, "Get the file again."));
  }

  double number(int line, String text) {
    if (!ONE_NUMBER.matcher(text).matches()) {
      throw fault(line, "\"" + text + "\" is not a number", "Correct it, or get the file again.");
    }
    return Double.parseDouble(text.replace('d', 'e').replace('D', 'e'));
  }

  int count(int line, double stated) {
    if (!(stated >= 2 && stated <= MOST_SAMPLES)) {
      throw fault(
          line,
          "it has " + Numbers.significant(stated, 9) + " samples",
          "A record has from 2 to " + MOST_SAMPLES + ".");
    }
    return (int) Math.round(stated);
  }

  /**
   * A stated number of values, from a line on.
   *
   * @param width of their fields, for where they touch; 0 if a sign or a blank always parts them
   */
  double[] values(int from, int count, int width) {
    double[] values = new double[count];
    int read = 0;
    int at = from;
    for (; at < lines.size() && read < count; at++) {
      for (String field : fieldsOf(lines.get(at), width)) {
        if (!ONE_NUMBER.matcher(field).matches()) {
          throw fault(
              at,
              "after " + read + " of its " + count + " values comes \"" + field + "\"",
              "The file is cut short or damaged. Get it again.");
        }
        if (read < count) {
          values[read++] = number(at, field);
        }
      }
    }
    if (read < count) {
      throw fault(
          lines.size() - 1,
          "the file is truncated: it ends after " + read + " of its " + count + " values",
          "Get it again.");
    }
    if (line(at).matches("[\\s\\d.eE+-]*\\d[\\s\\d.eE+-]*")) {
      throw fault(
          at,
          "it has more than the " + count + " values that its header gives",
          "Correct the header, or get the file again.");
    }
    return values;
  }

  /**
   * Puts a channel together. What the file says of its unit and step must agree with what the user
   * says.
   */
  Accelerogram channel(
      String name, int line, Optional<String> unit, OptionalDouble step, double[] values) {
    double factor =
        agreed(
            "unit",
            unit.map(own -> unitOf(line, own)),
            hints.unit().map(own -> unitOf(-1, own)),
            "Give it, like --unit cm/s2, or unit=\"cm/s²\" in a model.");
    double interval =
        agreed(
            "time step",
            step.stream().boxed().findFirst(),
            hints.step().stream().boxed().findFirst(),
            "Give it, like --dt 0.005, or dt=\"0.005 s\" in a model.");
    if (!(interval >= 1e-6 && interval <= 1)) {
      throw fault(
          line,
          "its time step is " + Numbers.withUnit(interval, Unit.S),
          "Check it: it must be from 1e-6 to 1 s.");
    }
    double peak = factor * Arrays.stream(values).map(Math::abs).max().orElse(0);
    if (!(peak < IMPOSSIBLE * Unit.GRAVITY)) {
      throw fault(-1, "its peak would be " + Numbers.withUnit(peak, Unit.G), "Check its unit.");
    }
    return new Accelerogram(
        name.isBlank() ? shortName() : name.strip().replaceAll("\\s+", " "),
        interval,
        Arrays.stream(values).map(value -> factor * value).toArray());
  }

  /** Refuses a description that names velocity or displacement. */
  void requireAcceleration(int line, String description) {
    Matcher other = Pattern.compile("(?i)\\b(vel|disp|spectr)").matcher(description);
    if (other.find()) {
      String start = other.group(1).toLowerCase(Locale.ROOT);
      throw notAcceleration(
          line,
          start.equals("vel")
              ? "a velocity record"
              : start.equals("disp") ? "a displacement record" : "a response spectrum");
    }
  }

  BadInputException notAcceleration(int line, String what) {
    return fault(
        line, "this is " + what + ", not an accelerogram", "Give the file of accelerations.");
  }

  /** A line of −1 stands for the whole file. */
  BadInputException fault(int line, String message, String remedy) {
    return new BadInputException(new Place(fileName, line + 1), message, remedy);
  }

  private double agreed(
      String what, Optional<Double> inFile, Optional<Double> given, String howToGive) {
    if (inFile.isPresent()
        && given.isPresent()
        && Math.abs(inFile.get() / given.get() - 1) > 1e-6) {
      throw fault(-1, "the file gives another " + what + " than you do", "Leave yours out.");
    }
    return inFile
        .or(() -> given)
        .orElseThrow(() -> fault(-1, "the file does not give its " + what, howToGive));
  }

  private double unitOf(int line, String written) {
    String symbol =
        written
            .strip()
            .toLowerCase(Locale.ROOT)
            .replace("sec", "s")
            .replace("/s/s", "/s2")
            .replaceFirst("^gals?$", "cm/s2");
    try {
      Unit unit = Unit.parse(symbol);
      if (unit.dimension().equals(Dimension.ACCELERATION)) {
        return unit.factor();
      }
      if (unit.dimension().equals(Dimension.LENGTH) || unit.dimension().equals(Dimension.SPEED)) {
        throw notAcceleration(
            line,
            (unit.dimension().equals(Dimension.LENGTH) ? "a displacement" : "a velocity")
                + " record, in "
                + written);
      }
    } catch (NotationException unknown) {
      throw fault(line, "\"" + written + "\" is not a unit", "Use g, m/s2 or cm/s2.");
    }
    throw fault(line, "\"" + written + "\" is not a unit of acceleration", "Use g, m/s2 or cm/s2.");
  }

  private static List<String> fieldsOf(String line, int width) {
    String text = line.stripTrailing();
    List<String> fields = new ArrayList<>();
    Matcher next = NEXT_NUMBER.matcher(text);
    int end = 0;
    while (next.find()) {
      fields.add(next.group(1));
      end = next.end();
    }
    if (end == text.length()) {
      return fields;
    }
    return width == 0 || text.length() % width != 0 || !text.matches("[\\s\\d.eE+-]*")
        ? Stream.concat(fields.stream(), Stream.of(text.substring(end).strip())).toList()
        : IntStream.range(0, text.length() / width)
            .mapToObj(i -> text.substring(i * width, (i + 1) * width).strip())
            .toList();
  }
}
