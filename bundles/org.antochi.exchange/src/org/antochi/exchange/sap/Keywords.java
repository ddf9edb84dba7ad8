package org.antochi.exchange.sap;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One line of a block of version 7, and the ways to copy it into tables. */
final class Keywords {
  static final String GLOBAL_KEYS = "UX UY UZ RX RY RZ";

  private static final List<String> LOCAL = List.of("U1", "U2", "U3", "R1", "R2", "R3");
  private static final List<String> GLOBAL = List.of(GLOBAL_KEYS.split(" "));

  private final Tables tables;
  private final Row row;
  private final List<String> words = new ArrayList<>();

  Keywords(Tables tables, String block, Statement statement) {
    this.tables = tables;
    row = tables.addRow(block, statement.line());
    tables.rows(block);
    for (String word :
        statement.text().replaceAll(" +", " ").replaceAll(" ?([=,]) ?", "$1").split(" ", -1)) {
      String[] pair = word.split("=", 2);
      if (pair.length == 2) {
        row.put(pair[0], pair[1]);
      } else {
        words.add(word);
      }
    }
  }

  Row row() {
    return row;
  }

  /** Those that are no Key=Value. */
  List<String> words() {
    return words;
  }

  /** That of a joint or an element. */
  String label() {
    if (words.size() != 1) {
      throw row.fault(
          "this line does not start with one label", "Correct it, or export the model again.");
    }
    return words.get(0);
  }

  boolean isGenerated() {
    return Stream.of("GEN", "LGEN", "FGEN", "EGEN", "CGEN", "DEL", "REM").anyMatch(row::has);
  }

  String system() {
    return row.word("CSYS").matches("0|") ? "GLOBAL" : row.text("CSYS");
  }

  /** A new row, which errors place on this line. */
  Row into(String table) {
    return tables.addRow(table, row.place().line());
  }

  /** Each pair is a key of this line, a space, and one of the target. */
  void copy(Row target, String... pairs) {
    for (String pair : pairs) {
      String[] keys = pair.split(" ", -1);
      String value = row.text(keys[0], "");
      if (value.contains(",")) {
        throw row.fault(
            keys[0] + " has several values, or a decimal comma", "Give one, with a decimal point.");
      }
      target.put(keys[1], value);
    }
  }

  /** Gives the items of a list to some keys, in order. */
  void spread(String key, Row target, String keys) {
    String[] items = row.text(key, "").split(",", -1);
    String[] each = keys.split(" ", -1);
    if (items.length > each.length) {
      throw row.fault(
          key + " has more than " + each.length + " values", "Correct it, and use decimal points.");
    }
    IntStream.range(0, items.length).forEach(i -> target.put(each[i], items[i]));
  }

  /** Says Yes to those of six keys, each with an ending, whose freedoms are in a list. */
  void flag(String key, Row target, String keys, String ending) {
    for (String item : row.text(key, "").toUpperCase(Locale.ROOT).split(",", -1)) {
      int freedom = Math.max(LOCAL.indexOf(item), GLOBAL.indexOf(item));
      if (freedom < 0 && !item.matches("ALL|")) {
        throw row.fault("\"" + item + "\" is no freedom", "Use U1 to R3, or UX to RZ.");
      }
      IntStream.range(0, 6)
          .filter(i -> i == freedom || item.equals("ALL"))
          .forEach(i -> target.put(keys.split(" ", -1)[i] + ending, "Yes"));
    }
  }

  /** Copies U1 to R3, or else UX to RZ, to six keys. */
  void copySix(Row target, String keys) {
    boolean local = LOCAL.stream().anyMatch(row::has);
    target.put("CoordSys", local ? "Local" : "GLOBAL");
    IntStream.range(0, 6)
        .forEach(i -> copy(target, (local ? LOCAL : GLOBAL).get(i) + " " + keys.split(" ", -1)[i]));
  }

  /** Fills a new row for each label of ADD, which is one, or the first, the last and a step. */
  void forEachAdded(String table, String kind, Consumer<Row> fill) {
    String added = row.text("ADD", "");
    List<String> labels = added.isEmpty() ? List.of() : List.of(added);
    if (added.contains(",")) {
      int[] range =
          added.matches("\\d{1,7},\\d{1,7}(,[1-9]\\d{0,6})?")
              ? Stream.of((added + ",1").split(",")).mapToInt(Integer::parseInt).toArray()
              : new int[] {1, 0};
      if (range[1] < range[0]) {
        throw row.fault(
            "ADD=" + added + " is not a label or one rising range", "Write ADD=first,last,step.");
      }
      tables.requireRoom((range[1] - range[0]) / range[2], row.place().line());
      labels =
          IntStream.iterate(range[0], label -> label <= range[1], label -> label + range[2])
              .mapToObj(String::valueOf)
              .toList();
    }
    labels.forEach(label -> fill.accept(into(table).put(kind, label)));
  }
}
