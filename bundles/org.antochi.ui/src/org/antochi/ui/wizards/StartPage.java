package org.antochi.ui.wizards;

import java.io.IOException;
import org.antochi.ui.editor.ModelFiles;
import org.antochi.ui.widgets.Widgets;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.PlatformObject;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IPersistableElement;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.forms.events.IHyperlinkListener;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.eclipse.ui.forms.widgets.Hyperlink;
import org.eclipse.ui.forms.widgets.ScrolledForm;
import org.eclipse.ui.forms.widgets.TableWrapData;
import org.eclipse.ui.forms.widgets.TableWrapLayout;
import org.eclipse.ui.part.EditorPart;
import org.jspecify.annotations.Nullable;

/** The page that a first start shows. */
public final class StartPage extends EditorPart {
  private static final String ID = "org.antochi.ui.startPage";
  private static final IEditorInput INPUT = new Input();

  private @Nullable Control body;

  public static void open(IWorkbenchPage page) {
    try {
      page.openEditor(INPUT, ID);
    } catch (PartInitException failure) {
      ILog.of(StartPage.class).log(failure.getStatus());
    }
  }

  @Override
  public void init(IEditorSite site, IEditorInput input) {
    setSite(site);
    setInput(input);
  }

  @Override
  public void createPartControl(Composite parent) {
    var toolkit = new FormToolkit(parent.getDisplay());
    parent.addListener(SWT.Dispose, event -> toolkit.dispose());
    ScrolledForm form = toolkit.createScrolledForm(parent);
    form.setText("Antochi");
    var layout = new TableWrapLayout();
    layout.numColumns = 2;
    layout.leftMargin = 14;
    layout.horizontalSpacing = 24;
    layout.verticalSpacing = 8;
    Composite page = form.getBody();
    page.setLayout(layout);
    body = page;
    IWorkbenchWindow window = getSite().getWorkbenchWindow();
    heading(toolkit, page, "Open an example");
    Examples.all()
        .forEach(
            example ->
                entry(toolkit, page, example.title(), example.description(), () -> open(example)));
    heading(toolkit, page, "Start your own");
    entry(
        toolkit,
        page,
        "New building…",
        "Bays, storeys, sections and the site. It is ready to be assessed at once.",
        () -> new NewBuildingWizard().open(window));
    entry(
        toolkit,
        page,
        "New bridge…",
        "Spans, bents and the coast. It is aged and shaken at once.",
        () -> new NewBridgeWizard().open(window));
    entry(
        toolkit,
        page,
        "New frame bridge…",
        "A slab on two walls. Its deck is designed for the traffic at once.",
        () -> new NewFrameBridgeWizard().open(window));
    entry(
        toolkit,
        page,
        "New tied arch…",
        "Steel arches and a composite deck. Its members are checked at once.",
        () -> new NewArchBridgeWizard().open(window));
    entry(
        toolkit,
        page,
        "Import…",
        "A SAP2000 or CSiBridge text model, or a DXF drawing.",
        () -> new ImportWizard().open(window));
    entry(
        toolkit,
        page,
        "New project…",
        "A folder for models, with an empty one to draw in.",
        () -> new NewProjectWizard().open(window));
    entry(
        toolkit,
        page,
        "Open a model…",
        "An .antochi file from anywhere on this computer.",
        () -> ModelFiles.choose(window));
    heading(toolkit, page, "Then");
    toolkit
        .createLabel(
            page,
            "Draw on the Plan page, change values under Properties, and press Run (Ctrl+R). The Checks view shows the working of every number.",
            SWT.WRAP)
        .setLayoutData(new TableWrapData(TableWrapData.FILL_GRAB, TableWrapData.TOP, 1, 2));
  }

  private static void heading(FormToolkit toolkit, Composite page, String text) {
    Label heading = toolkit.createLabel(page, text);
    heading.setFont(JFaceResources.getBannerFont());
    var place = new TableWrapData(TableWrapData.LEFT, TableWrapData.BOTTOM, 1, 2);
    heading.setLayoutData(place);
  }

  private static void entry(
      FormToolkit toolkit, Composite page, String title, String description, Runnable action) {
    Hyperlink link = toolkit.createHyperlink(page, Widgets.literal(title), SWT.NONE);
    link.addHyperlinkListener(IHyperlinkListener.linkActivatedAdapter(event -> action.run()));
    toolkit
        .createLabel(page, Widgets.literal(description), SWT.WRAP)
        .setLayoutData(new TableWrapData(TableWrapData.FILL_GRAB));
  }

  private void open(Examples.Example example) {
    try {
      ModelFiles.open(getSite().getPage(), Examples.install(example));
    } catch (CoreException | IOException failure) {
      MessageDialog.openError(
          getSite().getShell(),
          "Open",
          "The example cannot be copied into the workspace: " + failure.getMessage());
    }
  }

  @Override
  public void setFocus() {
    if (body != null) {
      body.setFocus();
    }
  }

  @Override
  public boolean isDirty() {
    return false;
  }

  @Override
  public boolean isSaveAsAllowed() {
    return false;
  }

  @Override
  public void doSave(IProgressMonitor monitor) {}

  @Override
  public void doSaveAs() {}

  private static final class Input extends PlatformObject implements IEditorInput {
    @Override
    public boolean exists() {
      return false;
    }

    @Override
    public ImageDescriptor getImageDescriptor() {
      return Widgets.icon("model");
    }

    @Override
    public String getName() {
      return "Start";
    }

    @Override
    public @Nullable IPersistableElement getPersistable() {
      return null;
    }

    @Override
    public String getToolTipText() {
      return getName();
    }
  }
}
