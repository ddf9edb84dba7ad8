package org.antochi.product;

import static org.antochi.product.Product.ROOT;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Compares the published API with releng/api-baseline.txt. Each line there must still hold, and a
 * type that it lists may gain no method that its implementers would have to write. With
 * -Dantochi.record=true, new lines are added.
 */
class ApiTest {
  private static final Path BASELINE = ROOT.resolve("releng/api-baseline.txt");
  private static final Path PLUGINS =
      Path.of(System.getProperty("antochi.plugins", Product.PLUGINS.toString()));

  /**
   * EMF's classes and constants follow from the interfaces of the metamodel, which are recorded.
   */
  private static final Pattern GENERATED =
      Pattern.compile(
          ".*\\.(structure|assessment)\\.(impl\\..*|util\\..*|\\w+Package(\\$Literals)?)");

  private static final Pattern OF_THE_METAMODEL =
      Pattern.compile("model\\.(structure|assessment)\\..*");

  private static Set<String> currentApi() throws Exception {
    List<URL> jars = new ArrayList<>();
    for (Path jar : Product.filesIn(PLUGINS)) {
      jars.add(jar.toUri().toURL());
    }
    Set<String> lines = new TreeSet<>();
    try (var loader =
        new URLClassLoader(jars.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
      for (Path bundle :
          Product.filesIn(PLUGINS).stream()
              .filter(
                  jar -> jar.getFileName().toString().matches("org\\.antochi\\.(model|core)_.*"))
              .toList()) {
        try (var jar = new JarFile(bundle.toFile())) {
          List<String> published =
              List.of(
                  jar.getManifest()
                      .getMainAttributes()
                      .getValue("Export-Package")
                      .replaceAll("\"[^\"]*\"", "")
                      .split(","));
          for (String name :
              jar.stream()
                  .map(JarEntry::getName)
                  .filter(each -> each.endsWith(".class"))
                  .map(each -> each.replace('/', '.').replace(".class", ""))
                  .toList()) {
            if (name.matches(".*\\.(structure|assessment)\\.\\w+Package")) {
              featureCounts(Class.forName(name, false, loader)).forEach(lines::add);
            } else if (published.contains(name.substring(0, name.lastIndexOf('.')))
                && !GENERATED.matcher(name).matches()) {
              describe(Class.forName(name, false, loader)).forEach(lines::add);
            }
          }
        }
      }
    }
    return lines;
  }

  /** Those of the classes that a plug-in extends, which its generated code has compiled in. */
  private static List<String> featureCounts(Class<?> metamodel) throws IllegalAccessException {
    List<String> lines = new ArrayList<>();
    for (Field field : metamodel.getFields()) {
      if (field.getName().matches("(NAMED|TASK|ANALYSIS|VERIFICATION)_FEATURE_COUNT")) {
        lines.add(metamodel.getSimpleName() + ": " + field.getName() + " = " + field.getInt(null));
      }
    }
    return lines;
  }

  private static Stream<String> describe(Class<?> type) {
    if (!Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getEnclosingClass)
        .allMatch(each -> Modifier.isPublic(each.getModifiers()))) {
      return Stream.empty();
    }
    Stream<String> parents =
        Stream.concat(
                Stream.ofNullable(type.getGenericSuperclass()),
                Stream.of(type.getGenericInterfaces()))
            .filter(parent -> !parent.equals(Object.class))
            .map(parent -> "is " + parent.getTypeName());
    Stream<String> members =
        Stream.<Member[]>of(
                type.getDeclaredConstructors(), type.getDeclaredMethods(), type.getDeclaredFields())
            .flatMap(Stream::of)
            .filter(
                member ->
                    (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0
                        && !member.isSynthetic()
                        && !member.getName().matches("equals|hashCode|toString"))
            .map(
                member ->
                    (member instanceof Field field
                            ? field.toGenericString()
                            : ((Executable) member).toGenericString())
                        .replaceAll("\\b(public|final|default|synchronized) ", "")
                        .replace(type.getName() + "." + member.getName(), member.getName()));
    return Stream.of(Stream.of(type.isInterface() ? "interface" : "class"), parents, members)
        .flatMap(own -> own)
        .map(
            line ->
                (type.getName() + ": " + line)
                    .replaceAll(
                        "org\\.antochi\\.|java\\.(lang|util)\\.|org\\.apache\\.commons\\.math3\\.geometry\\.euclidean\\.\\w+\\.|org\\.eclipse\\.emf\\.\\w+\\.(util\\.)?",
                        ""));
  }

  @Test
  void nothingPublishedIsBrokenAndAllThatIsNewIsRecorded() throws Exception {
    Set<String> recorded = new TreeSet<>(Files.readAllLines(BASELINE));
    Set<String> current = currentApi();
    assertEquals(
        List.of(),
        recorded.stream().filter(line -> !current.contains(line)).toList(),
        "these were published, and are gone or changed");
    List<String> added = current.stream().filter(line -> !recorded.contains(line)).toList();
    assertEquals(
        List.of(),
        added.stream()
            .filter(
                line ->
                    line.contains(": abstract ")
                        && !OF_THE_METAMODEL.matcher(line).matches()
                        && recorded.contains(line.replaceFirst(":.*", ": interface")))
            .toList(),
        "these break the classes that implement them; give them a default");
    if (Boolean.getBoolean("antochi.record")) {
      Files.write(BASELINE, current);
    } else {
      assertEquals(List.of(), added, "these are new; docs/architecture.md says how to record them");
    }
  }
}
