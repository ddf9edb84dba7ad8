package org.antochi.codes.steel.member;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.antochi.core.elastic.CombinedForces;
import org.antochi.core.frame.FrameMember;
import org.antochi.core.trace.Trace;
import org.antochi.model.assessment.Situation;
import org.antochi.model.quantity.Numbers;
import org.antochi.model.quantity.Unit;
import org.apache.commons.math3.util.MathArrays;

/** Forces that act together at a position along a member, with a member's signs. */
public record Demand(
    double position,
    double n,
    double vy,
    double vz,
    double t,
    double my,
    double mz,
    String combination) {
  /** Gives the forces of a member at a position, for any linear case. */
  @FunctionalInterface
  public interface Source {
    CombinedForces.Local at(FrameMember member, double position);

    static Source of(CombinedForces forces) {
      return (member, position) -> forces.at(response -> response.forces(member, position));
    }
  }

  /**
   * The sets that may govern at some positions. The scales are the resistances to each force alone.
   */
  public static List<Demand> gather(
      FrameMember member,
      double[] positions,
      double[] scales,
      List<Situation> situations,
      Source source) {
    Set<Demand> found = new LinkedHashSet<>();
    for (double position : positions) {
      CombinedForces.Local local = source.at(member, position);
      for (double[] signs : leadingSigns(scales)) {
        for (Situation situation : situations) {
          CombinedForces.Concurrent worst =
              local.worst(situation, MathArrays.ebeDivide(signs, scales));
          double[] forces = worst.values();
          found.add(
              new Demand(
                  position,
                  forces[0],
                  forces[1],
                  forces[2],
                  forces[3],
                  forces[4],
                  forces[5],
                  worst.combination()));
        }
      }
    }
    return List.copyOf(found);
  }

  /** The scales of a member in which only the axial force matters. */
  public static double[] axialScales() {
    return DoubleStream.iterate(1, any -> Double.POSITIVE_INFINITY).limit(6).toArray();
  }

  public static double[] stationsOf(FrameMember member, int count) {
    return IntStream.range(0, count).mapToDouble(i -> member.length() * i / (count - 1)).toArray();
  }

  /**
   * Every sum of N, My and Mz, and each shear with the torque. A force with an infinite scale does
   * not matter.
   */
  private static List<double[]> leadingSigns(double[] scales) {
    List<double[]> all = new ArrayList<>();
    for (int code = 0; code < 27; code++) {
      int first = code % 3 - 1;
      int second = code / 3 % 3 - 1;
      int third = code / 9 - 1;
      all.add(new double[] {first, 0, 0, 0, second, third});
      if (first * second == 0 && first + second != 0 && third != 0) {
        all.add(new double[] {0, first, second, third, 0, 0});
      }
    }
    return all.stream()
        .filter(
            signs ->
                Arrays.stream(signs).anyMatch(sign -> sign != 0)
                    && IntStream.range(0, signs.length)
                        .noneMatch(i -> signs[i] != 0 && Double.isInfinite(scales[i])))
        .toList();
  }

  public String where() {
    return "x = " + Numbers.withUnit(position, Unit.M);
  }

  public double compression() {
    return Math.max(0, -n);
  }

  /** A working that starts with their combination. */
  public Trace start(String title, String subject, Trace... basis) {
    Trace trace = new Trace(title + ": " + subject).restsOn(basis);
    trace.remark(combination);
    return trace;
  }

  /** Records the sizes of N, My and Mz. */
  public void recordBending(Trace trace) {
    trace.given("NEd", n > 0 ? "Tension" : "Compression", Math.abs(n), Unit.KN);
    trace.given("My,Ed", "Moment about y", Math.abs(my), Unit.KNM);
    trace.given("Mz,Ed", "Moment about z", Math.abs(mz), Unit.KNM);
  }
}
