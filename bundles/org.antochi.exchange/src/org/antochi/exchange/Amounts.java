package org.antochi.exchange;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.antochi.model.quantity.Numbers;
import org.antochi.model.quantity.Quantity;
import org.antochi.model.quantity.Triple;
import org.antochi.model.quantity.Unit;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * Reads plain numbers, and writes values in the program's own units as quantities, without the
 * noise of their conversion.
 */
public final class Amounts {
  private static final int DIGITS = 11;

  /** In m, or as a part of a unit vector. */
  private static final double NOTHING = 1e-10;

  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(?:\\d{1,99}(?:[.,]\\d{0,99})?|[.,]\\d{1,99})(?:[eE][-+]?\\d{1,3})?");

  private Amounts() {}

  /** A number as a program writes it, with a decimal point or comma; NaN for any other text. */
  public static double parse(String text) {
    return NUMBER.matcher(text).matches() ? Double.parseDouble(text.replace(',', '.')) : Double.NaN;
  }

  public static Quantity of(double value, Unit unit) {
    return Quantity.parse(Numbers.significant(unit.express(value), DIGITS) + " " + unit.symbol());
  }

  public static Quantity of(double value, String unit) {
    return of(value, Unit.parse(unit));
  }

  public static Quantity ratio(double value) {
    return of(value, Unit.NONE);
  }

  public static Triple lengths(Vector3D vector) {
    return triple(vector, Unit.M);
  }

  public static Triple direction(Vector3D vector) {
    return triple(vector, Unit.NONE);
  }

  private static Triple triple(Vector3D vector, Unit unit) {
    List<Quantity> parts =
        Arrays.stream(vector.toArray())
            .mapToObj(part -> of(Math.abs(part) < NOTHING ? 0 : part, unit))
            .toList();
    return new Triple(parts.get(0), parts.get(1), parts.get(2));
  }
}
