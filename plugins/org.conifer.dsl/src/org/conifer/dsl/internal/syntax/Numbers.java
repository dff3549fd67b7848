package org.conifer.dsl.internal.syntax;

/** Reads numbers, alike in every locale. */
public final class Numbers {
  private Numbers() {}

  /** The value of a NUMBER token with any signs before it. */
  public static double decode(String text) {
    boolean negative = false;
    int start = 0;
    while (start + 1 < text.length() && isSignOrSpace(text.charAt(start))) {
      negative ^= isMinus(text.charAt(start++));
    }
    double magnitude =
        switch (text.charAt(start)) {
          case 'i', 'I', '∞' -> Double.POSITIVE_INFINITY;
          case 'n', 'N' -> Double.NaN;
          default -> Double.parseDouble(text.substring(start).replace('−', '-').replace('–', '-'));
        };
    return negative ? -magnitude : magnitude;
  }

  /** A hyphen, or the minus sign or dash that a word processor makes of one. */
  static boolean isMinus(char c) {
    return c == '-' || c == '−' || c == '–';
  }

  private static boolean isSignOrSpace(char c) {
    return c == '+' || isMinus(c) || Scanner.isSpace(c);
  }
}
