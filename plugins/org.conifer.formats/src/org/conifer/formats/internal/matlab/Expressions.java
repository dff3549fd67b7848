package org.conifer.formats.internal.matlab;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.conifer.model.InputException;
import org.conifer.model.internal.io.TextFiles;

/** Parses an expression and computes it in the same pass. */
final class Expressions {
  /** Keeps the last step of a range such as 0:0.1:0.3 from being lost to rounding. */
  private static final double RANGE_SLACK = 1e-10;

  private final Cursor cursor;
  private final Map<String, Value> variables;

  /** What {@code end} means in the subscript being read, or -1 outside any. */
  private int end = -1;

  Expressions(Cursor cursor, Map<String, Value> variables) {
    this.cursor = cursor;
    this.variables = variables;
  }

  /** Reads one expression; between brackets a space can end it. */
  Value read(boolean inBrackets) throws InputException {
    return binary(0, inBrackets);
  }

  private Value binary(int precedence, boolean inBrackets) throws InputException {
    Value left = unary(precedence, inBrackets);
    while (true) {
      int mark = cursor.at;
      boolean spaced = cursor.skipSpaces();
      Operator operator = Operator.at(cursor);
      boolean startsElement =
          inBrackets
              && spaced
              && (operator == Operator.PLUS || operator == Operator.MINUS)
              && !TextFiles.isSpace(cursor.charAt(cursor.at + 1));
      if (operator == null || operator.precedence <= precedence || startsElement) {
        cursor.at = mark;
        return left;
      }
      int at = cursor.at;
      cursor.at += operator.symbol.length();
      Matrix right = numbers(binary(operator.precedence, inBrackets), at);
      left =
          operator == Operator.COLON
              ? range(numbers(left, at), right, inBrackets, at)
              : operator.apply(numbers(left, at), right, cursor, at);
    }
  }

  private Matrix range(Matrix first, Matrix second, boolean inBrackets, int at)
      throws InputException {
    double step = 1;
    double last = scalar(second, at);
    int mark = cursor.at;
    cursor.skipSpaces();
    if (cursor.accept(':')) {
      step = last;
      last = scalar(numbers(binary(Operator.COLON.precedence, inBrackets), at), at);
    } else {
      cursor.at = mark;
    }
    double start = scalar(first, at);
    long count = step == 0 ? 0 : (long) (Math.floor((last - start) / step + RANGE_SLACK) + 1);
    Matrix range = cursor.allocate(1, Math.max(0, count), first.origin());
    for (int k = 0; k < range.size(); k++) {
      range.cells[k] = start + k * step;
    }
    return range;
  }

  private Value unary(int precedence, boolean inBrackets) throws InputException {
    cursor.skipSpaces();
    int at = cursor.at;
    char sign = cursor.peek();
    if (sign != '-' && sign != '+' && sign != '~' && sign != '!') {
      return transposed(primary(inBrackets));
    }
    cursor.at++;
    cursor.enter();
    Value operand = binary(Math.max(precedence, Operator.SIGN_PRECEDENCE), inBrackets);
    cursor.leave();
    return sign == '-' || sign == '+'
        ? Operator.TIMES.apply(
            Matrix.scalar(sign == '-' ? -1 : 1, at), numbers(operand, at), cursor, at)
        : Operator.EQUAL.apply(Matrix.scalar(0, at), numbers(operand, at), cursor, at);
  }

  private Value transposed(Value operand) throws InputException {
    Value value = operand;
    while (cursor.peek() == '\'' || cursor.sees(".'")) {
      cursor.accept('.');
      cursor.at++;
      if (!(value instanceof Value.Opaque)) {
        Matrix matrix = numbers(value, cursor.at);
        Matrix turned = cursor.allocate(matrix.columns(), matrix.rows(), matrix.origin());
        turned.logical = matrix.logical;
        for (int k = 0; k < matrix.size(); k++) {
          turned.set(k, matrix, matrix.slot(k));
        }
        value = turned;
      }
    }
    return value;
  }

  private Value primary(boolean inBrackets) throws InputException {
    int at = cursor.at;
    char c = cursor.peek();
    if (cursor.seesNumber()) {
      return Matrix.scalar(cursor.number(), at);
    }
    if (c == '\'' || c == '"') {
      return new Value.Text(cursor.string(), at);
    }
    if (Cursor.isLetter(c)) {
      return named(inBrackets);
    }
    if (c != '(' && c != '[' && c != '{') {
      throw cursor.unexpected("a number");
    }
    cursor.at++;
    cursor.enter();
    Value value =
        c == '(' ? read(false) : c == '[' ? new Literal(cursor, this, at).read() : cells(at);
    if (c == '(') {
      cursor.expect(')');
    }
    cursor.leave();
    return value;
  }

  private Value cells(int start) throws InputException {
    while (true) {
      cursor.skipSpaces();
      char c = cursor.peek();
      if (cursor.accept('}')) {
        return new Value.Opaque(start);
      } else if (c == Cursor.END) {
        throw cursor.error("syntax", start, "this '{' is never closed; add '};' where it ends");
      } else if (c == ';' || c == ',' || Cursor.isLineEnd(c)) {
        cursor.at++;
      } else {
        read(true);
      }
    }
  }

  private Value named(boolean inBrackets) throws InputException {
    int at = cursor.at;
    String name = cursor.path();
    if (name.equals("end") && end >= 0) {
      return Matrix.scalar(end, at);
    }
    int mark = cursor.at;
    if (!inBrackets) {
      cursor.skipSpaces();
    }
    boolean called = cursor.peek() == '(';
    cursor.at = called ? cursor.at : mark;
    Value value = variables.get(name);
    if (value == null) {
      Functions.checkKnown(name, called, cursor, at);
      return Functions.call(name, called ? arguments() : List.of(), cursor, at);
    }
    if (called) {
      Matrix matrix = numbers(value, at);
      return subscripts(matrix).select(matrix);
    }
    // A number used by name is at fault where it is used.
    return value instanceof Matrix matrix && matrix.size() == 1 && !matrix.logical
        ? Matrix.scalar(matrix.cells[0], at)
        : value;
  }

  private List<Matrix> arguments() throws InputException {
    List<Matrix> arguments = new ArrayList<>();
    cursor.expect('(');
    cursor.enter();
    cursor.skipSpaces();
    if (cursor.peek() != ')') {
      do {
        int at = cursor.at;
        arguments.add(numbers(read(false), at));
        cursor.skipSpaces();
      } while (cursor.accept(','));
    }
    cursor.expect(')');
    cursor.leave();
    return arguments;
  }

  /** Reads one or two subscripts of a matrix, with their parentheses. */
  Subscripts subscripts(Matrix matrix) throws InputException {
    int at = cursor.at;
    int outerEnd = end;
    cursor.expect('(');
    cursor.enter();
    boolean two = hasSecondSubscript();
    Subscripts.Index first = index(two ? matrix.rows() : matrix.size());
    Subscripts.Index second = null;
    if (two) {
      cursor.expect(',');
      second = index(matrix.columns());
    }
    cursor.expect(')');
    cursor.leave();
    end = outerEnd;
    return new Subscripts(first, second, cursor, at);
  }

  /** Looks ahead for a comma, since {@code end} means the last row only if a column follows. */
  private boolean hasSecondSubscript() throws InputException {
    int mark = cursor.at;
    int depth = 0;
    char c;
    do {
      cursor.skipSpaces();
      c = cursor.charAt(cursor.at++);
      depth += c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0;
    } while (c != Cursor.END && depth >= 0 && !(depth == 0 && c == ','));
    cursor.spend(cursor.at - mark, mark);
    cursor.at = mark;
    return c == ',';
  }

  private Subscripts.Index index(int extent) throws InputException {
    cursor.skipSpaces();
    int at = cursor.at;
    if (cursor.accept(':')) {
      cursor.spend(extent, at);
      cursor.skipSpaces();
      return Subscripts.Index.all(extent);
    }
    end = extent;
    return Subscripts.Index.of(numbers(read(false), at), cursor, at);
  }

  Matrix numbers(Value value, int at) throws InputException {
    if (value instanceof Matrix matrix) {
      return matrix;
    }
    throw cursor.unsupported(at, "Conifer computes with numbers only, not with text or cells");
  }

  private double scalar(Matrix matrix, int at) throws InputException {
    if (matrix.size() != 1) {
      throw cursor.error("size-mismatch", at, "a range needs single numbers; give one at each end");
    }
    return matrix.cells[0];
  }
}
