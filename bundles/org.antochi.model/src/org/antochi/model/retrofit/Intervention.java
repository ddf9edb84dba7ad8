package org.antochi.model.retrofit;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.antochi.model.assessment.BeamJacket;
import org.antochi.model.assessment.Jacket;
import org.antochi.model.assessment.Treatment;
import org.antochi.model.assessment.Wrapping;
import org.antochi.model.geometry.Defaults;
import org.antochi.model.problem.Labels;
import org.antochi.model.structure.BeamSection;
import org.antochi.model.structure.ColumnSection;
import org.antochi.model.structure.FrpWrap;
import org.antochi.model.structure.MemberRole;
import org.antochi.model.structure.ReinforcedSection;
import org.antochi.model.structure.Section;
import org.jspecify.annotations.Nullable;

/**
 * All that is done to one member: a jacket, a wrapping, or a wrapping over a jacket.
 *
 * @param layers of fabric; 0 without any
 */
public record Intervention(Optional<Jacket> jacket, Optional<Wrapping> wrapping, int layers) {
  public static final Intervention NONE = new Intervention(Optional.empty(), Optional.empty(), 0);

  /** The same with one more treatment. Without a number, fabric has the layers of its treatment. */
  public Intervention with(Treatment treatment, @Nullable Integer statedLayers) {
    if (treatment instanceof Wrapping added) {
      int count =
          added.getWrap() instanceof FrpWrap fabric
              ? Objects.requireNonNullElse(statedLayers, fabric.getLayers())
              : 0;
      return new Intervention(jacket, Optional.of(added), count);
    }
    return new Intervention(Optional.of((Jacket) treatment), wrapping, layers);
  }

  /** From the inside out. */
  public List<Treatment> treatments() {
    return Stream.<Treatment>concat(jacket.stream(), wrapping.stream()).toList();
  }

  /** "J75 + 2 × Carbon". */
  public String description() {
    return treatments().stream()
        .map(
            treatment ->
                (treatment instanceof Wrapping && layers > 0 ? layers + " × " : "")
                    + treatment.getName())
        .collect(Collectors.joining(" + "));
  }

  /**
   * Why it has no room for one more treatment; empty if it has.
   *
   * @param giver what gives treatments, such as "measure"
   */
  public Optional<String> clash(Treatment added, String giver) {
    boolean taken = added instanceof Wrapping ? wrapping.isPresent() : jacket.isPresent();
    return taken
        ? Optional.of("another " + giver + " gives it " + description() + " already")
        : Optional.empty();
  }

  /** Why a section cannot have it; empty if it can. */
  public Optional<String> misfit(Section section) {
    if (!(section instanceof ReinforcedSection reinforced)) {
      return Optional.of("it is not of reinforced concrete");
    }
    if (reinforced.getWrap() != null) {
      return Optional.of("its section has a wrap already");
    }
    if (jacket.isPresent()
        && !(jacket.get() instanceof BeamJacket
            ? section instanceof BeamSection
            : section instanceof ColumnSection)) {
      return Optional.of(Labels.of(jacket.get()) + " does not go round " + Labels.of(section));
    }
    if (wrapping.isPresent() && layers == 0 && Defaults.roleOf(section) != MemberRole.COLUMN) {
      return Optional.of("only a column can have a steel jacket or cage");
    }
    return Optional.empty();
  }
}
