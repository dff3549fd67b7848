package org.conifer.formats.internal.matlab;

import java.util.Locale;
import org.conifer.model.InputException;
import org.conifer.model.internal.io.InputLimits;
import org.conifer.model.internal.io.LineIndex;
import org.conifer.model.internal.io.TextFiles;

/**
 * A position in MATLAB source. Spaces separate the elements of a matrix, so the parser works on
 * characters rather than tokens. The cursor also keeps the limits on nesting and on work.
 */
final class Cursor {
  static final char END = '\0';

  /** With so few digits and so small an exponent, one multiplication gives the nearest double. */
  private static final long EXACT_MANTISSA = 1L << 53;

  private static final double[] POWERS_OF_TEN = {
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16,
    1e17, 1e18, 1e19, 1e20, 1e21, 1e22
  };

  /** Room for a million buses with the columns of a solved case. */
  private static final long MOST_CELLS = 32_000_000;

  private final String text;
  private final LineIndex lines;
  int at;
  private int depth;
  private long cellsLeft;

  Cursor(String text, LineIndex lines) {
    this.text = text;
    this.lines = lines;
    cellsLeft = 20_000_000 + 20L * text.length();
  }

  char peek() {
    return charAt(at);
  }

  char charAt(int offset) {
    return offset >= 0 && offset < text.length() ? text.charAt(offset) : END;
  }

  boolean accept(char c) {
    boolean found = peek() == c;
    at += found ? 1 : 0;
    return found;
  }

  boolean sees(String word) {
    return text.startsWith(word, at);
  }

  void expect(char c) throws InputException {
    skipSpaces();
    if (!accept(c)) {
      throw unexpected("'" + c + "'");
    }
  }

  static boolean isLineEnd(char c) {
    return c == '\n' || c == '\r';
  }

  static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  static boolean isLetter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
  }

  /** Skips spaces, comments and continued line ends, and tells whether there were any. */
  boolean skipSpaces() {
    int start = at;
    while (true) {
      char c = peek();
      if (TextFiles.isSpace(c)) {
        at++;
      } else if (c == '%' || c == '#') {
        skipComment();
      } else if (c == '.' && sees("...")) {
        skipToLineEnd();
        accept('\r');
        accept('\n');
      } else {
        return at > start;
      }
    }
  }

  private void skipComment() {
    int open = isAloneOnLine('{') ? 1 : 0;
    skipToLineEnd();
    while (open > 0 && peek() != END) {
      while (isLineEnd(peek()) || TextFiles.isSpace(peek())) {
        at++;
      }
      if (peek() == '%' || peek() == '#') {
        open += isAloneOnLine('{') ? 1 : isAloneOnLine('}') ? -1 : 0;
      }
      skipToLineEnd();
    }
  }

  /** Whether the comment sign here and the brace after it are all that the line holds. */
  private boolean isAloneOnLine(char brace) {
    if (charAt(at + 1) != brace) {
      return false;
    }
    int before = at - 1;
    while (TextFiles.isSpace(charAt(before))) {
      before--;
    }
    int after = at + 2;
    while (TextFiles.isSpace(charAt(after))) {
      after++;
    }
    return (before < 0 || isLineEnd(charAt(before)))
        && (charAt(after) == END || isLineEnd(charAt(after)));
  }

  private void skipToLineEnd() {
    while (peek() != END && !isLineEnd(peek())) {
      at++;
    }
  }

  /** The name that starts here, or an empty string. */
  String name() {
    int start = at;
    if (isLetter(peek())) {
      while (isLetter(peek()) || isDigit(peek()) || peek() == '_') {
        at++;
      }
    }
    return text.substring(start, at);
  }

  /** A name with its fields, such as {@code mpc.bus}. */
  String path() throws InputException {
    int start = at;
    name();
    for (int fields = 1; at > start && peek() == '.' && isLetter(charAt(at + 1)); fields++) {
      checkNesting(fields);
      at++;
      name();
    }
    return text.substring(start, at);
  }

  /** All up to a space, a bracket or the end of a statement: a function may be named as a file. */
  String word() {
    int start = at;
    while (peek() > ' ' && !TextFiles.isSpace(peek()) && "(;,%#=".indexOf(peek()) < 0) {
      at++;
    }
    return text.substring(start, at);
  }

  boolean seesNumber() {
    return isDigit(peek()) || (peek() == '.' && isDigit(charAt(at + 1)));
  }

  /** Reads the unsigned number that starts here. */
  double number() {
    int start = at;
    long mantissa = 0;
    int exponent = 0;
    boolean fraction = false;
    for (char c = peek(); isDigit(c) || (c == '.' && !fraction && isPoint()); c = charAt(++at)) {
      if (c == '.') {
        fraction = true;
      } else if (mantissa < EXACT_MANTISSA) {
        mantissa = 10 * mantissa + (c - '0');
        exponent -= fraction ? 1 : 0;
      }
    }
    exponent += exponent();
    if (mantissa < EXACT_MANTISSA && Math.abs(exponent) < POWERS_OF_TEN.length) {
      return exponent < 0
          ? mantissa / POWERS_OF_TEN[-exponent]
          : mantissa * POWERS_OF_TEN[exponent];
    }
    return Double.parseDouble(text.substring(start, at).replace('d', 'e').replace('D', 'e'));
  }

  /** Whether the dot here is a decimal point, and not the start of an operator or of "...". */
  private boolean isPoint() {
    return "*/^'".indexOf(charAt(at + 1)) < 0 && !sees("...");
  }

  private int exponent() {
    char c = peek();
    if (c != 'e' && c != 'E' && c != 'd' && c != 'D') {
      return 0;
    }
    char sign = charAt(at + 1);
    int digits = sign == '-' || sign == '+' ? at + 2 : at + 1;
    if (!isDigit(charAt(digits))) {
      return 0;
    }
    int value = 0;
    for (at = digits; isDigit(peek()); at++) {
      value = Math.min(InputLimits.MAX_BYTES / 2, 10 * value + (peek() - '0'));
    }
    return sign == '-' ? -value : value;
  }

  /** Reads the quoted string that starts here. */
  String string() throws InputException {
    int start = at;
    char quote = charAt(at++);
    StringBuilder content = new StringBuilder();
    while (!accept(quote) || peek() == quote) {
      if (peek() == END || isLineEnd(peek())) {
        throw error("syntax", start, "this text has no closing quote on its line; add one");
      }
      content.append(charAt(at++));
    }
    return content.toString();
  }

  /** Whether there is a comma at this offset with a digit on each side. */
  boolean isTightComma(int offset) {
    return charAt(offset) == ',' && isDigit(charAt(offset - 1)) && isDigit(charAt(offset + 1));
  }

  InputException decimalComma(int comma) {
    int start = comma;
    while (isDigit(charAt(start - 1))) {
      start--;
    }
    int end = comma + 1;
    while (isDigit(charAt(end))) {
      end++;
    }
    String number = text.substring(start, end);
    return error(
        "decimal-comma",
        start,
        number
            + " looks like a number with a decimal comma; write "
            + number.replace(',', '.')
            + ", or put a space after the comma if these are two numbers");
  }

  void enter() throws InputException {
    checkNesting(++depth);
  }

  void leave() {
    depth--;
  }

  private void checkNesting(int levels) throws InputException {
    if (levels > InputLimits.MAX_NESTING) {
      InputLimits.checkNesting(levels, lines.locate(at, 0));
    }
  }

  /** A matrix of zeros, if one of that size is in proportion to the file. */
  Matrix allocate(long rows, long columns, int origin) throws InputException {
    checkSize(rows, columns, origin);
    spend(rows * columns, origin);
    return new Matrix((int) rows, (int) columns, origin);
  }

  void checkSize(long rows, long columns, int origin) throws InputException {
    long most = Math.min(MOST_CELLS, 2_000_000L + text.length());
    if (rows > most || columns > most || rows * columns > most) {
      throw error(
          "too-large",
          origin,
          "this matrix is larger than a case of this file's size can need (the limit is "
              + most
              + " numbers); check its size or subscripts");
    }
  }

  /** Counts cells computed, so that the time to read a file stays in proportion to its size. */
  void spend(long cells, int origin) throws InputException {
    cellsLeft -= cells;
    if (cellsLeft < 0) {
      throw error(
          "too-large",
          origin,
          "the file computes far more than it holds; run it in MATLAB or Octave,"
              + " and store the result with savecase");
    }
  }

  InputException unexpected(String wanted) {
    if (isTightComma(at)) {
      return decimalComma(at);
    }
    String found;
    if (peek() == END) {
      found = "the file ends";
    } else if (isLineEnd(peek())) {
      found = "the line ends";
    } else {
      int c = text.codePointAt(at);
      String code = String.format(Locale.ROOT, "U+%04X", c);
      String shown = "'" + Character.toString(c) + "'";
      found = "there is " + (c < ' ' ? code : c < 0x7F ? shown : shown + " (" + code + ")");
    }
    return error("syntax", at, found + " where " + wanted + " belongs; correct the statement");
  }

  /** For valid MATLAB that is beyond this reader. */
  InputException unsupported(int offset, String what) {
    return error(
        "unsupported-statement",
        offset,
        what
            + ", and skipping it could change the network; remove it, or run the case in"
            + " MATLAB or Octave and store the result with savecase");
  }

  InputException error(String code, int offset, String message) {
    return new InputException(code, message, lines.locate(Math.min(offset, text.length()), 0));
  }
}
