package org.antochi.core.internal.mesh;

import java.util.List;
import java.util.function.Supplier;
import org.antochi.core.elastic.ElasticModel;
import org.antochi.core.elastic.MemberStiffness;
import org.antochi.core.elastic.Modes;
import org.antochi.core.elastic.Response;
import org.antochi.core.elastic.Stability;
import org.antochi.core.frame.Action;
import org.antochi.core.frame.Frame;
import org.antochi.core.frame.FrameMember;
import org.antochi.core.frame.Rigidities;
import org.antochi.engine.linear.LinearSystem;
import org.antochi.engine.linear.ModalSolver;
import org.antochi.engine.linear.Solution;
import org.antochi.model.problem.BadInputException;

/** A frame as elastic finite elements, factorised. */
public final class MeshedFrame implements ElasticModel {
  private final Supplier<Stability> refined;
  private final FrameMesh mesh;
  private final LinearSystem system;
  private final ModalSolver modalSolver;

  /**
   * Meshes and factorises.
   *
   * @throws BadInputException if the frame is a mechanism
   */
  public MeshedFrame(Frame frame, MemberStiffness stiffness, int threads) {
    mesh = new FrameMesh(frame, member -> rigiditiesOf(member, stiffness));
    refined = () -> new RefinedFrame(frame, stiffness, threads);
    system = mesh.explaining(() -> new LinearSystem(mesh.mesh(), threads));
    modalSolver = new ModalSolver(system, mesh.masses());
  }

  @Override
  public int equations() {
    return system.equations();
  }

  @Override
  public Response solve(List<Action> actions) {
    return mesh.responseOf(solution(actions));
  }

  @Override
  public Stability stability() {
    return refined.get();
  }

  /** With its modifiers and the factors of a stiffness analysis. */
  public static Rigidities rigiditiesOf(FrameMember member, MemberStiffness stiffness) {
    return member
        .section()
        .gross()
        .times(member.section().modifiers())
        .times(stiffness.factors(member));
  }

  FrameMesh mesh() {
    return mesh;
  }

  Solution solution(List<Action> actions) {
    return mesh.explaining(() -> system.solve(mesh.loadsOf(actions)));
  }

  @Override
  public synchronized Modes modes(int count) {
    List<Modes.Mode> modes =
        mesh.explaining(() -> modalSolver.lowest(count)).stream()
            .map(
                mode ->
                    new Modes.Mode(
                        2 * Math.PI / mode.circularFrequency(),
                        mesh.responseOf(mode.shape()),
                        mode.participation()))
            .toList();
    return new Modes(this, modes, modalSolver.movingMass());
  }
}
