package org.antochi.ui.wizards;

import org.antochi.model.edit.ArchBridgeTemplate;

/** Makes a tied arch, ready for its traffic and the checks of its steel. */
public final class NewArchBridgeWizard extends NewModelWizard {
  public NewArchBridgeWizard() {
    super(
        "New Tied Arch",
        new TemplatePage(
            new ArchBridgeTemplate(),
            "New tied arch",
            "Two steel arches, with a composite deck on hangers.",
            "Bridges",
            "tied-arch"));
  }
}
