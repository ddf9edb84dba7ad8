package org.antochi.exchange.sap;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.antochi.exchange.Draft;

/** The loads, cases and combinations of version 7, as tables. */
final class KeywordCases {
  private static final String MODAL = "MODAL";
  private static final Map<String, String> COMBINING =
      Map.of("", "Linear Add", "add", "Linear Add", "enve", "Envelope");

  private final Draft draft;
  private String loadType = "";

  KeywordCases(Draft draft) {
    this.draft = draft;
  }

  /** The head is the latest line with a NAME. Returns whether the block is known. */
  boolean add(String block, Keywords head, Keywords line) {
    switch (block) {
      case "LOAD" -> addLoad(head, line);
      case "MODE" -> {
        if (line.row().has("N")) {
          define(line, MODAL, "LinModal");
          line.copy(
              line.into("CASE - MODAL 1 - GENERAL").put("Case", MODAL),
              "TYPE ModeType",
              "N MaxNumModes",
              "TOL EigenTol");
        }
      }
      case "FUNCTION" -> addPoints(head, line);
      case "SPEC" -> addSpectrum(head, line);
      case "COMBO" -> {
        String type = head.row().word("TYPE");
        if (!line.equals(head)) {
          String part =
              line.row().text("LOAD", line.row().text("COMB", line.row().text("SPEC", "")));
          line.copy(
              line.into("COMBINATION DEFINITIONS")
                  .put("ComboName", head.row().text("NAME"))
                  .put("ComboType", COMBINING.getOrDefault(type, type))
                  .put("CaseName", part),
              "SF ScaleFactor");
        }
      }
      default -> {
        return false;
      }
    }
    return true;
  }

  private static void define(Keywords line, String name, String type) {
    line.into("LOAD CASE DEFINITIONS").put("Case", name).put("Type", type);
  }

  private void addPoints(Keywords head, Keywords line) {
    head.row().skip();
    List<String> numbers =
        line.words().stream().flatMap(word -> Stream.of(word.split(","))).toList();
    for (int i = 1; i < numbers.size() && head.row().number("DT", 0) == 0; i += 2) {
      line.into("FUNCTION - RESPONSE SPECTRUM - USER")
          .put("Name", head.row().text("NAME"))
          .put("Period", numbers.get(i - 1))
          .put("Accel", numbers.get(i));
    }
  }

  private static void addSpectrum(Keywords head, Keywords line) {
    String name = head.row().text("NAME");
    if (line.equals(head)) {
      define(line, name, "LinRespSpec");
      line.into("CASE - RESPONSE SPECTRUM 1 - GENERAL")
          .put("Case", name)
          .put("ModalCombo", line.row().text("MODC", "CQC"))
          .put("ConstDamp", line.row().text("DAMP", "0"));
    }
    if (line.row().has("ACC")) {
      Row row =
          line.into("CASE - RESPONSE SPECTRUM 2 - LOAD ASSIGNMENTS")
              .put("Case", name)
              .put("CoordSys", head.system())
              .put("TransAccSF", line.row().text("SF", "1"));
      line.copy(row, "ACC LoadName", "FUNC Function");
      head.copy(row, "ANG Angle");
    }
  }

  private void addLoad(Keywords head, Keywords line) {
    String name = head.row().text("NAME");
    if (line.equals(head)) {
      line.copy(line.into("LOAD PATTERN DEFINITIONS").put("LoadPat", name), "SW SelfWtMult");
      line.into("CASE - STATIC 1 - LOAD ASSIGNMENTS").put("Case", name).put("LoadName", name);
      define(line, name, "LinStatic");
    }
    if (line.row().has("TYPE")) {
      loadType =
          String.join(
                  " ",
                  line.row().word("TYPE"),
                  String.join(" ", line.words()),
                  line.row().word("ELEM"))
              .toLowerCase(Locale.ROOT)
              .strip()
              .replaceAll(" +", " ");
    }
    if (!line.row().has("ADD")) {
      return;
    }
    switch (loadType) {
      case "force" ->
          line.forEachAdded(
              "JOINT LOADS - FORCE",
              "Joint",
              row -> line.copySix(row.put("LoadPat", name), "F1 F2 F3 M1 M2 M3"));
      case "restraint displacement" ->
          line.forEachAdded(
              "JOINT LOADS - GROUND DISPLACEMENT",
              "Joint",
              row -> line.copySix(row.put("LoadPat", name), "U1 U2 U3 R1 R2 R3"));
      case "gravity frame", "gravity shell" -> {
        String kind = loadType.endsWith("frame") ? "Frame" : "Area";
        line.forEachAdded(
            kind + " LOADS - GRAVITY",
            kind,
            row ->
                line.copy(
                    row.put("LoadPat", name),
                    "UX MultiplierX",
                    "UY MultiplierY",
                    "UZ MultiplierZ"));
      }
      case "temperature frame" ->
          line.forEachAdded(
              "FRAME LOADS - TEMPERATURE",
              "Frame",
              row -> line.copy(row.put("LoadPat", name), "T Temp", "T2 TempGrad2", "T3 TempGrad3"));
      case "uniform" ->
          forEachDirection(
              line,
              name,
              "AREA LOADS - UNIFORM",
              "Area",
              List.of("U"),
              (row, key) -> line.copy(row, key + " UnifLoad"));
      case "concentrated span" ->
          forEachDirection(
              line,
              name,
              "FRAME LOADS - POINT",
              "Frame",
              List.of("U", "R"),
              (row, key) ->
                  line.copy(
                      row,
                      key + (key.startsWith("U") ? " Force" : " Moment"),
                      "RD RelDist",
                      "D AbsDist"));
      case "distributed span" ->
          forEachDirection(
              line,
              name,
              "FRAME LOADS - DISTRIBUTED",
              "Frame",
              List.of("U", "R"),
              (row, key) -> fillDistributed(line, row, key));
      default -> {
        line.row().skip();
        draft.omit("these types of load were left out", loadType.toUpperCase(Locale.ROOT));
      }
    }
  }

  private static void fillDistributed(Keywords line, Row row, String key) {
    line.spread(key, row, "FOverLA FOverLB");
    if (!row.has("FOverLB")) {
      row.put("FOverLB", row.peek("FOverLA"));
    }
    line.spread("RD", row, "RelDistA RelDistB");
    line.spread("D", row, "AbsDistA AbsDistB");
    if (!line.row().has("RD") && !line.row().has("D")) {
      row.put("RelDistA", "0").put("RelDistB", "1");
    }
  }

  /** For each key of the line such as UZ, UZP or R2, whose first letter is among those given. */
  private static void forEachDirection(
      Keywords line,
      String pattern,
      String table,
      String kind,
      List<String> letters,
      BiConsumer<Row, String> fill) {
    for (String letter : letters) {
      for (String direction : List.of("X", "Y", "Z", "1", "2", "3", "XP", "YP", "ZP")) {
        if (line.row().has(letter + direction)) {
          line.forEachAdded(
              table,
              kind,
              row -> {
                row.put("LoadPat", pattern).put("Dir", direction.replace("P", " Proj"));
                fill.accept(
                    letter.equals("R") ? row.put("Type", "Moment") : row, letter + direction);
              });
        }
      }
    }
  }
}
