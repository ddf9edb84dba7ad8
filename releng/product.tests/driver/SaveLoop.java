package driver;

import java.io.IOException;
import java.nio.file.Path;
import org.antochi.model.file.TextFiles;

/** Saves two texts of a megabyte in turn, as the workbench saves a model, until it is killed. */
public final class SaveLoop {
  private SaveLoop() {}

  public static void main(String[] arguments) throws IOException {
    for (int round = 0; ; round++) {
      TextFiles.writeAtomically(
          Path.of(arguments[0]), (round % 2 == 0 ? "a" : "b").repeat(1 << 20));
      System.out.println(round);
    }
  }
}
