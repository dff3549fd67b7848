package org.conifer.formats.internal.matlab;

import java.util.Arrays;
import java.util.BitSet;
import org.conifer.model.InputException;
import org.conifer.model.internal.units.Amounts;
import org.jspecify.annotations.Nullable;

/** The part of a matrix that one or two subscripts name: to read, to assign or to delete. */
final class Subscripts {

  /** One subscript. */
  static final class Index {
    /** Counted from 0. */
    private final int[] positions;

    private final boolean colon;
    private final boolean row;

    private Index(int[] positions, boolean colon, boolean row) {
      this.positions = positions;
      this.colon = colon;
      this.row = row;
    }

    static Index all(int extent) {
      int[] positions = new int[extent];
      for (int k = 0; k < extent; k++) {
        positions[k] = k;
      }
      return new Index(positions, true, false);
    }

    static Index of(Matrix matrix, Cursor cursor, int at) throws InputException {
      cursor.spend(matrix.size(), at);
      int[] positions = new int[matrix.size()];
      int count = 0;
      for (int k = 0; k < matrix.size(); k++) {
        double value = matrix.cells[matrix.slot(k)];
        if (!matrix.logical && (value < 1 || value != (int) value)) {
          throw cursor.error(
              "bad-subscript",
              at,
              "this subscript is " + Amounts.number(value) + "; give a whole number from 1");
        }
        if (value != 0) {
          positions[count++] = matrix.logical ? k : (int) value - 1;
        }
      }
      return new Index(Arrays.copyOf(positions, count), false, matrix.rows() == 1);
    }

    int size() {
      return positions.length;
    }

    /** The least extent that holds every position. */
    int reach() {
      int reach = 0;
      for (int position : positions) {
        reach = Math.max(reach, position + 1);
      }
      return reach;
    }

    Index complement(int extent) {
      BitSet kept = new BitSet();
      kept.set(0, extent);
      for (int position : positions) {
        kept.clear(position);
      }
      return new Index(kept.stream().toArray(), false, row);
    }
  }

  private final Index first;
  private final @Nullable Index second;
  private final Cursor cursor;
  private final int at;

  Subscripts(Index first, @Nullable Index second, Cursor cursor, int at) {
    this.first = first;
    this.second = second;
    this.cursor = cursor;
    this.at = at;
  }

  Matrix select(Matrix matrix) throws InputException {
    checkWithin(matrix);
    Matrix part;
    if (second != null) {
      part = cursor.allocate(first.size(), second.size(), at);
    } else {
      boolean vector = matrix.size() > 1 && (matrix.rows() == 1 || matrix.columns() == 1);
      boolean row = !first.colon && (vector ? matrix.rows() == 1 : first.row);
      part = cursor.allocate(row ? 1 : first.size(), row ? first.size() : 1, at);
    }
    part.logical = matrix.logical;
    for (int k = 0; k < part.size(); k++) {
      part.set(k, matrix, slot(matrix, k));
    }
    return part;
  }

  /** Where the matrix stores the k-th cell of the part, counting along its rows. */
  private int slot(Matrix matrix, int k) {
    return second == null
        ? matrix.slot(first.positions[k])
        : first.positions[k / second.size()] * matrix.columns()
            + second.positions[k % second.size()];
  }

  private void checkWithin(Matrix matrix) throws InputException {
    if (second == null) {
      checkWithin(first, matrix.size(), "element");
    } else {
      checkWithin(first, matrix.rows(), "row");
      checkWithin(second, matrix.columns(), "column");
    }
  }

  private void checkWithin(Index index, int extent, String noun) throws InputException {
    if (index.reach() > extent) {
      throw cursor.error(
          "bad-subscript",
          at,
          "this asks for "
              + noun
              + " "
              + index.reach()
              + " of a matrix that has "
              + extent
              + "; correct the subscript");
    }
  }

  /** Changes the matrix in place, growing it if need be. */
  void assign(Matrix matrix, Matrix values) throws InputException {
    if (second != null && second.colon && matrix.size() == 0 && second.size() == 0) {
      new Subscripts(
              first, new Index(Index.all(values.columns()).positions, false, true), cursor, at)
          .assign(matrix, values);
      return;
    }
    int width = second == null ? 1 : second.size();
    cursor.checkSize(first.size(), width, at);
    int size = first.size() * width;
    cursor.spend(size, at);
    boolean vectors =
        (first.size() == 1 || width == 1) && (values.rows() == 1 || values.columns() == 1);
    if (values.size() != 1 && (values.size() != size || !(vectors || values.columns() == width))) {
      throw cursor.error(
          "size-mismatch",
          at,
          "this puts "
              + values.shape()
              + " numbers into "
              + first.size()
              + " by "
              + width
              + " places; make the sizes agree");
    }
    int oldSize = matrix.size();
    makeRoom(matrix);
    matrix.logical &= values.logical;
    for (int k = 0; k < size; k++) {
      int slot = slot(matrix, k);
      int from = values.size() == 1 ? 0 : k;
      matrix.cells[slot] = values.cells[from];
      // One number spread over many rows leaves each row where it was written.
      if (values.size() > 1 || size == 1 || slot >= oldSize) {
        matrix.origins[slot] = values.origins[from];
      }
    }
  }

  private void makeRoom(Matrix matrix) throws InputException {
    int rows = matrix.rows();
    int columns = matrix.columns();
    if (second != null) {
      rows = Math.max(rows, first.reach());
      columns = Math.max(columns, second.reach());
    } else if (first.reach() <= matrix.size()) {
      return;
    } else if (rows <= 1) {
      rows = 1;
      columns = first.reach();
    } else if (columns == 1) {
      rows = first.reach();
    } else {
      checkWithin(matrix);
    }
    cursor.checkSize(rows, columns, at);
    cursor.spend(rows * columns - (columns == matrix.columns() ? matrix.size() : 0), at);
    matrix.grow(rows, columns, at);
  }

  /** The matrix without these rows, columns or elements. */
  Matrix delete(Matrix matrix) throws InputException {
    checkWithin(matrix);
    if (second == null && (matrix.rows() == 1 || matrix.columns() == 1)) {
      return new Subscripts(first.complement(matrix.size()), null, cursor, at).select(matrix);
    }
    if (second != null && second.colon) {
      return new Subscripts(first.complement(matrix.rows()), second, cursor, at).select(matrix);
    }
    if (second != null && first.colon) {
      return new Subscripts(first, second.complement(matrix.columns()), cursor, at).select(matrix);
    }
    throw cursor.error(
        "bad-subscript", at, "only whole rows or columns can be deleted; make one subscript ':'");
  }
}
