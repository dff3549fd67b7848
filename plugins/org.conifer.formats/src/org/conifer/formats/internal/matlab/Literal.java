package org.conifer.formats.internal.matlab;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.conifer.model.InputException;
import org.conifer.model.internal.io.TextFiles;

/** Reads a matrix in square brackets. Plain numbers, nearly all of a case, allocate nothing. */
final class Literal {
  private final Cursor cursor;
  private final Expressions expressions;
  private final int start;

  private double[] cells = new double[16];
  private int[] origins = new int[16];
  private int count;
  private int rows;
  private int columns;
  private boolean logical = true;

  /** The elements of the present row that are more than one number high. */
  private final List<Matrix> blocks = new ArrayList<>();

  private int rowFirstCell;
  private boolean rowHasSpaces;

  /** The offset of a comma between two digits in the present row, or -1. */
  private int rowTightComma = -1;

  private int lastTightComma = -1;

  /** The cursor is just past the opening bracket at {@code start}. */
  Literal(Cursor cursor, Expressions expressions, int start) {
    this.cursor = cursor;
    this.expressions = expressions;
    this.start = start;
  }

  Matrix read() throws InputException {
    boolean afterElement = false;
    while (true) {
      boolean spaced = cursor.skipSpaces();
      char c = cursor.peek();
      if (c == ']' || c == ';' || Cursor.isLineEnd(c)) {
        cursor.at++;
        endRow();
        afterElement = false;
        if (c == ']') {
          Matrix matrix = new Matrix(rows, columns, cells, origins, start);
          matrix.logical = logical && count > 0;
          return matrix;
        }
      } else if (c == ',' && afterElement) {
        rowTightComma =
            rowTightComma < 0 && cursor.isTightComma(cursor.at) ? cursor.at : rowTightComma;
        cursor.at++;
        afterElement = false;
      } else if (c == Cursor.END || (!afterElement && Cursor.isLetter(c) && seesAssignment())) {
        throw cursor.error(
            "syntax", start, "this '[' is never closed; add '];' after its last row");
      } else if (afterElement && !spaced) {
        throw cursor.unexpected("a space, ';' or ']'");
      } else {
        rowHasSpaces |= afterElement;
        element();
        afterElement = true;
      }
    }
  }

  private boolean seesAssignment() throws InputException {
    int mark = cursor.at;
    cursor.path();
    cursor.skipSpaces();
    boolean assignment = cursor.peek() == '=' && !cursor.sees("==");
    cursor.at = mark;
    return assignment;
  }

  private void element() throws InputException {
    int at = cursor.at;
    boolean negative = cursor.accept('-');
    if (cursor.seesNumber()) {
      double number = cursor.number();
      if (endsElement()) {
        logical = false;
        add(negative ? -number : number, at);
        return;
      }
    }
    cursor.at = at;
    Matrix element = expressions.numbers(expressions.read(true), at);
    logical &= element.logical;
    cursor.spend(element.size(), at);
    if (element.rows() > 1 && element.size() > 0) {
      blocks.add(element);
    } else {
      for (int slot = 0; slot < element.size(); slot++) {
        add(element.cells[slot], element.size() == 1 ? at : element.origins[slot]);
      }
    }
  }

  /** Whether it is plain that no operator follows; if not, the full parser decides. */
  private boolean endsElement() {
    int next = cursor.at;
    while (TextFiles.isSpace(cursor.charAt(next))) {
      next++;
    }
    char c = cursor.charAt(next);
    if (next > cursor.at && c == '-') {
      return Cursor.isDigit(cursor.charAt(next + 1));
    }
    return Cursor.isDigit(c) || c == ';' || c == ',' || c == ']' || Cursor.isLineEnd(c);
  }

  private void add(double value, int origin) throws InputException {
    if (count == cells.length) {
      cursor.checkSize(1, count, start);
      cells = Arrays.copyOf(cells, count + count / 2);
      origins = Arrays.copyOf(origins, cells.length);
    }
    cells[count] = value;
    origins[count++] = origin;
  }

  private void endRow() throws InputException {
    if (rowTightComma >= 0 && rowHasSpaces) {
      throw cursor.decimalComma(rowTightComma);
    }
    int height = blocks.isEmpty() ? 1 : joinBlocks();
    int width = (count - rowFirstCell) / height;
    lastTightComma = rowTightComma >= 0 ? rowTightComma : lastTightComma;
    if (width > 0) {
      if (rows > 0 && width != columns) {
        throw ragged(width);
      }
      columns = width;
      rows += height;
    }
    rowFirstCell = count;
    rowHasSpaces = false;
    rowTightComma = -1;
  }

  private InputException ragged(int width) {
    // Where every cell is set off by a bare comma, a bare comma tells nothing.
    if (lastTightComma >= 0 && hasSpacedComma(origins[rowFirstCell])) {
      return cursor.decimalComma(lastTightComma);
    }
    return cursor.error(
        "size-mismatch",
        origins[rowFirstCell],
        "this row has "
            + width
            + " numbers, but "
            + (rows == 1 ? "the row above it has " : "the rows above it have ")
            + columns
            + (lastTightComma >= 0
                ? "; give every row as many, and write no decimal comma"
                : "; give every row as many"));
  }

  private boolean hasSpacedComma(int from) {
    for (int at = from; at < cursor.at; at++) {
      if (cursor.charAt(at) == ',' && TextFiles.isSpace(cursor.charAt(at + 1))) {
        return true;
      }
    }
    return false;
  }

  /** Lays the blocks side by side, and returns their height. */
  private int joinBlocks() throws InputException {
    int height = blocks.get(0).rows();
    for (Matrix block : blocks) {
      if (block.rows() != height || count > rowFirstCell) {
        throw cursor.error(
            "size-mismatch",
            cursor.at - 1,
            "the parts of this row differ in height; give each the same number of rows");
      }
    }
    for (int row = 0; row < height; row++) {
      for (Matrix block : blocks) {
        for (int column = 0; column < block.columns(); column++) {
          add(block.get(row, column), block.origin(row, column));
        }
      }
    }
    blocks.clear();
    return height;
  }
}
