package org.conifer.diagram.internal.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import org.conifer.diagram.internal.scene.Point;
import org.conifer.model.feeder.Position;
import org.conifer.model.internal.ElementId;

/** The positions that a file states, spread out evenly if they leave too little room for labels. */
final class Positions {
  /** Positions further out than this are taken for mistakes. */
  private static final double FARTHEST = 1e9;

  /** The distances across and down at which a neighbour has room on any side. */
  private static final double ROOMY_X = 280;

  private static final double ROOMY_Y = Metrics.ROW;

  private final Map<Integer, Point> points = new HashMap<>();
  private final double spread;

  /** Reads the positions; those in {@code moved} replace the file's. */
  Positions(Forest forest, Map<ElementId, Point> moved) {
    for (int bus = 0; bus < forest.size(); bus++) {
      Position position = forest.bus(bus).getPosition();
      Point point = moved.get(ElementId.of(forest.bus(bus)));
      if (point == null && position != null) {
        point = new Point(position.getX(), position.getY());
      }
      if (point != null && Math.abs(point.x()) <= FARTHEST && Math.abs(point.y()) <= FARTHEST) {
        points.put(bus, point);
      }
    }
    if (points.size() > 2 && new HashSet<>(points.values()).size() == 1) {
      points.clear(); // Some tools write 0, 0 for "unknown".
    }
    spread = spreadFor(forest);
    points.replaceAll((bus, p) -> Metrics.snapped(new Point(p.x() * spread, p.y() * spread)));
  }

  /** A round factor, so that moving one bus seldom changes it. */
  private double spreadFor(Forest forest) {
    List<Double> distances = new ArrayList<>();
    int crowded = 0;
    for (Map.Entry<Integer, Point> entry : points.entrySet()) {
      Point parent = points.get(forest.parent(entry.getKey()));
      if (parent != null && !parent.equals(entry.getValue())) {
        double dx = Math.abs(parent.x() - entry.getValue().x());
        double dy = Math.abs(parent.y() - entry.getValue().y());
        distances.add(Math.max(dx / ROOMY_X, dy / ROOMY_Y));
        crowded +=
            dx < Metrics.COLUMN - Metrics.GRID && dy < Metrics.ROW - 2 * Metrics.GRID ? 1 : 0;
      }
    }
    if (crowded < 3 || crowded < 0.2 * distances.size()) {
      return 1;
    }
    Collections.sort(distances);
    double wanted =
        Math.min(1 / distances.get(distances.size() / 4), 2 / distances.get(distances.size() / 2));
    double factor = 1;
    for (int step = 0; factor < wanted && step < 40; step++) {
      factor = step % 2 == 0 ? factor * 3 / 2 : factor * 4 / 3;
    }
    return factor;
  }

  /** The points of the diagram for each point of a position. */
  double spread() {
    return spread;
  }

  /** By bus, on the grid. */
  Map<Integer, Point> anchors() {
    return points;
  }
}
