package org.antochi.codes.steel.bearing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.antochi.codes.steel.member.Ratios;
import org.antochi.codes.steel.member.SteelSources;
import org.antochi.core.result.Check;
import org.antochi.core.result.Status;
import org.antochi.core.trace.Provision;
import org.antochi.core.trace.Trace;
import org.antochi.model.quantity.Quantity;
import org.antochi.model.quantity.Unit;
import org.antochi.model.steel.Pad;
import org.antochi.model.structure.Axis;
import org.antochi.model.structure.Freedom;
import org.antochi.model.structure.LaminatedBearing;

/** The checks of one laminated bearing. */
final class PadChecks {
  /** What it carries and how it moves. Compression is positive, and the others are sizes. */
  record State(
      double compression,
      double force,
      double alongX,
      double alongY,
      double aboutX,
      double aboutY,
      double restoring,
      String combination) {}

  private final LaminatedBearing bearing;
  private final Pad pad;
  private final String subject;
  private final Trace working;

  PadChecks(LaminatedBearing bearing, String subject, Trace working) {
    this.bearing = bearing;
    this.subject = subject;
    this.working = working;
    pad = Pad.of(bearing);
  }

  /** Its make-up and its springs. */
  static void record(LaminatedBearing bearing, Trace trace) {
    Pad pad = Pad.of(bearing);
    trace.given("a", "Side along x", pad.a(), Unit.M);
    trace.given("b", "Side along y", pad.b(), Unit.M);
    trace.given("a′", "That of its plates along x", pad.plateSide(Axis.X), Unit.M);
    trace.given("b′", "That of its plates along y", pad.plateSide(Axis.Y), Unit.M);
    trace.given("n", "Inner layers", pad.layers(), Unit.NONE);
    trace.given("ti", "Thickness of each", pad.layer(), Unit.M);
    trace.given("to", "That of an outer layer", pad.outer(), Unit.M);
    trace.given("G", "Shear modulus", pad.shearModulus(), Unit.MPA);
    Trace.Clause clause = trace.under(SteelSources.BEARINGS);
    clause.step(
        "Te", "Thickness of all the elastomer", "{n}·{ti} + 2·{to}", pad.elastomer(), Unit.M);
    clause.step(
        "S",
        "Shape factor",
        "{a′}·{b′}/(2·({a′} + {b′})·max({ti}, 1.4·{to}))",
        pad.shapeFactor(),
        Unit.NONE);
    clause.step(
        "Ec",
        "Modulus in compression, from the layers",
        "1/(1/(5·{G}·{S}²) + 1/2000)",
        pad.compressionModulus(),
        Unit.MPA);
    trace.given(
        "E",
        "That of its spring",
        Quantity.valueOr(bearing.getE(), pad.compressionModulus()),
        Unit.MPA);
    trace.step(
        "kh",
        "Horizontal stiffness",
        "1000·{G}·{a}·{b}/{Te}",
        Pad.stiffnessOf(bearing, Freedom.UX),
        Unit.KN_PER_M);
    trace.step(
        "kv",
        "Vertical stiffness",
        "1000·{E}·{a}·{b}/{Te}",
        Pad.stiffnessOf(bearing, Freedom.UZ),
        Unit.KN_PER_M);
    Trace.Clause restoring = trace.under(SteelSources.SLIDING);
    restoring.value(
        "Ks,x", "Factor on the restoring moment about x", pad.restoringFactor(Axis.X), Unit.NONE);
    restoring.step(
        "krx",
        "Restoring moment for each radian about x",
        "1000·{G}·{b′}^5·{a′}/({n}·{ti}³·{Ks,x})",
        Pad.stiffnessOf(bearing, Freedom.RX),
        Unit.KNM);
    restoring.value(
        "Ks,y", "Factor on the restoring moment about y", pad.restoringFactor(Axis.Y), Unit.NONE);
    restoring.step(
        "kry",
        "Restoring moment for each radian about y",
        "1000·{G}·{a′}^5·{b′}/({n}·{ti}³·{Ks,y})",
        Pad.stiffnessOf(bearing, Freedom.RY),
        Unit.KNM);
  }

  List<Check> under(State state, boolean seismic) {
    String where = seismic ? "in the earthquake" : "";
    Trace strains = new Trace("Strains: " + subject).restsOn(working);
    strains.remark(state.combination());
    double load = strains.given("Fz", "Compression", state.compression(), Unit.KN);
    strains.given("vx", "Displacement along x", state.alongX(), Unit.M);
    strains.given("vy", "Displacement along y", state.alongY(), Unit.M);
    strains.given("αx", "Rotation about x", state.aboutX(), Unit.RAD);
    strains.given("αy", "Rotation about y", state.aboutY(), Unit.RAD);
    double a = pad.plateSide(Axis.X);
    double b = pad.plateSide(Axis.Y);
    Trace.Clause clause = strains.under(SteelSources.BEARINGS);
    double area =
        clause.step(
            "Ar",
            "Reduced area",
            "{a′}·{b′}·(1 − {vx}/{a′} − {vy}/{b′})",
            a * b * (1 - state.alongX() / a - state.alongY() / b),
            Unit.M2);
    if (load <= 0 || area <= 0) {
      return List.of(
          new Check(
              subject,
              "contact",
              where,
              Status.FAILED,
              Double.POSITIVE_INFINITY,
              load <= 0 ? "it lifts off" : "it moves off its own plates",
              strains));
    }
    double pressed =
        clause.step(
            "εc",
            "Strain from compression",
            "1.5·{Fz}/(1000·{G}·{Ar}·{S})",
            1.5 * load / (pad.shearModulus() * area * pad.shapeFactor()),
            Unit.NONE);
    double sheared =
        clause.step(
            "εq",
            "Strain from displacement",
            "√({vx}² + {vy}²)/{Te}",
            Math.hypot(state.alongX(), state.alongY()) / pad.elastomer(),
            Unit.NONE);
    double turned =
        clause.step(
            "εα",
            "Strain from rotation",
            "({a′}²·{αy} + {b′}²·{αx})·{ti}/(2·({n}·{ti}³ + 2·{to}³))",
            (a * a * state.aboutY() + b * b * state.aboutX())
                * pad.layer()
                / (2 * (pad.layers() * Math.pow(pad.layer(), 3) + 2 * Math.pow(pad.outer(), 3))),
            Unit.NONE);
    Provision limits = seismic ? SteelSources.SEISMIC_BEARINGS : SteelSources.BEARINGS;
    List<Check> checks =
        new ArrayList<>(
            List.of(
                check(
                    "total strain",
                    where,
                    limits,
                    "({εc} + {εq} + {εα})/" + (seismic ? 3 : 7),
                    (pressed + sheared + turned) / (seismic ? 3 : 7),
                    strains),
                check(
                    "strain from displacement",
                    where,
                    limits,
                    "{εq}/" + (seismic ? 2 : 1),
                    sheared / (seismic ? 2 : 1),
                    strains),
                check(
                    "buckling",
                    where,
                    SteelSources.BEARINGS,
                    "3·{Fz}·{Te}/(2000·{Ar}·min({a′}, {b′})·{G}·{S})",
                    3
                        * load
                        * pad.elastomer()
                        / (2 * area * Math.min(a, b) * pad.shearModulus() * pad.shapeFactor()),
                    strains),
                check(
                    "rotation",
                    where,
                    SteelSources.BEARINGS,
                    "1000·({a′}·{αy} + {b′}·{αx})·{a′}·{b′}·{Ec}/(3·{Fz}·{n}·{ti})",
                    (a * state.aboutY() + b * state.aboutX())
                        * a
                        * b
                        * pad.compressionModulus()
                        / (3 * load * pad.layers() * pad.layer()),
                    strains)));
    strains.given("ts", "Thickness of a plate", bearing.getPlate().value(), Unit.M);
    strains.given("fy", "Yield strength", bearing.getFy().value(), Unit.MPA);
    checks.add(
        check(
            "plates",
            where,
            SteelSources.BEARINGS,
            "max(0.002, 2.6·{Fz}·{ti}/(1000·{Ar}·{fy}))/{ts}",
            Math.max(0.002, 2.6 * load * pad.layer() / (area * bearing.getFy().value()))
                / bearing.getPlate().value(),
            strains));
    if (!bearing.isAnchored()) {
      strains.given("Fxy", "Horizontal force", state.force(), Unit.KN);
      double seat =
          strains
              .under(SteelSources.SLIDING)
              .value(
                  "Kf",
                  "Factor for the friction of its seat",
                  bearing.isOnConcrete() ? 0.6 : 0.2,
                  Unit.NONE);
      checks.add(
          check(
              "sliding",
              where,
              SteelSources.SLIDING,
              "{Fxy}/(0.1·{Fz} + 1500·{Kf}·{Ar})",
              state.force() / (0.1 * load + 1.5e3 * seat * area),
              strains));
    }
    if (seismic && !bearing.isAnchored()) {
      checks.add(
          check(
              "pressure for friction",
              where,
              limits,
              "3000·{Ar}/{Fz}",
              3e3 * area / load,
              strains));
    }
    return checks;
  }

  /** Friction may be relied on from 3 MPa. */
  Optional<Check> underPermanent(double compression) {
    Trace trace = new Trace("Permanent load: " + subject).restsOn(working);
    trace.given("Fz", "Compression", compression, Unit.KN);
    return Optional.of(compression)
        .filter(load -> load > 0 && !bearing.isAnchored())
        .map(
            load ->
                check(
                    "pressure for friction",
                    "under permanent load",
                    SteelSources.SLIDING,
                    "3000·{a′}·{b′}/{Fz}",
                    3e3 * pad.plateArea() / load,
                    trace));
  }

  private Check check(
      String kind, String where, Provision provision, String formula, double ratio, Trace basis) {
    return Ratios.check("Bearing", subject, kind, where, provision, formula, ratio, basis);
  }
}
