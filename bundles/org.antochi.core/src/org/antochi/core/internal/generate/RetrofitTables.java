package org.antochi.core.internal.generate;

import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.antochi.core.frame.Frame;
import org.antochi.core.frame.FrameMember;
import org.antochi.core.frame.Takeoff;
import org.antochi.core.result.Figure;
import org.antochi.core.result.Result;
import org.antochi.core.result.Table;
import org.antochi.model.assessment.Catalogue;
import org.antochi.model.quantity.Unit;
import org.antochi.model.retrofit.Retrofits;
import org.antochi.model.retrofit.Strengthening;
import org.antochi.model.structure.Section;
import org.jspecify.annotations.Nullable;

/** Lists what is done to the members of a frame, with its quantities and its cost. */
public final class RetrofitTables {

  private static final Unit KG = Unit.parse("kg");

  private RetrofitTables() {}

  /** Adds nothing for a frame that is not strengthened. */
  public static void describe(Frame frame, @Nullable Catalogue prices, Result summary) {
    List<FrameMember> members =
        frame.members().stream().filter(FrameMember::isStrengthened).toList();
    if (members.isEmpty()) {
      return;
    }
    String cost = prices == null ? "Cost" : "Cost, " + prices.getCurrency();
    Table.Builder each =
        withQuantities(
            Table.builder("interventions", "Interventions, member by member")
                .detail()
                .text("member", "Member")
                .text("treatment", "Treatment"),
            cost);
    Table.Builder sums =
        withQuantities(
            Table.builder("quantities", "Quantities and cost")
                .text("treatment", "Treatment")
                .number("members", "Members", Unit.NONE, 0),
            cost);
    members.forEach(
        member -> each.row(member.name(), treatmentOf(member), cells(List.of(member), prices)));
    members.stream()
        .collect(
            Collectors.groupingBy(RetrofitTables::treatmentOf, TreeMap::new, Collectors.toList()))
        .forEach((treatment, own) -> sums.row(treatment, own.size(), cells(own, prices)));
    sums.row("Total", members.size(), cells(members, prices));
    summary.add(sums.build());
    summary.add(each.build());
    summary.add(new Figure("cost", cost, Math.rint(costOf(members, prices)), Unit.NONE));
    summary.note(
        "Quantities are net: without laps, anchorages, waste, foundations and making good.");
  }

  private static String treatmentOf(FrameMember member) {
    Section section = member.section().definition();
    return Retrofits.isNew(member.source())
        ? "new: " + section.getName()
        : Strengthening.interventionOf(section).description();
  }

  private static Table.Builder withQuantities(Table.Builder table, String cost) {
    return table
        .number("concrete", "Concrete", Unit.M3, 2)
        .number("bars", "Bars", KG, 0)
        .number("formwork", "Formwork", Unit.M2, 1)
        .number("preparation", "Old surface", Unit.M2, 1)
        .number("dowels", "Dowels", Unit.NONE, 0)
        .number("fabric", "Fabric", Unit.M2, 1)
        .number("steel", "Steel", KG, 0)
        .number("cost", cost, Unit.NONE, 0);
  }

  private static double[] cells(List<FrameMember> members, @Nullable Catalogue prices) {
    Takeoff sum = members.stream().map(Takeoff::of).reduce(Takeoff.NONE, Takeoff::plus);
    return new double[] {
      sum.concrete(),
      sum.bars(),
      sum.formwork(),
      sum.preparation(),
      sum.dowels(),
      sum.fabric(),
      sum.steel(),
      costOf(members, prices)
    };
  }

  private static double costOf(List<FrameMember> members, @Nullable Catalogue prices) {
    return prices == null
        ? Double.NaN
        : members.stream()
            .mapToDouble(
                member ->
                    Takeoff.of(member)
                        .cost(prices, Strengthening.interventionOf(member.section().definition())))
            .sum();
  }
}
