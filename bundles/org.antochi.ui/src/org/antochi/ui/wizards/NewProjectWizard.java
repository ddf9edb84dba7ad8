package org.antochi.ui.wizards;

/** Makes a project with an empty model. */
public final class NewProjectWizard extends NewModelWizard {
  public NewProjectWizard() {
    super(
        "New Project",
        new NewModelPage(
            "New project",
            "A folder in the workspace, with an empty model to draw in.",
            "",
            "model"));
  }
}
