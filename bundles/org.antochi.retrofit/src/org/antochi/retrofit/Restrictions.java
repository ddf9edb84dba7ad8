package org.antochi.retrofit;

import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.antochi.core.frame.Frame;
import org.antochi.core.frame.FrameMember;
import org.antochi.model.assessment.Forbid;
import org.antochi.model.assessment.Lock;
import org.antochi.model.assessment.Restriction;
import org.antochi.model.assessment.RetrofitDesign;
import org.antochi.model.assessment.Treatment;
import org.antochi.model.problem.BadInputException;
import org.antochi.model.problem.Spelling;
import org.antochi.model.retrofit.Intervention;
import org.antochi.model.retrofit.Retrofits;
import org.antochi.model.retrofit.Strengthening;
import org.antochi.model.structure.Named;

/** Finds faults in the locks and bans of a design. */
final class Restrictions {
  private Restrictions() {}

  static void requireKnownMembers(RetrofitDesign settings, Frame frame) {
    Set<String> known =
        frame.members().stream()
            .flatMap(
                member ->
                    Retrofits.namesOf((Named) member.source(), member.label(), member.name())
                        .stream())
            .collect(Collectors.toCollection(TreeSet::new));
    for (Restriction restriction : settings.getRestrictions()) {
      for (String name :
          restriction instanceof Lock lock
              ? lock.getMembers()
              : ((Forbid) restriction).getMembers()) {
        if (!known.contains(name)) {
          throw new BadInputException(
              restriction, FrameMember.noneNamed(name), Spelling.remedy(name, known));
        }
      }
    }
  }

  /** A lock must fit its members, and agree with the other locks and the bans. */
  static void requireConsistent(RetrofitDesign settings, Frame frame) {
    for (FrameMember member : frame.members()) {
      Intervention whole = Intervention.NONE;
      for (Restriction restriction : settings.getRestrictions()) {
        if (restriction instanceof Lock lock
            && lock.getTreatment() != null
            && Offers.names(lock.getMembers(), member)) {
          Intervention more = whole.with(lock.getTreatment(), lock.getLayers());
          Optional<String> fault =
              whole
                  .clash(lock.getTreatment(), "lock")
                  .or(
                      () ->
                          isForbidden(lock.getTreatment(), member, settings)
                              ? Optional.of("it is forbidden too")
                              : more.misfit(
                                  Strengthening.originalOf(member.section().definition())));
          if (fault.isPresent()) {
            throw new BadInputException(
                lock,
                "\"" + member.name() + "\" cannot have this treatment: " + fault.get(),
                "Take it out of this lock.");
          }
          whole = more;
        }
      }
    }
  }

  /** A ban on all members leaves room for a lock on some. */
  private static boolean isForbidden(
      Treatment treatment, FrameMember member, RetrofitDesign settings) {
    return settings.getRestrictions().stream()
        .anyMatch(
            each ->
                each instanceof Forbid ban
                    && ban.getTreatments().contains(treatment)
                    && Offers.names(ban.getMembers(), member));
  }
}
