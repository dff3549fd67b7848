package org.conifer.diagram.internal.layout;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import org.conifer.diagram.internal.scene.Point;
import org.conifer.model.internal.ElementId;

/**
 * Gives every bus its place. A bus with a position goes there, and the others where the automatic
 * layout has them; but once most buses have positions, a bus without one follows a neighbour that
 * is far from its automatic place. A bus whose place is taken gets the nearest free one.
 */
final class Placement {
  private static final double FAR = 2.0 * Metrics.COLUMN;

  private final Forest forest;
  private final Positions positions;
  private final Point[] anchors;
  private final Side[] sides;
  private final boolean[] automatic;
  private final Cell[] cells;

  Placement(Forest forest, Map<ElementId, Point> moved) {
    this.forest = forest;
    positions = new Positions(forest, moved);
    int count = forest.size();
    anchors = new Point[count];
    sides = new Side[count];
    Arrays.fill(sides, Side.TOP);
    automatic = new boolean[count];
    cells = new Cell[count];
    positions.anchors().forEach((bus, anchor) -> anchors[bus] = anchor);
    if (positions.anchors().size() < count) {
      arrangeTheRest();
    }
    if (positions.anchors().isEmpty()) {
      Arrays.setAll(cells, bus -> Cell.of(forest, bus, sides[bus]).at(anchors[bus]));
    } else {
      settle();
    }
  }

  private void arrangeTheRest() {
    Arrangement arrangement = new Arrangement(forest);
    if (2 * positions.anchors().size() > forest.size()) {
      follow(arrangement);
    }
    for (int bus = 0; bus < anchors.length; bus++) {
      if (anchors[bus] == null) {
        anchors[bus] = arrangement.anchor(bus);
        automatic[bus] = true;
      }
      if (anchors[bus].distanceTo(arrangement.anchor(bus)) <= FAR) {
        sides[bus] = arrangement.side(bus);
      }
    }
  }

  private void follow(Arrangement arrangement) {
    Deque<Integer> leaders = new ArrayDeque<>();
    for (int bus : forest.order()) {
      if (anchors[bus] != null && anchors[bus].distanceTo(arrangement.anchor(bus)) > FAR) {
        leaders.add(bus);
      }
    }
    while (!leaders.isEmpty()) {
      int leader = leaders.poll();
      int parent = forest.parent(leader);
      if (parent != Forest.NONE && anchors[parent] == null) {
        anchors[parent] = anchors[leader].plus(0, -Metrics.ROW);
        leaders.add(parent);
      }
      for (int child : forest.children(leader)) {
        if (anchors[child] == null) {
          anchors[child] = anchors[leader].plus(0, Metrics.ROW);
          leaders.add(child);
        }
      }
    }
  }

  /**
   * First every bus gets room, those with a position before the others. Only then do cells turn to
   * face their parents, where there is room to spare, so that turning never pushes a bus aside.
   */
  private void settle() {
    Vacancies vacancies = new Vacancies();
    for (boolean stated : new boolean[] {true, false}) {
      for (int bus : forest.order()) {
        if (positions.anchors().containsKey(bus) == stated) {
          Cell cell = Cell.of(forest, bus, sides[bus]);
          anchors[bus] = vacancies.nearest(cell.extent(), anchors[bus]);
          cells[bus] = cell.at(anchors[bus]);
          vacancies.take(cells[bus].extent());
        }
      }
    }
    for (int bus : forest.order()) {
      vacancies.release(cells[bus].extent());
      Point anchor = anchors[bus];
      cells[bus] =
          facingParent(bus).stream()
              .filter(cell -> vacancies.isFree(cell.extent(), anchor))
              .findFirst()
              .map(cell -> cell.at(anchor))
              .orElse(cells[bus]);
      vacancies.take(cells[bus].extent());
    }
  }

  /** The cells that a bus could have, best first. */
  private List<Cell> facingParent(int bus) {
    Side side = side(bus);
    // A raised label would be in the way of other inlets.
    return side.isHorizontal() && forest.inlets(bus).size() == 1
        ? List.of(Cell.of(forest, bus, side), Cell.narrow(forest, bus, side))
        : List.of(Cell.of(forest, bus, side));
  }

  /** The side of a bus that faces its parent. */
  private Side side(int bus) {
    Point anchor = anchors[bus];
    int parent = forest.parent(bus);
    if (parent == Forest.NONE) {
      return Side.TOP;
    }
    if (automatic[bus] && automatic[parent]) {
      return sides[bus];
    }
    double dx = anchors[parent].x() - anchor.x();
    double dy = anchors[parent].y() - anchor.y();
    if (Math.abs(dy) > Cell.BELOW) {
      return dy < 0 ? Side.TOP : Side.BOTTOM;
    }
    if (Math.abs(dx) >= Metrics.COLUMN + Cell.NARROW_BESIDE) {
      return dx < 0 ? Side.LEFT : Side.RIGHT;
    }
    return Side.TOP;
  }

  /** By bus. */
  List<Cell> cells() {
    return Arrays.asList(cells);
  }

  /** Whether a bus without a position was put beside a neighbour that has one. */
  boolean follows(int bus) {
    return !automatic[bus] && !positions.anchors().containsKey(bus);
  }

  boolean isAutomatic(int bus) {
    return automatic[bus];
  }

  double spread() {
    return positions.spread();
  }
}
