package org.antochi.core.internal.generate;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.antochi.core.frame.FrameNode;
import org.antochi.core.frame.FrameShell;
import org.antochi.core.frame.FrameSpring;
import org.antochi.core.trace.Trace;
import org.antochi.model.geometry.LocalAxes;
import org.antochi.model.quantity.Quantity;
import org.antochi.model.quantity.Triple;
import org.antochi.model.quantity.Unit;
import org.antochi.model.structure.AreaSpring;
import org.antochi.model.structure.Bedding;
import org.antochi.model.structure.SoilSpring;
import org.antochi.model.structure.Spring;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** Turns the beds and the soil that shells rest on into springs. */
record Beddings(FrameDraft draft) {
  void generate() {
    draft.project.getBeddings().forEach(this::add);
  }

  /** Each node gets one spring for each piece that it belongs to. */
  private void add(Bedding bedding) {
    List<FrameShell> shells =
        draft.shellsOf(bedding.getSurfaces()).stream().filter(draft::isBuilt).toList();
    if (shells.isEmpty()) {
      return;
    }
    ToDoubleFunction<Vector3D> modulus = modulusOf(bedding, shells);
    double inPlane =
        bedding instanceof AreaSpring bed ? bed.getKt().value() / bed.getK().value() : 0;
    Map<Map.Entry<String, FrameNode>, Double> sums = new LinkedHashMap<>();
    Map<Map.Entry<String, FrameNode>, LocalAxes> axes = new HashMap<>();
    for (FrameShell shell : shells) {
      double[] shares = ShellLoading.integrate(shell, shell.corners(), modulus);
      for (int i = 0; i < shares.length; i++) {
        Map.Entry<String, FrameNode> key = Map.entry(shell.piece(), shell.nodes().get(i));
        sums.merge(key, shares[i], Double::sum);
        axes.putIfAbsent(key, shell.axes());
      }
    }
    String number = "bed" + (draft.project.getBeddings().indexOf(bedding) + 1);
    sums.forEach(
        (key, stiffness) -> {
          Spring spring =
              Framing.springOf(bedding, number + "/" + key.getKey() + "/" + key.getValue().name());
          LocalAxes own = Objects.requireNonNull(axes.get(key));
          spring.setXAxis(Triple.direction(own.x()));
          spring.setZRef(Triple.direction(own.z()));
          spring.setKx(Quantity.of(inPlane * stiffness, Unit.KN_PER_M));
          spring.setKy(spring.getKx());
          spring.setKz(Quantity.of(stiffness, Unit.KN_PER_M));
          draft.springs.add(new FrameSpring(spring, key.getValue(), Optional.empty()));
        });
  }

  private ToDoubleFunction<Vector3D> modulusOf(Bedding bedding, List<FrameShell> shells) {
    if (bedding instanceof AreaSpring bed) {
      return point -> bed.getK().value();
    }
    var soil = (SoilSpring) bedding;
    Backfill fill = Backfill.against(shells, soil.getLevel(), soil);
    var trace = new Trace("Soil springs");
    draft.summary.add(trace);
    double growth = fill.springGrowth(soil.getEs().value(), trace);
    return point -> growth * Math.max(0, fill.depthOf(point));
  }
}
