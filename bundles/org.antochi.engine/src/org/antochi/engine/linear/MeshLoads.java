package org.antochi.engine.linear;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.antochi.engine.element.FrameElement;
import org.antochi.engine.element.SpanLoads;
import org.antochi.engine.shell.ShellElement;
import org.antochi.engine.shell.ShellLoads;
import org.apache.commons.math3.util.MathArrays;

/** Everything that acts on a mesh in one static case. */
public final class MeshLoads {
  final double[] nodal;
  final double[] imposed;

  /** In the order of insertion, so that sums come out the same in every run. */
  private final Map<FrameElement, SpanLoads> spans = new LinkedHashMap<>();

  final Map<ShellElement, ShellLoads> shells = new LinkedHashMap<>();

  public MeshLoads(Mesh mesh) {
    nodal = new double[mesh.freedomCount()];
    imposed = new double[mesh.freedomCount()];
  }

  public void addNodal(int node, int direction, double load) {
    nodal[Mesh.freedom(node, direction)] += load;
  }

  /** Moves a support. */
  public void impose(int node, int direction, double displacement) {
    imposed[Mesh.freedom(node, direction)] += displacement;
  }

  /** For every freedom of the mesh. */
  public double[] nodal() {
    return nodal.clone();
  }

  /** The same, with what the loads on elements put on their nodes while those are held. */
  public double[] equivalent() {
    double[] all = nodal();
    spans.forEach(
        (element, span) -> LinearSystem.subtract(all, element, element.fixedEndForces(span)));
    shells.forEach(
        (element, own) ->
            LinearSystem.subtract(
                all, element, MathArrays.scale(-1, element.equivalentForces(own))));
    return all;
  }

  /** For every freedom of the mesh. */
  public double[] imposed() {
    return imposed.clone();
  }

  /** To be read only. */
  public SpanLoads spanOf(FrameElement element) {
    return Objects.requireNonNullElseGet(spans.get(element), SpanLoads::new);
  }

  public ShellLoads on(ShellElement element) {
    return shells.computeIfAbsent(element, ShellLoads::new);
  }

  public SpanLoads on(FrameElement element) {
    return spans.computeIfAbsent(element, key -> new SpanLoads());
  }
}
