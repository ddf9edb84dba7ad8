package org.antochi.core.internal.generate;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.antochi.core.frame.Action;
import org.antochi.core.result.Result;
import org.antochi.model.assessment.Project;
import org.antochi.model.problem.Problems;
import org.antochi.model.structure.Freedom;
import org.antochi.model.structure.LoadCase;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** The freedoms in which a model lets its nodes move. */
final class ActiveFreedoms {
  /** A component below this part of its load is left from rounding. */
  private static final double ROUNDING = 1e-9;

  private ActiveFreedoms() {}

  /** The others. A load along one of them is lost, so it is warned of. */
  static Set<Freedom> inactiveIn(
      Project project, Map<LoadCase, List<Action>> cases, Problems problems, Result summary) {
    Set<Freedom> inactive = EnumSet.noneOf(Freedom.class);
    if (!project.getFreedoms().isEmpty()) {
      inactive.addAll(Freedom.VALUES);
      project.getFreedoms().forEach(inactive::remove);
    }
    for (Freedom freedom : inactive) {
      cases.forEach(
          (loadCase, actions) -> {
            if (actions.stream()
                .flatMap(action -> vectorsOf(action, freedom))
                .anyMatch(vector -> actsIn(vector, freedom))) {
              problems.warning(
                  loadCase,
                  "it has loads in "
                      + freedom
                      + ", which is not among the project's freedoms, so they have no effect",
                  "Add that freedom, unless that is meant.");
            }
          });
    }
    if (!inactive.isEmpty()) {
      summary.warn(
          "Every node is held in "
              + inactive.stream().map(Freedom::getLiteral).collect(Collectors.joining(" "))
              + ". No result covers those freedoms.");
    }
    return Collections.unmodifiableSet(inactive);
  }

  private static boolean actsIn(Vector3D vector, Freedom freedom) {
    return Math.abs(vector.toArray()[freedom.getValue() % 3]) > ROUNDING * vector.getNorm();
  }

  /** Its forces for a translation, and its moments for a rotation. */
  private static Stream<Vector3D> vectorsOf(Action action, Freedom freedom) {
    boolean moves = freedom.getValue() < 3;
    if (action instanceof Action.AtNode load) {
      return Stream.of(moves ? load.force() : load.moment());
    }
    if (action instanceof Action.AtPoint load) {
      return Stream.of(moves ? load.force() : load.moment());
    }
    if (action instanceof Action.Along load) {
      return moves ? Stream.of(load.atFrom(), load.atTo()) : Stream.of(load.moment());
    }
    return action instanceof Action.OnShell load && moves ? load.forces().stream() : Stream.empty();
  }
}
