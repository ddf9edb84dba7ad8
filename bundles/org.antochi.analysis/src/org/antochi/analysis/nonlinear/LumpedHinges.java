package org.antochi.analysis.nonlinear;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.antochi.core.frame.FrameMember;
import org.antochi.core.frame.Rigidities;
import org.antochi.core.nonlinear.MemberModel;
import org.antochi.core.section.LinkLaws;
import org.antochi.engine.material.Hysteresis;
import org.antochi.engine.material.Multilinear;
import org.antochi.engine.nonlinear.Hinge;
import org.antochi.engine.nonlinear.IntegrationPoint;
import org.antochi.model.assessment.PlasticHinges;
import org.antochi.model.problem.BadInputException;
import org.antochi.model.quantity.Quantity;
import org.antochi.model.structure.Axis;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;
import org.apache.commons.math3.analysis.polynomials.PolynomialSplineFunction;

/** The hinges at the ends of an elastic member, and at some places in its span. */
final class LumpedHinges {
  /** The rotation up to which an axis without a hinge stays elastic, in rad. */
  private static final double NEVER = 1000;

  private LumpedHinges() {}

  /**
   * A hinge is rigid until it yields. Its rotation counts that of the shear span too, which is what
   * Takeda's rule is written for.
   */
  static MemberModel.Stations of(
      PlasticHinges settings,
      FrameMember member,
      Rigidities stiffness,
      ToDoubleFunction<Axis> shearSpan,
      List<Double> inSpan) {
    double my = settings.getMy().value();
    double aboutY = 3 * stiffness.bendingY() / shearSpan.applyAsDouble(Axis.Y);
    double aboutZ = 3 * stiffness.bendingZ() / shearSpan.applyAsDouble(Axis.Z);
    Hysteresis first =
        law(settings, member, aboutY, my, Quantity.valueOr(settings.getMyNegative(), my));

    Hysteresis second =
        settings.getMz() == null
            ? neverYielding(aboutZ)
            : law(settings, member, aboutZ, settings.getMz().value(), settings.getMz().value());
    DoubleUnaryOperator factor =
        settings.getAxialForces() == null
            ? tension -> 1
            : strengthFactor(settings.getAxialForces().values(), settings.getStrengths().values());
    return (from, to) ->
        Stream.of(List.of(0.0), inSpan, List.of(1.0))
            .flatMap(List::stream)
            .map(
                place -> {
                  var hinge = new Hinge(first, second, stiffness.axial(), factor);
                  return new IntegrationPoint(hinge, hinge, place, 1);
                })
            .toList();
  }

  static Hysteresis neverYielding(double stiffness) {
    var elastic = new Multilinear(new double[] {NEVER}, new double[] {NEVER * stiffness});
    return new Hysteresis(elastic, elastic, Hysteresis.Rule.KINEMATIC, 0);
  }

  private static Hysteresis law(
      PlasticHinges settings,
      FrameMember member,
      double stiffness,
      double positive,
      double negative) {
    if ((settings.getHardening().value() - 1)
            * Math.max(positive, negative)
            / settings.getPlastic().value()
        > stiffness / 2) {
      throw new BadInputException(
          settings,
          "after yield it is more than half as stiff as member \"" + member.name() + "\" is before",
          "Lower its hardening, or raise its plastic rotation.");
    }
    return new Hysteresis(
        backbone(settings, stiffness, positive),
        backbone(settings, stiffness, negative),
        LinkLaws.ruleOf(settings.getHysteresis()),
        settings.getDegradation().value());
  }

  private static Multilinear backbone(PlasticHinges settings, double stiffness, double moment) {
    double plastic = settings.getPlastic().value();
    return backbone(
        settings, stiffness, moment, plastic, Quantity.valueOr(settings.getFall(), plastic / 2));
  }

  /** The settings give the hardening and the residual moment. */
  static Multilinear backbone(
      PlasticHinges settings, double stiffness, double moment, double plastic, double fall) {
    double ultimate = moment / stiffness + plastic;
    return new Multilinear(
        new double[] {moment / stiffness, ultimate, ultimate + fall},
        // A residual moment as large as the ultimate one would hide the ultimate point.
        new double[] {
          moment,
          settings.getHardening().value() * moment,
          Math.min(1 - 1e-12, settings.getResidual().value()) * moment
        });
  }

  /** The forces rise, with compression positive. */
  static DoubleUnaryOperator strengthFactor(List<Double> forces, List<Double> factors) {
    PolynomialSplineFunction lines =
        new LinearInterpolator()
            .interpolate(
                forces.stream().mapToDouble(Double::doubleValue).toArray(),
                factors.stream().mapToDouble(Double::doubleValue).toArray());
    return tension -> lines.isValidPoint(-tension) ? Math.max(0, lines.value(-tension)) : 0;
  }
}
