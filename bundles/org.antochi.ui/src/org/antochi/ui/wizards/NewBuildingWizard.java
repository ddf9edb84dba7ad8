package org.antochi.ui.wizards;

import org.antochi.model.edit.BuildingTemplate;

/** Makes a regular concrete building, ready to be assessed. */
public final class NewBuildingWizard extends NewModelWizard {
  public NewBuildingWizard() {
    super(
        "New Building",
        new TemplatePage(
            new BuildingTemplate(),
            "New building",
            "A column at every crossing of the grid.",
            "Buildings",
            "house"));
  }
}
