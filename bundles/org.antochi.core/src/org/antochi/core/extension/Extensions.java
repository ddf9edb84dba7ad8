package org.antochi.core.extension;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.antochi.model.file.Settings;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.RegistryFactory;
import org.eclipse.emf.ecore.EClass;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;

/** The contributions of the installed plug-ins, each list in the order of their ids. */
public final class Extensions {
  private Extensions() {}

  public static List<Contribution<?>> analysisTypes() {
    return List.copyOf(at("analysisTypes", AnalysisType.class));
  }

  public static List<Contribution<?>> codeChecks() {
    return List.copyOf(at("codeChecks", CodeCheck.class));
  }

  public static List<Contribution<Calculator>> calculators() {
    return at("calculators", Calculator.class);
  }

  public static List<Contribution<Importer>> importers() {
    return at("importers", Importer.class);
  }

  /** The classes of the settings of all installed analysis types and code checks. */
  public static List<EClass> taskClasses() {
    return Stream.concat(analysisTypes().stream(), codeChecks().stream())
        .map(contribution -> contribution.attribute("settings").split("#", 2))
        .filter(uri -> uri.length == 2)
        .flatMap(
            uri -> Settings.packageOf(uri[0]).stream().map(owner -> owner.getEClassifier(uri[1])))
        .filter(EClass.class::isInstance)
        .map(EClass.class::cast)
        .toList();
  }

  /** The analysis type or code check that runs a class of tasks. */
  public static Optional<Contribution<?>> forTask(EClass settings) {
    String uri = uriOf(settings);
    return Stream.concat(analysisTypes().stream(), codeChecks().stream())
        .filter(contribution -> contribution.attribute("settings").equals(uri))
        .findFirst();
  }

  /** A clause for each plug-in that is installed but cannot work, with the reason. */
  public static List<String> faults() {
    Stream<String> unresolved =
        Stream.ofNullable(FrameworkUtil.getBundle(Platform.class))
            .flatMap(runtime -> Stream.ofNullable(runtime.getBundleContext()))
            .flatMap(context -> Stream.of(context.getBundles()))
            .filter(bundle -> bundle.getState() == Bundle.INSTALLED)
            .map(
                bundle ->
                    "the plug-in "
                        + bundle.getSymbolicName()
                        + " is not loaded: "
                        + obstacleTo(bundle));
    List<String> loaded = taskClasses().stream().map(Extensions::uriOf).toList();
    Stream<String> withoutSettings =
        Stream.concat(analysisTypes().stream(), codeChecks().stream())
            .filter(each -> !loaded.contains(each.attribute("settings")))
            .map(
                each ->
                    "the plug-in "
                        + each.plugin()
                        + " cannot load the settings of \""
                        + each.id()
                        + "\", "
                        + each.attribute("settings"));
    return Stream.concat(unresolved, withoutSettings).toList();
  }

  private static String obstacleTo(Bundle bundle) {
    try {
      bundle.start(Bundle.START_TRANSIENT);
      return "it was not ready in time";
    } catch (BundleException refusal) {
      return String.valueOf(refusal.getMessage()).replaceAll("\\s+", " ").strip();
    }
  }

  private static String uriOf(EClass settings) {
    return settings.getEPackage().getNsURI() + "#" + settings.getName();
  }

  private static <T> List<Contribution<T>> at(String point, Class<T> type) {
    return Arrays.stream(
            RegistryFactory.getRegistry().getConfigurationElementsFor("org.antochi.core." + point))
        .map(declaration -> new Contribution<>(declaration, type))
        .sorted(Comparator.comparing(Contribution::id))
        .toList();
  }
}
