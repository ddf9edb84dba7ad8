package org.antochi.product;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** What a finished command printed, and its exit status. */
record Outcome(int status, String out, String err) {
  /**
   * One that is running, without a display or a locale. What it prints goes to files of its own.
   */
  record Started(Process process, Path out, Path err) {
    Outcome await() throws IOException, InterruptedException {
      // The limit only catches a hang.
      if (!process.waitFor(10, TimeUnit.MINUTES)) {
        kill();
      }
      var outcome = new Outcome(process.exitValue(), Files.readString(out), Files.readString(err));
      Files.delete(out);
      Files.delete(err);
      return outcome;
    }

    void kill() throws InterruptedException {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly().waitFor();
    }
  }

  static Started start(Path folder, Object... command) throws IOException {
    Path out = Files.createTempFile("antochi", ".out");
    Path err = Files.createTempFile("antochi", ".err");
    var builder =
        new ProcessBuilder(Stream.of(command).map(Object::toString).toList())
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    builder.environment().keySet().removeIf(name -> name.matches(".*DISPLAY|LANG|LC_.*"));
    return new Started(builder.start(), out, err);
  }

  static Outcome of(Path folder, Object... command) throws IOException, InterruptedException {
    return start(folder, command).await();
  }

  /** Returns itself. */
  Outcome done() {
    assertEquals(0, status, err);
    return this;
  }
}
