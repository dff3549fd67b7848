package org.conifer.ui.diagram.internal;

import java.util.Optional;
import org.conifer.diagram.internal.OneLine;
import org.conifer.diagram.internal.layout.BusPlace;
import org.conifer.diagram.internal.layout.Metrics;
import org.conifer.diagram.internal.scene.Point;

/**
 * The mouse over a diagram.
 *
 * @param point where it is in the diagram
 * @param scale pixels per point
 */
record Pointer(OneLine diagram, Point pixel, Point point, double scale) {
  private static final double BUS_REACH_PIXELS = 14;

  /** A bus that is put this near to being in line with another is put in line. */
  private static final double MAGNET_PIXELS = 12;

  /** How far away the other may be. */
  private static final double MAGNET_RANGE = 4.0 * Metrics.COLUMN;

  /** The bus that the pointer is on or near. */
  Optional<BusPlace> bus() {
    BusPlace nearest = null;
    double least = BUS_REACH_PIXELS / scale;
    for (BusPlace place : diagram.layout().buses()) {
      double y = place.anchor().y();
      double distance =
          point.distanceToSegment(new Point(place.bar().x(), y), new Point(place.bar().right(), y));
      if (place.label().contains(point)) {
        distance = Math.min(distance, least);
      }
      if (distance <= least) {
        nearest = place;
        least = distance;
      }
    }
    return Optional.ofNullable(nearest);
  }

  /** The anchor of a new bus whose busbar is centred on the pointer. */
  Point newAnchor() {
    return aligned(point.plus(-15, 0));
  }

  /** The nearest point that is on the grid and, if it nearly is, in line with a bus. */
  Point aligned(Point anchor) {
    Point best = Metrics.snapped(anchor);
    double leastX = Math.min(3.0 * Metrics.GRID, MAGNET_PIXELS / scale);
    double leastY = leastX;
    for (BusPlace place : diagram.layout().buses()) {
      Point other = place.anchor();
      if (other.distanceTo(anchor) <= MAGNET_RANGE) {
        if (Math.abs(other.x() - anchor.x()) < leastX) {
          leastX = Math.abs(other.x() - anchor.x());
          best = new Point(other.x(), best.y());
        }
        if (Math.abs(other.y() - anchor.y()) < leastY) {
          leastY = Math.abs(other.y() - anchor.y());
          best = new Point(best.x(), other.y());
        }
      }
    }
    return best;
  }
}
