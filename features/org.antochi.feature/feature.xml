<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.antochi.feature" label="Antochi" version="0.1.0.qualifier">
  <plugin id="org.antochi.analysis" version="0.0.0"/>
  <plugin id="org.antochi.cli" version="0.0.0"/>
  <plugin id="org.antochi.codes.actions" version="0.0.0"/>
  <plugin id="org.antochi.codes.concrete" version="0.0.0"/>
  <plugin id="org.antochi.codes.seismic" version="0.0.0"/>
  <plugin id="org.antochi.codes.steel" version="0.0.0"/>
  <plugin id="org.antochi.core" version="0.0.0"/>
  <plugin id="org.antochi.engine" version="0.0.0"/>
  <plugin id="org.antochi.exchange" version="0.0.0"/>
  <plugin id="org.antochi.gef.compat" version="0.0.0"/>
  <plugin id="org.antochi.model" version="0.0.0"/>
  <plugin id="org.antochi.motion" version="0.0.0"/>
  <plugin id="org.antochi.model.edit" version="0.0.0"/>
  <plugin id="org.antochi.report" version="0.0.0"/>
  <plugin id="org.antochi.durability" version="0.0.0"/>
  <plugin id="org.antochi.retrofit" version="0.0.0"/>
  <plugin id="org.antochi.start" version="0.0.0"/>
  <plugin id="org.antochi.ui" version="0.0.0"/>
  <plugin id="org.antochi.ui.diagram" version="0.0.0"/>

  <!-- Needed at run time, though no manifest requires them. -->
  <plugin id="org.apache.felix.scr" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.event" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.launcher" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.simpleconfigurator" version="0.0.0"/>
  <plugin id="org.eclipse.ui.themes" version="0.0.0"/>
  <plugin id="org.eclipse.swt.gtk.linux.x86_64" os="linux" ws="gtk" arch="x86_64" version="0.0.0"/>
  <!-- Without this one the extension registry never notices that its cache is stale. -->
  <plugin id="org.eclipse.osgi.compatibility.state" version="0.0.0"/>
</feature>
