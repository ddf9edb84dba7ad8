package org.antochi.ui.widgets;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.osgi.framework.FrameworkUtil;

/** Makes common controls. */
public final class Widgets {
  public static final int INK = 0x1c2128;
  public static final int FAINT = 0x566070;
  public static final int ERROR = 0xb3261e;

  private Widgets() {}

  /** From 0xRRGGBB. */
  public static Color colour(int rgb) {
    return new Color(rgb >> 16 & 0xff, rgb >> 8 & 0xff, rgb & 0xff);
  }

  public static ImageDescriptor icon(String name) {
    return ImageDescriptor.createFromURL(
        FrameworkUtil.getBundle(Widgets.class).getEntry("icons/" + name + ".png"));
  }

  /** A composite whose children stand one above the other. */
  public static Composite column(Composite parent) {
    var column = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(column);
    return column;
  }

  /** Lets a child of such a composite take all the room that is left. */
  public static <T extends Control> T grow(T control) {
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 40).applyTo(control);
    return control;
  }

  /** A row of controls in such a composite, which wraps and so never clips them. */
  public static Composite bar(Composite parent) {
    var bar = new Composite(parent, SWT.NONE);
    RowLayoutFactory.fillDefaults().wrap(true).center(true).margins(4, 2).spacing(4).applyTo(bar);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
    return bar;
  }

  public static Button button(
      Composite parent, int style, String text, String tip, Runnable action) {
    var button = new Button(parent, style);
    button.setText(text);
    button.setToolTipText(tip);
    button.addListener(SWT.Selection, event -> action.run());
    return button;
  }

  public static Button check(
      Composite parent, String text, String tip, boolean on, Runnable action) {
    Button check = button(parent, SWT.CHECK, text, tip, action);
    check.setSelection(on);
    return check;
  }

  /** A line of text across such a composite. */
  public static Label line(Composite parent) {
    var label = new Label(parent, SWT.NONE);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .indent(6, 2)
        .hint(100, SWT.DEFAULT)
        .applyTo(label);
    return label;
  }

  /** Users' text for a label, whose ampersands would otherwise mark a shortcut. */
  public static String literal(String text) {
    return text.replace("&", "&&");
  }

  /** Takes a control out of a row, or puts it back. */
  public static void showInBar(Control control, boolean shown) {
    RowData data = control.getLayoutData() instanceof RowData own ? own : new RowData();
    data.exclude = !shown;
    control.setLayoutData(data);
    control.setVisible(shown);
    control.requestLayout();
  }

  /** Makes one column of a table take the width that the others leave. */
  public static void stretch(Table table, int column) {
    table.addListener(
        SWT.Resize,
        event -> {
          int others =
              Arrays.stream(table.getColumns()).mapToInt(TableColumn::getWidth).sum()
                  - table.getColumn(column).getWidth();
          table.getColumn(column).setWidth(Math.max(80, table.getClientArea().width - others));
        });
  }

  /** Asks where to save; the user confirms any overwriting. */
  public static Optional<Path> askWhereToSave(Shell shell, String title, Path suggestion) {
    var dialog = new FileDialog(shell, SWT.SAVE);
    dialog.setText(title);
    dialog.setFilterPath(String.valueOf(suggestion.getParent()));
    dialog.setFileName(suggestion.getFileName().toString());
    dialog.setOverwrite(true);
    return Optional.ofNullable(dialog.open()).map(Path::of);
  }

  public static void copy(String text) {
    var clipboard = new Clipboard(Display.getCurrent());
    clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
    clipboard.dispose();
  }

  public static String pasted() {
    var clipboard = new Clipboard(Display.getCurrent());
    Object text = clipboard.getContents(TextTransfer.getInstance());
    clipboard.dispose();
    return text == null ? "" : text.toString();
  }

  /** Starts in a folder. */
  public static Optional<Path> askWhatToOpen(Shell shell, String title, Path folder) {
    var dialog = new FileDialog(shell, SWT.OPEN);
    dialog.setText(title);
    dialog.setFilterPath(folder.toAbsolutePath().toString());
    return Optional.ofNullable(dialog.open()).map(Path::of);
  }
}
