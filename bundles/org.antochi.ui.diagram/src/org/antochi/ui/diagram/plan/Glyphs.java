package org.antochi.ui.diagram.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.antochi.model.assessment.Project;
import org.antochi.model.bridge.ArchLayout;
import org.antochi.model.bridge.BridgeLayout;
import org.antochi.model.edit.ModelKeys;
import org.antochi.model.quantity.Quantity;
import org.antochi.model.retrofit.Retrofits;
import org.antochi.model.section.Outlines;
import org.antochi.model.structure.Named;
import org.antochi.model.structure.Rectangular;
import org.antochi.model.structure.Section;
import org.antochi.model.validation.ModelValidator;
import org.antochi.ui.diagram.plan.Glyph.Kind;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/**
 * Finds what a cut shows. It reads the model itself, not its frame, so that a model with errors can
 * still be drawn and mended.
 */
final class Glyphs {
  static final double UNKNOWN_SIZE = 0.2;

  private final ModelKeys keys;
  private final Cut cut;
  private final Map<@Nullable Section, List<Vector2D>> outlines = new HashMap<>();
  private final List<Glyph> glyphs = new ArrayList<>();

  private Glyphs(ModelKeys keys, Cut cut) {
    this.keys = keys;
    this.cut = cut;
  }

  static List<Glyph> of(Project project, ModelKeys keys, Cut cut) {
    var found = new Glyphs(keys, cut);
    if (project.getBuilding() != null) {
      new BuildingGlyphs(project.getBuilding(), cut, found).addAll();
    }
    if (project.getBridge() != null) {
      found.glyphs.addAll(
          new BridgeGlyphs(new BridgeLayout(project.getBridge()), keys, cut, found::outlineOf)
              .all());
    }
    if (project.getArchBridge() != null && cut.wholeBridge()) {
      found.glyphs.addAll(new ArchGlyphs(new ArchLayout(project.getArchBridge()), keys, cut).all());
    }
    found.glyphs.addAll(new SurfaceGlyphs(project, keys, cut).all());
    new PlainGlyphs(project, cut, found).addAll();
    found.glyphs.sort(Comparator.comparing(Glyph::kind));
    return found.glyphs;
  }

  /** A section that cannot be drawn yet stands as a small rectangle. */
  List<Vector2D> outlineOf(@Nullable Section section) {
    return outlines.computeIfAbsent(
        section,
        key -> {
          Rectangular sides = section instanceof Rectangular own ? own : null;
          return ModelValidator.drawable(sides == null ? section : null)
              .map(layout -> Outlines.ringsOf(layout.outline()).get(0).stream().skip(1).toList())
              .orElseGet(
                  () ->
                      Glyph.strip(
                          new Vector2D(-side(sides, true) / 2, 0),
                          new Vector2D(side(sides, true) / 2, 0),
                          side(sides, false)));
        });
  }

  void addLineLoad(EObject load, List<Vector3D> ends) {
    if (ends.size() == 2 && ends.stream().allMatch(cut::contains)) {
      List<Vector2D> line = ends.stream().map(cut::project).toList();
      add(load, Kind.LINE_LOAD, line, line);
    }
  }

  void add(EObject object, Kind kind, List<Vector2D> outline, List<Vector2D> anchors) {
    add(object, kind, kind != Kind.LINE_LOAD && kind != Kind.SUPPORT, outline, anchors);
  }

  void add(
      EObject object, Kind kind, boolean named, List<Vector2D> outline, List<Vector2D> anchors) {
    glyphs.add(
        new Glyph(
            keys.listedKeyOf(object),
            kind,
            named ? nameOf(object) : "",
            outline,
            anchors,
            Retrofits.isNew(object)));
  }

  static String nameOf(EObject object) {
    return object instanceof Named named ? Objects.requireNonNullElse(named.getName(), "") : "";
  }

  static double side(@Nullable Rectangular section, boolean b) {
    return section == null
        ? UNKNOWN_SIZE
        : Quantity.valueOr(b ? section.getB() : section.getH(), UNKNOWN_SIZE);
  }
}
