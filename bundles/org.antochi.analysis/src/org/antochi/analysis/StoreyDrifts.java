package org.antochi.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.antochi.codes.actions.En1998;
import org.antochi.codes.actions.LinearSeismicRules;
import org.antochi.core.elastic.Response;
import org.antochi.core.frame.Floor;
import org.antochi.core.frame.FloorMass;
import org.antochi.core.frame.Frame;
import org.antochi.core.frame.LumpedMass;
import org.antochi.core.result.Check;
import org.antochi.core.result.CheckGroup;
import org.antochi.core.result.Figure;
import org.antochi.core.result.Result;
import org.antochi.core.result.Table;
import org.antochi.core.trace.Trace;
import org.antochi.model.quantity.Numbers;
import org.antochi.model.quantity.Unit;
import org.antochi.model.structure.Axis;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** The shear, drift and sensitivity to second-order effects of each storey. */
final class StoreyDrifts {
  private final Frame frame;
  private final List<FloorMass> masses;
  private final List<Check> checks = new ArrayList<>();
  private final Map<Axis, Double> largest = new EnumMap<>(Axis.class);
  private final Table.Builder table =
      Table.builder("storeys", "Storey shears and drifts")
          .text("direction", "Along")
          .text("storey", "Storey")
          .number("shear", "Shear", Unit.KN, 1)
          .number("displacement", "Displacement", Unit.MM, 1)
          .number("drift", "Drift", Unit.MM, 1)
          .number("drift_ratio", "Drift ratio", Unit.PERCENT, 2)
          .number("column_drift_ratio", "At the worst column", Unit.PERCENT, 2)
          .number("theta", "Sensitivity {θ}", Unit.NONE, 3);

  StoreyDrifts(Frame frame, List<DirectionalDemand> demands) {
    this.frame = frame;
    masses = frame.floors().stream().map(floor -> new FloorMass(frame, floor)).toList();
    for (DirectionalDemand demand : demands) {
      for (int index = 0;
          index < masses.size() && demand.excitation().direction() != Axis.Z;
          index++) {
        addStorey(demand, index);
      }
    }
  }

  /** NaN if there is no storey that sways that way. */
  double largestSensitivity(Axis direction) {
    return largest.getOrDefault(direction, Double.NaN);
  }

  void addTo(Result result) {
    if (!checks.isEmpty()) {
      result.add(table.build());
      result.add(
          new CheckGroup(
              "second-order", "Sensitivity to second-order effects", true, List.copyOf(checks)));
      result.add(
          new Figure(
              "theta",
              "Largest drift sensitivity θ",
              Collections.max(largest.values()),
              Unit.NONE));
    }
  }

  private void addStorey(DirectionalDemand demand, int index) {
    Floor floor = frame.floors().get(index);
    Axis along = demand.excitation().direction();
    List<LumpedMass> above =
        frame.masses().stream().filter(mass -> floor.carries(mass.position().getZ())).toList();
    double shear = demand.shear(above);
    if (!(shear > 0) || masses.get(index).along(along) == 0) {
      return;
    }
    double q = demand.excitation().displacementFactor();
    double displacement =
        q
            * demand.combine(
                component ->
                    masses.get(index).translation(along, component.response()::displacement));
    double drift = q * demand.combine(component -> drift(index, along, component.response()));
    String where = "along " + demand.excitation().letter();
    var trace = new Trace("Drift sensitivity: " + floor.name() + ", " + where);
    double weight = Unit.GRAVITY * above.stream().mapToDouble(mass -> mass.along(along)).sum();
    double theta = LinearSeismicRules.sensitivity(weight, drift, shear, floor.height(), trace);
    largest.merge(along, theta, Math::max);
    table.row(
        demand.excitation().letter(),
        floor.name(),
        shear,
        displacement,
        drift,
        drift / floor.height(),
        q * worstColumn(demand, floor),
        theta);
    checks.add(check(floor, where, theta, trace));
  }

  /** At this floor's centre of mass, against the point of the floor below that lies under it. */
  private double drift(int index, Axis along, Response response) {
    double own = masses.get(index).translation(along, response::displacement);
    if (index == 0) {
      return own;
    }
    FloorMass below = masses.get(index - 1);
    Vector3D lever =
        Vector3D.PLUS_K.crossProduct(masses.get(index).centre().subtract(below.centre()));
    return own
        - below.translation(along, response::displacement)
        - below.rotation(response::displacement) * lever.dotProduct(FloorMass.unit(along));
  }

  private double worstColumn(DirectionalDemand demand, Floor floor) {
    int along = demand.excitation().direction().getValue();
    return frame.members().stream()
        .filter(
            member ->
                member.isVertical()
                    && floor.isLevelWith(
                        Math.max(member.start().position().getZ(), member.end().position().getZ())))
        .mapToDouble(
            member ->
                demand
                        .peak(
                            response ->
                                new double[] {
                                  response.displacement(member.end().node())[along]
                                      - response.displacement(member.start().node())[along]
                                })[0]
                    / member.length())
        .max()
        .orElse(Double.NaN);
  }

  private static Check check(Floor floor, String where, double theta, Trace trace) {
    double ratio =
        trace
            .under(En1998.SECOND_ORDER)
            .step(
                "ratio",
                "θ over the largest allowed",
                "{θ}/0.3",
                theta / LinearSeismicRules.SENSITIVITY_ALLOWED,
                Unit.NONE);
    Check check = Check.of(floor.name(), "drift sensitivity", where, ratio, trace);
    String value = "θ = " + Numbers.fixed(theta, 3);
    if (theta > LinearSeismicRules.SENSITIVITY_AMPLIFIED) {
      return check.withRemark(value).withoutPass(value + " needs a second-order analysis");
    }
    return check.withRemark(
        theta > LinearSeismicRules.SENSITIVITY_IGNORED
            ? value + ": seismic effects grow by 1/(1 − θ)"
            : value);
  }
}
