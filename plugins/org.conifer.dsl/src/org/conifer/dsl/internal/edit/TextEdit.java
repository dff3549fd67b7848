package org.conifer.dsl.internal.edit;

import java.util.List;

/**
 * Replaces {@code length} characters at {@code offset}. The edits in a list all refer to the same
 * text, are in order of offset, and do not overlap: apply them from the last to the first.
 */
public record TextEdit(int offset, int length, String text) {
  public int end() {
    return offset + length;
  }

  public static String apply(String original, List<TextEdit> edits) {
    StringBuilder result = new StringBuilder();
    int copied = 0;
    for (TextEdit edit : edits) {
      result.append(original, copied, edit.offset).append(edit.text);
      copied = edit.end();
    }
    return result.append(original, copied, original.length()).toString();
  }

  /** The one smallest edit that turns a text into another; none if they are equal. */
  public static List<TextEdit> between(String before, String after) {
    return new TextEdit(0, before.length(), after).trimmed(before);
  }

  /** This edit without the characters at its ends that it would leave as they are. */
  public List<TextEdit> trimmed(String original) {
    int most = Math.min(length, text.length());
    int head = 0;
    while (head < most && original.charAt(offset + head) == text.charAt(head)) {
      head++;
    }
    if (head == length && head == text.length()) {
      return List.of();
    }
    if (head > 0 && opensPair(text.charAt(head - 1))) {
      head--;
    }
    int tail = 0;
    while (tail < most - head
        && original.charAt(end() - 1 - tail) == text.charAt(text.length() - 1 - tail)) {
      tail++;
    }
    if (tail > 0 && closesPair(text.charAt(text.length() - tail))) {
      tail -= end() > tail && opensPair(original.charAt(end() - tail - 1)) ? 1 : 0;
    }
    return List.of(
        new TextEdit(
            offset + head, length - head - tail, text.substring(head, text.length() - tail)));
  }

  /** Editors cannot point between CR and LF, or between the halves of a character. */
  private static boolean opensPair(char c) {
    return c == '\r' || Character.isHighSurrogate(c);
  }

  private static boolean closesPair(char c) {
    return c == '\n' || Character.isLowSurrogate(c);
  }
}
