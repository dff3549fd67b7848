package org.conifer.diagram.internal.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Splits each tree into trunks, which are drawn straight, and the laterals that leave them.
 *
 * <p>A lateral is drawn to the right of those that leave the trunk further down. Where that would
 * make a staircase too wide for the tree's size, the trunk skips rows so that the lateral ends
 * above the others.
 */
final class Trunks {
  /** The columns that laterals may pile up in, at least and per root of the number of buses. */
  private static final int LEAST_PILE = 2;

  private static final double PILE_PER_ROOT = 0.55;

  /** Rather than skip more rows than this, the pile may grow so many times as wide. */
  private static final int CHEAP_SKIP = 2;

  private static final double COSTLY_PILE = 2.5;

  private final List<List<Integer>> laterals = new ArrayList<>();
  private final int[] next;
  private final int[] skipped;
  private final int[] rows;
  private final int[] size;

  Trunks(Forest forest) {
    int count = forest.size();
    next = new int[count];
    skipped = new int[count];
    rows = new int[count];
    size = new int[count];
    int[] depth = new int[count];
    int[] order = forest.order();
    for (int bus = 0; bus < count; bus++) {
      laterals.add(List.of());
    }
    for (int i = count - 1; i >= 0; i--) {
      int bus = order[i];
      List<Integer> children = new ArrayList<>(forest.children(bus));
      children.sort(
          Comparator.<Integer>comparingInt(child -> -depth[child])
              .thenComparingInt(child -> -size[child]));
      next[bus] = children.isEmpty() ? Forest.NONE : children.get(0);
      depth[bus] = children.isEmpty() ? 1 : depth[next[bus]] + 1;
      size[bus] = 1 + children.stream().mapToInt(child -> size[child]).sum();
      if (children.size() > 1) {
        laterals.set(bus, children.subList(1, children.size()));
      }
    }
    int[][] outlines = new int[count][];
    for (int i = count - 1; i >= 0; i--) {
      int bus = order[i];
      if (forest.parent(bus) == Forest.NONE || next[forest.parent(bus)] != bus) {
        outlines[bus] = stack(bus, outlines);
      }
    }
  }

  /** Spaces one trunk, from its end upwards; returns the columns taken in each row, top first. */
  private int[] stack(int head, int[][] outlines) {
    List<Integer> trunk = new ArrayList<>();
    for (int bus = head; bus != Forest.NONE; bus = next[bus]) {
      trunk.add(bus);
    }
    double limit = Math.max(LEAST_PILE, PILE_PER_ROOT * Math.sqrt(size[head]));
    List<Integer> upwards = new ArrayList<>();
    for (int i = trunk.size() - 1; i >= 0; i--) {
      int bus = trunk.get(i);
      int tallest = tallestLateral(bus);
      skipped[bus] = rowsToSkip(upwards, tallest, limit);
      if (skipped[bus] > CHEAP_SKIP) {
        skipped[bus] = rowsToSkip(upwards, tallest, COSTLY_PILE * limit);
      }
      for (int row = 0; row < skipped[bus]; row++) {
        upwards.add(1);
      }
      int barEnd = 1;
      for (int lateral : laterals(bus)) {
        barEnd = placeBeside(upwards, outlines[lateral]);
      }
      upwards.add(barEnd);
      rows[bus] = upwards.size();
    }
    int[] outline = new int[upwards.size()];
    for (int row = 0; row < outline.length; row++) {
      outline[row] = upwards.get(outline.length - 1 - row);
    }
    return outline;
  }

  /** The rows to leave empty so that a lateral has no more than so many columns to its left. */
  private static int rowsToSkip(List<Integer> upwards, int height, double columns) {
    int clear = 0;
    while (clear < Math.min(height, upwards.size())
        && upwards.get(upwards.size() - 1 - clear) <= columns) {
      clear++;
    }
    return height - clear;
  }

  private static int placeBeside(List<Integer> upwards, int[] outline) {
    int top = upwards.size() - 1;
    int start = 0;
    for (int row = 0; row < outline.length; row++) {
      start = Math.max(start, upwards.get(top - row));
    }
    for (int row = 0; row < outline.length; row++) {
      upwards.set(top - row, start + outline[row]);
    }
    return start + 1;
  }

  /** The bus that continues the trunk, or {@link Forest#NONE}. */
  int next(int bus) {
    return next[bus];
  }

  /** The first buses of the laterals that leave at a bus, longest first. */
  List<Integer> laterals(int bus) {
    return laterals.get(bus);
  }

  /** The empty rows between a bus and the next on its trunk. */
  int skipped(int bus) {
    return skipped[bus];
  }

  /** The rows that a bus and all beyond it take. */
  int rows(int bus) {
    return rows[bus];
  }

  /** The number of buses from this one on. */
  int size(int bus) {
    return size[bus];
  }

  int tallestLateral(int bus) {
    int tallest = 0;
    for (int lateral : laterals(bus)) {
      tallest = Math.max(tallest, rows[lateral]);
    }
    return tallest;
  }
}
