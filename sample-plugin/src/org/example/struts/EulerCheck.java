package org.example.struts;

import java.util.List;
import org.antochi.core.extension.CodeCheck;
import org.antochi.core.extension.TaskContext;
import org.antochi.core.frame.FrameMember;
import org.antochi.core.frame.Rigidities;
import org.antochi.core.result.Check;
import org.antochi.core.result.CheckGroup;
import org.antochi.core.result.Result;
import org.antochi.core.trace.Trace;
import org.antochi.model.assessment.Task;
import org.antochi.model.assessment.Verification;
import org.antochi.model.file.Settings;
import org.antochi.model.quantity.Quantity;
import org.antochi.model.quantity.Unit;
import org.example.struts.StrutForcesType.Strut;
import org.example.struts.StrutForcesType.Struts;

/** Compares each strut's compression with its Euler load. */
public final class EulerCheck implements CodeCheck<Verification> {
  @Override
  public void run(Verification settings, TaskContext context, Result result) {
    Struts struts = context.productOf(Settings.get(settings, "forces", Task.class), Struts.class);
    double safety = Settings.get(settings, "safety", Quantity.class).value();
    List<Check> checks = struts.all().stream().map(strut -> check(strut, safety)).toList();
    var group = new CheckGroup("euler", "Struts", true, checks);
    result.add(group);
    // The field colours the members on plans and in 3D.
    result.add(group.asField());
  }

  private static Check check(Strut strut, double safety) {
    FrameMember member = strut.member();
    var trace = new Trace("Buckling: " + member.name());
    if (!member.isPinned()) {
      return Check.notChecked(member.name(), "buckling", "", "its ends are not pinned", trace);
    }
    Rigidities gross = member.section().gross();
    double load = Euler.load(Math.min(gross.bendingY(), gross.bendingZ()), member.length(), trace);
    trace.given("N", "Compression", strut.compression(), Unit.KN);
    trace.given("γ", "Factor of safety", safety, Unit.NONE);
    double ratio =
        trace.step(
            "λ", "Utilisation", "{γ}·{N}/{Ncr}", safety * strut.compression() / load, Unit.NONE);
    return Check.of(member.name(), "buckling", "", ratio, trace);
  }
}
