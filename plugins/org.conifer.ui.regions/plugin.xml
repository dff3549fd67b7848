<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.conifer.ui.regions.view" name="Flow Region" icon="icons/region.svg" category="org.conifer.ui.category"
        class="org.conifer.ui.regions.internal.FlowRegionView">
      <description>The powers that the selected line can carry, and where the solution lies among them.</description>
    </view>
  </extension>
</plugin>
