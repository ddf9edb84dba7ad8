package org.antochi.model.retrofit;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.antochi.model.assessment.BeamJacket;
import org.antochi.model.assessment.ColumnJacket;
import org.antochi.model.assessment.Jacket;
import org.antochi.model.assessment.Project;
import org.antochi.model.assessment.Retrofit;
import org.antochi.model.assessment.SetValue;
import org.antochi.model.notation.Bars;
import org.antochi.model.structure.Named;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** What a model's retrofits add to it. */
public final class Retrofits {
  private Retrofits() {}

  public static List<Retrofit> appliedIn(Project project) {
    return project.getRetrofits().stream().filter(Retrofit::isApplied).toList();
  }

  /** Whether the model itself, or one of its scenarios, applies a retrofit. */
  public static boolean isShown(Retrofit retrofit, Project project) {
    return retrofit.isApplied()
        || project.getScenarios().stream()
            .flatMap(scenario -> scenario.getChanges().stream())
            .anyMatch(
                change ->
                    change instanceof SetValue set
                        && "applied".equals(set.getAttribute())
                        && "true".equals(set.getValue())
                        && Arrays.asList(retrofit.getName(), "retrofit:" + retrofit.getName())
                            .contains(change.getTarget()));
  }

  /** Whether a part, a member or a node belongs to a retrofit. */
  public static boolean isNew(EObject object) {
    return EcoreUtil.getRootContainer(object) instanceof Project project
        && project.getRetrofits().stream().flatMap(Retrofits::additionsOf).anyMatch(object::equals);
  }

  /** The parts, members and nodes that only retrofits which are not applied would add. */
  public static List<EObject> unbuiltIn(Project project) {
    Set<EObject> built =
        appliedIn(project).stream().flatMap(Retrofits::additionsOf).collect(Collectors.toSet());
    return project.getRetrofits().stream()
        .flatMap(Retrofits::additionsOf)
        .distinct()
        .filter(object -> !built.contains(object))
        .toList();
  }

  /**
   * The texts by which a measure can name a member, given its name without its storey: Δ1-2.Ground,
   * Δ1-2, Δ1.Ground and Δ1.
   */
  public static Set<String> namesOf(Named source, String label, String name) {
    return Set.copyOf(
        List.of(name, label, source.getName() + name.substring(label.length()), source.getName()));
  }

  /** The diameter of each longitudinal bar that a jacket adds. */
  public static DoubleStream barsOf(Jacket jacket) {
    Stream<Bars> groups =
        jacket instanceof BeamJacket beam
            ? Stream.of(beam.getTop(), beam.getBottom())
            : Stream.of(((ColumnJacket) jacket).getBars());
    return groups.flatMap(group -> group.diameters().stream()).mapToDouble(Double::doubleValue);
  }

  private static Stream<EObject> additionsOf(Retrofit retrofit) {
    return Stream.of(retrofit.getParts(), retrofit.getMembers(), retrofit.getNodes())
        .flatMap(List::stream);
  }
}
