package org.antochi.report.html;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.antochi.model.assessment.Catalogue;
import org.antochi.model.assessment.Project;
import org.antochi.model.file.AttributeText;
import org.antochi.model.file.Vocabulary;
import org.antochi.model.problem.Labels;
import org.antochi.model.problem.Origin;
import org.antochi.model.structure.Building;
import org.antochi.model.structure.ReinforcedSection;
import org.antochi.model.validation.ModelValidator;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * Shows a model as it was typed, a table for each kind of object. It reads the metamodel, so a
 * plug-in's settings appear too.
 */
final class InputView {
  private static final int MOST_UNFOLDED = 40;
  private static final int MOST_ROWS = 2500;

  private InputView() {}

  private static Map<EClass, List<EObject>> byClass(Project project) {
    Map<EClass, List<EObject>> byClass = new LinkedHashMap<>();
    project
        .eAllContents()
        .forEachRemaining(
            object ->
                byClass.computeIfAbsent(object.eClass(), key -> new ArrayList<>()).add(object));
    return byClass;
  }

  static void show(Html html, Project project) {
    Map<EClass, List<EObject>> byClass = byClass(project);
    SectionDrawing.drawAll(
        html,
        project.getSections().stream()
            .filter(ReinforcedSection.class::isInstance)
            .flatMap(section -> ModelValidator.drawable(section).stream())
            .toList());
    html.element(
            "p", "Values in grey are defaults, which the file does not state.", "class", "remark")
        .open("div", "class", "input");
    byClass.forEach((type, objects) -> showClass(html, type, objects));
    html.close("div")
        .open("details", "class", "printed")
        .element("summary", "What the columns mean")
        .openTable("", "Object", "Attribute", "Meaning");
    byClass.forEach(
        (type, objects) ->
            shownFeatures(type, objects).stream()
                .filter(
                    feature ->
                        EcoreUtil.getDocumentation(feature) != null
                            && !feature.getName().equals("note"))
                .forEach(
                    feature ->
                        html.open("tr")
                            .quote("td", html.sayHeading(Labels.title(type)))
                            .quote("td", feature.getName())
                            .element("td", EcoreUtil.getDocumentation(feature), "class", "long")
                            .close("tr")));
    html.closeTable().close("details");
  }

  /** Those that any of the objects has a value for, with the note last. */
  private static List<EStructuralFeature> shownFeatures(EClass type, List<EObject> objects) {
    return Vocabulary.attributesOf(type).values().stream()
        .filter(
            feature ->
                objects.stream().anyMatch(object -> !AttributeText.get(object, feature).isEmpty()))
        .sorted(Comparator.comparing(feature -> feature.getName().equals("note")))
        .toList();
  }

  private static void showClass(Html html, EClass type, List<EObject> objects) {
    String title = html.sayHeading(Labels.title(type));
    if (objects.size() > MOST_ROWS) {
      html.element(
          "p",
          title + ": " + objects.size() + " of them, as the model's file lists.",
          "class",
          "remark");
      return;
    }
    boolean folded = objects.size() > MOST_UNFOLDED;
    html.open(folded ? "details" : "div", "class", "printed")
        .quote(folded ? "summary" : "h4", title);
    List<EStructuralFeature> features = shownFeatures(type, objects);
    EObject parent = objects.get(0).eContainer();
    boolean nested =
        !(parent instanceof Project || parent instanceof Building || parent instanceof Catalogue);
    html.open("div", "class", "scroll").open("table").open("thead").open("tr");
    Stream.concat(
            Stream.of(html.say("in")).filter(any -> nested),
            features.stream().map(EStructuralFeature::getName))
        .forEach(heading -> html.quote("th", heading));
    html.close("tr", "thead").open("tbody");
    for (EObject object : objects) {
      html.open("tr");
      if (nested) {
        html.quote("td", Labels.of(object.eContainer()));
      }
      for (EStructuralFeature feature : features) {
        boolean stated =
            object.eIsSet(feature) || Origin.writtenAttributes(object).contains(feature.getName());
        String text = AttributeText.get(object, feature);
        html.quote(
            "td",
            text.isEmpty()
                    && String.valueOf(EcoreUtil.getDocumentation(feature)).contains("default")
                ? html.say("default")
                : text,
            "class",
            (stated ? "" : "default") + (text.length() > 24 ? " long" : ""));
      }
      html.close("tr");
    }
    html.closeTable().close("div", folded ? "details" : "div");
  }
}
