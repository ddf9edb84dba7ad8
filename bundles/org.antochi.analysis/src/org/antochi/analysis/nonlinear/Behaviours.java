package org.antochi.analysis.nonlinear;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.antochi.codes.concrete.section.ConfinedTasks;
import org.antochi.core.frame.FrameMember;
import org.antochi.model.assessment.AssessmentFactory;
import org.antochi.model.assessment.Behaviour;
import org.antochi.model.assessment.ElasticMembers;
import org.antochi.model.assessment.FibreMembers;
import org.antochi.model.assessment.NonlinearAnalysis;
import org.antochi.model.assessment.Project;
import org.antochi.model.assessment.ReinforcedModel;
import org.antochi.model.problem.Labels;
import org.antochi.model.problem.Problems;
import org.antochi.model.section.Corrosion;
import org.antochi.model.section.SectionLayout;
import org.antochi.model.structure.ConcreteSection;
import org.antochi.model.structure.Deck;
import org.antochi.model.structure.DrawnSection;
import org.antochi.model.structure.FrameDeck;
import org.antochi.model.structure.Section;
import org.eclipse.emf.ecore.EObject;

/** Which behaviour each member has. */
final class Behaviours {
  private final Map<EObject, Behaviour> stated = new HashMap<>();
  private final Map<Section, Behaviour> defaults = new HashMap<>();
  private final FibreMembers fibres = AssessmentFactory.eINSTANCE.createFibreMembers();
  private final ElasticMembers elastic = AssessmentFactory.eINSTANCE.createElasticMembers();

  Behaviours(Project project) {
    project
        .getBehaviours()
        .forEach(
            behaviour ->
                behaviour.eCrossReferences().forEach(subject -> stated.put(subject, behaviour)));
  }

  /** Reports members that cannot have fibres, as faults of a task. */
  void validate(NonlinearAnalysis settings, Project project, Problems problems) {
    boolean byHinges = settings.getReinforced() == ReinforcedModel.HINGES;
    Stream<EObject> sources =
        Stream.<List<? extends EObject>>of(
                project.getMembers(),
                project.getBuilding() == null ? List.of() : project.getBuilding().getParts(),
                project.getBridge() == null ? List.of() : project.getBridge().getSeats())
            .<EObject>flatMap(List::stream)
            .flatMap(source -> Stream.concat(Stream.of(source), source.eContents().stream()));
    Set<List<EObject>> seen = new HashSet<>();
    sources.forEach(
        source ->
            source.eCrossReferences().stream()
                .filter(Section.class::isInstance)
                .map(Section.class::cast)
                .forEach(
                    section -> {
                      if (of(source, section) instanceof FibreMembers behaviour
                          && !(byHinges
                              && behaviour.equals(fibres)
                              && section instanceof ConcreteSection)
                          && seen.add(List.of(section, behaviour))) {
                        if (!FibreSections.hasStrength(section)) {
                          problems.error(
                              behaviour,
                              Labels.of(section) + " has no strength from which to make fibres",
                              "Draw it with concrete and bars or with structural steel, or give it plasticHinges.");
                        } else if (section instanceof DrawnSection drawn) {
                          ConfinedTasks.validateSteels(
                              SectionLayout.of(drawn),
                              behaviour.getConfinement(),
                              settings,
                              problems);
                        }
                      }
                    }));
  }

  Behaviour of(FrameMember member) {
    return of(member.source(), Corrosion.statedOf(member.section().definition()));
  }

  /** Whether the model says nothing of it. */
  boolean isByDefault(FrameMember member) {
    return of(member).eContainer() == null;
  }

  /** Whether it is elastic only because its section has no strength. */
  boolean isElasticByDefault(FrameMember member) {
    return of(member).equals(elastic)
        && !(member.source() instanceof Deck || member.source() instanceof FrameDeck);
  }

  private Behaviour of(EObject source, Section section) {
    return Optional.ofNullable(stated.getOrDefault(source, stated.get(section)))
        .orElseGet(
            () ->
                defaults.computeIfAbsent(
                    section, key -> FibreSections.hasStrength(section) ? fibres : elastic));
  }
}
