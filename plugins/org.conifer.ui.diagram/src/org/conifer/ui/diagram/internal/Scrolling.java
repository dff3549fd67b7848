package org.conifer.ui.diagram.internal;

import org.conifer.diagram.internal.scene.Box;
import org.conifer.diagram.internal.scene.Point;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ScrollBar;

/** The scroll bars, the wheel and the keys that zoom. */
final class Scrolling {
  static final double ZOOM_STEP = 1.25;
  private static final int LINE_PIXELS = 24;

  private final DiagramCanvas canvas;
  private final Camera camera;

  /** What the bars span, in pixels. It is not renewed while one is dragged. */
  private Box range = new Box(0, 0, 0, 0);

  private boolean dragging;

  Scrolling(DiagramCanvas canvas, Camera camera) {
    this.canvas = canvas;
    this.camera = camera;
    canvas.getHorizontalBar().addListener(SWT.Selection, event -> followBars());
    canvas.getVerticalBar().addListener(SWT.Selection, event -> followBars());
    canvas.addListener(
        SWT.MouseVerticalWheel, event -> wheel(event, (event.stateMask & SWT.SHIFT) != 0));
    canvas.addListener(SWT.MouseHorizontalWheel, event -> wheel(event, true));
    canvas.addListener(SWT.KeyDown, this::key);
  }

  void update() {
    if (!dragging) {
      Box window = camera.window();
      Box all = camera.content().union(window);
      range = all.moved(-camera.projection().x(), -camera.projection().y());
      set(canvas.getHorizontalBar(), window.x() - all.x(), window.width(), all.width());
      set(canvas.getVerticalBar(), window.y() - all.y(), window.height(), all.height());
    }
  }

  private static void set(ScrollBar bar, double start, double shown, double all) {
    bar.setValues(
        (int) start,
        0,
        (int) all,
        Math.max(1, (int) shown),
        LINE_PIXELS,
        Math.max(1, (int) (0.9 * shown)));
  }

  private void followBars() {
    Box window = camera.window();
    double x = window.x() - range.x() - canvas.getHorizontalBar().getSelection();
    double y = window.y() - range.y() - canvas.getVerticalBar().getSelection();
    dragging = true;
    canvas.pan(x - camera.projection().x(), y - camera.projection().y());
    dragging = false;
  }

  private void wheel(Event event, boolean sideways) {
    event.doit = false;
    if ((event.stateMask & SWT.MOD1) != 0) {
      double steps = Math.max(-1, Math.min(1, event.count / 3.0));
      canvas.zoomTo(canvas.zoom() * Math.pow(ZOOM_STEP, steps), new Point(event.x, event.y));
    } else {
      double pixels = (double) event.count * LINE_PIXELS;
      canvas.pan(sideways ? pixels : 0, sideways ? 0 : pixels);
    }
  }

  private void key(Event event) {
    switch (event.character) {
      case '+', '=' -> canvas.zoomTo(canvas.zoom() * ZOOM_STEP);
      case '-' -> canvas.zoomTo(canvas.zoom() / ZOOM_STEP);
      case '1' -> canvas.zoomTo(1);
      case '0' -> canvas.fit();
      default -> {}
    }
  }
}
