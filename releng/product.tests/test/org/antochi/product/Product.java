package org.antochi.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the build has made. */
final class Product {
  static final Path ROOT = Path.of(System.getProperty("antochi.root"));
  static final Path PLUGINS =
      ROOT.resolve("releng/product/target/products/antochi/linux/gtk/x86_64/plugins");

  private Product() {}

  static List<Path> filesIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    }
  }

  /**
   * Unpacks the archive of a system, which releng/archives has made, and returns its top folder.
   */
  static Path unpack(String system, Path folder) throws IOException, InterruptedException {
    Path archive =
        filesIn(ROOT.resolve("releng/product/target/archives")).stream()
            .filter(file -> file.getFileName().toString().contains(system))
            .findFirst()
            .orElseThrow();
    Files.createDirectories(folder);
    Outcome.of(
            folder,
            archive.toString().endsWith(".zip")
                ? new Object[] {"jar", "xf", archive}
                : new Object[] {"tar", "xzf", archive})
        .done();
    return folder.resolve("Antochi");
  }

  /** Compiles the classes in the folder driver, and returns their bundle. */
  static Path driverIn(Path folder) throws IOException {
    Path source = ROOT.resolve("releng/product.tests/driver");
    Path classes = Files.createTempDirectory(folder, "classes");
    Path jar = folder.resolve("driver.jar");
    String path =
        filesIn(PLUGINS).stream()
            .map(Path::toString)
            .collect(Collectors.joining(File.pathSeparator));
    run(
        "javac",
        Stream.concat(
            Stream.of("-proc:none", "-cp", path, "-d", classes),
            filesIn(source).stream().filter(file -> file.toString().endsWith(".java"))));
    run(
        "jar",
        Stream.of(
            "cfm",
            jar,
            source.resolve("MANIFEST.MF"),
            "-C",
            classes,
            ".",
            "-C",
            source,
            "plugin.xml"));
    return jar;
  }

  private static void run(String tool, Stream<?> arguments) {
    assertEquals(
        0,
        ToolProvider.findFirst(tool)
            .orElseThrow()
            .run(System.out, System.err, arguments.map(Object::toString).toArray(String[]::new)));
  }

  static void assertHas(String text, String part) {
    assertTrue(text.contains(part), text);
  }
}
