<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.dynamic_package">
    <resource uri="urn:example:struts:1" location="model/struts.ecore"/>
  </extension>
  <extension point="org.antochi.core.analysisTypes">
    <analysisType id="strutForces" title="Compression in struts"
        class="org.example.struts.StrutForcesType" settings="urn:example:struts:1#StrutForces"/>
  </extension>
  <extension point="org.antochi.core.codeChecks">
    <codeCheck id="eulerCheck" title="Struts against their Euler load"
        class="org.example.struts.EulerCheck" settings="urn:example:struts:1#EulerCheck"/>
  </extension>
  <extension point="org.antochi.core.calculators">
    <calculator id="euler" title="Euler load of a pinned strut" class="org.example.struts.EulerCalculator"/>
  </extension>
</plugin>
