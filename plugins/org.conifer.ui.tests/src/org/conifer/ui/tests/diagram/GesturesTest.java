package org.conifer.ui.tests.diagram;

import static org.conifer.ui.tests.diagram.Hand.FEEDER;
import static org.conifer.ui.tests.diagram.Hand.branch;
import static org.conifer.ui.tests.diagram.Hand.bus;
import static org.conifer.ui.tests.diagram.Hand.device;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.conifer.diagram.internal.scene.Point;
import org.conifer.model.internal.ElementId;
import org.conifer.report.internal.Status;
import org.conifer.ui.tests.Bench;
import org.conifer.ui.tests.Widgets;
import org.conifer.ui.tests.WorkbenchTest;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.Test;

/**
 * Each gesture gives the expected text, and is one step to undo. A, B and C stand at 0, 120 and
 * 240.
 */
class GesturesTest extends WorkbenchTest {
  private static final Point EMPTY = new Point(315, 180);

  private static String with(String old, String replacement) {
    assertTrue(FEEDER.contains(old), old);
    return FEEDER.replace(old, replacement);
  }

  /** Checks that exactly one line was added, which begins so, and that undoing takes it away. */
  private static void assertAdded(Hand hand, String start) throws Exception {
    String after = hand.text();
    String line =
        after
            .lines()
            .filter(text -> text.startsWith(start))
            .findFirst()
            .orElseThrow(() -> new AssertionError(start + " is not in\n" + after));
    assertEquals(nonBlank(FEEDER), nonBlank(after.replace(line + "\n", "")));
    hand.assertOneStep(FEEDER, after);
    hand.run(IWorkbenchCommandConstants.EDIT_UNDO);
  }

  private static List<String> nonBlank(String text) {
    return text.lines().filter(line -> !line.isBlank()).toList();
  }

  @Test
  void addsABusWhereItIsClicked() throws Exception {
    Hand hand = new Hand(FEEDER);
    hand.push("Bus");
    hand.click(EMPTY);
    assertEquals(new Point(300, 180), hand.anchor("B1"));
    assertEquals(Optional.of(bus("B1")), hand.session.selection());
    assertTrue(hand.button("Select").getSelection());
    hand.assertOneStep(FEEDER, with("bus C\n", "bus C\nbus B1 { position 300, 180 }\n"));
  }

  @Test
  void addsEachKindOfDeviceAndAConductor() throws Exception {
    Hand hand = new Hand(FEEDER);
    for (String kind : List.of("Source", "Load", "Generator", "Capacitor", "Shunt")) {
      hand.push(kind);
      hand.click(hand.at(bus("B")));
      ElementId added = hand.session.selection().orElseThrow();
      assertEquals(kind, hand.figure(added).element().eClass().getName());
      assertAdded(hand, kind.toLowerCase(Locale.ROOT) + " " + added.name() + " at B {");
    }
    hand.push("Conductor");
    assertAdded(hand, "conductor " + hand.session.selection().orElseThrow().name() + " { r ");
  }

  @Test
  void connectsWithEachKindOfBranch() throws Exception {
    Hand hand = new Hand(FEEDER);
    for (String kind : List.of("Line", "Switch", "Transformer", "Regulator")) {
      hand.push(kind);
      hand.drag(hand.at(bus("A")), hand.at(bus("C")));
      ElementId added = hand.session.selection().orElseThrow();
      assertEquals(kind, hand.figure(added).element().eClass().getName());
      assertAdded(hand, kind.toLowerCase(Locale.ROOT) + " " + added.name() + " from A to C");
    }
  }

  @Test
  void connectsByTwoClicksAndEscapeCancels() throws Exception {
    Hand hand = new Hand(FEEDER);
    hand.push("Switch");
    hand.click(hand.at(bus("C")));
    hand.press(SWT.ESC, SWT.NONE);
    hand.click(hand.at(bus("A")));
    assertEquals(FEEDER, hand.text());
    hand.push("Switch");
    hand.click(hand.at(bus("C")));
    hand.click(hand.at(bus("A")));
    hand.assertOneStep(FEEDER, with("to C\n", "to C\nswitch S1 from C to A\n"));
  }

  @Test
  void aBranchToEmptyPaperBringsItsBus() throws Exception {
    Hand hand = new Hand(FEEDER);
    hand.push("Switch");
    hand.drag(hand.at(bus("B")), EMPTY);
    hand.assertOneStep(
        FEEDER,
        with("to C\n", "to C\nswitch S1 from B to B1\n")
            .replace("bus C\n", "bus C\nbus B1 { position 300, 180 }\n"));
  }

  @Test
  void movesOneBusAndNoOther() throws Exception {
    Hand hand = new Hand(FEEDER);
    hand.drag(hand.at(bus("B")), hand.at(bus("B")).plus(200, 40));
    assertEquals(
        List.of(new Point(0, 0), new Point(200, 160), new Point(0, 240)),
        List.of(hand.anchor("A"), hand.anchor("B"), hand.anchor("C")));
    String moved = with("bus B //", "bus B { position 200, 160 } //");
    hand.assertOneStep(FEEDER, moved);
    hand.press(SWT.ARROW_RIGHT, SWT.SHIFT);
    String nudged = moved.replace("200, 160", "210, 160");
    hand.assertOneStep(moved, nudged);
    hand.chooseFromContextMenu(new Point(-150, 60), "Lay Out Automatically");
    hand.assertOneStep(nudged, FEEDER);
  }

  @Test
  void movesAllThatAMarqueeSelects() throws Exception {
    Hand hand = new Hand(FEEDER);
    hand.drag(new Point(-60, 100), new Point(200, 260), SWT.SHIFT);
    hand.drag(hand.at(bus("B")), hand.at(bus("B")).plus(200, 0));
    hand.assertOneStep(
        FEEDER,
        with("bus B //", "bus B { position 200, 120 } //")
            .replace("bus C\n", "bus C { position 200, 240 }\n"));
  }

  @Test
  void reconnectsADeviceAndABranch() throws Exception {
    Hand hand = new Hand(FEEDER);
    hand.drag(hand.at(device("Town")), hand.at(bus("B")));
    String moved = with("Town at C", "Town at B");
    hand.assertOneStep(FEEDER, moved);
    hand.click(hand.at(branch("BC")));
    hand.drag(hand.figure(branch("BC")).spine().points().get(0), hand.at(bus("A")));
    hand.assertOneStep(moved, moved.replace("BC from B", "BC from A"));
  }

  @Test
  void renamesEverywhereAndRefusesANameThatIsTaken() throws Exception {
    Hand hand = new Hand(FEEDER);
    hand.click(hand.at(bus("B")));
    hand.mouse(SWT.MouseDoubleClick, hand.at(bus("B")), 1, SWT.NONE);
    Text field = Widgets.all(hand.canvas, Text.class).get(0);
    field.setText("C");
    field.notifyListeners(SWT.DefaultSelection, new Event());
    assertEquals(FEEDER, hand.text());
    assertTrue(hand.canvas.notice().details().get(0).contains("already a bus C"));
    hand.enter(field, "Old Mill");
    assertEquals(Optional.of(bus("Old Mill")), hand.session.selection());
    hand.assertOneStep(
        FEEDER,
        with("bus B ", "bus \"Old Mill\" ")
            .replace("to B ", "to \"Old Mill\" ")
            .replace("from B ", "from \"Old Mill\" "));
  }

  @Test
  void deletesABusWithAllThatIsOnItButNoComment() throws Exception {
    Hand hand = new Hand(FEEDER);
    hand.click(hand.at(bus("C")));
    hand.run(IWorkbenchCommandConstants.EDIT_DELETE);
    assertEquals(4, hand.diagram().figures().size());
    hand.assertOneStep(
        FEEDER,
        with("bus C\n", "")
            .replace("switch BC from B to C\n", "")
            .replace("load Town at C { p 0.5 MW  q 0.2 Mvar } ", ""));
  }

  @Test
  void opensASwitchAndTurnsOffALoadFromTheMenu() throws Exception {
    Hand hand = new Hand(FEEDER);
    hand.chooseFromContextMenu(hand.at(branch("BC")), "Open");
    assertTrue(hand.figure(branch("BC")).spine().style().dashed());
    hand.assertOneStep(FEEDER, with("to C\n", "to C { open }\n"));
    hand.chooseFromContextMenu(hand.at(branch("BC")), "Close");
    assertEquals(FEEDER, hand.text());
    hand.chooseFromContextMenu(hand.at(device("Town")), "Turn Off");
    hand.assertOneStep(FEEDER, with("0.2 Mvar }", "0.2 Mvar  off }"));
  }

  @Test
  void textAndDiagramShareOneHistoryAndOneSave() throws Exception {
    Hand hand = new Hand(FEEDER);
    Bench.replace(hand.session, "0.5 MW", "0.6 MW");
    hand.settle();
    String typed = hand.text();
    hand.drag(hand.at(device("Town")), hand.at(bus("B")));
    assertTrue(hand.editor.isDirty() && hand.textEditor.isDirty());
    Bench.page().activate(hand.textEditor);
    hand.run(IWorkbenchCommandConstants.EDIT_UNDO);
    assertEquals(typed, hand.text());
    Bench.page().activate(hand.editor);
    hand.run(IWorkbenchCommandConstants.EDIT_UNDO);
    assertEquals(FEEDER, hand.text());
    hand.run(IWorkbenchCommandConstants.EDIT_REDO);
    hand.run(IWorkbenchCommandConstants.FILE_SAVE);
    assertEquals(typed, hand.session.file().readString());
    assertFalse(hand.editor.isDirty() || hand.textEditor.isDirty());
  }

  @Test
  void aFeederBuiltFromAnEmptyFileSolves() throws Exception {
    Hand hand = new Hand("");
    hand.push("Bus");
    hand.click(new Point(0, -60));
    hand.push("Source");
    hand.click(hand.at(bus("B1")));
    hand.push("Line");
    hand.drag(hand.at(bus("B1")), hand.at(bus("B1")).plus(0, 130));
    hand.push("Load");
    hand.click(hand.at(bus("B2")));
    assertEquals(Status.OPTIMAL, Bench.solve(hand.session).results().status());
  }
}
