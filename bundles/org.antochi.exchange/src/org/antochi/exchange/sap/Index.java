package org.antochi.exchange.sap;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.antochi.model.problem.BadInputException;

/** Rows by the name in one of their keys, in any letter case. */
final class Index {
  private final String key;
  private final Map<String, List<Row>> byName = new LinkedHashMap<>();

  Index(List<Row> rows, String key) {
    this.key = key;
    for (Row row : rows) {
      byName
          .computeIfAbsent(
              fold(row.has(key) ? row.peek(key) : row.text(key)), name -> new ArrayList<>())
          .add(row);
    }
  }

  static String fold(String name) {
    return name.toLowerCase(Locale.ROOT);
  }

  /** As each was first written, in the order of the file. */
  List<String> names() {
    return byName.values().stream().map(rows -> rows.get(0).peek(key)).toList();
  }

  List<Row> all(String name) {
    List<Row> rows = byName.getOrDefault(fold(name), List.of());
    rows.forEach(row -> row.text(key));
    return rows;
  }

  /** For a table that has one row for each name. */
  Optional<Row> find(String name) {
    List<Row> rows = all(name);
    if (rows.size() > 1) {
      throw rows.get(1)
          .fault(key + " \"" + name + "\" is given twice in this table", "Delete one of the rows.");
    }
    return rows.stream().findFirst();
  }

  /** The row of a name that another row uses. */
  Row require(String name, Row user) {
    return find(name).orElseThrow(() -> undefined(key, name, user));
  }

  static BadInputException undefined(String kind, String name, Row user) {
    return user.fault(
        kind + " \"" + name + "\" is used here, but is not defined",
        "Export the model again, with all its tables.");
  }
}
