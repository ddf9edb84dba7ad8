package org.antochi.core.internal.generate;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.antochi.core.frame.CrossSection;
import org.antochi.core.frame.FrameMember;
import org.antochi.core.frame.FrameNode;
import org.antochi.core.frame.MemberEnd;
import org.antochi.model.geometry.LocalAxes;
import org.antochi.model.problem.Origin;
import org.antochi.model.structure.Freedom;
import org.antochi.model.structure.SectionForce;
import org.antochi.model.structure.Spring;
import org.antochi.model.structure.StructureFactory;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.eclipse.emf.ecore.EObject;

/** What the generators of buildings and bridges do alike with members and their feet. */
final class Framing {
  private Framing() {}

  /** An end at a node, inside a joint of some length in both planes. */
  static MemberEnd rigidEnd(FrameNode node, double joint) {
    return new MemberEnd(node, Vector3D.ZERO, joint, joint, Set.of());
  }

  static MemberEnd releasedEnd(FrameNode node, Set<SectionForce> released) {
    return new MemberEnd(node, Vector3D.ZERO, 0, 0, released);
  }

  /** Adds a member with the default axes and wholly rigid joints, whose label is its name. */
  static FrameMember addMember(
      FrameDraft draft,
      String name,
      EObject source,
      MemberEnd start,
      MemberEnd end,
      List<FrameNode> inner,
      CrossSection section) {
    return draft.add(
        new FrameMember(
            draft.members.size(),
            name,
            name,
            source,
            start,
            end,
            inner,
            axesBetween(start, end),
            1,
            section));
  }

  static LocalAxes axesBetween(MemberEnd start, MemberEnd end) {
    return LocalAxes.of(end.position().subtract(start.position()), null, 0);
  }

  /** Fixes a foot, unless it is a plain node with a support or a spring of its own. */
  static void fixFoot(FrameDraft draft, FrameNode foot) {
    if (draft.springs.stream()
        .noneMatch(spring -> spring.node().equals(foot) || spring.to().equals(Optional.of(foot)))) {
      draft.supports.putIfAbsent(foot, EnumSet.allOf(Freedom.class));
    }
  }

  /** A spring that stands for a part of the model, and reports its faults there. */
  static Spring springOf(EObject source, String name) {
    Spring spring = StructureFactory.eINSTANCE.createSpring();
    spring.setName(name);
    Origin.mark(spring, Origin.placeOf(source, ""));
    return spring;
  }
}
