package org.antochi.codes.steel.bearing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.antochi.codes.steel.member.Ratios;
import org.antochi.core.elastic.CombinedForces;
import org.antochi.core.extension.CodeCheck;
import org.antochi.core.extension.TaskContext;
import org.antochi.core.frame.FrameSpring;
import org.antochi.core.result.Check;
import org.antochi.core.result.CheckGroup;
import org.antochi.core.result.Result;
import org.antochi.core.result.Table;
import org.antochi.core.section.LinkLaws;
import org.antochi.core.trace.OutOfRangeException;
import org.antochi.core.trace.Trace;
import org.antochi.model.assessment.BearingCheck;
import org.antochi.model.assessment.SeismicAnalysis;
import org.antochi.model.assessment.Situation;
import org.antochi.model.geometry.Tolerances;
import org.antochi.model.quantity.Quantity;
import org.antochi.model.quantity.Unit;
import org.antochi.model.steel.Pad;
import org.antochi.model.structure.Freedom;
import org.antochi.model.structure.LaminatedBearing;

/** Checks each laminated bearing, and writes its sheet. */
public final class BearingCheckType implements CodeCheck<BearingCheck> {
  @Override
  public void run(BearingCheck settings, TaskContext context, Result result) {
    CombinedForces forces = context.productOf(settings.getCombinations(), CombinedForces.class);
    SeismicAnalysis earthquake = settings.getCombinations().getEarthquake();
    double behaviour = earthquake == null ? 1 : Quantity.valueOr(earthquake.getQ(), 1);
    Table.Builder sheet =
        Table.builder("sheet", "Bearing sheet")
            .text("bearing", "Bearing")
            .text("situation", "Situation")
            .number("Fz_max", "Largest Fz", Unit.KN, 0)
            .number("Fz_min", "Least Fz", Unit.KN, 0)
            .number("Fxy", "{Fxy}", Unit.KN, 0)
            .number("vx", "{vx}", Unit.MM, 1)
            .number("vy", "{vy}", Unit.MM, 1)
            .number("alpha_x", "{αx}", Unit.RAD, 4)
            .number("alpha_y", "{αy}", Unit.RAD, 4)
            .number("restoring", "Restoring moment", Unit.KNM, 1);
    Map<LaminatedBearing, Trace> makeUps = new LinkedHashMap<>();
    List<Check> checks = new ArrayList<>();
    for (FrameSpring spring :
        context.frame().springs().stream()
            .filter(each -> each.source().getBearing() != null)
            .toList()) {
      LaminatedBearing bearing = spring.source().getBearing();
      var pad =
          new PadChecks(
              bearing,
              spring.source().getName(),
              makeUps.computeIfAbsent(bearing, BearingCheckType::makeUpOf));
      CombinedForces.Local local = forces.at(response -> response.forces(spring));
      for (Situation situation : forces.ultimateSituations()) {
        boolean seismic = situation == Situation.SEISMIC;
        List<PadChecks.State> states = statesOf(spring, local, situation, seismic ? behaviour : 1);
        checks.addAll(
            Ratios.worstOfEach(
                states.stream().flatMap(state -> pad.under(state, seismic).stream())));
        sheet.row(
            spring.source().getName(),
            situation,
            largest(states, PadChecks.State::compression),
            -largest(states, state -> -state.compression()),
            Stream.<ToDoubleFunction<PadChecks.State>>of(
                    PadChecks.State::force,
                    PadChecks.State::alongX,
                    PadChecks.State::alongY,
                    PadChecks.State::aboutX,
                    PadChecks.State::aboutY,
                    PadChecks.State::restoring)
                .mapToDouble(value -> largest(states, value))
                .toArray());
      }
      pad.underPermanent(pressing(spring) * local.permanent()[2]).ifPresent(checks::add);
    }
    if (checks.isEmpty()) {
      throw new OutOfRangeException("no spring of the model is a laminated bearing");
    }
    result.add(sheet.build());
    result.add(
        new CheckGroup("bearings", "The bearings", true, Check.doubting(forces.doubts(), checks)));
    makeUps.values().forEach(result::add);
    result.note(
        "In the earthquake, all horizontal forces and displacements are multiplied by q. Rotations include that of the permanent load, with no allowance for setting.");
  }

  private static Trace makeUpOf(LaminatedBearing bearing) {
    var trace = new Trace("Bearing: " + bearing.getName());
    PadChecks.record(bearing, trace);
    return trace;
  }

  private static double largest(
      List<PadChecks.State> states, ToDoubleFunction<PadChecks.State> value) {
    return states.stream().mapToDouble(value).max().orElseThrow();
  }

  /**
   * The sign of a spring's Fz under compression. Its second node is taken to be on top, unless it
   * lies lower.
   */
  private static int pressing(FrameSpring spring) {
    return spring
            .to()
            .filter(
                to ->
                    to.position().getZ() < spring.node().position().getZ() - Tolerances.COINCIDENT)
            .isPresent()
        ? 1
        : -1;
  }

  /** For every sum of its five strains, each with either sign or left out. */
  private static List<PadChecks.State> statesOf(
      FrameSpring spring, CombinedForces.Local local, Situation situation, double behaviour) {
    Pad pad = Pad.of(spring.source().getBearing());
    double[] stiffness =
        Freedom.VALUES.stream()
            .mapToDouble(freedom -> LinkLaws.linearStiffness(spring.source(), freedom))
            .toArray();
    double turning = 2 * pad.layers() * pad.layer() * pad.layer();
    double[] strains = {
      behaviour / (stiffness[0] * pad.elastomer()),
      behaviour / (stiffness[1] * pad.elastomer()),
      1.5 / (pad.shearModulus() * pad.plateArea() * pad.shapeFactor()),
      pad.b() * pad.b() / (turning * stiffness[3]),
      pad.a() * pad.a() / (turning * stiffness[4]),
      0
    };
    return IntStream.range(0, 243)
        .mapToObj(
            code ->
                IntStream.range(0, 6)
                    .mapToDouble(i -> strains[i] * (code / (int) Math.pow(3, i) % 3 - 1))
                    .toArray())
        .map(weights -> local.worst(situation, weights))
        .map(
            found -> {
              double[] f = found.values();
              return new PadChecks.State(
                  pressing(spring) * f[2],
                  behaviour * Math.hypot(f[0], f[1]),
                  behaviour * Math.abs(f[0]) / stiffness[0],
                  behaviour * Math.abs(f[1]) / stiffness[1],
                  Math.abs(f[3]) / stiffness[3],
                  Math.abs(f[4]) / stiffness[4],
                  Math.hypot(f[3], f[4]),
                  found.combination());
            })
        .distinct()
        .toList();
  }
}
