package org.antochi.codes.concrete.slab;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.antochi.core.elastic.CombinedForces;
import org.antochi.core.extension.CodeCheck;
import org.antochi.core.extension.TaskContext;
import org.antochi.core.frame.Frame;
import org.antochi.core.frame.FrameShell;
import org.antochi.core.result.Check;
import org.antochi.core.result.CheckGroup;
import org.antochi.core.result.Result;
import org.antochi.core.result.Status;
import org.antochi.core.trace.Trace;
import org.antochi.model.assessment.Project;
import org.antochi.model.assessment.SlabDesign;
import org.antochi.model.problem.BadInputException;
import org.antochi.model.problem.Labels;
import org.antochi.model.problem.Problems;
import org.antochi.model.quantity.Unit;
import org.antochi.model.structure.BarSurface;
import org.antochi.model.structure.Concrete;
import org.antochi.model.structure.Surface;

/**
 * Designs the steel of concrete shells, and checks their concrete, their shear and any bars that
 * they have.
 */
public final class SlabCheck implements CodeCheck<SlabDesign> {
  /** Bars nearer to parallel than 30° carry next to nothing across. */
  private static final double LEAST_SINE = 0.499;

  @Override
  public void validate(SlabDesign settings, Project project, Problems problems) {
    if (Math.abs(Math.sin(DesignedSlab.angleBetween(settings))) < LEAST_SINE) {
      problems.error(
          settings, "angle2", "its two directions are less than 30° apart", "Turn one of them.");
    }
  }

  @Override
  public void validateAgainst(SlabDesign settings, Frame frame) {
    for (FrameShell shell : frame.shellsOf(settings.getSurfaces())) {
      if (!(shell.section().getMaterial() instanceof Concrete)) {
        throw new BadInputException(
            settings, Labels.of(shell.source()) + " is not of concrete", "Leave it out.");
      }
      if (2 * (settings.getCover().value() + 2 * DesignedSlab.diameterOf(settings))
          > shell.thickness()) {
        throw new BadInputException(
            settings,
            "its four layers of bars do not fit into " + Labels.of(shell.source()),
            "Check the cover and the diameter.");
      }
    }
  }

  @Override
  public void run(SlabDesign settings, TaskContext context, Result result) {
    List<String> doubts =
        context.productOf(settings.getCombinations(), CombinedForces.class).doubts();
    List<DesignedSlab> slabs =
        settings.getSurfaces().stream()
            .map(surface -> new DesignedSlab(settings, surface, context))
            .toList();
    var tables = new SlabTables();
    List<Check> checks = new ArrayList<>();
    List<SlabShear> all =
        slabs.stream()
            .flatMap(
                slab -> slab.elements.stream().map(element -> SlabShear.worstOf(slab, element)))
            .toList();
    all.stream()
        .filter(shear -> settings.isLinks() && shear.ratio() > 1)
        .forEach(shear -> shear.element().addTruss());
    var sides = new SidePeaks(all.stream().map(SlabShear::element).toList(), context.frame());
    Map<Surface, List<SlabShear>> bySurface =
        all.stream().collect(Collectors.groupingBy(shear -> shear.element().shell.source()));
    for (DesignedSlab slab : slabs) {
      List<SlabShear> shears = bySurface.getOrDefault(slab.surface, List.of());
      if (slab.elements.stream().map(sides::raise).toList().contains(false)) {
        result.warn(
            slab.surface.getName() + ": One element cannot show a peak of the moment. Divide it.");
      }
      slab.chooseBars();
      checks.add(ofConcrete(slab));
      Arrays.stream(BarSet.values()).forEach(set -> checks.add(ofBars(slab, set)));
      checks.add(ofShear(slab, shears));
      tables.add(slab, shears);
    }
    tables.addTo(settings, result);
    if (settings.getSteel().getSurface() == BarSurface.RIBBED) {
      BarAnchorage.addTo(result, slabs);
    }
    result.warnOfDoubts(doubts);
    result.add(
        new CheckGroup(
            "slabs",
            "The slabs at the ultimate limit state",
            true,
            Check.doubting(doubts, checks)));
    result.note(
        "Each element is designed at its centre, for the concurrent forces that are worst for each set of bars, for its concrete and for its shear. Its steel is carried on to its sides, or to the face of a wall. Shear is not reduced near supports.");
    result.warn(
        "Not covered: punching, crack widths, stresses in service, fatigue, buckling, and where the bars end: they must run on by d and their anchorage beyond where they are needed.");
    context.provide(DesignedSlab.All.class, new DesignedSlab.All(slabs, doubts));
  }

  private static Check ofConcrete(DesignedSlab slab) {
    SlabElement worst =
        Collections.max(
            slab.elements,
            Comparator.comparingDouble(element -> element.largest(Sandwich.Needs::concrete)));
    SlabElement.Design design = worst.worst(Sandwich.Needs::concrete);
    Check check =
        Check.of(
            slab.surface.getName(),
            "compression of the layers",
            worst.shell.name(),
            design.needs().concrete(),
            worst.workingOf(design));
    double thickest =
        slab.elements.stream()
            .mapToDouble(element -> element.largest(Sandwich.Needs::thickest))
            .max()
            .orElseThrow();
    return slab.doubtOfDepth(thickest)
        .map(check::withoutPass)
        .orElse(
            counted(
                check,
                slab.elements.stream()
                    .mapToDouble(element -> element.largest(Sandwich.Needs::concrete))));
  }

  private static Check ofBars(DesignedSlab slab, BarSet set) {
    ToDoubleFunction<SlabElement> ratio =
        element -> element.required(set) / slab.provided(element, set);
    SlabElement worst = Collections.max(slab.elements, Comparator.comparingDouble(ratio));
    Trace trace =
        new Trace("Bars: " + worst.shell.name())
            .restsOn(worst.workingOf(worst.worst(needs -> needs.of(set))));
    boolean stated = set.statedIn(slab.settings).isPresent();
    double provided =
        trace.given(
            "As",
            stated ? "The bars that it has" : "The bars that are proposed",
            slab.provided(worst, set),
            Unit.CM2_PER_M);
    trace.given("ΔAs", "What its side needs beyond its centre", worst.rise(set), Unit.CM2_PER_M);
    double least = slab.leastSteel(trace);
    String kind = "steel, " + set.words();
    if (provided == 0) {
      return new Check(
          slab.surface.getName(),
          kind,
          worst.shell.name(),
          Status.FAILED,
          Double.NaN,
          "no layer of bars is enough; raise diameter",
          trace);
    }
    Check check =
        Check.of(
            slab.surface.getName(),
            kind,
            worst.shell.name(),
            trace.step(
                "λ",
                "Required over provided",
                "({As" + set.direction + (set.bottom ? "b" : "t") + "} + {ΔAs})/{As}",
                ratio.applyAsDouble(worst),
                Unit.NONE),
            trace);
    if (check.status() == Status.PASSED && worst.required(set) > 0 && provided < least) {
      return new Check(
          check.subject(),
          kind,
          check.location(),
          Status.FAILED,
          least / provided,
          "it is below the least steel",
          trace);
    }
    return counted(
        stated ? check : check.withRemark("with the proposed bars"),
        slab.elements.stream().mapToDouble(ratio));
  }

  private static Check ofShear(DesignedSlab slab, List<SlabShear> shears) {
    boolean links = slab.settings.isLinks();
    ToDoubleFunction<SlabShear> ratio = shear -> links ? shear.struts() : shear.ratio();
    SlabShear worst = Collections.max(shears, Comparator.comparingDouble(ratio));
    Check check =
        counted(
            Check.of(
                slab.surface.getName(),
                links ? "shear with the links that it needs" : "shear without links",
                worst.element().shell.name(),
                ratio.applyAsDouble(worst),
                worst.working(slab)),
            shears.stream().mapToDouble(ratio));
    return slab.doubtOfShear().map(check::withoutPass).orElse(check);
  }

  /** A failure tells how far it spreads. */
  private static Check counted(Check check, DoubleStream ratios) {
    double[] all = ratios.toArray();
    return check.status() == Status.FAILED
        ? check.withRemark(
            "in "
                + Arrays.stream(all).filter(ratio -> ratio > 1).count()
                + " of "
                + all.length
                + " elements")
        : check;
  }
}
