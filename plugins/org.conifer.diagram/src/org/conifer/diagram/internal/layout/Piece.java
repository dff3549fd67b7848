package org.conifer.diagram.internal.layout;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * The part of a tree that fits in a number of rows. What does not fit goes on in further pieces.
 */
final class Piece {
  private final List<Strand> strands = new ArrayList<>();
  private final List<Integer> exits = new ArrayList<>();
  private int rows;

  /** A bus and its row, counted from the piece's first bus. */
  record Stop(int bus, int row) {}

  /**
   * Buses that are drawn in one straight line.
   *
   * @param parent the bus from whose busbar it leaves, one row before its first stop, if in the
   *     piece
   */
  record Strand(int parent, List<Stop> stops) {
    int firstRow() {
      return stops.get(0).row();
    }

    int lastRow() {
      return stops.get(stops.size() - 1).row();
    }
  }

  private record Start(int parent, Stop stop) {}

  Piece(Trunks trunks, int head, int mostRows) {
    Deque<Start> waiting = new ArrayDeque<>();
    waiting.push(new Start(Forest.NONE, new Stop(head, 0)));
    while (!waiting.isEmpty()) {
      Start start = waiting.pop();
      if (start.stop().row() >= mostRows) {
        exits.add(start.stop().bus());
        continue;
      }
      List<Stop> stops = follow(trunks, start.stop(), mostRows);
      strands.add(new Strand(start.parent(), stops));
      for (Stop stop : stops) {
        rows = Math.max(rows, stop.row() + 1);
        List<Integer> laterals = trunks.laterals(stop.bus());
        for (int i = laterals.size() - 1; i >= 0; i--) {
          waiting.push(new Start(stop.bus(), new Stop(laterals.get(i), stop.row() + 1)));
        }
      }
    }
  }

  /** Follows a trunk for as long as its buses and their laterals fit. */
  private List<Stop> follow(Trunks trunks, Stop first, int mostRows) {
    List<Stop> stops = new ArrayList<>();
    Stop stop = first;
    while (true) {
      stops.add(stop);
      int next = trunks.next(stop.bus());
      if (next == Forest.NONE) {
        return stops;
      }
      int row = stop.row() + 1 + trunks.skipped(stop.bus());
      int tallest = trunks.tallestLateral(next);
      int needed = 1 + (tallest < mostRows ? tallest : 1);
      if (row + needed > mostRows) {
        exits.add(next);
        return stops;
      }
      stop = new Stop(next, row);
    }
  }

  /** In an order from left to right in which none crosses another; each after its parent's. */
  List<Strand> strands() {
    return strands;
  }

  /** The first buses of the pieces that continue this one. */
  List<Integer> exits() {
    return exits;
  }

  int rows() {
    return rows;
  }
}
