package org.antochi.exchange.opensees;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** Values as Python writes them. */
final class Python {
  private Python() {}

  /** A number, a text, a vector, or a list or an array of them. */
  static String of(Object value) {
    if (value instanceof CharSequence text) {
      return text.codePoints().mapToObj(Python::letter).collect(Collectors.joining("", "\"", "\""));
    }
    if (value instanceof Vector3D vector) {
      return of(vector.toArray());
    }
    if (value instanceof double[] numbers) {
      return of(Arrays.stream(numbers).boxed().toList());
    }
    if (value instanceof List<?> items) {
      return items.stream().map(Python::of).collect(Collectors.joining(", ", "[", "]"));
    }
    return value instanceof Double number && Double.isInfinite(number) ? "None" : value.toString();
  }

  /** One line that calls a function. */
  static String call(String function, Object... arguments) {
    return Arrays.stream(arguments)
        .map(Python::of)
        .collect(Collectors.joining(", ", function + "(", ")\n"));
  }

  private static String letter(int code) {
    boolean safe =
        Character.isLetterOrDigit(code)
            || (code >= ' ' && code < 127 && code != '"' && code != '\\');
    return safe
        ? Character.toString(code)
        : String.format(Locale.ROOT, code > 0xFFFF ? "\\U%08x" : "\\u%04x", code);
  }
}
