package org.antochi.core.internal.generate;

import java.util.List;
import java.util.Optional;
import org.antochi.model.geometry.Defaults;
import org.antochi.model.geometry.UprightLayout;
import org.antochi.model.structure.Beam;
import org.antochi.model.structure.Building;
import org.antochi.model.structure.DrawnSection;
import org.antochi.model.structure.Part;
import org.antochi.model.structure.Section;
import org.antochi.model.structure.Storey;
import org.antochi.model.structure.Upright;

/** The parts of a building that belong to one storey. */
record StoreyParts(Building building, Storey storey, Interventions interventions) {
  <T extends Part> List<T> ofType(Class<T> type) {
    return building.getParts().stream()
        .filter(this::has)
        .filter(type::isInstance)
        .map(type::cast)
        .toList();
  }

  boolean has(Part part) {
    return Defaults.has(storey, part);
  }

  List<Footprint> footprints() {
    return ofType(Upright.class).stream()
        .map(upright -> Footprint.of(upright, sectionOf(upright), building))
        .toList();
  }

  private DrawnSection sectionOf(Upright upright) {
    Section stated = new UprightLayout(upright).section();
    return (DrawnSection)
        interventions.sectionOf(
            upright, stated, upright.getName(), upright.getName() + "." + storey.getName());
  }

  PlanLine lineOf(Beam beam) {
    return PlanLine.between(beam.getFrom().on(building), beam.getTo().on(building));
  }

  Optional<StoreyParts> above() {
    return building.getStoreys().stream()
        .skip(building.getStoreys().indexOf(storey) + 1L)
        .findFirst()
        .map(next -> new StoreyParts(building, next, interventions));
  }
}
