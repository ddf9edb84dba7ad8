package org.antochi.ui.wizards;

/** Makes a model of another program's file, after showing what it will lack. */
public final class ImportWizard extends NewModelWizard {
  public ImportWizard() {
    super("Import", new ImportPage());
  }
}
