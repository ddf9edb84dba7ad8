package org.antochi.core.exchange;

import java.util.List;
import org.antochi.core.elastic.MemberStiffness;
import org.antochi.core.frame.Action;
import org.antochi.core.frame.CrossSection;
import org.antochi.core.frame.Frame;
import org.antochi.core.frame.FrameMember;
import org.antochi.core.internal.generate.CrossSections;
import org.antochi.core.internal.mesh.FrameMesh;
import org.antochi.core.internal.mesh.MeshedFrame;
import org.antochi.engine.element.BeamSpec;
import org.antochi.engine.element.FrameElement;
import org.antochi.engine.linear.MeshLoads;
import org.antochi.model.structure.Section;

/** The finite elements of a frame's members, and its loads as they reach the nodes. */
public final class LinearElements {
  private final FrameMesh mesh;

  public LinearElements(Frame frame, MemberStiffness stiffness) {
    mesh = new FrameMesh(frame, member -> MeshedFrame.rigiditiesOf(member, stiffness));
  }

  /** A valid section as the analysis would see it, without modifiers. */
  public static CrossSection sectionOf(Section section) {
    return CrossSections.of(section);
  }

  /** From its start to its end. Their nodes are numbered as the frame's. */
  public List<BeamSpec> of(FrameMember member) {
    return mesh.of(member).elements().stream().map(FrameElement::spec).toList();
  }

  public MeshLoads loadsOf(List<Action> actions) {
    return mesh.loadsOf(actions);
  }
}
