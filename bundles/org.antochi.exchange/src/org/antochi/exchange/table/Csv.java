package org.antochi.exchange.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.antochi.model.problem.BadInputException;
import org.antochi.model.problem.Place;

/**
 * Reads rows of cells that are parted by semicolons, tabs or commas, whichever gives the most even
 * rows.
 */
final class Csv {
  private static final int SAMPLE = 20_000;

  private Csv() {}

  static Sheet read(String text, String fileName) {
    if (text.indexOf('\0') >= 0) {
      throw new BadInputException(
          new Place(fileName, 0),
          "this is no text file and no workbook",
          "Save it as CSV or xlsx.");
    }
    String sample = text.substring(0, Math.min(text.length(), SAMPLE));
    // A decimal comma parts every row too, so the others win a tie.
    char separator =
        Stream.of(';', '\t', ',')
            .max(
                Comparator.comparingLong(
                    each -> evenRows(linesOf(sample, each, fileName)) * (each == ',' ? 2 : 3)))
            .orElseThrow();
    return new Sheet(
        fileName,
        "",
        linesOf(text, separator, fileName),
        Optional.of('.').filter(any -> separator == ',' && text.indexOf('"') < 0));
  }

  private static long evenRows(List<Sheet.Line> lines) {
    return lines.stream()
        .filter(line -> line.cells().size() > 1)
        .collect(Collectors.groupingBy(line -> line.cells().size(), Collectors.counting()))
        .values()
        .stream()
        .max(Long::compare)
        .orElse(0L);
  }

  private static List<Sheet.Line> linesOf(String text, char separator, String fileName) {
    List<Sheet.Line> lines = new ArrayList<>();
    List<String> cells = new ArrayList<>();
    int number = 1;
    int first = 1;
    int count = 0;
    for (int at = 0; at <= text.length(); at++) {
      int start = at;
      int closing = closingQuote(text, at);
      at = Math.max(at, closing + 1);
      while (at < text.length() && text.charAt(at) != separator && text.charAt(at) != '\n') {
        at++;
      }
      String cell = text.substring(start, at);
      if (closing >= 0) {
        number += (int) cell.chars().filter(letter -> letter == '\n').count();
        cell =
            text.substring(text.indexOf('"', start) + 1, closing).replace("\"\"", "\"")
                + text.substring(closing + 1, at);
      }
      cells.add(Sheet.cellOf(cell));
      if (++count > Sheet.MOST_CELLS) {
        throw new BadInputException(
            new Place(fileName, number),
            "it has more than " + Sheet.MOST_CELLS + " cells",
            "Keep the rows that are needed.");
      }
      if (at == text.length() || text.charAt(at) == '\n') {
        Optional.of(new Sheet.Line(first, List.copyOf(cells)))
            .filter(line -> !line.isEmpty())
            .ifPresent(lines::add);
        cells.clear();
        first = ++number;
      }
    }
    return lines;
  }

  /** Of a cell that starts at a place; −1 if it is not in quotes. */
  private static int closingQuote(String text, int start) {
    int at = start;
    while (at < text.length() && text.charAt(at) == ' ') {
      at++;
    }
    if (!text.startsWith("\"", at)) {
      return -1;
    }
    at = text.indexOf('"', at + 1);
    while (at >= 0 && text.startsWith("\"", at + 1)) {
      at = text.indexOf('"', at + 2);
    }
    return at;
  }
}
