package org.antochi.exchange.dxf;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.antochi.exchange.Draft;
import org.antochi.model.file.TextFiles;
import org.antochi.model.problem.BadInputException;
import org.antochi.model.problem.Place;

/**
 * A DXF file of text.
 *
 * @param unit the number in $INSUNITS; 0 if there is none
 * @param entities those of its model space
 */
record Drawing(int unit, List<Entity> entities) {
  private static final Pattern ESCAPE = Pattern.compile("\\\\U\\+(\\p{XDigit}{4})");
  private static final Pattern CODE_PAGE =
      Pattern.compile("(?i)\\$DWGCODEPAGE\\s+3\\s+ANSI_(125\\d)");

  static Drawing read(Path file) {
    byte[] bytes = TextFiles.read(file);
    String head = new String(bytes, 0, Math.min(bytes.length, 4096), StandardCharsets.ISO_8859_1);
    if (head.startsWith("AutoCAD Binary DXF") || head.startsWith("AC10")) {
      throw new BadInputException(
          new Place(file.toString(), 0), "this drawing is binary", "Save it as an ASCII DXF.");
    }
    Matcher page = CODE_PAGE.matcher(head);
    boolean unicode = new String(bytes, StandardCharsets.UTF_8).indexOf('\uFFFD') < 0;
    String text =
        !unicode && page.find() && !page.group(1).equals("1252")
            ? new String(bytes, Charset.forName("windows-" + page.group(1).replace("1259", "1252")))
            : TextFiles.decodeAny(bytes, file.toString());
    return of(entitiesOf(text, file.toString()), file.toString());
  }

  /** Each code 0 starts one, and so does each variable of the header. */
  private static List<Entity> entitiesOf(String text, String fileName) {
    List<Entity> all = new ArrayList<>();
    Iterator<String> lines = text.lines().iterator();
    for (int number = 1; lines.hasNext(); number++) {
      String code = lines.next().strip();
      if (code.isEmpty()) {
        continue;
      }
      var place = new Place(fileName, ++number);
      if (code.length() > 5
          || !code.chars().allMatch(letter -> letter == '-' || (letter >= '0' && letter <= '9'))
          || code.lastIndexOf('-') > 0
          || code.equals("-")) {
        throw new BadInputException(
            new Place(fileName, number - 1),
            "a DXF group code is needed here",
            "Check that it is an ASCII DXF, or save it again.");
      }
      String value = lines.hasNext() ? lines.next().strip() : "";
      int group = Integer.parseInt(code);
      if (group == 0 || group == 9) {
        all.add(new Entity(value.toUpperCase(Locale.ROOT), place, new ArrayList<>()));
      } else if (!all.isEmpty()) {
        all.get(all.size() - 1)
            .groups()
            .add(new Entity.Group(group, group == 8 ? unescaped(value) : value, place));
      }
      if (all.size() > Draft.MOST_OBJECTS) {
        throw new BadInputException(
            place,
            "it has more than " + Draft.MOST_OBJECTS + " entities",
            "Save the structure's layers alone.");
      }
      if (group == 0 && value.equalsIgnoreCase("EOF")) {
        break;
      }
    }
    return all;
  }

  private static String unescaped(String text) {
    return ESCAPE
        .matcher(text)
        .replaceAll(
            found ->
                Matcher.quoteReplacement(Character.toString(Integer.parseInt(found.group(1), 16))));
  }

  private static Drawing of(List<Entity> all, String fileName) {
    int unit =
        all.stream()
            .filter(entity -> entity.type().equals("$INSUNITS"))
            .findFirst()
            .map(entity -> (int) entity.number(70, 0))
            .orElse(0);
    List<Entity> rest =
        all.stream()
            .dropWhile(
                entity ->
                    !(entity.type().equals("SECTION")
                        && entity.text(2).equalsIgnoreCase("ENTITIES")))
            .skip(1)
            .toList();
    List<Entity> entities =
        rest.stream().takeWhile(entity -> !entity.type().equals("ENDSEC")).toList();
    if (entities.size() == rest.size()) {
      throw new BadInputException(
          new Place(fileName, 0),
          "it has no whole section of ENTITIES",
          "The file is cut short, or is no DXF. Save it again.");
    }
    return new Drawing(
        unit, entities.stream().filter(entity -> entity.number(67, 0) != 1).toList());
  }
}
