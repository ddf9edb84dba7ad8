package org.antochi.tests;

import static org.antochi.tests.Imports.DRAWING;
import static org.antochi.tests.Imports.assertHas;
import static org.antochi.tests.Imports.modelOf;
import static org.antochi.tests.Imports.omissionsOf;
import static org.antochi.tests.Models.SECTIONS;
import static org.antochi.tests.Models.assertClose;
import static org.antochi.tests.Models.assertExact;
import static org.antochi.tests.Models.finished;
import static org.antochi.tests.Models.parse;
import static org.antochi.tests.Models.runFile;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.antochi.model.file.ModelFile;
import org.antochi.model.geometry.Facets;
import org.antochi.model.geometry.LocalAxes;
import org.antochi.model.structure.Member;
import org.antochi.model.structure.Node;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Drawings as members and shells. */
class DxfImportTest {
  @TempDir private Path folder;

  private ModelFile model(String text, String... options) throws IOException {
    return modelOf(Files.writeString(folder.resolve("d.DXF"), text), folder, options);
  }

  private static List<String> membersOf(ModelFile model) {
    return model.project().getMembers().stream().map(Member::getName).toList();
  }

  @Test
  void linesAreJoinedAndDividedWhereOthersEnd() throws IOException {
    ModelFile model = model(DRAWING);
    assertEquals(
        List.of("Στύλοι-1", "Στύλοι-2", "Στύλοι-3", "Beams-1", "Beams-2"), membersOf(model));
    assertEquals(8, model.project().getNodes().size());
    assertEquals(
        new Vector3D(0, 0, 6), Facets.areaOf(Facets.cornersOf(model.project().getShells().get(0))));
    assertHas(omissionsOf(model), "each ARC on these layers was left out: Roof");
    assertHas(model.problems().toString(), "solidSection \"Beams\": material is missing");
  }

  @Test
  void itRunsOnceItHasWhatItLacks() throws IOException {
    String text =
        ModelFile.textOf(model(DRAWING, "layers=στύλοι, beams").project())
            .replace("<solidSection ", "<solidSection material=\"m\" b=\"0.2 m\" h=\"0.5 m\" ")
            .replace(
                "</project>",
                SECTIONS
                    + "<support nodes=\"N1 N3 N5\"/><loadCase name=\"L\" kind=\"other\" selfWeight=\"1\"/><staticAnalysis name=\"static\"/></project>");
    assertClose(
        80 * 0.1 * 15.0005, finished(runFile(parse(text))).cell("static.totals", "FZ", "L"), 1e-8);
  }

  @Test
  void theUserHasTheLastWordOnUnitsAndAxes() throws IOException {
    Node top = model(DRAWING, "unit=cm", "up=y").project().getNodes().get(1);
    assertEquals(new Vector3D(0, -30, 0), LocalAxes.positionOf(top));
    assertHas(
        omissionsOf(model(DRAWING.replace("70\n4\n", "70\n6\n"))),
        "names m, in which it would be 6001 m across. It was read in mm");
  }

  @Test
  void aPolyfaceMeshGivesItsFaces() throws IOException {
    String mesh =
        "0|POLYLINE|8|Mesh|70|64|0|VERTEX|70|192|10|0|20|0|0|VERTEX|70|192|10|4|20|0|0|VERTEX|70|192|10|0|20|3|0|VERTEX|70|128|71|1|72|-2|73|3|0|SEQEND|";
    ModelFile model = model(("0|SECTION|2|ENTITIES|" + mesh + "0|ENDSEC|").replace('|', '\n'));
    assertExact(6, Facets.areaOf(Facets.cornersOf(model.project().getShells().get(0))).getZ());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "layers=Beems | Did you mean \"Beams\"",
        "layers=Notes | it has no lines",
        "unit=yd | not a choice",
        "m | not KEY=VALUE"
      })
  void wrongOptionsAreExplained(String option, String message) throws IOException {
    Terminal terminal =
        Terminal.execute(
            "import",
            Files.writeString(folder.resolve("d.dxf"), DRAWING),
            "-o",
            folder.resolve("m.antochi"),
            option);
    assertEquals(2, terminal.status());
    assertHas(terminal.err(), message);
  }
}
