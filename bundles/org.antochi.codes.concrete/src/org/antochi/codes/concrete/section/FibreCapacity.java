package org.antochi.codes.concrete.section;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.antochi.codes.concrete.ReinforcedMaterials;
import org.antochi.core.section.GrossSection;
import org.antochi.core.trace.OutOfRangeException;
import org.antochi.core.trace.Trace;
import org.antochi.engine.material.Elastic;
import org.antochi.engine.section.ContourTable;
import org.antochi.engine.section.Fibres;
import org.antochi.engine.sparse.SolverException;
import org.antochi.model.quantity.Numbers;
import org.antochi.model.quantity.Unit;
import org.antochi.model.structure.ConcreteSection;
import org.antochi.model.structure.Rebar;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;

/**
 * What a section of one concrete and one steel can take, for the members that share it. It
 * remembers what it has worked out.
 */
public final class FibreCapacity {
  /** A rectangle gives only the shape of its contours, which a coarse mesh hardly changes. */
  private static final int DIVISIONS_OF_RECTANGLE = 16;

  private static final int DIVISIONS = 32;

  private final SectionMesh mesh;
  private final ReinforcedMaterials materials;
  private final Map<List<Double>, ContourTable> contours = new HashMap<>();

  public FibreCapacity(GrossSection section, ReinforcedMaterials materials) {
    mesh =
        new SectionMesh(
            section,
            section.layout().section() instanceof ConcreteSection
                ? DIVISIONS_OF_RECTANGLE
                : DIVISIONS);
    this.materials = materials;
  }

  public SectionMesh mesh() {
    return mesh;
  }

  /**
   * The ultimate moment in a direction (My, Mz), by the parabola-rectangle, with given strengths.
   *
   * @param axialForce compression is positive
   * @throws OutOfRangeException if it cannot carry that force without a moment
   */
  public double ultimateMoment(double fc, double fy, double axialForce, Vector2D direction) {
    try {
      return contours
          .computeIfAbsent(List.of(fc, fy), key -> contoursWith(fc, fy))
          .moment(-axialForce, direction)
          .orElseThrow(
              () ->
                  new OutOfRangeException(
                      "under N = "
                          + Numbers.withUnit(axialForce, Unit.KN)
                          + " the section has no moment of resistance"));
    } catch (SolverException failure) {
      throw new OutOfRangeException(String.valueOf(failure.getMessage()));
    }
  }

  /** Linear, with no tension in the concrete. Bars displace nothing, as in the closed formulas. */
  public List<Fibres> elasticFibres(double concreteModulus, double steelModulus) {
    return List.of(
        new Fibres(
            new Elastic(0, concreteModulus),
            mesh.fibresOf(materials.concrete()).stream()
                .filter(fibre -> fibre.area() > 0)
                .toList()),
        new Fibres(new Elastic(steelModulus, steelModulus), mesh.fibresOf(materials.bars())));
  }

  private ContourTable contoursWith(double fc, double fy) {
    return new ContourTable(
        DesignLaw.surfaceOf(
            mesh,
            material ->
                material instanceof Rebar bars
                    ? DesignLaw.ofSteel(fy, bars.getE().value(), bars.getEsu())
                    : DesignLaw.ofConcrete(materials.fck(), fc, new Trace(""))));
  }
}
