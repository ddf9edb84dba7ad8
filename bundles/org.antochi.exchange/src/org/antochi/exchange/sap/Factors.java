package org.antochi.exchange.sap;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Values for the six stiffnesses of a frame, its mass and its weight, in the order of the file: A,
 * AS2, AS3, J, I22 and I33. They are either its properties, or factors on them.
 */
record Factors(List<Double> values) {
  static final Factors ONE = new Factors(Collections.nCopies(8, 1.0));
  static final int AREA = 0;
  static final int SHEAR_2 = 1;
  static final int SHEAR_3 = 2;
  static final int TORSION = 3;
  static final int BENDING_2 = 4;
  static final int BENDING_3 = 5;
  static final int MASS = 6;
  static final int WEIGHT = 7;

  /** Modifiers under eight keys. */
  static Factors of(Row row, String keys) {
    return new Factors(Arrays.stream(keys.split(" ")).map(key -> row.number(key, 1)).toList());
  }

  double get(int which) {
    return values.get(which);
  }

  Factors times(Factors other) {
    return new Factors(
        IntStream.range(0, values.size()).mapToObj(i -> get(i) * other.get(i)).toList());
  }
}
