package org.conifer.diagram.internal.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import org.conifer.diagram.internal.scene.Point;
import org.jspecify.annotations.Nullable;

/**
 * Finds a way along the grid from a port to a busbar, around labels, symbols and other busbars, by
 * A* search. Costs are in steps of the grid. The work is bounded for each wire and for all
 * together.
 */
final class WireSearch {
  private static final int BEND = 5;
  private static final int CROSSING = 8;
  private static final int SHARED_STEP = 10;

  /** Leaving a busbar by its end reads less well than a tap. */
  private static final int BAR_END = 4;

  /**
   * By how much each try overrates what is left to go. The more, the fewer steps it takes, and the
   * less tidy the wire. The last try may cross busbars.
   */
  private static final double[] HASTES = {1.2, 3, 20};

  private static final int STEPS_FOR_ANY_TRY = 4000;
  private static final int STEPS_PER_DISTANCE = 12;
  private static final int LAST_TRY_PATIENCE = 8;
  private static final Side[] SIDES = Side.values();

  private final Space space;
  private long stepsLeft;

  private record Node(
      long x, long y, Side heading, int cost, double estimate, @Nullable Node before) {}

  WireSearch(Space space, long steps) {
    this.space = space;
    stepsLeft = steps;
  }

  /** The corners of the wire from the port to the busbar; none if no way was found. */
  List<Point> find(Point port, Side heading, Busbar bar) {
    Node start = new Node(steps(port.x()), steps(port.y()), heading, 0, 0, null);
    for (double haste : HASTES) {
      List<Point> corners =
          search(start, new Goal(steps(bar.left()), steps(bar.right()), steps(bar.y()), haste));
      if (!corners.isEmpty()) {
        return corners;
      }
    }
    return List.of();
  }

  private List<Point> search(Node start, Goal goal) {
    long distance = goal.distance(start.x(), start.y());
    long wanted =
        (goal.isLastTry() ? LAST_TRY_PATIENCE : 1)
            * (STEPS_FOR_ANY_TRY + STEPS_PER_DISTANCE * distance);
    long allowed = Math.min(stepsLeft / 4, wanted);
    if (distance > allowed) {
      return List.of();
    }
    PriorityQueue<Node> open =
        new PriorityQueue<>((a, b) -> Double.compare(a.estimate(), b.estimate()));
    Map<Long, Integer> least = new HashMap<>();
    open.add(start);
    for (; allowed > 0 && !open.isEmpty(); allowed--, stepsLeft--) {
      Node node = open.poll();
      if (goal.distance(node.x(), node.y()) == 0) {
        return corners(node);
      }
      for (Side side : SIDES) {
        Node next = side == node.heading().opposite() ? null : step(node, side, goal);
        if (next != null) {
          // Multiplying by an odd number spreads the keys and keeps them distinct.
          long key =
              ((((next.x() - start.x()) << 30) + next.y() - start.y()) * 8
                      + side.dx()
                      + 2L * side.dy())
                  * 0x9e3779b97f4a7c15L;
          if (least.putIfAbsent(key, next.cost()) == null || lowers(least, key, next.cost())) {
            open.add(next);
          }
        }
      }
    }
    return List.of();
  }

  private static boolean lowers(Map<Long, Integer> least, long key, int cost) {
    boolean lower = cost + BEND <= least.getOrDefault(key, Integer.MAX_VALUE);
    if (lower) {
      least.put(key, cost);
    }
    return lower;
  }

  private @Nullable Node step(Node node, Side side, Goal goal) {
    long x = node.x() + side.dx();
    long y = node.y() + side.dy();
    int cost = node.cost() + 1 + (side == node.heading() ? 0 : BEND);
    long distance = goal.distance(x, y);
    if (distance == 0) {
      boolean atEnd = side.isHorizontal() || x == goal.left() || x == goal.right();
      cost += atEnd ? BAR_END : 0;
      return new Node(x, y, side, cost, cost, node);
    }
    int kinds = space.kindsAt(x, y);
    boolean mayCrossBars = goal.isLastTry() && !side.isHorizontal();
    if ((kinds & Space.SOLID) != 0 || ((kinds & Space.BAR) != 0 && !mayCrossBars)) {
      return null;
    }
    int along = side.isHorizontal() ? Space.WIRE_ACROSS : Space.WIRE_DOWN;
    cost += (kinds & along) != 0 ? SHARED_STEP : kinds != 0 ? CROSSING : 0;
    return new Node(x, y, side, cost, cost + goal.haste() * distance, node);
  }

  private static List<Point> corners(Node end) {
    List<Point> corners = new ArrayList<>();
    Side heading = null;
    for (Node node = end; node != null; node = node.before()) {
      if (node.heading() != heading || node.before() == null) {
        corners.add(
            0, new Point((double) node.x() * Metrics.GRID, (double) node.y() * Metrics.GRID));
      }
      heading = node.heading();
    }
    return corners;
  }

  private static long steps(double length) {
    return Math.round(length / Metrics.GRID);
  }

  private record Goal(long left, long right, long y, double haste) {
    boolean isLastTry() {
      return haste == HASTES[HASTES.length - 1];
    }

    long distance(long fromX, long fromY) {
      return Math.max(0, Math.max(left - fromX, fromX - right)) + Math.abs(fromY - y);
    }
  }
}
