package org.antochi.engine.linear;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.antochi.engine.sparse.Vectors;

/**
 * Combines the peak responses of modes: √(Σ Σ ρij·ri·rj), of their signed values or of their sizes.
 */
public final class ModalCombination {
  private final double[][] correlation;
  private final boolean signed;

  private ModalCombination(
      double[] periods, boolean signed, DoubleUnaryOperator correlationOfRatio) {
    this.signed = signed;
    correlation = new double[periods.length][periods.length];
    for (int i = 0; i < periods.length; i++) {
      for (int j = 0; j < periods.length; j++) {
        double ratio = periods[i] / periods[j];
        correlation[i][j] = ratio == 1 ? 1 : correlationOfRatio.applyAsDouble(ratio);
      }
    }
  }

  /** The complete quadratic combination for equal damping ratios ζ (Der Kiureghian 1981). */
  public static ModalCombination cqc(double[] periods, double zeta) {
    return new ModalCombination(
        periods,
        true,
        r ->
            8
                * zeta
                * zeta
                * (1 + r)
                * Math.pow(r, 1.5)
                / (Math.pow(1 - r * r, 2) + 4 * zeta * zeta * r * Math.pow(1 + r, 2)));
  }

  /** The square root of the sum of squares. The copies of a repeated mode still move as one. */
  public static ModalCombination srss(double[] periods) {
    return new ModalCombination(periods, true, ratio -> 0);
  }

  /** The sum of their sizes. */
  public static ModalCombination absolute(double[] periods) {
    return new ModalCombination(periods, false, ratio -> 1);
  }

  /**
   * As SRSS, but the sizes of two modes add where their frequencies are within 10 % of the lower.
   */
  public static ModalCombination tenPercent(double[] periods) {
    return new ModalCombination(periods, false, ratio -> Math.max(ratio, 1 / ratio) <= 1.1 ? 1 : 0);
  }

  public double combine(double[] signedPeaks) {
    double[] peaks = signed ? signedPeaks : Arrays.stream(signedPeaks).map(Math::abs).toArray();
    double sum = 0;
    for (int i = 0; i < peaks.length; i++) {
      sum += peaks[i] * Vectors.dot(correlation[i], peaks);
    }
    return Math.sqrt(Math.max(0, sum));
  }
}
