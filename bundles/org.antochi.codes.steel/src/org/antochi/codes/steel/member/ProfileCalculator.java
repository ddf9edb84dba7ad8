package org.antochi.codes.steel.member;

import java.util.ArrayList;
import java.util.List;
import org.antochi.core.extension.Arguments;
import org.antochi.core.extension.Calculator;
import org.antochi.core.extension.Parameter;
import org.antochi.core.result.Figure;
import org.antochi.core.trace.Trace;
import org.antochi.model.problem.NotationException;
import org.antochi.model.quantity.Unit;
import org.antochi.model.steel.Profile;
import org.antochi.model.steel.RoundProfile;
import org.antochi.model.structure.Axis;

/** The properties, the class and the resistances of a profile. */
public final class ProfileCalculator implements Calculator {
  @Override
  public List<Parameter> parameters() {
    return ProfileInputs.and(
        Parameter.quantity(
                "N", "A compression, for the moment that a tube has left", Unit.KN, 0, 1e7)
            .optional());
  }

  @Override
  public List<Figure> calculate(Arguments given, Trace trace) {
    SteelShape shape = ProfileInputs.shapeOf(given, trace);
    Profile profile = shape.profile();
    int compressed = Classification.inCompression(shape, trace);
    int bent = Classification.of(shape, new Demand(0, 0, 0, 0, 0, 1, 0, ""), trace);
    List<Figure> figures =
        new ArrayList<>(
            List.of(
                new Figure("class", "Class in compression", compressed, Unit.NONE),
                new Figure("classBending", "Class in bending about y", bent, Unit.NONE),
                new Figure("A", "Area", profile.area(), Unit.M2),
                new Figure("Iy", "Second moment about y", profile.inertia(Axis.Y), Unit.M4),
                new Figure("Iz", "Second moment about z", profile.inertia(Axis.Z), Unit.M4),
                new Figure("It", "Torsion constant", profile.torsionConstant(), Unit.M4),
                new Figure(
                    "Wpl", "Plastic modulus about y", profile.plasticModulus(Axis.Y), Unit.M3),
                new Figure("Npl", "Plastic axial resistance", shape.axial(), Unit.KN),
                new Figure("Vpl", "Plastic shear along z", shape.shear(Axis.Z), Unit.KN)));
    if (bent <= 3) {
      figures.add(
          new Figure("Mel", "Elastic moment about y", shape.moment(Axis.Y, false), Unit.KNM));
    }
    if (bent <= 2) {
      figures.add(
          new Figure("Mpl", "Plastic moment about y", shape.moment(Axis.Y, true), Unit.KNM));
    }
    if (compressed == 4) {
      trace.remark("In compression " + SectionChecks.SLENDER + ". Npl holds in tension only.");
    }
    if (given.has("N")) {
      if (!(profile instanceof RoundProfile)
          || compressed > 2
          || given.quantity("N") > shape.axial()) {
        throw new NotationException(
            "N is for a round tube of class 1 or 2, up to its Npl",
            "Leave it out, and check the member in a model.");
      }
      trace.given("NEd", "Compression", given.quantity("N"), Unit.KN);
      double use =
          trace.step(
              "n",
              "Use by the axial force",
              "{NEd}/{Npl}",
              given.quantity("N") / shape.axial(),
              Unit.NONE);
      figures.add(
          new Figure(
              "MN",
              "Plastic moment under N",
              SectionChecks.leftOfTube(use, trace) * shape.moment(Axis.Y, true),
              Unit.KNM));
    }
    return figures;
  }
}
