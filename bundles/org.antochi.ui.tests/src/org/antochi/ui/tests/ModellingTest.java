package org.antochi.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.antochi.cli.Cli;
import org.antochi.ui.diagram.Legend;
import org.antochi.ui.editor.ModelEditor;
import org.antochi.ui.session.Selection;
import org.antochi.ui.views.ChecksView;
import org.antochi.ui.widgets.Widgets;
import org.antochi.ui.wizards.Examples;
import org.antochi.ui.wizards.NewBuildingWizard;
import org.eclipse.core.resources.IMarker;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;

/** Modelling with the wizard, the palette, the properties and the tables. */
class ModellingTest extends Desk {
  /** Bays of 6 m and 5 m along X, and two of 4 m along Y. */
  private ModelEditor newBuilding(String name) {
    var dialog = new WizardDialog(page().getWorkbenchWindow().getShell(), new NewBuildingWizard());
    dialog.setBlockOnOpen(false);
    dialog.open();
    fill(dialog.getShell(), "Project", folder.getFileName().toString());
    fill(dialog.getShell(), "Model", name);
    fill(dialog.getShell(), "Bays along X", "6 m; 5 kN");
    assertFalse(dialog.getCurrentPage().isPageComplete());
    fill(dialog.getShell(), "Bays along X", "6 m; 5 m");
    press(dialog.getShell(), "Finish");
    return ModelEditor.active(page()).orElseThrow();
  }

  @Test
  void aDrawnBuildingHasTheRatiosOfTheCommandLine() throws Exception {
    ModelEditor editor = newBuilding("σπίτι");
    assertEquals("σπίτι.antochi – Antochi", page().getWorkbenchWindow().getShell().getText());
    var mouse = new Mouse(editor);
    mouse.take("Column").click(3, 4);
    // A little off, so that its ends must snap into line with the column.
    mouse.take("Beam").click(3.1, 0).click(2.9, 8);
    String drawn = editor.session().text();
    assertHas(drawn, "<column name=\"K10\" at=\"3 m/2\"");
    assertHas(drawn, "from=\"3 m/1\" to=\"3 m/3\"");

    mouse.take("Select").click(3, 4);
    setProperty("name", "Νέο");
    String edited = editor.session().text();
    assertEquals(drawn.replace("K10", "Νέο"), edited);
    command(IWorkbenchCommandConstants.EDIT_UNDO);
    assertEquals(drawn, editor.session().text());
    command(IWorkbenchCommandConstants.EDIT_REDO);
    page().activate(editor);
    command(IWorkbenchCommandConstants.FILE_SAVE);
    Path file = editor.session().path();
    assertEquals(edited, Files.readString(file));

    page().closeEditor(editor, false);
    editor = open(file);
    command("org.antochi.ui.run");
    Map<String, Double> shown =
        Legend.fieldsOf(editor.session().runs().shown().orElseThrow()).get(0).ratios();
    Map<String, Double> printed = ratiosOfCommandLine(file);
    assertEquals(printed.keySet(), shown.keySet());
    assertTrue(printed.get("Νέο.1") > 0);
    printed.forEach((member, ratio) -> assertEquals(ratio, shown.get(member), 1e-9, member));
    assertEquals(
        Collections.max(printed.values()),
        Double.parseDouble(all(Table.class, view(ChecksView.ID)).get(0).getItem(0).getText(3)),
        0.005);
  }

  private Map<String, Double> ratiosOfCommandLine(Path file) throws IOException {
    var output = new ByteArrayOutputStream();
    assertEquals(
        0,
        Cli.execute(
            new String[] {"run", file.toString(), "--out", folder.resolve("out").toString()},
            output,
            output),
        output::toString);
    List<List<String>> rows =
        Files.readAllLines(folder.resolve("out/tables/assessment.members.csv")).stream()
            .map(line -> List.of(line.split(",", -1)))
            .toList();
    int column = rows.get(0).indexOf("lambda_B");
    return rows.stream()
        .skip(1)
        .collect(Collectors.toMap(row -> row.get(0), row -> Double.parseDouble(row.get(column))));
  }

  @Test
  void aDragMovesAndAMarqueeSelectsManyToEditOrDelete() throws Exception {
    ModelEditor editor = newBuilding("house");
    var mouse = new Mouse(editor);
    mouse.drag(6, 4, 8, 4);
    assertHas(editor.session().text(), "<column name=\"K5\" at=\"8 m/2\"");

    mouse.take("Marquee").drag(-0.7, -0.7, 0.7, 4.7);
    assertEquals(
        List.of("parts=K1", "parts=K4"),
        editor.session().selection().keys().stream()
            .filter(key -> key.contains("=K"))
            .sorted()
            .toList());
    editor.session().select(Selection.of(List.of("parts=K1", "parts=K4")));
    setProperty("angle", "30°");
    assertEquals(
        2, editor.session().text().lines().filter(line -> line.contains("angle=\"30°\"")).count());

    page().activate(editor);
    command(IWorkbenchCommandConstants.EDIT_DELETE);
    assertFalse(editor.session().text().contains("30°"));
    press(controlOf(editor), "Copy storey");
    assertEquals(
        3, editor.session().snapshot().project().orElseThrow().getBuilding().getStoreys().size());
  }

  @Test
  void aValueInTheWrongUnitIsRefusedWithItsReason() throws Exception {
    ModelEditor editor = open(copyOfExample());
    editor.session().select(Selection.of(List.of("materials=Concrete")));
    setProperty("fcm", "20 m");
    assertHas(notices(editor), "MPa");
    assertFalse(editor.isDirty());
  }

  @Test
  void cellsArePastedFromASpreadsheetAndUndoneOnAnotherPage() throws Exception {
    ModelEditor editor = open(copyOfExample());
    editor.showPage("Materials");
    Widgets.copy("name\tfcm (MPa)\tfcLow (MPa)\r\nC25\t33\t27,5\r\n");
    press(controlOf(editor), "Paste");
    assertHas(
        editor.session().text(), "<concrete name=\"C25\" fcm=\"33 MPa\" fcLow=\"27,5 MPa\"/>");
    assertEquals("33 MPa", all(Table.class, controlOf(editor)).get(0).getItem(2).getText(1));
    editor.showPage("Source");
    command(IWorkbenchCommandConstants.EDIT_UNDO);
    assertEquals(
        Files.readString(EXAMPLE), all(StyledText.class, controlOf(editor)).get(0).getText());
  }

  @Test
  void aProblemLeadsToItsObjectAndGoesWhenItIsMended() throws Exception {
    ModelEditor editor = open(copyOfExample());
    editor.session().select(Selection.of(List.of("sections=Central column")));
    setProperty("cover", "300 mm");
    editor.session().select(Selection.NONE);
    IDE.gotoMarker(editor, editor.session().file().findMarkers(IMarker.PROBLEM, false, 0)[0]);
    assertEquals(List.of("sections=Central column"), editor.session().selection().keys());
    command(IWorkbenchCommandConstants.EDIT_UNDO);
    assertEquals(0, editor.session().file().findMarkers(IMarker.PROBLEM, false, 0).length);
  }

  @Test
  void everyShippedExampleOpensWithoutProblemsOnEveryPage() throws Exception {
    assertFalse(Examples.all().isEmpty());
    for (Examples.Example example : Examples.all()) {
      ModelEditor editor = open(Examples.install(example));
      for (CTabItem tab : all(CTabFolder.class, controlOf(editor)).get(0).getItems()) {
        editor.showPage(tab.getText());
        settle();
      }
      assertEquals(List.of(), editor.session().validation().problems());
      assertFalse(editor.isDirty());
    }
  }
}
