package org.antochi.ui.wizards;

import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;

/** Makes a model of another program's file, after showing what it will lack. */
public final class ImportWizard extends Wizard implements INewWizard {
  private final ImportPage page = new ImportPage();

  public ImportWizard() {
    setWindowTitle("Import");
    addPage(page);
  }

  public static void open(IWorkbenchWindow window) {
    new WizardDialog(window.getShell(), new ImportWizard()).open();
  }

  @Override
  public void init(IWorkbench workbench, IStructuredSelection selection) {}

  @Override
  public boolean performFinish() {
    return page.finish(PlatformUI.getWorkbench().getActiveWorkbenchWindow());
  }
}
