<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.antochi.core.importers">
    <importer id="dxf" title="DXF drawings: lines and faces"
        class="org.antochi.exchange.dxf.DxfImporter"/>
    <importer id="sap2000" title="SAP2000 and CSiBridge text models"
        class="org.antochi.exchange.sap.SapImporter"/>
  </extension>
  <extension point="org.antochi.core.analysisTypes">
    <analysisType id="importedForces" title="Member forces from a table"
        class="org.antochi.exchange.table.ImportedForcesType"
        settings="urn:antochi:assessment:1#ImportedForces"/>
    <analysisType id="measuredCurve" title="Measured curve"
        class="org.antochi.exchange.table.MeasuredCurveType"
        settings="urn:antochi:assessment:1#MeasuredCurve"/>
  </extension>
</plugin>
