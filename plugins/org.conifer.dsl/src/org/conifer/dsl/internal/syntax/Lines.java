package org.conifer.dsl.internal.syntax;

/** Looks around an offset on its line. LF, CRLF and CR all end a line. */
public final class Lines {
  private Lines() {}

  public static int start(String text, int offset) {
    int start = offset;
    while (start > 0 && !Scanner.isLineBreak(text.charAt(start - 1))) {
      start--;
    }
    return start;
  }

  /** The offset of the next line break, or the end of the text. */
  public static int end(String text, int offset) {
    int end = offset;
    while (end < text.length() && !Scanner.isLineBreak(text.charAt(end))) {
      end++;
    }
    return end;
  }

  /** The offset at which the next line starts, or the end of the text. */
  public static int next(String text, int offset) {
    int end = end(text, offset);
    return Math.min(text.length(), end + (text.startsWith("\r\n", end) ? 2 : 1));
  }

  /** The offset after the spaces that follow an offset on its line. */
  public static int blanksEnd(String text, int offset) {
    int end = offset;
    while (end < text.length() && isBlank(text.charAt(end))) {
      end++;
    }
    return end;
  }

  /** The offset of the spaces that come before an offset on its line. */
  public static int blanksStart(String text, int offset) {
    int start = offset;
    while (start > 0 && isBlank(text.charAt(start - 1))) {
      start--;
    }
    return start;
  }

  /** The spaces with which the line starts. */
  public static String indent(String text, int offset) {
    int start = start(text, offset);
    return text.substring(start, blanksEnd(text, start)).replace("\uFEFF", "");
  }

  /** The line break that the text uses first. */
  public static String delimiter(String text) {
    int end = end(text, 0);
    return end < text.length() ? text.substring(end, next(text, end)) : "\n";
  }

  /** How many line breaks a text holds. */
  public static int breaks(String text) {
    int count = 0;
    for (int end = end(text, 0); end < text.length(); end = end(text, next(text, end))) {
      count++;
    }
    return count;
  }

  private static boolean isBlank(char c) {
    return Scanner.isSpace(c) && !Scanner.isLineBreak(c);
  }
}
