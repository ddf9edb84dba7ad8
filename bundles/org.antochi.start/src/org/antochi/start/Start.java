package org.antochi.start;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What the start scripts of all systems share. It runs on the plain class path, and hands over to
 * Eclipse's launcher.
 */
public final class Start {
  private static final String BUNDLES = "org.eclipse.equinox.simpleconfigurator/bundles.info";

  private Start() {}

  /** The property antochi.home names the product's folder. */
  public static void main(String[] arguments) throws ReflectiveOperationException {
    Path home = Path.of(System.getProperty("antochi.home", "."));
    boolean workbench = opensWorkbench(arguments);
    Path configuration;
    try {
      configuration = configure(home, workbench);
    } catch (IOException failure) {
      System.err.println(
          "error: Antochi cannot write to the folder for temporary files: "
              + failure.getMessage()
              + ". Make room there, or name another with TMPDIR.");
      System.exit(3);
      return;
    }
    System.setProperty("osgi.instance.area", workbench ? "@noDefault" : "@none");
    System.setProperty(
        workbench ? "eclipse.product" : "eclipse.log.enabled",
        workbench ? "org.antochi.ui.product" : "false");
    String application =
        Objects.requireNonNullElse(
            System.getenv("ANTOCHI_APPLICATION"),
            workbench ? "org.antochi.ui.application" : "org.antochi.cli.application");
    // The launcher would take words such as -clean for itself, so each argument travels behind a
    // colon.
    String[] all =
        Stream.concat(
                Stream.of(
                    "-configuration",
                    configuration.toString(),
                    "-nosplash",
                    "-application",
                    application),
                Stream.of(arguments).skip(workbench ? 1 : 0).map(":"::concat))
            .toArray(String[]::new);
    Class.forName("org.eclipse.equinox.launcher.Main")
        .getMethod("main", String[].class)
        .invoke(null, (Object) all);
  }

  /** Only a sound call does. The command line explains any other. */
  private static boolean opensWorkbench(String[] arguments) {
    if (arguments.length == 0 || !arguments[0].equals("ide")) {
      return false;
    }
    boolean hasDisplay =
        !System.getProperty("os.name", "").equals("Linux")
            || Stream.of("DISPLAY", "WAYLAND_DISPLAY")
                .map(System::getenv)
                .anyMatch(display -> display != null && !display.isEmpty());
    return hasDisplay
        && (arguments.length == 1
            || (arguments.length == 2
                && new File(arguments[1]).isFile()
                && new File(arguments[1]).canRead()));
  }

  /**
   * Each run has a configuration of its own, so that runs do not disturb each other and the product
   * may be read-only.
   */
  private static Path configure(Path home, boolean workbench) throws IOException {
    Path folder = Files.createTempDirectory("antochi");
    Runtime.getRuntime().addShutdownHook(new Thread(() -> delete(folder.toFile())));
    List<String> bundles =
        new ArrayList<>(Files.readAllLines(home.resolve("configuration").resolve(BUNDLES)));
    List<String> dropins = Dropins.linesFor(home);
    // The workbench's bundles would only slow the start, unless a plug-in needs them.
    if (!workbench && dropins.isEmpty()) {
      Pattern ofWorkbench =
          Pattern.compile(String.join("|", Files.readAllLines(home.resolve("workbench-bundles"))));
      bundles.removeIf(line -> ofWorkbench.matcher(line).lookingAt());
    }
    bundles.addAll(dropins);
    Files.createDirectories(folder.resolve(BUNDLES).getParent());
    Files.write(folder.resolve(BUNDLES), bundles);
    Files.write(
        folder.resolve("config.ini"), Files.readAllBytes(home.resolve("configuration/config.ini")));
    return folder;
  }

  /** As far as it can: Windows keeps files that are open. */
  private static void delete(File file) {
    Stream.ofNullable(file.listFiles()).flatMap(Stream::of).forEach(Start::delete);
    file.delete();
  }
}
