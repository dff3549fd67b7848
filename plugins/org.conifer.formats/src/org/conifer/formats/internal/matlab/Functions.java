package org.conifer.formats.internal.matlab;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.conifer.model.InputException;

/** The built-in functions and constants. None has an effect beyond its result. */
final class Functions {
  private static final Set<String> EACH_CELL =
      Set.of(
          "sqrt", "abs", "exp", "log", "log10", "sin", "cos", "tan", "asin", "acos", "atan", "sind",
          "cosd", "tand", "acosd", "round", "floor", "ceil", "isinf", "isnan");

  private static final Map<String, Double> FILLS =
      Map.of(
          "zeros",
          0.0,
          "ones",
          1.0,
          "false",
          0.0,
          "true",
          1.0,
          "pi",
          Math.PI,
          "Inf",
          Double.POSITIVE_INFINITY,
          "inf",
          Double.POSITIVE_INFINITY,
          "NaN",
          Double.NaN,
          "nan",
          Double.NaN,
          "eps",
          Math.ulp(1.0));

  private static final Set<String> OTHERS =
      Set.of("size", "length", "numel", "find", "sum", "repmat", "struct");

  private Functions() {}

  static void checkKnown(String name, boolean called, Cursor cursor, int at) throws InputException {
    if (EACH_CELL.contains(name) || FILLS.containsKey(name) || OTHERS.contains(name)) {
      return;
    }
    if (ColumnNames.isKnown(name)) {
      throw cursor.error(
          "unknown-variable", at, name + " has no value here; put 'define_constants;' above it");
    }
    if (called && name.indexOf('.') < 0) {
      throw cursor.unsupported(at, "Conifer does not know the function " + name);
    }
    throw cursor.error(
        "unknown-variable",
        at,
        name + " holds no number or matrix here; set it above, or correct its spelling");
  }

  static Value call(String name, List<Matrix> arguments, Cursor cursor, int at)
      throws InputException {
    int count = arguments.size();
    Double fill = FILLS.get(name);
    if (fill != null && count <= 2 && !(name.equals("eps") && count > 0)) {
      long[] shape = shape(arguments, cursor, at);
      Matrix filled = cursor.allocate(shape[0], shape[1], at);
      Arrays.fill(filled.cells, fill);
      filled.logical = name.equals("true") || name.equals("false");
      return filled;
    }
    if (count == 0 && name.equals("struct")) {
      return new Value.Opaque(at);
    }
    if (count == 2 && name.equals("size") && arguments.get(1).size() == 1) {
      double dimension = arguments.get(1).cells[0];
      Matrix matrix = arguments.get(0);
      return Matrix.scalar(
          dimension == 1 ? matrix.rows() : dimension == 2 ? matrix.columns() : 1, at);
    }
    if ((count == 2 || count == 3) && name.equals("repmat")) {
      return repeat(arguments.get(0), shape(arguments.subList(1, count), cursor, at), cursor, at);
    }
    if (count != 1) {
      throw wrongCall(name, cursor, at);
    }
    return call(name, arguments.get(0), cursor, at);
  }

  private static Matrix call(String name, Matrix matrix, Cursor cursor, int at)
      throws InputException {
    if (EACH_CELL.contains(name)) {
      Matrix result = cursor.allocate(matrix.rows(), matrix.columns(), at);
      result.logical = name.startsWith("is");
      for (int slot = 0; slot < matrix.size(); slot++) {
        result.cells[slot] = apply(name, matrix.cells[slot]);
        result.origins[slot] = matrix.origins[slot];
      }
      return result;
    }
    return switch (name) {
      case "size" ->
          new Matrix(1, 2, new double[] {matrix.rows(), matrix.columns()}, new int[] {at, at}, at);
      case "numel" -> Matrix.scalar(matrix.size(), at);
      case "length" ->
          Matrix.scalar(matrix.size() == 0 ? 0 : Math.max(matrix.rows(), matrix.columns()), at);
      case "find" -> find(matrix, cursor, at);
      case "sum" -> sum(matrix, cursor, at);
      default -> throw wrongCall(name, cursor, at);
    };
  }

  private static InputException wrongCall(String name, Cursor cursor, int at) {
    return cursor.unsupported(at, "Conifer does not know " + name + " with these arguments");
  }

  private static double apply(String name, double x) {
    return switch (name) {
      case "sqrt" -> Math.sqrt(x);
      case "abs" -> Math.abs(x);
      case "exp" -> Math.exp(x);
      case "log" -> Math.log(x);
      case "log10" -> Math.log10(x);
      case "sin" -> Math.sin(x);
      case "cos" -> Math.cos(x);
      case "tan" -> Math.tan(x);
      case "asin" -> Math.asin(x);
      case "acos" -> Math.acos(x);
      case "atan" -> Math.atan(x);
      case "sind" -> Math.sin(Math.toRadians(x));
      case "cosd" -> Math.cos(Math.toRadians(x));
      case "tand" -> Math.tan(Math.toRadians(x));
      case "acosd" -> Math.toDegrees(Math.acos(x));
      case "round" -> Math.abs(x % 1) == 0.5 ? x + Math.copySign(0.5, x) : Math.rint(x);
      case "floor" -> Math.floor(x);
      case "ceil" -> Math.ceil(x);
      case "isinf" -> Operator.truth(Double.isInfinite(x));
      case "isnan" -> Operator.truth(Double.isNaN(x));
      default -> throw new IllegalArgumentException(name);
    };
  }

  /** Rows and columns from (), (n), (m, n) or ([m n]). */
  private static long[] shape(List<Matrix> arguments, Cursor cursor, int at) throws InputException {
    long[] shape = {1, 1};
    int count = 0;
    for (Matrix argument : arguments) {
      for (int slot = 0; slot < argument.size(); slot++) {
        if (count == 2) {
          throw cursor.unsupported(at, "Conifer has no arrays of more than two dimensions");
        }
        shape[count++] = (long) Math.max(0, argument.cells[slot]);
      }
    }
    shape[1] = count == 1 ? shape[0] : shape[1];
    cursor.checkSize(shape[0], shape[1], at);
    return shape;
  }

  private static Matrix repeat(Matrix tile, long[] times, Cursor cursor, int at)
      throws InputException {
    Matrix result = cursor.allocate(tile.rows() * times[0], tile.columns() * times[1], at);
    for (int slot = 0; slot < result.size(); slot++) {
      int row = slot / result.columns() % tile.rows();
      result.set(slot, tile, row * tile.columns() + slot % result.columns() % tile.columns());
    }
    return result;
  }

  private static Matrix find(Matrix matrix, Cursor cursor, int at) throws InputException {
    Matrix found = cursor.allocate(matrix.size(), 1, at);
    int count = 0;
    for (int k = 0; k < matrix.size(); k++) {
      if (matrix.cells[matrix.slot(k)] != 0) {
        found.cells[count++] = k + 1;
      }
    }
    boolean row = matrix.rows() == 1;
    return new Matrix(row ? 1 : count, row ? count : 1, found.cells, found.origins, at);
  }

  /** Down each column, but along a single row. */
  private static Matrix sum(Matrix matrix, Cursor cursor, int at) throws InputException {
    cursor.spend(matrix.size(), at);
    Matrix sums = cursor.allocate(1, matrix.rows() == 1 ? 1 : Math.max(1, matrix.columns()), at);
    for (int slot = 0; slot < matrix.size(); slot++) {
      sums.cells[slot % sums.columns()] += matrix.cells[slot];
    }
    return sums;
  }
}
