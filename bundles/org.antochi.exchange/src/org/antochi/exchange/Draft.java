package org.antochi.exchange;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.antochi.model.assessment.AssessmentFactory;
import org.antochi.model.assessment.Omission;
import org.antochi.model.assessment.Project;
import org.antochi.model.problem.NotationException;
import org.antochi.model.problem.Problems;
import org.antochi.model.quantity.Triple;
import org.antochi.model.structure.Material;
import org.antochi.model.structure.Named;
import org.antochi.model.structure.Node;
import org.antochi.model.structure.Section;
import org.antochi.model.structure.StructureFactory;
import org.antochi.model.validation.ModelValidator;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** A model while it is being imported, with what was left out of it. */
public final class Draft {
  /**
   * Far above any real model, and low enough to refuse a damaged one before the memory runs out.
   */
  public static final int MOST_OBJECTS = 1_000_000;

  private static final int NAMES_SHOWN = 12;
  private static final int LONGEST_NAME = 80;

  private final Project project = AssessmentFactory.eINSTANCE.createProject();
  private final Map<String, Set<String>> omissions = new LinkedHashMap<>();
  private final Map<List<Object>, Integer> usesOfName = new HashMap<>();
  private final Map<List<Object>, EObject> merged = new HashMap<>();

  /** It is named after the file. */
  public Draft(Path file) {
    String name = printable(String.valueOf(file.getFileName()));
    project.setName(name.replaceFirst("(?<=.)\\.[^.]*$", ""));
    project.setNote("Imported from " + name + ".");
  }

  public Project project() {
    return project;
  }

  /** Records something that was left out or changed, as a clause without a full stop. */
  public void omit(String what) {
    omissions.putIfAbsent(what, new LinkedHashSet<>());
  }

  /** The same, with the name of one of the things that it concerns. */
  public void omit(String what, String name) {
    omissions.computeIfAbsent(what, key -> new LinkedHashSet<>()).add(name);
  }

  /**
   * Adds an object to a list of the project, under its own name if that is allowed and free there.
   */
  public <T extends Named> T add(List<? super T> list, T object, String name) {
    list.add(object);
    if (list.size() > MOST_OBJECTS) {
      throw new NotationException(
          "it has more than " + MOST_OBJECTS + " objects of one kind",
          "Check that it is the right file.");
    }
    String legal = printable(name).strip();
    // A list can hold an apostrophe only inside a name without spaces.
    if (legal.startsWith("'") || legal.contains(" ")) {
      legal = legal.replace('\'', '′');
    }
    legal =
        legal.isEmpty()
            ? "unnamed"
            : legal
                .substring(
                    0,
                    legal.offsetByCodePoints(
                        0, Math.min(LONGEST_NAME, legal.codePointCount(0, legal.length()))))
                .strip();
    String free = legal;
    while (usesOfName.putIfAbsent(List.of(object.eContainingFeature(), free), 1) != null) {
      free =
          legal.replace('\'', '′')
              + " ("
              + usesOfName.merge(List.of(object.eContainingFeature(), legal), 1, Integer::sum)
              + ")";
    }
    object.setName(free);
    if (!free.equals(name)) {
      omit("these names were taken or are not allowed, and were changed", name + " → " + free);
    }
    return object;
  }

  /**
   * Adds a support, a mass or a load on one target. It joins an earlier one with the same values,
   * which keeps the file short.
   */
  @SuppressWarnings("unchecked") // The key holds the class of the object.
  public <T extends EObject, R> void merge(
      EObject owner, List<? super T> list, T object, Function<T, List<R>> targets, R target) {
    List<Object> key = new ArrayList<>(List.of(owner, object.eClass()));
    object
        .eClass()
        .getEAllAttributes()
        .forEach(attribute -> key.add(String.valueOf(object.eGet(attribute))));
    T earlier = (T) merged.get(key);
    if (earlier == null || !targets.apply(earlier).add(target)) {
      targets.apply(object).add(target);
      list.add(object);
      merged.put(key, object);
    }
  }

  public Node addNode(String name, Vector3D position) {
    Node node = StructureFactory.eINSTANCE.createNode();
    Triple place = Amounts.lengths(position);
    node.setX(place.x());
    node.setY(place.y());
    node.setZ(place.z());
    return add(project.getNodes(), node, name);
  }

  /** Whether some objects make a valid model by themselves. */
  public static boolean areValid(Collection<? extends EObject> objects) {
    Project trial = AssessmentFactory.eINSTANCE.createProject();
    trial.setName("trial");
    for (EObject copy : EcoreUtil.copyAll(objects)) {
      ((Named) copy).setName(String.valueOf(trial.eContents().size()));
      if (copy instanceof Material material) {
        trial.getMaterials().add(material);
      } else {
        trial.getSections().add((Section) copy);
      }
    }
    var problems = new Problems();
    ModelValidator.validate(trial, problems);
    return !problems.hasErrors();
  }

  /** The project with its omissions. */
  public Project finish() {
    omissions.forEach(
        (what, names) -> {
          Omission omission = AssessmentFactory.eINSTANCE.createOmission();
          String listed = names.stream().limit(NAMES_SHOWN).collect(Collectors.joining(", "));
          omission.setWhat(
              printable(
                  what
                      + (names.isEmpty() ? "" : ": " + listed)
                      + (names.size() > NAMES_SHOWN
                          ? " and " + (names.size() - NAMES_SHOWN) + " more"
                          : "")));
          project.getOmissions().add(omission);
        });
    return project;
  }

  /** Without what XML cannot hold. */
  private static String printable(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFC)
        .replaceAll("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF\\u2028\\u2029]", " ");
  }
}
