package org.antochi.model.quantity;

import java.text.Normalizer;

/**
 * A unit of measure.
 *
 * @param factor the size of one of it in the program's own units
 */
public record Unit(String symbol, Dimension dimension, double factor) {
  /** Standard gravity, m/s². */
  public static final double GRAVITY = 9.80665;

  public static final Unit NONE = new Unit("", Dimension.NONE, 1);
  public static final Unit PERCENT = parse("%");
  public static final Unit M = parse("m");
  public static final Unit MM = parse("mm");
  public static final Unit M2 = parse("m²");
  public static final Unit MM2 = parse("mm²");
  public static final Unit M3 = parse("m³");
  public static final Unit M4 = parse("m⁴");
  public static final Unit PER_M = parse("1/m");
  public static final Unit KN = parse("kN");
  public static final Unit KNM = parse("kNm");
  public static final Unit KNM2 = parse("kNm²");
  public static final Unit KN_PER_M = parse("kN/m");
  public static final Unit KN_PER_M2 = parse("kN/m²");
  public static final Unit KN_PER_M3 = parse("kN/m³");
  public static final Unit KNM_PER_M = parse("kNm/m");
  public static final Unit CM2_PER_M = parse("cm²/m");
  public static final Unit K = parse("K");
  public static final Unit MPA = parse("MPa");
  public static final Unit T = parse("t");
  public static final Unit TM2 = parse("t·m²");
  public static final Unit S = parse("s");
  public static final Unit G = parse("g");
  public static final Unit M_PER_S = parse("m/s");
  public static final Unit M_PER_S2 = parse("m/s²");
  public static final Unit PER_S = parse("1/s");
  public static final Unit RAD = parse("rad");

  /** Ages are plain numbers, and never meet the seconds of an analysis. */
  public static final Unit YEARS = new Unit("years", Dimension.NONE, 1);

  /**
   * Reads a unit such as {@code kN/m2}, {@code kN/m²} or {@code kip*s^2/in}.
   *
   * @throws org.antochi.model.problem.NotationException if it is not one
   */
  public static Unit parse(String symbol) {
    return UnitParser.parse(symbol);
  }

  /** Converts a value from the program's own units to this one. */
  public double express(double internal) {
    return internal / factor;
  }

  /** The symbol in letters, digits and underscores, for the names of columns. */
  public String asciiSymbol() {
    return Normalizer.normalize(symbol, Normalizer.Form.NFKC)
        .replace("%", "percent")
        .replace("°", "deg")
        .replaceFirst("^1/", "per_")
        .replace("/", "_per_")
        .replaceAll("\\W", "");
  }
}
