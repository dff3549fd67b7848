package org.conifer.formats.internal.matlab;

import org.conifer.model.InputException;
import org.jspecify.annotations.Nullable;

/** The binary operators; where one symbol starts with another, the longer comes first. */
enum Operator {
  OR_ELSE("||", 1),
  AND_ALSO("&&", 2),
  OR("|", 3),
  AND("&", 4),
  EQUAL("==", 5),
  UNEQUAL("~=", 5),
  OCTAVE_UNEQUAL("!=", 5),
  AT_MOST("<=", 5),
  AT_LEAST(">=", 5),
  LESS("<", 5),
  GREATER(">", 5),
  COLON(":", 6),
  PLUS("+", 7),
  MINUS("-", 7),
  TIMES("*", 8),
  OVER("/", 8),
  EACH_TIMES(".*", 8),
  EACH_OVER("./", 8),
  POWER("^", 10),
  EACH_POWER(".^", 10);

  /** A sign binds more tightly than a product, and less than a power. */
  static final int SIGN_PRECEDENCE = 9;

  private static final Operator[] ALL = values();

  final String symbol;
  final int precedence;

  Operator(String symbol, int precedence) {
    this.symbol = symbol;
    this.precedence = precedence;
  }

  static @Nullable Operator at(Cursor cursor) {
    for (Operator operator : ALL) {
      if (cursor.sees(operator.symbol)) {
        return operator;
      }
    }
    return null;
  }

  /** Applies it cell by cell, repeating a single row or column as MATLAB does. */
  Matrix apply(Matrix left, Matrix right, Cursor cursor, int at) throws InputException {
    boolean algebra =
        switch (this) {
          case TIMES -> left.size() != 1 && right.size() != 1 && !isOuterProduct(left, right);
          case OVER -> right.size() != 1;
          case POWER -> left.size() != 1 || right.size() != 1;
          default -> false;
        };
    if (algebra) {
      throw cursor.unsupported(
          at, "Conifer does no matrix algebra ('." + symbol + "' works cell by cell)");
    }
    int rows = left.rows() == 1 ? right.rows() : left.rows();
    int columns = left.columns() == 1 ? right.columns() : left.columns();
    if ((right.rows() != rows && right.rows() != 1)
        || (right.columns() != columns && right.columns() != 1)) {
      throw cursor.error(
          "size-mismatch",
          at,
          "'"
              + symbol
              + "' has "
              + left.shape()
              + " numbers on its left and "
              + right.shape()
              + " on its right; make the sizes agree");
    }
    Matrix result = cursor.allocate(rows, columns, left.origin());
    result.logical = precedence < COLON.precedence;
    for (int slot = 0; slot < result.size(); slot++) {
      int a = repeated(left, slot / columns, slot % columns);
      int b = repeated(right, slot / columns, slot % columns);
      result.cells[slot] = apply(left.cells[a], right.cells[b]);
      result.origins[slot] = left.size() >= right.size() ? left.origins[a] : right.origins[b];
    }
    return result;
  }

  private static boolean isOuterProduct(Matrix left, Matrix right) {
    return left.columns() == 1 && right.rows() == 1;
  }

  private static int repeated(Matrix matrix, int row, int column) {
    return (matrix.rows() == 1 ? 0 : row) * matrix.columns() + (matrix.columns() == 1 ? 0 : column);
  }

  private double apply(double a, double b) {
    return switch (this) {
      case OR_ELSE, OR -> truth(a != 0 || b != 0);
      case AND_ALSO, AND -> truth(a != 0 && b != 0);
      case EQUAL -> truth(a == b);
      case UNEQUAL, OCTAVE_UNEQUAL -> truth(a != b);
      case AT_MOST -> truth(a <= b);
      case AT_LEAST -> truth(a >= b);
      case LESS -> truth(a < b);
      case GREATER -> truth(a > b);
      case PLUS -> a + b;
      case MINUS -> a - b;
      case TIMES, EACH_TIMES -> a * b;
      case OVER, EACH_OVER -> a / b;
      case POWER, EACH_POWER -> Math.pow(a, b);
      case COLON -> throw new IllegalStateException("a range is not computed cell by cell");
    };
  }

  static double truth(boolean value) {
    return value ? 1 : 0;
  }
}
