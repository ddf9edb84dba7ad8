package org.antochi.core.extension;

import java.util.Objects;
import java.util.function.Function;
import org.antochi.core.trace.OutOfRangeException;
import org.antochi.model.problem.BadInputException;
import org.antochi.model.problem.NotationException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;

/** What one plug-in declares at an extension point. Its class is loaded only when it is used. */
public final class Contribution<T> {
  private final IConfigurationElement declaration;
  private final Class<T> type;

  Contribution(IConfigurationElement declaration, Class<T> type) {
    this.declaration = declaration;
    this.type = type;
  }

  public String id() {
    return attribute("id");
  }

  public String title() {
    return attribute("title");
  }

  /** The name of the bundle that declares it. */
  public String plugin() {
    return declaration.getContributor().getName();
  }

  /** A new instance of its class. */
  public T create() {
    try {
      return type.cast(declaration.createExecutableExtension("class"));
    } catch (CoreException | ClassCastException failure) {
      throw new IllegalStateException(
          "the plug-in " + plugin() + " cannot provide \"" + id() + "\": " + failure.getMessage(),
          failure);
    }
  }

  /**
   * Does something with a new instance. A failure that is no fault of the input names the plug-in.
   *
   * @throws PluginException for such a failure
   */
  public <R> R use(Function<T, R> work) {
    try {
      return work.apply(create());
    } catch (BadInputException | NotationException | OutOfRangeException ofTheInput) {
      throw ofTheInput;
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError failure) {
      throw new PluginException(plugin(), failure);
    }
  }

  String attribute(String name) {
    return Objects.requireNonNullElse(declaration.getAttribute(name), "");
  }
}
