package org.antochi.model.edit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.antochi.model.assessment.Project;
import org.antochi.model.geometry.NodeIndex;
import org.antochi.model.structure.Member;
import org.antochi.model.structure.MemberKind;
import org.antochi.model.structure.Node;
import org.antochi.model.structure.StructurePackage;

/** Divides plain members at nodes that are drawn on them, since members meet only at their ends. */
final class Joining {
  private Joining() {}

  /** Divides whatever passes through the node. */
  static void at(Node node, Project project) {
    var index = new NodeIndex(List.of(node));
    project.getMembers().stream()
        .filter(member -> !index.within(member).isEmpty())
        .toList()
        .forEach(member -> divide(member, node, project));
  }

  /** Divides the member at every node on it. */
  static void along(Member member, Project project) {
    List<Node> nodes = new ArrayList<>(new NodeIndex(project.getNodes()).within(member));
    Collections.reverse(nodes);
    nodes.forEach(node -> divide(member, node, project));
  }

  /** A member whose pieces would not behave as it does stays whole, and validation warns of it. */
  private static void divide(Member member, Node node, Project project) {
    var mentions = new MemberMentions(member, project);
    if (member.getKind() == MemberKind.TRUSS
        || member.getOffsetStart() != null
        || member.getOffsetEnd() != null
        || mentions.needsItWhole()) {
      return;
    }
    Member rest = NewObjects.duplicate(member);
    rest.setFrom(node);
    rest.getReleaseStart().clear();
    rest.eUnset(StructurePackage.Literals.MEMBER__RIGID_START);
    member.setTo(node);
    member.getReleaseEnd().clear();
    member.eUnset(StructurePackage.Literals.MEMBER__RIGID_END);
    mentions.extendTo(rest);
  }
}
