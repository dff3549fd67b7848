package org.conifer.dsl.internal.syntax;

import java.text.Normalizer;
import java.util.HexFormat;

/** How names are spelled: bare, like {@code Mill}, {@code 632} and {@code L1-2}, or in quotes. */
public final class Names {
  private Names() {}

  /** The name that a NAME token spells. Accents are composed, and no-break spaces are spaces. */
  public static String decode(String token) {
    if (token.isEmpty() || closingQuotes(token.charAt(0)).isEmpty()) {
      return compose(token);
    }
    String body = compose(token.substring(1, Math.max(1, token.length() - 1)));
    StringBuilder name = new StringBuilder(body.length());
    int i = 0;
    while (i < body.length()) {
      char c = body.charAt(i++);
      char next = i < body.length() ? body.charAt(i) : ' ';
      if (c == '\\' && (next == '\\' || next == '"' || next == '\'')) {
        name.append(next);
        i++;
      } else if (c == '\\' && next == 'u' && isHex(body, i + 1, i + 5)) {
        name.append((char) HexFormat.fromHexDigits(body, i + 1, i + 5));
        i += 5;
      } else {
        name.append(isOddSpace(c) ? ' ' : c);
      }
    }
    return name.toString();
  }

  /** The plainest token that reads back as exactly this name. */
  public static String encode(String name) {
    boolean composed = compose(name).equals(name);
    if (composed && !name.isEmpty() && bareEnd(name, 0) == name.length() && !isKind(name)) {
      return name;
    }
    return quote(name);
  }

  /** Whether a NAME token is in other quotes than straight double ones. */
  public static boolean isCurled(String token) {
    return token.charAt(0) != '"' && !closingQuotes(token.charAt(0)).isEmpty();
  }

  /** The token in quotes that reads back as exactly this name. */
  public static String quote(String name) {
    boolean composed = compose(name).equals(name);
    StringBuilder token = new StringBuilder("\"");
    name.codePoints()
        .forEach(
            c -> {
              if (c == '"' || c == '\\') {
                token.append('\\').appendCodePoint(c);
              } else if (isInvisible(c) || (!composed && c > 0x7F)) {
                for (char half : Character.toChars(c)) {
                  token.append("\\u").append(HexFormat.of().toHexDigits(half));
                }
              } else {
                token.appendCodePoint(c);
              }
            });
    return token.append('"').toString();
  }

  /** The offset after the bare name that starts at an offset; the same offset if none does. */
  static int bareEnd(String text, int start) {
    int end = start;
    while (end < text.length()) {
      char c = text.charAt(end);
      boolean joiner = (c == '-' || c == '.') && end > start && end + 1 < text.length();
      if (!isNamePart(joiner ? text.charAt(end + 1) : c)) {
        break;
      }
      end++;
    }
    return end;
  }

  static boolean isNamePart(char c) {
    if (Character.isLetterOrDigit(c) || c == '_') {
      return true;
    }
    int type = Character.getType(c);
    return type == Character.NON_SPACING_MARK || type == Character.COMBINING_SPACING_MARK;
  }

  /** The marks that close a name opened by this one, which word processors curl; or none. */
  static String closingQuotes(char opening) {
    return switch (opening) {
      case '"' -> "\"";
      case '“', '”', '„' -> "”“\"";
      case '\'' -> "'";
      case '‘', '’', '‚' -> "’‘'";
      case '«' -> "»";
      default -> "";
    };
  }

  private static boolean isKind(String name) {
    Symbol keyword = Symbol.ofKeyword(name);
    return keyword != null && Kind.of(keyword) != null;
  }

  private static boolean isOddSpace(int c) {
    return c != ' ' && Character.getType(c) == Character.SPACE_SEPARATOR;
  }

  static boolean isInvisible(int c) {
    return switch (Character.getType(c)) {
      case Character.CONTROL,
          Character.FORMAT,
          Character.SURROGATE,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR ->
          true;
      default -> isOddSpace(c);
    };
  }

  private static boolean isHex(String text, int start, int end) {
    return end <= text.length()
        && text.substring(start, end).chars().allMatch(HexFormat::isHexDigit);
  }

  private static String compose(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > 0x7F) {
        return Normalizer.normalize(text, Normalizer.Form.NFC);
      }
    }
    return text;
  }
}
