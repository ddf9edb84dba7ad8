package org.antochi.ui.wizards;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.antochi.core.extension.Importer;
import org.antochi.core.extension.Parameter;
import org.antochi.core.extension.PluginException;
import org.antochi.core.run.Import;
import org.antochi.model.problem.BadInputException;
import org.antochi.model.problem.NotationException;
import org.antochi.model.problem.Problems;
import org.antochi.ui.session.Background;
import org.antochi.ui.widgets.ParameterForm;
import org.antochi.ui.widgets.Widgets;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/**
 * Asks for a file and its importer's options. It reads the file in the background whenever either
 * changes.
 */
@SuppressWarnings("NullAway.Init") // Made in addQuestions.
final class ImportPage extends NewModelPage {

  private static final String OMISSION = "from the import: ";

  private Text file;
  private Composite options;
  private ParameterForm form;
  private Text findings;
  private List<Parameter> parameters = List.of();
  private Optional<Import> imported = Optional.empty();
  private boolean refused;
  private volatile int latest;

  ImportPage() {
    super(
        "Import a model",
        "A SAP2000 or CSiBridge text model (.s2k, .$2k, .b2k, .$br), or a DXF drawing.",
        "Imported",
        "model");
  }

  @Override
  void addQuestions(Composite page) {
    var row = new Composite(page, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(3).applyTo(row);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
    new Label(row, SWT.NONE).setText("File");
    file = new Text(row, SWT.BORDER);
    GridDataFactory.fillDefaults().grab(true, false).hint(300, SWT.DEFAULT).applyTo(file);
    Widgets.button(
        row,
        SWT.PUSH,
        "Browse…",
        "Choose the file",
        () ->
            Widgets.askWhatToOpen(getShell(), "Import", Path.of(""))
                .ifPresent(chosen -> file.setText(chosen.toString())));
    options = new Composite(page, SWT.NONE);
    options.setLayout(new FillLayout());
    GridDataFactory.fillDefaults().grab(true, false).applyTo(options);
    form = new ParameterForm(options, parameters, this::read);
    findings = new Text(page, SWT.BORDER | SWT.MULTI | SWT.WRAP | SWT.V_SCROLL | SWT.READ_ONLY);
    GridDataFactory.fillDefaults().grab(true, true).hint(760, 300).applyTo(findings);
    findings.setText(
        "Choose a file. What is left out of it will be listed here, and stays with the model as warnings.");
    file.addListener(SWT.Modify, event -> fileChanged());
    file.setFocus();
  }

  @Override
  boolean isReady() {
    return imported.isPresent();
  }

  @Override
  String textOf(String name) {
    if (refused) {
      throw new NotationException("the file cannot be imported", "The cause is below.");
    }
    return imported.map(Import::text).orElse("");
  }

  private void fileChanged() {
    List<Parameter> own = List.of();
    try {
      Path path = Path.of(file.getText().strip());
      own = Import.importerFor(path).use(Importer::options);
      suggestModel(String.valueOf(path.getFileName()).replaceFirst("\\.[^.]*$", ""));
    } catch (BadInputException | PluginException | InvalidPathException notYet) {
      // Reading says why.
    }
    if (!own.equals(parameters)) {
      parameters = own;
      form.control().dispose();
      form = new ParameterForm(options, parameters, this::read);
      options.getParent().layout(true, true);
    }
    read();
  }

  private void read() {
    String path = file.getText().strip();
    Map<String, String> choices = form.texts();
    int request = latest + 1;
    latest = request;
    show(request, Optional.empty(), false, "Reading…");
    new Background(
            "Reading " + path,
            monitor -> {
              try {
                if (request == latest) {
                  Import made = Import.of(Path.of(path), choices, "model");
                  Background.onUiThread(
                      () -> show(request, Optional.of(made), false, describe(made)));
                }
              } catch (BadInputException | PluginException | InvalidPathException refusal) {
                Background.onUiThread(
                    () ->
                        show(
                            request, Optional.empty(), true, String.valueOf(refusal.getMessage())));
              }
            })
        .schedule();
  }

  private static String describe(Import made) {
    String verdict =
        !made.isComplete()
            ? "The model cannot run until you add what it lacks."
            : made.problems().isEmpty()
                ? "Nothing that affects its results was left out."
                : "The model can run. Read these first.";
    return Stream.concat(
            Stream.of(verdict),
            Problems.shortened(made.problems()).stream()
                .sorted(Comparator.comparing(problem -> !problem.message().startsWith(OMISSION)))
                .map(problem -> "• " + problem.message().replace(OMISSION, "") + "."))
        .collect(Collectors.joining("\n"));
  }

  private void show(int request, Optional<Import> made, boolean failed, String text) {
    if (request == latest && !findings.isDisposed()) {
      imported = made;
      refused = failed;
      findings.setText(text);
      validate();
    }
  }
}
