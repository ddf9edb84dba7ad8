package org.antochi.codes.steel;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.antochi.codes.steel.member.Classification;
import org.antochi.codes.steel.member.Demand;
import org.antochi.codes.steel.member.Ratios;
import org.antochi.codes.steel.member.SectionChecks;
import org.antochi.codes.steel.member.SteelShape;
import org.antochi.codes.steel.member.SteelSources;
import org.antochi.core.elastic.CombinedForces;
import org.antochi.core.extension.CodeCheck;
import org.antochi.core.extension.TaskContext;
import org.antochi.core.frame.Frame;
import org.antochi.core.frame.FrameMember;
import org.antochi.core.result.Check;
import org.antochi.core.result.CheckGroup;
import org.antochi.core.result.NodeField;
import org.antochi.core.result.Result;
import org.antochi.core.result.Table;
import org.antochi.core.trace.OutOfRangeException;
import org.antochi.core.trace.Trace;
import org.antochi.model.assessment.ArchCheck;
import org.antochi.model.assessment.Project;
import org.antochi.model.bridge.ArchLayout;
import org.antochi.model.problem.Problems;
import org.antochi.model.quantity.Unit;
import org.antochi.model.steel.Profile;
import org.antochi.model.structure.Arches;
import org.antochi.model.structure.Axis;
import org.antochi.model.structure.Hangers;

/**
 * The arches of a bridge under their largest compression, by Annex D and by a buckling analysis.
 */
public final class ArchCheckType implements CodeCheck<ArchCheck> {
  @Override
  public void validate(ArchCheck settings, Project project, Problems problems) {
    if (project.getArchBridge() == null) {
      problems.error(
          settings,
          "the model has no archBridge",
          "Add one, or check the arch by a steelCheck with a buckling analysis.");
    }
  }

  @Override
  public void run(ArchCheck settings, TaskContext context, Result result) {
    SteelCheckType.Checked checked =
        context.productOf(settings.getCheck(), SteelCheckType.Checked.class);
    var layout = new ArchLayout(context.project().getArchBridge());
    Arches arches = layout.bridge().getArches();
    List<FrameMember> members =
        checked.rules().members.stream().filter(member -> member.source().equals(arches)).toList();
    Demand worst =
        members.stream()
            .flatMap(member -> checked.demands().getOrDefault(member, List.of()).stream())
            .max(Comparator.comparingDouble(Demand::compression))
            .orElseThrow(() -> new OutOfRangeException("its check does not cover the arches"));
    SteelShape shape =
        checked.rules().shapeOf(arches.getSection(), Profile.of(arches.getSection()));
    Function<String, AnnexD> start =
        title ->
            new AnnexD(
                shape,
                settings.getCheck().getGammaM1().value(),
                worst.start(title, arches.getName(), shape.working()));
    Table.Builder table =
        Table.builder("critical", "Critical forces of an arch")
            .text("direction", "It buckles")
            .number("annex", "By Annex D", Unit.KN, 0)
            .number("analysis", "By the buckling analysis", Unit.KN, 0);
    List<Check> checks = new ArrayList<>();

    AnnexD inPlane = start.apply("In the plane of the arch");
    double along =
        settings.getBeta() == null
            ? Double.NaN
            : inPlane.inPlane(settings.getBeta().value(), layout.archLength() / 2);
    checks.add(check(arches, "buckling in its plane", inPlane, along, Axis.Y, worst));
    table.row("in its plane", along, analysed(checked, members, context.frame(), false));

    AnnexD outOfPlane = start.apply("Out of the plane of the arch");
    double across =
        outOfPlane.outOfPlane(
            factorsOf(settings, layout, context, checked.rules().forces, outOfPlane.trace()),
            layout.span());
    checks.add(check(arches, "buckling out of its plane", outOfPlane, across, Axis.Z, worst));
    table.row("out of its plane", across, analysed(checked, members, context.frame(), true));

    AnnexD snapping = start.apply("Snap-through");
    double measure = snapping.againstSnapping(layout.span());
    checks.add(
        settings.getSnapThrough() == null
            ? Check.notChecked(
                arches.getName(),
                "snap-through",
                "",
                "it needs snapThrough, from the annex's table",
                snapping.trace())
            : Check.of(
                arches.getName(),
                "snap-through",
                "",
                Ratios.of(
                    "{K}/{r}",
                    snapping
                            .trace()
                            .given(
                                "K",
                                "Factor of the annex's table",
                                settings.getSnapThrough().value(),
                                Unit.NONE)
                        / measure,
                    snapping.trace()),
                snapping.trace()));
    result.add(table.build());
    result.add(
        new CheckGroup(
            "arches",
            "The arches to Annex D",
            true,
            Check.doubting(checked.rules().forces.doubts(), checks)));
    checks.forEach(check -> result.add(check.working()));
    result.note(
        "Annex D takes an arch that stands free, on rigid supports, under compression alone. The general method of the steel check adds its bending.");
  }

  private static Check check(
      Arches arches, String kind, AnnexD arch, double critical, Axis about, Demand demand) {
    Trace trace = arch.trace();
    if (Double.isNaN(critical)) {
      return Check.notChecked(
          arches.getName(), kind, "", "it needs beta, from the annex's chart", trace);
    }
    double resistance = arch.resistance(critical, about);
    boolean slender = Classification.inCompression(arch.shape(), trace) == 4;
    Check check =
        Check.of(
            arches.getName(),
            kind,
            "",
            Ratios.of(
                "{NEd}/{Nb,Rd}",
                trace.given("NEd", "Compression", demand.compression(), Unit.KN) / resistance,
                trace),
            trace);
    return slender ? check.withoutPass(SectionChecks.SLENDER) : check;
  }

  /** β1·β2. */
  private static double factorsOf(
      ArchCheck settings,
      ArchLayout layout,
      TaskContext context,
      CombinedForces forces,
      Trace trace) {
    double first =
        settings.getBeta1() == null
            ? AnnexD.forRise(layout.rise() / layout.span(), trace)
            : trace.given("β1", "Factor for the rise", settings.getBeta1().value(), Unit.NONE);
    if (settings.getBeta2() != null) {
      return first
          * trace.given("β2", "Factor for the hangers", settings.getBeta2().value(), Unit.NONE);
    }
    Frame frame = context.frame();
    double[] loads =
        forces
            .at(
                response ->
                    new double[] {
                      frame.members().stream()
                          .filter(member -> member.source() instanceof Hangers)
                          .mapToDouble(hanger -> response.forces(hanger, 0)[0])
                          .sum(),
                      frame.groundedNodes().stream()
                          .mapToDouble(node -> response.reaction(node)[2])
                          .sum()
                    })
            .permanent();
    double share =
        trace.given(
            "qH/q",
            "Part of the permanent load in the hangers",
            Math.max(0, Math.min(1, loads[0] / loads[1])),
            Unit.NONE);
    return first
        * trace
            .under(SteelSources.ARCH_FACTORS)
            .step("β2", "Factor for the hangers", "1 − 0.35·{qH/q}", 1 - 0.35 * share, Unit.NONE);
  }

  /** The largest compression of the arches in the first mode of a kind; NaN if none was found. */
  private static double analysed(
      SteelCheckType.Checked checked, List<FrameMember> arches, Frame frame, boolean sideways) {
    return checked.rules().buckled.stream()
        .flatMap(found -> found.modes().stream())
        .filter(
            mode ->
                sideways
                    == (NodeField.of("", "", frame, mode.shape()).mainDirection(frame) == Axis.Y))
        .limit(1)
        .flatMapToDouble(mode -> arches.stream().mapToDouble(mode.compression()))
        .max()
        .orElse(Double.NaN);
  }
}
