package org.conifer.sirius.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.conifer.model.feeder.FeederFactory;
import org.conifer.sirius.internal.FeederResource;
import org.conifer.sirius.ui.internal.Opener;
import org.conifer.ui.tests.Bench;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.emf.edit.command.AddCommand;
import org.eclipse.gef.ConnectionEditPart;
import org.eclipse.gef.RequestConstants;
import org.eclipse.gef.requests.ReconnectRequest;
import org.eclipse.gmf.runtime.diagram.ui.actions.ActionIds;
import org.eclipse.gmf.runtime.diagram.ui.requests.ArrangeRequest;
import org.eclipse.sirius.diagram.DDiagramElement;
import org.eclipse.sirius.diagram.LineStyle;
import org.eclipse.sirius.viewpoint.description.tool.OperationAction;
import org.junit.jupiter.api.Test;

/** Each tool makes the expected text, and nothing else changes. */
class EditingTest extends SiriusTest {
  @Test
  void aBusAndALineAreAddedSavedAndSolved() throws Exception {
    Sheet sheet = maple();
    assertTrue(Opener.airdOf(sheet.file).exists());
    assertFalse(sheet.editor.isDirty());
    Map<String, Point> before = sheet.positions();

    assertTrue(sheet.put("bus", 700, 700));
    assertTrue(sheet.connect("line", "Farm", "B1"));
    assertTrue(sheet.bounds(sheet.bus("B1")).getLocation().getDistance(new Point(700, 700)) < 20);
    assertTrue(sheet.positions().entrySet().containsAll(before.entrySet()), "nothing else moved");
    assertEquals(MAPLE, sheet.onDisk());

    sheet.save();
    List<String> added =
        sheet.onDisk().lines().filter(line -> MAPLE.lines().noneMatch(line::equals)).toList();
    assertEquals(2, added.size(), added.toString());
    assertEquals("bus B1", added.get(0));
    assertTrue(added.get(1).startsWith("line L1 from Farm to B1 {"), added.get(1));
    assertEquals(
        MAPLE.lines().toList(), sheet.onDisk().lines().filter(l -> !added.contains(l)).toList());

    // MATPOWER's price at Farm is 49.2710. A line with no load beyond it changes nothing.
    sheet.solve();
    assertTrue(sheet.verdict().startsWith("Optimal"), sheet.verdict());
    assertTrue(sheet.bus("Farm").getName().contains("49.27"), sheet.bus("Farm").getName());
    assertEquals(sheet.bus("Farm").getName().replace("Farm", "B1"), sheet.bus("B1").getName());
    Bench.screenshot("sirius-maple");
  }

  @Test
  void everyKindOfElementCanBeAddedAndUndone() throws Exception {
    Sheet sheet = maple();
    List<String> devices = List.of("source", "generator", "load", "capacitor", "shunt");
    List<String> branches = List.of("line", "switch", "transformer", "regulator");
    int shapes = sheet.diagram().getOwnedDiagramElements().size();
    assertTrue(sheet.put("conductor", 900, 500));
    for (String kind : devices) {
      assertFalse(sheet.put(kind, 900, 900), "a device needs a bus");
      assertTrue(sheet.put(kind, "632"), kind);
      assertTrue(sheet.document().matches("(?s).*\n" + kind + " \\w+\\d at 632\\b.*"), kind);
    }
    for (String kind : branches) {
      assertTrue(sheet.connect(kind, "632", "Farm"), kind);
      assertTrue(sheet.document().matches("(?s).*\n" + kind + " \\w+ from 632 to Farm.*"), kind);
    }
    assertFalse(sheet.connect("line", "Farm", "Farm"));
    assertEquals(shapes + 1 + 2 * 5 + 4, sheet.diagram().getOwnedDiagramElements().size());
    Bench.screenshot("sirius-every-kind");

    String full = sheet.document();
    for (int i = 0; i < 10; i++) {
      sheet.undo();
    }
    assertEquals(MAPLE, sheet.document());
    assertEquals(shapes, sheet.diagram().getOwnedDiagramElements().size());
    for (int i = 0; i < 10; i++) {
      sheet.redo();
    }
    assertEquals(full, sheet.document());
  }

  @Test
  void aRenameReachesEveryUseAndKeepsThePosition() throws Exception {
    Sheet sheet = maple();
    sheet.drag(sheet.bus("Mill"), 40, 20);
    Point place = sheet.positions().get("Mill");
    sheet.rename(sheet.bus("Mill"), "Old Mill");
    assertEquals(renamed("Mill", "\"Old Mill\""), sheet.document());

    sheet.save();
    sheet.close();
    assertEquals(place, new Sheet(sheet.file).positions().get("Old Mill"));
  }

  @Test
  void aNameThatIsTakenIsRefusedInWords() throws Exception {
    Sheet sheet = maple();
    sheet.rename(sheet.bus("Mill"), "Farm");
    assertEquals(MAPLE, sheet.document());
    assertTrue(sheet.banner().orElseThrow().contains("already a bus Farm"));
  }

  @Test
  void wiresAndLeadsAreReconnected() throws Exception {
    Sheet sheet = maple();
    reconnect(sheet, sheet.branch("S1"), RequestConstants.REQ_RECONNECT_SOURCE, "Farm");
    reconnect(sheet, sheet.branch("Tie"), RequestConstants.REQ_RECONNECT_TARGET, "632");
    reconnect(sheet, sheet.get("lead", "Saw"), RequestConstants.REQ_RECONNECT_TARGET, "Farm");
    assertEquals(
        MAPLE
            .replace("S1 from Mill", "S1 from Farm")
            .replace("Tie from Farm to Substation", "Tie from Farm to 632")
            .replace("Saw at Mill", "Saw at Farm"),
        sheet.document());
    assertEquals(sheet.bus("Farm"), sheet.branch("S1").getSourceNode());
    assertEquals(sheet.bus("632"), sheet.branch("Tie").getTargetNode());
  }

  private static void reconnect(Sheet sheet, DDiagramElement wire, String end, String bus) {
    ReconnectRequest request = new ReconnectRequest(end);
    request.setConnectionEditPart((ConnectionEditPart) sheet.part(wire));
    request.setTargetEditPart(sheet.part(sheet.bus(bus)));
    Point at = sheet.bounds(sheet.bus(bus)).getCenter();
    sheet.canvas().getContentPane().translateToAbsolute(at);
    request.setLocation(at);
    assertTrue(sheet.send(sheet.part(sheet.bus(bus)), request), end);
  }

  @Test
  void deletingABusTakesWhatIsOnItAndUndoBringsAllBack() throws Exception {
    Sheet sheet = maple();
    Map<String, Point> before = sheet.positions();
    sheet.delete(sheet.bus("632"));
    assertEquals(
        MAPLE.lines().filter(line -> line.startsWith("//") || !line.contains(" 632")).toList(),
        sheet.document().lines().toList());
    assertTrue(sheet.find("device", "Homes").isEmpty());

    sheet.undo();
    assertEquals(MAPLE, sheet.document());
    assertEquals(before, sheet.positions());
  }

  @Test
  void aSwitchIsOpenedFromItsMenu() throws Exception {
    Sheet sheet = maple();
    OperationAction toggle = sheet.tool("toggle", OperationAction.class);
    sheet.execute(
        sheet.commands().buildOperationActionFromTool(toggle, List.of(sheet.branch("S1"))));
    assertEquals(MAPLE.replace("Mill to 632", "Mill to 632 { open }"), sheet.document());
    assertEquals(LineStyle.DASH_LITERAL, sheet.branch("S1").getOwnedStyle().getLineStyle());
  }

  @Test
  void aChangeThatCannotReachTheTextIsTakenBack() throws Exception {
    Sheet sheet = maple();
    FeederResource resource = FeederResource.of(sheet.bus("Mill").getTarget()).orElseThrow();
    int size = resource.feeder().getElements().size();
    sheet.execute(
        new AddCommand(
            sheet.canvas().getEditingDomain(),
            resource.feeder().getElements(),
            FeederFactory.eINSTANCE.createBus()));
    assertEquals(size, resource.feeder().getElements().size());
    assertTrue(sheet.banner().orElseThrow().startsWith("Nothing was changed."));
  }

  @Test
  void aBusTakesItsDevicesAlong() throws Exception {
    Sheet sheet = maple();
    Map<String, Point> before = sheet.positions();
    sheet.drag(sheet.bus("Mill"), 200, 30);
    Map<String, Point> expected = new TreeMap<>(before);
    for (String name : List.of("Mill", "Saw", "C1")) {
      expected.put(name, Objects.requireNonNull(before.get(name)).getTranslated(200, 30));
    }
    assertEquals(expected, sheet.positions());
    sheet.undo();
    assertEquals(before, sheet.positions());
  }

  @Test
  void arrangeAllRestoresTheLayout() throws Exception {
    Sheet sheet = maple();
    Map<String, Point> laidOut = sheet.positions();
    sheet.drag(sheet.bus("Farm"), 200, 100);
    assertFalse(laidOut.equals(sheet.positions()));

    ArrangeRequest request = new ArrangeRequest(ActionIds.ACTION_ARRANGE_ALL);
    request.setPartsToArrange(List.of(sheet.canvas()));
    assertTrue(sheet.send(sheet.canvas(), request));
    assertEquals(laidOut, sheet.positions());
    assertEquals(MAPLE, sheet.document());
  }
}
