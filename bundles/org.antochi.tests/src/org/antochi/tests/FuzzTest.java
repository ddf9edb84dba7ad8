package org.antochi.tests;

import static org.antochi.tests.Imports.DRAWING;
import static org.antochi.tests.Imports.KEYWORDS;
import static org.antochi.tests.Imports.cantileverWith;
import static org.antochi.tests.Models.assessedExample;
import static org.antochi.tests.Models.shared;
import static org.antochi.tests.Models.wrap;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.antochi.model.problem.BadInputException;
import org.antochi.motion.files.RecordFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Each reader takes seeded damage to a sound file, and answers with a result or a message. The
 * timeout only catches a hang.
 */
@org.junit.jupiter.api.Timeout(
    value = 300,
    threadMode = org.junit.jupiter.api.Timeout.ThreadMode.SEPARATE_THREAD)
class FuzzTest {
  private static final int ROUNDS = Integer.getInteger("antochi.fuzz", 200);
  private static final List<String> WORDS =
      List.of(
          "",
          "0",
          "-1",
          "1e999",
          "1e24",
          "1e-300",
          "NaN",
          "9999999999",
          "2,5",
          "1.2.3",
          "\"",
          "'",
          "=",
          ";",
          "&",
          "\0",
          "\n",
          " _\n",
          "Φ",
          "<a>",
          "None",
          "Yes",
          "2",
          "L",
          "B");
  private static final Pattern WORD = Pattern.compile("[-+\\w.]+");

  @TempDir private Path folder;

  private static byte[] damaged(byte[] sound, Random random) {
    String text = new String(sound, StandardCharsets.ISO_8859_1);
    for (int harm = random.nextInt(3); harm >= 0 && !text.isEmpty(); harm--) {
      int at = random.nextInt(text.length());
      int end = Math.min(text.length(), at + random.nextInt(80));
      Matcher word = WORD.matcher(text);
      List<String> lines = new ArrayList<>(List.of(text.split("\n", -1)));
      text =
          switch (random.nextInt(10)) {
            case 0 ->
                text.substring(0, at)
                    + text.substring(random.nextInt(4) == 0 ? text.length() : end);
            case 1 -> text.substring(0, at) + (char) random.nextInt(256) + text.substring(at + 1);
            case 2 ->
                text.substring(0, end)
                    + text.substring(at, end).repeat(1 + random.nextInt(300))
                    + text.substring(end);
            case 3 -> {
              lines.set(random.nextInt(lines.size()), lines.get(random.nextInt(lines.size())));
              yield String.join("\n", lines);
            }
            default -> {
              int value = Math.max(at, text.indexOf('=', at));
              yield word.find(value)
                  ? text.substring(0, word.start())
                      + WORDS.get(random.nextInt(WORDS.size()))
                      + text.substring(word.end())
                  : text;
            }
          };
    }
    return text.getBytes(StandardCharsets.ISO_8859_1);
  }

  private void fuzz(String name, byte[] sound, Object... command) throws IOException {
    Set<Integer> statuses = new HashSet<>();
    for (int seed = -1; seed < ROUNDS; seed++) {
      Files.write(
          folder.resolve(name),
          seed < 0 ? sound : damaged(sound, new Random(seed * 7919L + name.hashCode())));
      Files.deleteIfExists(folder.resolve("new.antochi"));
      Terminal terminal = Terminal.execute(command);
      assertTrue(
          terminal.status() == 0 || (terminal.status() == 2 && seed >= 0),
          "seed " + seed + ": " + terminal.err());
      assertFalse(
          terminal.err().matches("(?s).*\\bjava\\.\\w+\\..*"),
          "seed " + seed + ": " + terminal.err());
      statuses.add(terminal.status());
    }
    assertEquals(Set.of(0, 2), statuses);
  }

  private void fuzzImport(String name, String sound) throws IOException {
    fuzz(
        name,
        sound.getBytes(StandardCharsets.UTF_8),
        "import",
        folder.resolve(name),
        "-o",
        folder.resolve("new.antochi"));
  }

  @Test
  void sapTables() throws IOException {
    fuzzImport(
        "m.s2k",
        cantileverWith(
            """
        JOINT COORDINATES: Joint=3 XorR=4 Y=2 Z=0
        JOINT COORDINATES: Joint=4 XorR=0 Y=2 Z=0
        CONNECTIVITY - AREA: Area=A Joint1=1 Joint2=2 Joint3=3 Joint4=4
        AREA SECTION ASSIGNMENTS: Area=A Section=P
        AREA SECTION PROPERTIES: Section=P Material=M Type=Shell-Thin Thickness=0.2 BendThick=0.2 F11Mod=1
        AREA AUTO MESH ASSIGNMENTS: Area=A MeshType="Maximum Size" Max1=2 Max2=2
        AREA LOADS - UNIFORM TO FRAME: Area=A LoadPat=L Dir=Gravity UnifLoad=5 DistType="One way"
        FRAME AUTO MESH ASSIGNMENTS: Frame=B AutoMesh=Yes AtJoints=Yes NumSegments=2 MaxLength=0
        FRAME INSERTION POINT ASSIGNMENTS: Frame=B CardinalPt=8 JtOffsetXI=0.1 Transform=Yes
        FRAME OFFSET ALONG LENGTH ASSIGNMENTS: Frame=B Type=Automatic RigidFactor=1
        FRAME LOADS - DISTRIBUTED: Frame=B LoadPat=L Dir=2 RelDistA=0 RelDistB=1 FOverLA=3 FOverLB=3
        FRAME SECTION PROPERTIES 05 - NONPRISMATIC: SectionName=V StartSect=R EndSect="Δοκός 1" VarLength=1 EI33Var=Cubic
        FRAME SECTION PROPERTIES 01 - GENERAL: SectionName=R Material=M Shape=Rectangular t3=0.5 t2=0.3 AMod=1
        CONNECTIVITY - FRAME: Frame=C JointI=1 JointJ=3
        FRAME SECTION ASSIGNMENTS: Frame=C AnalSect=V
        CONNECTIVITY - LINK: Link=K JointI=2 JointJ=3
        LINK PROPERTY ASSIGNMENTS: Link=K LinkProp=P
        LINK PROPERTY DEFINITIONS 02 - LINEAR: Link=P DOF=U1 TransKE=700
        JOINT ADDED MASS ASSIGNMENTS: Joint=2 Mass1=5 MMI3=1
        COMBINATION DEFINITIONS: ComboName=C ComboType=Envelope CaseName=L ScaleFactor=1
        """));
  }

  @Test
  void sapBlocks() throws IOException {
    fuzzImport("old.s2k", KEYWORDS);
  }

  @Test
  void drawings() throws IOException {
    fuzzImport("d.dxf", DRAWING);
  }

  @Test
  void tablesAndWorkbooks() throws IOException {
    Path model =
        Files.writeString(
            folder.resolve("m.antochi"),
            wrap(
                TablesTest.BEAM
                    + "<measuredCurve name=\"c\" file=\"forces.csv\" x=\"x\" y=\"My\"/>"));
    fuzz("forces.csv", TablesTest.FORCES.getBytes(StandardCharsets.UTF_8), "validate", model);
    fuzz("forces.csv", TablesTest.workbookOf(TablesTest.FORCES), "validate", model);
  }

  @Test
  void records() throws IOException {
    String peer =
        "PEER NGA STRONG MOTION DATABASE RECORD\nA test, 1/1/2000, Here, 90\nACCELERATION TIME SERIES IN UNITS OF G\nNPTS= 6, DT= .0100 SEC\n .1E-01 -.2E-01 .3E-01\n .1E-01 .5E-01 0\n";
    String columns = "time [s];acceleration [g]\n0;0\n0,01;0,1\n0,02;-0,2\n0,03;0,05\n";
    fuzz(
        "r.at2",
        peer.getBytes(StandardCharsets.UTF_8),
        "record",
        folder.resolve("r.at2"),
        "--periods",
        "1");
    fuzz(
        "r.csv",
        columns.getBytes(StandardCharsets.UTF_8),
        "record",
        folder.resolve("r.csv"),
        "--periods",
        "1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"esm-itaca", "csmip-cosmos", "knet"})
  void recordsOfTheNetworks(String kind) throws IOException {
    Path records = shared("data/records");
    for (String name :
        Files.readAllLines(records.resolve("expected.csv")).stream()
            .map(line -> line.split(",")[0])
            .filter(each -> each.startsWith(kind))
            .distinct()
            .toList()) {
      byte[] sound = Files.readAllBytes(records.resolve(name));
      // Only the header differs from format to format.
      byte[] header = Arrays.copyOf(sound, Math.min(sound.length, 3000));
      for (int seed = 0; seed < ROUNDS / 20; seed++) {
        var file = new ByteArrayOutputStream();
        file.write(damaged(header, new Random(seed * 7919L + name.hashCode())));
        file.write(sound, header.length, sound.length - header.length);
        try {
          RecordFiles.parse(file.toByteArray(), name, RecordFiles.Hints.NONE)
              .forEach(channel -> assertTrue(channel.step() > 0, name));
        } catch (BadInputException refusal) {
          assertTrue(refusal.getMessage().startsWith(name), refusal.getMessage());
        }
      }
    }
  }

  @Test
  void models() throws IOException {
    fuzz(
        "m.antochi",
        assessedExample().getBytes(StandardCharsets.UTF_8),
        "validate",
        folder.resolve("m.antochi"));
  }
}
