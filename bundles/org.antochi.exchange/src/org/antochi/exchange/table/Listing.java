package org.antochi.exchange.table;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.antochi.model.problem.BadInputException;
import org.antochi.model.quantity.Unit;

/**
 * The table in a sheet: its headings, which may stand under a title and over a row of units, and
 * its rows.
 */
final class Listing {
  /** Headings are among this many lines that are not empty. */
  private static final int HEAD = 50;

  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(?:\\d[\\d.,]*|[.,]\\d+)(?:[eE][-+]?\\d{1,3})?");
  private static final Pattern GROUPED =
      Pattern.compile("[-+]?[1-9]\\d{0,2}(?:([.,])\\d{3})(?:\\1\\d{3})*");

  private final Sheet sheet;
  private final int headingLine;
  private final List<Column> columns;
  private final List<Sheet.Line> rows;

  private Listing(Sheet sheet, int heading, boolean withUnits) {
    this.sheet = sheet;
    headingLine = sheet.lines().get(heading).number();
    columns =
        columnsOf(sheet.lines().get(heading)).stream()
            .map(
                own ->
                    withUnits && own.unit().isEmpty()
                        ? new Column(
                            own.index(),
                            own.name(),
                            sheet.lines().get(heading + 1).cell(own.index()))
                        : own)
            .toList();
    rows = sheet.lines().subList(heading + (withUnits ? 2 : 1), sheet.lines().size());
    rows.stream()
        .filter(row -> row.cells().stream().skip(columns.size()).anyMatch(cell -> !cell.isEmpty()))
        .findFirst()
        .ifPresent(
            row -> {
              throw sheet.fault(
                  row.number(),
                  "this row has more cells than the headings",
                  "With decimal commas, part the cells by semicolons.");
            });
  }

  /** The one under the first line that fits. */
  static Optional<Listing> in(Sheet sheet, Predicate<List<Column>> fits) {
    List<Sheet.Line> lines = sheet.lines();
    IntPredicate isUnits =
        i ->
            i < lines.size()
                && !hasNumbers(lines.get(i))
                && lines.get(i).cells().stream().anyMatch(cell -> Column.unitOf(cell).isPresent());
    IntPredicate isData = i -> i < lines.size() && hasNumbers(lines.get(i));
    return IntStream.range(0, Math.min(HEAD, lines.size()))
        .filter(
            i ->
                !hasNumbers(lines.get(i))
                    && (isData.test(i + 1)
                        || (isUnits.test(i + 1)
                            && isData.test(i + 2)
                            && !isAllHeadings(lines.get(i + 1)))))
        .filter(i -> fits.test(columnsOf(lines.get(i))))
        .mapToObj(i -> new Listing(sheet, i, isUnits.test(i + 1)))
        .findFirst();
  }

  /**
   * A heading such as N or T is a unit too, so a row of units is one in which no cell is anything
   * else.
   */
  private static boolean isAllHeadings(Sheet.Line line) {
    return line.cells().stream()
        .anyMatch(
            cell -> Column.unitOf(cell).isEmpty() && !cell.matches("(?i)text|unitless|yes/no|"));
  }

  private static List<Column> columnsOf(Sheet.Line line) {
    return IntStream.range(0, line.cells().size())
        .mapToObj(i -> Column.of(i, line.cell(i)))
        .toList();
  }

  private static boolean hasNumbers(Sheet.Line line) {
    return line.cells().stream().anyMatch(cell -> NUMBER.matcher(plain(cell)).matches());
  }

  private static String plain(String cell) {
    return cell.replace('−', '-').replace("\u202F", "").replace(" ", "");
  }

  Sheet sheet() {
    return sheet;
  }

  List<Column> columns() {
    return columns;
  }

  List<Sheet.Line> rows() {
    return rows;
  }

  Optional<Column> find(String... names) {
    List<Column> found = columns.stream().filter(column -> column.isNamed(names)).toList();
    if (found.size() > 1) {
      throw fault(
          "both "
              + found.get(0).name()
              + " and "
              + found.get(1).name()
              + " could be the column "
              + names[0],
          "Rename one of them.");
    }
    return found.stream().findFirst();
  }

  Column require(String... names) {
    return find(names)
        .orElseThrow(
            () ->
                fault(
                    "there is no column " + names[0],
                    "The columns are: "
                        + columns.stream().map(Column::name).collect(Collectors.joining(", "))
                        + "."));
  }

  BadInputException fault(String message, String remedy) {
    return sheet.fault(headingLine, message, remedy);
  }

  /** That of a column, which must be of the same kind as the usual one. */
  Unit unitOf(Column column, Unit usual) {
    return Column.unitOf(column.unit())
        .filter(unit -> unit.dimension().equals(usual.dimension()))
        .orElseThrow(
            () ->
                fault(
                    "the column "
                        + column.name()
                        + (column.unit().isEmpty() ? " has no unit" : " is in " + column.unit())
                        + ", but "
                        + usual.dimension().description()
                        + " is needed",
                    "Write its heading like " + column.name() + " (" + usual.symbol() + ")."));
  }

  /**
   * The values of some columns as they are written, by column and then by row. They share one
   * decimal mark.
   */
  double[][] numbers(List<Column> wanted) {
    List<Character> marks =
        rows.stream()
            .flatMap(
                row ->
                    wanted.stream()
                        .flatMap(column -> markOf(plain(row.cell(column.index()))).stream()))
            .distinct()
            .toList();
    Optional<Character> decimal = marks.stream().findFirst().or(sheet::decimal);
    return wanted.stream()
        .map(column -> rows.stream().mapToDouble(row -> numberOf(row, column, decimal)).toArray())
        .toArray(double[][]::new);
  }

  /** The decimal mark, if the number shows it. */
  private static Optional<Character> markOf(String text) {
    int last = Math.max(text.lastIndexOf('.'), text.lastIndexOf(','));
    return last < 0
            || text.length() > 100
            || !NUMBER.matcher(text).matches()
            || GROUPED.matcher(text).matches()
        ? Optional.empty()
        : Optional.of(text.charAt(last));
  }

  private double numberOf(Sheet.Line row, Column column, Optional<Character> decimal) {
    String text = plain(row.cell(column.index()));
    String shown =
        column.name()
            + ": \""
            + row.cell(column.index()).substring(0, Math.min(40, row.cell(column.index()).length()))
            + "\"";
    if (text.length() > 100 || !NUMBER.matcher(text).matches()) {
      throw sheet.fault(row.number(), shown + " is not a number", "Correct it, or delete the row.");
    }
    if (decimal.isEmpty() && GROUPED.matcher(text).matches()) {
      throw sheet.fault(
          row.number(),
          shown + " could have decimals or thousands, and no other number shows which",
          "Write it with one more decimal, or without the separator.");
    }
    String mark = String.valueOf(decimal.orElse('.'));
    String grouping = mark.equals(".") ? "," : ".";
    String[] parts = text.split(Pattern.quote(mark), -1);
    if (parts.length > 2
        || (text.contains(grouping)
            && (!GROUPED.matcher(parts[0]).matches()
                || text.lastIndexOf(grouping) > parts[0].length()))) {
      throw sheet.fault(
          row.number(),
          shown + " does not have the decimal mark of the other numbers",
          "Use one mark throughout.");
    }
    double value = Double.parseDouble(text.replace(grouping, "").replace(mark, "."));
    if (!(Math.abs(value) < 1e20)) {
      throw sheet.fault(row.number(), shown + " is too large", "Correct it.");
    }
    return value;
  }
}
