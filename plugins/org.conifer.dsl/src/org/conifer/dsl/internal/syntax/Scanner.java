package org.conifer.dsl.internal.syntax;

import java.util.Locale;

/**
 * Cuts text into tokens, for every parser of the language and for colouring.
 *
 * <p>It replaces the generated lexer because what a word is depends on the token before it: {@code
 * 650r} is a name after {@code bus}, and {@code 400kvar} is a number and a unit after {@code q}. So
 * any word is a name where a name belongs, and a new keyword can never break an old file. The one
 * exception keeps a forgotten name from swallowing the next statement: a keyword such as {@code
 * bus} at the start of a line is always a keyword.
 */
public final class Scanner {
  private static final String UNIT_SIGNS = "%°º$€£¥";
  private static final String UNIT_INSIDE = "²^·";

  private final String text;
  private int start;
  private int end;
  private Symbol previous = Symbol.END;
  private boolean nameExpected;
  private boolean lineStart = true;

  /** Starts at an offset that is between statements. */
  public Scanner(String text, int offset) {
    this.text = text;
    this.start = offset;
    this.end = offset;
  }

  /** Whether a character separates tokens; no-break and zero-width spaces do. */
  public static boolean isSpace(char c) {
    if (c < 0x80) {
      return c == ' ' || (c >= '\t' && c <= '\r') || c == 0x1A;
    }
    return Character.isSpaceChar(c) || c == 0x200B || c == 0x2060 || c == 0xFEFF;
  }

  public static boolean isLineBreak(char c) {
    return c == '\n' || c == '\r';
  }

  /** The unit that a WORD token spells. */
  public static String withoutSpaces(String word) {
    StringBuilder unit = new StringBuilder();
    word.chars().filter(c -> !isSpace((char) c)).forEach(c -> unit.append((char) c));
    return unit.toString();
  }

  /** The offset of the last token. */
  public int start() {
    return start;
  }

  /** The offset after the last token. */
  public int end() {
    return end;
  }

  /** Reads a token, which may be space or a comment; at the end of the text, always END. */
  public Symbol next() {
    start = end;
    Symbol symbol = start < text.length() ? scan() : Symbol.END;
    if (symbol.isHidden()) {
      for (int i = start; i < end && !lineStart; i++) {
        lineStart = isLineBreak(text.charAt(i));
      }
    } else {
      nameExpected =
          Kind.of(symbol) != null
              || symbol == Symbol.FROM
              || (previous == Symbol.NAME && (symbol == Symbol.TO || symbol == Symbol.AT));
      previous = symbol;
      lineStart = false;
    }
    return symbol;
  }

  private Symbol scan() {
    char c = text.charAt(start);
    if (isSpace(c)) {
      while (isSpace(at(end))) {
        end++;
      }
      return Symbol.SPACE;
    }
    if (isCommentAt(start)) {
      return comment();
    }
    if (!Names.closingQuotes(c).isEmpty()) {
      return quotedName();
    }
    if (nameExpected && Names.bareEnd(text, start) > start) {
      end = Names.bareEnd(text, start);
      Symbol keyword = lineStart ? Symbol.ofKeyword(text.substring(start, end)) : null;
      return keyword != null && Kind.of(keyword) != null ? keyword : Symbol.NAME;
    }
    if (isDigit(c) || (c == '.' && isDigit(at(start + 1)))) {
      return number();
    }
    if (Character.isLetter(c) || c == '_' || c == '/' || UNIT_SIGNS.indexOf(c) >= 0) {
      return word();
    }
    return punctuation(c);
  }

  private boolean isCommentAt(int offset) {
    return at(offset) == '/' && (at(offset + 1) == '/' || at(offset + 1) == '*');
  }

  private Symbol comment() {
    if (at(start + 1) == '/') {
      while (end < text.length() && !isLineBreak(at(end))) {
        end++;
      }
      return Symbol.LINE_COMMENT;
    }
    int close = text.indexOf("*/", start + 2);
    end = close < 0 ? text.length() : close + 2;
    return close < 0 ? Symbol.UNCLOSED_COMMENT : Symbol.BLOCK_COMMENT;
  }

  private Symbol quotedName() {
    String closers = Names.closingQuotes(at(start));
    for (end = start + 1; end < text.length() && !isLineBreak(at(end)); end++) {
      if (closers.indexOf(at(end)) >= 0) {
        end++;
        return Symbol.NAME;
      }
      if (at(end) == '\\' && end + 1 < text.length() && !isLineBreak(at(end + 1))) {
        end++;
      }
    }
    return Symbol.UNCLOSED_NAME;
  }

  private Symbol number() {
    skipDigits();
    if (at(end) == '.' && at(end + 1) != '.') {
      end++;
      skipDigits();
    }
    if (at(end) == 'e' || at(end) == 'E') {
      int digits = at(end + 1) == '+' || Numbers.isMinus(at(end + 1)) ? end + 2 : end + 1;
      if (isDigit(at(digits))) {
        end = digits;
        skipDigits();
      }
    }
    return Symbol.NUMBER;
  }

  private void skipDigits() {
    while (isDigit(at(end))) {
      end++;
    }
  }

  private Symbol word() {
    if (text.regionMatches(true, start, "p.u", 0, 3)) {
      end += at(start + 3) == '.' && at(start + 4) != '.' ? 4 : 3;
      return Symbol.WORD;
    }
    skipWordParts();
    String word = text.substring(start, end).toLowerCase(Locale.ROOT);
    if (word.equals("inf") || word.equals("infinity") || word.equals("nan")) {
      return Symbol.NUMBER;
    }
    Symbol keyword = Symbol.ofKeyword(word);
    boolean picofarad = previous == Symbol.NUMBER && text.startsWith("pF", start);
    if (keyword != null && !picofarad) {
      return keyword;
    }
    skipDivisors();
    return Symbol.WORD;
  }

  private void skipWordParts() {
    while (Names.isNamePart(at(end))
        || UNIT_SIGNS.indexOf(at(end)) >= 0
        || UNIT_INSIDE.indexOf(at(end)) >= 0
        || (at(end) == '-' && Character.isLetter(at(end + 1)))) {
      end++;
    }
  }

  /** Takes in the rest of a unit such as {@code ohm/km}, which may have spaces at its slash. */
  private void skipDivisors() {
    for (int slash = Lines.blanksEnd(text, end); at(slash) == '/' && !isCommentAt(slash); ) {
      end = slash + 1;
      int divisor = Lines.blanksEnd(text, end);
      if (divisor == end || Character.isLetter(at(divisor))) {
        end = divisor;
        skipWordParts();
      }
      slash = Lines.blanksEnd(text, end);
    }
  }

  private Symbol punctuation(char c) {
    if (c == '.') {
      while (at(end) == '.') {
        end++;
      }
      return end - start == 2 ? Symbol.DOTS : Symbol.STRAY;
    }
    end += Character.charCount(text.codePointAt(start));
    return switch (c) {
      case '{' -> Symbol.LEFT_BRACE;
      case '}' -> Symbol.RIGHT_BRACE;
      case ',' -> Symbol.COMMA;
      case '+' -> Symbol.PLUS;
      case '∞' -> Symbol.NUMBER;
      default -> Numbers.isMinus(c) ? Symbol.MINUS : Symbol.STRAY;
    };
  }

  private char at(int offset) {
    return offset < text.length() ? text.charAt(offset) : '\0';
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }
}
