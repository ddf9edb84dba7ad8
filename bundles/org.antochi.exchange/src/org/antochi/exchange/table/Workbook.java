package org.antochi.exchange.table;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.antochi.model.file.TextFiles;
import org.antochi.model.problem.BadInputException;
import org.antochi.model.problem.Place;

/** Reads the values in an xlsx file. A formula gives the value that was saved with it. */
final class Workbook {
  /** Unpacked, in all. */
  private static final int LARGEST_BYTES = 256 << 20;

  private static final int WIDEST = 16_384;

  /** Sees each start and each end of an element. */
  @FunctionalInterface
  private interface Visitor {
    void visit(XMLStreamReader element) throws XMLStreamException;
  }

  private final String fileName;
  private final Map<String, byte[]> parts = new HashMap<>();
  private final List<StringBuilder> strings = new ArrayList<>();
  private long cellCount;

  private Workbook(String fileName) {
    this.fileName = fileName;
  }

  static List<Sheet> read(byte[] bytes, String fileName) {
    var workbook = new Workbook(fileName);
    try {
      workbook.unpack(bytes);
      return workbook.sheets();
    } catch (IOException
        | XMLStreamException
        | IllegalArgumentException
        | IndexOutOfBoundsException damaged) {
      throw new BadInputException(
          new Place(fileName, 0),
          "this workbook is damaged, or is no xlsx file",
          "Save it again, as xlsx or CSV.");
    }
  }

  /**
   * Through a file, because some programs give the sizes of the parts only in the directory at its
   * end.
   */
  private void unpack(byte[] bytes) throws IOException {
    Path copy = Files.createTempFile("antochi", ".xlsx");
    try (var zip = new ZipFile(Files.write(copy, bytes).toFile())) {
      int room = LARGEST_BYTES;
      for (ZipEntry entry :
          zip.stream().filter(each -> each.getName().matches("xl/.*\\.(xml|rels)")).toList()) {
        byte[] part =
            entry.getSize() > room ? new byte[0] : zip.getInputStream(entry).readNBytes(room + 1);
        if (Math.max(part.length, entry.getSize()) > room) {
          throw new BadInputException(
              new Place(fileName, 0),
              "it unpacks to more than 256 MB",
              "Save the one sheet that is needed.");
        }
        room -= part.length;
        parts.put(entry.getName(), part);
      }
    } finally {
      Files.deleteIfExists(copy);
    }
  }

  private void walk(String part, Visitor visitor) throws XMLStreamException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty("jdk.xml.maxElementDepth", 100);
    // Decoded here, since the parser prints its own complaints about bytes.
    XMLStreamReader reader =
        factory.createXMLStreamReader(
            new StringReader(TextFiles.decode(parts.getOrDefault(part, new byte[0]), fileName)));
    while (reader.hasNext()) {
      if (reader.next() == XMLStreamConstants.START_ELEMENT) {
        visitor.visit(reader);
      }
    }
  }

  private static String attribute(XMLStreamReader element, String name) {
    return Objects.requireNonNullElse(element.getAttributeValue(null, name), "");
  }

  private List<Sheet> sheets() throws XMLStreamException {
    if (parts.containsKey("xl/sharedStrings.xml")) {
      walk(
          "xl/sharedStrings.xml",
          element -> {
            if (element.getLocalName().equals("si")) {
              strings.add(new StringBuilder());
            } else if (element.getLocalName().equals("t")) {
              strings.get(strings.size() - 1).append(element.getElementText());
            }
          });
    }
    Map<String, String> targets = new HashMap<>();
    walk(
        "xl/_rels/workbook.xml.rels",
        element ->
            targets.put(
                attribute(element, "Id"),
                "xl/" + attribute(element, "Target").replaceFirst("^/xl/", "")));
    Map<String, String> names = new LinkedHashMap<>();
    walk(
        "xl/workbook.xml",
        element -> {
          if (element.getLocalName().equals("sheet")) {
            names.put(
                targets.getOrDefault(attribute(element, "id"), ""), attribute(element, "name"));
          }
        });
    List<Sheet> sheets = new ArrayList<>();
    for (Map.Entry<String, String> sheet : names.entrySet()) {
      var cells = new Cells();
      walk(sheet.getKey(), cells);
      sheets.add(
          new Sheet(
              fileName + "[" + sheet.getValue() + "]",
              sheet.getValue(),
              cells.lines.stream().filter(line -> !line.isEmpty()).toList(),
              Optional.empty()));
    }
    return sheets;
  }

  /** The rows of one sheet. */
  private final class Cells implements Visitor {
    private final List<Sheet.Line> lines = new ArrayList<>();
    private List<String> row = new ArrayList<>();
    private String type = "";

    @Override
    public void visit(XMLStreamReader element) throws XMLStreamException {
      switch (element.getLocalName()) {
        case "row" -> {
          row = new ArrayList<>();
          lines.add(
              new Sheet.Line(
                  attribute(element, "r").isEmpty()
                      ? lines.size() + 1
                      : Integer.parseInt(attribute(element, "r")),
                  row));
        }
        case "c" -> {
          type = attribute(element, "t");
          int column =
              attribute(element, "r")
                  .chars()
                  .takeWhile(Character::isLetter)
                  .reduce(0, (sum, letter) -> Math.min(WIDEST, 26 * sum + letter - 'A' + 1));
          int added = Math.max(1, column - row.size());
          row.addAll(Collections.nCopies(added, ""));
          cellCount += added;
          if (cellCount > Sheet.MOST_CELLS) {
            throw new BadInputException(
                new Place(fileName, 0),
                "it has more than " + Sheet.MOST_CELLS + " cells",
                "Save the one sheet that is needed.");
          }
        }
        case "v", "t" ->
            row.set(
                row.size() - 1,
                Sheet.cellOf(row.get(row.size() - 1) + valueOf(element.getElementText())));
        default -> {}
      }
    }

    /** A true number gets a form that no separator of thousands has. */
    private String valueOf(String text) {
      if (type.equals("s")) {
        return strings.get(Integer.parseInt(text.strip())).toString();
      }
      return type.matches("n?") && text.matches("-?\\d+\\.\\d{3}") ? text + "0" : text;
    }
  }
}
