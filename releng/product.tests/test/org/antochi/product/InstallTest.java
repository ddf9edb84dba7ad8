package org.antochi.product;

import static org.antochi.product.Product.ROOT;
import static org.antochi.product.Product.assertHas;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The archives, unpacked as a user would. */
class InstallTest {
  @TempDir private Path folder;

  /** Root may write anywhere, so it becomes nobody. */
  private Outcome.Started startAsOrdinaryUser(Path in, Object... command) throws Exception {
    boolean root = Outcome.of(folder, "id", "-u").out().strip().equals("0");
    Stream<Object> user =
        root
            ? Stream.of("setpriv", "--reuid=65534", "--regid=65534", "--clear-groups")
            : Stream.empty();
    return Outcome.start(in, Stream.concat(user, Stream.of(command)).toArray());
  }

  @Test
  void runsTwiceAtOnceFromAReadOnlyFolderWithASpace() throws Exception {
    Path home = Product.unpack("linux-x86_64", folder.resolve("Program Files"));
    Path work = Files.createDirectory(folder.resolve("work"));
    Path model = home.resolve("examples/building-1975/building.antochi");
    Outcome.of(
            folder,
            "sh",
            "-c",
            "chmod 755 . && chmod 777 work && chmod -R a+rX,a-w 'Program Files' && ln -s '../Program Files/Antochi/antochi' work/link")
        .done();
    try {
      Outcome.Started first =
          startAsOrdinaryUser(work, home.resolve("antochi"), "run", model, "--out", "first");
      Outcome.Started second = startAsOrdinaryUser(work, "./link", "run", model, "--out", "second");
      first.await().done();
      second.await().done();
      assertEquals(
          -1,
          Files.mismatch(work.resolve("first/results.json"), work.resolve("second/results.json")));
      assertHas(Files.readString(work.resolve("first/report.html")), "Δ1-1.Ground");

      Outcome beside =
          startAsOrdinaryUser(
                  work, "./link", "run", home.resolve("examples/confined-column/column.antochi"))
              .await();
      assertEquals(2, beside.status());
      assertHas(beside.err(), "--out");
    } finally {
      Outcome.of(folder, "chmod", "-R", "u+w", ".").done();
    }
  }

  /**
   * Only Linux is at hand, so this shows no more than that each archive is whole, and that its
   * bundles fit together.
   */
  @ParameterizedTest
  @CsvSource({
    "linux-aarch64, ., antochi antochi.png add-to-menu, linux gtk aarch64",
    "windows-x86_64, ., antochi.cmd antochi-ide.cmd antochi.ico, win32 win32 x86_64",
    "macos-x86_64, Antochi.app/Contents/Eclipse, antochi Antochi.app/Contents/MacOS/Antochi Antochi.app/Contents/Resources/antochi.icns, macosx cocoa x86_64",
    "macos-aarch64, Antochi.app/Contents/Eclipse, antochi Antochi.app/Contents/Info.plist, macosx cocoa aarch64"
  })
  void theOtherSystemsHaveAllTheirBundles(
      String system, String program, String files, String platform) throws Exception {
    Path top = Product.unpack(system, folder);
    Stream.of(
            (files
                    + " README.md docs/libraries.md api/index.html examples/arch-bridge/README.md sample-plugin/pom.xml")
                .split(" "))
        .forEach(file -> assertTrue(Files.isRegularFile(top.resolve(file)), file));
    Path home = top.resolve(program);
    // With a plug-in, even the command line loads the workbench's bundles.
    Files.copy(PluginTest.SAMPLE, home.resolve("dropins/sample.jar"));
    String[] names = platform.split(" ", -1);
    String path =
        Product.filesIn(home.resolve("plugins")).stream()
            .map(Path::toString)
            .filter(jar -> jar.matches(".*(equinox\\.launcher|antochi\\.start)_.*"))
            .collect(Collectors.joining(":"));
    Outcome plugins =
        Outcome.of(
            folder,
            "java",
            "-Dantochi.home=" + home,
            "-Dosgi.os=" + names[0],
            "-Dosgi.ws=" + names[1],
            "-Dosgi.arch=" + names[2],
            "-cp",
            path,
            "org.antochi.start.Start",
            "plugins");
    assertEquals("", plugins.done().err());
    assertHas(plugins.out(), "org.example.struts");
  }

  @Test
  void everyLibraryIsListedWithItsLicence() throws Exception {
    List<String> listed =
        Pattern.compile("`([\\w.*-]+)`")
            .matcher(Files.readString(ROOT.resolve("docs/libraries.md")))
            .results()
            .map(found -> found.group(1).replace(".", "\\.").replace("*", ".*"))
            .toList();
    List<String> shipped =
        Product.filesIn(Product.PLUGINS).stream()
            .map(file -> file.getFileName().toString().replaceFirst("_\\d+\\..*", ""))
            .filter(name -> !name.startsWith("org.antochi."))
            .toList();
    assertEquals(
        List.of(),
        shipped.stream().filter(name -> listed.stream().noneMatch(name::matches)).toList());
    assertEquals(
        List.of(),
        listed.stream()
            .filter(pattern -> shipped.stream().noneMatch(name -> name.matches(pattern)))
            .toList());
  }
}
