package org.antochi.tests;

import static org.antochi.tests.Imports.assertHas;
import static org.antochi.tests.Models.SECTIONS;
import static org.antochi.tests.Models.assertClose;
import static org.antochi.tests.Models.assertExact;
import static org.antochi.tests.Models.finished;
import static org.antochi.tests.Models.member;
import static org.antochi.tests.Models.node;
import static org.antochi.tests.Models.runFile;
import static org.antochi.tests.Models.statics;
import static org.antochi.tests.Models.wrap;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.antochi.core.result.Check;
import org.antochi.core.result.Curve;
import org.antochi.core.result.Status;
import org.antochi.core.run.RunResults;
import org.antochi.model.file.ModelFile;
import org.antochi.model.problem.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Member forces and measured curves from tables, however they were saved. */
class TablesTest {
  /** A simply supported IPE 300 of 4 m, held sideways, whose forces come from forces.csv. */
  static final String BEAM =
      """
      <structuralSteel name="S" fy="235 MPa"/><steelSection name="I" steel="S" profile="IPE300"/>
      <support nodes="1" holds="ux uy uz rx"/><support nodes="2" holds="uy uz"/>
      <importedForces name="forces" file="forces.csv"/>
      <steelCheck name="steel" forces="forces"><bucklingLength members="Δ1" y="4 m" z="0.1 m" lateral="0.1 m"/></steelCheck>
      """
          + node(1, 0, 0, 0)
          + node(2, 4, 0, 0)
          + member("Δ1", 1, 2, "I", "");

  /** Its peak lies at none of the check's own stations. */
  static final String FORCES =
      """
      member,case,x_m,N_kN,Vy_kN,Vz_kN,T_kNm,My_kNm,Mz_kNm
      Δ1,ULS,0,0,0,-50.5,0,0,0
      Δ1,ULS,1.3,0,0,0,0,-100.5,0
      Δ1,ULS,4,0,0,37.5,0,0,0
      """;

  /** Wpl = 628.4 cm³, from the section tables. */
  private static final double PLASTIC = 628.4e-6 * 235e3;

  @TempDir private Path folder;
  private RunResults results;

  private Run runWith(String body, byte[] table) throws IOException {
    Path own = Files.createDirectories(folder.resolve("μελέτη 1"));
    Files.write(own.resolve("forces.csv"), table);
    results = runFile(ModelFile.read(Files.writeString(own.resolve("m.antochi"), wrap(body))));
    return finished(results);
  }

  private Run runWith(String body, String table) throws IOException {
    return runWith(body, table.getBytes(StandardCharsets.UTF_8));
  }

  private static double worst(Run run, String task, String group) {
    return run.group(task, group).checks().stream().mapToDouble(Check::ratio).max().orElseThrow();
  }

  static Stream<byte[]> savedForms() throws IOException {
    String semicolons = FORCES.replace(',', ';').replace('.', ',');
    Stream<String> texts =
        Stream.of(
            FORCES,
            "\uFEFF" + FORCES,
            FORCES.replace("\n", "\r\n"),
            semicolons,
            FORCES.replace(',', '\t'),
            semicolons.replace(';', '\t'),
            FORCES.toUpperCase(Locale.ROOT),
            FORCES.replace("Δ", "δ"),
            FORCES.replace("ULS,4", "uls,4"),
            FORCES.replace("\n", "\n,,,\n\n"),
            "Forces, of 2026\n\n" + semicolons,
            "sep=;\n" + semicolons,
            semicolons.replaceAll("[^;\n]+", "\"$0\"").replace(';', ','),
            FORCES.replaceAll("_(\\w+)", " [$1]").replace(",", " , "),
            FORCES.replace("My_kNm", "My (Nm)").replace("-100.5", "\"-100,500.0\""),
            FORCES.replace("-", "−"));
    return Stream.concat(
        texts.map(text -> text.getBytes(StandardCharsets.UTF_8)),
        Stream.of(
            FORCES.getBytes(StandardCharsets.UTF_16),
            ("\uFEFF" + FORCES).getBytes(StandardCharsets.UTF_16LE),
            semicolons.getBytes("windows-1253"),
            workbookOf(FORCES)));
  }

  /** With shared strings, a title, and a first sheet that is something else. */
  static byte[] workbookOf(String table) throws IOException {
    List<String> strings = new ArrayList<>();
    var rows =
        new StringBuilder(
            "<row r=\"1\"><c r=\"B1\" t=\"inlineStr\"><is><t>A title</t></is></c></row>");
    for (String line : table.lines().toList()) {
      rows.append("<row>");
      for (String cell : line.split(",", -1)) {
        rows.append(
            cell.matches("[-\\d.]+")
                ? "<c><f>1+1</f><v>" + cell + "</v></c>"
                : "<c t=\"s\"><v>" + strings.size() + "</v></c>");
        strings.add("<si><t>" + cell + "</t></si>");
      }
      rows.append("</row>");
    }
    Map<String, String> parts =
        new TreeMap<>(
            Map.of(
                "xl/workbook.xml",
                    "<workbook xmlns:r=\"r\"><sheets><sheet name=\"Notes\" r:id=\"a\"/><sheet name=\"Forces\" r:id=\"b\"/></sheets></workbook>",
                "xl/_rels/workbook.xml.rels",
                    "<Relationships><Relationship Id=\"a\" Target=\"worksheets/1.xml\"/><Relationship Id=\"b\" Target=\"/xl/worksheets/2.xml\"/></Relationships>",
                "xl/sharedStrings.xml", "<sst>" + String.join("", strings) + "</sst>",
                "xl/worksheets/1.xml", "<worksheet/>",
                "xl/worksheets/2.xml",
                    "<worksheet><sheetData>" + rows + "</sheetData></worksheet>"));
    var bytes = new ByteArrayOutputStream();
    try (var zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        var entry = new ZipEntry(part.getKey());
        entry.setTime(0);
        zip.putNextEntry(entry);
        zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
      }
    }
    return bytes.toByteArray();
  }

  @ParameterizedTest
  @MethodSource("savedForms")
  void aCheckFindsThePeakOfAnySavedForm(byte[] table) throws IOException {
    Run run = runWith(BEAM, table);
    assertArrayEquals(new double[] {0, -100.5, 0}, run.column("forces.member-forces", "My"), 1e-9);
    assertClose(
        100.5 / PLASTIC,
        run.group("steel", "steel").checks().stream()
            .filter(check -> check.kind().contains("bending"))
            .findFirst()
            .orElseThrow()
            .ratio(),
        2e-3);
  }

  @Test
  void ourOwnTablesComeBack() throws IOException {
    String analysed =
        BEAM.replaceAll("<(importedForces|steelCheck).*", "")
            + statics("<lineLoad members=\"Δ1\" direction=\"z\" w=\"-7.777 kN/m\"/>");
    assertEquals(
        0,
        Terminal.execute(
                "run", Files.writeString(folder.resolve("a.antochi"), wrap(analysed)), "--xlsx")
            .status());
    for (String file : List.of("tables/static.member-forces.csv", "tables.xlsx")) {
      Run run = runWith(BEAM, Files.readAllBytes(folder.resolve("a-results").resolve(file)));
      assertClose(-7.777 * 16 / 8, run.cell("forces.member-forces", "My", "L", "Δ1", 2), 1e-6);
    }
  }

  @Test
  void sapsSignsUnitsAndEnvelopes() throws IOException {
    Run run =
        runWith(
            BEAM,
            """
        TABLE:  Element Forces - Frames
        Frame;Station;OutputCase;CaseType;StepType;P;V2;V3;T;M2;M3
        Text;cm;Text;Text;Text;KN;KN;KN;KN-cm;KN-cm;KN-cm
        Δ1;0;ENV;Combination;Max;0;1;2;30;400;9000
        Δ1;400;ENV;Combination;Max;0;1;2;30;400;9000
        Δ1;0;ENV;Combination;Min;-300;1;2;30;400;0
        Δ1;400;ENV;Combination;Min;-300;1;2;30;400;0
        """);
    double[] least =
        Stream.of("N", "Vy", "Vz", "T", "My", "Mz")
            .mapToDouble(key -> run.cell("forces.member-forces", key, "ENV min", "Δ1", 0))
            .toArray();
    assertArrayEquals(new double[] {-300, -2, 1, 0.3, -90, -4}, least, 1e-12);
    // The largest compression and the largest moment are in different rows, and must be taken
    // together.
    Run together =
        runWith(
            BEAM,
            FORCES.lines().findFirst().orElseThrow()
                + "\nΔ1,C,0,-300,-2,1,0.3,-90,-4\nΔ1,C,4,-300,-2,1,0.3,-90,-4");
    assertExact(worst(together, "steel", "steel"), worst(run, "steel", "steel"));
  }

  @Test
  void aConcreteSectionIsCheckedUnderItsMembersRows() throws IOException {
    String body =
        BEAM.replaceAll("<steelCheck.*", "").replace("section=\"I\"", "section=\"K\"")
            + """
        <concrete name="C" fcm="33 MPa" fcLow="25 MPa"/><rebar name="B" fym="550 MPa" fyLow="500 MPa" surface="ribbed"/>
        <beamSection name="K" b="250 mm" h="500 mm" concrete="C" steel="B" cover="30 mm" ties="Φ8/150" top="2Φ12" bottom="4Φ16"/>
        <sectionResistance name="table" section="K" strengths="low" gammaC="1.5" gammaS="1.15" forces="forces"/>
        <sectionResistance name="typed" section="K" strengths="low" gammaC="1.5" gammaS="1.15"><designForces name="d" N="200 kN" My="-100.5 kNm"/></sectionResistance>
        """;
    Run run = runWith(body, FORCES.replace("1.3,0", "1.3,-200"));
    assertExact(worst(run, "typed", "resistance"), worst(run, "table", "resistance"));
    GreekTest.assertTranslated(results);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      My_kNm | My | forces.csv:1: error: the column My has no unit
      My_kNm | My_kN | but a moment is needed
      N_kN, | M_kN, | there is no column N
      -100.5 | n/a | forces.csv:3: error: My: "n/a" is not a number
      -100.5 | -100,5 | forces.csv:3: error: this row has more cells than the headings
      -100.5 | "-100,5" | does not have the decimal mark of the other numbers
      x_m | x_mm | do not reach both its ends
      ULS,4 | ULS,5 | x = 5 m is not on "Δ1"
      Δ1 | B7 | no row of its table is for a member
      """)
  void aFaultNamesItsCause(String old, String wrong, String message) {
    assertHas(
        assertThrows(BadInputException.class, () -> runWith(BEAM, FORCES.replace(old, wrong)))
            .getMessage(),
        message);
  }

  @Test
  void aPeakBetweenStationsIsNotMissed() throws IOException {
    // 30 kN/m on 4 m gives 60 kNm, between the stations. The tangents from 1 m and 3 m meet at 45 +
    // 30·1.
    String ends =
        FORCES.lines().findFirst().orElseThrow() + "\nΔ1,A,0,0,0,-60,0,0,0\nΔ1,A,4,0,0,60,0,0,0\n";
    assertExact(
        -75,
        runWith(BEAM, ends + "Δ1,A,1,0,0,-30,0,-45,0\nΔ1,A,3,0,0,30,0,-45,0")
            .cell("forces.member-forces", "My", "A", "Δ1", 2));
    assertHas(
        assertThrows(BadInputException.class, () -> runWith(BEAM, ends)).getMessage(),
        "no station between their ends");
  }

  @Test
  void whatIsNoCombinationOrIsHalfAnEnvelopeDoesNotPass() throws IOException {
    String table =
        "Frame,Station (m),OutputCase,CaseType,StepType,P (kN),V2 (kN),V3 (kN),T (kNm),M2 (kNm),M3 (kNm)\nΔ1,0,A,@,0,0,0,0,0,9\nΔ1,4,A,@,0,0,0,0,0,9";
    assertEquals(
        Status.PASSED,
        runWith(BEAM, table.replace("@", "Combination,")).group("steel", "steel").status());
    assertEquals(
        Status.NOT_CHECKED,
        runWith(BEAM, table.replace("@", "LinStatic,")).group("steel", "steel").status());
    assertExact(
        9,
        runWith(BEAM, table.replace("@", "LinRespSpec,Max"))
            .cell("forces.member-forces", "My", "A max", "Δ1", 0));
    assertHas(
        assertThrows(
                BadInputException.class, () -> runWith(BEAM, table.replace("@", "Combination,Max")))
            .getMessage(),
        "lack their Max or their Min");
  }

  @Test
  void aDividedFrameSharesItsRows() throws IOException {
    String body =
        BEAM.replaceAll("<(member|steelCheck) .*", "")
            + node(3, 1, 0, 0)
            + member("F-1", 1, 3, "I", "")
            + member("F-2", 3, 2, "I", "");
    Run run =
        runWith(
            body,
            "Frame,Station (m),OutputCase,P (kN),V2 (kN),V3 (kN),T (kNm),M2 (kNm),M3 (kNm)\nF,0,A,0,-2,0,0,0,0\nF,4,A,0,-2,0,0,0,8");
    assertArrayEquals(new double[] {0, -2, -2, -8}, run.column("forces.member-forces", "My"), 1e-4);
  }

  @Test
  void anAmbiguousNumberIsRefused() {
    String table =
        "member;case;x_m;N_kN;Vy_kN;Vz_kN;T_kNm;My_kNm;Mz_kNm\nΔ1;A;0;0;0;0;0;1.250;0\nΔ1;A;4;0;0;0;0;0;0";
    assertHas(
        assertThrows(BadInputException.class, () -> runWith(BEAM, table)).getMessage(),
        "\"1.250\" could have decimals or thousands");
  }

  @Test
  void aMemberWithoutRowsDoesNotPass() throws IOException {
    Files.writeString(folder.resolve("forces.csv"), FORCES);
    Path model =
        Files.writeString(folder.resolve("m.antochi"), wrap(BEAM + member("other", 2, 1, "I", "")));
    Terminal terminal = Terminal.execute("run", model);
    assertEquals(3, terminal.status());
    assertHas(terminal.out() + terminal.err(), "the table has no forces for \"other\"");
  }

  @Test
  void aMeasuredCurveLiesOverThatOfAnAnalysis() throws IOException {
    String body =
        SECTIONS
            + node(1, 0, 0, 0)
            + node(2, 0, 0, 3)
            + member("c", 1, 2, "s", "")
            + """
        <support nodes="1"/><nodalMass nodes="2" mass="1 t"/><site annex="GR" zone="Z2" ground="B"/>
        <modalAnalysis name="modes"/><spectrumAnalysis name="quake" modal="modes"/>
        <measuredCurve name="Δοκιμή" file="forces.csv" over="quake" yFactor="-1"/>
        """;
    Curve curve =
        runWith(body, "Test 3\nΠερίοδος;Sa\nms;cm/s2\n100;-250,5\n200;-300\n")
            .result("Δοκιμή")
            .curves()
            .get(0);
    assertEquals(
        List.of("Elastic spectrum", "Modes", "Δοκιμή"),
        curve.series().stream().map(Curve.Series::name).toList());
    assertExact(0.1, curve.series().get(2).points().get(0).x());
    assertExact(2.505, curve.series().get(2).points().get(0).y());
  }
}
