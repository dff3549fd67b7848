package org.conifer.report.internal;

import java.util.List;
import java.util.function.IntPredicate;

/** Plain text for a terminal of 80 columns. */
public final class Screen {
  private static final int WIDTH = 80;

  private final StringBuilder text = new StringBuilder();

  /** The text with each control character, which a terminal might obey, replaced. */
  public static String printable(String text) {
    char[] characters = text.toCharArray();
    for (int i = 0; i < characters.length; i++) {
      if (Character.isISOControl(characters[i])) {
        characters[i] = Character.isWhitespace(characters[i]) ? ' ' : '?';
      }
    }
    return new String(characters);
  }

  public void blank() {
    text.append('\n');
  }

  /** One line, however long, so that a search finds all of a sentence. */
  public void line(String line) {
    text.append(printable(line)).append('\n');
  }

  public void paragraph(String indent, String words) {
    StringBuilder line = new StringBuilder(indent);
    for (String word : words.split(" ", -1)) {
      if (line.length() > indent.length()) {
        if (line.length() + word.length() >= WIDTH) {
          line(line.toString());
          line.setLength(indent.length());
        } else {
          line.append(' ');
        }
      }
      line.append(word);
    }
    line(line.toString());
  }

  /** Rows of cells in aligned columns. */
  public void columns(List<List<String>> rows, IntPredicate alignRight) {
    int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
    for (List<String> row : rows) {
      for (int column = 0; column < row.size(); column++) {
        widths[column] = Math.max(widths[column], Math.min(row.get(column).length(), WIDTH / 2));
      }
    }
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < row.size(); column++) {
        String cell = row.get(column);
        String padding = " ".repeat(Math.max(0, widths[column] - cell.length()));
        line.append(alignRight.test(column) ? padding + cell : cell + padding).append("  ");
      }
      line(line.toString().stripTrailing());
    }
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
