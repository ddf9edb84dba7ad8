package org.antochi.report.html;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.antochi.report.Translator;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;

/** Builds HTML and SVG. Text and attribute values are always escaped. */
final class Html {
  private final StringBuilder out = new StringBuilder();

  private final Translator translator;

  Html(Translator translator) {
    this.translator = translator;
  }

  /** An empty one in the same language. */
  Html another() {
    return new Html(translator);
  }

  /** The program's own text in the report's language. */
  String say(String text) {
    return translator.say(text);
  }

  String sayHeading(String text) {
    return translator.sayHeading(text);
  }

  static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  /**
   * Attributes are names and values in turn. Coordinates are rounded, and an empty value is left
   * out.
   */
  Html open(String tag, Object... attributes) {
    out.append('<').append(tag);
    for (int i = 0; i < attributes.length; i += 2) {
      String value =
          attributes[i + 1] instanceof Double number
              ? coordinate(number)
              : attributes[i + 1].toString();
      if (!value.isEmpty()) {
        out.append(' ').append(attributes[i]).append("=\"").append(escape(value)).append('"');
      }
    }
    out.append('>');
    return this;
  }

  Html close(String... tags) {
    Arrays.stream(tags).forEach(tag -> out.append("</").append(tag).append('>'));
    return this;
  }

  /** The program's own text, which is translated. */
  Html text(String text) {
    return verbatim(say(text));
  }

  /** The user's text, or a value. */
  Html verbatim(String text) {
    out.append(escape(text));
    return this;
  }

  Html element(String tag, String text, Object... attributes) {
    return open(tag, attributes).text(text).close(tag);
  }

  /** An element with the user's text. */
  Html quote(String tag, String text, Object... attributes) {
    return open(tag, attributes).verbatim(text).close(tag);
  }

  /** An element without content. */
  Html shape(String tag, Object... attributes) {
    return open(tag, attributes).close(tag);
  }

  /** Only for markup that the program wrote itself. */
  Html markup(String trusted) {
    out.append(trusted);
    return this;
  }

  /**
   * Opens a table, and its body after a row of headings. A heading that begins with a space stands
   * over numbers.
   */
  Html openTable(String style, String... headings) {
    open("table", "class", style).open("thead").open("tr");
    Arrays.stream(headings)
        .forEach(
            heading -> element("th", heading.strip(), "class", heading.startsWith(" ") ? "n" : ""));
    return close("tr", "thead").open("tbody");
  }

  Html closeTable() {
    return close("tbody", "table").markup("\n");
  }

  /** From 0xRRGGBB. */
  static String colour(int rgb) {
    return String.format(Locale.ROOT, "#%06x", rgb);
  }

  static String coordinate(double value) {
    return Double.toString(Math.round(value * 10) / 10.0);
  }

  static String points(Stream<Vector2D> points) {
    return points
        .map(point -> coordinate(point.getX()) + "," + coordinate(point.getY()))
        .collect(Collectors.joining(" "));
  }

  /** In pieces, since a copy of the whole may take tens of megabytes. */
  void writeTo(Writer writer) throws IOException {
    char[] piece = new char[8192];
    for (int from = 0; from < out.length(); from += piece.length) {
      int count = Math.min(piece.length, out.length() - from);
      out.getChars(from, from + count, piece, 0);
      writer.write(piece, 0, count);
    }
  }

  @Override
  public String toString() {
    return out.toString();
  }
}
