package org.conifer.diagram.internal.layout;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.conifer.diagram.internal.scene.Box;
import org.conifer.diagram.internal.scene.Point;

/**
 * The automatic layout, which takes no notice of positions. A tree runs down from its source. One
 * that is too tall for a page is cut into pieces that stand side by side and run down and up in
 * turn. Trees are set in rows, like words.
 */
final class Arrangement {
  /** Beyond this many buses ELK is too slow to follow typing, and {@link SkylineSpacer} is used. */
  static final int ELK_LIMIT = 300;

  /** The shape to aim for, as width over height. */
  private static final double PAGE = 1.4;

  private static final int ROWS_NEVER_FOLDED = 8;
  private static final int FEWEST_ROWS = 5;
  private static final double TREE_GAP = 40;

  private final Forest forest;
  private final Trunks trunks;
  private final Spacer skyline = new SkylineSpacer();
  private final double[] x;
  private final double[] y;
  private final boolean[] upwards;
  private final double[] widthDown;
  private final double[] widthUp;

  /**
   * One way to fold a tree.
   *
   * @param detours the cuts that fall on laterals, whose wires have far to go
   * @param slack the rows that the wires between pieces have to pass
   */
  private record Folding(double width, double height, int cuts, int detours, int slack) {
    double cost() {
      double nuisance =
          (cuts > 0 ? 0.3 : 0)
              + 0.03 * Math.min(cuts, 6)
              + 0.5 * Math.min(detours, 4)
              + 0.7 * Math.min(1, slack * Metrics.ROW / height);
      return Math.max(width / PAGE, height) * (1 + nuisance);
    }
  }

  /** A piece to be placed, and the row at which its wire arrives. */
  private record Next(int head, boolean upwards, int row) {}

  Arrangement(Forest forest) {
    this.forest = forest;
    trunks = new Trunks(forest);
    int count = forest.size();
    x = new double[count];
    y = new double[count];
    upwards = new boolean[count];
    widthDown = new double[count];
    widthUp = new double[count];
    Spacer spacer = count <= ELK_LIMIT ? new ElkSpacer() : skyline;
    List<Integer> roots = new ArrayList<>();
    List<Folding> foldings = new ArrayList<>();
    for (int bus : forest.order()) {
      widthDown[bus] = width(bus, Side.TOP);
      widthUp[bus] = forest.inlets(bus).size() > 1 ? width(bus, Side.BOTTOM) : widthDown[bus];
    }

    for (int bus : forest.order()) {
      if (forest.parent(bus) == Forest.NONE) {
        roots.add(bus);
        foldings.add(fold(bus, bestRows(bus), spacer));
      }
    }
    setInRows(roots, foldings);
  }

  Point anchor(int bus) {
    return new Point(x[bus], y[bus]);
  }

  /** The side from which a bus is fed. */
  Side side(int bus) {
    return upwards[bus] ? Side.BOTTOM : Side.TOP;
  }

  private double width(int bus, Side side) {
    Box extent = Cell.of(forest, bus, side).extent();
    return Metrics.roundedUp(extent.width());
  }

  private int bestRows(int root) {
    int best = trunks.rows(root);
    if (best <= ROWS_NEVER_FOLDED) {
      return best;
    }
    double leastCost = fold(root, best, skyline).cost();
    int rows = (int) Math.min(best - 1, 4 * Math.sqrt(trunks.size(root)));
    for (; rows >= FEWEST_ROWS; rows -= 1 + rows / 16) {
      Folding folding = fold(root, rows, skyline);
      if (folding.cost() < leastCost) {
        leastCost = folding.cost();
        best = rows;
      }
      if (folding.width() > 3 * folding.height()) {
        break;
      }
    }
    return best;
  }

  /** Places a tree in at most so many rows, with its top left corner at the origin. */
  private Folding fold(int root, int mostRows, Spacer spacer) {
    Deque<Next> waiting = new ArrayDeque<>();
    waiting.push(new Next(root, false, 0));
    double left = 0;
    int rows = 0;
    int cuts = 0;
    int detours = 0;
    int slack = 0;
    while (!waiting.isEmpty()) {
      Next next = waiting.pop();
      Piece piece = new Piece(trunks, next.head(), mostRows);
      boolean up = next.upwards();
      int first =
          up
              ? Math.max(next.row(), piece.rows() - 1)
              : Math.min(next.row(), mostRows - piece.rows());
      int last = up ? first - piece.rows() + 1 : first + piece.rows() - 1;
      left = place(piece, up, first, left, piece.strands().size() > 1 ? spacer : skyline);
      rows = Math.max(rows, Math.max(first, last) + 1);
      if (next.head() != root) {
        slack += (int) (Math.abs(y[next.head()] - y[forest.parent(next.head())]) / Metrics.ROW);
      }
      List<Integer> exits = new ArrayList<>(piece.exits());
      exits.sort(Comparator.comparingDouble(exit -> x[forest.parent(exit)]));
      exits.forEach(exit -> waiting.push(new Next(exit, !up, last)));
      cuts += exits.size();
      detours += Math.max(0, exits.size() - 1);
    }
    return new Folding(left, (double) rows * Metrics.ROW, cuts, detours, slack);
  }

  /** Places a piece to the right of a line, and returns where the next may start. */
  private double place(Piece piece, boolean up, int firstRow, double left, Spacer spacer) {
    double[] widths = up ? widthUp : widthDown;
    spacer.space(piece, bus -> widths[bus], x);
    double least = Double.POSITIVE_INFINITY;
    for (Piece.Strand strand : piece.strands()) {
      for (Piece.Stop stop : strand.stops()) {
        least = Math.min(least, x[stop.bus()]);
      }
    }
    double right = left;
    for (Piece.Strand strand : piece.strands()) {
      for (Piece.Stop stop : strand.stops()) {
        int bus = stop.bus();
        x[bus] += left - least;
        // A cell that is fed from below has its busbar near the top of its row.
        y[bus] =
            up
                ? (firstRow - stop.row()) * Metrics.ROW - 30.0
                : (firstRow + stop.row()) * (double) Metrics.ROW;
        upwards[bus] = up;
        right = Math.max(right, x[bus] + widths[bus] + Metrics.GRID);
      }
    }
    return right;
  }

  private void setInRows(List<Integer> roots, List<Folding> foldings) {
    double area = 0;
    double widest = 5.0 * Metrics.COLUMN;
    for (Folding folding : foldings) {
      area += (folding.width() + TREE_GAP) * (folding.height() + TREE_GAP);
      widest = Math.max(widest, folding.width());
    }
    double pageWidth = Math.max(widest, 1.3 * Math.sqrt(PAGE * area));
    double[] dx = new double[x.length];
    double[] dy = new double[x.length];
    double left = 0;
    double top = 0;
    double bottom = 0;
    for (int i = 0; i < roots.size(); i++) {
      Folding folding = foldings.get(i);
      if (left + folding.width() > pageWidth) {
        left = 0;
        top = bottom;
      }
      dx[roots.get(i)] = left;
      dy[roots.get(i)] = top;
      left += folding.width() + TREE_GAP;
      bottom = Math.max(bottom, top + folding.height() + TREE_GAP);
    }
    for (int bus : forest.order()) {
      if (forest.parent(bus) != Forest.NONE) {
        dx[bus] = dx[forest.parent(bus)];
        dy[bus] = dy[forest.parent(bus)];
      }
      x[bus] += dx[bus];
      y[bus] += dy[bus];
    }
  }
}
