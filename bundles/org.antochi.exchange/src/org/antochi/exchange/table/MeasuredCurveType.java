package org.antochi.exchange.table;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.antochi.core.extension.AnalysisType;
import org.antochi.core.extension.TaskContext;
import org.antochi.core.result.Curve;
import org.antochi.core.result.Result;
import org.antochi.core.trace.OutOfRangeException;
import org.antochi.model.assessment.MeasuredCurve;
import org.antochi.model.assessment.Project;
import org.antochi.model.problem.Problems;
import org.jspecify.annotations.Nullable;

/** Draws two columns of a table, alone or over the curve of an analysis. */
public final class MeasuredCurveType implements AnalysisType<MeasuredCurve> {
  @Override
  public void validate(MeasuredCurve settings, Project project, Problems problems) {
    curveOf(settings, fileOf(settings).listing());
  }

  private static TableFile fileOf(MeasuredCurve settings) {
    return TableFile.of(
        settings,
        settings.getFile(),
        Objects.requireNonNullElse(settings.getSheet(), ""),
        columns -> columns.stream().filter(column -> !column.name().isEmpty()).count() > 1,
        "Give it headings with units, like: Displacement (mm); Force (kN).");
  }

  private static Curve curveOf(MeasuredCurve settings, Listing listing) {
    List<Column> named =
        listing.columns().stream().filter(column -> !column.name().isEmpty()).toList();
    if (named.size() > 2 && (settings.getX() == null || settings.getY() == null)) {
      throw listing.fault(
          "it has more than two columns",
          "Name two as x and y: "
              + named.stream().map(Column::name).collect(Collectors.joining(", "))
              + ".");
    }
    Function<@Nullable String, Optional<Column>> stated =
        heading ->
            Optional.ofNullable(heading).map(own -> listing.require(Column.of(0, own).name()));
    UnaryOperator<Column> other = column -> named.get(column.equals(named.get(0)) ? 1 : 0);
    Column x =
        stated
            .apply(settings.getX())
            .or(() -> stated.apply(settings.getY()).map(other))
            .orElse(named.get(0));
    Column y = stated.apply(settings.getY()).orElse(other.apply(x));
    Curve.Scale across = scaleOf(x, listing);
    Curve.Scale up = scaleOf(y, listing);
    double[][] values = listing.numbers(List.of(x, y));
    double perX = settings.getXFactor().value() * across.unit().factor();
    double perY = settings.getYFactor().value() * up.unit().factor();
    return new Curve(
        "measured",
        settings.getName(),
        across,
        up,
        List.of(
            Curve.Series.thinned(
                settings.getName(),
                values[0].length,
                i -> new Curve.Point(perX * values[0][i], perY * values[1][i], ""))));
  }

  private static Curve.Scale scaleOf(Column column, Listing listing) {
    return new Curve.Scale(
        column.name(),
        Column.unitOf(column.unit())
            .orElseThrow(
                () ->
                    listing.fault(
                        "the column " + column.name() + " has no known unit",
                        "Write its heading like "
                            + column.name()
                            + " (mm), or with (-) for a plain number.")));
  }

  @Override
  public void run(MeasuredCurve settings, TaskContext context, Result result) {
    TableFile file = fileOf(settings);
    Curve measured = curveOf(settings, file.listing());
    file.describeIn(result, settings.getFile());
    if (settings.getOver() == null) {
      result.add(measured);
      return;
    }
    List<Curve> curves = context.resultOf(settings.getOver()).curves();
    Curve under =
        curves.stream()
            .filter(
                curve ->
                    settings.getCurve() == null
                        || Stream.of(curve.id(), curve.title())
                            .anyMatch(settings.getCurve()::equalsIgnoreCase))
            .filter(
                curve ->
                    curve.x().unit().dimension().equals(measured.x().unit().dimension())
                        && curve.y().unit().dimension().equals(measured.y().unit().dimension()))
            .findFirst()
            .orElseThrow(
                () ->
                    new OutOfRangeException(
                        "no such curve of \""
                            + settings.getOver().getName()
                            + "\" has units like its own. There are: "
                            + curves.stream()
                                .map(
                                    curve ->
                                        curve.id()
                                            + " ("
                                            + curve.x().unit().symbol()
                                            + ", "
                                            + curve.y().unit().symbol()
                                            + ")")
                                .collect(Collectors.joining(", "))));
    result.add(
        new Curve(
            measured.id(),
            under.title(),
            under.x(),
            under.y(),
            Stream.concat(under.series().stream(), measured.series().stream()).toList()));
  }
}
