package org.conifer.ui.tests.diagram;

import static org.conifer.ui.tests.diagram.Hand.FEEDER;
import static org.conifer.ui.tests.diagram.Hand.branch;
import static org.conifer.ui.tests.diagram.Hand.bus;
import static org.conifer.ui.tests.diagram.Hand.device;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.conifer.diagram.internal.Mark;
import org.conifer.diagram.internal.OneLine;
import org.conifer.diagram.internal.scene.Box;
import org.conifer.diagram.internal.scene.Ink;
import org.conifer.diagram.internal.scene.Point;
import org.conifer.ui.diagram.internal.DiagramEditor;
import org.conifer.ui.internal.Ids;
import org.conifer.ui.internal.scene.ScenePainter;
import org.conifer.ui.tests.Bench;
import org.conifer.ui.tests.Feeders;
import org.conifer.ui.tests.Widgets;
import org.conifer.ui.tests.WorkbenchTest;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPage;
import org.junit.jupiter.api.Test;

/** What the diagram shows, and how it follows the text. */
class DiagramTest extends WorkbenchTest {

  @Test
  void solveAnnotatesTheDiagramUntilTheNextEdit() throws Exception {
    Hand hand = new Hand(Feeders.TWO_BUSES);
    hand.run(Ids.SOLVE_COMMAND);
    Bench.waitUntil("it is solved", () -> hand.session.solution().isPresent());
    hand.settle();
    assertEquals(List.of("0.9636 pu · 21.11 /MWh"), hand.figure(bus("Far")).label().figures());
    assertEquals(List.of("515.6 kW · 0.89°"), hand.figure(branch("Link")).label().figures());
    assertEquals(List.of("515.6 kW", "215.6 kvar"), hand.figure(device("Grid")).label().figures());
    assertTrue(hand.canvas.notice().headline().startsWith("Optimal: the least cost is 10.312"));
    Ink lowest = hand.diagram().colours().scale().orElseThrow().inks().get(0);
    assertEquals(ScenePainter.color(lowest, false).getRGB(), painted(hand, hand.at(bus("Far"))));

    Bench.replace(hand.session, "0.5 MW", "0.4 MW");
    hand.settle();
    assertTrue(hand.canvas.notice().headline().startsWith("Stale"));
    assertEquals(Ink.FAINT, hand.figure(bus("Far")).label().ink());
    assertEquals(ScenePainter.color(Ink.TEXT, false).getRGB(), painted(hand, hand.at(bus("Far"))));
  }

  private static RGB painted(Hand hand, Point point) {
    Rectangle area = hand.canvas.getClientArea();
    Image image = new Image(hand.canvas.getDisplay(), area.width, area.height);
    Event paint = new Event();
    paint.gc = new GC(image);
    hand.canvas.notifyListeners(SWT.Paint, paint);
    paint.gc.dispose();
    ImageData data = image.getImageData();
    image.dispose();
    Point pixel = hand.canvas.projection().toScreen(point);
    return data.palette.getRGB(data.getPixel((int) pixel.x(), (int) pixel.y()));
  }

  /** MATPOWER finds a price of 49.2710 at Farm. */
  @Test
  void mapleShowsItsPricesAndBindingLimitsInEachColouring() throws Exception {
    Hand hand = new Hand(Bench.example("maple.feeder"));
    Bench.solve(hand.session);
    hand.settle();
    assertTrue(hand.figure(bus("Farm")).label().figures().get(0).endsWith("49.27 /MWh"));
    assertEquals("2 MW max", hand.figure(device("Solar")).label().figures().get(0));
    assertEquals(List.of(Mark.BINDING), hand.figure(device("Pump")).label().marks());
    for (String colouring : List.of("Price", "Loading", "Angle margin", "Voltage")) {
      hand.colourBy(colouring);
      assertTrue(hand.diagram().colours().scale().orElseThrow().title().startsWith(colouring));
    }
  }

  @Test
  void anInfeasibleFeederMarksItsConflict() throws Exception {
    Hand hand = new Hand(Feeders.INFEASIBLE);
    Bench.solve(hand.session);
    hand.settle();
    assertEquals(List.of(Mark.CONFLICT), hand.figure(bus("Far")).label().marks());
    assertTrue(hand.canvas.notice().details().get(0).contains("cannot get above 0.924 pu"));
  }

  @Test
  void aTypedLimitRaisesAndClearsTheAngleMark() throws Exception {
    Hand hand =
        new Hand(
            Feeders.TWO_BUSES
                .replace("p 0.5 MW", "p 0 .. 100 MW")
                .replace("x 5 ohm", "x 5 ohm  angle -5 .. 5 deg"));
    assertEquals(List.of(), hand.figure(branch("Link")).label().marks());
    Bench.replace(hand.session, "5 deg", "50 deg");
    hand.settle();
    assertEquals(List.of(Mark.ANGLE_CONDITION), hand.figure(branch("Link")).label().marks());
    Bench.replace(hand.session, "50 deg", "40 deg");
    hand.settle();
    assertEquals(List.of(), hand.figure(branch("Link")).label().marks());
  }

  @Test
  void brokenTextKeepsTheLastPictureAndIsNeverEdited() throws Exception {
    Hand hand = new Hand(FEEDER);
    OneLine good = hand.diagram();
    hand.push("Bus");
    Bench.replace(hand.session, "bus C", "bus C { voltage");
    hand.settle();
    String broken = hand.text();
    assertSame(good, hand.diagram());
    assertTrue(hand.canvas.notice().headline().startsWith("The text has a syntax error in line"));
    assertFalse(hand.button("Bus").isEnabled());
    hand.click(new Point(315, 180));
    hand.drag(hand.at(bus("B")), hand.at(bus("B")).plus(100, 0));
    hand.run(IWorkbenchCommandConstants.EDIT_DELETE);
    hand.press(SWT.ARROW_LEFT, SWT.SHIFT);
    hand.run(IWorkbenchCommandConstants.FILE_RENAME);
    assertEquals(List.of(), Widgets.all(hand.canvas, Text.class));
    hand.run(IWorkbenchCommandConstants.FILE_SAVE);
    assertEquals(broken, hand.session.file().readString());

    Bench.replace(hand.session, "bus C { voltage", "bus C\nbus D");
    hand.settle();
    assertTrue(hand.diagram().figure(bus("D")).isPresent());
    assertTrue(hand.button("Bus").isEnabled());
  }

  @Test
  void aGestureJustAfterABreakingKeystrokeChangesNothing() throws Exception {
    Hand hand = new Hand(FEEDER);
    hand.click(hand.at(bus("C")));
    hand.session.document().replace(FEEDER.length(), 0, "line {");
    hand.press(SWT.BS, SWT.NONE);
    assertEquals(FEEDER + "line {", hand.text());
  }

  @Test
  void aFileThatIsBrokenFromTheStartOrNamesMissingBusesIsDrawnAsFarAsItGoes() throws Exception {
    Hand hand = new Hand(FEEDER + "bus {");
    assertTrue(hand.diagram().figure(bus("C")).isPresent());
    assertTrue(hand.canvas.notice().details().get(0).startsWith("This is what could be read"));
    Bench.replace(hand.session, "bus {", "switch Loose from C to Nowhere\nload Lost at Nowhere");
    hand.settle();
    assertEquals(List.of(Mark.ERROR), hand.figure(branch("Loose")).label().marks());
    assertTrue(hand.canvas.notice().details().contains("Not drawn for want of a bus: Lost."));
  }

  @Test
  void theSelectionIsLinkedBothWays() throws Exception {
    Hand hand = new Hand(FEEDER);
    hand.click(hand.at(device("Town")));
    assertEquals(
        "Town", ((ITextSelection) hand.textEditor.getSelectionProvider().getSelection()).getText());
    Bench.page().activate(hand.textEditor);
    hand.textEditor.selectAndReveal(FEEDER.indexOf("BC"), 0);
    Bench.waitUntil(
        "the caret is followed", () -> hand.session.selection().equals(Optional.of(branch("BC"))));
    Bench.page().activate(hand.editor);
    hand.run(IWorkbenchCommandConstants.EDIT_DELETE);
    assertEquals(FEEDER.replace("switch BC from B to C\n", ""), hand.text());
  }

  @Test
  void zoomsPansFitsAndFinds() throws Exception {
    Hand hand = new Hand(Bench.example("baran-wu-33.feeder"));
    double fitted = hand.canvas.zoom();
    assertTrue(window(hand).contains(hand.diagram().layout().bounds()));
    hand.push("Zoom in");
    assertEquals(1.25 * fitted, hand.canvas.zoom(), 1e-9);

    Point paper = hand.canvas.projection().toScene(5, hand.canvas.getClientArea().height / 2.0);
    double before = hand.canvas.projection().x();
    hand.drag(paper, paper.plus(50 / hand.canvas.projection().scale(), 0));
    assertEquals(before + 50, hand.canvas.projection().x(), 1);

    Widgets.all(hand.canvas.getParent(), Text.class).get(0).setText("18");
    assertEquals(Optional.of(bus("18")), hand.session.selection());
    assertEquals(1, hand.canvas.zoom(), 1e-9);
    assertTrue(window(hand).contains(hand.at(bus("18"))));
    hand.press('0', SWT.NONE);
    assertEquals(fitted, hand.canvas.zoom(), 1e-9);
    assertFalse(hand.editor.isDirty());
  }

  private static Box window(Hand hand) {
    Rectangle area = hand.canvas.getClientArea();
    return hand.canvas.projection().toScene(new Box(0, 0, area.width, area.height));
  }

  @Test
  void aDiagramAloneFollowsItsFileWithItsUnsavedChanges() throws Exception {
    Hand hand = new Hand(FEEDER);
    hand.drag(hand.at(device("Town")), hand.at(bus("B")));
    String changed = hand.text();
    Bench.page().closeEditor(hand.textEditor, false);
    assertEquals(changed, hand.text());
    hand.session.file().move(IPath.fromOSString("moved.feeder"), true, null);
    Bench.waitUntil("the old editor is gone", hand.canvas::isDisposed);
    IEditorReference[] open =
        Bench.page().findEditors(null, Ids.DIAGRAM_EDITOR, IWorkbenchPage.MATCH_ID);
    DiagramEditor moved = (DiagramEditor) open[0].getEditor(true);
    assertEquals("moved.feeder", moved.getPartName());
    assertEquals(changed, moved.session().document().get());
    assertTrue(moved.isDirty());
  }
}
