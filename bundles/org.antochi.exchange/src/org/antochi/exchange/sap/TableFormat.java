package org.antochi.exchange.sap;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The format of version 8 on: named tables of rows of Key=Value. */
final class TableFormat {
  static final int LONGEST_ROW = 100_000;

  private static final Pattern TITLE = Pattern.compile("(?i)\\s*TABLE\\s*:\\s*\"?([^\"]*+)\"?\\s*");
  private static final Pattern PAIR =
      Pattern.compile("\\G\\s*+([^\\s=\"]++)=(?:\"([^\"]*+)\"|(\\S*+))");

  private TableFormat() {}

  static boolean isIn(List<String> lines) {
    return lines.stream().anyMatch(line -> TITLE.matcher(line).matches());
  }

  static void read(List<String> lines, Tables tables) {
    String table = "";
    for (Statement statement : Statement.allOf(lines, " _", tables)) {
      Matcher title = TITLE.matcher(statement.text());
      if (title.matches()) {
        table = title.group(1).strip().replaceAll("\\s+", " ");
      } else if (statement.text().equalsIgnoreCase("END TABLE DATA")) {
        return;
      } else if (!table.isEmpty() && !statement.text().startsWith("$")) {
        fill(tables.addRow(table, statement.line()), statement.text());
      }
    }
    throw tables
        .looseRow(lines.size())
        .fault("the file is cut short: it ends before END TABLE DATA", "Export the model again.");
  }

  private static void fill(Row row, String text) {
    Matcher pair = PAIR.matcher(text);
    int end = 0;
    while (pair.find()) {
      row.put(pair.group(1), pair.group(2) == null ? pair.group(3) : pair.group(2));
      end = pair.end();
    }
    // Notes are the user's own text, in which quotes are not escaped.
    if (end < text.length() && !row.has("Notes")) {
      String rest = text.substring(end).strip();
      throw row.fault(
          "\"" + rest.substring(0, Math.min(40, rest.length())) + "\" is not Key=Value",
          "Put a value that has spaces in quotes.");
    }
  }
}
