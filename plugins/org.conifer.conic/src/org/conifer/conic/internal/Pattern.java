package org.conifer.conic.internal;

import java.util.Arrays;

/**
 * Collects the entries of a symmetric matrix, with repeats and in any order, and lays its upper
 * triangle out in compressed columns. Each column starts with its diagonal.
 */
final class Pattern {
  private final int size;
  private int[] rowOf;
  private int[] columnOf;
  private int count;

  /**
   * The layout.
   *
   * @param slots for each entry as it was announced, its place in the values
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Layout(int[] columnStart, int[] rows, int[] slots) {}

  Pattern(int size, int expectedEntries) {
    this.size = size;
    rowOf = new int[expectedEntries + 1];
    columnOf = new int[expectedEntries + 1];
  }

  int entryCount() {
    return count;
  }

  void add(int i, int j) {
    if (count == rowOf.length) {
      rowOf = Arrays.copyOf(rowOf, 2 * count);
      columnOf = Arrays.copyOf(columnOf, 2 * count);
    }
    rowOf[count] = Math.min(i, j);
    columnOf[count++] = Math.max(i, j);
  }

  /** Announces each pair of some distinct unknowns, by rows of their upper triangle. */
  void addClique(int[] unknowns, int from, int to) {
    for (int a = from; a < to; a++) {
      for (int b = a; b < to; b++) {
        add(unknowns[a], unknowns[b]);
      }
    }
  }

  Layout layOut() {
    int[] head = new int[size];
    Arrays.fill(head, -1);
    int[] next = columnOf;
    for (int entry = count - 1; entry >= 0; entry--) {
      int column = columnOf[entry];
      next[entry] = head[column];
      head[column] = entry;
    }
    int[] columnStart = new int[size + 1];
    int[] rows = new int[size + count];
    int[] slots = rowOf;
    int[] lastSlot = new int[size];
    int filled = 0;
    for (int column = 0; column < size; column++) {
      int begin = filled;
      lastSlot[column] = filled;
      rows[filled++] = column;
      for (int entry = head[column]; entry >= 0; entry = next[entry]) {
        int row = rowOf[entry];
        if (lastSlot[row] < begin) {
          lastSlot[row] = filled;
          rows[filled++] = row;
        }
        slots[entry] = lastSlot[row];
      }
      columnStart[column + 1] = filled;
    }
    return new Layout(columnStart, Arrays.copyOf(rows, filled), slots);
  }
}
