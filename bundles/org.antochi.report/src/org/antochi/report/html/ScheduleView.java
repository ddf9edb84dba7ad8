package org.antochi.report.html;

import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.antochi.core.frame.Frame;
import org.antochi.core.frame.FrameMember;
import org.antochi.model.quantity.Numbers;
import org.antochi.model.retrofit.Retrofits;
import org.antochi.model.retrofit.Strengthening;
import org.antochi.model.structure.Upright;
import org.antochi.report.WorksColours;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** The schedule of a retrofit: what is added and where, and which members get each treatment. */
final class ScheduleView {
  private ScheduleView() {}

  static void show(Html html, Frame frame) {
    showAdded(
        html, frame.members().stream().filter(member -> Retrofits.isNew(member.source())).toList());
    showTreated(
        html,
        frame.members().stream()
            .filter(member -> !WorksColours.labelOf(member).isEmpty())
            .toList());
  }

  private static void showAdded(Html html, List<FrameMember> added) {
    if (added.isEmpty()) {
      return;
    }
    html.element("h4", "New members")
        .openTable(
            "", "Member", "Section", "Axis from x, y, z (m)", "Axis to x, y, z (m)", "Remark");
    for (FrameMember member : added) {
      html.open("tr")
          .quote("td", member.name())
          .quote("td", Strengthening.originalOf(member.section().definition()).getName())
          .quote("td", textOf(member.start().position()))
          .quote("td", textOf(member.end().position()))
          .element("td", remarkOn(member), "class", "long")
          .close("tr");
    }
    html.closeTable();
  }

  private static String remarkOn(FrameMember member) {
    return member.source() instanceof Upright upright && upright.isTied()
        ? "tied to the floor by collectors"
        : "";
  }

  private static void showTreated(Html html, List<FrameMember> treated) {
    if (treated.isEmpty()) {
      return;
    }
    html.element("h4", "Members treated").openTable("", "Treatment", " Number", "Members");
    treated.stream()
        .collect(
            Collectors.groupingBy(
                WorksColours::labelOf,
                TreeMap::new,
                Collectors.mapping(FrameMember::name, Collectors.toList())))
        .forEach(
            (treatment, names) ->
                html.open("tr")
                    .quote("td", treatment)
                    .quote("td", String.valueOf(names.size()), "class", "n")
                    .quote("td", String.join(", ", names), "class", "long")
                    .close("tr"));
    html.closeTable();
  }

  private static String textOf(Vector3D point) {
    return Arrays.stream(point.toArray())
        .mapToObj(coordinate -> Numbers.fixed(coordinate, 2))
        .collect(Collectors.joining(", "));
  }
}
