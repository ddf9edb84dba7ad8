package org.antochi.codes.concrete.section;

import java.util.List;
import java.util.stream.Stream;
import org.antochi.core.result.Result;
import org.antochi.core.result.Table;
import org.antochi.core.trace.Trace;
import org.antochi.model.assessment.ConfinedAnalysis;
import org.antochi.model.assessment.ConfinementModel;
import org.antochi.model.assessment.Task;
import org.antochi.model.problem.Problems;
import org.antochi.model.quantity.Unit;
import org.antochi.model.section.Hoop;
import org.antochi.model.section.Outlines;
import org.antochi.model.section.PlacedBar;
import org.antochi.model.section.SectionLayout;
import org.antochi.model.structure.Concrete;
import org.antochi.model.structure.FrpWrap;
import org.antochi.model.structure.Material;
import org.antochi.model.structure.Rebar;
import org.antochi.model.structure.StructuralSteel;
import org.locationtech.jts.geom.Geometry;

/** What the tasks on a confined section share: the check of their settings, and its description. */
public final class ConfinedTasks {
  private ConfinedTasks() {}

  /** Its working, a table of its zones and its warnings go into the result. */
  public static ConfinedSection describedIn(Result result, ConfinedAnalysis settings) {
    var trace = new Trace("Section " + settings.getSection().getName());
    ConfinedSection section =
        ConfinedSection.of(
            SectionMesh.of(settings),
            settings.getConfinement(),
            settings.getSpalling().value(),
            trace);
    List<Zone> zones = section.zones();
    result.add(trace);
    var table =
        Table.builder("confinement", "Confined concrete")
            .text("inside", "Inside")
            .text("concrete", "Concrete")
            .number("alpha", "{α}", Unit.NONE, 3)
            .number("fcc", "{fcc}", Unit.MPA, 2)
            .number("ecc", "{εcc}", Unit.PERCENT, 3)
            .number("ecu", "{εcu}", Unit.PERCENT, 3);
    zones.forEach(
        zone ->
            table.row(
                zone.label(),
                zone.concrete().getName(),
                zone.effectiveness(),
                zone.law().strength(),
                zone.law().peakStrain(),
                zone.law().ultimateStrain()));
    if (!zones.isEmpty()) {
      result.add(table.build());
    }
    Geometry confined = Outlines.union(zones.stream().filter(Zone::isConfined).map(Zone::area));
    zones.stream()
        .filter(zone -> zone.isConfined() || !Outlines.without(zone.area(), confined).isEmpty())
        .flatMap(
            zone ->
                zone.working().remarks().stream()
                    .map(
                        remark ->
                            zones.size() == 1 ? remark : zone.working().title() + ": " + remark))
        .forEach(result::warn);
    if (section.mesh().layout().materials().stream()
        .anyMatch(material -> !(material instanceof Concrete))) {
      result.warn(
          "Its shapes stay fully bonded, and none buckles. Its real strength and ductility may be lower.");
    }
    return section;
  }

  public static void validate(ConfinedAnalysis settings, Problems problems) {
    SectionMesh.validate(settings, problems);
    validateSteels(
        SectionLayout.of(settings.getSection()), settings.getConfinement(), settings, problems);
  }

  /**
   * Reports each steel whose strain at its strength is needed and missing, as a fault of a task.
   */
  public static void validateSteels(
      SectionLayout layout, ConfinementModel model, Task settings, Problems problems) {

    Stream<Material> confining =
        Stream.concat(
            layout.hoops().stream().map(Hoop::steel),
            layout.wrap().filter(wrap -> !(wrap instanceof FrpWrap)).map(Zone::steelOf).stream());
    Stream.of(
            layout.materials().stream(),
            layout.bars().stream().map(PlacedBar::steel),
            confining.filter(any -> model == ConfinementModel.MANDER))
        .<Material>flatMap(materials -> materials)
        .distinct()
        .filter(
            material ->
                material instanceof Rebar bars
                    ? bars.getEsu() == null
                    : material instanceof StructuralSteel steel && steel.getEsu() == null)
        .forEach(
            steel ->
                problems.error(
                    settings,
                    "section",
                    "the steel \"" + steel.getName() + "\" has no strain at its strength",
                    "Give it one, like esu=\"7.5 %\"."));
  }
}
