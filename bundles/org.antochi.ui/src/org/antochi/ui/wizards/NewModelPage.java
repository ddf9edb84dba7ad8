package org.antochi.ui.wizards;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.antochi.model.assessment.AssessmentFactory;
import org.antochi.model.assessment.Project;
import org.antochi.model.file.ModelFile;
import org.antochi.model.file.TextFiles;
import org.antochi.model.problem.NotationException;
import org.antochi.ui.editor.ModelFiles;
import org.antochi.ui.widgets.Widgets;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchWindow;

/** A wizard's page that names a new model and its project. It never overwrites a file. */
@SuppressWarnings("NullAway.Init") // Made in createControl.
class NewModelPage extends WizardPage {
  private final String suggestedProject;
  private final String suggestedModel;
  private Combo project;
  private Text model;

  NewModelPage(String title, String description, String suggestedProject, String suggestedModel) {
    super(title, title, null);
    setDescription(description);
    this.suggestedProject = suggestedProject;
    this.suggestedModel = suggestedModel;
  }

  @Override
  public final void createControl(Composite parent) {
    var page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().applyTo(page);
    var names = new Composite(page, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(4).applyTo(names);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(names);
    new Label(names, SWT.NONE).setText("Project");
    project = new Combo(names, SWT.NONE);
    project.setItems(
        Arrays.stream(ResourcesPlugin.getWorkspace().getRoot().getProjects())
            .filter(ModelFiles::isOwn)
            .map(IProject::getName)
            .toArray(String[]::new));
    project.setText(suggestedProject);
    new Label(names, SWT.NONE).setText("Model");
    model = new Text(names, SWT.BORDER);
    model.setText(suggestedModel);
    for (Control field : List.of(project, model)) {
      GridDataFactory.fillDefaults().grab(true, false).hint(180, SWT.DEFAULT).applyTo(field);
      field.addListener(SWT.Modify, event -> validate());
    }
    addQuestions(page);
    setControl(page);
    validate();
  }

  /** Adds whatever else the wizard asks. */
  void addQuestions(Composite page) {}

  /** Whether all that the model needs has come, such as a file that is read in the background. */
  boolean isReady() {
    return true;
  }

  final void suggestModel(String name) {
    model.setText(name);
  }

  /**
   * The text of the new model.
   *
   * @throws NotationException if the answers do not make one
   */
  String textOf(String name) {
    Project empty = AssessmentFactory.eINSTANCE.createProject();
    empty.setName(name);
    return ModelFile.textOf(empty);
  }

  final void validate() {
    Optional<String> fault = faultOfNames();
    try {
      textOf(modelName());
    } catch (NotationException unsound) {
      fault = fault.or(() -> Optional.of(String.valueOf(unsound.getMessage())));
    }
    setErrorMessage(fault.map(Widgets::literal).orElse(null));
    setPageComplete(fault.isEmpty() && isReady());
  }

  /** Writes the model and opens it. */
  final boolean finish(IWorkbenchWindow window) {
    try {
      Path file =
          ModelFiles.project(project.getText().strip())
              .getLocation()
              .toPath()
              .resolve(modelName() + ".antochi");
      TextFiles.writeAtomically(file, textOf(modelName()));
      return ModelFiles.open(window.getActivePage(), file).isPresent();
    } catch (CoreException | IOException failure) {
      setErrorMessage("The model cannot be written: " + failure.getMessage());
      return false;
    }
  }

  private String modelName() {
    return model.getText().strip().replaceFirst("\\.antochi$", "");
  }

  private Optional<String> faultOfNames() {
    IWorkspace workspace = ResourcesPlugin.getWorkspace();
    String folder = project.getText().strip();
    if (folder.isEmpty() || modelName().isEmpty()) {
      return Optional.of("Name the project and the model.");
    }
    Optional<String> invalid =
        Stream.of(
                workspace.validateName(folder, IResource.PROJECT),
                workspace.validateName(modelName(), IResource.FILE))
            .filter(status -> !status.isOK())
            .map(IStatus::getMessage)
            .findFirst();
    return invalid.or(
        () ->
            Optional.of("The project has a model of that name already.")
                .filter(
                    any ->
                        Files.exists(
                            workspace
                                .getRoot()
                                .getLocation()
                                .toPath()
                                .resolve(folder)
                                .resolve(modelName() + ".antochi"))));
  }
}
