package driver;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.antochi.core.run.RunResults;
import org.antochi.ui.editor.ModelEditor;
import org.antochi.ui.session.ModelSession;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;

/**
 * Dropped into a product by a test. It edits, saves and runs the open model, writes what the
 * workbench then holds, and quits.
 */
public final class Driver implements IStartup {
  @Override
  public void earlyStartup() {
    PlatformUI.getWorkbench().getDisplay().asyncExec(this::awaitEditor);
  }

  private void awaitEditor() {
    IWorkbench workbench = PlatformUI.getWorkbench();
    ModelEditor.active(workbench.getWorkbenchWindows()[0].getActivePage())
        .ifPresentOrElse(
            this::drive, () -> workbench.getDisplay().timerExec(200, this::awaitEditor));
  }

  private void drive(ModelEditor editor) {
    ModelSession session = editor.session();
    editor.showPage("Analyses");
    session.edit(
        "Rename",
        project -> {
          project.setName(project.getName() + ", edited");
          return List.of(project);
        });
    editor.doSave(new NullProgressMonitor());
    session
        .runs()
        .withCurrentResults(
            results -> {
              write(results, session.path().resolveSibling("seen.txt"));
              PlatformUI.getWorkbench().getDisplay().asyncExec(PlatformUI.getWorkbench()::close);
            });
  }

  private static void write(RunResults results, Path file) {
    try {
      Files.write(
          file,
          results.scenarios().get(0).results().stream()
              .map(
                  result ->
                      result.name()
                          + " "
                          + result.outcome()
                          + " "
                          + result.checkGroups().stream().map(group -> group.status()).toList())
              .toList());
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
