package org.antochi.exchange.sap;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.antochi.exchange.Amounts;
import org.antochi.model.problem.BadInputException;
import org.antochi.model.problem.Place;
import org.antochi.model.quantity.Dimension;
import org.antochi.model.structure.Freedom;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * One row of a table. It remembers which of its keys were read, so that the others can be listed.
 */
final class Row {
  private static final double LARGEST = 1e25;

  private final Tables file;
  private final Place place;
  private final Map<String, String> values = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final Set<String> read = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);

  Row(Tables file, Place place) {
    this.file = file;
    this.place = place;
  }

  /** An empty value is none. */
  Row put(String key, String value) {
    if (!value.isBlank() && values.put(key, value.strip()) != null) {
      throw fault(key + " is given twice", "Export the model again.");
    }
    return this;
  }

  Place place() {
    return place;
  }

  boolean has(String key) {
    return values.containsKey(key);
  }

  /** A value that does not count as read; empty if there is none. */
  String peek(String key) {
    return values.getOrDefault(key, "");
  }

  String text(String key) {
    if (!has(key)) {
      throw fault("this row has no " + key, "Export the model again, with all its fields.");
    }
    return text(key, "");
  }

  String text(String key, String fallback) {
    read.add(key);
    file.workingAt(place);
    return values.getOrDefault(key, fallback);
  }

  /** In lower case; empty if there is none. */
  String word(String key) {
    return text(key, "").toLowerCase(Locale.ROOT);
  }

  boolean isYes(String key) {
    String word = word(key);
    if (!word.matches("yes|true|no|false|")) {
      throw fault(key + " is \"" + peek(key) + "\"", "Write Yes or No.");
    }
    return word.matches("yes|true");
  }

  double number(String key) {
    String text = text(key);
    double value = Amounts.parse(text);
    if (!(Math.abs(value) < LARGEST)) {
      throw fault(
          key + ": \"" + text + "\" is not a usable number",
          "Correct it, or export the model again.");
    }
    return value;
  }

  double number(String key, double fallback) {
    return has(key) ? number(key) : fallback;
  }

  /** In the program's own units. */
  double required(String key, Dimension dimension) {
    return number(key) * file.sizeOf(dimension);
  }

  /** The same, or 0 if there is none. */
  double value(String key, Dimension dimension) {
    return has(key) ? required(key, dimension) : 0;
  }

  /** From three keys with spaces between them. */
  Vector3D vector(String keys, Dimension dimension) {
    return new Vector3D(
        Arrays.stream(keys.split(" ")).mapToDouble(key -> value(key, dimension)).toArray());
  }

  /** Those of six keys that are Yes. */
  List<Freedom> freedoms(String keys) {
    String[] each = keys.split(" ", -1);
    return Freedom.VALUES.stream().filter(freedom -> isYes(each[freedom.getValue()])).toList();
  }

  /** Marks it as dealt with, where an omission speaks of it as a whole. */
  void skip() {
    read.addAll(values.keySet());
  }

  /** Empty if nothing used the row. */
  List<String> unreadKeys() {
    return values.keySet().stream().filter(key -> !read.isEmpty() && !read.contains(key)).toList();
  }

  BadInputException fault(String message, String remedy) {
    return new BadInputException(place, message, remedy);
  }
}
