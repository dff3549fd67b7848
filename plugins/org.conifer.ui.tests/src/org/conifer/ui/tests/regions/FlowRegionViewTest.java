package org.conifer.ui.tests.regions;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.conifer.diagram.internal.scene.Scene;
import org.conifer.diagram.internal.scene.Svg;
import org.conifer.model.internal.ElementId;
import org.conifer.ui.internal.FeederSession;
import org.conifer.ui.internal.Ids;
import org.conifer.ui.internal.scene.SceneCanvas;
import org.conifer.ui.tests.Bench;
import org.conifer.ui.tests.WorkbenchTest;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IViewPart;
import org.junit.jupiter.api.Test;

class FlowRegionViewTest extends WorkbenchTest {

  private static FeederSession open(String example) throws CoreException {
    Bench.page().showView(Ids.REGIONS_VIEW);
    return Bench.session(Bench.openText(example, Bench.example(example)));
  }

  private static <T extends Control> T control(Class<T> type) {
    Bench.flush();
    IViewPart view = Objects.requireNonNull(Bench.page().findView(Ids.REGIONS_VIEW));
    Deque<Control> left = new ArrayDeque<>(List.of(view.getAdapter(SceneCanvas.class).getParent()));
    while (!type.isInstance(left.getFirst())) {
      if (left.removeFirst() instanceof Composite composite) {
        left.addAll(List.of(composite.getChildren()));
      }
    }
    return type.cast(left.getFirst());
  }

  private static String title() {
    return control(SceneCanvas.class).scene().map(Scene::title).orElse("");
  }

  /** The picture's words, then its tooltips among the rest of its SVG. */
  private static String picture() {
    Scene scene = control(SceneCanvas.class).scene().orElseThrow();
    return scene.texts().stream().map(text -> text.text()).collect(Collectors.joining(" "))
        + Svg.write(scene);
  }

  private static String message() {
    return control(Label.class).getText();
  }

  private void select(FeederSession session, ElementId.Category category, String name) {
    session.select(new ElementId(category, name), this);
  }

  @Test
  void followsEditsAndShowsOnlyAFreshSolution() throws Exception {
    FeederSession session = open("paper-figure3.feeder");
    assertTrue(picture().contains("holds: ±60°"));
    assertFalse(picture().contains("Solved"));

    Bench.solve(session);
    assertTrue(picture().contains("Solved at 24.7°"));

    Bench.replace(session, "-60 .. 60", "-60 .. 85");
    assertTrue(picture().contains("fails: −60° to 85°"));
    assertFalse(picture().contains("Solved"));

    Bench.replace(session, "85 deg", "85 kV");
    assertTrue(message().startsWith("The text has errors"));
    assertTrue(picture().contains("fails: −60° to 85°"));
  }

  @Test
  void followsTheSelectedLine() throws Exception {
    FeederSession session = open("paper-ieee13.feeder");
    assertEquals("Flow region of 684-652, from 684 to 652", title());
    assertTrue(message().contains("least margin"));
    assertFalse(control(Combo.class).getVisible());

    select(session, ElementId.Category.BRANCH, "650-632");
    select(session, ElementId.Category.BUS, "671");
    assertEquals("Flow region of 650-632, from 650 to 632", title());
    assertEquals("", message());

    select(session, ElementId.Category.BRANCH, "671-692");
    assertTrue(picture().contains("no impedance"));
    Bench.replace(session, "from 671 to 692", "from 671 to 692 { open }");
    select(session, ElementId.Category.BRANCH, "671-692");
    assertEquals("671-692 is open, so it carries nothing.", message());

    Bench.page().closeAllEditors(false);
    assertEquals("", title());
    assertTrue(message().startsWith("Open a feeder"));
  }

  @Test
  void offersTheInjectionRegionsOfThreeBuses() throws Exception {
    FeederSession session = open("paper-three-bus.feeder");
    Bench.solve(session);
    Combo chooser = control(Combo.class);
    assertTrue(chooser.getVisible());
    chooser.select(chooser.indexOf("Injection region of West and East"));
    chooser.notifyListeners(SWT.Selection, new Event());
    assertEquals("Injection region of West and East", title());
    assertTrue(picture().contains("Solved: West injects"));
    Bench.replace(session, "voltage 1 pu", "voltage 0.95 .. 1.05 pu");
    assertFalse(chooser.getVisible());
    assertTrue(title().startsWith("Flow region of"));
  }
}
