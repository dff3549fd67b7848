package org.conifer.formats.internal.opendss.syntax;

/** Decimal numbers as scripts write them. */
public final class Numbers {
  private Numbers() {}

  /** The number, or NaN if the text is none. */
  public static double parse(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if ((c < '0' || c > '9') && ".+-eE".indexOf(c) < 0) {
        return Double.NaN;
      }
    }
    try {
      return Double.parseDouble(text);
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }
}
