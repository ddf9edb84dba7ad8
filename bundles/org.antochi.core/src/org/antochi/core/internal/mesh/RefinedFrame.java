package org.antochi.core.internal.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.antochi.core.elastic.MemberStiffness;
import org.antochi.core.elastic.Response;
import org.antochi.core.elastic.Stability;
import org.antochi.core.frame.Action;
import org.antochi.core.frame.Frame;
import org.antochi.core.frame.FrameMember;
import org.antochi.core.frame.FrameNode;
import org.antochi.core.frame.Rigidities;
import org.antochi.core.trace.OutOfRangeException;
import org.antochi.engine.element.Element;
import org.antochi.engine.element.RigidArm;
import org.antochi.engine.linear.BucklingSolver;
import org.antochi.engine.linear.LinearSystem;
import org.antochi.engine.linear.MeshLoads;
import org.antochi.engine.linear.RestraintException;
import org.antochi.engine.linear.Solution;
import org.antochi.engine.sparse.Vectors;
import org.antochi.model.geometry.Facets;
import org.antochi.model.structure.GeneralSection;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.util.MathArrays;

/**
 * Buckling and second-order equilibrium, on a copy of a frame with more nodes along its members.
 */
final class RefinedFrame implements Stability {
  /** The least elements of a member. With them a clamped column is 0.02 % too stiff. */
  private static final int ELEMENTS = 10;

  private static final int MOST_ITERATIONS = 100;
  private static final double SETTLED = 1e-7;

  private final Frame frame;
  private final MemberStiffness stiffness;
  private final int threads;

  RefinedFrame(Frame coarse, MemberStiffness stiffness, int threads) {
    this.stiffness = stiffness;
    this.threads = threads;
    List<FrameNode> nodes = new ArrayList<>(coarse.nodes());
    List<FrameMember> members =
        coarse.members().stream().map(member -> refined(member, nodes)).toList();
    frame =
        new Frame(
            List.copyOf(nodes),
            members,
            coarse.springs(),
            coarse.supports(),
            coarse.rigidGroups(),
            coarse.floors(),
            coarse.loadCases(),
            List.of(),
            coarse.infills(),
            coarse.shells(),
            coarse.cuts(),
            coarse.equalGroups(),
            coarse.inactive());
  }

  /** A cable, or a bar that states no Iy or Iz, stays straight. */
  private static FrameMember refined(FrameMember member, List<FrameNode> nodes) {
    if (member.isCable()
        || (member.section().definition() instanceof GeneralSection bar
            && (bar.getIy() == null || bar.getIz() == null))) {
      return member;
    }
    double[] positions = member.nodePositions();
    positions[0] = member.rigidShare() * Math.max(member.start().jointY(), member.start().jointZ());
    positions[positions.length - 1] -=
        member.rigidShare() * Math.max(member.end().jointY(), member.end().jointZ());
    List<FrameNode> inner = new ArrayList<>();
    for (int piece = 1; piece < positions.length; piece++) {
      double length = positions[piece] - positions[piece - 1];
      int parts = Facets.countFor(length, member.length() / ELEMENTS);
      for (int part = 1; part < parts; part++) {
        nodes.add(
            new FrameNode(
                nodes.size(),
                member.name(),
                member.pointAt(positions[piece - 1] + length * part / parts),
                member.source()));
        inner.add(nodes.get(nodes.size() - 1));
      }
      member.innerNodes().stream().skip(piece - 1).limit(1).forEach(inner::add);
    }
    return new FrameMember(
        member.index(),
        member.name(),
        member.label(),
        member.source(),
        member.start(),
        member.end(),
        List.copyOf(inner),
        member.axes(),
        member.rigidShare(),
        member.section());
  }

  @Override
  public Buckled buckle(List<Action> constant, List<Action> growing, int count) {
    var model = new MeshedFrame(frame, stiffness, threads);
    Solution before = model.solution(constant);
    Solution added = model.solution(growing);
    LinearSystem loaded =
        stable(
            model.mesh(),
            model.mesh().geometricElements(before),
            "it buckles under the constant load alone");
    Response first = model.mesh().responseOf(before);
    Response second = model.mesh().responseOf(added);
    return new Buckled(
        new BucklingSolver(loaded, model.mesh().geometricElements(added))
            .lowest(count).stream()
                .map(
                    mode ->
                        new Mode(
                            mode.factor(),
                            model
                                .mesh()
                                .responseOf(
                                    mode.shape().scaled(1 / largestTranslation(mode.shape()))),
                            member ->
                                IntStream.rangeClosed(0, ELEMENTS)
                                    .mapToDouble(i -> member.length() * i / ELEMENTS)
                                    .map(
                                        at ->
                                            -first.forces(member, at)[0]
                                                - mode.factor() * second.forces(member, at)[0])
                                    .max()
                                    .orElseThrow()))
                .toList());
  }

  @Override
  public Deformed deform(List<Action> loads, Optional<Mode> imperfection, double amplitude) {
    Map<FrameMember, Cable> cables = new LinkedHashMap<>();
    frame.members().stream()
        .filter(FrameMember::isCable)
        .forEach(member -> cables.put(member, new Cable(member, 1, 0)));
    List<Element> geometric = List.of();
    double[] before = {};
    for (int iteration = 1; iteration <= MOST_ITERATIONS; iteration++) {
      var mesh =
          new FrameMesh(
              frame,
              member ->
                  MeshedFrame.rigiditiesOf(member, stiffness)
                      .times(
                          Optional.ofNullable(cables.get(member))
                              .map(Cable::factors)
                              .orElse(Rigidities.UNCHANGED)));
      MeshLoads applied =
          mesh.loadsOf(
              Stream.concat(loads.stream(), cables.values().stream().map(Cable::shortening))
                  .toList());
      for (Element element : geometric) {
        imperfection.ifPresent(mode -> addDeviation(element, mode.shape(), amplitude, applied));
      }
      LinearSystem system = stable(mesh, geometric, "it has no stable equilibrium under this load");
      Solution solution = mesh.explaining(() -> system.solve(applied));
      Response response = mesh.responseOf(solution);
      double[] now =
          DoubleStream.concat(
                  frame.members().stream()
                      .mapToDouble(member -> response.forces(member, member.length() / 2)[0]),
                  frame.shells().stream()
                      .mapToDouble(shell -> response.forces(shell)[0] * Math.sqrt(shell.area())))
              .toArray();
      if (iteration > 1
          && MathArrays.distanceInf(before, now)
              <= SETTLED * Math.max(1, Vectors.largestMagnitude(now))) {
        return new Deformed(
            response,
            cables.values().stream().filter(Cable::isSlack).map(Cable::member).toList(),
            iteration);
      }
      cables.replaceAll((member, cable) -> cable.next(now[member.index()]));
      geometric = mesh.geometricElements(solution);
      before = now;
    }
    throw new OutOfRangeException("its axial forces do not settle, as happens near buckling");
  }

  /** The forces that an element's axial force gives on the initial shape. */
  private void addDeviation(Element element, Response shape, double amplitude, MeshLoads loads) {
    int[] nodes = element.nodes();
    double[] forces =
        RigidArm.times(
            element.stiffness(),
            Arrays.stream(nodes)
                .mapToObj(node -> shape.displacement(frame.nodes().get(node)))
                .flatMapToDouble(Arrays::stream)
                .toArray());
    for (int i = 0; i < forces.length; i++) {
      loads.addNodal(
          nodes[i / Element.FREEDOMS_PER_NODE],
          i % Element.FREEDOMS_PER_NODE,
          -amplitude * forces[i]);
    }
  }

  private LinearSystem stable(FrameMesh mesh, List<Element> geometric, String otherwise) {
    try {
      return new LinearSystem(mesh.mesh().plus(geometric), threads);
    } catch (RestraintException unstable) {
      // The elastic frame is no mechanism, so its forces are the cause.
      throw new OutOfRangeException(otherwise);
    }
  }

  /** With the sign of its largest part. */
  private double largestTranslation(Solution shape) {
    Vector3D largest =
        frame.nodes().stream()
            .map(node -> new Vector3D(Arrays.copyOf(shape.displacement(node.index()), 3)))
            .max(Comparator.comparingDouble(Vector3D::getNorm))
            .orElseThrow();
    return Math.copySign(
        largest.getNorm(),
        Arrays.stream(largest.toArray())
            .boxed()
            .max(Comparator.comparingDouble(Math::abs))
            .orElseThrow());
  }
}
