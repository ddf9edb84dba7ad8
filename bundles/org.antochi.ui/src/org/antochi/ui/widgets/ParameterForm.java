package org.antochi.ui.widgets;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.antochi.core.extension.Parameter;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/**
 * A field for each parameter of a calculator or an importer, beside its key and its description.
 */
public final class ParameterForm {
  private final Composite form;
  private final Map<String, Supplier<String>> inputs = new LinkedHashMap<>();

  public ParameterForm(Composite parent, List<Parameter> parameters, Runnable changed) {
    form = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(3).spacing(8, 2).applyTo(form);
    parameters.forEach(parameter -> addField(parameter, changed));
  }

  public Composite control() {
    return form;
  }

  /** Those that are filled in, by key. */
  public Map<String, String> texts() {
    Map<String, String> texts = new LinkedHashMap<>();
    inputs.forEach((key, text) -> texts.put(key, text.get().strip()));
    texts.values().removeIf(String::isEmpty);
    return texts;
  }

  private void addField(Parameter parameter, Runnable changed) {
    new Label(form, SWT.NONE).setText(parameter.key());
    Control field;
    if (parameter.choices().isEmpty()) {
      var text = new Text(form, SWT.BORDER);
      text.setText(parameter.fallback().orElse(""));
      text.setMessage(
          (parameter.unit().symbol() + (parameter.required() ? "" : " (optional)")).strip());
      inputs.put(parameter.key(), text::getText);
      field = text;
    } else {
      var combo = new Combo(form, SWT.READ_ONLY);
      combo.setItems(
          Stream.concat(
                  Stream.of("").filter(blank -> parameter.fallback().isEmpty()),
                  parameter.choices().stream())
              .toArray(String[]::new));
      combo.setText(parameter.fallback().orElse(""));
      inputs.put(parameter.key(), combo::getText);
      field = combo;
    }
    field.setToolTipText(parameter.accepts());
    field.addListener(SWT.Modify, event -> changed.run());
    GridDataFactory.fillDefaults().hint(110, SWT.DEFAULT).applyTo(field);
    var description = new Label(form, SWT.WRAP);
    description.setText(Widgets.literal(parameter.description()));

    GridDataFactory.fillDefaults()
        .grab(true, false)
        .align(SWT.FILL, SWT.CENTER)
        .applyTo(description);
  }
}
