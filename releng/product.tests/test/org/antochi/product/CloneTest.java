package org.antochi.product;

import static org.antochi.product.Product.ROOT;
import static org.antochi.product.Product.assertHas;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The README's first command, in a fresh clone. */
class CloneTest {
  @TempDir private Path folder;

  @Test
  void buildsAndRunsTheExample() throws Exception {
    assumeTrue(Files.exists(ROOT.resolve(".git")), "this is no checkout");
    Outcome.of(folder, "git", "-c", "safe.directory=*", "clone", "-q", ROOT.toUri(), "my clone")
        .done();
    Path clone = folder.resolve("my clone");
    assertHas(
        Outcome.of(clone, "./antochi", "run", "examples/building-1975/building.antochi")
            .done()
            .out(),
        "Report: ");
    assertHas(
        Files.readString(clone.resolve("examples/building-1975/building-results/report.html")),
        "Δ1-1.Ground");
    assertEquals("", Outcome.of(clone, "git", "status", "--short").done().out());
  }
}
