package org.antochi.exchange.sap;

import java.util.ArrayList;
import java.util.List;

/**
 * A line that is not empty, joined with those that continue it.
 *
 * @param line the number of its first
 */
record Statement(int line, String text) {
  /** A line goes on in the next if it ends with the mark. */
  static List<Statement> allOf(List<String> lines, String mark, Tables tables) {
    List<Statement> statements = new ArrayList<>();
    var joined = new StringBuilder();
    int first = 0;
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i).replace('\t', ' ').replace('\u00A0', ' ').stripTrailing();
      first = joined.isEmpty() ? i + 1 : first;
      boolean goesOn = line.endsWith(mark);
      joined.append(goesOn ? line.substring(0, line.length() - mark.length()) + " " : line);
      if (joined.length() > TableFormat.LONGEST_ROW) {
        throw tables
            .looseRow(first)
            .fault(
                "this row is longer than " + TableFormat.LONGEST_ROW + " characters",
                "Check that it is the right file.");
      }
      if (!goesOn && !line.isEmpty()) {
        statements.add(new Statement(first, joined.toString().strip()));
        joined.setLength(0);
      }
    }
    tables.requireRoom(statements.size(), 0);
    return statements;
  }
}
