<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.conifer.sirius.feature" label="Conifer for Sirius" version="0.1.0.qualifier" provider-name="Conifer">
  <description>Edit a feeder in an Eclipse Sirius diagram, and read its results there.</description>
  <requires>
    <import feature="org.conifer.tools.feature"/>
    <import plugin="org.eclipse.sirius" version="7.4.14" match="equivalent"/>
    <!-- Parts of Sirius and GMF that no bundle requires. -->
    <import plugin="org.eclipse.sirius.common.ui.ext"/>
    <import plugin="org.eclipse.sirius.diagram.ui.ext"/>
    <import plugin="org.eclipse.sirius.ui.ext"/>
    <import plugin="org.eclipse.gmf.runtime.notation.edit"/>
    <import plugin="org.eclipse.gmf.runtime.notation.providers"/>
  </requires>
  <plugin id="org.conifer.sirius" version="0.0.0"/>
  <plugin id="org.conifer.sirius.ui" version="0.0.0"/>
</feature>
