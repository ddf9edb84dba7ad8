package org.antochi.analysis.nonlinear;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.PrimitiveIterator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.antochi.analysis.history.Columns;
import org.antochi.analysis.history.ControlPoint;
import org.antochi.core.frame.Action;
import org.antochi.core.frame.Frame;
import org.antochi.core.result.Figure;
import org.antochi.core.result.History;
import org.antochi.core.result.Table;
import org.antochi.core.result.Track;
import org.antochi.engine.nonlinear.NonlinearSystem;
import org.antochi.model.assessment.DisplacementSteps;
import org.antochi.model.assessment.Project;
import org.antochi.model.assessment.Task;
import org.antochi.model.problem.BadInputException;
import org.antochi.model.problem.Problems;
import org.antochi.model.quantity.Unit;
import org.antochi.model.structure.Axis;

/** Moves a node along a path under displacement control. */
public final class DisplacementStepsType extends NonlinearType<DisplacementSteps> {
  static final Table.Heading DISPLACEMENT =
      Table.Heading.number("displacement", "Displacement", Unit.M, 4);
  private static final int MOST_STEPS = 1_000_000;

  @Override
  public void validate(DisplacementSteps settings, Project project, Problems problems) {
    super.validate(settings, project, problems);
    Loadings.validate(settings, "loading", settings.getLoading(), problems);
    if (pathOf(settings).limit(MOST_STEPS + 1).count() > MOST_STEPS) {
      problems.error(
          settings,
          "step",
          "it would take more than " + MOST_STEPS + " steps",
          "Take a longer step.");
    }
  }

  @Override
  public void validateAgainst(DisplacementSteps settings, Frame frame) {
    super.validateAgainst(settings, frame);
    requireFree(
        ControlPoint.named(settings.getNode(), frame, settings),
        settings.getDirection(),
        frame,
        settings);
  }

  @Override
  Optional<String> analyse(DisplacementSteps settings, Bench bench) {
    Frame frame = bench.context().frame();
    ControlPoint point = ControlPoint.named(settings.getNode(), frame, settings);

    Action.AtNode unitForce = point.force(settings.getDirection(), 1);
    boolean byForce = settings.getLoading() == null;
    NonlinearSystem system =
        bench
            .stage()
            .resume(
                byForce ? List.of(unitForce) : Loadings.actionsOf(settings.getLoading(), frame));
    Table.Heading load =
        byForce
            ? Table.Heading.number("force", "Force", Unit.KN, 2)
            : Table.Heading.number("load_factor", "Load factor", Unit.NONE, 4);
    var loop =
        new Track.Loop(
            "loop",
            "",
            load.label() + " and displacement of " + point.description(),
            DISPLACEMENT.key(),
            load.key(),
            "");
    var history = new History("history", "Displacement steps");
    var course =
        new Course(
            bench,
            history,
            Course.layout(DISPLACEMENT, List.of(load), List.of(loop)),
            bench.stage().model().control(unitForce),
            values -> values[3] = system.loadFactor());
    double work = 0;
    double reached = 0;
    for (PrimitiveIterator.OfDouble path = pathOf(settings).iterator(); path.hasNext(); ) {
      double target = path.nextDouble();
      double before = system.loadFactor();
      if (!course.advanceTo(target)) {
        break;
      }
      work += (before + system.loadFactor()) / 2 * (target - reached);
      reached = target;
    }
    bench
        .result()
        .add(
            new Figure(
                "peak",
                "Largest " + load.label().toLowerCase(Locale.ROOT),
                Math.abs(history.peak(3)),
                load.unit().orElseThrow()));
    if (byForce) {
      bench.result().add(new Figure("work", "Work of the force", work, Unit.KNM));
    }
    bench.result().add(history.curve(history.whole(), loop));
    return bench.report(course);
  }

  static void requireFree(ControlPoint point, Axis along, Frame frame, Task settings) {
    if (ControlPoint.isHeld(frame, point.node(), along)) {
      throw new BadInputException(
          settings,
          "a support holds " + point.description() + " along " + Columns.letter(along),
          "Name a node that is free to move.");
    }
  }

  /** Equal steps from each turning point to the next. */
  private static DoubleStream pathOf(DisplacementSteps settings) {
    double[] targets = settings.getTargets().toArray();
    return IntStream.range(0, targets.length)
        .boxed()
        .flatMapToDouble(
            i -> {
              double from = i == 0 ? 0 : targets[i - 1];
              int count =
                  (int)
                      Math.min(
                          MOST_STEPS + 1,
                          Math.ceil(
                              Math.abs(targets[i] - from) / settings.getStep().value() - 1e-6));
              return IntStream.rangeClosed(1, count)
                  .mapToDouble(step -> from + (targets[i] - from) * step / count);
            });
  }
}
