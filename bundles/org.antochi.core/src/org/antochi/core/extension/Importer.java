package org.antochi.core.extension;

import java.nio.file.Path;
import java.util.List;
import org.antochi.model.assessment.Project;
import org.antochi.model.problem.Problems;

/**
 * A contribution to {@code org.antochi.core.importers}: reads another program's file as a model.
 */
public interface Importer {
  boolean accepts(Path file);

  /**
   * Whatever affects results and is not imported goes to {@code problems}, or better to the
   * project's omissions, which stay with it.
   */
  Project read(Path file, Problems problems);

  /** The same with the user's choices among its {@link #options}. */
  default Project read(Path file, Arguments choices, Problems problems) {
    return read(file, problems);
  }

  /** What the user may say of a file, such as its unit. None of them should be required. */
  default List<Parameter> options() {
    return List.of();
  }
}
