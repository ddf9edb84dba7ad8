package org.antochi.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.antochi.ui.editor.ModelEditor;
import org.antochi.ui.session.Reports;
import org.antochi.ui.views.PlotView;
import org.antochi.ui.wizards.Examples;
import org.antochi.ui.wizards.ImportWizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;

/** Files come in, and go out, through the workbench. */
class ExchangeTest extends Desk {
  private static final String DRAWING =
      "0|SECTION|2|ENTITIES|0|LINE|8|Posts|10|0|20|0|11|0|21|300|0|CIRCLE|8|Posts|0|ENDSEC"
          .replace('|', '\n');

  private static String findingsOf(WizardDialog dialog) {
    settle();
    List<Text> texts = all(Text.class, dialog.getShell());
    return texts.stream().map(Text::getText).collect(Collectors.joining("\n"));
  }

  @Test
  void theWizardShowsWhatIsLeftOutAndTakesOptions() throws Exception {
    var dialog = new WizardDialog(page().getWorkbenchWindow().getShell(), new ImportWizard());
    dialog.setBlockOnOpen(false);
    dialog.open();
    fill(dialog.getShell(), "Project", folder.getFileName().toString());
    fill(
        dialog.getShell(),
        "File",
        Files.writeString(folder.resolve("bad.s2k"), "no model").toString());
    assertHas(findingsOf(dialog), "it is no text model of SAP2000");
    assertFalse(dialog.getCurrentPage().isPageComplete());

    fill(
        dialog.getShell(),
        "File",
        Files.writeString(folder.resolve("όψη.dxf"), DRAWING).toString());
    fill(dialog.getShell(), "unit", "cm");
    fill(dialog.getShell(), "up", "y");
    assertHas(findingsOf(dialog), "each CIRCLE on these layers was left out: Posts");
    press(dialog.getShell(), "Finish");
    ModelEditor editor = ModelEditor.active(page()).orElseThrow();
    assertEquals("όψη.antochi", editor.session().name());
    assertHas(editor.session().text(), "<node name=\"N2\" x=\"0 m\" y=\"0 m\" z=\"3 m\"/>");
  }

  @Test
  void aMeasuredCurveIsOverlaidAndAScriptIsExported() throws Exception {
    ModelEditor editor = open(assessedExample());
    command("org.antochi.ui.run");
    choose(view(PlotView.ID), "Response spectrum");
    var plots = (PlotView) page().findView(PlotView.ID);
    plots.addMeasured(
        Files.writeString(folder.resolve("test.csv"), "T (s);Sa (g)\n0,5;0,4321\n1;0,2\n"));
    settle();
    choose(view(PlotView.ID), "Response spectrum – measured");
    plots.plot().export(folder.resolve("both.csv"));
    assertHas(Files.readString(folder.resolve("both.csv")), "0.4321");
    assertHas(Files.readString(folder.resolve("both.csv")), "spectrum");

    Reports.exportScript(editor.session(), folder.resolve("model.py"));
    settle();
    assertHas(Files.readString(folder.resolve("model.py")), "beam(\"Δ1-1.Ground\"");
  }

  @Test
  void theStartPageOffersEveryExample() throws Exception {
    try (Stream<Path> files =
        Files.walk(Path.of(System.getProperty("antochi.root"), "examples"), 2)) {
      assertEquals(
          files.filter(file -> file.toString().endsWith(".antochi")).count(),
          Examples.all().size());
    }
  }
}
