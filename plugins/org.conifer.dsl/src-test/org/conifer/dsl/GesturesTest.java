package org.conifer.dsl;

import static org.conifer.dsl.Samples.SMALL;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.conifer.dsl.internal.edit.EditException;
import org.conifer.dsl.internal.edit.FeederEdits;
import org.conifer.dsl.internal.edit.FeederEdits.Point;
import org.conifer.dsl.internal.edit.TextEdit;
import org.conifer.dsl.internal.ide.EditorServices;
import org.conifer.dsl.internal.syntax.Kind;
import org.conifer.model.feeder.FeederPackage.Literals;
import org.conifer.model.internal.ElementId;
import org.conifer.model.internal.ElementId.Category;
import org.junit.jupiter.api.Test;

/** The exact text that each gesture gives. */
class GesturesTest {
  private static final ElementId MILL = new ElementId(Category.BUS, "Mill");
  private static final ElementId BARN = new ElementId(Category.BUS, "Red Barn");
  private static final ElementId SPUR = new ElementId(Category.BRANCH, "Spur");
  private static final ElementId SAW = new ElementId(Category.DEVICE, "Saw");

  private final FeederEdits small = FeederEdits.of(SMALL);

  private static void assertChange(String from, String to, List<TextEdit> edits) {
    assertTrue(SMALL.contains(from), from);
    assertEquals(SMALL.replace(from, to), TextEdit.apply(SMALL, edits));
  }

  @Test
  void addsBesideItsKind() throws EditException {
    assertChange(
        "bus \"Red Barn\"\n",
        "bus \"Red Barn\"\nbus B1 { position 10, -2.33 }\n",
        small.addBus(small.freshId(Kind.BUS).name(), new Point(10, -7 / 3.0)));
    assertChange(
        "1 MVA }\n",
        "1 MVA }\nswitch Tie from Mill to \"Red Barn\"\n",
        small.connect(Kind.SWITCH, "Tie", "Mill", "Red Barn"));
    assertChange(
        "200 kvar }\n",
        "200 kvar }\ncapacitor C at Mill { q 300 kvar }\n",
        small.addDevice(Kind.CAPACITOR, "C", "Mill"));
  }

  @Test
  void aFeederDrawnFromNothingMeetsTheRules() throws EditException {
    String text = "";
    for (int i = 0; i < 5; i++) {
      FeederEdits edits = FeederEdits.of(text);
      text = TextEdit.apply(text, edits.addBus(edits.freshId(Kind.BUS).name(), null));
    }
    int bus = 1;
    for (Kind kind : Kind.values()) {
      FeederEdits edits = FeederEdits.of(text);
      if (kind.isBranch()) {
        text =
            TextEdit.apply(
                text, edits.connect(kind, edits.freshId(kind).name(), "B" + bus, "B" + ++bus));
      } else if (kind.isDevice()) {
        text = TextEdit.apply(text, edits.addDevice(kind, edits.freshId(kind).name(), "B" + bus));
      }
    }
    text =
        TextEdit.apply(
            text, FeederEdits.of(text).set(null, Literals.FEEDER__VOLTAGE, "0.9 .. 1.1 pu"));
    assertEquals(List.of(), EditorServices.of(text, "f").diagnostics(), text);
    assertEquals(text, FeederText.format(text));
  }

  @Test
  void renamesEveryUse() throws EditException {
    assertChange("Mill", "\"Old Mill\"", small.rename(MILL, "Old Mill"));
    assertEquals(List.of(), small.rename(MILL, "Mill"));
  }

  @Test
  void reconnects() throws EditException {
    assertChange(
        "Spur from Mill",
        "Spur from Station",
        small.reconnect(SPUR, Literals.BRANCH__FROM, "Station"));
    assertChange(
        "Saw at Mill", "Saw at \"Red Barn\"", small.set(SAW, Literals.DEVICE__BUS, "Red Barn"));
  }

  @Test
  void deletesABusWithAllThatIsOnItButNotItsComment() throws EditException {
    assertEquals(
        List.of(new ElementId(Category.BRANCH, "Trunk"), SPUR, SAW),
        small.dependants(List.of(MILL)));
    assertEquals(
        SMALL.substring(0, SMALL.indexOf("\nline Trunk")).replace("bus Mill ", ""),
        TextEdit.apply(SMALL, small.delete(List.of(MILL))));
  }

  @Test
  void linesKeepTheValuesOfADeletedConductor() throws EditException {
    assertEquals(
        SMALL
            .replaceFirst("conductor Wire \\{.*\n\n", "")
            .replace("conductor Wire", "r 0.2 ohm/km  x 0.4 ohm/km"),
        TextEdit.apply(SMALL, small.delete(List.of(new ElementId(Category.CONDUCTOR, "Wire")))));
  }

  @Test
  void movesAndForgetsPositions() throws EditException {
    List<TextEdit> edits = small.move(Map.of(MILL, new Point(120, 40)));
    assertChange("bus Mill //", "bus Mill { position 120, 40 } //", edits);
    String moved = TextEdit.apply(SMALL, edits);
    assertEquals(SMALL, TextEdit.apply(moved, FeederEdits.of(moved).clearPositions()));
  }

  @Test
  void setsAndClearsProperties() throws EditException {
    assertEquals(Optional.of("500 kW"), small.value(SAW, Literals.DEVICE__P));
    assertChange("500 kW", "1 .. 2 MW", small.set(SAW, Literals.DEVICE__P, " 1 .. 2 MW "));
    assertChange("500 kW", "650 kW", small.set(SAW, Literals.DEVICE__P, "650"));
    assertChange("500 kW", "5 kW ..", small.set(SAW, Literals.DEVICE__P, "5 .."));
    assertChange("p 500 kW  ", "", small.set(SAW, Literals.DEVICE__P, ""));
    assertChange("  q 200 kvar", "", small.set(SAW, Literals.DEVICE__Q, null));
    assertChange("1 MVA", "1 MVA  open", small.set(SPUR, Literals.BRANCH__OPEN, ""));
    assertChange(
        "1.1 pu\n",
        "1.1 pu\n  minimize loss\n",
        small.set(null, Literals.FEEDER__OBJECTIVE, "loss"));
    assertChange("  base 10 kV\n", "", small.set(null, Literals.FEEDER__BASE_VOLTAGE, null));
  }

  @Test
  void refusesWhatWouldBreakTheText() {
    for (String typed : List.of("1,5 MW", "1 MW  off", "1 MW } bus X {", "1 MW // note", "lots")) {
      assertThrows(EditException.class, () -> small.set(SAW, Literals.DEVICE__P, typed), typed);
    }
    assertThrows(EditException.class, () -> small.rename(BARN, "Mill"));
    assertThrows(EditException.class, () -> small.rename(BARN, " "));
    assertThrows(EditException.class, () -> small.connect(Kind.LINE, "L", "Mill", "Mill"));
    assertThrows(EditException.class, () -> small.addDevice(Kind.LOAD, "L", "Nowhere"));
    assertThrows(EditException.class, () -> FeederEdits.of(SMALL + "{").delete(List.of(SAW)));
  }
}
