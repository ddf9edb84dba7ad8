package org.antochi.exchange.table;

import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import org.antochi.model.file.TextFiles;
import org.antochi.model.problem.BadInputException;
import org.antochi.model.problem.Place;

/**
 * The cells of a CSV file, or of one sheet of a workbook.
 *
 * @param source its file, with the sheet's name
 * @param lines those that are not empty
 * @param decimal its decimal mark, if its form shows that
 */
record Sheet(String source, String name, List<Line> lines, Optional<Character> decimal) {
  static final int MOST_CELLS = 20_000_000;

  /** One row, with its number in the file. */
  record Line(int number, List<String> cells) {
    String cell(int column) {
      return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }

    boolean isEmpty() {
      return cells.stream().allMatch(String::isEmpty);
    }
  }

  /** The sheets of a workbook, or the one of any other file. */
  static List<Sheet> allOf(byte[] bytes, String fileName) {
    String head = new String(bytes, 0, Math.min(bytes.length, 4), StandardCharsets.ISO_8859_1);
    if (head.startsWith("\u00D0\u00CF\u0011")) {
      throw new BadInputException(
          new Place(fileName, 0),
          "this is a workbook of the old kind, or one with a password",
          "Save it as xlsx or CSV.");
    }
    return head.equals("PK\u0003\u0004")
        ? Workbook.read(bytes, fileName)
        : List.of(Csv.read(TextFiles.decodeAny(bytes, fileName), fileName));
  }

  /** Without the spaces round it, and the apostrophe that keeps a spreadsheet from running it. */
  static String cellOf(CharSequence text) {
    String cell = Normalizer.normalize(text, Normalizer.Form.NFC).replace('\u00A0', ' ').strip();
    return cell.length() > 1 && cell.charAt(0) == '\'' && "=+-@".indexOf(cell.charAt(1)) >= 0
        ? cell.substring(1)
        : cell;
  }

  BadInputException fault(int line, String message, String remedy) {
    return new BadInputException(new Place(source, line), message, remedy);
  }
}
