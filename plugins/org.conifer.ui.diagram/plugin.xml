<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.conifer.ui.diagram.editor" name="Feeder Diagram" default="false"
        icon="platform:/plugin/org.conifer.ui/icons/diagram.svg"
        class="org.conifer.ui.diagram.internal.DiagramEditor"
        contributorClass="org.conifer.ui.diagram.internal.DiagramActions">
      <contentTypeBinding contentTypeId="org.conifer.ui.feeder"/>
    </editor>
  </extension>
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.conifer.ui.diagram.internal.DiagramEditor"
        class="org.conifer.ui.diagram.internal.PropertiesAdapter">
      <adapter type="org.eclipse.ui.views.properties.IPropertySheetPage"/>
    </factory>
    <factory adaptableType="org.conifer.ui.internal.editor.FeederEditor"
        class="org.conifer.ui.diagram.internal.PropertiesAdapter">
      <adapter type="org.eclipse.ui.views.properties.IPropertySheetPage"/>
    </factory>
  </extension>
</plugin>
