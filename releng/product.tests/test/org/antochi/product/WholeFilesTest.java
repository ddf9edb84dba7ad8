package org.antochi.product;

import static org.antochi.product.Product.ROOT;
import static org.antochi.product.Product.assertHas;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A full disk and a kill leave the earlier files whole. A limit on the size of files stands for the
 * full disk.
 */
class WholeFilesTest {
  @TempDir private Path folder;

  private static Object[] runWith(String ground) {
    return new Object[] {
      ROOT.resolve("antochi"),
      "run",
      ROOT.resolve("examples/building-1975/building.antochi"),
      "--only",
      "assessment",
      "--out",
      "results",
      "--set",
      "site.ground=" + ground
    };
  }

  /** Without those that are being written. */
  private Map<Path, String> resultFiles() throws IOException {
    Map<Path, String> files = new TreeMap<>();
    try (Stream<Path> all = Files.walk(folder.resolve("results"))) {
      for (Path file :
          all.filter(Files::isRegularFile)
              .filter(each -> !each.toString().contains(".draft-"))
              .toList()) {
        files.put(file, Files.readString(file));
      }
    }
    return files;
  }

  private Outcome withLittleRoom(int blocks, Object... command) throws Exception {
    return Outcome.of(
        folder,
        Stream.concat(
                Stream.of("sh", "-c", "ulimit -f " + blocks + " && exec \"$@\"", "sh"),
                Stream.of(command))
            .toArray());
  }

  @Test
  void earlierResultsOutliveAFullDiskAndAKill() throws Exception {
    Outcome.of(folder, runWith("B")).done();
    Map<Path, String> earlier = resultFiles();

    Outcome full = withLittleRoom(1000, runWith("C"));
    assertEquals(2, full.status(), full.err());
    assertHas(full.err(), "cannot write");
    assertTrue(earlier.equals(resultFiles()));

    Outcome.Started killed = Outcome.start(folder, runWith("C"));
    while (killed.process().isAlive()
        && Product.filesIn(folder.resolve("results")).stream()
            .noneMatch(file -> file.toString().contains(".draft-"))) {
      Thread.sleep(2);
    }
    killed.kill();
    assertNotEquals(0, killed.await().status());
    assertTrue(earlier.equals(resultFiles()));
  }

  @Test
  void aSaveIsWholeOrIsNotMade() throws Exception {
    Path file = Files.writeString(folder.resolve("m.antochi"), "earlier");
    Object[] loop = {
      "java",
      "-cp",
      Product.driverIn(folder) + ":" + Product.PLUGINS + "/*",
      "driver.SaveLoop",
      file
    };
    assertNotEquals(0, withLittleRoom(1000, loop).status());
    assertEquals("earlier", Files.readString(file));

    var random = new Random(1);
    for (int kill = 0; kill < 8; kill++) {
      Process saving = new ProcessBuilder(Stream.of(loop).map(Object::toString).toList()).start();
      assertEquals("0", saving.inputReader().readLine());
      Thread.sleep(random.nextInt(60));
      saving.destroyForcibly().waitFor();
      assertTrue(Set.of("a".repeat(1 << 20), "b".repeat(1 << 20)).contains(Files.readString(file)));
    }
  }
}
