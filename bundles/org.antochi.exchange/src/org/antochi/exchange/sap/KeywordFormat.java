package org.antochi.exchange.sap;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.antochi.exchange.Draft;

/**
 * The format of version 7: blocks under keywords. It is rewritten as the tables of the later
 * format.
 */
final class KeywordFormat {
  private static final Pattern BLOCK =
      Pattern.compile(
          "(?i)SYSTEM|COORDINATES?|JOINTS?|LOCAL|RESTRAINTS?|CONSTRAINTS?|WELDS?|PATTERNS?|SPRINGS?|MASS(ES)?|MATERIALS?"
              + "|(FRAME|SHELL)( SECTIONS?)?|NLPROP|PLANE|ASOLID|SOLID|NLLINK|LOADS?|PDELTA|MODES?|FUNCTIONS?|SPECS?|HISTORY|LANES?|VEHICLES?( CLASS)?"
              + "|BRIDGE RESPONSE|MOVING LOADS?|COMBOS?|OUTPUT|END");
  private static final Map<String, String> SHAPES =
      Map.of("r", "Rectangular", "p", "Pipe", "b", "Box/Tube", "i", "I/Wide Flange");
  private static final String LOCAL_KEYS = "U1 U2 U3 R1 R2 R3";

  private final Tables tables;
  private final Draft draft;
  private final KeywordCases cases;
  private final Map<String, String> previous = new HashMap<>();

  KeywordFormat(Tables tables, Draft draft) {
    this.tables = tables;
    this.draft = draft;
    cases = new KeywordCases(draft);
  }

  void read(List<String> lines) {
    String block = "";
    Keywords head = new Keywords(tables, "", new Statement(0, ""));
    for (Statement statement :
        Statement.allOf(
            lines.stream().map(line -> line.replaceFirst(";.*", "")).toList(), "&", tables)) {
      String words = statement.text().replaceAll("\\s+", " ").toUpperCase(Locale.ROOT);
      if (words.equals("END")) {
        return;
      } else if (BLOCK.matcher(words).matches()) {
        block = words.replaceFirst("(?<!S)S$|(?<=SS)ES$", "");
      } else if (!block.isEmpty() && !block.matches("PATTERN|OUTPUT")) {
        var line = new Keywords(tables, block, statement);
        head = line.row().has("NAME") ? line : head;
        if (line.isGenerated()) {
          throw line.row()
              .fault(
                  "joints and elements that a line generates are not read",
                  "Open the file in SAP2000 and save it, which lists each of them.");
        }
        if (!addStructure(block, head, line) && !cases.add(block, head, line)) {
          line.row().skip();
          draft.omit("these blocks were left out", block);
        }
      }
    }
    throw tables
        .looseRow(0)
        .fault(
            block.isEmpty()
                ? "it is no text model of SAP2000, with tables or with blocks"
                : "the file is cut short: it ends before END",
            "In SAP2000, use File > Export > SAP2000 .s2k Text File.");
  }

  /** The head is the latest line with a NAME. Returns whether the block is one of the structure. */
  private boolean addStructure(String block, Keywords head, Keywords line) {
    switch (block) {
      case "SYSTEM" -> addSystem(line);
      case "JOINT" -> {
        Row joint = line.into("JOINT COORDINATES").put("Joint", line.label());
        Stream.of("X", "Y", "Z").forEach(key -> joint.put(key, remembered(line, key, "0")));
      }
      case "LOCAL" ->
          line.forEachAdded(
              "JOINT LOCAL AXES ASSIGNMENTS 1 - TYPICAL",
              "Joint",
              row -> line.spread("ANG", row, "AngleA AngleB AngleC"));
      case "RESTRAINT" ->
          line.forEachAdded(
              "JOINT RESTRAINT ASSIGNMENTS", "Joint", row -> line.flag("DOF", row, LOCAL_KEYS, ""));
      case "SPRING" ->
          line.forEachAdded(
              "JOINT SPRING ASSIGNMENTS 1 - UNCOUPLED",
              "Joint",
              row -> line.copySix(row, LOCAL_KEYS));
      case "MASS" ->
          line.forEachAdded(
              "JOINT ADDED MASS ASSIGNMENTS",
              "Joint",
              row -> line.copySix(row, "Mass1 Mass2 Mass3 MMI1 MMI2 MMI3"));
      case "CONSTRAINT" -> addConstraint(head, line);
      case "MATERIAL" -> addMaterial(head, line);
      case "FRAME SECTION" -> addFrameSection(line);
      case "SHELL SECTION" -> addShellSection(line);
      case "FRAME" -> addFrame(line);
      case "SHELL" -> addShell(line);
      default -> {
        return false;
      }
    }
    return true;
  }

  /** A value that a line leaves out is that of the line before. */
  private String remembered(Keywords line, String key, String atFirst) {
    previous.put(key, line.row().text(key, previous.getOrDefault(key, atFirst)));
    return previous.getOrDefault(key, atFirst);
  }

  private void addSystem(Keywords line) {
    line.row().word("PAGE");
    // Temperatures and expansions are in one unit, whichever it is.
    line.into("PROGRAM CONTROL")
        .put("CurrUnits", line.row().text("FORCE") + ", " + line.row().text("LENGTH") + ", C");
    if (!line.row().word("DOF").matches("all|")) {
      line.flag("DOF", line.into("ACTIVE DEGREES OF FREEDOM"), Keywords.GLOBAL_KEYS, "");
    }
  }

  private void addConstraint(Keywords head, Keywords line) {
    String name = head.row().text("NAME");
    if (line.equals(head)) {
      String type = line.row().word("TYPE");
      Row row =
          line.into(
              "CONSTRAINT DEFINITIONS - "
                  + (type.startsWith("diaph") ? "DIAPHRAGM" : type.toUpperCase(Locale.ROOT)));
      row.put("Name", name)
          .put("CoordSys", line.system())
          .put("Axis", line.row().text("AXIS", "0").replace("0", "Auto"));
      line.flag("DOF", row, Keywords.GLOBAL_KEYS, "");
      if (!line.row().has("DOF")) {
        Stream.of(Keywords.GLOBAL_KEYS.split(" ")).forEach(key -> row.put(key, "Yes"));
      }
    }
    line.forEachAdded("JOINT CONSTRAINT ASSIGNMENTS", "Joint", row -> row.put("Constraint", name));
  }

  private void addMaterial(Keywords head, Keywords line) {
    if (line.row().has("E")) {
      head.row().word("IDES");
      Row row = line.into("MATERIAL PROPERTIES 02 - BASIC MECHANICAL PROPERTIES");
      head.copy(row, "NAME Material", "M UnitMass", "W UnitWeight");
      line.copy(row, "E E1", "U U12", "A A1");
    }
    if (line.row().has("FY")) {
      line.copy(
          line.into("MATERIAL PROPERTIES 03A - STEEL DATA")
              .put("Material", head.row().text("NAME")),
          "FY Fy");
    }
  }

  private static void addFrameSection(Keywords line) {
    if (!line.row().has("MAT")) {
      throw line.row()
          .fault(
              "this section has no MAT, or is nonprismatic",
              "Open the file in a later SAP2000, and export it from there.");
    }
    Row row = line.into("FRAME SECTION PROPERTIES 01 - GENERAL");
    line.copy(row, "NAME SectionName", "MAT Material", "A Area", "J TorsConst");
    line.spread("I", row, "I33 I22");
    line.spread("AS", row, "AS2 AS3");
    String shape = SHAPES.getOrDefault(line.row().word("SH"), "General");
    line.spread("T", row, shape.equals("Pipe") ? "t3 tw" : "t3 t2 tf tw t2b tfb");
    row.put("Shape", shape.equals("Pipe") && row.peek("tw").matches("[0.]*") ? "Circle" : shape);
    Stream.of("S", "Z", "R", "SHN", "DSG").forEach(line.row()::word);
  }

  private static void addShellSection(Keywords line) {
    Row row = line.into("AREA SECTION PROPERTIES");
    line.copy(row, "NAME Section", "MAT Material", "TH Thickness", "THB BendThick");
    String type = line.row().word("TYPE");
    row.put(
        "Type",
        type.startsWith("membr")
            ? "Membrane"
            : (type.startsWith("plate") ? "Plate" : "Shell")
                + (type.contains("thick") ? "-Thick" : "-Thin"));
  }

  private void addFrame(Keywords line) {
    Function<String, Row> into = table -> line.into(table).put("Frame", line.label());
    line.row().word("NSEG");
    into.apply("FRAME AUTO MESH ASSIGNMENTS").put("AutoMesh", "No");
    line.spread("J", into.apply("CONNECTIVITY - FRAME"), "JointI JointJ");
    into.apply("FRAME SECTION ASSIGNMENTS").put("AnalSect", remembered(line, "SEC", ""));
    line.copy(into.apply("FRAME LOCAL AXES ASSIGNMENTS 1 - TYPICAL"), "ANG Angle");
    line.copy(
        into.apply("FRAME OFFSET ALONG LENGTH ASSIGNMENTS"),
        "IOFF LengthI",
        "JOFF LengthJ",
        "RIGID RigidFactor");
    Row releases = into.apply("FRAME RELEASE ASSIGNMENTS 1 - GENERAL");
    line.flag("IREL", releases, "P V2 V3 T M2 M3", "I");
    line.flag("JREL", releases, "P V2 V3 T M2 M3", "J");
  }

  private void addShell(Keywords line) {
    Function<String, Row> into = table -> line.into(table).put("Area", line.label());
    // Its corners are listed in the order of a Z.
    line.spread("J", into.apply("CONNECTIVITY - AREA"), "Joint1 Joint2 Joint4 Joint3");
    into.apply("AREA SECTION ASSIGNMENTS").put("Section", remembered(line, "SEC", ""));
    line.copy(into.apply("AREA LOCAL AXES ASSIGNMENTS 1 - TYPICAL"), "ANG Angle");
  }
}
