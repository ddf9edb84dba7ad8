package org.antochi.exchange.sap;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.antochi.exchange.Draft;
import org.antochi.model.problem.BadInputException;
import org.antochi.model.problem.Place;
import org.antochi.model.quantity.Dimension;
import org.antochi.model.quantity.Unit;

/** The tables of a file, by name in any letter case, and its units. */
final class Tables {
  private static final int MOST_ROWS = 1_000_000;

  private static final Map<String, String> FORCES =
      Map.of(
          "n", "N", "kn", "kN", "mn", "MN", "kgf", "kgf", "kg", "kgf", "tonf", "tf", "ton", "tf",
          "lb", "lbf", "kip", "kip");
  private static final Pattern NEUTRAL =
      Pattern.compile("(?i)[-+]?[0.,]+|no|none|default|n\\.a\\.");

  private final Map<String, List<Row>> tables = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final Set<String> used = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
  private Place working;
  private int rowCount;
  private double length = 1;
  private double force = 1;
  private double degree = 1;

  Tables(String fileName) {
    working = new Place(fileName, 0);
  }

  Row addRow(String table, int line) {
    var row = new Row(this, new Place(working.file(), line));
    requireRoom(1, line);
    rowCount++;
    tables.computeIfAbsent(table, key -> new ArrayList<>()).add(row);
    return row;
  }

  /** For more rows, of a line. */
  void requireRoom(int more, int line) {
    if (rowCount + more > MOST_ROWS) {
      throw looseRow(line)
          .fault(
              "it has more than " + MOST_ROWS + " rows", "Export the model without its results.");
    }
  }

  /** A row of no table. */
  Row looseRow(int line) {
    return new Row(this, new Place(working.file(), line));
  }

  void workingAt(Place place) {
    working = place;
  }

  /** That of the row that was read last. */
  Place place() {
    return working;
  }

  /** Takes the units from the table that names them, wherever it stands. */
  void readUnits() {
    Row control =
        rows("PROGRAM CONTROL").stream()
            .filter(row -> row.has("CurrUnits"))
            .findFirst()
            .orElseThrow(
                () ->
                    new BadInputException(
                        new Place(working.file(), 0),
                        "it does not give its units",
                        "Export the table PROGRAM CONTROL with the others."));
    String[] units = control.word("CurrUnits").split("\\s*[,;]\\s*", -1);
    if (units.length != 3
        || !FORCES.containsKey(units[0])
        || !units[1].matches("[cm]?m|in|ft")
        || !units[2].matches("[cf]")) {
      throw control.fault(
          "\"" + control.peek("CurrUnits") + "\" are not known units",
          "Export the model in KN, m, C.");
    }
    control.skip();
    force = Unit.parse(FORCES.getOrDefault(units[0], "")).factor();
    length = Unit.parse(units[1]).factor();
    degree = units[2].equals("f") ? 5.0 / 9 : 1;
  }

  /** One of the file's units in the program's own. Temperatures are differences. */
  double sizeOf(Dimension dimension) {
    return Math.pow(length, dimension.length())
        * Math.pow(force, dimension.force())
        * Math.pow(degree, dimension.temperature());
  }

  List<Row> rows(String table) {
    used.add(table);
    return tables.getOrDefault(table, List.of());
  }

  /** Those of all tables whose names match a pattern. */
  List<Row> rowsOfAll(String pattern) {
    return tables.keySet().stream()
        .filter(name -> name.matches("(?i)" + pattern))
        .flatMap(name -> rows(name).stream())
        .toList();
  }

  Index index(String table, String key) {
    return new Index(rows(table), key);
  }

  /** Lists every table and every value that nothing has read, and that may matter. */
  void listUnread(Draft draft) {
    Properties ignored = ignored();
    Pattern harmlessTables =
        Pattern.compile(ignored.getProperty("tables"), Pattern.CASE_INSENSITIVE);
    Pattern harmlessKeys = Pattern.compile(ignored.getProperty("keys"), Pattern.CASE_INSENSITIVE);
    tables.forEach(
        (name, rows) -> {
          String table = name.toUpperCase(Locale.ROOT);
          if (used.contains(name)) {
            for (Row row : rows) {
              row.unreadKeys().stream()
                  .filter(
                      key ->
                          !NEUTRAL.matcher(row.peek(key)).matches()
                              && !harmlessKeys.matcher(key).matches())
                  .forEach(
                      key ->
                          draft.omit(
                              "these values of " + table + " were left out",
                              key + "=" + row.peek(key)));
            }
          } else if (table.startsWith("BRIDGE ")) {
            draft.omit(
                "the bridge objects were left out. Only the frames, areas, links and loads that CSiBridge had made of them were read");
          } else if (!harmlessTables.matcher(name).matches()) {
            draft.omit(
                "the table "
                    + table
                    + " was left out, with its "
                    + (rows.size() == 1 ? "one row" : rows.size() + " rows"));
          }
        });
  }

  private static Properties ignored() {
    var patterns = new Properties();
    try (InputStream file = Tables.class.getResourceAsStream("ignored.properties")) {
      patterns.load(Objects.requireNonNull(file));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    return patterns;
  }
}
