package org.conifer.diagram.internal.layout;

import org.conifer.diagram.internal.scene.Box;
import org.conifer.diagram.internal.scene.Point;

/** The centre line of a busbar; its ends are on the grid. */
record Busbar(double left, double right, double y) {

  Box box() {
    return new Box(left, y - Metrics.BAR_THICKNESS / 2, right - left, Metrics.BAR_THICKNESS);
  }

  Point nearestTo(Point point) {
    return new Point(Math.max(left, Math.min(right, point.x())), y);
  }
}
