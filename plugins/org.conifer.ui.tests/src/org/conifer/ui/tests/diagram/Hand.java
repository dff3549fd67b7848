package org.conifer.ui.tests.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.conifer.diagram.internal.Figure;
import org.conifer.diagram.internal.OneLine;
import org.conifer.diagram.internal.scene.Point;
import org.conifer.model.internal.ElementId;
import org.conifer.ui.diagram.internal.DiagramCanvas;
import org.conifer.ui.diagram.internal.DiagramEditor;
import org.conifer.ui.internal.FeederSession;
import org.conifer.ui.internal.Ids;
import org.conifer.ui.tests.Bench;
import org.conifer.ui.tests.Widgets;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.texteditor.ITextEditor;

/** Works a diagram editor as a mouse and keyboard would. Points are those of the diagram. */
final class Hand {
  /** Comments and odd spacing that every gesture must leave alone. */
  static final String FEEDER =
      """
      // Three buses.
      feeder Small {
        base 10 kV   // nominal
      }

      bus A   { voltage 1 pu }
      bus B // the middle
      bus C

      source Grid at A { cost 20 /MWh }

      line AB from A to B { r 5 ohm    x 5 ohm } /* old */
      switch BC from B to C

      load Town at C { p 0.5 MW  q 0.2 Mvar } // at its peak
      """;

  final ITextEditor textEditor;
  final DiagramEditor editor;
  final FeederSession session;
  final DiagramCanvas canvas;

  /** Opens a feeder as text and as a diagram, which is then active. */
  Hand(String text) throws CoreException {
    textEditor = Bench.openText("test.feeder", text);
    session = Bench.session(textEditor);
    editor = (DiagramEditor) Bench.open(session.file(), Ids.DIAGRAM_EDITOR);
    canvas = editor.canvas();
    settle();
  }

  static ElementId bus(String name) {
    return new ElementId(ElementId.Category.BUS, name);
  }

  static ElementId branch(String name) {
    return new ElementId(ElementId.Category.BRANCH, name);
  }

  static ElementId device(String name) {
    return new ElementId(ElementId.Category.DEVICE, name);
  }

  void settle() {
    Bench.waitUntil("the diagram is drawn", editor::isSettled);
    canvas.update();
    Bench.flush();
  }

  String text() {
    return session.document().get();
  }

  OneLine diagram() {
    return canvas.diagram().orElseThrow();
  }

  Figure figure(ElementId id) {
    return diagram().figure(id).orElseThrow(() -> new AssertionError(id + " is not drawn"));
  }

  Point at(ElementId id) {
    return figure(id).focus();
  }

  Point anchor(String bus) {
    return diagram().layout().bus(bus(bus)).orElseThrow().anchor();
  }

  void click(Point point) {
    click(point, SWT.NONE);
  }

  void click(Point point, int keys) {
    mouse(SWT.MouseMove, point, 0, keys);
    mouse(SWT.MouseDown, point, 1, keys);
    mouse(SWT.MouseUp, point, 1, keys);
    settle();
  }

  void drag(Point from, Point to) {
    drag(from, to, SWT.NONE);
  }

  void drag(Point from, Point to, int keys) {
    Point start = canvas.projection().toScreen(from);
    Point end = canvas.projection().toScreen(to);
    send(SWT.MouseDown, start, 1, keys);
    send(SWT.MouseMove, start.towards(end, 0.5), 0, keys);
    send(SWT.MouseMove, end, 0, keys);
    canvas.update();
    send(SWT.MouseUp, end, 1, keys);
    settle();
  }

  void mouse(int type, Point point, int button, int keys) {
    send(type, canvas.projection().toScreen(point), button, keys);
  }

  private void send(int type, Point pixel, int button, int keys) {
    Event event = new Event();
    event.x = (int) Math.round(pixel.x());
    event.y = (int) Math.round(pixel.y());
    event.button = button;
    event.stateMask = keys;
    canvas.notifyListeners(type, event);
  }

  void press(int keyCode, int keys) {
    Event event = new Event();
    event.keyCode = keyCode;
    event.character = keyCode < 128 ? (char) keyCode : 0;
    event.stateMask = keys;
    canvas.notifyListeners(SWT.KeyDown, event);
    settle();
  }

  /** The button of the palette or view bar whose tooltip begins so. */
  ToolItem button(String tooltip) {
    return Widgets.all(canvas.getParent(), ToolBar.class).stream()
        .flatMap(bar -> Arrays.stream(bar.getItems()))
        .filter(item -> item.getToolTipText().startsWith(tooltip))
        .findFirst()
        .orElseThrow();
  }

  void push(String tooltip) {
    ToolItem item = button(tooltip);
    item.setSelection(true);
    item.notifyListeners(SWT.Selection, new Event());
    settle();
  }

  void chooseFromContextMenu(Point point, String label) {
    mouse(SWT.MouseDown, point, 3, SWT.NONE);
    canvas.getMenu().notifyListeners(SWT.Show, new Event());
    choose(canvas.getMenu(), label);
  }

  void colourBy(String label) {
    choose((Menu) button("Colour by").getData(), label);
  }

  private void choose(Menu menu, String label) {
    MenuItem item =
        Arrays.stream(menu.getItems())
            .filter(candidate -> candidate.getText().replace("&", "").startsWith(label))
            .findFirst()
            .orElseThrow();
    assertTrue(item.isEnabled(), label);
    item.setSelection(true);
    item.notifyListeners(SWT.Selection, new Event());
    settle();
  }

  void run(String command) throws CommandException {
    Bench.run(command);
    settle();
  }

  /** Types into a field, and presses Enter. */
  void enter(Text field, String text) {
    field.setText(text);
    field.notifyListeners(SWT.DefaultSelection, new Event());
    settle();
  }

  /** Checks what a gesture made of the text, and that Undo and Redo each take one step for it. */
  void assertOneStep(String before, String after) throws CommandException {
    assertEquals(after, text());
    run(IWorkbenchCommandConstants.EDIT_UNDO);
    assertEquals(before, text());
    run(IWorkbenchCommandConstants.EDIT_REDO);
    assertEquals(after, text());
  }
}
