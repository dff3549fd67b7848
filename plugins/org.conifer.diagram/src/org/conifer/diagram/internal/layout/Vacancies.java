package org.conifer.diagram.internal.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.conifer.diagram.internal.scene.Box;
import org.conifer.diagram.internal.scene.Point;

/** Finds free room for cells. */
final class Vacancies {
  private static final int NEAR = 200;
  private static final int NEAR_STEP = 20;
  private static final double DISTRICT = 2000;

  /** Leaves a line of the grid between cells, for wires. */
  private static final double CLEARANCE = 9.5;

  private static final List<Side> CLOCKWISE = List.of(Side.TOP, Side.RIGHT, Side.BOTTOM, Side.LEFT);
  private static final List<Point> NEAR_SHIFTS = nearShifts();

  private final Space space = new Space();

  /** How far the search around each district has gone, so that a crowd costs linear time. */
  private final Map<Point, Integer> searched = new HashMap<>();

  private static List<Point> nearShifts() {
    List<Point> shifts = new ArrayList<>();
    for (int dy = NEAR; dy >= -NEAR; dy -= NEAR_STEP) {
      for (int dx = NEAR; dx >= -NEAR; dx -= NEAR_STEP) {
        shifts.add(new Point(dx, dy));
      }
    }
    // A shift along one axis keeps a wire straight.
    shifts.sort(Comparator.comparingDouble(shift -> Math.abs(shift.x()) + Math.abs(shift.y())));
    return List.copyOf(shifts);
  }

  void take(Box extent) {
    space.add(extent, Space.SOLID);
  }

  void release(Box extent) {
    space.remove(extent, Space.SOLID);
  }

  /** Whether a cell, given with its anchor at the origin, has room at a point. */
  boolean isFree(Box extent, Point anchor) {
    return space.isFree(extent.moved(anchor.x(), anchor.y()).grown(CLEARANCE), Space.SOLID);
  }

  Point nearest(Box extent, Point wanted) {
    for (Point shift : NEAR_SHIFTS) {
      Point anchor = wanted.plus(shift.x(), shift.y());
      if (isFree(extent, anchor)) {
        return anchor;
      }
    }
    Point district =
        new Point(Math.floor(wanted.x() / DISTRICT), Math.floor(wanted.y() / DISTRICT));
    for (int step = searched.getOrDefault(district, 1); ; step++) {
      Point anchor = onSpiral(wanted, step);
      if (isFree(extent, anchor)) {
        // Going back a little keeps a few crowded buses near their places.
        searched.put(district, Math.max(1, step - 50));
        return anchor;
      }
    }
  }

  /** The points of a square spiral with one cell between its turns. */
  private static Point onSpiral(Point centre, int step) {
    int ring = (int) ((Math.sqrt(step) + 1) / 2);
    int along = step - (2 * ring - 1) * (2 * ring - 1);
    int offset = along % (2 * ring) - ring + 1;
    Side side = CLOCKWISE.get(along / (2 * ring));
    double column = side.dx() * ring - side.dy() * offset;
    double row = side.dy() * ring + side.dx() * offset;
    return centre.plus(column * Metrics.COLUMN, row * Metrics.ROW);
  }
}
