package org.antochi.core.extension;

/** A plug-in failed, for a reason that is not the user's input. Its message names the plug-in. */
public final class PluginException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public PluginException(String plugin, Throwable failure) {
    super("the plug-in " + plugin + " failed with " + failure, failure);
  }
}
