package org.antochi.model.file;

import java.io.IOException;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import org.antochi.model.assessment.Project;
import org.antochi.model.problem.Origin;
import org.antochi.model.problem.Place;
import org.antochi.model.problem.Problem;
import org.antochi.model.problem.Problems;
import org.antochi.model.validation.ModelValidator;

/**
 * A model as read from a file. It may have errors, and is then still saved without loss.
 *
 * @param name the file's path as the user gave it
 * @param sha256 the hash of the file's bytes
 * @param problems what reading and validation found
 */
public record ModelFile(
    String name,
    String sha256,
    Project project,
    List<Problem> problems,
    List<MissingPlugin> missingPlugins) {
  /**
   * Reads and validates a file.
   *
   * @throws org.antochi.model.problem.BadInputException if it cannot be read as XML, or is no model
   */
  public static ModelFile read(Path file) {
    return parse(TextFiles.read(file), file.toString()).lyingAt(file);
  }

  /** As {@link #read}, from memory. */
  public static ModelFile parse(byte[] bytes, String name) {
    var problems = new Problems();
    var reader = new ModelReader(problems);
    Project project = reader.read(MarkupParser.parse(TextFiles.decode(bytes, name), name));
    ModelValidator.validate(project, problems);
    if (TextFiles.isWindowsGreek(bytes, name)) {
      problems.warning(
          new Place(name, 0),
          "it is not in UTF-8, and was read as Greek, in Windows-1253",
          "Save it as UTF-8.");
    }
    return new ModelFile(name, sha256(bytes), project, problems.list(), reader.missingPlugins());
  }

  /** Makes the files that it names relative to the folder of a file. Returns itself. */
  public ModelFile lyingAt(Path file) {
    Origin.markFolder(project, file.resolveSibling(""));
    return this;
  }

  /** The text of a model's file. */
  public static String textOf(Project project) {
    return ModelWriter.write(project);
  }

  /** Saves atomically. */
  public static void save(Project project, Path file) throws IOException {
    TextFiles.writeAtomically(file, textOf(project));
  }

  /** In hexadecimal. */
  public static String sha256(byte[] bytes) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException("every Java platform has SHA-256", impossible);
    }
  }
}
