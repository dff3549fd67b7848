<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <!-- The stand-alone product -->
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application><run class="org.conifer.ui.internal.product.Application"/></application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Conifer" application="org.conifer.ui.application">
      <property name="appName" value="Conifer"/>
      <property name="windowImages" value="branding/conifer16.png,branding/conifer32.png,branding/conifer48.png,branding/conifer256.png"/>
      <property name="aboutImage" value="icons/about.svg"/>
      <property name="aboutText" value="Conifer {0}&#10;&#10;Provably optimal power flow on radial distribution feeders.&#10;&#10;The method follows Lavaei, Tse and Zhang, Geometry of Power Flows and Optimization in Distribution Networks.&#10;&#10;Built on the Eclipse Platform, EMF, Xtext, the Eclipse Layout Kernel and ojAlgo."/>
      <property name="preferenceCustomization" value="branding/preferences.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>

  <!-- What the product hides. In another Eclipse it stays enabled. -->
  <extension point="org.eclipse.ui.activities">
    <activity id="org.conifer.ui.programming" name="Tools for programmers"/>
    <defaultEnablement id="org.conifer.ui.programming"/>
    <activityPatternBinding activityId="org.conifer.ui.programming" pattern="org\.eclipse\.(team|ltk)\..*"/>
    <activityPatternBinding activityId="org.conifer.ui.programming" pattern="org\.eclipse\.compare/.*PreferencePage"/>
    <activityPatternBinding activityId="org.conifer.ui.programming" pattern=".*/org\.eclipse\.ui\.(editors\.)?preferencePages\.(BuildOrder|ContentTypes|Decorators|FileEditors|General\.LinkHandlers|Globalization|HyperlinkDetectorsPreferencePage|LargeFileAssociations|LinkedModePreferencePage|LinkedResources|Perspectives|QuickDiff|Spelling|Startup.*)"/>
    <activityPatternBinding activityId="org.conifer.ui.programming" pattern=".*/org\.eclipse\.ui\.genericeditor\.(GenericTextEditor|source\.menu|findReferences)"/>
    <activityPatternBinding activityId="org.conifer.ui.programming" pattern=".*/org\.eclipse\.ui\.(views\.(BookmarkView|ProblemView|TaskList|AllMarkersView|minimap\.MinimapView)|internal\.introview|resourcePerspective)"/>
    <activityPatternBinding activityId="org.conifer.ui.programming" pattern=".*/org\.eclipse\.ui\.(propertypages\.project\..*|propertypages\.resource\.filters|workingSetsPropertyPage|projectConfigure|editors|appearance)"/>
    <activityPatternBinding activityId="org.conifer.ui.programming" pattern=".*/org\.eclipse\.(ui\.wizards\.(im|ex)port\.Preferences|ui\.editors\.wizards\..*|e4\.ui\.importer\..*)"/>
    <activityPatternBinding activityId="org.conifer.ui.programming" pattern=".*/org\.eclipse\.ui\.(edit\.text\.(toggleBlockSelectionMode|toMultiSelection)|file\.restartWorkbench)"/>
    <activityPatternBinding activityId="org.conifer.ui.programming" pattern=".*/org\.eclipse\.ui\.navigator\.resources\.(GoIntoActions|GotoActions|PortingActions|WorkManagementActionProvider|WorkingSetActions|FoldersAsProjectsActionProvider)"/>
  </extension>

  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.conifer.ui.perspective" name="Conifer" icon="icons/conifer.svg"
        class="org.conifer.ui.internal.Perspective"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <category id="org.conifer.ui.category" name="Conifer"/>
    <view id="org.conifer.ui.results" name="Results" icon="icons/results.svg" category="org.conifer.ui.category"
        class="org.conifer.ui.internal.results.ResultsView"/>
    <view id="org.conifer.ui.problems" name="Problems" icon="icons/problems.svg" category="org.conifer.ui.category"
        class="org.conifer.ui.internal.results.ProblemsView"/>
  </extension>
  <extension point="org.eclipse.ui.ide.markerSupport">
    <markerField id="org.conifer.ui.messageField" name="Problem" class="org.conifer.ui.internal.results.ProblemsView$Message"/>
    <markerContentGenerator id="org.conifer.ui.problems" name="Problems">
      <markerFieldReference id="org.conifer.ui.messageField"/>
      <markerFieldReference id="org.eclipse.ui.ide.resourceField"/>
      <markerFieldReference id="org.eclipse.ui.ide.locationField"/>
      <markerTypeReference id="org.eclipse.core.resources.problemmarker"/>
    </markerContentGenerator>
  </extension>
  <!-- Properties stays with the feeder while the user is in these views. -->
  <extension point="org.eclipse.ui.propertiesView">
    <excludeSources id="org.conifer.ui.results"/>
    <excludeSources id="org.conifer.ui.problems"/>
    <excludeSources id="org.conifer.ui.regions.view"/>
  </extension>
  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.conifer.ui.preferences" name="Conifer" class="org.conifer.ui.internal.PreferencePage"/>
  </extension>

  <!-- The text editor -->
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.conifer.ui.feeder" name="Feeder" base-type="org.eclipse.core.runtime.text"
        file-extensions="feeder" default-charset="UTF-8" priority="high"
        describer="org.conifer.ui.internal.editor.EncodingDescriber"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.conifer.ui.editor" name="Feeder Text" icon="icons/feeder.svg" default="true"
        class="org.conifer.ui.internal.editor.FeederEditor"
        contributorClass="org.conifer.ui.internal.editor.EditorActions">
      <contentTypeBinding contentTypeId="org.conifer.ui.feeder"/>
    </editor>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.icons">
    <icon contentType="org.conifer.ui.feeder" icon="icons/feeder.svg"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.presentationReconcilers">
    <presentationReconciler contentType="org.conifer.ui.feeder" class="org.conifer.ui.internal.editor.TextColours"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.contentAssistProcessors">
    <contentAssistProcessor contentType="org.conifer.ui.feeder" class="org.conifer.ui.internal.editor.Completion"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.quickAssistProcessors">
    <quickAssistProcessor name="Feeder fixes" contentType="org.conifer.ui.feeder" class="org.conifer.ui.internal.editor.QuickFixes"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.autoEditStrategies">
    <autoEditStrategy contentType="org.conifer.ui.feeder" class="org.conifer.ui.internal.editor.Indentation"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.foldingReconcilers">
    <foldingReconciler contentType="org.conifer.ui.feeder" class="org.conifer.ui.internal.editor.Unused"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.highlightReconcilers">
    <highlightReconciler contentType="org.conifer.ui.feeder" class="org.conifer.ui.internal.editor.Unused"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.characterPairMatchers">
    <characterPairMatcher contentType="org.conifer.ui.feeder" class="org.conifer.ui.internal.editor.Braces"/>
  </extension>
  <extension point="org.eclipse.ui.workbench.texteditor.hyperlinkDetectors">
    <hyperlinkDetector id="org.conifer.ui.definitions" name="Feeder elements"
        targetId="org.eclipse.ui.genericeditor.GenericEditor" class="org.conifer.ui.internal.editor.Definitions"/>
  </extension>
  <extension id="problem" name="Feeder Problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <attribute name="code"/>
    <attribute name="fixable"/>
    <persistent value="false"/>
  </extension>
  <extension point="org.eclipse.ui.ide.markerResolution">
    <markerResolutionGenerator markerType="org.conifer.ui.problem" class="org.conifer.ui.internal.editor.MarkerFixes"/>
  </extension>

  <!-- Colours; css/dark.css has the dark theme's -->
  <extension point="org.eclipse.ui.themes">
    <themeElementCategory id="org.conifer.ui.colors" label="Conifer"/>
    <colorDefinition id="org.conifer.ui.color.element" label="Kind of element" value="20,92,60" categoryId="org.conifer.ui.colors"/>
    <colorDefinition id="org.conifer.ui.color.property" label="Property" value="112,52,150" categoryId="org.conifer.ui.colors"/>
    <colorDefinition id="org.conifer.ui.color.number" label="Number" value="0,80,180" categoryId="org.conifer.ui.colors"/>
    <colorDefinition id="org.conifer.ui.color.unit" label="Unit" value="160,80,0" categoryId="org.conifer.ui.colors"/>
    <colorDefinition id="org.conifer.ui.color.comment" label="Comment" value="104,114,122" categoryId="org.conifer.ui.colors"/>
    <colorDefinition id="org.conifer.ui.color.faded" label="Results that are out of date" value="135,135,135" categoryId="org.conifer.ui.colors"/>
    <colorDefinition id="org.conifer.ui.color.paper" label="Paper" value="255,255,255" isEditable="false"/>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <stylesheet uri="css/dark.css"><themeid refid="org.eclipse.e4.ui.css.theme.e4_dark"/></stylesheet>
  </extension>

  <!-- Wizards -->
  <extension point="org.eclipse.ui.newWizards">
    <category id="org.conifer.ui.category" name="Conifer"/>
    <wizard id="org.conifer.ui.wizards.new" name="Feeder" icon="icons/new.svg" category="org.conifer.ui.category"
        class="org.conifer.ui.internal.wizards.NewFeederWizard">
      <description>Start a feeder.</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.ui.importWizards">
    <category id="org.conifer.ui.category" name="Conifer"/>
    <wizard id="org.conifer.ui.wizards.import" name="Feeder from OpenDSS, MATPOWER or pandapower" icon="icons/import.svg"
        category="org.conifer.ui.category" class="org.conifer.ui.internal.wizards.ImportWizard">
      <description>Make a feeder from another tool's file.</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.ui.exportWizards">
    <category id="org.conifer.ui.category" name="Conifer"/>
    <wizard id="org.conifer.ui.wizards.export" name="Feeder, diagram or results" icon="icons/export.svg"
        category="org.conifer.ui.category" class="org.conifer.ui.internal.wizards.ExportWizard">
      <description>Write a report, a diagram, tables, or the feeder for another tool.</description>
    </wizard>
  </extension>

  <!-- Commands -->
  <extension point="org.eclipse.ui.commands">
    <category id="org.conifer.ui.category" name="Conifer"/>
    <command id="org.conifer.ui.solve" name="Solve" description="Find the best operating point" categoryId="org.conifer.ui.category"
        defaultHandler="org.conifer.ui.internal.commands.SolveHandler"/>
    <command id="org.conifer.ui.stop" name="Stop Solving" categoryId="org.conifer.ui.category"
        defaultHandler="org.conifer.ui.internal.commands.StopHandler"/>
    <command id="org.conifer.ui.showText" name="Show Text" categoryId="org.conifer.ui.category"
        defaultHandler="org.conifer.ui.internal.commands.ShowTextHandler"/>
    <command id="org.conifer.ui.showDiagram" name="Show Diagram" categoryId="org.conifer.ui.category"
        defaultHandler="org.conifer.ui.internal.commands.ShowDiagramHandler"/>
    <command id="org.conifer.ui.format" name="Format" categoryId="org.conifer.ui.category"
        defaultHandler="org.conifer.ui.internal.commands.FormatHandler"/>
    <command id="org.conifer.ui.rename" name="Rename Element" categoryId="org.conifer.ui.category"/>
    <command id="org.conifer.ui.toggleComment" name="Toggle Comment" categoryId="org.conifer.ui.category"/>
    <command id="org.conifer.ui.open" name="Open Feeder" categoryId="org.conifer.ui.category"
        defaultHandler="org.conifer.ui.internal.commands.OpenHandler"/>
    <command id="org.conifer.ui.new" name="New Feeder" categoryId="org.conifer.ui.category"
        defaultHandler="org.conifer.ui.internal.commands.WizardHandler"/>
    <command id="org.conifer.ui.import" name="Import Feeder" categoryId="org.conifer.ui.category"
        defaultHandler="org.conifer.ui.internal.commands.WizardHandler"/>
    <command id="org.conifer.ui.export" name="Export Feeder" categoryId="org.conifer.ui.category"
        defaultHandler="org.conifer.ui.internal.commands.WizardHandler"/>
    <command id="org.conifer.ui.examples" name="Restore Missing Examples" categoryId="org.conifer.ui.category"
        defaultHandler="org.conifer.ui.internal.commands.ExamplesHandler"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.conifer.ui.solve" icon="icons/solve.svg"/>
    <image commandId="org.conifer.ui.stop" icon="icons/stop.svg"/>
    <image commandId="org.conifer.ui.showText" icon="icons/feeder.svg"/>
    <image commandId="org.conifer.ui.showDiagram" icon="icons/diagram.svg"/>
    <image commandId="org.conifer.ui.open" icon="icons/open.svg"/>
    <image commandId="org.conifer.ui.new" icon="icons/new.svg"/>
    <image commandId="org.conifer.ui.import" icon="icons/import.svg"/>
    <image commandId="org.conifer.ui.export" icon="icons/export.svg"/>
  </extension>
  <extension point="org.eclipse.ui.contexts">
    <context id="org.conifer.ui.editing" name="Editing a Feeder's Text" parentId="org.eclipse.ui.genericeditor.genericEditorContext"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.conifer.ui.format" sequence="M1+M2+F" contextId="org.conifer.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.conifer.ui.rename" sequence="F2" contextId="org.conifer.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.conifer.ui.toggleComment" sequence="M1+/" contextId="org.conifer.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <!-- The product's keys, in a scheme of their own so that another Eclipse keeps its meanings. -->
    <scheme id="org.conifer.ui.keys" name="Conifer" parentId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.conifer.ui.solve" sequence="F5" schemeId="org.conifer.ui.keys"/>
    <key commandId="org.conifer.ui.stop" sequence="M2+F5" schemeId="org.conifer.ui.keys"/>
    <key commandId="org.conifer.ui.showText" sequence="F6" schemeId="org.conifer.ui.keys"/>
    <key commandId="org.conifer.ui.showDiagram" sequence="F7" schemeId="org.conifer.ui.keys"/>
    <key commandId="org.conifer.ui.new" sequence="M1+N" schemeId="org.conifer.ui.keys"/>
    <key commandId="org.conifer.ui.open" sequence="M1+O" schemeId="org.conifer.ui.keys"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=additions">
      <menu id="org.conifer.ui.menu" label="Feeder" mnemonic="d">
        <command commandId="org.conifer.ui.solve" mnemonic="S"/>
        <command commandId="org.conifer.ui.stop" mnemonic="p"/>
        <separator name="views" visible="true"/>
        <command commandId="org.conifer.ui.showText" mnemonic="T"/>
        <command commandId="org.conifer.ui.showDiagram" mnemonic="D"/>
        <separator name="text" visible="true"/>
        <command commandId="org.eclipse.ui.edit.text.contentAssist.proposals" label="Complete" mnemonic="C"/>
        <command commandId="org.eclipse.jdt.ui.edit.text.java.correction.assist.proposals" label="Quick Fix" mnemonic="Q"/>
        <command commandId="org.eclipse.ui.edit.text.open.hyperlink" label="Go to Definition" mnemonic="G"/>
        <command commandId="org.conifer.ui.rename" label="Rename..." mnemonic="R"/>
        <command commandId="org.conifer.ui.toggleComment" mnemonic="m"/>
        <command commandId="org.conifer.ui.format" mnemonic="F"/>
        <separator name="additions" visible="true"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar?after=additions">
      <toolbar id="org.conifer.ui.toolbar">
        <command commandId="org.conifer.ui.solve" mode="FORCE_TEXT"/>
        <command commandId="org.conifer.ui.stop"/>
        <separator name="views" visible="true"/>
        <command commandId="org.conifer.ui.showText"/>
        <command commandId="org.conifer.ui.showDiagram"/>
        <separator name="additions" visible="false"/>
      </toolbar>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.navigator.ProjectExplorer#PopupMenu?after=group.port">
      <command commandId="org.conifer.ui.import" label="Import Feeder..."/>
      <command commandId="org.conifer.ui.export" label="Export Feeder..."/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.conifer.ui.results">
      <command commandId="org.conifer.ui.export" tooltip="Export the results"/>
    </menuContribution>
  </extension>
</plugin>
