package org.antochi.product;

import static org.antochi.product.Product.ROOT;
import static org.antochi.product.Product.assertHas;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The sample plug-in, which was built outside the reactor, in the folder dropins of an unpacked
 * archive.
 */
class PluginTest {
  static final Path SAMPLE = ROOT.resolve("sample-plugin/target/org.example.struts-1.0.0.jar");

  @TempDir private Path folder;

  /** Returns what the driver saw. */
  private List<String> editSaveAndRunInTheWorkbench(Path home, Path model) throws Exception {
    Outcome.of(
            folder,
            "env",
            "ANTOCHI_WORKSPACE=" + folder.resolve("workspace"),
            "xvfb-run",
            "-a",
            home.resolve("antochi"),
            "ide",
            model)
        .done();
    assertFalse(
        Files.exists(folder.resolve("workspace/.metadata/.log")), "the workbench logged an error");
    return Files.readAllLines(model.resolveSibling("seen.txt"));
  }

  @Test
  void itWorksAndItsModelsOutliveIt() throws Exception {
    Path home = Product.unpack("linux-x86_64", folder.resolve("my, programs"));
    Path antochi = home.resolve("antochi");
    Path jar = Files.copy(SAMPLE, home.resolve("dropins/struts.jar"));
    Path model =
        Files.copy(ROOT.resolve("sample-plugin/strut.antochi"), folder.resolve("strut.antochi"));

    // π²·200/2² = 493.5 kN, and λ = 2·100/493.5.
    assertHas(
        Outcome.of(folder, antochi, "calc", "euler", "EI=200kNm2", "L=2m").done().out(),
        "493.5 kN");
    Outcome.of(folder, antochi, "run", model, "--strict").done();
    assertHas(Files.readString(folder.resolve("strut-results/results.json")), "\"ratio\":0.40528");
    assertHas(
        Files.readString(folder.resolve("strut-results/report.html")),
        "Struts against their Euler load");
    assertHas(
        Outcome.of(folder, antochi, "run", model, "--set", "euler.safety=0.5").err(),
        "it must be at least 1");

    Files.copy(Product.driverIn(folder), home.resolve("dropins/driver.jar"));
    assertEquals(
        List.of(
            "model COMPLETE []",
            "static COMPLETE []",
            "struts COMPLETE []",
            "euler COMPLETE [PASSED]"),
        editSaveAndRunInTheWorkbench(home, model));

    Files.delete(jar);
    assertEquals(
        List.of(
            "model COMPLETE []",
            "static COMPLETE []",
            "struts PLUGIN_MISSING []",
            "euler PLUGIN_MISSING []"),
        editSaveAndRunInTheWorkbench(home, model));
    assertHas(Files.readString(model), "name=\"A strut, edited, edited\"");
    assertHas(
        Files.readString(model),
        "<struts:eulerCheck name=\"euler\" forces=\"struts\" safety=\"2\"/>");

    Files.copy(SAMPLE, jar);
    Outcome.of(folder, antochi, "run", model, "--strict").done();
  }

  @Test
  void oneThatFailsIsNamed() throws Exception {
    Path dropins = Files.createDirectory(folder.resolve("dropins"));
    Product.driverIn(dropins);
    Files.writeString(dropins.resolve("half.jar"), "half a download");
    Files.writeString(
        folder.resolve("MANIFEST.MF"),
        "Bundle-ManifestVersion: 2\nBundle-SymbolicName: needy\nRequire-Bundle: absent\n");
    Outcome.of(folder, "jar", "cfm", "dropins/needy.jar", "MANIFEST.MF").done();
    Files.writeString(
        folder.resolve("d.dxf"),
        "0|SECTION|2|ENTITIES|0|LINE|10|0|20|0|11|5|21|0|0|ENDSEC".replace('|', '\n'));
    String antochi = "ANTOCHI_DROPINS=dropins \"$0\" ";

    String warnings =
        Outcome.of(folder, "sh", "-c", antochi + "plugins", ROOT.resolve("antochi")).done().err();
    assertHas(warnings, "half.jar: warning: this is no plug-in");
    assertTrue(warnings.matches("(?s).*the plug-in needy is not loaded: .*absent.*"), warnings);
    Outcome calculated =
        Outcome.of(folder, "sh", "-c", antochi + "calc faulty", ROOT.resolve("antochi"));
    assertEquals(3, calculated.status());
    assertHas(
        calculated.err(),
        "the plug-in driver failed with java.lang.IllegalStateException: as asked");
    Outcome.of(folder, "sh", "-c", antochi + "import d.dxf -o d.antochi", ROOT.resolve("antochi"))
        .done();
  }
}
