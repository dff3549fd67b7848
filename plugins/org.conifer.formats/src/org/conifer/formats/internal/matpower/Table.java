package org.conifer.formats.internal.matpower;

import org.conifer.formats.internal.matlab.Matrix;
import org.conifer.model.InputException;
import org.conifer.model.Location;
import org.conifer.model.internal.io.LineIndex;
import org.conifer.model.internal.units.Amounts;
import org.jspecify.annotations.Nullable;

/** One matrix of a case. A column that it lacks reads as 0. */
final class Table {
  private final String name;
  private final @Nullable Matrix matrix;
  private final int columns;
  private final LineIndex lines;

  /** Columns past {@code mostColumns} are taken not to be there. */
  Table(String name, @Nullable Matrix matrix, int mostColumns, LineIndex lines) {
    this.name = name;
    this.matrix = matrix;
    this.lines = lines;
    columns = matrix == null ? 0 : Math.min(matrix.columns(), mostColumns);
  }

  String name() {
    return name;
  }

  int rows() {
    return matrix == null || columns == 0 ? 0 : matrix.rows();
  }

  int columns() {
    return columns;
  }

  double get(int row, Column column) {
    return get(row, column.index);
  }

  double get(int row, int column) {
    return matrix != null && column < columns ? matrix.get(row, column) : 0;
  }

  /** A cell that decides what a row means, and so must be a number. */
  double finite(int row, Column column) throws InputException {
    if (!Double.isFinite(get(row, column))) {
      throw error("not-a-number", row, column, "give a finite number");
    }
    return get(row, column);
  }

  /** The first row with something other than 0 in one of the columns, or -1. */
  int firstUsing(Column... wanted) {
    for (int row = 0; row < rows(); row++) {
      for (Column column : wanted) {
        if (get(row, column) != 0) {
          return row;
        }
      }
    }
    return -1;
  }

  Location locate() {
    return lines.locate(matrix == null ? 0 : matrix.origin(), 0);
  }

  Location locate(int row, Column column) {
    if (matrix == null || row >= rows()) {
      return locate();
    }
    return lines.locate(matrix.origin(row, column.index < columns ? column.index : 0), 0);
  }

  /** "TAP in row 3 of mpc.branch is -1". */
  String stated(int row, Column column) {
    return column
        + " in row "
        + (row + 1)
        + " of "
        + name
        + " is "
        + Amounts.number(get(row, column));
  }

  InputException error(String code, int row, Column column, String remedy) {
    return new InputException(code, stated(row, column) + "; " + remedy, locate(row, column));
  }
}
