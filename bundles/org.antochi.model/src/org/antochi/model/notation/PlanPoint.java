package org.antochi.model.notation;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.antochi.model.geometry.Tolerances;
import org.antochi.model.problem.NotationException;
import org.antochi.model.problem.Spelling;
import org.antochi.model.quantity.Dimension;
import org.antochi.model.quantity.Quantity;
import org.antochi.model.structure.Building;
import org.antochi.model.structure.Grid;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;

/**
 * A point on a plan, {@code x/y}. Each part is a grid line ({@code B}), a length ({@code 2.5 m}),
 * or a grid line with an offset ({@code B+0.4 m}).
 */
public record PlanPoint(String x, String y) {
  public static PlanPoint parse(String text) {
    String[] parts = text.split("/", -1);
    if (parts.length != 2 || parts[0].isBlank() || parts[1].isBlank()) {
      throw new NotationException(
          "\"" + text + "\" is not a point on the plan",
          "Write it like B/2, B+0.5 m/2 or 6 m/5.7 m.");
    }
    return new PlanPoint(parts[0].strip(), parts[1].strip());
  }

  /** Names the grid lines on which a point lies, and writes any other coordinate as a length. */
  public static PlanPoint at(Vector2D point, Building building, DoubleFunction<String> asLength) {
    return new PlanPoint(
        lineAt(point.getX(), building.getGridsX()).orElseGet(() -> asLength.apply(point.getX())),
        lineAt(point.getY(), building.getGridsY()).orElseGet(() -> asLength.apply(point.getY())));
  }

  private static Optional<String> lineAt(double coordinate, List<? extends Grid> lines) {
    return lines.stream()
        .filter(
            line ->
                line.getAt() != null
                    && Math.abs(line.getAt().value() - coordinate) <= Tolerances.COINCIDENT / 2)
        .map(Grid::getName)
        .findFirst();
  }

  /**
   * Its coordinates on a building's grid.
   *
   * @throws NotationException if it names a line that the grid lacks
   */
  public Vector2D on(Building building) {
    return new Vector2D(
        coordinate(x, building.getGridsX(), "gridX"), coordinate(y, building.getGridsY(), "gridY"));
  }

  private static double coordinate(String text, List<? extends Grid> lines, String kind) {
    int sign = Math.max(text.indexOf('+', 1), text.indexOf('-', 1));
    String name = sign < 0 ? text : text.substring(0, sign).strip();
    for (Grid line : lines) {
      if (name.equals(line.getName())) {
        String offset = sign < 0 ? "0" : text.charAt(sign) + text.substring(sign + 1).strip();
        return line.getAt().value() + Quantity.parse(offset, Dimension.LENGTH).value();
      }
    }
    if (!text.matches("[-+−]?[\\d.,].*\\p{L}")) {
      throw new NotationException(
          "there is no " + kind + " named \"" + name + "\"",
          lines.isEmpty()
              ? "Define it, or give a length with its unit."
              : Spelling.remedy(name, lines.stream().map(Grid::getName).toList()));
    }
    return Quantity.parse(text, Dimension.LENGTH).value();
  }

  @Override
  public String toString() {
    return x + "/" + y;
  }
}
