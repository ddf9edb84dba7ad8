<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.startup">
    <startup class="driver.Driver"/>
  </extension>
  <extension point="org.antochi.core.calculators">
    <calculator id="faulty" title="Throws" class="driver.Faulty"/>
  </extension>
  <extension point="org.antochi.core.importers">
    <importer id="a-faulty" title="Throws" class="driver.Faulty"/>
  </extension>
</plugin>
