package org.antochi.exchange.opensees;

import java.util.Arrays;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.antochi.core.elastic.MemberStiffness;
import org.antochi.core.exchange.LinearElements;
import org.antochi.core.frame.Action;
import org.antochi.core.frame.Frame;
import org.antochi.core.frame.FrameMember;
import org.antochi.core.frame.FrameNode;
import org.antochi.core.frame.FrameShell;
import org.antochi.core.frame.FrameSpring;
import org.antochi.core.section.LinkLaws;
import org.antochi.core.section.Solid;
import org.antochi.engine.element.BeamSpec;
import org.antochi.engine.element.Flexure;
import org.antochi.engine.element.FrameEnd;
import org.antochi.engine.linear.MeshLoads;
import org.antochi.model.geometry.LocalAxes;
import org.antochi.model.quantity.Quantity;
import org.antochi.model.structure.Freedom;
import org.antochi.model.structure.LoadCase;
import org.antochi.model.structure.PlateTheory;
import org.antochi.model.structure.ShellSection;
import org.apache.commons.math3.util.MathArrays;

/**
 * A frame as calls of the functions in script.py. Nodes are numbered from 1, in the frame's order.
 */
final class ModelCalls {
  private final Frame frame;
  private final LinearElements elements;
  private final StringBuilder text = new StringBuilder();
  private final Set<String> limits = new LinkedHashSet<>();

  ModelCalls(Frame frame, MemberStiffness stiffness) {
    this.frame = frame;
    elements = new LinearElements(frame, stiffness);
    frame.nodes().forEach(node -> add("node", node.name(), node.position()));
    if (!frame.inactive().isEmpty()) {
      add("inactive", numbersOf(frame.inactive()));
    }
    frame.supports().forEach((node, held) -> add("support", tagOf(node), numbersOf(held)));
    frame.members().forEach(member -> elements.of(member).forEach(spec -> addBeam(member, spec)));
    frame.shells().forEach(this::addShell);
    frame.springs().forEach(this::addSpring);
    frame
        .rigidGroups()
        .forEach(
            group -> add(group.inPlanOnly() ? "diaphragm" : "rigid_body", tagsOf(group.nodes())));
    frame
        .equalGroups()
        .forEach(group -> add("equal_motion", tagsOf(group.nodes()), numbersOf(group.freedoms())));
    frame
        .masses()
        .forEach(
            mass ->
                add(
                    "mass",
                    tagOf(mass.node()),
                    mass.arm(),
                    MathArrays.concatenate(
                        mass.translation().toArray(), mass.rotation().toArray())));
    frame.loadCases().forEach(this::addCase);
  }

  String text() {
    return text.toString();
  }

  Set<String> limits() {
    return limits;
  }

  private void add(String function, Object... arguments) {
    text.append(Python.call(function, arguments));
  }

  private static int tagOf(FrameNode node) {
    return node.index() + 1;
  }

  private static List<Integer> tagsOf(List<FrameNode> nodes) {
    return nodes.stream().map(ModelCalls::tagOf).toList();
  }

  private static List<Integer> numbersOf(Collection<Freedom> freedoms) {
    return freedoms.stream().map(freedom -> freedom.getValue() + 1).sorted().toList();
  }

  private void addBeam(FrameMember member, BeamSpec spec) {
    List<FrameEnd> ends = List.of(spec.start(), spec.end());
    Flexure y = spec.aboutY();
    Flexure z = spec.aboutZ();
    add(
        "beam",
        member.name(),
        ends.stream().map(end -> end.node() + 1).toList(),
        member.axes().z(),
        new double[] {spec.axial(), z.shear(), y.shear(), spec.torsion(), y.bending(), z.bending()},
        ends.stream().map(FrameEnd::offset).toList(),
        List.of(List.of(y.rigidStart(), y.rigidEnd()), List.of(z.rigidStart(), z.rigidEnd())),
        ends.stream()
            .map(end -> end.released().stream().sorted().map(freedom -> freedom + 1).toList())
            .toList());
  }

  private void addShell(FrameShell shell) {
    ShellSection section = shell.section();
    Solid solid = Solid.of(section.getMaterial());
    Function<List<Quantity>, DoubleSummaryStatistics> range =
        factors -> factors.stream().mapToDouble(Quantity::value).summaryStatistics();
    DoubleSummaryStatistics membrane =
        range.apply(
            List.of(section.getMembraneX(), section.getMembraneY(), section.getMembraneXY()));
    DoubleSummaryStatistics bending =
        range.apply(List.of(section.getBendingX(), section.getBendingY(), section.getTwisting()));
    boolean thick = section.getTheory() == PlateTheory.THICK;
    if (membrane.getMax() > membrane.getMin()
        || bending.getMax() > bending.getMin()
        || (thick && section.getShear().value() != bending.getAverage())) {
      limits.add(
          "OpenSees's plates are isotropic, so \""
              + section.getName()
              + "\" has the mean of its modifiers, and its results differ.");
    }
    if (bending.getAverage() != membrane.getAverage()) {
      limits.add(
          "The bending of \""
              + section.getName()
              + "\" has a factor of its own, which an old OpenSees may ignore.");
    }
    limits.add(
        "OpenSees's shells are other elements in their plane, and its triangles are thin, so results agree only as the mesh is refined.");
    add(
        "shell",
        shell.name(),
        tagsOf(shell.nodes()),
        thick ? "thick" : "thin",
        solid.modulus() * membrane.getAverage(),
        solid.modulus() / (2 * solid.shearModulus()) - 1,
        shell.thickness(),
        bending.getAverage() / membrane.getAverage());
  }

  private void addSpring(FrameSpring spring) {
    LocalAxes axes = LocalAxes.of(spring.source());
    add(
        "spring",
        spring.source().getName(),
        tagsOf(spring.nodes()),
        axes.x(),
        axes.y(),
        Freedom.VALUES.stream()
            .mapToDouble(freedom -> LinkLaws.linearStiffness(spring.source(), freedom))
            .toArray());
  }

  private void addCase(LoadCase loadCase, List<Action> actions) {
    MeshLoads loads = elements.loadsOf(actions);
    add("case", loadCase.getName());
    addAtNodes("load", loads.equivalent());
    addAtNodes("move", loads.imposed());
  }

  private void addAtNodes(String function, double[] values) {
    for (FrameNode node : frame.nodes()) {
      double[] own = Arrays.copyOfRange(values, 6 * node.index(), 6 * node.index() + 6);
      if (Arrays.stream(own).anyMatch(value -> value != 0)) {
        add(function, tagOf(node), own);
      }
    }
  }
}
