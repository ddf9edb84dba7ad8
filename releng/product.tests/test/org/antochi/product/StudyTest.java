package org.antochi.product;

import static org.antochi.product.Product.ROOT;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A study gives the same results however its jobs are run. It needs releng/with-slurm. */
class StudyTest {
  private static final int JOBS = 3 * 2 * 3;

  @TempDir private static Path folder;

  private static Process start(String out, String... options) throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(
                ROOT.resolve("antochi").toString(),
                "run",
                "βάθρο 'B'.antochi",
                "--out",
                out,
                "--set",
                "fragility.records=R1 R3",
                "--set",
                "fragility.intensities=0.4 g; 1 g; 2.5 g"));
    command.addAll(List.of(options));
    return new ProcessBuilder(command)
        .directory(folder.toFile())
        .redirectErrorStream(true)
        .redirectOutput(folder.resolve("log").toFile())
        .start();
  }

  private static void run(String out, String... options) throws Exception {
    assertEquals(0, start(out, options).waitFor(), Files.readString(folder.resolve("log")));
  }

  private static List<Path> files(String out, String ending) throws IOException {
    List<Path> found = new ArrayList<>();
    Path jobs = folder.resolve(out).resolve("jobs");
    // Lists names alone, since a running study renames its files.
    try (Stream<Path> studies = Files.exists(jobs) ? Files.list(jobs) : Stream.empty()) {
      for (Path study : studies.toList()) {
        try (Stream<Path> files = Files.list(study)) {
          files.filter(file -> file.toString().endsWith(ending)).forEach(found::add);
        }
      }
    }
    return found;
  }

  private static void assertEqualsLocal(String out) throws IOException {
    for (String file :
        List.of(
            "results.json", "tables/fragility.runs.csv", "tables/fragility@100 years.runs.csv")) {
      assertEquals(
          Files.readString(folder.resolve("local").resolve(file)),
          Files.readString(folder.resolve(out).resolve(file)),
          file);
    }
  }

  @BeforeAll
  static void runLocally() throws Exception {
    Files.copy(
        ROOT.resolve("examples/coastal-bridge/fragility.antochi"),
        folder.resolve("βάθρο 'B'.antochi"));
    run("local");
    assertEquals(JOBS, files("local", ".job").size());
  }

  @Test
  void aKilledStudyGoesOnWhereItStopped() throws Exception {
    Process killed = start("killed", "--threads", "1");
    while (killed.isAlive() && files("killed", ".job").size() < JOBS / 3) {
      Thread.sleep(5);
    }
    killed.descendants().forEach(ProcessHandle::destroyForcibly);
    killed.destroyForcibly().waitFor();
    Map<Path, FileTime> finished = new HashMap<>();
    for (Path job : files("killed", ".job")) {
      finished.put(job, Files.getLastModifiedTime(job));
    }
    assertTrue(finished.size() >= JOBS / 3 && finished.size() < JOBS, finished.toString());
    run("killed");
    assertEqualsLocal("killed");
    for (Path job : finished.keySet()) {
      assertEquals(finished.get(job), Files.getLastModifiedTime(job));
    }
  }

  @Test
  void slurmGivesTheSameResults() throws Exception {
    run("on a cluster", "--executor", "slurm");
    assertEquals(JOBS, files("on a cluster", ".log").size());
    assertEqualsLocal("on a cluster");
  }
}
