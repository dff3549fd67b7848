package org.conifer.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.conifer.ui.internal.FeederSession;
import org.conifer.ui.internal.Ids;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;

class ProblemsTest extends WorkbenchTest {
  @Test
  void aTypedLimitRaisesTheAngleWarningAndAnotherClearsIt() throws Exception {
    FeederSession session = Bench.session(Bench.openText("two.feeder", Feeders.TWO_BUSES));
    assertEquals(List.of(), session.now().diagnostics());

    Bench.replace(session, "load Town", "generator Sun at Far { p 0 .. 90 MW }\nload Town");
    Bench.replace(session, "x 5 ohm", "x 5 ohm  angle -50 .. 50 deg");
    IMarker warning = marker(session, "50 deg");
    String message = warning.getAttribute(IMarker.MESSAGE, "");
    assertEquals(IMarker.SEVERITY_WARNING, warning.getAttribute(IMarker.SEVERITY, -1));
    assertEquals("angle -50 .. 50 deg", underlined(session, warning));
    assertTrue(message.contains("45"), "the critical angle is atan(5 / 5): " + message);

    Bench.replace(session, "-50 .. 50", "-40 .. 40");
    waitUntilClean(session.file());
  }

  @Test
  void theAngleWarningsFixSettlesItAndUndoes() throws Exception {
    String failing = Feeders.TWO_BUSES + "generator Sun at Far { p 0 .. 90 MW }\n";
    FeederSession session = Bench.session(Bench.openText("two.feeder", failing));

    fix(marker(session, "Link"), "");

    waitUntilClean(session.file());
    assertTrue(session.document().get().contains("// at its peak"));
    Bench.undo(session);
    assertEquals(failing, session.document().get());
  }

  @Test
  void aMisspeltNameIsUnderlinedAndMended() throws Exception {
    FeederSession session = Bench.session(Bench.openText("two.feeder", Feeders.TWO_BUSES));
    Bench.replace(session, "Town at Far", "Town at far");
    IMarker error = marker(session, "far");
    assertEquals("far", underlined(session, error));
    assertEquals(14, error.getAttribute(IMarker.LINE_NUMBER, 0));

    fix(error, "Change to");

    assertEquals(Feeders.TWO_BUSES, session.document().get());
    waitUntilClean(session.file());
  }

  @Test
  void aConflictIsMarkedAtItsLimitAndItsFixMakesTheFeederFeasible() throws Exception {
    FeederSession session = Bench.session(Bench.openText("weak.feeder", Feeders.INFEASIBLE));
    Bench.solve(session);
    IMarker conflict = marker(session, "0.9236 pu would do");
    assertEquals(IMarker.SEVERITY_ERROR, conflict.getAttribute(IMarker.SEVERITY, -1));
    assertEquals("voltage 0.95 .. 1.1 pu", underlined(session, conflict));

    fix(conflict, "Set the limit");

    assertTrue(session.document().get().contains("bus Far { voltage 0.923"));
    IMarker reminder = marker(session, "at the last solve");
    assertEquals(IMarker.SEVERITY_WARNING, reminder.getAttribute(IMarker.SEVERITY, -1));
    assertEquals("optimal", Bench.solve(session).results().status().word());
    waitUntilClean(session.file());
  }

  @Test
  void theProblemsViewListsErrorsFirstWithTheirLines() throws Exception {
    IViewPart view = Bench.page().showView(Ids.PROBLEMS_VIEW);
    Tree list =
        Widgets.all((Control) view.getSite().getService(MPart.class).getWidget(), Tree.class)
            .get(0);
    String text =
        Feeders.TWO_BUSES.replace("bus Far", "bus Lone\nbus Far")
            + "load Mill at Lone { p 1 kW }\nload Odd at Far { p 1 ohm }";
    Bench.openText("two.feeder", text);

    Bench.waitUntil(
        "the error is listed first",
        () -> list.getItemCount() > 0 && list.getItem(0).getText(2).equals("line 17"));
    assertTrue(list.getItem(0).getText(0).contains("ohm"));
  }

  @Test
  void closingWithoutSavingTakesTheMarkersAway() throws Exception {
    FeederSession session = Bench.session(Bench.openText("two.feeder", Feeders.TWO_BUSES));
    Bench.replace(session, "to Far", "to Nowhere");
    marker(session, "Nowhere");

    Bench.page().closeAllEditors(false);

    waitUntilClean(session.file());
  }

  @Test
  void ofThousandsOfErrorsTheFirstAreMarkedAndTheRestCounted() throws Exception {
    StringBuilder text = new StringBuilder(Feeders.TWO_BUSES);
    for (int i = 0; i < 700; i++) {
      text.append("load L").append(i).append(" at Far { p 1 ohm }\n");
    }
    FeederSession session = Bench.session(Bench.openText("many.feeder", text.toString()));

    marker(session, "200 more problems");

    assertEquals(501, Bench.markers(session.file()).size());
  }

  private static IMarker marker(FeederSession session, String words) {
    Bench.waitUntil("a marker says " + words, () -> !saying(session, words).isEmpty());
    Bench.settle(session);
    return saying(session, words).get(0);
  }

  private static List<IMarker> saying(FeederSession session, String words) {
    return Bench.markers(session.file()).stream()
        .filter(marker -> marker.getAttribute(IMarker.MESSAGE, "").contains(words))
        .toList();
  }

  private static String underlined(FeederSession session, IMarker marker) {
    return session
        .document()
        .get()
        .substring(
            marker.getAttribute(IMarker.CHAR_START, 0), marker.getAttribute(IMarker.CHAR_END, 0));
  }

  private static void fix(IMarker marker, String title) {
    assertTrue(IDE.getMarkerHelpRegistry().hasResolutions(marker));
    IMarkerResolution fix =
        Arrays.stream(IDE.getMarkerHelpRegistry().getResolutions(marker))
            .filter(resolution -> resolution.getLabel().startsWith(title))
            .findFirst()
            .orElseThrow();
    fix.run(marker);
  }

  private static void waitUntilClean(IFile file) {
    Bench.waitUntil("the markers are gone", () -> Bench.markers(file).isEmpty());
  }
}
