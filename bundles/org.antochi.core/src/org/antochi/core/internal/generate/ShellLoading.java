package org.antochi.core.internal.generate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.antochi.core.frame.Action;
import org.antochi.core.frame.FloorMass;
import org.antochi.core.frame.FrameShell;
import org.antochi.core.frame.ShellPlan;
import org.antochi.core.result.Table;
import org.antochi.core.section.Solid;
import org.antochi.core.trace.Trace;
import org.antochi.engine.sparse.Vectors;
import org.antochi.model.geometry.Facets;
import org.antochi.model.geometry.LocalAxes;
import org.antochi.model.problem.Labels;
import org.antochi.model.quantity.Unit;
import org.antochi.model.structure.Axis;
import org.antochi.model.structure.DeckLoad;
import org.antochi.model.structure.EarthPressure;
import org.antochi.model.structure.ElasticMaterial;
import org.antochi.model.structure.Face;
import org.antochi.model.structure.Load;
import org.antochi.model.structure.LoadCase;
import org.antochi.model.structure.Pressure;
import org.antochi.model.structure.PressureDirection;
import org.antochi.model.structure.ShellSection;
import org.antochi.model.structure.ShellTemperature;
import org.antochi.model.structure.StripLoad;
import org.antochi.model.structure.Surface;
import org.antochi.model.structure.SurfaceLoad;
import org.antochi.model.structure.Wind;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;

/** Turns the weight of shells, and the loads on them, into actions. It hands on those of decks. */
final class ShellLoading {
  private static final List<Double> GAUSS =
      List.of(0.5 - Math.sqrt(1.0 / 12), 0.5 + Math.sqrt(1.0 / 12));

  private final FrameDraft draft;
  private final Map<ShellSection, Solid> solids = new HashMap<>();
  private final Table.Builder totals =
      Table.builder("shell-loads", "Forces on the shells")
          .text("case", "Case")
          .text("load", "Load")
          .text("on", "On")
          .number("FX", "{FX}", Unit.KN, 1)
          .number("FY", "{FY}", Unit.KN, 1)
          .number("FZ", "{FZ}", Unit.KN, 1);

  ShellLoading(FrameDraft draft) {
    this.draft = draft;
  }

  /** The integral of a function over a convex part of an element, as each of its nodes takes it. */
  static double[] integrate(
      FrameShell shell, List<Vector3D> part, ToDoubleFunction<Vector3D> intensity) {
    double[] sums = new double[shell.nodes().size()];
    Vector3D centre = part.isEmpty() ? Vector3D.ZERO : Facets.centreOf(part);
    for (int i = 0; i < part.size(); i++) {
      List<Vector3D> triangle = List.of(centre, part.get(i), part.get((i + 1) % part.size()));
      double third = Facets.areaOf(triangle).getNorm() / 3;
      for (Vector3D corner : triangle) {
        var point = new Vector3D(0.5, corner, 0.5, Facets.centreOf(triangle));
        Vectors.addScaled(sums, third * intensity.applyAsDouble(point), shell.sharesOf(point));
      }
    }
    return sums;
  }

  void generate() {
    List<Surface> all = draft.surfaces();
    if (!all.isEmpty()) {
      draft.forEachSelfWeight(
          (loadCase, factor) ->
              add(
                  loadCase,
                  "own weight",
                  "all",
                  draft.shellsOf(all).stream().map(shell -> weightOf(shell, factor)).toList()));
    }
    for (LoadCase loadCase : draft.cases().keySet()) {
      for (Load load : loadCase.getLoads()) {
        if (load instanceof ShellTemperature heat) {
          addStrains(
              loadCase,
              load,
              draft.shellsOf(heat.getSurfaces()),
              heat.getChange().value(),
              heat.getDifference().value());
        } else if (load instanceof SurfaceLoad onShells) {
          addForces(loadCase, onShells);
        } else if (load instanceof Wind wind) {
          new WindLoading(draft, loadCase, wind).generate();
        } else if (load instanceof DeckLoad onDeck) {
          new DeckLoading(draft, loadCase, this).generate(onDeck);
        }
      }
    }
    Optional.of(totals.build())
        .filter(table -> !table.rows().isEmpty())
        .ifPresent(draft.summary::add);
  }

  private Action.OnShell weightOf(FrameShell shell, double factor) {
    double weight =
        factor
            * solidOf(shell).unitWeight()
            * shell.thickness()
            * shell.section().getWeight().value();
    return Action.OnShell.of(
        shell, integrate(shell, shell.corners(), point -> weight), Vector3D.MINUS_K);
  }

  private Solid solidOf(FrameShell shell) {
    return solids.computeIfAbsent(shell.section(), section -> Solid.of(section.getMaterial()));
  }

  private void addForces(LoadCase loadCase, SurfaceLoad load) {
    List<FrameShell> shells = draft.shellsOf(load.getSurfaces());
    List<Action.OnShell> actions;
    if (load instanceof Pressure pressure) {
      actions = shells.stream().flatMap(shell -> pressed(shell, pressure).stream()).toList();
    } else if (load instanceof StripLoad strip) {
      actions = alongLine(new ShellPlan(shells), strip);
    } else if (load instanceof EarthPressure earth) {
      actions = ofEarth(shells, earth, workingOf("Earth pressure", loadCase));
    } else {
      throw PlainParts.unknown(load);
    }
    if (actions.isEmpty()) {
      draft.problems.error(
          load, "it lies on none of its surfaces", "Check its points, which are x/y in plan.");
    }
    add(
        loadCase,
        Labels.tag(load.eClass()),
        load.getSurfaces().stream().map(Surface::getName).collect(Collectors.joining(" ")),
        actions);
  }

  /** Adds forces, and their sum to the table. */
  void add(LoadCase loadCase, String load, String on, List<Action.OnShell> actions) {
    totals.row(
        loadCase.getName(),
        load,
        on,
        actions.stream()
            .map(Action.OnShell::resultant)
            .reduce(Vector3D.ZERO, Vector3D::add)
            .toArray());
    draft.addOnShells(loadCase, actions);
  }

  Trace workingOf(String title, LoadCase loadCase) {
    var trace = new Trace(title + ": " + loadCase.getName());
    draft.summary.add(trace);
    return trace;
  }

  private static Optional<Action.OnShell> pressed(FrameShell shell, Pressure load) {
    List<Vector3D> part = shell.corners();
    if (load.getPatch() != null) {
      List<Vector3D> patch =
          load.getPatch().points().stream().map(point -> PlanLine.inSpace(point, 0)).toList();
      Vector3D up = Facets.areaOf(patch).normalize();
      for (int i = 0; i < patch.size(); i++) {
        Vector3D corner = patch.get(i);
        Vector3D inwards = up.crossProduct(Facets.side(patch, i));
        part = Facets.clip(part, point -> point.subtract(corner).dotProduct(inwards));
      }
    }
    Vector3D direction =
        load.getDirection() == PressureDirection.NORMAL
            ? shell.axes().z()
            : FloorMass.unit(Axis.get(load.getDirection().getValue()));
    return Optional.of(part)
        .filter(any -> !any.isEmpty())
        .map(
            loaded ->
                Action.OnShell.of(
                    shell, integrate(shell, loaded, point -> load.getP().value()), direction));
  }

  private static List<Action.OnShell> alongLine(ShellPlan plan, StripLoad load) {
    List<Action.OnShell> actions = new ArrayList<>();
    List<Vector2D> points = load.getLine().points();
    for (int leg = 1; leg < points.size(); leg++) {
      Vector2D start = points.get(leg - 1);
      double length = start.distance(points.get(leg));
      Vector2D along =
          length == 0 ? new Vector2D(1, 0) : points.get(leg).subtract(start).normalize();
      double[] cuts =
          DoubleStream.concat(
                  DoubleStream.of(0, length),
                  Arrays.stream(plan.crossings(start, along)).filter(at -> at > 0 && at < length))
              .sorted()
              .toArray();
      for (int i = 1; i < cuts.length; i++) {
        double piece = cuts[i] - cuts[i - 1];
        Vector3D force =
            FloorMass.unit(load.getDirection())
                .scalarMultiply(load.getW().value() * piece / GAUSS.size());
        for (double share : GAUSS) {
          plan.at(start.add(cuts[i - 1] + share * piece, along))
              .ifPresent(
                  spot ->
                      actions.add(
                          Action.OnShell.of(
                              spot.shell(), spot.shell().sharesOf(spot.point()), force)));
        }
      }
    }
    return actions;
  }

  private List<Action.OnShell> ofEarth(List<FrameShell> walls, EarthPressure load, Trace trace) {
    Backfill fill = Backfill.against(walls, load.getLevel(), load);
    Vector3D thrown = LocalAxes.vectorOrZero(load.getEarthquake());
    DoubleBinaryOperator pressure;
    if (load.getEarthquake() == null) {
      DoubleUnaryOperator atRest = fill.atRest(load, trace);
      pressure = (facing, depth) -> atRest.applyAsDouble(depth);
    } else {
      pressure = fill.inEarthquake(load, draft.project.getSite(), trace);
    }
    List<Action.OnShell> actions = new ArrayList<>();
    for (FrameShell shell : walls) {
      Vector3D push = shell.axes().z().scalarMultiply(load.getFace() == Face.FRONT ? -1 : 1);
      double facing = thrown.getNorm() == 0 ? 0 : push.dotProduct(thrown.normalize());
      actions.add(
          Action.OnShell.of(
              shell,
              integrate(
                  shell,
                  Facets.clip(shell.corners(), fill::depthOf),
                  point -> pressure.applyAsDouble(facing, fill.depthOf(point))),
              push));
    }
    return actions;
  }

  void addStrains(
      LoadCase loadCase, Load load, List<FrameShell> shells, double change, double difference) {
    if (shells.stream()
        .anyMatch(
            shell ->
                shell.section().getMaterial() instanceof ElasticMaterial elastic
                    && elastic.getExpansion() == null)) {
      draft.problems.error(
          load,
          "the material of its shells has no thermal expansion",
          "Give it one, like expansion=\"1.2e-5 1/K\".");
    }
    draft.addStrains(
        loadCase,
        shells.stream()
            .map(
                shell -> {
                  double expansion = solidOf(shell).expansion();
                  double upwards =
                      load instanceof DeckLoad ? Math.signum(shell.axes().z().getZ()) : 1;
                  return new Action.ShellStrain(
                      shell,
                      expansion * change,
                      upwards * expansion * difference / shell.thickness());
                })
            .toList());
  }
}
