package org.conifer.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.conifer.model.internal.ElementId;
import org.conifer.report.internal.Results;
import org.conifer.ui.internal.FeederSession;
import org.conifer.ui.internal.Ids;
import org.conifer.ui.internal.Snapshot;
import org.conifer.ui.internal.Solution;
import org.conifer.ui.internal.scene.SceneCanvas;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.junit.jupiter.api.Test;

class ResultsViewTest extends WorkbenchTest {
  @Test
  void solveShowsTheClosedFormFiguresOfTheUnsavedText() throws Exception {
    String saved = Feeders.TWO_BUSES.replace("0.5 MW", "0.1 MW");
    FeederSession session = Bench.session(Bench.openText("two.feeder", saved));
    Bench.replace(session, "0.1 MW", "0.5 MW");

    solveByCommand(session);

    assertTrue(banner().startsWith("Optimal: the least cost is 10.312"), banner());
    assertTrue(((StyledText) tab("Summary")).getText().contains("15.62 kW"));
    assertEquals(List.of("1.0000", "0.9636"), column("Buses", "Voltage (pu)"));
    assertEquals(List.of("20.00", "21.11"), column("Buses", "Price (/MWh)"));
    assertEquals(List.of("515.6"), column("Branches", "P (kW)"));
    assertEquals(List.of("515.6", "500.0"), column("Devices", "P (kW)"));
    assertEquals(List.of("45.00"), column("Angle Condition", "Critical (°)"));
    assertTrue(((SceneCanvas) tab("Voltage Profile")).scene().isPresent());
  }

  @Test
  void anEditMakesTheResultsStaleAtOnceAndUndoMakesThemFresh() throws Exception {
    FeederSession session = Bench.session(Bench.openText("two.feeder", Feeders.TWO_BUSES));
    solveByCommand(session);

    session.document().replace(0, 0, " ");
    assertTrue(session.isStale());
    assertTrue(banner().startsWith("Out of date"), banner());

    Bench.undo(session);
    assertFalse(session.isStale());
    assertTrue(banner().startsWith("Optimal"), banner());
  }

  @Test
  void anEditDuringTheSolveMakesItsResultsStale() throws Exception {
    FeederSession session = Bench.session(Bench.openText("two.feeder", Feeders.TWO_BUSES));
    session.solve();
    session.document().replace(Feeders.TWO_BUSES.indexOf("0.5 MW"), 3, "0.7");
    Bench.waitUntil("the solve ends", () -> !session.isSolving());

    assertTrue(session.solution().isPresent());
    assertTrue(session.isStale());
  }

  @Test
  void aStoppedSolveShowsNoFigures() throws Exception {
    FeederSession session = Bench.session(Bench.openText("two.feeder", Feeders.TWO_BUSES));
    Job.getJobManager().suspend();
    try {
      Bench.run(Ids.SOLVE_COMMAND);
      assertTrue(session.isSolving());
      Bench.run("org.conifer.ui.stop");
    } finally {
      Job.getJobManager().resume();
    }
    Bench.waitUntil("the solve ends", () -> !session.isSolving());

    assertEquals("Not solved yet.", banner());
    assertEquals(Optional.empty(), session.solution());
  }

  @Test
  void theSolverHearsOfACancelledJob() {
    NullProgressMonitor cancelled = new NullProgressMonitor();
    cancelled.setCanceled(true);

    Results results =
        Solution.solve(Snapshot.of(Feeders.tree(50), "tree.feeder"), cancelled).results();

    assertEquals("Undecided: the solve was cancelled.", results.headline());
    assertEquals(List.of(), results.buses());
  }

  @Test
  void aTextWithErrorsIsNotSolved() throws Exception {
    String wrong = Feeders.TWO_BUSES.replace("r 5 ohm", "r 5 kW");
    FeederSession session = Bench.session(Bench.openText("two.feeder", wrong));

    solveByCommand(session);

    assertEquals("Cannot be solved: the text has 1 error.", banner());
    assertTrue(((StyledText) tab("Summary")).getText().contains("Line 12: "));
    assertEquals(Optional.empty(), session.solution());
  }

  @Test
  void anInfeasibleFeederLeadsWithItsConflict() throws Exception {
    solveByCommand(Bench.session(Bench.openText("weak.feeder", Feeders.INFEASIBLE)));

    assertTrue(banner().startsWith("Infeasible"), banner());
    assertTrue(((StyledText) tab("Summary")).getLine(0).contains("0.9236 pu would do"));
    assertEquals("Far", column("Limits", "Element").get(0));
    assertEquals(List.of(), column("Buses", "Bus"));
  }

  @Test
  void tablesSortByValueAndShareTheSelection() throws Exception {
    FeederSession session = Bench.session(Bench.openText("tree.feeder", Feeders.tree(12)));
    solveByCommand(session);
    Table table = (Table) tab("Buses");
    List<String> inFileOrder = column("Buses", "Bus");

    sort(table, "Bus");
    assertEquals(inFileOrder, column("Buses", "Bus"), "B9 comes before B10");
    sort(table, "Voltage (pu)");
    sort(table, "Voltage (pu)");
    assertEquals("B1", column("Buses", "Bus").get(0));

    table.setSelection(0);
    table.notifyListeners(SWT.Selection, new Event());
    assertEquals(Optional.of(new ElementId(ElementId.Category.BUS, "B1")), session.selection());

    session.select(new ElementId(ElementId.Category.BRANCH, "L7"), this);
    assertEquals("L7", ((Table) tabs().getSelection().getControl()).getSelection()[0].getText());
  }

  @Test
  void theViewFollowsTheActiveEditor() throws Exception {
    FeederSession solved = Bench.session(Bench.openText("two.feeder", Feeders.TWO_BUSES));
    solveByCommand(solved);

    Bench.openText("other.feeder", Feeders.TWO_BUSES);
    assertEquals("Not solved yet.", banner());
    Bench.open(solved.file(), Ids.TEXT_EDITOR);
    assertTrue(banner().startsWith("Optimal"));
    Bench.page().closeAllEditors(false);
    assertEquals("Open a feeder to solve it.", banner());
  }

  private static void solveByCommand(FeederSession session) throws Exception {
    Bench.run(Ids.SOLVE_COMMAND);
    Bench.waitUntil("the solve ends", () -> !session.isSolving());
  }

  private static Control view() throws Exception {
    IViewPart view = Bench.page().showView(Ids.RESULTS_VIEW, null, IWorkbenchPage.VIEW_VISIBLE);
    return (Control) view.getSite().getService(MPart.class).getWidget();
  }

  private static String banner() throws Exception {
    return Widgets.all(view(), Label.class).stream().map(Label::getText).reduce("", String::concat);
  }

  private static CTabFolder tabs() throws Exception {
    return Widgets.all(view(), CTabFolder.class).get(0);
  }

  private static Control tab(String title) throws Exception {
    CTabItem tab =
        Arrays.stream(tabs().getItems())
            .filter(t -> t.getText().equals(title))
            .findAny()
            .orElseThrow();
    tabs().setSelection(tab);
    tabs().notifyListeners(SWT.Selection, new Event());
    return tab.getControl();
  }

  private static List<String> column(String tab, String title) throws Exception {
    return Widgets.column((Table) tab(tab), title);
  }

  private static void sort(Table table, String title) {
    table.getColumn(Widgets.columnIndex(table, title)).notifyListeners(SWT.Selection, new Event());
  }
}
