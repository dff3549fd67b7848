package org.conifer.ui.diagram.internal;

import org.conifer.diagram.internal.scene.Box;
import org.conifer.diagram.internal.scene.Point;
import org.conifer.ui.internal.scene.Projection;

/** Which part of a diagram is shown, and how large. It keeps all in sight until it is moved. */
final class Camera {
  /** The pixels per point that are called 100 %. */
  static final double NATURAL = 1.25;

  private static final double CLOSEST = 4 * NATURAL;
  private static final double MARGIN_PIXELS = 12;

  /** So much of the diagram stays in sight, however far it is panned. */
  private static final double KEPT_PIXELS = 40;

  private Projection projection = new Projection(NATURAL, 0, 0);
  private Box content = new Box(0, 0, 0, 0);
  private Box window = new Box(0, 0, 1, 1);
  private boolean fitting = true;

  Projection projection() {
    return projection;
  }

  /** The free part of the canvas, in pixels. */
  Box window() {
    return window;
  }

  /** The diagram, in pixels. */
  Box content() {
    return projection.toScreen(content.grown(MARGIN_PIXELS / projection.scale() - 1e-3));
  }

  void frame(Box newContent, Box newWindow) {
    content = newContent;
    window = newWindow;
    if (fitting) {
      projection = fitted();
    } else if (!content().overlaps(window)) {
      pan(0, 0);
    }
  }

  void fit() {
    fitting = true;
    projection = fitted();
  }

  /** Stays where it is when the diagram changes. */
  void hold() {
    fitting = false;
  }

  void pan(double dx, double dy) {
    hold();
    Box shown = projection.toScreen(content);
    Box inner = window.grown(-KEPT_PIXELS);
    projection =
        projection.moved(
            Math.rint(Math.max(inner.x() - shown.right(), Math.min(inner.right() - shown.x(), dx))),
            Math.rint(
                Math.max(inner.y() - shown.bottom(), Math.min(inner.bottom() - shown.y(), dy))));
  }

  /** Changes the scale, keeping what is at a pixel there. */
  void zoom(double scale, Point pixel) {
    hold();
    double farthest = Math.min(NATURAL / 4, fitted().scale() / 2);
    Point point = projection.toScene(pixel.x(), pixel.y());
    projection = Projection.placing(point, pixel, Math.max(farthest, Math.min(CLOSEST, scale)));
  }

  /** Brings a point to the middle, unless it is in sight already and at least at a scale. */
  void reveal(Point point, double leastScale) {
    if (projection.scale() < leastScale
        || !window.grown(-MARGIN_PIXELS).contains(projection.toScreen(point))) {
      hold();
      projection =
          Projection.placing(point, window.centre(), Math.max(leastScale, projection.scale()));
    }
  }

  private Projection fitted() {
    return Projection.fitting(content, window.grown(-MARGIN_PIXELS), NATURAL);
  }
}
