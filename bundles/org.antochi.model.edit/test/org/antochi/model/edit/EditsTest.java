package org.antochi.model.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.antochi.model.assessment.AssessmentFactory;
import org.antochi.model.assessment.Project;
import org.antochi.model.assessment.SteelCheck;
import org.antochi.model.file.ModelFile;
import org.antochi.model.file.NameIndex;
import org.antochi.model.file.Vocabulary;
import org.antochi.model.geometry.Defaults;
import org.antochi.model.notation.PlanPoint;
import org.antochi.model.problem.NotationException;
import org.antochi.model.structure.BeamLoad;
import org.antochi.model.structure.Column;
import org.antochi.model.structure.Member;
import org.antochi.model.structure.SectionForce;
import org.antochi.model.structure.Slab;
import org.antochi.model.structure.Storey;
import org.antochi.model.structure.StructurePackage;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EditsTest {
  private String text =
      new BuildingTemplate()
          .textOf(
              "house",
              Map.of(BuildingTemplate.BAYS_X, "6 m; 4,5 m", BuildingTemplate.BAYS_Y, "4 m"));

  private ModelFile read() {
    return ModelFile.parse(text.getBytes(StandardCharsets.UTF_8), "m");
  }

  /** Edits a fresh copy, as the editor does, and requires a model without faults afterwards. */
  private void edit(BiConsumer<Project, Function<String, EObject>> change) {
    Project project = read().project();
    var keys = new ModelKeys(project);
    change.accept(project, key -> keys.find(key).orElseThrow());
    text = ModelFile.textOf(project);
    assertEquals(List.of(), read().problems());
  }

  private void assertHas(String... pieces) {
    Arrays.stream(pieces)
        .forEach(piece -> assertTrue(text.contains(piece), piece + " in\n" + text));
  }

  private static Optional<Storey> storey(Project project, int index) {
    return Optional.of(project.getBuilding().getStoreys().get(index));
  }

  @Test
  void theTemplateIsAWholeBuilding() {
    assertEquals(List.of(), read().problems());
    assertEquals(6 + 5 + 2, read().project().getBuilding().getParts().size());
    assertHas(
        "<gridX name=\"C\" at=\"10.5 m\"/>", "<column name=\"K6\" at=\"C/2\"", "<slab name=\"Π2\"");
  }

  @Test
  void anEmptyModelGetsWhatEachNewObjectNeeds() {
    text = "<project xmlns=\"urn:antochi:1\" name=\"p\"/>";
    edit(
        (project, find) -> {
          new NewObjects(project).add(StructurePackage.Literals.STOREY);
          var drafting = new Drafting(project, Optional.empty());
          drafting.column(Vector2D.ZERO);
          drafting.wall(new Vector2D(3, 0), new Vector2D(3, 2.5));
          drafting.load(
              Optional.of(drafting.beam(Vector2D.ZERO, new Vector2D(3, 0))), Vector3D.ZERO);
          drafting.slab(Vector2D.ZERO, new Vector2D(3, 2));
          drafting.load(
              Optional.of(drafting.member(Vector3D.ZERO, Vector3D.PLUS_K)), Vector3D.ZERO);
          drafting.support(Vector3D.ZERO);
        });
    assertHas("at=\"3 m/1.25 m\" angle=\"90°\"", "h=\"2.5 m\"", "<support nodes=\"N1\"/>");
  }

  @Test
  void aBeamDividesTheSlabsThatItCrossesInItsOwnStorey() {
    edit(
        (project, find) ->
            new Drafting(project, storey(project, 0)).beam(new Vector2D(2, 0), new Vector2D(2, 4)));
    assertEquals(List.of(8.0, 16.0, 18.0), slabAreas(0));
    assertEquals(List.of(18.0, 24.0), slabAreas(1));
  }

  @Test
  void aSlabOverSeveralBaysBecomesTheirPanels() {
    edit(
        (project, find) -> {
          new Rearranging(project, Optional.empty())
              .delete(List.of(find.apply("parts=Π1"), find.apply("parts=Π2")));
          var drafting = new Drafting(project, Optional.empty());
          drafting.beam(Vector2D.ZERO, new Vector2D(6, 4));
          drafting.slab(new Vector2D(10.5, 0), new Vector2D(0, 4));
        });
    assertEquals(List.of(12.0, 12.0, 18.0), slabAreas(0));
  }

  @Test
  void aPostDrawnUpToAGirderDividesItWithItsLoadAndItsReleases() {
    text = "<project xmlns=\"urn:antochi:1\" name=\"p\"/>";
    edit(
        (project, find) -> {
          var drafting = new Drafting(project, Optional.empty());
          Member girder = drafting.member(new Vector3D(0, 0, 3), new Vector3D(6, 0, 3));
          girder.getReleaseEnd().add(SectionForce.MY);
          drafting.load(Optional.of(girder), Vector3D.ZERO);
          drafting.member(new Vector3D(2, 0, 0), new Vector3D(2, 0, 3));
        });
    assertHas(
        "name=\"M1\" from=\"N1\" to=\"N4\"",
        "name=\"M3\" from=\"N4\" to=\"N2\"",
        "members=\"M1 M3\"");
    assertEquals(
        List.of(List.of(), List.of(), List.of(SectionForce.MY)),
        read().project().getMembers().stream().map(Member::getReleaseEnd).toList());

    text = text.replace("from=\"N1\" to=\"N4\"", "from=\"N1\" to=\"N2\"");
    assertTrue(read().problems().get(0).message().contains("passes through node \"N4\""));
  }

  @Test
  void aTypedValueStaysInItsStoreyAndATypedPlaceTakesTheBeamsAlong() {
    edit(
        (project, find) ->
            new Rearranging(project, storey(project, 0))
                .set(List.of(find.apply("parts=K2")), "angle", "30°", new NameIndex(project)));
    assertEquals(
        List.of("1"),
        read().project().getBuilding().getParts().stream()
            .filter(part -> part instanceof Column column && column.getAngle().value() > 0)
            .flatMap(part -> part.getStoreys().stream())
            .map(Storey::getName)
            .toList());
    edit(
        (project, find) ->
            new Rearranging(project, Optional.empty())
                .set(List.of(find.apply("parts=K3")), "at", "C+1 m/1", new NameIndex(project)));
    assertHas("from=\"A/1\" to=\"11.5 m/1\"");
  }

  private List<Double> slabAreas(int storey) {
    Project project = read().project();
    return project.getBuilding().getParts().stream()
        .filter(
            part ->
                part instanceof Slab && Defaults.has(storey(project, storey).orElseThrow(), part))
        .map(PlanPoints::of)
        .map(
            corners ->
                Math.abs(
                        IntStream.range(2, corners.size())
                            .mapToDouble(
                                i ->
                                    corners.get(i).crossProduct(corners.get(0), corners.get(i - 1)))
                            .sum())
                    / 2)
        .sorted()
        .toList();
  }

  @Test
  void everyKindOfObjectCanBeAddedAndSaved() {
    for (EClass type : Vocabulary.classesOf(Vocabulary.NAMESPACE).values()) {
      Project project = AssessmentFactory.eINSTANCE.createProject();
      if (!type.equals(project.eClass())) {
        new NewObjects(project).add(type);
        text = ModelFile.textOf(project);
        assertFalse(NewObjects.instancesOf(type, read().project()).isEmpty(), type.getName());
      }
    }
  }

  @Test
  void aColumnTakesItsBeamsAndSlabsAlong() {
    edit(
        (project, find) ->
            new Rearranging(project, Optional.empty())
                .move(List.of(find.apply("parts=K1")), new Vector3D(-0.5, 0, 0)));
    assertHas(
        "<column name=\"K1\" at=\"-0.5 m/1\"",
        "from=\"-0.5 m/1\" to=\"C/1\"",
        "corners=\"-0.5 m/1; B/1; B/2; A/2\"");
  }

  @Test
  void aBeamMovedInOneStoreyKeepsItsLoadsInBoth() {
    edit(
        (project, find) -> {
          var load =
              (BeamLoad)
                  new Drafting(project, storey(project, 0))
                      .load(Optional.of(find.apply("parts=Δ1")), Vector3D.ZERO);
          load.getStoreys().add(storey(project, 1).orElseThrow());
          new Rearranging(project, storey(project, 1))
              .move(List.of(find.apply("parts=Δ1")), new Vector3D(0, 0.1, 0));
        });
    assertHas(
        "section=\"Beam\" storeys=\"1\"",
        "<beam name=\"Δ6\" storeys=\"2\" from=\"A/0.1 m\"",
        "storeys=\"1\" beams=\"Δ1\"",
        "storeys=\"2\" beams=\"Δ6\"");
  }

  @Test
  void copiesShareNodesAndTakeTheirLoads() {
    edit(
        (project, find) -> {
          var drafting = new Drafting(project, Optional.empty());
          Member member = drafting.member(Vector3D.ZERO, Vector3D.PLUS_I);
          new Rearranging(project, Optional.empty())
              .copy(
                  List.of(
                      drafting.load(Optional.of(member), Vector3D.ZERO),
                      member,
                      drafting.support(Vector3D.ZERO)),
                  Vector3D.PLUS_I);
        });
    assertHas(
        "<member name=\"M2\" from=\"N2\" to=\"N3\"", "members=\"M2\"", "<support nodes=\"N2\"/>");
    edit(
        (project, find) ->
            new Rearranging(project, Optional.empty()).delete(List.of(find.apply("nodes=N2"))));
    assertFalse(text.contains("<member") || text.contains("<lineLoad"));
  }

  @Test
  void pointsSurviveTheRenamingAndTheDeletionOfAGridLine() {
    edit(
        (project, find) -> {
          ((Column) find.apply("parts=K2")).setAt(PlanPoint.parse("B + 0.25 m/1"));
          AttributeEdits.set(
              List.of(find.apply("gridsX=B")),
              StructurePackage.Literals.NAMED__NAME,
              "Βήτα",
              new NameIndex(project));
        });
    assertHas("at=\"Βήτα+ 0.25 m/1\"", "corners=\"A/1; Βήτα/2\"");
    edit(
        (project, find) ->
            new Rearranging(project, Optional.empty()).delete(List.of(find.apply("gridsX=Βήτα"))));
    assertHas("at=\"6.25 m/1\"", "corners=\"A/1; 6 m/2\"");
  }

  @Test
  void aCopiedStoreyHasThePartsOfItsOriginal() {
    edit(
        (project, find) -> {
          new Drafting(project, storey(project, 0)).column(new Vector2D(3, 0));
          Storeys.copy(storey(project, 0).orElseThrow());
        });
    assertEquals(
        List.of("1", "3", "2"),
        read().project().getBuilding().getStoreys().stream().map(Storey::getName).toList());
    assertHas("<column name=\"K7\" storeys=\"1 3\"");
  }

  @Test
  void pastesWithHeadingsUnitsATitleAndDecimalCommas() {
    var sheet = new Spreadsheet(StructurePackage.Literals.CONCRETE);
    edit(
        (project, find) ->
            sheet.paste(
                "Cores\r\nFCM (MPa)\tname\tfcLow [MPa]\r\n21,5\tConcrete\t\r\n\t\t\r\n30\t\"=C \"\"2\"\"\"\t25 N/mm2\r\n",
                project));
    assertHas(
        "<concrete name=\"Concrete\" fcm=\"21,5 MPa\" fcLow=\"16 MPa\"/>",
        "name=\"=C &quot;2&quot;\" fcm=\"30 MPa\" fcLow=\"25 N/mm2\"");
    String before = text;
    edit(
        (project, find) -> {
          String copied =
              sheet.copy(NewObjects.instancesOf(StructurePackage.Literals.CONCRETE, project));
          assertTrue(copied.contains("\n\"'=C \"\"2\"\"\"\t"), copied);
          sheet.paste(copied, project);
        });
    assertEquals(before, text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "C2,30,25 MPa|row 1 of the pasted cells: fcm: \"30\" has no unit",
        "name,fcm,fck;C,1,2|there is no column \"fck\"",
        "name;C,1|is in no column",
        "name~fcm;C~1|not parted by tabs"
      })
  void aPasteThatIsNotClearIsRefused(String cells, String cause) {
    String message =
        assertThrows(
                NotationException.class,
                () ->
                    new Spreadsheet(StructurePackage.Literals.CONCRETE)
                        .paste(
                            cells.replace(',', '\t').replace(';', '\n').replace('~', ';'),
                            read().project()))
            .getMessage();
    assertTrue(message.contains(cause), message);
  }

  @Test
  void undoAndRedoRetraceAnyHistory() {
    var random = new Random(4);
    List<String> texts =
        Stream.generate(() -> Long.toBinaryString(random.nextLong() >>> random.nextInt(64)))
            .distinct()
            .limit(60)
            .toList();
    var history = new TextHistory(texts.get(0));
    texts.forEach(each -> history.change("step", each));
    for (int i = texts.size() - 2; i >= 0; i--) {
      assertTrue(history.undo());
      assertEquals(texts.get(i), history.text());
    }
    assertFalse(history.undo());
    texts.stream()
        .skip(1)
        .forEach(each -> assertEquals(each, history.redo() ? history.text() : ""));
  }

  private static final String GIRDER =
      """
      <project xmlns="urn:antochi:1" name="p">
      <structuralSteel name="S" fy="355 MPa" fu="490 MPa"/><steelSection name="p" steel="S" profile="IPE200"/>
      <node name="a" x="0 m" y="0 m" z="0 m"/><node name="b" x="4 m" y="0 m" z="0 m"/>
      <member name="m" from="a" to="b" section="p"/><support nodes="a b"/>
      <elasticMembers name="e" members="m"/><combinations name="c" annex="A1"/>
      <steelCheck name="steel" forces="c" members="m"><bucklingLength members="m" y="4 m"/><deflection members="m"/></steelCheck>
      %s</project>
      """;

  private Project girderWithANodeOnIt(String more) {
    text = GIRDER.formatted(more);
    assertEquals(List.of(), read().problems());
    Project project = read().project();
    new Drafting(project, Optional.empty()).joint(new Vector3D(1, 0, 0));
    text = ModelFile.textOf(project);
    return read().project();
  }

  @Test
  void bothPiecesStayInEveryListThatHadTheMember() {
    Project project = girderWithANodeOnIt("");
    assertEquals(List.of(), read().problems());
    List<String> both = project.getMembers().stream().map(Member::getName).toList();
    assertEquals(2, both.size());
    var check = (SteelCheck) project.getTasks().get(1);
    assertEquals(both, check.getMembers());
    assertEquals(both, check.getLengths().get(0).getMembers());
    assertEquals(both, check.getDeflections().get(0).getMembers());
    assertEquals(project.getMembers(), project.getBehaviours().get(0).getMembers());
  }

  @Test
  void aMemberThatIsMeantAsOneStaysWhole() {
    for (String more :
        List.of(
            "<memberLoss name='loss' check='steel' members='m'/>",
            "<jointCheck name='j' forces='c'><filletWeld name='w' members='m' throat='5 mm'/></jointCheck>",
            "<scenario name='s'><setValue target='steel' attribute='members' value='m'/></scenario>")) {
      assertEquals(1, girderWithANodeOnIt(more).getMembers().size(), more);
    }
  }
}
