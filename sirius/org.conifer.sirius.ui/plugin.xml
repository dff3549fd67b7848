<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <!-- The viewpoint, and the model beneath it -->
  <extension point="org.eclipse.sirius.componentization">
    <component id="org.conifer.sirius.ui" name="Conifer" class="org.conifer.sirius.ui.internal.Activator"/>
  </extension>
  <extension point="org.eclipse.sirius.sessionManagerListener">
    <listener class="org.conifer.sirius.ui.internal.SessionWatcher"/>
  </extension>
  <extension point="org.eclipse.emf.edit.itemProviderAdapterFactories">
    <factory uri="urn:conifer:feeder:1" class="org.conifer.sirius.internal.properties.ItemProviders"
        supportedTypes="org.eclipse.emf.edit.provider.IItemLabelProvider org.eclipse.emf.edit.provider.IItemPropertySource"/>
  </extension>

  <!-- Symbols and layout -->
  <extension point="org.eclipse.gmf.runtime.diagram.ui.editpartProviders">
    <editpartProvider class="org.conifer.sirius.ui.internal.drawing.DrawnStyle$Provider">
      <Priority name="High"/>
    </editpartProvider>
  </extension>
  <extension point="org.eclipse.gmf.runtime.diagram.ui.editpolicyProviders">
    <editpolicyProvider class="org.conifer.sirius.ui.internal.drawing.WireSymbol$Provider">
      <Priority name="Low"/>
    </editpolicyProvider>
  </extension>
  <extension point="org.eclipse.sirius.diagram.ui.styleConfigurationProvider">
    <styleConfigurationProvider providerClass="org.conifer.sirius.ui.internal.drawing.FreeLabels"/>
  </extension>
  <extension point="org.eclipse.sirius.diagram.ui.customLayoutAlgorithmProvider">
    <customLayoutProvider class="org.conifer.sirius.ui.internal.drawing.Arrange$Provider"/>
  </extension>

  <!-- Opening and solving -->
  <extension point="org.eclipse.ui.editors">
    <editor id="org.conifer.sirius.ui.launcher" name="Sirius Diagram" icon="platform:/plugin/org.conifer.ui/icons/diagram.svg"
        extensions="aird" default="true" launcher="org.conifer.sirius.ui.internal.Launcher"/>
  </extension>
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.eclipse.sirius.ui.business.api.dialect.DialectEditor" class="org.conifer.sirius.ui.internal.EditorAdapters">
      <adapter type="org.conifer.ui.internal.FeederSession"/>
    </factory>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.conifer.sirius.ui.open" name="Open with Sirius" description="Open the feeder's Sirius diagram, making it if need be"
        categoryId="org.conifer.ui.category" defaultHandler="org.conifer.sirius.ui.internal.OpenHandler"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.conifer.sirius.ui.open" icon="platform:/plugin/org.conifer.ui/icons/diagram.svg"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.conifer.ui.menu?after=additions">
      <command commandId="org.conifer.sirius.ui.open"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.navigator.ProjectExplorer#PopupMenu?after=group.openWith">
      <command commandId="org.conifer.sirius.ui.open">
        <visibleWhen checkEnabled="false">
          <with variable="activeMenuSelection">
            <count value="1"/>
            <iterate>
              <adapt type="org.eclipse.core.resources.IFile">
                <test property="org.eclipse.core.resources.contentTypeId" value="org.conifer.ui.feeder"/>
              </adapt>
            </iterate>
          </with>
        </visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.sirius.diagram.ui.tabbar?after=additions">
      <command commandId="org.conifer.ui.solve" mode="FORCE_TEXT"/>
    </menuContribution>
  </extension>
</plugin>
