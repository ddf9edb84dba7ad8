package org.antochi.ui.wizards;

import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;

/** A wizard whose one page makes a model. */
public abstract class NewModelWizard extends Wizard implements INewWizard {
  private final NewModelPage page;

  NewModelWizard(String title, NewModelPage page) {
    this.page = page;
    setWindowTitle(title);
    addPage(page);
  }

  public void open(IWorkbenchWindow window) {
    new WizardDialog(window.getShell(), this).open();
  }

  @Override
  public void init(IWorkbench workbench, IStructuredSelection selection) {}

  @Override
  public boolean performFinish() {
    return page.finish(PlatformUI.getWorkbench().getActiveWorkbenchWindow());
  }
}
