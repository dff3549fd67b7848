package org.conifer.ui.tests.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.conifer.ui.diagram.internal.DiagramCanvas;
import org.conifer.ui.diagram.internal.DiagramEditor;
import org.conifer.ui.internal.Ids;
import org.conifer.ui.tests.Bench;
import org.conifer.ui.tests.Feeders;
import org.conifer.ui.tests.Timings;
import org.conifer.ui.tests.WorkbenchTest;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.SWT;
import org.junit.jupiter.api.Test;

/** Times opening a large diagram, from the file to its first picture, and each frame of a pan. */
class DiagramBenchmark extends WorkbenchTest {
  private static final int BUSES = 5_000;
  private static final int FRAMES = 60;

  private int paints;

  @Test
  void openAndPan() throws Exception {
    IFile file = Bench.file("large.feeder", Feeders.tree(BUSES));
    long start = System.nanoTime();
    DiagramEditor editor = (DiagramEditor) Bench.open(file, Ids.DIAGRAM_EDITOR);
    DiagramCanvas canvas = editor.canvas();
    canvas.addListener(SWT.Paint, event -> paints++);
    Bench.waitUntil("it is drawn", editor::isSettled);
    paint(canvas);
    Timings.report("Open a diagram, 5,000 buses", List.of(Timings.secondsSince(start)));
    assertEquals(BUSES, canvas.diagram().orElseThrow().layout().buses().size());

    Bench.solve(editor.session());
    Bench.waitUntil("the results are drawn", editor::isSettled);
    pan(canvas, "all in sight");
    canvas.reveal(canvas.diagram().orElseThrow().figures().get(BUSES / 2).id(), true);
    for (int percent : new int[] {100, 60, 25, 8}) {
      canvas.zoomTo(percent / 100.0);
      pan(canvas, "at " + percent + " %");
    }
  }

  private void pan(DiagramCanvas canvas, String how) throws IOException {
    List<Double> seconds = new ArrayList<>();
    for (int frame = 0; frame < FRAMES; frame++) {
      int step = frame < FRAMES / 2 ? 5 : -5;
      long start = System.nanoTime();
      canvas.pan(step, step);
      paint(canvas);
      seconds.add(Timings.secondsSince(start));
    }
    Timings.report("One frame of a pan, 5,000 buses, " + how, seconds);
  }

  private void paint(DiagramCanvas canvas) {
    int before = paints;
    canvas.redraw();
    canvas.update();
    Bench.waitUntil("it is painted", () -> paints > before);
  }
}
