<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.conifer.tools.feature" label="Conifer" version="0.1.0.qualifier" provider-name="Conifer">
  <description>Edit a radial distribution feeder as text or as a diagram, and find its provably best operating point.</description>
  <plugin id="org.conifer.conic" version="0.0.0"/>
  <plugin id="org.conifer.grid" version="0.0.0"/>
  <plugin id="org.conifer.opf" version="0.0.0"/>
  <plugin id="org.conifer.model" version="0.0.0"/>
  <plugin id="org.conifer.dsl" version="0.0.0"/>
  <plugin id="org.conifer.formats" version="0.0.0"/>
  <plugin id="org.conifer.report" version="0.0.0"/>
  <plugin id="org.conifer.diagram" version="0.0.0"/>
  <plugin id="org.conifer.html" version="0.0.0"/>
  <plugin id="org.conifer.cli" version="0.0.0"/>
  <plugin id="org.conifer.ui" version="0.0.0"/>
  <plugin id="org.conifer.ui.diagram" version="0.0.0"/>
  <plugin id="org.conifer.ui.regions" version="0.0.0"/>
</feature>
