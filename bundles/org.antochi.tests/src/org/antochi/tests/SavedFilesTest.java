package org.antochi.tests;

import static org.antochi.tests.Imports.CANTILEVER;
import static org.antochi.tests.Imports.DRAWING;
import static org.antochi.tests.Imports.KEYWORDS;
import static org.antochi.tests.Imports.assertHas;
import static org.antochi.tests.Imports.cantileverWith;
import static org.antochi.tests.Imports.modelOf;
import static org.antochi.tests.Models.parse;
import static org.antochi.tests.Models.wrap;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.antochi.model.file.ModelFile;
import org.antochi.model.problem.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Models, drawings and SAP2000 files give the same result however they were saved. */
class SavedFilesTest {
  @TempDir private Path folder;

  private static List<byte[]> encodingsOf(String text) throws IOException {
    String windows = text.replace("\n", "\r\n");
    return List.of(
        ("\uFEFF" + windows).getBytes(StandardCharsets.UTF_8),
        windows.getBytes(StandardCharsets.UTF_16),
        ("\uFEFF" + text).getBytes(StandardCharsets.UTF_16LE),
        text.getBytes(StandardCharsets.UTF_16LE),
        windows.getBytes("windows-1253"),
        ("\n" + text + "\n\n").getBytes(StandardCharsets.UTF_8));
  }

  private String imported(String name, byte[] bytes) throws IOException {
    return ModelFile.textOf(
        modelOf(
                Files.write(
                    Files.createDirectories(folder.resolve("τα αρχεία μου")).resolve(name), bytes),
                folder)
            .project());
  }

  private String imported(String name, String text) throws IOException {
    return imported(name, text.getBytes(StandardCharsets.UTF_8));
  }

  @Test
  void anyEncodingGivesTheSameModel() throws IOException {
    for (Map.Entry<String, String> file :
        Map.of("γέφυρα 1.$2k", CANTILEVER, "παλιό.s2k", KEYWORDS, "σχέδιο.dxf", DRAWING)
            .entrySet()) {
      String clean = imported(file.getKey(), file.getValue());
      for (byte[] bytes : encodingsOf(file.getValue())) {
        assertEquals(clean, imported(file.getKey(), bytes));
      }
    }
  }

  @Test
  void sapFilesMayHaveDecimalCommasTabsAndAnyLetterCase() throws IOException {
    String clean = imported("m.s2k", CANTILEVER);
    byte[] stray = CANTILEVER.getBytes(StandardCharsets.UTF_8);
    stray[0] = (byte) 0xE9;
    assertEquals(clean, imported("m.s2k", stray));
    assertEquals(clean, imported("m.s2k", CANTILEVER.replaceAll("(\\d)\\.(\\d)", "$1,$2")));
    assertEquals(
        clean, imported("m.s2k", CANTILEVER.replace("   ", "\t").replace("\n\n", "\n \n\n")));
    assertEquals(
        clean.toLowerCase(Locale.ROOT),
        imported("m.s2k", CANTILEVER.toLowerCase(Locale.ROOT)).toLowerCase(Locale.ROOT));
  }

  @Test
  void aModelInWindowsGreekIsReadAndSaysSo() throws IOException {
    String text = wrap(TablesTest.BEAM + "<!-- Δοκός με 4Φ20, ανά m² -->");
    for (byte[] bytes : encodingsOf(text)) {
      assertEquals(
          ModelFile.textOf(parse(text).project()),
          ModelFile.textOf(ModelFile.parse(bytes, "m").project()));
    }
    assertHas(
        ModelFile.parse(text.getBytes("windows-1253"), "m").problems().toString(),
        "was read as Greek, in Windows-1253");
    byte[] western = wrap("<!-- Brücke über die Straße -->").getBytes("windows-1252");
    assertHas(
        assertThrows(BadInputException.class, () -> ModelFile.parse(western, "m")).getMessage(),
        "name its encoding");
  }

  @Test
  void whatIsBeyondALimitIsRefused() throws IOException {
    String nested =
        IntStream.range(0, 150)
            .mapToObj(
                i ->
                    "COMBINATION DEFINITIONS: ComboName=C"
                        + i
                        + " ComboType=Envelope CaseName=C"
                        + (i + 1))
            .collect(Collectors.joining("\n"));
    Map<String, String> files =
        Map.of(
            cantileverWith(nested), "nested more than 100 deep",
            cantileverWith("LONG: A=" + "1".repeat(200_000)), "longer than 100000 characters",
            KEYWORDS.replace("ADD=1 ", "ADD=1,9999999 "), "more than 1000000 rows");
    for (Map.Entry<String, String> file : files.entrySet()) {
      Terminal terminal =
          Terminal.execute(
              "import",
              Files.writeString(folder.resolve("m.s2k"), file.getKey()),
              "-o",
              folder.resolve("m.antochi"));
      assertEquals(2, terminal.status());
      assertHas(terminal.err(), file.getValue());
    }
    try (var huge = new java.io.RandomAccessFile(folder.resolve("huge.dxf").toFile(), "rw")) {
      huge.setLength(300L << 20);
    }
    assertHas(
        Terminal.execute("import", folder.resolve("huge.dxf"), "-o", folder.resolve("m.antochi"))
            .err(),
        "larger than 256 MB");
  }
}
