package org.antochi.exchange.table;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.antochi.model.geometry.Tolerances;
import org.apache.commons.math3.util.MathArrays;

/**
 * The forces of one case along one member, by position: N, Vy, Vz, T, My and Mz. They are linear
 * between their stations, and constant beyond.
 *
 * @param lower empty, unless the case is an envelope
 */
record Course(NavigableMap<Double, double[]> lower, NavigableMap<Double, double[]> upper) {
  /** A moment, the shear that is its slope, and the sign of that. */
  private record Plane(int moment, int shear, int sign) {}

  private static final List<Plane> PLANES = List.of(new Plane(4, 2, 1), new Plane(5, 1, -1));

  Course() {
    this(new TreeMap<>(), new TreeMap<>());
  }

  boolean isEnvelope() {
    return !lower.isEmpty();
  }

  List<NavigableMap<Double, double[]>> bounds() {
    return isEnvelope() ? List.of(lower, upper) : List.of(upper);
  }

  /** Each bit of the mix takes one force of an envelope from its lower bound. */
  double[] at(double position, int mix) {
    double[] high = along(upper, position);
    double[] low = isEnvelope() ? along(lower, position) : high;
    return IntStream.range(0, high.length)
        .mapToDouble(i -> (mix >> i & 1) == 1 ? low[i] : high[i])
        .toArray();
  }

  private static double[] along(NavigableMap<Double, double[]> rows, double position) {
    Map.Entry<Double, double[]> before =
        Objects.requireNonNullElse(rows.floorEntry(position), rows.firstEntry());
    Map.Entry<Double, double[]> after =
        Objects.requireNonNullElse(rows.ceilingEntry(position), rows.lastEntry());
    double share =
        after.getKey() > before.getKey()
            ? (position - before.getKey()) / (after.getKey() - before.getKey())
            : 0;
    return MathArrays.ebeAdd(
        MathArrays.scale(1 - share, before.getValue()), MathArrays.scale(share, after.getValue()));
  }

  /**
   * Whether a shear changes its sign between its only two stations, so that a peak of the moment is
   * unknown.
   */
  boolean hidesAPeak() {
    return bounds().stream()
        .filter(rows -> rows.size() == 2)
        .anyMatch(
            rows ->
                PLANES.stream()
                    .anyMatch(
                        plane ->
                            rows.firstEntry().getValue()[plane.shear]
                                    * rows.lastEntry().getValue()[plane.shear]
                                < 0));
  }

  /**
   * Where a shear changes its sign, adds the meeting of the moment's two tangents. No load of one
   * sense gives a higher peak.
   */
  void addPeaks() {
    List<Map.Entry<Double, double[]>> rows = List.copyOf(new TreeMap<>(upper).entrySet());
    for (int i = 1; i < rows.size(); i++) {
      double gap = rows.get(i).getKey() - rows.get(i - 1).getKey();
      double[] first = rows.get(i - 1).getValue();
      double[] last = rows.get(i).getValue();
      for (Plane plane : PLANES) {
        double rising = plane.sign * first[plane.shear];
        double falling = plane.sign * last[plane.shear];
        double meeting =
            (last[plane.moment] - first[plane.moment] - falling * gap) / (rising - falling);
        if (rising * falling < 0
            && meeting > Tolerances.COINCIDENT
            && meeting < gap - Tolerances.COINCIDENT) {
          double[] peak = along(upper, rows.get(i - 1).getKey() + meeting);
          peak[plane.moment] = first[plane.moment] + rising * meeting;
          upper.put(rows.get(i - 1).getKey() + meeting, peak);
        }
      }
    }
  }

  /** The part between two positions, measured from the first. */
  Course between(double from, double to) {
    var part = new Course();
    for (NavigableMap<Double, double[]> rows : bounds()) {
      NavigableMap<Double, double[]> own = rows.equals(upper) ? part.upper : part.lower;
      Stream.concat(
              rows.keySet().stream(),
              Stream.of(rows.firstKey(), rows.lastKey())
                  .map(end -> Math.max(from, Math.min(to, end))))
          .filter(position -> position >= from && position <= to)
          .forEach(position -> own.put(position - from, along(rows, position)));
    }
    return part;
  }
}
