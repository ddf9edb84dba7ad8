package org.antochi.start;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;

/** The jars in the product's folder dropins, and in the folder that ANTOCHI_DROPINS names. */
final class Dropins {
  private Dropins() {}

  /** Their lines for bundles.info. A jar that is no bundle is named, and left out. */
  static List<String> linesFor(Path home) {
    return Stream.concat(
            Stream.of(home.resolve("dropins").toString()),
            Stream.ofNullable(System.getenv("ANTOCHI_DROPINS")))
        .flatMap(folder -> Stream.ofNullable(new File(folder).listFiles()).flatMap(Stream::of))
        .filter(file -> file.getName().endsWith(".jar"))
        .sorted()
        .flatMap(jar -> lineFor(jar).stream())
        .toList();
  }

  private static Optional<String> lineFor(File file) {
    try (var jar = new JarFile(file)) {
      Attributes headers =
          Objects.requireNonNullElseGet(jar.getManifest(), Manifest::new).getMainAttributes();
      String name =
          Objects.requireNonNullElse(headers.getValue("Bundle-SymbolicName"), "")
              .replaceFirst(";.*", "")
              .strip();
      String version =
          Objects.requireNonNullElse(headers.getValue("Bundle-Version"), "0.0.0").strip();
      if (!name.matches("[\\w.-]+")
          || !version.matches("\\d+(\\.\\d+){0,2}|\\d+\\.\\d+\\.\\d+\\.[\\w-]+")) {
        throw new IOException("its manifest has no Bundle-SymbolicName, or a wrong Bundle-Version");
      }
      return Optional.of(
          String.join(
              ",",
              name,
              version,
              file.getAbsoluteFile().toURI().toString().replace(",", "%2C"),
              "4",
              "false"));
    } catch (IOException failure) {
      System.err.println(
          file
              + ": warning: this is no plug-in, and is left out: "
              + failure.getMessage()
              + ". Remove it, or get it again.");
      return Optional.empty();
    }
  }
}
