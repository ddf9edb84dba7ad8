package org.antochi.ui.wizards;

import org.antochi.model.edit.FrameBridgeTemplate;

/** Makes a frame bridge, ready for its traffic and the design of its deck. */
public final class NewFrameBridgeWizard extends NewModelWizard {
  public NewFrameBridgeWizard() {
    super(
        "New Frame Bridge",
        new TemplatePage(
            new FrameBridgeTemplate(),
            "New frame bridge",
            "A slab that is monolithic with two walls.",
            "Bridges",
            "frame-bridge"));
  }
}
