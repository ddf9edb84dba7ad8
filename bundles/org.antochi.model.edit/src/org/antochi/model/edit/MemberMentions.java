package org.antochi.model.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.antochi.model.assessment.AssessmentPackage;
import org.antochi.model.assessment.ImportedForces;
import org.antochi.model.assessment.Project;
import org.antochi.model.structure.LineLoad;
import org.antochi.model.structure.Member;
import org.antochi.model.structure.MemberLoad;
import org.antochi.model.structure.ThermalLoad;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Where a model speaks of a plain member, by reference or by its name in a text. */
final class MemberMentions {
  /** The lists of names that say the same of every piece of a member. */
  private static final Set<EAttribute> OF_EVERY_PIECE =
      Set.of(
          AssessmentPackage.Literals.EXPOSURE__MEMBERS,
          AssessmentPackage.Literals.MEASURE__MEMBERS,
          AssessmentPackage.Literals.LOCK__MEMBERS,
          AssessmentPackage.Literals.FORBID__MEMBERS,
          AssessmentPackage.Literals.STEEL_CHECK__MEMBERS,
          AssessmentPackage.Literals.BUCKLING_LENGTH__MEMBERS,
          AssessmentPackage.Literals.DEFLECTION__MEMBERS,
          AssessmentPackage.Literals.RECORDED__HISTORIES,
          AssessmentPackage.Literals.SEQUENCE__PLOTTED);

  private final Member member;
  private final List<Consumer<Member>> extensions = new ArrayList<>();
  private boolean needsItWhole;

  MemberMentions(Member member, Project project) {
    this.member = member;
    project.eAllContents().forEachRemaining(this::search);
  }

  /**
   * Whether something means the member as one: an uneven load, a joint, a loss, an override, a
   * change, or any other text, since a plug-in's may.
   */
  boolean needsItWhole() {
    return needsItWhole;
  }

  /** Adds a new piece wherever the member is listed. */
  void extendTo(Member piece) {
    extensions.forEach(extension -> extension.accept(piece));
  }

  private void search(EObject object) {
    // Its table gives forces by member and position.
    needsItWhole |= object instanceof ImportedForces;
    for (EStructuralFeature feature : object.eClass().getEAllStructuralFeatures()) {
      Object value = object.eGet(feature);
      List<?> values = value instanceof List<?> many ? many : Stream.ofNullable(value).toList();
      if (feature instanceof EReference reference) {
        if (!reference.isContainment() && values.contains(member)) {
          if (!reference.isMany() || (object instanceof MemberLoad load && !isUniform(load))) {
            needsItWhole = true;
          } else {
            extensions.add(piece -> listOf(object, feature).add(piece));
          }
        }
      } else if (OF_EVERY_PIECE.contains(feature)) {
        if (values.contains(member.getName())) {
          extensions.add(piece -> listOf(object, feature).add(piece.getName()));
        }
      } else if (mayNameMembers(object, feature)) {
        needsItWhole |=
            values.stream().anyMatch(each -> each instanceof String text && isIn(text, feature));
      }
    }
  }

  /** The values that a scenario sets are searched only if they are lists of members. */
  private static boolean mayNameMembers(EObject object, EStructuralFeature feature) {
    return !Set.of("name", "note").contains(feature.getName())
        && (!isValueToSet(feature)
            || String.valueOf(object.eGet(object.eClass().getEStructuralFeature("attribute")))
                .matches("members?|exposed|of"));
  }

  private static boolean isValueToSet(EStructuralFeature feature) {
    return feature.equals(AssessmentPackage.Literals.SET_VALUE__VALUE)
        || feature.equals(AssessmentPackage.Literals.SWEEP__VALUES);
  }

  private boolean isIn(String text, EStructuralFeature feature) {
    return isValueToSet(feature)
        ? Pattern.compile("(?<![^\\s;\"'])" + Pattern.quote(member.getName()) + "(?![^\\s;\"'])")
            .matcher(text)
            .find()
        : text.equals(member.getName()) || text.equals("member:" + member.getName());
  }

  @SuppressWarnings("unchecked") // Each caller adds a value of the feature's own type.
  private static List<Object> listOf(EObject object, EStructuralFeature feature) {
    return (List<Object>) object.eGet(feature);
  }

  private static boolean isUniform(MemberLoad load) {
    return load instanceof ThermalLoad
        || (load instanceof LineLoad line
            && line.getWEnd() == null
            && line.getTo() == null
            && line.getFrom().value() == 0);
  }
}
