package org.antochi.core.run;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.antochi.core.elastic.ElasticModel;
import org.antochi.core.elastic.MemberStiffness;
import org.antochi.core.extension.Contribution;
import org.antochi.core.extension.Extensions;
import org.antochi.core.extension.JobOutcome;
import org.antochi.core.extension.PluginException;
import org.antochi.core.extension.Study;
import org.antochi.core.extension.TaskContext;
import org.antochi.core.extension.TaskType;
import org.antochi.core.extension.Variant;
import org.antochi.core.frame.Frame;
import org.antochi.core.frame.FrameMember;
import org.antochi.core.internal.generate.Exposures;
import org.antochi.core.internal.generate.FrameGenerator;
import org.antochi.core.internal.generate.FrameTables;
import org.antochi.core.internal.generate.MemberOverrides;
import org.antochi.core.internal.generate.RetrofitTables;
import org.antochi.core.internal.mesh.MeshedFrame;
import org.antochi.core.result.Result;
import org.antochi.core.trace.OutOfRangeException;
import org.antochi.core.trace.Overrides;
import org.antochi.engine.sparse.SolverException;
import org.antochi.model.assessment.Analysis;
import org.antochi.model.assessment.AssessmentPackage;
import org.antochi.model.assessment.Project;
import org.antochi.model.assessment.Standalone;
import org.antochi.model.assessment.StiffnessAnalysis;
import org.antochi.model.assessment.Task;
import org.antochi.model.assessment.ValueOverride;
import org.antochi.model.file.NameIndex;
import org.antochi.model.problem.BadInputException;
import org.antochi.model.problem.Labels;
import org.antochi.model.problem.Origin;
import org.antochi.model.problem.Problem;
import org.antochi.model.problem.Problems;
import org.antochi.model.validation.ModelValidator;
import org.jspecify.annotations.Nullable;

/** One scenario: its model, its frame, and the tasks that have run on it. */
final class ScenarioRun {
  private static final String SUMMARY = "model";
  private static final Duration QUIET = Duration.ofSeconds(5);

  private final String name;
  private final Project project;

  /** The same, with the parts that retrofits would add if they were applied. */
  private final Project whole;

  private final Frame frame;
  private final MemberOverrides overrides;
  private final Result summary = new Result(SUMMARY, "Analysis model");
  private final Map<Task, Result> results = new LinkedHashMap<>();
  private final Map<List<Object>, Object> products = new HashMap<>();
  private final Map<MemberStiffness, ElasticModel> elasticModels = new HashMap<>();
  private int threads = 1;
  private @Nullable Jobs jobs;

  /**
   * Validates the model and generates its frame.
   *
   * @throws BadInputException if either finds an error
   */
  ScenarioRun(String name, Project changed, Problems problems) {
    this.name = name;
    whole = changed;
    ModelValidator.validate(whole, problems);
    problems.requireNoErrors();
    project = Changes.asBuilt(whole, problems);
    problems.requireNoErrors();
    project
        .getTasks()
        .forEach(task -> validate(task, problems, type -> type.validate(task, project, problems)));
    overrides = new MemberOverrides(project);
    frame = FrameGenerator.generate(project, overrides, problems, summary);
    if (frame.nodes().isEmpty()
        && !project.getTasks().stream().allMatch(Standalone.class::isInstance)) {
      problems.error(
          project, "it has no structure to analyse", "Add a building, or nodes and members.");
    }
    problems.requireNoErrors();
    project
        .getTasks()
        .forEach(task -> validate(task, problems, type -> type.validateAgainst(task, frame)));
    problems.requireNoErrors();
    FrameTables.describe(frame, summary);
    RetrofitTables.describe(frame, project.getCatalogue(), summary);
  }

  private static void validate(Task task, Problems problems, Consumer<TaskType<Task>> rules) {
    if (task.getName().equalsIgnoreCase(SUMMARY)) {
      problems.error(
          task, "name", "the results keep this name for the model's own tables", "Rename it.");
    }
    Optional<Contribution<?>> type = Extensions.forTask(task.eClass());
    try {
      type.ifPresent(own -> rules.accept(instantiate(own)));
    } catch (BadInputException fault) {
      fault.problems().forEach(problems::add);
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError failure) {
      problems.warning(
          task,
          "the plug-in " + type.orElseThrow().plugin() + " could not validate it: " + failure,
          "Tell the plug-in's author.");
    }
  }

  @SuppressWarnings("unchecked") // The declaration ties the class to the type of its settings.
  private static TaskType<Task> instantiate(Contribution<?> type) {
    return (TaskType<Task>) type.create();
  }

  String name() {
    return name;
  }

  Frame frame() {
    return frame;
  }

  List<ValueOverride> unusedOverrides() {
    return overrides.unused();
  }

  /** Finds a mechanism without running anything. */
  void requireStable(int allowedThreads) {
    threads = allowedThreads;
    elasticModel(MemberStiffness.GROSS);
  }

  /** Runs a stiffness analysis, with the tasks that it needs. */
  MemberStiffness stiffnessBy(String analysis, Progress progress) {
    Task task =
        (Task) new NameIndex(project).find(analysis, AssessmentPackage.Literals.STIFFNESS_ANALYSIS);
    Result result = resultOf(task, progress);
    if (result.outcome() != Result.Outcome.COMPLETE) {
      throw new BadInputException(
          task, "it gives no stiffness", String.join(" ", result.warnings()));
    }
    return new Context(task, progress).productOf(task, MemberStiffness.class);
  }

  void use(Jobs runner) {
    jobs = runner;
  }

  /**
   * Runs some jobs of a study for another process, and keeps them.
   *
   * @throws BadInputException if it is not the same study there
   */
  void runJobs(Batch batch, List<Integer> numbers, JobStore store, Progress progress) {
    Task task =
        project.getTasks().stream()
            .filter(each -> each.getName().equals(batch.task()))
            .findFirst()
            .orElseThrow(() -> batch.changed());
    var context = new Context(task, progress);
    Object type = Extensions.forTask(task.eClass()).map(ScenarioRun::instantiate).orElse(null);
    if (runNeeded(task, progress).isPresent() || !(type instanceof Study<?>)) {
      throw batch.changed();
    }
    context.type = Optional.of(type);
    if (!Objects.requireNonNull(jobs)
        .idOf(name, task.getName(), context.study().fingerprint((Analysis) task, context))
        .equals(batch.study())) {
      throw batch.changed();
    }
    for (int number : numbers) {
      if (store.read(number).isEmpty()) {
        Jobs.runAndKeep(number, context::runJob, Optional.of(store))
            .failure()
            .ifPresent(failure -> progress.report("job " + number + " failed: " + failure));
      }
    }
  }

  private ScenarioRun inherit(ScenarioRun changed) {
    changed.threads = threads;
    changed.jobs = jobs == null ? null : jobs.unsaved();
    return changed;
  }

  /** Runs the chosen tasks, and those that they need. */
  ScenarioResults run(
      Predicate<String> chosen, List<Result> notRun, Progress progress, int allowedThreads) {
    threads = allowedThreads;
    project.getTasks().stream()
        .filter(task -> chosen.test(task.getName()))
        .forEach(task -> resultOf(task, progress));
    List<Result> all = new ArrayList<>(List.of(summary));
    all.addAll(results.values());
    all.addAll(notRun);
    return new ScenarioResults(name, project, frame, List.copyOf(all));
  }

  private Result resultOf(Task task, Progress progress) {
    Result done = results.get(task);
    if (done != null) {
      return done;
    }
    Optional<Result> unfinished = runNeeded(task, progress);
    Optional<Contribution<?>> type = Extensions.forTask(task.eClass());
    var result =
        new Result(task.getName(), type.map(Contribution::title).orElse(task.eClass().getName()));

    if (type.isEmpty()) {
      result.stop(
          Result.Outcome.PLUGIN_MISSING,
          "No installed plug-in runs <" + Labels.tag(task.eClass()) + ">.");
    } else if (unfinished.isPresent()) {
      result.stop(
          unfinished.get().outcome(),
          "It was not run, because \"" + unfinished.get().name() + "\" did not finish.");
    } else {
      announce(task, result.title(), progress);
      execute(type.get(), new Context(task, progress), result);
    }
    results.put(task, result);
    return result;
  }

  private void announce(Task task, String detail, Progress progress) {
    progress.report((name.isEmpty() ? "" : name + ": ") + task.getName() + " (" + detail + ")");
  }

  /** Runs the tasks that one refers to, and returns the first that did not finish. */
  private Optional<Result> runNeeded(Task task, Progress progress) {
    List<Result> needed =
        task.eCrossReferences().stream()
            .filter(Task.class::isInstance)
            .map(other -> resultOf((Task) other, progress))
            .toList();
    return needed.stream().filter(other -> other.outcome() != Result.Outcome.COMPLETE).findFirst();
  }

  private static void execute(Contribution<?> type, Context context, Result result) {
    context.stopIfCancelled();
    try {
      TaskType<Task> own = instantiate(type);
      context.type = Optional.of(own);
      own.run(new Exposures(context.project()).agedSettings(context.task, result), context, result);
    } catch (BadInputException | CancellationException stopsTheRun) {
      throw stopsTheRun;
    } catch (SolverException | OutOfRangeException failure) {
      result.stop(Result.Outcome.INCOMPLETE, "It did not finish: " + failure.getMessage() + ".");
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError failure) {
      result.stop(
          Result.Outcome.INCOMPLETE,
          "It did not finish: " + new PluginException(type.plugin(), failure).getMessage() + ".");
    }
  }

  private ElasticModel elasticModel(MemberStiffness stiffness) {
    return elasticModels.computeIfAbsent(
        stiffness, key -> new MeshedFrame(frame, stiffness, threads));
  }

  private record Copy(ScenarioRun run, Progress progress) implements Variant {
    @Override
    public Project project() {
      return run.project;
    }

    @Override
    public TaskContext contextOf(String name) {
      Task task = (Task) new NameIndex(run.project).find(name, AssessmentPackage.Literals.TASK);
      run.runNeeded(task, progress)
          .ifPresent(
              unfinished -> {
                throw new OutOfRangeException(
                    "\"" + unfinished.name() + "\" did not finish on a changed model");
              });
      return run.new Context(task, progress);
    }

    @Override
    public ScenarioResults run(Collection<String> tasks) {
      return run.run(tasks::contains, List.of(), progress, run.threads);
    }
  }

  private final class Context implements TaskContext {
    private final Task task;
    private final Progress progress;
    private long lastHeard = System.nanoTime();
    private Optional<Object> type = Optional.empty();

    Context(Task task, Progress progress) {
      this.task = task;
      this.progress = progress;
    }

    @Override
    public Project project() {
      return project;
    }

    @Override
    public Frame frame() {
      return frame;
    }

    @Override
    public ElasticModel elasticModel(@Nullable StiffnessAnalysis stiffness) {
      return ScenarioRun.this.elasticModel(
          stiffness == null ? MemberStiffness.GROSS : productOf(stiffness, MemberStiffness.class));
    }

    @Override
    public <T> void provide(Class<T> type, T product) {
      products.put(List.of(task, type), product);
    }

    @Override
    public <T> T productOf(Task other, Class<T> type) {
      return type.cast(
          Objects.requireNonNull(
              products.get(List.of(other, type)),
              () -> Labels.of(other) + " provides no " + type.getSimpleName()));
    }

    @Override
    public Result resultOf(Task other) {
      return Objects.requireNonNull(results.get(other), () -> Labels.of(other) + " has not run");
    }

    @Override
    public ScenarioResults runChanged(
        String target, String attribute, String value, List<Task> tasks) {
      var problems = new Problems();
      var changes = new Changes(whole, problems);
      changes.set(target, attribute, value, Origin.placeOf(task, ""));
      Set<String> chosen = tasks.stream().map(Task::getName).collect(Collectors.toSet());
      try {
        problems.requireNoErrors();
        return inherit(new ScenarioRun(value, changes.project(), problems))
            .run(chosen::contains, List.of(), progress.withoutMessages(), threads);
      } catch (BadInputException fault) {
        throw new BadInputException(
            fault.problems().stream()
                .map(
                    problem ->
                        new Problem(
                            problem.severity(),
                            problem.place(),
                            "with " + attribute + " = " + value + ", " + problem.message(),
                            problem.remedy()))
                .toList());
      }
    }

    @Override
    public Variant variant(String variantName, Consumer<Project> changes) {
      var problems = new Problems();
      Project copy = new Changes(whole, problems).project();
      changes.accept(copy);
      return new Copy(
          inherit(new ScenarioRun(variantName, copy, problems)), progress.withoutMessages());
    }

    @Override
    public List<JobOutcome> runJobs(int count) {
      return Objects.requireNonNull(jobs)
          .run(
              task.getName(),
              study().fingerprint((Analysis) task, this),
              count,
              this::runJob,
              this);
    }

    /** Jobs run at once, so none of them speaks. */
    JobOutcome runJob(int number) {
      stopIfCancelled();
      return study().runJob((Analysis) task, new Context(task, progress.withoutMessages()), number);
    }

    @SuppressWarnings("unchecked") // The declaration ties the class to the type of its settings.
    Study<Analysis> study() {
      return (Study<Analysis>)
          type.filter(Study.class::isInstance)
              .orElseThrow(() -> new IllegalStateException("only a Study has jobs"));
    }

    @Override
    public String scenario() {
      return name;
    }

    @Override
    public Overrides overrides(FrameMember member, String... where) {
      return overrides.of(member.name(), where);
    }

    @Override
    public void progress(Supplier<String> message) {
      if (System.nanoTime() - lastHeard > QUIET.toNanos()) {
        lastHeard = System.nanoTime();
        announce(task, message.get(), progress);
      }
    }

    @Override
    public int threads() {
      return threads;
    }

    @Override
    public void stopIfCancelled() {
      if (progress.isCancelled()) {
        throw new CancellationException();
      }
    }
  }
}
