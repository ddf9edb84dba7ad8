package org.antochi.model.file;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.antochi.model.problem.BadInputException;
import org.antochi.model.problem.Place;
import org.antochi.model.problem.Problem;
import org.antochi.model.section.BarLayout;
import org.antochi.model.section.PlacedBar;
import org.antochi.model.structure.ConcreteSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelFileTest {
  private static final String VALID =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <!-- Before the root. -->
      <project xmlns="urn:antochi:1" name="Πλαίσιο &amp; &lt;co>">
        <concrete name="C" fcm="19 MPa" fcLow="14 MPa" unitWeight="25 kN/m³"/>
        <rebar name="S" fym="460 MPa" fyLow="410 MPa" surface="ribbed"/>

        <!-- The bars were counted on site. -->
        <columnSection name="Κ 30" b="0,3 m" h="500 mm" bars="4Φ20+6Φ16" ties="Ø8/200" cover="25 mm" concrete="C" steel="S"/>
        <node name="1" x="0 m" y="0 m" z="0 m"/>
        <node name="top left" x="0 m" y="0 m" z="3 m"/>
        <member name="1" from="1" to="top left" section="Κ 30"/>
        <support nodes="1 'top left'" holds="ux uy"/>
      </project>
      """;

  private static ModelFile parse(String text) {
    return ModelFile.parse(text.getBytes(StandardCharsets.UTF_8), "m.antochi");
  }

  private static List<String> messages(String text) {
    return parse(text).problems().stream().map(Problem::toString).toList();
  }

  @Test
  void savesWhatItRead() {
    assertEquals(List.of(), messages(VALID));
    assertEquals(VALID, ModelFile.textOf(parse(VALID).project()));
  }

  @Test
  void placesColumnBarsOnTheFacesWithTheWidestGaps() {
    List<PlacedBar> bars =
        BarLayout.atEnds((ConcreteSection) parse(VALID).project().getSections().get(0));
    assertEquals(-0.107, bars.get(0).y(), 1e-12);
    assertEquals(0.207, bars.get(0).z(), 1e-12);
    assertEquals(6, bars.stream().filter(bar -> Math.abs(bar.z()) > 0.2).count());
    assertEquals(8, bars.stream().filter(bar -> Math.abs(bar.y()) > 0.1).count());
  }

  @Test
  void reportsEveryErrorAtOnceWithItsLine() {
    String broken =
        """
        <project xmlns="urn:antochi:1" name="p">
          <concrete name="C" fcm="19 MPa" fcLow="14 MPa"/>
          <concrete name="D" fcn="19 MPa" fcLow="14 MPa"/>
          <rebar name="S" fym="460 MPa" fyLow="410 MPa" surface="ribbed"/>
          <columnSection name="A" b="300 mm" h="300 mm" bars="4Φ20" ties="Φ8/200" cover="25 mm"
              concrete="C" steel="S"><bar diameter="20 mm" y="150 mm" z="0"/></columnSection>
          <solidSection name="R" material="C" b="300 mm"
              h="300 kN"/>
          <solidSection name="K1" material="C" b="300 mm" h="300 mm"/>
          <node name="1" x="0" y="0" z="0"/>
          <node name="2" x="0" y="0" z="0"/>
          <node name="2" x="1 m" y="0" z="0"/>
          <nod name="3" x="0" y="0" z="1 m"/>
          <member name="a" from="1" to="2" section="K1"/>
          <member name="b" from="1" to="2" section="Κ1"/>
          <concrete name="E" fcm="19 kPa" fcLow="14 MPa"/>
        </project>
        """;
    List<String> expected =
        List.of(
            "m.antochi:3: error: concrete \"D\": there is no attribute \"fcn\". Did you mean \"fcm\"?",
            "m.antochi:6: error: bar of columnSection \"A\": it lies outside the ties",
            "m.antochi:8: error: solidSection \"R\": h: \"300 kN\" is a force, but a length is needed. Use m or mm.",
            "m.antochi:12: error: node \"2\": the name is used already, on line 11.",
            "m.antochi:13: error: there is no element <nod> in <project>. Did you mean \"node\"?",
            "m.antochi:14: error: member \"a\": it has zero length",
            "m.antochi:15: error: member \"b\": section: there is no section named \"Κ1\". Did you mean \"K1\"? One has Greek letters",
            "m.antochi:16: error: concrete \"E\": fcm: \"19 kPa\" is out of range.");
    List<String> actual = messages(broken);
    assertEquals(expected.size(), actual.size(), String.join("\n", actual));
    IntStream.range(0, expected.size())
        .forEach(i -> assertTrue(actual.get(i).startsWith(expected.get(i)), actual.get(i)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      4Φ20+6Φ16 | 90Φ32 | bars overlap
      0,3 m | 70 mm | lie outside
      4Φ20+6Φ16 | 5Φ20 | cannot be placed symmetrically
      fcLow="14 MPa" | fcLow="24 MPa" | above the mean
      surface="ribbed" | '' | surface is missing
      holds="ux uy" | holds="ux ux" | listed twice
      section="Κ 30" | section="Κ 30" releaseStart="T" releaseEnd="T" | move freely
      section="Κ 30" | section="Κ 30" zRef="0; 0; 1" | local axes are undefined
      section="Κ 30" | section="Κ 30" rigidStart="2 m" rigidEnd="1 m" | rigid zones take up
      <support | support | stands outside any tag
      </project> | <combination name="U"><term of="U"/></combination></project> | depends on itself
      </project> | <site annex="CEN" zone="Z2" ground="B"/></project> | only the Greek annex
      """)
  void namesTheCause(String original, String replacement, String cause) {
    List<String> messages = messages(VALID.replace(original, replacement));
    assertEquals(1, messages.size(), messages.toString());
    assertTrue(messages.get(0).contains(cause), messages.get(0));
  }

  @Test
  void keepsWhatItCannotRead() {
    String odd =
        VALID
            .replace("fcm=\"19 MPa\"", "fcm=\"19 m\" colour=\"grey\"")
            .replace("section=\"Κ 30\"", "section=\"gone\"")
            .replace(
                "</project>",
                "  <x:wind xmlns:x=\"urn:example:wind:1\" name=\"gust\"><x:note>a &lt; b</x:note></x:wind>\n</project>");
    ModelFile file = parse(odd);
    assertEquals(
        List.of(new MissingPlugin("urn:example:wind:1", "gust", new Place("m.antochi", 13))),
        file.missingPlugins());
    ModelFile again = parse(ModelFile.textOf(file.project()));
    assertEquals(file.problems(), again.problems());
    assertTrue(ModelFile.textOf(again.project()).contains("<x:note>a &lt; b</x:note>"));
  }

  @Test
  void readsTheSameInAnyEncodingThatTheFileMarks() {
    String plain = VALID.replace("³", "3").replace("Ø", "Φ");
    List<byte[]> variants =
        List.of(
            ("\uFEFF" + plain).getBytes(StandardCharsets.UTF_8),
            ("\uFEFF" + plain).getBytes(StandardCharsets.UTF_16LE),
            plain.getBytes(StandardCharsets.UTF_16),
            ("\n" + plain.replace("\n", "\r\n")).getBytes(StandardCharsets.UTF_8),
            plain.getBytes(Charset.forName("windows-1253")),
            plain.replace("UTF-8", "windows-1253").getBytes(Charset.forName("windows-1253")));
    variants.forEach(
        bytes -> assertEquals(plain, ModelFile.textOf(ModelFile.parse(bytes, "m").project())));
    String message =
        assertThrows(
                BadInputException.class,
                () ->
                    ModelFile.parse(
                        (plain + "<!-- Brücke über Gräben und Täler in Köln und Düren -->")
                            .replaceAll("[^\\x00-ÿ]", "D")
                            .getBytes(StandardCharsets.ISO_8859_1),
                        "m"))
            .getMessage();
    assertTrue(
        message.startsWith(
            "m:" + (plain.lines().count() + 1) + ": error: the text is not in UTF-8"),
        message);
  }

  @Test
  void refusesEntitiesAndNewerFormats() {
    String entity =
        "<!DOCTYPE project [<!ENTITY x \"text\">]><project xmlns=\"urn:antochi:1\" name=\"&x;\"/>";
    assertTrue(
        assertThrows(BadInputException.class, () -> parse(entity))
            .getMessage()
            .contains("DOCTYPE"));
    assertTrue(
        assertThrows(BadInputException.class, () -> parse(VALID.replace("antochi:1", "antochi:2")))
            .getMessage()
            .contains("newer Antochi"));
  }

  @Test
  void savingReplacesTheFileAndLeavesNothingBeside(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("m.antochi"), "old");
    ModelFile.save(parse(VALID).project(), file);
    assertEquals(VALID, Files.readString(file));
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(List.of(file), files.toList());
    }
  }
}
