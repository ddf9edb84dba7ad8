package org.antochi.ui.workbench;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.antochi.core.run.Runner;
import org.antochi.report.Language;
import org.antochi.ui.editor.EditAction;
import org.antochi.ui.editor.ModelEditor;
import org.antochi.ui.editor.ModelFiles;
import org.antochi.ui.session.Reports;
import org.antochi.ui.views.CalculatorsView;
import org.antochi.ui.views.ChecksView;
import org.antochi.ui.views.OutlineView;
import org.antochi.ui.views.PlotView;
import org.antochi.ui.views.ProblemsView;
import org.antochi.ui.views.PropertiesView;
import org.antochi.ui.views.RecordsView;
import org.antochi.ui.widgets.Widgets;
import org.antochi.ui.wizards.ImportWizard;
import org.antochi.ui.wizards.NewArchBridgeWizard;
import org.antochi.ui.wizards.NewBridgeWizard;
import org.antochi.ui.wizards.NewBuildingWizard;
import org.antochi.ui.wizards.NewFrameBridgeWizard;
import org.antochi.ui.wizards.NewProjectWizard;
import org.antochi.ui.wizards.StartPage;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.ICoolBarManager;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarContributionItem;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;

/** The menus and the toolbar. */
final class Menus extends ActionBarAdvisor {
  private final List<IAction> inToolbar = new ArrayList<>();
  private final List<MenuManager> menus = new ArrayList<>();

  Menus(IActionBarConfigurer configurer) {
    super(configurer);
  }

  static IAction action(String text, Runnable work) {
    return new Action(text) {
      @Override
      public void run() {
        work.run();
      }
    };
  }

  @Override
  protected void makeActions(IWorkbenchWindow window) {
    var model = new ModelActions(window);
    menu(
        "&File",
        List.of(
            tool("model", action("New &Building…", () -> new NewBuildingWizard().open(window))),
            action("New B&ridge…", () -> new NewBridgeWizard().open(window)),
            action("New &Frame Bridge…", () -> new NewFrameBridgeWizard().open(window)),
            action("New &Tied Arch…", () -> new NewArchBridgeWizard().open(window)),
            action("New &Project…", () -> new NewProjectWizard().open(window)),
            tool("project", action("&Open…", () -> ModelFiles.choose(window)))),
        List.of(
            action("&Import…", () -> new ImportWizard().open(window)),
            model.action(
                "org.antochi.ui.exportScript",
                "&Export for OpenSees…",
                editor ->
                    Widgets.askWhereToSave(
                            window.getShell(),
                            "Export for OpenSees",
                            editor.session().path().resolveSibling("opensees.py"))
                        .ifPresent(file -> Reports.exportScript(editor.session(), file)))),
        List.of(
            tool("save", ActionFactory.SAVE.create(window)),
            ActionFactory.SAVE_AS.create(window),
            ActionFactory.CLOSE.create(window)),
        List.of(ActionFactory.QUIT.create(window)));
    menu(
        "&Edit",
        List.of(
            tool(
                "undo",
                model.action(
                    IWorkbenchCommandConstants.EDIT_UNDO,
                    "&Undo",
                    session -> session.undoLabel().map(label -> "Undo " + label),
                    editor -> editor.session().undo())),
            tool(
                "redo",
                model.action(
                    IWorkbenchCommandConstants.EDIT_REDO,
                    "&Redo",
                    session -> session.redoLabel().map(label -> "Redo " + label),
                    editor -> editor.session().redo()))),
        List.of(
            model.editing(IWorkbenchCommandConstants.EDIT_COPY, "&Copy", EditAction.COPY),
            model.editing(IWorkbenchCommandConstants.EDIT_PASTE, "&Paste", EditAction.PASTE),
            model.editing(IWorkbenchCommandConstants.EDIT_DELETE, "&Delete", EditAction.DELETE),
            model.editing(
                IWorkbenchCommandConstants.EDIT_SELECT_ALL, "Select &All", EditAction.SELECT_ALL)));
    menu(
        "&Analysis",
        List.of(
            tool(
                "run",
                model.action(
                    "org.antochi.ui.run", "&Run", editor -> editor.session().runs().start())),
            model.action(
                "org.antochi.ui.cancel",
                "&Cancel",
                session -> Optional.of("Cancel").filter(any -> session.runs().isRunning()),
                editor -> editor.session().runs().cancel()),
            model.action(
                "org.antochi.ui.acceptProposal",
                "Accept the &Proposal",
                session -> session.runs().proposal().map(any -> "Accept the Proposal"),
                editor -> editor.session().runs().accept())),
        List.of(
            tool(
                "report",
                model.action(
                    "org.antochi.ui.openReport",
                    "&Open Report",
                    editor -> Reports.open(editor.session()))),
            model.action(
                "org.antochi.ui.exportReport",
                "&Export Report…",
                editor -> export(editor, "report.html")),
            model.action(
                "org.antochi.ui.exportPdf",
                "Export Report as P&DF…",
                editor -> export(editor, "report.pdf")),
            model.action(
                "org.antochi.ui.exportTables",
                "Export &Tables as xlsx…",
                editor -> export(editor, "tables.xlsx")),
            inGreek()));
    menu(
        "&View",
        Stream.of(
                IPageLayout.ID_PROJECT_EXPLORER,
                OutlineView.ID,
                PropertiesView.ID,
                ChecksView.ID,
                ProblemsView.ID,
                PlotView.ID,
                RecordsView.ID,
                CalculatorsView.ID,
                IPageLayout.ID_PROGRESS_VIEW)
            .map(id -> showing(window, id))
            .toList(),
        List.of(
            action(
                "&Reset Layout",
                () -> {
                  window.getActivePage().resetPerspective();
                  AntochiWindow.hideProgrammersTools(window.getActivePage());
                })));
    menu(
        "&Help",
        List.of(
            action("&Start Page", () -> StartPage.open(window.getActivePage())),
            action(
                "&About Antochi",
                () ->
                    MessageDialog.openInformation(
                        window.getShell(),
                        "About Antochi",
                        "Antochi "
                            + Runner.version()
                            + "\n\nThe official text of the standards was not at hand. Each report says how its provisions were confirmed."))));
  }

  @Override
  protected void fillMenuBar(IMenuManager bar) {
    menus.forEach(bar::add);
  }

  @Override
  protected void fillCoolBar(ICoolBarManager bar) {
    var tools = new ToolBarManager(SWT.FLAT | SWT.RIGHT);
    for (IAction action : inToolbar) {
      var item = new ActionContributionItem(buttonFor(action));
      item.setMode(ActionContributionItem.MODE_FORCE_TEXT);
      tools.add(item);
    }
    bar.add(new ToolBarContributionItem(tools, "org.antochi.ui.tools"));
  }

  /**
   * The platform hides from toolbars any action that names the command Undo or Redo, so a button
   * only follows its action.
   */
  private static IAction buttonFor(IAction action) {
    IAction button = action(action.getText(), action::run);
    button.setImageDescriptor(action.getImageDescriptor());
    Runnable follow =
        () -> {
          button.setEnabled(action.isEnabled());
          button.setToolTipText(action.getToolTipText());
        };
    follow.run();
    action.addPropertyChangeListener(change -> follow.run());
    return button;
  }

  /** A line parts each group from the next. */
  @SafeVarargs
  private void menu(String title, List<IAction>... groups) {
    var menu = new MenuManager(title, "antochi." + title.substring(1));
    for (List<IAction> group : groups) {
      menu.add(new Separator());
      group.forEach(menu::add);
      group.stream().filter(action -> action.getId() != null).forEach(this::register);
    }
    menus.add(menu);
  }

  private IAction tool(String icon, IAction action) {
    action.setImageDescriptor(Widgets.icon(icon));
    action.setDisabledImageDescriptor(null);
    inToolbar.add(action);
    return action;
  }

  private static IAction showing(IWorkbenchWindow window, String view) {
    return action(
        window.getWorkbench().getViewRegistry().find(view).getLabel(),
        () -> {
          try {
            window.getActivePage().showView(view);
          } catch (PartInitException failure) {
            ILog.of(Menus.class).log(failure.getStatus());
          }
        });
  }

  /** A name without an ending takes that of the suggestion, which decides the format. */
  private static void export(ModelEditor editor, String suggestion) {
    String ending = suggestion.substring(suggestion.lastIndexOf('.'));
    Widgets.askWhereToSave(
            editor.getSite().getShell(),
            "Export",
            editor.session().path().resolveSibling(suggestion))
        .map(
            file ->
                file.getFileName().toString().contains(".")
                    ? file
                    : file.resolveSibling(file.getFileName() + ending))
        .ifPresent(file -> Reports.export(editor.session(), file));
  }

  private static IAction inGreek() {
    IAction action =
        new org.eclipse.jface.action.Action("Reports in &Greek", IAction.AS_CHECK_BOX) {
          @Override
          public void run() {
            Reports.setLanguage(isChecked() ? Language.EL : Language.EN);
          }
        };
    action.setChecked(Reports.language() == Language.EL);
    return action;
  }
}
