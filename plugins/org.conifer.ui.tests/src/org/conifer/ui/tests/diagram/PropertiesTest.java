package org.conifer.ui.tests.diagram;

import static org.conifer.ui.tests.diagram.Hand.FEEDER;
import static org.conifer.ui.tests.diagram.Hand.branch;
import static org.conifer.ui.tests.diagram.Hand.device;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Optional;
import org.conifer.ui.tests.Bench;
import org.conifer.ui.tests.Widgets;
import org.conifer.ui.tests.WorkbenchTest;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CCombo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.views.properties.PropertySheet;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class PropertiesTest extends WorkbenchTest {

  @BeforeEach
  void showTheView() throws Exception {
    Bench.page().showView(IPageLayout.ID_PROP_SHEET);
  }

  private static Control page() {
    Bench.flush();
    return ((PropertySheet) Bench.page().findView(IPageLayout.ID_PROP_SHEET))
        .getCurrentPage()
        .getControl();
  }

  private static TreeItem row(String name) {
    return Arrays.stream(Widgets.all(page(), Tree.class).get(0).getItems())
        .filter(item -> item.getText(0).equals(name))
        .findFirst()
        .orElseThrow(() -> new AssertionError("no row " + name));
  }

  /** Clicks a row, and returns the field that opens on it. */
  private static <T extends Control> Optional<T> open(String name, Class<T> type) {
    TreeItem row = row(name);
    Event click = new Event();
    click.item = row;
    row.getParent().setSelection(row);
    row.getParent().notifyListeners(SWT.DefaultSelection, click);
    return Arrays.stream(row.getParent().getChildren())
        .filter(Control::getVisible)
        .filter(type::isInstance)
        .map(type::cast)
        .findFirst();
  }

  private static void type(Hand hand, String name, String value) {
    hand.enter(open(name, Text.class).orElseThrow(), value);
  }

  private static void choose(Hand hand, String name, String value) {
    CCombo list = open(name, CCombo.class).orElseThrow();
    list.select(list.indexOf(value));
    list.notifyListeners(SWT.Selection, new Event());
    hand.settle();
  }

  private static String message() {
    return Widgets.all(page(), Label.class).get(0).getText();
  }

  @Test
  void setsAddsAndClearsValuesWithUnits() throws Exception {
    Hand hand = new Hand(FEEDER);
    hand.click(hand.at(device("Town")));
    assertEquals("0.5 MW", row("p").getText(1));
    type(hand, "p", "100 .. 750 kW");
    hand.assertOneStep(FEEDER, FEEDER.replace("0.5 MW", "100 .. 750 kW"));
    assertEquals("100 .. 750 kW", row("p").getText(1));
    type(hand, "q", "0.3");
    type(hand, "value", "80 /MWh");
    type(hand, "p", "");
    assertEquals(FEEDER.replace("p 0.5 MW  q 0.2 Mvar", "q 0.3 Mvar  value 80 /MWh"), hand.text());
  }

  @Test
  void refusesAWrongUnitAndSaysWhichIsRight() throws Exception {
    Hand hand = new Hand(FEEDER);
    hand.click(hand.at(device("Town")));
    type(hand, "p", "5 kV");
    assertTrue(message().contains("active power"), message());
    assertEquals("0.5 MW", row("p").getText(1));
    type(hand, "p", "1 MW } bus X {");
    assertEquals(FEEDER, hand.text());
  }

  @Test
  void editsNamesEndsFlagsAndTheFeedersSettings() throws Exception {
    Hand hand = new Hand(FEEDER);
    choose(hand, "minimize", "loss");
    assertTrue(hand.text().contains("  base 10 kV   // nominal\n  minimize loss\n}"), hand.text());
    hand.click(hand.at(branch("BC")));
    choose(hand, "open", "yes");
    type(hand, "from", "A");
    type(hand, "switch", "Tie");
    assertTrue(hand.text().contains("\nswitch Tie from A to C { open }\n"), hand.text());
    assertEquals("Tie", row("switch").getText(1));
  }

  @Test
  void servesTheTextEditorTooAndEditsNoBrokenText() throws Exception {
    Hand hand = new Hand(FEEDER);
    Bench.page().activate(hand.textEditor);
    hand.session.select(branch("AB"), this);
    type(hand, "r", "4 ohm");
    assertEquals(FEEDER.replace("r 5 ohm", "r 4 ohm"), hand.text());
    Bench.replace(hand.session, "bus C", "bus C {");
    assertEquals(Optional.empty(), open("r", Text.class));
    assertTrue(message().contains("syntax error"));
  }
}
