package org.antochi.codes.concrete.slab;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.antochi.core.extension.CodeCheck;
import org.antochi.core.extension.TaskContext;
import org.antochi.core.frame.Frame;
import org.antochi.core.result.Check;
import org.antochi.core.result.CheckGroup;
import org.antochi.core.result.Figure;
import org.antochi.core.result.Result;
import org.antochi.core.result.Status;
import org.antochi.core.result.SurfaceField;
import org.antochi.core.result.Table;
import org.antochi.model.assessment.FrpFlexure;
import org.antochi.model.assessment.Project;
import org.antochi.model.problem.Problems;
import org.antochi.model.quantity.Unit;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** Lays out FRP under slabs or a beam, and checks it. */
public final class FrpCheck implements CodeCheck<FrpFlexure> {
  @Override
  public void validate(FrpFlexure settings, Project project, Problems problems) {
    boolean ofSlab = settings.getSlab() != null;
    if (ofSlab == (settings.getMember() != null)
        || ofSlab == (settings.getCombinations() != null)) {
      problems.error(
          settings,
          "it strengthens either a slab or a member",
          "Name a slabDesign as its slab, or else a member and combinations.");
    } else if (ofSlab ? settings.getStrips() != null : settings.getSpacing() != null) {
      problems.error(
          settings, "a slab has a spacing, and a beam a number of strips", "Leave the other out.");
    }
  }

  @Override
  public void validateAgainst(FrpFlexure settings, Frame frame) {
    if (settings.getMember() != null) {
      BeamSoffit.memberOf(settings, frame);
    }
  }

  @Override
  public void run(FrpFlexure settings, TaskContext context, Result result) {
    List<SoffitStrips> layouts =
        soffitsOf(settings, context).stream()
            .map(soffit -> new SoffitStrips(soffit, settings))
            .toList();
    Table.Builder summary =
        Table.builder(
                "layout", settings.getSlab() != null ? "The FRP, per metre of slab" : "The FRP")
            .text("subject", "Under")
            .number("needed", "Least area", Unit.MM2, 0)
            .number("provided", "Area laid", Unit.MM2, 0)
            .number("spacing", "Spacing", Unit.MM, 0)
            .number("strips", "Strips", Unit.NONE, 0)
            .number("length", "Their length", Unit.M, 1)
            .number("material", "Material", Unit.M2, 1);
    Table.Builder strips =
        Table.builder("strips", "The ends of each strip")
            .detail()
            .text("subject", "Under")
            .number("x1", "{x1}", Unit.M, 2)
            .number("y1", "{y1}", Unit.M, 2)
            .number("x2", "{x2}", Unit.M, 2)
            .number("y2", "{y2}", Unit.M, 2)
            .number("length", "Length", Unit.M, 2)
            .text("status", "Outcome");
    for (SoffitStrips layout : layouts) {
      String name = layout.soffit.name();
      summary.row(
          name,
          layout.largestNeed(),
          layout.providedArea(),
          layout.spacing,
          layout.strips.size(),
          layout.length(),
          layout.length() * settings.getWidth().value() * settings.getLayers());
      for (StripEnds.Strip strip : layout.strips) {
        Vector3D from = strip.run().pointAt(strip.from());
        Vector3D to = strip.run().pointAt(strip.to());
        strips.row(
            name,
            from.getX(),
            from.getY(),
            to.getX(),
            to.getY(),
            strip.to() - strip.from(),
            Status.worst(strip.checks().stream().map(Check::status)).description());
      }
      result.add(pictureOf(layout, settings.getWidth().value()));
      result.warnOfDoubts(layout.soffit.doubts());
    }
    result.add(
        new Figure(
            "Af",
            "Least area of FRP",
            layouts.stream().mapToDouble(SoffitStrips::largestNeed).max().orElseThrow(),
            Unit.MM2));
    result.add(summary.build());
    result.add(strips.build());
    List<Check> checks = layouts.stream().flatMap(layout -> layout.checks().stream()).toList();
    result.add(new CheckGroup("frp", "FRP in flexure", true, checks));
    checks.stream()
        .filter(check -> check.kind().equals("flexure") || check.kind().equals("anchorage"))
        .forEach(check -> result.add(check.working()));
    result.note(
        "Strips cover every place at which the bars do not reach the target, the design moment is above two thirds of their resistance, or the force of a strip could not be anchored.");
    result.warn(
        "Not covered: fire, loss of the FRP by accident, stresses in service, and the strength of the surface, which pull-off tests must show. The modulus and the strains of the FRP are taken as design values.");
  }

  private static List<Soffit> soffitsOf(FrpFlexure settings, TaskContext context) {
    if (settings.getSlab() == null) {
      return List.of(new BeamSoffit(settings, context));
    }
    DesignedSlab.All design = context.productOf(settings.getSlab(), DesignedSlab.All.class);
    return design.slabs().stream()
        .<Soffit>map(
            slab -> new SlabSoffit(slab, settings.getDirection(), settings, design.doubts()))
        .toList();
  }

  /** The strips, over the design moments of a slab. */
  private static SurfaceField pictureOf(SoffitStrips layout, double width) {
    Map<String, Double> moments = new LinkedHashMap<>();
    if (layout.soffit instanceof SlabSoffit) {
      layout.soffit.spots().forEach(spot -> moments.put(spot.name(), spot.moment()));
    }
    List<SurfaceField.Mark> marks =
        layout.strips.stream()
            .map(
                strip -> {
                  Vector3D from = strip.run().pointAt(strip.from());
                  Vector3D to = strip.run().pointAt(strip.to());
                  Vector3D half =
                      Vector3D.PLUS_K
                          .crossProduct(to.subtract(from))
                          .normalize()
                          .scalarMultiply(width / 2);
                  return new SurfaceField.Mark(
                      List.of(from.subtract(half), to.subtract(half), to.add(half), from.add(half)),
                      true,
                      "");
                })
            .toList();
    String name = layout.soffit.name();
    return new SurfaceField(
        "strips-" + name,
        "FRP under " + name + (moments.isEmpty() ? "" : ", over the design moment"),
        Unit.KNM_PER_M,
        Collections.unmodifiableMap(moments),
        marks);
  }
}
