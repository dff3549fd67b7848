package org.conifer.model.internal.io;

import java.util.Arrays;
import org.conifer.model.Location;

/** Turns offsets in a text into lines and columns. A line ends with LF, CR LF or CR. */
public final class LineIndex {
  private final String file;
  private final int[] starts;

  public LineIndex(String file, String text) {
    this.file = file;
    int[] found = new int[64];
    int count = 1;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\n' || (c == '\r' && !text.startsWith("\n", i + 1))) {
        if (count == found.length) {
          found = Arrays.copyOf(found, 2 * count);
        }
        found[count++] = i + 1;
      }
    }
    starts = Arrays.copyOf(found, count);
  }

  public Location locate(int offset, int length) {
    int found = Arrays.binarySearch(starts, offset);
    int line = found >= 0 ? found : -found - 2;
    return new Location(file, line + 1, offset - starts[line] + 1, offset, length);
  }

  /** The offset of a line and column, both counted from 1. */
  public int offset(int line, int column) {
    return starts[Math.max(0, Math.min(starts.length, line) - 1)] + Math.max(0, column - 1);
  }
}
