package org.antochi.analysis.nonlinear;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.antochi.analysis.fragility.FragilityResults;
import org.antochi.analysis.fragility.IncrementalRun;
import org.antochi.analysis.records.Suite;
import org.antochi.core.extension.JobOutcome;
import org.antochi.core.extension.Study;
import org.antochi.core.extension.TaskContext;
import org.antochi.core.result.Result;
import org.antochi.core.trace.OutOfRangeException;
import org.antochi.engine.sparse.Workers;
import org.antochi.model.assessment.IncrementalAnalysis;
import org.antochi.model.assessment.Project;
import org.antochi.model.problem.BadInputException;
import org.antochi.model.problem.Problems;
import org.antochi.model.quantity.Quantity;
import org.antochi.motion.Oscillator;
import org.jspecify.annotations.Nullable;

/**
 * Incremental dynamic analysis: a job for each record at each intensity, each from the state under
 * gravity.
 */
public final class IncrementalType implements Study<IncrementalAnalysis> {
  private static final double DAMPING_OF_SPECTRUM = 0.05;

  /** Models that no job is using, each with its state under gravity. */
  private final Queue<Stage> idle = new ConcurrentLinkedQueue<>();

  private @Nullable List<Suite.Entry> records;

  @Override
  public void validate(IncrementalAnalysis settings, Project project, Problems problems) {
    NonlinearType.validateModel(settings, project, problems);
    Shocks.validate(settings, project, problems);
    List<Double> levels = settings.getIntensities().values();
    if (IntStream.range(0, levels.size())
        .anyMatch(i -> levels.get(i) <= (i == 0 ? 0 : levels.get(i - 1)))) {
      problems.error(
          settings,
          "intensities",
          "its intensities do not rise from above zero",
          "Write them like 0.2 g; 0.4 g; 0.6 g.");
    }
    if (settings.getScale().value() != 1 || !settings.getHistories().isEmpty()) {
      problems.error(
          settings,
          "it scales its records to its intensities, and keeps no histories",
          "Leave scale and histories out.");
    }
  }

  @Override
  public String fingerprint(IncrementalAnalysis settings, TaskContext context) {
    return Suite.fingerprintOf(recordsOf(settings, context, new Result("", "")));
  }

  @Override
  public void run(IncrementalAnalysis settings, TaskContext context, Result result) {
    List<Suite.Entry> all = recordsOf(settings, context, result);
    all.forEach(record -> intensityOf(record, settings));
    if (!describeModel(settings, context, Shocks.stepOf(settings, all, result), result)) {
      return;
    }
    List<JobOutcome> outcomes =
        context.runJobs(all.size() * settings.getIntensities().values().size());
    new FragilityResults(settings, all.stream().map(Suite.Entry::name).toList(), outcomes)
        .addTo(result);
  }

  /** Jobs go through the intensities of one record, then of the next. */
  @Override
  public JobOutcome runJob(IncrementalAnalysis settings, TaskContext context, int number) {
    var own = new Result(settings.getName(), "");
    List<Suite.Entry> all = recordsOf(settings, context, own);
    List<Double> levels = settings.getIntensities().values();
    Suite.Entry record = all.get(number / levels.size());
    try (var workers = new Workers(1)) {
      Stage stage = borrowStage(settings, context, workers, own);
      var shocks =
          new Shocks(
              settings,
              new Bench(settings, context, own, stage, new Journal()),
              Shocks.stepOf(settings, all, own),
              Double.POSITIVE_INFINITY);
      Shocks.Shock shock =
          shocks.shake(
              record
                  .motion()
                  .times(levels.get(number % levels.size()) / intensityOf(record, settings)),
              OptionalDouble.empty());
      idle.add(stage);
      if (!shocks.course().converged()) {
        return JobOutcome.failed(
            own.warnings().stream().filter(own::stoppedFor).findFirst().orElseThrow());
      }
      ToDoubleFunction<ToDoubleFunction<EndDamage.Reading>> largest =
          value -> shock.readings().stream().mapToDouble(value).max().orElse(0);
      return new IncrementalRun(
              shock.index(),
              largest.applyAsDouble(EndDamage.Reading::ductility),
              largest.applyAsDouble(EndDamage.Reading::drift),
              shocks.course().collapse().isPresent())
          .outcome();
    }
  }

  /** Jobs run at once, so each needs a model to itself. */
  private Stage borrowStage(
      IncrementalAnalysis settings, TaskContext context, Workers workers, Result result) {
    Stage stage = idle.poll();
    if (stage != null) {
      stage.model().system().use(workers);
      return stage;
    }
    // What the members' models are derived from remembers its results, unguarded.
    synchronized (context.frame()) {
      return Stage.underGravity(settings, context, workers, result);
    }
  }

  /** What every job will find too. Returns whether they have anything to tell. */
  private static boolean describeModel(
      IncrementalAnalysis settings, TaskContext context, double step, Result result) {
    try (var workers = new Workers(1)) {
      Stage stage = Stage.underGravity(settings, context, workers, result);
      var bench = new Bench(settings, context, result, stage, new Journal());
      stage.collapse().ifPresent(bench::fail);
      if (stage.collapse().isPresent() || result.outcome() != Result.Outcome.COMPLETE) {
        return false;
      }
      var shocks = new Shocks(settings, bench, step, Double.POSITIVE_INFINITY);
      if (shocks.ends().isEmpty() || !shocks.unknown().isEmpty()) {
        throw new OutOfRangeException(
            shocks.unknown().stream()
                .findFirst()
                .map(check -> "\"" + check.subject() + "\" has no damage index: " + check.remark())
                .orElse("no member has a damage index, since none can yield"));
      }
      RayleighDamping.describeSteps(settings, step, result);
      return true;
    }
  }

  private synchronized List<Suite.Entry> recordsOf(
      IncrementalAnalysis settings, TaskContext context, Result result) {
    if (records == null) {
      records = Suite.of(settings, context, result);
    }
    return records;
  }

  private static double intensityOf(Suite.Entry record, IncrementalAnalysis settings) {
    double intensity =
        Oscillator.pseudoAcceleration(
            record.motion(), Quantity.valueOr(settings.getPeriod(), 0), DAMPING_OF_SPECTRUM);
    if (!(intensity > 0)) {
      throw new BadInputException(
          settings,
          "\"" + record.name() + "\" does not move, so it cannot be scaled",
          "Check its scale and its file.");
    }
    return intensity;
  }
}
