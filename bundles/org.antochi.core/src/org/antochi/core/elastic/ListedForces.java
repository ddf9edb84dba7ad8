package org.antochi.core.elastic;

import java.util.List;
import org.antochi.core.frame.FrameMember;

/** Member forces that were not computed here, row by row. */
public interface ListedForces {
  /**
   * Forces that act together.
   *
   * @param forces N, Vy, Vz, T, My and Mz, with the signs of {@link Response#forces(FrameMember,
   *     double)}
   */
  record Row(String combination, double position, List<Double> forces) {}

  /** Empty if the member is not listed. An envelope gives every mix of its bounds. */
  List<Row> rowsOf(FrameMember member);
}
