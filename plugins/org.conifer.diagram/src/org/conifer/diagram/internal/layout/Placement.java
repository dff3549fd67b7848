package org.conifer.diagram.internal.layout;

import java.util.ArrayList;
import java.util.Optional;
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
        sides[bus] = arrangement.side(bus);
        automatic[bus] = true;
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

  /** Buses with a position choose first. */
  private void settle() {
    Vacancies vacancies = new Vacancies();
    for (boolean stated : new boolean[] {true, false}) {
      for (int bus : forest.order()) {
        if (positions.anchors().containsKey(bus) == stated) {
          cells[bus] = settle(bus, vacancies);
          anchors[bus] = cells[bus].anchor();
          vacancies.take(cells[bus].extent());
        }
      }
    }
  }

  private Cell settle(int bus, Vacancies vacancies) {
    Point wanted = anchors[bus];
    Optional<Cell> fitting = cellAt(bus, wanted, vacancies);
    if (fitting.isPresent()) {
      return fitting.get();
    }
    Side side = side(bus, wanted);
    Cell upright = Cell.of(forest, bus, side.isHorizontal() ? Side.TOP : side);
    Point free = vacancies.nearest(upright.extent(), wanted);
    return cellAt(bus, free, vacancies).orElse(upright.at(free));
  }

  /** The best cell that has room at a point. */
  private Optional<Cell> cellAt(int bus, Point anchor, Vacancies vacancies) {
    Side side = side(bus, anchor);
    List<Cell> choices = new ArrayList<>();
    if (side.isHorizontal()) {
      double across = Math.abs(anchors[forest.parent(bus)].x() - anchor.x());
      if (across >= Metrics.COLUMN + Cell.BESIDE) {
        choices.add(Cell.of(forest, bus, side));
      }
      // A raised label would be in the way of other inlets.
      if (forest.inlets(bus).size() == 1) {
        choices.add(Cell.narrow(forest, bus, side));
      }
    }
    choices.add(Cell.of(forest, bus, side.isHorizontal() ? Side.TOP : side));
    return choices.stream().filter(cell -> vacancies.isFree(cell.extent(), anchor)).findFirst().map(cell -> cell.at(anchor));
  }

  /** The side of a bus that faces its parent. */
  private Side side(int bus, Point anchor) {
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
