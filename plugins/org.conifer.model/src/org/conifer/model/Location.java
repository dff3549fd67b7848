package org.conifer.model;

/**
 * A place in a file.
 *
 * @param line counted from 1
 * @param column counted from 1
 * @param offset characters before it in the decoded text, or -1 if unknown
 * @param length characters that it spans, or 0 if unknown
 */
public record Location(String file, int line, int column, int offset, int length) {
  public static Location at(String file, int line, int column) {
    return new Location(file, line, column, -1, 0);
  }
}
