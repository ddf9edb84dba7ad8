package org.antochi.exchange.dxf;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.antochi.core.extension.Arguments;
import org.antochi.core.extension.Importer;
import org.antochi.core.extension.Parameter;
import org.antochi.exchange.Draft;
import org.antochi.model.assessment.Project;
import org.antochi.model.geometry.Tolerances;
import org.antochi.model.problem.BadInputException;
import org.antochi.model.problem.NotationException;
import org.antochi.model.problem.Place;
import org.antochi.model.problem.Problems;
import org.antochi.model.problem.Spelling;
import org.antochi.model.quantity.Numbers;
import org.antochi.model.quantity.Unit;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * Reads the lines of a drawing as members and its faces as shells. Each layer has a section, which
 * the user completes.
 */
public final class DxfImporter implements Importer {
  static final String DEGENERATE = "lines or faces on these layers have no size, and were left out";

  /** By their numbers in $INSUNITS. */
  private static final Map<Integer, String> UNITS =
      Map.of(1, "in", 2, "ft", 4, "mm", 5, "cm", 6, "m");

  /** A structure is at least this large and at most this large, in m. */
  private static final double SMALLEST = 1;

  private static final double LARGEST = 2000;

  /** Beyond this distance, in m, a drawing is in the coordinates of a map. */
  private static final double FAR = 10_000;

  @Override
  public boolean accepts(Path file) {
    return String.valueOf(file.getFileName()).matches("(?is).*\\.dxf");
  }

  @Override
  public List<Parameter> options() {
    return List.of(
        Parameter.choice(
                "unit",
                "The unit of its numbers; by default the one that it names",
                List.of("m", "cm", "mm", "in", "ft"))
            .optional(),
        Parameter.text(
                "layers", "The layers to read; by default all", "names, with commas between them")
            .optional(),
        Parameter.choice("up", "Its axis that points up: y for an elevation", List.of("z", "y"))
            .withDefault("z"),
        Parameter.quantity("join", "Points nearer than this are one node", Unit.MM, 2, 500)
            .withDefault("2 mm"));
  }

  @Override
  public Project read(Path file, Problems problems) {
    return read(file, new Arguments(options(), Map.of(), new Place(file.toString(), 0)), problems);
  }

  @Override
  public Project read(Path file, Arguments choices, Problems problems) {
    var place = new Place(file.toString(), 0);
    Drawing drawing = Drawing.read(file);
    var draft = new Draft(file);
    List<Shapes.Shape> shapes =
        Shapes.of(drawing.entities(), layerFilter(drawing, choices, place), draft);
    if (shapes.isEmpty()) {
      throw new BadInputException(
          place,
          "it has no lines, polylines or 3D faces on those layers",
          "Explode its blocks, or choose other layers.");
    }
    List<DoubleSummaryStatistics> extents =
        IntStream.range(0, 3)
            .mapToObj(
                axis ->
                    shapes.stream()
                        .flatMap(shape -> shape.points().stream())
                        .mapToDouble(point -> point.toArray()[axis])
                        .summaryStatistics())
            .toList();
    var low = new Vector3D(extents.stream().mapToDouble(DoubleSummaryStatistics::getMin).toArray());
    Vector3D size =
        new Vector3D(extents.stream().mapToDouble(DoubleSummaryStatistics::getMax).toArray())
            .subtract(low);
    double scale =
        choices.has("unit")
            ? Unit.parse(choices.choice("unit")).factor()
            : scaleOf(drawing, size.getNormInf(), draft);
    Vector3D origin = low.getNormInf() * scale > FAR ? low : Vector3D.ZERO;
    if (origin.getNorm() > 0) {
      draft.omit(
          "the drawing lies far from its origin, so this point of it is the origin here: "
              + Arrays.stream(origin.toArray())
                  .mapToObj(part -> Numbers.significant(part, 12))
                  .collect(Collectors.joining("; ")));
    }
    boolean elevation = choices.choice("up").equals("y");
    if (size.getZ() * scale < Tolerances.COINCIDENT && !elevation) {
      draft.omit(
          "the drawing is flat, and was read as a plan. If it is an elevation, import it with up=y");
    }
    try {
      new Wireframe(draft, choices.quantity("join"))
          .add(
              shapes,
              point -> {
                Vector3D moved = point.subtract(origin).scalarMultiply(scale);
                return elevation ? new Vector3D(moved.getX(), -moved.getZ(), moved.getY()) : moved;
              });
    } catch (NotationException fault) {
      throw new BadInputException(place, fault.reason(), fault.remedy());
    }
    draft.omit("a drawing has no materials, sections, supports, loads or analyses. Add them");
    return draft.finish();
  }

  private static Predicate<String> layerFilter(Drawing drawing, Arguments choices, Place place) {
    if (!choices.has("layers")) {
      return any -> true;
    }
    Set<String> drawn = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    drawing.entities().forEach(entity -> drawn.add(Shapes.layerOf(entity)));
    Set<String> wanted = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    for (String layer : choices.choice("layers").split(",", -1)) {
      if (!drawn.contains(layer.strip())) {
        throw new BadInputException(
            place,
            "nothing is drawn on a layer \"" + layer.strip() + "\"",
            Spelling.remedy(layer.strip(), List.copyOf(drawn)));
      }
      wanted.add(layer.strip());
    }
    return wanted::contains;
  }

  /**
   * The unit that a drawing names is often its template's, so it holds only where it gives a
   * possible size.
   */
  private static double scaleOf(Drawing drawing, double size, Draft draft) {
    Optional<String> named = Optional.ofNullable(UNITS.get(drawing.unit()));
    ToDoubleFunction<String> sizeIn = unit -> size * Unit.parse(unit).factor();
    String unit =
        named
            .filter(
                own ->
                    sizeIn.applyAsDouble(own) >= SMALLEST && sizeIn.applyAsDouble(own) <= LARGEST)
            .orElse(size > LARGEST ? "mm" : "m");
    Function<String, String> across =
        own -> Numbers.withUnit(sizeIn.applyAsDouble(own), Unit.M) + " across";
    draft.omit(
        "the drawing names "
            + named
                .map(
                    own ->
                        own.equals(unit)
                            ? own
                            : own + ", in which it would be " + across.apply(own))
                .orElse("no unit")
            + ". It was read in "
            + unit
            + ", and is "
            + across.apply(unit)
            + ". If that is wrong, import it again with its unit");
    return Unit.parse(unit).factor();
  }
}
