package org.antochi.ui.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.antochi.core.extension.Arguments;
import org.antochi.core.extension.Calculator;
import org.antochi.core.extension.Contribution;
import org.antochi.core.extension.Extensions;
import org.antochi.core.extension.Parameter;
import org.antochi.core.extension.PluginException;
import org.antochi.core.trace.OutOfRangeException;
import org.antochi.core.trace.Trace;
import org.antochi.model.problem.BadInputException;
import org.antochi.model.problem.NotationException;
import org.antochi.model.problem.Place;
import org.antochi.model.quantity.Numbers;
import org.antochi.report.WorkingText;
import org.antochi.report.WorkingText.Line;
import org.antochi.ui.widgets.Chooser;
import org.antochi.ui.widgets.ParameterForm;
import org.antochi.ui.widgets.Widgets;
import org.antochi.ui.widgets.WorkingPane;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.part.ViewPart;

/** Every contributed calculator as a form, which computes as it is filled in. */
@SuppressWarnings("NullAway.Init") // Made in createPartControl.
public final class CalculatorsView extends ViewPart {
  public static final String ID = "org.antochi.ui.calculators";

  private ParameterForm form;
  private Chooser<Contribution<Calculator>> calculators;
  private ScrolledComposite scroller;
  private WorkingPane working;

  @Override
  public void createPartControl(Composite parent) {
    var sash = new SashForm(parent, SWT.HORIZONTAL);
    Composite left = Widgets.column(sash);
    calculators =
        new Chooser<>(Widgets.bar(left), "Calculator", 52, Contribution::title, this::showForm);
    scroller = Widgets.grow(new ScrolledComposite(left, SWT.V_SCROLL));
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.setShowFocusedControl(true);
    scroller.addListener(SWT.Resize, event -> fitForm());
    working = new WorkingPane(sash);
    calculators.offer(Extensions.calculators());
    showForm();
  }

  @Override
  public void setFocus() {
    scroller.setFocus();
  }

  private void showForm() {
    Optional.ofNullable(scroller.getContent()).ifPresent(Control::dispose);
    calculators
        .value()
        .ifPresent(
            chosen -> {
              try {
                List<Parameter> parameters = chosen.use(Calculator::parameters);
                form = new ParameterForm(scroller, parameters, () -> compute(chosen, parameters));
                scroller.setContent(form.control());
                fitForm();
                compute(chosen, parameters);
              } catch (PluginException failure) {
                scroller.setContent(null);
                working.say("Not computed: " + failure.getMessage());
              }
            });
  }

  private void fitForm() {
    Optional.ofNullable(scroller.getContent())
        .ifPresent(
            content ->
                scroller.setMinHeight(
                    content.computeSize(Math.max(300, scroller.getClientArea().width), SWT.DEFAULT)
                        .y));
  }

  private void compute(Contribution<Calculator> chosen, List<Parameter> parameters) {
    Map<String, String> texts = form.texts();
    List<String> missing =
        parameters.stream()
            .filter(parameter -> parameter.required() && !texts.containsKey(parameter.key()))
            .map(Parameter::key)
            .toList();
    if (!missing.isEmpty()) {
      working.say(
          "Fill in "
              + String.join(", ", missing)
              + ". Type each value with its unit, like 300 mm.");
      return;
    }
    try {
      var trace = new Trace(chosen.title());
      List<Line> results = new ArrayList<>(List.of(new Line(WorkingText.Role.TITLE, "Results")));
      chosen
          .use(
              calculator ->
                  calculator.calculate(new Arguments(parameters, texts, new Place("", 0)), trace))
          .forEach(
              figure ->
                  results.add(
                      new Line(
                          WorkingText.Role.RESULT,
                          "  "
                              + figure.key()
                              + " = "
                              + (Double.isNaN(figure.value())
                                  ? "none"
                                  : Numbers.withUnit(figure.value(), figure.unit()))
                              + "   "
                              + figure.label())));
      working.show(results, trace);
    } catch (BadInputException faults) {
      working.say(
          faults.problems().stream()
              .map(problem -> problem.message() + ". " + problem.remedy())
              .collect(Collectors.joining("\n")));
    } catch (NotationException | OutOfRangeException | PluginException refusal) {
      working.say("Not computed: " + refusal.getMessage());
    }
  }
}
