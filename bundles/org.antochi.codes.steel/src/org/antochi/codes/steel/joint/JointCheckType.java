package org.antochi.codes.steel.joint;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.antochi.codes.steel.member.Demand;
import org.antochi.codes.steel.member.Ratios;
import org.antochi.codes.steel.member.SteelShape;
import org.antochi.core.elastic.CombinedForces;
import org.antochi.core.extension.CodeCheck;
import org.antochi.core.extension.TaskContext;
import org.antochi.core.frame.FrameMember;
import org.antochi.core.result.Check;
import org.antochi.core.result.CheckGroup;
import org.antochi.core.result.Result;
import org.antochi.model.assessment.BoltedSplice;
import org.antochi.model.assessment.FilletWeld;
import org.antochi.model.assessment.HangerPin;
import org.antochi.model.assessment.JointCheck;
import org.antochi.model.assessment.SteelJoint;
import org.antochi.model.problem.BadInputException;
import org.antochi.model.steel.IProfile;
import org.antochi.model.steel.Profile;
import org.antochi.model.structure.SteelSection;

/** Checks splices, welds and pins. Each gives its worst member for each kind of check. */
public final class JointCheckType implements CodeCheck<JointCheck> {
  @Override
  public void run(JointCheck settings, TaskContext context, Result result) {
    CombinedForces forces = context.productOf(settings.getForces(), CombinedForces.class);
    List<Check> checks = new ArrayList<>();
    for (SteelJoint joint : settings.getJoints()) {
      checks.addAll(
          Ratios.worstOfEach(
              context.frame().membersNamed(joint.getMembers(), joint).stream()
                  .flatMap(
                      member -> {
                        context.stopIfCancelled();
                        JointRules rules = rulesOf(joint, member, settings);
                        double[] scales =
                            member.section().definition() instanceof SteelSection section
                                    && !(joint instanceof HangerPin)
                                ? SteelShape.of(section, Profile.of(section), 1).resistances()
                                : Demand.axialScales();
                        return Stream.concat(
                                Demand.gather(
                                        member,
                                        rules.positions(),
                                        scales,
                                        forces.ultimateSituations(),
                                        Demand.Source.of(forces))
                                    .stream()
                                    .flatMap(demand -> rules.under(demand).stream()),
                                rules.detailing().stream())
                            .map(
                                check ->
                                    new Check(
                                        joint.getName(),
                                        check.kind(),
                                        member.name()
                                            + (check.location().isEmpty()
                                                ? ""
                                                : ", " + check.location()),
                                        check.status(),
                                        check.ratio(),
                                        check.remark(),
                                        check.working()));
                      })));
    }
    result.add(
        new CheckGroup("joints", "The joints", true, Check.doubting(forces.doubts(), checks)));
    result.warn(
        "Not covered: slip, block tearing, fatigue, the wall that a member is welded to, and the sockets of cables.");
  }

  private static JointRules rulesOf(SteelJoint joint, FrameMember member, JointCheck settings) {
    if (joint instanceof HangerPin pin) {
      if (!member.isPinned()) {
        throw new BadInputException(
            joint,
            "member \"" + member.name() + "\" is not pinned",
            "Name cables or truss members.");
      }
      return new Pin(pin, member, JointRules.Parent.of(joint.getName(), pin.getSteel(), settings));
    }
    if (!(member.section().definition() instanceof SteelSection section)) {
      throw new BadInputException(
          joint, "member \"" + member.name() + "\" has no steelSection", "Leave it out.");
    }
    JointRules.Parent steel = JointRules.Parent.of(joint.getName(), section.getSteel(), settings);
    if (joint instanceof FilletWeld weld) {
      return new Weld(weld, member, Profile.of(section), steel);
    }
    if (joint instanceof BoltedSplice splice
        && Profile.of(section) instanceof IProfile beam
        && splice.getAt().value() <= member.length()) {
      return new Splice(splice, beam, steel);
    }
    throw new BadInputException(
        joint,
        "member \"" + member.name() + "\" is no I section, or ends before the splice",
        "Check its members and at.");
  }
}
