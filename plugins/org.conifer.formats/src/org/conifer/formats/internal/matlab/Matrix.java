package org.conifer.formats.internal.matlab;

import java.util.Arrays;

/**
 * Real numbers in rows, each with the offset in the file at which it was written. Rows are stored
 * one after another with room to spare, so that adding them one by one takes linear time.
 */
public final class Matrix implements Value {
  private final int origin;
  private int rows;
  private int columns;
  double[] cells;
  int[] origins;

  /** The result of a comparison, which selects by truth when it is used as a subscript. */
  boolean logical;

  /** A variable holds it, so another variable needs a copy. */
  boolean stored;

  Matrix(int rows, int columns, double[] cells, int[] origins, int origin) {
    this.rows = rows;
    this.columns = columns;
    this.cells = cells;
    this.origins = origins;
    this.origin = origin;
  }

  /** A matrix of zeros. */
  Matrix(int rows, int columns, int origin) {
    this(rows, columns, new double[rows * columns], new int[rows * columns], origin);
    Arrays.fill(origins, origin);
  }

  static Matrix scalar(double value, int origin) {
    return new Matrix(1, 1, new double[] {value}, new int[] {origin}, origin);
  }

  public int rows() {
    return rows;
  }

  public int columns() {
    return columns;
  }

  public int size() {
    return rows * columns;
  }

  /** A cell, counted from 0. */
  public double get(int row, int column) {
    return cells[row * columns + column];
  }

  @Override
  public int origin() {
    return origin;
  }

  public int origin(int row, int column) {
    return origins[row * columns + column];
  }

  /** Where the k-th cell is stored, counting down the columns as MATLAB does. */
  int slot(int k) {
    return k % rows * columns + k / rows;
  }

  /** Copies one cell, with its origin, between slots. */
  void set(int slot, Matrix from, int fromSlot) {
    cells[slot] = from.cells[fromSlot];
    origins[slot] = from.origins[fromSlot];
  }

  Matrix copy() {
    Matrix copy =
        new Matrix(
            rows, columns, Arrays.copyOf(cells, size()), Arrays.copyOf(origins, size()), origin);
    copy.logical = logical;
    return copy;
  }

  /** Pads with zeros that were written at the given offset. */
  void grow(int newRows, int newColumns, int at) {
    int newSize = newRows * newColumns;
    if (newColumns == columns) {
      if (newSize > cells.length) {
        cells = Arrays.copyOf(cells, newSize + newSize / 2);
        origins = Arrays.copyOf(origins, cells.length);
      }
      Arrays.fill(origins, size(), newSize, at);
    } else {
      Matrix wider = new Matrix(newRows, newColumns, at);
      for (int row = 0; row < rows; row++) {
        System.arraycopy(cells, row * columns, wider.cells, row * newColumns, columns);
        System.arraycopy(origins, row * columns, wider.origins, row * newColumns, columns);
      }
      cells = wider.cells;
      origins = wider.origins;
    }
    rows = newRows;
    columns = newColumns;
  }

  String shape() {
    return rows + " by " + columns;
  }
}
