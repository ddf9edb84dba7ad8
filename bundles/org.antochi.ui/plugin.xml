<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="editorPages" name="Editor pages" schema="schema/editorPages.exsd"/>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application><run class="org.antochi.ui.workbench.IdeApplication"/></application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Antochi" application="org.antochi.ui.application">
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
      <property name="windowImages" value="icons/antochi-32.png,icons/antochi-256.png"/>
    </product>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.antochi.ui.perspective" name="Model" class="org.antochi.ui.workbench.Perspective"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.antochi.ui.modelEditor" name="Antochi Model" extensions="antochi" default="true" icon="icons/model.png"
        class="org.antochi.ui.editor.ModelEditor"/>
    <editor id="org.antochi.ui.startPage" name="Start" icon="icons/model.png" class="org.antochi.ui.wizards.StartPage"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.antochi.ui.properties" name="Properties" icon="icons/properties.png"
        class="org.antochi.ui.views.PropertiesView"/>
    <view id="org.antochi.ui.outline" name="Outline" icon="icons/outline.png"
        class="org.antochi.ui.views.OutlineView"/>
    <view id="org.antochi.ui.checks" name="Checks" icon="icons/checks.png"
        class="org.antochi.ui.views.ChecksView"/>
    <view id="org.antochi.ui.problems" name="Problems" icon="icons/problems.png"
        class="org.antochi.ui.views.ProblemsView"/>
    <view id="org.antochi.ui.plot" name="Plot" icon="icons/plot.png"
        class="org.antochi.ui.views.PlotView"/>
    <view id="org.antochi.ui.records" name="Records" icon="icons/records.png"
        class="org.antochi.ui.views.RecordsView"/>
    <view id="org.antochi.ui.calculators" name="Calculators" icon="icons/calculators.png"
        class="org.antochi.ui.views.CalculatorsView"/>
  </extension>
  <extension point="org.eclipse.ui.ide.markerSupport">
    <markerField id="org.antochi.ui.description" name="Description" class="org.antochi.ui.views.ProblemsView$Description"/>
    <markerContentGenerator id="org.antochi.ui.problems" name="Problems">
      <markerTypeReference id="org.eclipse.core.resources.problemmarker"/>
      <markerFieldReference id="org.eclipse.ui.ide.resourceField"/>
      <markerFieldReference id="org.antochi.ui.description"/>
      <markerFieldReference id="org.eclipse.ui.ide.locationField"/>
    </markerContentGenerator>
  </extension>
  <extension point="org.eclipse.ui.newWizards">
    <category id="org.antochi.ui.wizards" name="Antochi"/>
    <wizard id="org.antochi.ui.newBuilding" name="Antochi Building" category="org.antochi.ui.wizards" icon="icons/model.png"
        class="org.antochi.ui.wizards.NewBuildingWizard"/>
    <wizard id="org.antochi.ui.newBridge" name="Antochi Bridge" category="org.antochi.ui.wizards" icon="icons/model.png"
        class="org.antochi.ui.wizards.NewBridgeWizard"/>
    <wizard id="org.antochi.ui.newFrameBridge" name="Antochi Frame Bridge" category="org.antochi.ui.wizards" icon="icons/model.png"
        class="org.antochi.ui.wizards.NewFrameBridgeWizard"/>
    <wizard id="org.antochi.ui.newArchBridge" name="Antochi Tied Arch" category="org.antochi.ui.wizards" icon="icons/model.png"
        class="org.antochi.ui.wizards.NewArchBridgeWizard"/>
    <wizard id="org.antochi.ui.import" name="Antochi Model from a File" category="org.antochi.ui.wizards" icon="icons/model.png"
        class="org.antochi.ui.wizards.ImportWizard"/>
    <wizard id="org.antochi.ui.newProject" name="Antochi Project" category="org.antochi.ui.wizards" icon="icons/project.png"
        class="org.antochi.ui.wizards.NewProjectWizard"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.antochi.ui.run" name="Run"/>
    <command id="org.antochi.ui.cancel" name="Cancel the Run"/>
    <command id="org.antochi.ui.exportScript" name="Export for OpenSees"/>
    <command id="org.antochi.ui.openReport" name="Open Report"/>
    <command id="org.antochi.ui.exportReport" name="Export Report"/>
    <command id="org.antochi.ui.exportPdf" name="Export Report as PDF"/>
    <command id="org.antochi.ui.exportTables" name="Export Tables"/>
    <command id="org.antochi.ui.acceptProposal" name="Accept the Proposal"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.antochi.ui.run" sequence="M1+R" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.eclipse.ui.edit.redo" sequence="M1+Y" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <!-- Never enabled, so that the menus and tools of a programmer's IDE stay out of sight. -->
  <extension point="org.eclipse.ui.activities">
    <activity id="org.antochi.ui.programming" name="Programming"/>
    <activityPatternBinding activityId="org.antochi.ui.programming" pattern="org\.eclipse\.(compare|team\.ui)/.*"/>
  </extension>
  <extension point="org.antochi.ui.editorPages">
    <page title="Materials" order="30" class="org.antochi.ui.editor.TablePages:materials"/>
    <page title="Sections" order="40" class="org.antochi.ui.editor.TablePages:sections shellSections bearings modifiers"/>
    <page title="Structure" order="50" class="org.antochi.ui.editor.TablePages:building bridge frameBridge archBridge nodes members shells springs beddings supports constraints cuts"/>
    <page title="Loads" order="60" class="org.antochi.ui.editor.TablePages:loadings masses massSource"/>
    <page title="Analyses" order="70" class="org.antochi.ui.editor.TablePages:tasks site survey spectra records behaviours overrides omissions"/>
    <page title="Strengthening" order="80" class="org.antochi.ui.editor.TablePages:retrofits catalogue"/>
    <page title="Ageing" order="90" class="org.antochi.ui.editor.TablePages:ageing"/>
    <page title="Scenarios" order="100" class="org.antochi.ui.editor.TablePages:scenarios"/>
    <page title="Source" order="900" class="org.antochi.ui.editor.SourcePage$Factory"/>
  </extension>
</plugin>
