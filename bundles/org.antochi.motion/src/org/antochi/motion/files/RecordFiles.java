package org.antochi.motion.files;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.antochi.model.file.TextFiles;
import org.antochi.model.problem.BadInputException;
import org.antochi.motion.Accelerogram;

/** Reads the accelerations in a file of any known format. */
public final class RecordFiles {
  /** What the user has said of a file, for where it is silent. */
  public record Hints(Optional<String> unit, OptionalDouble step) {
    public static final Hints NONE = new Hints(Optional.empty(), OptionalDouble.empty());
  }

  private static final List<RecordFormat> FORMATS =
      List.of(
          new CsmipFormat(),
          new CosmosFormat(),
          new EsmFormat(),
          new ItacaFormat(),
          new KnetFormat(),
          new PeerFormat(),
          new ColumnFormat());

  private RecordFiles() {}

  /**
   * Its channels, in order.
   *
   * @throws BadInputException if it is damaged, holds something else, or leaves its unit or its
   *     step unknown
   */
  public static List<Accelerogram> read(Path file, Hints hints) {
    return parse(TextFiles.read(file), file.toString(), hints);
  }

  /** The same from memory. */
  public static List<Accelerogram> parse(byte[] bytes, String fileName, Hints hints) {
    var text = new RecordText(fileName, TextFiles.decodeAny(bytes, fileName), hints);
    if (text.find("^\\s*(response and fourier|per\\(s\\)|\"?period\\b)", 0, 1).isPresent()) {
      throw text.notAcceleration(0, "a response spectrum");
    }
    return FORMATS.stream()
        .filter(format -> format.recognises(text))
        .findFirst()
        .orElseThrow()
        .read(text);
  }
}
