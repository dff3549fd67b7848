package org.conifer.sirius.internal;

import static org.conifer.sirius.internal.Fixture.MAPLE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.conifer.model.feeder.Branch;
import org.conifer.model.feeder.Bus;
import org.conifer.model.feeder.Conductor;
import org.conifer.model.feeder.Device;
import org.conifer.model.feeder.Line;
import org.conifer.sirius.internal.properties.ItemProviders;
import org.conifer.sirius.internal.services.EditServices;
import org.conifer.sirius.internal.services.LookServices;
import org.conifer.sirius.internal.services.RuleServices;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.edit.provider.IItemPropertyDescriptor;
import org.eclipse.emf.edit.provider.IItemPropertySource;
import org.junit.jupiter.api.Test;

class ServicesTest {
  private static final List<String> ALL_LAYERS = List.of(Layers.ANGLE_CONDITION, Layers.RESULTS);

  private final Fixture maple = new Fixture(MAPLE);
  private final EditServices edit = new EditServices();
  private final LookServices look = new LookServices();
  private final RuleServices rules = new RuleServices();

  @Test
  void toolsAddStatementsAndDeletingThemRestoresTheText() {
    Bus bus = (Bus) edit.addBus(maple.resource.feeder());
    Branch line = (Branch) edit.connect(maple.bus("Farm"), "line", bus);
    Device load = (Device) edit.addDevice(bus, "load");
    assertSame(bus, line.getTo());
    assertSame(bus, load.getBus());
    assertTrue(maple.resource.text().contains("\nline L1 from Farm to B1 {"));

    edit.delete(bus);
    edit.delete(load);
    assertEquals(MAPLE, maple.resource.text());
    assertEquals(List.of(), maple.refusals);
    assertEquals("", look.label(load, ALL_LAYERS));
  }

  @Test
  void gesturesChangeOnlyTheirOwnWords() {
    edit.reconnect(maple.branch("S1"), maple.bus("Mill"), maple.bus("Farm"));
    edit.reconnect(maple.branch("Tie"), maple.bus("Substation"), maple.bus("Mill"));
    edit.moveTo(maple.device("Saw"), maple.bus("632"));
    edit.rename(maple.device("Pump"), " Well ");
    edit.toggle(maple.branch("S1"));
    assertEquals(
        MAPLE
            .replace("S1 from Mill to 632", "S1 from Farm to 632 { open }")
            .replace("Farm to Substation", "Farm to Mill")
            .replace("Saw at Mill", "Saw at 632")
            .replace("load Pump", "load Well"),
        maple.resource.text());
  }

  @Test
  void aRefusedGestureChangesNothingAndSaysWhy() {
    edit.rename(maple.bus("Mill"), "Farm");
    maple.obstacle = Optional.of("the text is broken");
    assertFalse(edit.isEditable(maple.bus("Mill")));
    edit.delete(maple.bus("Mill"));

    assertEquals(MAPLE, maple.resource.text());
    assertTrue(maple.refusals.get(0).contains("already a bus Farm"));
    assertEquals("the text is broken", maple.refusals.get(1));
  }

  @Test
  void propertiesAreTextWithUnits() {
    Branch trunk = maple.branch("Trunk");
    assertEquals("2.4 km", property(trunk, "length").getPropertyValue(trunk));
    assertEquals("Mill", property(trunk, "to").getPropertyValue(trunk));
    assertEquals(false, property(trunk, "open").getPropertyValue(trunk));

    property(trunk, "length").setPropertyValue(trunk, "1.5 mi");
    property(trunk, "name").setPropertyValue(trunk, "Main");
    EObject feeder = maple.resource.feeder();
    property(feeder, "minimize").setPropertyValue(feeder, "loss");
    String expected =
        MAPLE.replace("2.4 km", "1.5 mi").replace("Trunk", "Main").replace("ze cost", "ze loss");
    assertEquals(expected, maple.resource.text());

    property(trunk, "length").setPropertyValue(trunk, "3 }");
    assertEquals(expected, maple.resource.text());
    assertEquals(1, maple.refusals.size());
  }

  private static IItemPropertyDescriptor property(EObject object, String keyword) {
    var source = (IItemPropertySource) new ItemProviders().adapt(object, IItemPropertySource.class);
    return source.getPropertyDescriptor(object, keyword);
  }

  /** MATPOWER finds a price of 49.2710 at Farm, and losses of 16.366 kW. */
  @Test
  void resultsShowInTheirLayerAndGoStale() {
    Bus farm = maple.bus("Farm");
    assertEquals("Farm", look.label(farm, ALL_LAYERS));
    maple.solve();
    assertTrue(look.label(farm, ALL_LAYERS).contains("49.27"));
    assertEquals("Farm", look.label(farm, List.of()));
    assertNotEquals(look.plainColour(farm), look.resultColour(farm));
    assertEquals(-1, look.direction(maple.branch("Spur")));
    assertTrue(look.markIcon(maple.device("Solar"), ALL_LAYERS).endsWith("/binding.svg"));
    assertTrue(look.verdict(maple.resource.feeder()).contains("16.37 kW"));

    edit.addDevice(farm, "load");
    assertTrue(look.verdict(maple.resource.feeder()).startsWith("Stale"));
    assertEquals(look.plainColour(farm), look.resultColour(farm));
  }

  /** The critical angle of r = 0.8 and x = 0.6 is 36.9 degrees. */
  @Test
  void theAngleConditionShowsInItsLayerAndAsAWarning() {
    assertFalse(look.failsAngleCondition(maple.branch("Spur")));
    maple.type(
        MAPLE.replace("rating 3 MVA  angle -5 .. 5", "angle -50 .. 50").replace("2 MW", "2000 MW"));
    Branch spur = maple.branch("Spur");
    assertTrue(look.failsAngleCondition(spur));
    assertEquals("Spur\nlimit 50.0°, critical 36.9°", look.label(spur, ALL_LAYERS));
    assertEquals("Spur", look.label(spur, List.of(Layers.RESULTS)));
    assertEquals("", look.markIcon(spur, List.of(Layers.RESULTS)));
    assertTrue(rules.warnings(spur).contains("36.9"), rules.warnings(spur));
    assertEquals("", rules.errors(spur));
  }

  @Test
  void closingTheTieBreaksTheRuleAgainstLoops() {
    Branch tie = maple.branch("Tie");
    edit.toggle(tie);
    assertTrue(rules.errors(tie).contains("loop"), rules.errors(tie));
    assertTrue(look.markIcon(tie, List.of()).endsWith("/error.svg"));
  }

  @Test
  void aConductorShowsItsValues() {
    Conductor wire = ((Line) maple.branch("Trunk")).getConductor();
    assertEquals("ACSR336\nr 0.19 ohm/km\nx 0.39 ohm/km\nampacity 530 A", look.dataSheet(wire));
  }

  @Test
  void coloursSplitIntoChannels() {
    assertEquals(
        List.of(0x12, 0x34, 0x56),
        List.of(look.red(0x123456), look.green(0x123456), look.blue(0x123456)));
  }
}
