package org.antochi.ui.wizards;

import org.antochi.model.edit.BridgeTemplate;

/** Makes a girder bridge, ready to be aged and shaken. */
public final class NewBridgeWizard extends NewModelWizard {
  public NewBridgeWizard() {
    super(
        "New Bridge",
        new TemplatePage(
            new BridgeTemplate(),
            "New bridge",
            "Girders on bents of round columns.",
            "Bridges",
            "bridge"));
  }
}
