package org.conifer.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.conifer.ui.internal.Editors;
import org.conifer.ui.internal.FeederSession;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;

/** Times how soon a warning comes and goes after a keystroke, with the diagram open beside. */
class TypingBenchmark extends WorkbenchTest {
  private static final int EDITS = 20;

  @Test
  void revalidation() throws Exception {
    measure(1_000);
    measure(10_000);
  }

  private static void measure(int buses) throws Exception {
    ITextEditor editor = Bench.openText("tree" + buses + ".feeder", Feeders.tree(buses));
    FeederSession session = Bench.session(editor);
    Editors.showDiagram(Bench.page(), session.input());
    Bench.page().activate(editor);
    assertEquals(List.of(), session.now().diagnostics());
    int digit = session.document().get().indexOf("5 deg");
    List<Double> seconds = new ArrayList<>();
    for (int edit = 0; edit < EDITS; edit++) {
      Bench.pause(500);
      int warnings = 1 - edit % 2;
      long typed = System.nanoTime();
      session.document().replace(digit, 1 - warnings, warnings == 1 ? "8" : "");
      Bench.waitUntil("it is marked", () -> Bench.markers(session.file()).size() == warnings);
      seconds.add(Timings.secondsSince(typed));
    }
    Timings.report(String.format(Locale.ROOT, "Keystroke to marker, %,d buses", buses), seconds);
    Bench.page().closeAllEditors(false);
  }
}
