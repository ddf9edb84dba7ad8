package org.antochi.ui.views;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.antochi.core.frame.FrameMember;
import org.antochi.core.result.Check;
import org.antochi.core.result.CheckGroup;
import org.antochi.core.result.Status;
import org.antochi.core.run.ScenarioResults;
import org.antochi.model.edit.Spreadsheet;
import org.antochi.model.problem.Spelling;
import org.antochi.report.RatioBands;
import org.antochi.report.Verdicts;
import org.antochi.report.WorkingText;
import org.antochi.report.WorkingText.Line;
import org.antochi.ui.editor.EditAction;
import org.antochi.ui.session.Aspect;
import org.antochi.ui.session.ModelSession;
import org.antochi.ui.session.Selection;
import org.antochi.ui.widgets.Chooser;
import org.antochi.ui.widgets.ScenarioChooser;
import org.antochi.ui.widgets.Widgets;
import org.antochi.ui.widgets.WorkingPane;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;

/** The checks of the last run, sorted and filtered, beside the working of the selected one. */
@SuppressWarnings("NullAway.Init") // Made in create.
public final class ChecksView extends SessionView implements EditAction.Target {
  public static final String ID = "org.antochi.ui.checks";

  private record Field(String title, Function<Check, String> text, Comparator<Check> order) {
    Field(String title, Function<Check, String> text) {
      this(title, text, Comparator.comparing(text));
    }
  }

  private record Group(String title, CheckGroup checks, boolean ofMembers) {}

  private static final int RATIO = 3;
  private static final int CELL_MARGINS = 14;
  private static final int MEASURED = 20;
  private static final String SORT_ARROW = " ▼ ";
  private static final List<Field> FIELDS =
      List.of(
          new Field("Subject", Check::subject),
          new Field("Check", Check::kind),
          new Field("Where", Check::location),
          new Field("λ", check -> Verdicts.ratio(check.ratio()), Check.WORST_FIRST),
          new Field(
              "Outcome",
              check ->
                  check.status().description()
                      + (check.remark().isEmpty() ? "" : "; " + check.remark())));

  private ScenarioChooser scenario;
  private Chooser<Group> groups;
  private Text filter;
  private Button onlyOpen;
  private Button onlySelected;
  private Table table;
  private WorkingPane working;
  private List<Check> rows = List.of();
  private boolean following;

  @Override
  void create(Composite parent) {
    Composite bar = Widgets.bar(parent);
    scenario = new ScenarioChooser(bar);
    groups = new Chooser<>(bar, "Group of checks", 40, Group::title, this::fill);
    filter = new Text(bar, SWT.SEARCH | SWT.ICON_CANCEL);
    filter.setMessage("Filter");
    filter.setLayoutData(new RowData(130, SWT.DEFAULT));
    filter.addListener(SWT.Modify, event -> fill());
    onlyOpen =
        Widgets.check(
            bar, "Not passed", "Only checks that failed or were not checked", false, this::fill);
    onlySelected =
        Widgets.check(bar, "Selected", "Only the checks of what is selected", false, this::fill);
    var sash = Widgets.grow(new SashForm(parent, SWT.HORIZONTAL));
    table = new Table(sash, SWT.VIRTUAL | SWT.FULL_SELECTION);
    table.setHeaderVisible(true);
    FIELDS.forEach(this::addColumn);

    table.setSortColumn(table.getColumn(RATIO));
    table.setSortDirection(SWT.DOWN);
    table.addListener(
        SWT.SetData,
        event -> {
          // GTK also asks for rows that are being removed.
          if (event.index >= 0 && event.index < rows.size()) {
            show((TableItem) event.item, rows.get(event.index));
          }
        });
    table.addListener(SWT.Selection, event -> chosen());
    working = new WorkingPane(sash);
    sash.setWeights(3, 2);
    fitColumns();
  }

  @Override
  void update(Set<Aspect> changed) {
    if (changed.contains(Aspect.RESULTS)) {
      scenario.update(session().map(ModelSession::runs));
      groups.offer(
          shown().stream()
              .flatMap(results -> results.results().stream())
              .flatMap(
                  result ->
                      result.checkGroups().stream()
                          .map(
                              group ->
                                  new Group(
                                      group.title() + " – " + result.name(),
                                      group,
                                      Verdicts.isOfMembers(group, result))))
              .sorted(
                  Comparator.comparing((Group group) -> !group.ofMembers())
                      .thenComparing(group -> !group.checks().decisive())
                      .thenComparing(
                          group -> !group.ofMembers() && group.checks().status() == Status.PASSED))
              .toList());
    }
    if (changed.contains(Aspect.RESULTS)
        || (changed.contains(Aspect.SELECTION) && onlySelected.getSelection() && !following)) {
      fill();
    } else if (changed.contains(Aspect.SELECTION) && !following) {
      Set<String> members = selectedMembers();
      IntStream.range(0, rows.size())
          .filter(row -> members.contains(rows.get(row).subject()))
          .findFirst()
          .ifPresentOrElse(table::setSelection, table::deselectAll);
      showWorking();
    }

    warnIfStale();
    table.setForeground(Widgets.colour(isStale() ? Widgets.FAINT : Widgets.INK));
  }

  @Override
  public void setFocus() {
    table.setFocus();
  }

  /** Copies the rows, as they are filtered and sorted, for a spreadsheet. */
  @Override
  public void perform(EditAction action) {
    if (action == EditAction.COPY) {
      Widgets.copy(
          Spreadsheet.textOf(
              Stream.concat(
                  Stream.of(FIELDS.stream().map(Field::title).toList()),
                  rows.stream()
                      .map(
                          check ->
                              FIELDS.stream().map(field -> field.text().apply(check)).toList()))));
    }
  }

  private void addColumn(Field field) {
    var column = new TableColumn(table, SWT.NONE);
    column.setText(field.title());

    column.addListener(
        SWT.Selection,
        event -> {
          table.setSortDirection(
              column.equals(table.getSortColumn()) && table.getSortDirection() == SWT.DOWN
                  ? SWT.UP
                  : SWT.DOWN);
          table.setSortColumn(column);
          fill();
        });
  }

  private void fill() {
    List<String> words = List.of(Spelling.fold(filter.getText()).split(" ", -1));
    Set<String> members = onlySelected.getSelection() ? selectedMembers() : Set.of();
    Comparator<Check> order = FIELDS.get(table.indexOf(table.getSortColumn())).order();
    rows =
        groups.value().stream()
            .flatMap(group -> group.checks().checks().stream())
            .filter(check -> !onlyOpen.getSelection() || check.status() != Status.PASSED)
            .filter(check -> !onlySelected.getSelection() || members.contains(check.subject()))
            .filter(
                check ->
                    words.stream()
                        .allMatch(
                            word ->
                                word.isEmpty()
                                    || FIELDS.stream()
                                        .anyMatch(
                                            field ->
                                                Spelling.fold(field.text().apply(check))
                                                    .contains(word))))
            .sorted(
                (table.getSortDirection() == SWT.DOWN ? order : order.reversed())
                    .thenComparing(Check.WORST_FIRST))
            .toList();
    table.deselectAll();
    table.setItemCount(rows.size());
    table.clearAll();
    table.setTopIndex(0);
    fitColumns();
    showWorking();
  }

  /**
   * A virtual table packs only to the rows that it has shown, so the longest texts are measured.
   */
  private void fitColumns() {
    var graphics = new GC(table);
    for (int i = 0; i < FIELDS.size(); i++) {
      Field field = FIELDS.get(i);
      table
          .getColumn(i)
          .setWidth(
              CELL_MARGINS
                  + Stream.concat(
                          Stream.of(field.title() + SORT_ARROW),
                          rows.stream()
                              .map(field.text())
                              .distinct()
                              .sorted(Comparator.comparingInt(text -> -text.length()))
                              .limit(MEASURED))
                      .mapToInt(text -> graphics.textExtent(text).x)
                      .max()
                      .orElseThrow());
    }
    graphics.dispose();
  }

  private static void show(TableItem item, Check check) {
    item.setText(FIELDS.stream().map(field -> field.text().apply(check)).toArray(String[]::new));
    RatioBands.Band band = RatioBands.of(check.ratio());
    item.setBackground(RATIO, Widgets.colour(band.colour()));
    // White on the dark bands, which have little green.
    item.setForeground(
        RATIO, Widgets.colour((band.colour() >> 8 & 0xff) < 0x80 ? 0xffffff : Widgets.INK));
  }

  private Optional<Check> selected() {
    return table.getSelectionIndex() < 0
        ? Optional.empty()
        : Optional.of(rows.get(table.getSelectionIndex()));
  }

  private void chosen() {
    following = true;
    selected()
        .filter(any -> groups.value().filter(Group::ofMembers).isPresent())
        .flatMap(
            check -> members().filter(member -> member.name().equals(check.subject())).findFirst())
        .ifPresent(member -> session().ifPresent(session -> session.select(Selection.of(member))));
    following = false;
    showWorking();
  }

  private void showWorking() {
    String advice =
        shown().isEmpty()
            ? "Run the model (Ctrl+R) to see its checks."
            : "Select a check to see its working.";
    selected()
        .ifPresentOrElse(
            check ->
                working.show(
                    List.of(
                        new Line(
                            WorkingText.Role.TITLE,
                            FIELDS.stream()
                                .map(field -> field.text().apply(check))
                                .filter(text -> !text.isEmpty())
                                .collect(Collectors.joining(" · ")))),
                    check.working()),
            () ->
                working.say(
                    shown().isPresent() && groups.value().isEmpty()
                        ? "The model has no checks."
                        : advice));
  }

  private Set<String> selectedMembers() {
    Selection selection = session().map(ModelSession::selection).orElse(Selection.NONE);
    return members().filter(selection.members()).map(FrameMember::name).collect(Collectors.toSet());
  }

  private Stream<FrameMember> members() {
    return shown().stream().flatMap(results -> results.frame().members().stream());
  }

  private Optional<ScenarioResults> shown() {
    return session().flatMap(session -> session.runs().shown());
  }
}
