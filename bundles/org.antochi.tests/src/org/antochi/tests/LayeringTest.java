package org.antochi.tests;

import static org.antochi.tests.Models.ROOT;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Each bundle depends only on those in earlier layers, and on no library that its layer may not
 * use.
 */
class LayeringTest {
  private static final List<String> LAYERS =
      List.of(
          "engine model gef.compat start",
          "core model.edit",
          "motion codes.actions codes.concrete codes.steel",
          "codes.seismic",
          "analysis retrofit durability exchange report",
          "cli ui",
          "reference ui.diagram",
          "tests ui.tests");

  static Stream<String> bundles() throws IOException {
    try (Stream<Path> folders = Files.list(ROOT.resolve("bundles"))) {
      return folders
          .map(folder -> folder.getFileName().toString())
          .filter(name -> name.startsWith("org.antochi."))
          .toList()
          .stream();
    }
  }

  /** That of the bundle with the longest name that the given one starts with. */
  private static int layerOf(String name) {
    String owner =
        LAYERS.stream()
            .flatMap(layer -> Arrays.stream(layer.split(" ")))
            .filter(bundle -> (name + ".").startsWith("org.antochi." + bundle + "."))
            .max(Comparator.comparingInt(String::length))
            .orElseThrow(() -> new AssertionError(name + " is in no layer"));
    return IntStream.range(0, LAYERS.size())
        .filter(layer -> List.of(LAYERS.get(layer).split(" ")).contains(owner))
        .findFirst()
        .orElseThrow();
  }

  /** What its manifest requires, and what its sources import. */
  private static List<String> dependenciesOf(String bundle) throws IOException {
    Path folder = ROOT.resolve("bundles").resolve(bundle);
    List<String> names = new ArrayList<>();
    try (InputStream file = Files.newInputStream(folder.resolve("META-INF/MANIFEST.MF"));
        Stream<Path> sources = Files.walk(folder.resolve("src"))) {
      var headers = new Manifest(file).getMainAttributes();
      Stream.of("Require-Bundle", "Import-Package")
          .map(headers::getValue)
          .filter(Objects::nonNull)
          .flatMap(value -> Arrays.stream(value.split(",")))
          .forEach(clause -> names.add(clause.split(";")[0].strip()));
      for (Path source : sources.filter(path -> path.toString().endsWith(".java")).toList()) {
        Pattern.compile("(?m)^import (?:static )?([\\w.]+)")
            .matcher(Files.readString(source))
            .results()
            .forEach(found -> names.add(found.group(1)));
      }
    }
    return names.stream().filter(name -> !name.startsWith(bundle + ".")).toList();
  }

  @ParameterizedTest
  @MethodSource("bundles")
  void dependsOnlyOnEarlierLayers(String bundle) throws IOException {
    for (String name : dependenciesOf(bundle)) {
      String use = bundle + " uses " + name;
      assertTrue(!name.startsWith("org.antochi.") || layerOf(name) < layerOf(bundle), use);
      assertFalse(name.contains(".internal."), use);
      assertTrue(
          !name.matches("org\\.eclipse\\.(swt|jface|ui).*") || bundle.matches(".*\\.(ui|gef)\\b.*"),
          use);
      assertTrue(
          !name.matches("org\\.eclipse\\.(gef|draw2d).*")
              || bundle.matches(".*\\.ui\\.(diagram|tests)"),
          use);
      assertFalse(
          bundle.equals("org.antochi.engine") && name.matches("org\\.(eclipse|osgi).*"), use);
    }
  }
}
