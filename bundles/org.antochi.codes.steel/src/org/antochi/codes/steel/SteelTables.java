package org.antochi.codes.steel;

import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.antochi.codes.steel.composite.CompositeMember;
import org.antochi.codes.steel.member.Demand;
import org.antochi.core.frame.FrameMember;
import org.antochi.core.result.Check;
import org.antochi.core.result.CheckGroup;
import org.antochi.core.result.Figure;
import org.antochi.core.result.Result;
import org.antochi.core.result.Table;
import org.antochi.core.trace.Step;
import org.antochi.model.assessment.Project;
import org.antochi.model.quantity.Unit;
import org.antochi.model.steel.Profile;
import org.antochi.model.structure.ArchPart;
import org.antochi.model.structure.CompositeSection;

/** The summaries of a steel check, by section. */
record SteelTables(MemberChecks rules, Map<FrameMember, List<Demand>> demands, CheckGroup group) {
  /** That of its steel alone. */
  static double massOf(FrameMember member) {
    return member.length()
        / Unit.GRAVITY
        * MemberChecks.steelOf(member)
            .map(section -> Profile.of(section).area() * section.getSteel().getUnitWeight().value())
            .orElse(member.isCable() ? member.section().weight() : 0);
  }

  void addTo(Result result, Project project) {
    Table.Builder forces =
        Table.builder("envelopes", "The extreme forces of each group")
            .text("group", "Group")
            .number("N_min", "Least N", Unit.KN, 0)
            .number("N_max", "Largest N", Unit.KN, 0)
            .number("Vz", "{Vz}", Unit.KN, 0)
            .number("T", "{T}", Unit.KNM, 0)
            .number("My", "{My}", Unit.KNM, 0)
            .number("Mz", "{Mz}", Unit.KNM, 0)
            .number("lambda", "λ", Unit.NONE, 2)
            .text("governing", "Governing")
            .number("deflection", "Deflection", Unit.MM, 1);
    Table.Builder weights =
        Table.builder("weight", "Weight of the steel")
            .text("group", "Group")
            .text("profile", "Profile")
            .number("members", "Members", Unit.NONE, 0)
            .number("length", "Length", Unit.M, 1)
            .number("mass", "Mass", Unit.T, 2);
    Map<String, List<FrameMember>> groups =
        rules.members.stream()
            .collect(
                Collectors.groupingBy(
                    SteelTables::groupOf, LinkedHashMap::new, Collectors.toList()));
    groups.forEach(
        (name, members) -> {
          List<Demand> own =
              members.stream()
                  .flatMap(member -> demands.getOrDefault(member, List.of()).stream())
                  .toList();
          Set<String> names = members.stream().map(FrameMember::name).collect(Collectors.toSet());
          Check worst =
              group.checks().stream()
                  .filter(check -> names.contains(check.subject()))
                  .min(Check.WORST_FIRST)
                  .orElseThrow();
          DoubleSummaryStatistics axial = own.stream().mapToDouble(Demand::n).summaryStatistics();
          forces.row(
              name,
              axial.getMin(),
              axial.getMax(),
              Stream.<ToDoubleFunction<Demand>>of(Demand::vz, Demand::t, Demand::my, Demand::mz)
                  .mapToDouble(
                      force -> own.stream().mapToDouble(force).map(Math::abs).max().orElse(0))
                  .toArray(),
              worst.ratio(),
              worst.subject() + ", " + worst.kind(),
              largestDeflection(names));
          weights.row(
              name,
              MemberChecks.steelOf(members.get(0))
                  .map(section -> Profile.of(section).name())
                  .orElse(members.get(0).section().definition().getName()),
              members.size(),
              members.stream().mapToDouble(FrameMember::length).sum(),
              members.stream().mapToDouble(SteelTables::massOf).sum());
        });
    double mass = rules.members.stream().mapToDouble(SteelTables::massOf).sum();
    result.add(new Figure("lambda", "Largest λ", group.largestRatio(), Unit.NONE));
    result.add(new Figure("mass", "Mass of the steel", mass, Unit.T));
    if (project.getArchBridge() != null) {
      result.add(
          new Figure(
              "mass_with_joints",
              "With the allowance for joints",
              (1 + project.getArchBridge().getAllowance().value()) * mass,
              Unit.T));
    }
    result.add(forces.build());
    result.add(weights.build());
    addComposites(result);
  }

  private static String groupOf(FrameMember member) {
    return member.source() instanceof ArchPart part
        ? part.getName()
        : member.section().definition().getName();
  }

  private void addComposites(Result result) {
    Table.Builder table =
        Table.builder("composite", "The composite beams")
            .text("member", "The first of its kind")
            .number("beff", "{beff}", Unit.M, 2)
            .number("Mpl", "{Mpl,Rd}", Unit.KNM, 0)
            .number("Mel", "{Mel,Rd}", Unit.KNM, 0);
    Set<List<Object>> seen = new HashSet<>();
    for (FrameMember member : rules.members) {
      if (member.section().definition() instanceof CompositeSection section) {
        CompositeMember beam =
            rules.compositeOf(
                member, section, rules.shapeOf(section.getBeam(), Profile.of(section.getBeam())));
        if (seen.add(List.of(section.getName(), Math.round(1e3 * beam.width())))) {
          table.row(member.name(), beam.width(), beam.plasticMoment(), beam.elasticMoment());
        }
      }
    }
    if (!seen.isEmpty()) {
      result.add(table.build());
    }
  }

  /** NaN if none was measured. */
  private double largestDeflection(Set<String> members) {
    return group.checks().stream()
        .filter(check -> members.contains(check.subject()) && check.kind().equals("deflection"))
        .flatMap(check -> check.working().steps().stream())
        .filter(step -> step.symbol().equals("δ"))
        .mapToDouble(Step::value)
        .max()
        .orElse(Double.NaN);
  }
}
