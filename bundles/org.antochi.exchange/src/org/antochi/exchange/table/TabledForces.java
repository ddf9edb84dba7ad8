package org.antochi.exchange.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.antochi.core.elastic.CombinedForces;
import org.antochi.core.elastic.ListedForces;
import org.antochi.core.elastic.Response;
import org.antochi.core.frame.FrameMember;
import org.antochi.core.frame.FrameNode;
import org.antochi.core.frame.FrameSpring;
import org.antochi.core.trace.OutOfRangeException;
import org.antochi.engine.sparse.Vectors;
import org.antochi.model.assessment.Situation;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** The cases of a table, for checks. */
final class TabledForces implements CombinedForces, ListedForces {
  /** Of an envelope: each of six forces at one bound or the other. */
  private static final int MIXES = 64;

  private final Map<String, Map<FrameMember, Course>> cases;
  private final List<String> doubts;
  private final List<Mix> mixes = new ArrayList<>();

  TabledForces(Map<String, Map<FrameMember, Course>> cases, List<String> doubts) {
    this.doubts = doubts;
    this.cases = cases;
    cases.forEach(
        (name, courses) ->
            IntStream.range(0, courses.values().stream().anyMatch(Course::isEnvelope) ? MIXES : 1)
                .forEach(lowers -> mixes.add(new Mix(name, courses, lowers))));
  }

  @Override
  public List<Situation> situations() {
    return List.of(Situation.ULTIMATE);
  }

  @Override
  public List<String> doubts() {
    return doubts;
  }

  @Override
  public Optional<List<Double>> stationsOf(FrameMember member) {
    List<Double> stations =
        cases.values().stream()
            .flatMap(courses -> Stream.ofNullable(courses.get(member)))
            .flatMap(
                course ->
                    Stream.concat(
                        course.lower().keySet().stream(), course.upper().keySet().stream()))
            .sorted()
            .distinct()
            .toList();
    return Optional.of(stations).filter(own -> !own.isEmpty());
  }

  @Override
  public List<Row> rowsOf(FrameMember member) {
    return stationsOf(member).stream()
        .flatMap(List::stream)
        .flatMap(
            position ->
                mixes.stream()
                    .map(
                        mix ->
                            new Row(
                                mix.name(),
                                position,
                                Arrays.stream(mix.forces(member, position)).boxed().toList())))
        .distinct()
        .toList();
  }

  @Override
  public Local at(Function<Response, double[]> effects) {
    List<double[]> values = mixes.stream().map(effects).toList();
    return new Local() {
      @Override
      public Concurrent worst(Situation situation, double[] weights) {
        int worst =
            IntStream.range(0, values.size())
                .boxed()
                .max(Comparator.comparingDouble(i -> Vectors.dot(weights, values.get(i))))
                .orElseThrow();
        return new Concurrent(
            Arrays.stream(values.get(worst)).boxed().toList(), mixes.get(worst).name());
      }

      @Override
      public double[] permanent() {
        throw lacking("permanent loads by themselves");
      }
    };
  }

  private static OutOfRangeException lacking(String what) {
    return new OutOfRangeException("a table of member forces has no " + what);
  }

  /**
   * One case.
   *
   * @param lowers has a bit for each force of an envelope that is at its lower bound
   */
  private record Mix(String name, Map<FrameMember, Course> courses, int lowers)
      implements Response {
    @Override
    public double[] forces(FrameMember member, double position) {
      Course course = courses.get(member);
      if (course == null) {
        throw new OutOfRangeException(
            "the table has no forces for \"" + member.name() + "\" in the case \"" + name + "\"");
      }
      return course.at(position, lowers);
    }

    @Override
    public double[] forces(FrameSpring spring) {
      throw lacking("springs");
    }

    @Override
    public double[] displacement(FrameNode node) {
      throw lacking("displacements");
    }

    @Override
    public double[] reaction(FrameNode node) {
      throw lacking("reactions");
    }

    @Override
    public List<Vector3D> shape(FrameMember member, int pieces) {
      throw lacking("displacements");
    }

    @Override
    public double imbalance() {
      throw lacking("loads");
    }
  }
}
