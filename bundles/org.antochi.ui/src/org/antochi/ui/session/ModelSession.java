package org.antochi.ui.session;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import org.antochi.model.assessment.Project;
import org.antochi.model.edit.ModelKeys;
import org.antochi.model.edit.Rearranging;
import org.antochi.model.edit.TextHistory;
import org.antochi.model.file.ModelFile;
import org.antochi.model.problem.NotationException;
import org.antochi.model.structure.Storey;
import org.antochi.ui.session.Notices.Topic;
import org.eclipse.core.resources.IFile;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * An open model. Its text is the only state: an edit changes the objects, writes them out and reads
 * them again. So every page shares one history, and every problem has its true line.
 */
public final class ModelSession {
  private final IFile file;
  private final Path path;
  private final List<Consumer<Aspect>> listeners = new CopyOnWriteArrayList<>();
  private final Notices notices = new Notices(() -> fire(Aspect.STATUS));
  private final Validation validation;
  private final Runs runs;
  private final Storage storage;
  private final TextHistory history;
  private Snapshot snapshot;
  private Selection selection = Selection.NONE;
  private Runnable typing = () -> {};

  /**
   * Opens a file, with any edits that a crash interrupted.
   *
   * @throws BadInputException if it cannot be read
   */
  public ModelSession(IFile file) {
    this.file = file;
    path = file.getLocation().toPath();
    validation = new Validation(file, () -> fire(Aspect.VALIDATION));
    runs = new Runs(this);
    storage = new Storage(this, path);
    history = new TextHistory(storage.savedText());
    snapshot = read();
    storage.recover();
  }

  public IFile file() {
    return file;
  }

  public Path path() {
    return path;
  }

  public String name() {
    return path.getFileName().toString();
  }

  /** How the model names another file: from its own folder, unless that is on another drive. */
  public String nameFor(Path other) {
    Path folder = path().resolveSibling("");
    return (folder.getRoot().equals(other.getRoot()) ? folder.relativize(other) : other).toString();
  }

  public String text() {
    return history.text();
  }

  /** Valid until the next change of the model. */
  public Snapshot snapshot() {
    return snapshot;
  }

  public Notices notices() {
    return notices;
  }

  public Validation validation() {
    return validation;
  }

  public Runs runs() {
    return runs;
  }

  public Storage storage() {
    return storage;
  }

  public Selection selection() {
    return selection;
  }

  public List<EObject> selectedObjects() {
    return snapshot.keys().find(selection.keys());
  }

  /** The one storey that edits of the selection are kept to. */
  public Optional<Storey> selectedStorey() {
    return selection.storey().flatMap(snapshot.keys()::find).map(Storey.class::cast);
  }

  public void select(Selection chosen) {
    if (!chosen.equals(selection)) {
      selection = chosen;
      fire(Aspect.SELECTION);
    }
  }

  /**
   * Makes one undoable edit. If it is refused, the model stays as it was and the user is told why.
   *
   * @param change works on the objects of the current snapshot, and returns those to select
   */
  public void edit(String label, Function<Project, List<? extends EObject>> change) {
    commitTyping();
    Optional<Project> project = snapshot.project();
    if (project.isEmpty()) {
      notices.warn(Topic.EDIT, "The file is damaged. Mend it on the Source page first.");
      return;
    }
    String before = ModelFile.textOf(project.get());

    try {
      List<? extends EObject> changed = change.apply(project.get());
      var keys = new ModelKeys(project.get());
      selection =
          Selection.of(
                  changed.stream()
                      .filter(object -> EcoreUtil.isAncestor(project.get(), object))
                      .map(keys::listedKeyOf)
                      .distinct()
                      .toList())
              .keptTo(selection.storey());
      String after = ModelFile.textOf(project.get());
      // An edit that changes nothing must not tidy the file either.
      history.change(label, after.equals(before) ? text() : after);
      notices.clear(Topic.EDIT);

    } catch (NotationException refusal) {
      notices.warn(Topic.EDIT, label + " is not possible: " + refusal.getMessage());
    } finally {
      textChanged();
    }
  }

  /** Removes objects from the whole model, as one undoable edit. */
  public void delete(List<EObject> objects) {
    edit(
        "Delete",
        project -> {
          new Rearranging(project, Optional.empty()).delete(objects);
          return List.of();
        });
  }

  /** Replaces the whole text, as one undoable edit. */
  public void setText(String label, String text) {
    if (history.change(label, text)) {
      textChanged();
    }
  }

  public Optional<String> undoLabel() {
    return history.undoLabel();
  }

  public Optional<String> redoLabel() {
    return history.redoLabel();
  }

  public void undo() {
    travel(history::undo);
  }

  public void redo() {
    travel(history::redo);
  }

  /** Names what hands over text that is typed but not yet part of the model. */
  public void onCommitTyping(Runnable commit) {
    typing = commit;
  }

  public void commitTyping() {
    typing.run();
  }

  public void addListener(Consumer<Aspect> listener) {
    listeners.add(listener);
  }

  public void removeListener(Consumer<Aspect> listener) {
    listeners.remove(listener);
  }

  /** Ends the session in good order: unsaved edits are given up. */
  public void close() {
    listeners.clear();
    runs.cancel();
    validation.stop();
    storage.close();
  }

  byte[] bytes() {
    return storage.bytesOf(text());
  }

  void fire(Aspect aspect) {
    listeners.forEach(listener -> listener.accept(aspect));
  }

  /** Reads the text anew, as after every change. */
  void textChanged() {
    snapshot = read();
    storage.backUp();
    runs.describe();
    List.of(Aspect.MODEL, Aspect.STATUS).forEach(this::fire);
  }

  private void travel(BooleanSupplier step) {
    commitTyping();
    if (step.getAsBoolean()) {
      notices.clear(Topic.EDIT);
      textChanged();
    }
  }

  private Snapshot read() {
    byte[] bytes = storage.bytesOf(history.text());
    Snapshot read = Snapshot.of(bytes, path.getFileName().toString());
    validation.start(read, bytes);
    return read;
  }
}
