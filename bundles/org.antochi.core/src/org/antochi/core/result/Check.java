package org.antochi.core.result;

import java.util.Comparator;
import java.util.List;
import org.antochi.core.trace.Trace;

/**
 * One comparison of a demand with a capacity.
 *
 * @param subject the name of the member, floor or other thing that is checked
 * @param kind what is checked: "flexure"
 * @param location where on the subject; may be empty
 * @param ratio demand over capacity; NaN where there is none
 * @param remark why it was not checked, or what else the reader should know; may be empty
 */
public record Check(
    String subject,
    String kind,
    String location,
    Status status,
    double ratio,
    String remark,
    Trace working) {
  /** The worst outcome first, then the largest ratio. */
  public static final Comparator<Check> WORST_FIRST =
      Comparator.comparing(Check::status).thenComparingDouble(Check::ratio).reversed();

  /** Refuses a pass that its ratio does not bear out. */
  public Check {
    if (status == Status.PASSED && !(ratio <= 1)) {
      throw new IllegalArgumentException("a check cannot pass with a ratio of " + ratio);
    }
  }

  /** Passes if the ratio is 1 at most. */
  public static Check of(
      String subject, String kind, String location, double ratio, Trace working) {
    if (!(ratio >= 0)) {
      return notChecked(
          subject, kind, location, "demand over capacity has no meaning here", working);
    }
    return new Check(
        subject, kind, location, ratio <= 1 ? Status.PASSED : Status.FAILED, ratio, "", working);
  }

  public static Check notChecked(
      String subject, String kind, String location, String reason, Trace working) {
    return new Check(subject, kind, location, Status.NOT_CHECKED, Double.NaN, reason, working);
  }

  public Check withRemark(String text) {
    return new Check(subject, kind, location, status, ratio, text, working);
  }

  /** For a demand that may be too low: a failure stands, but a pass does not. */
  public Check withoutPass(String reason) {
    return status == Status.PASSED ? notChecked(subject, kind, location, reason, working) : this;
  }

  /** No check passes while there is a doubt. */
  public static List<Check> doubting(List<String> doubts, List<Check> checks) {
    return doubts.isEmpty()
        ? checks
        : checks.stream().map(check -> check.withoutPass(doubts.get(0))).toList();
  }
}
