package org.conifer.diagram.internal.scene;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;

/**
 * A size and weight of the sans-serif face. Widths are those that Arial, Helvetica and Liberation
 * Sans share, so that text can be laid out without a display.
 */
public record Font(double size, boolean bold) {

  /** Thousandths of the size, for the characters from space to tilde. */
  private static final int[] WIDTHS = {
    278, 278, 355, 556, 556, 889, 667, 191, 333, 333, 389, 584, 278, 333, 278, 278, 556, 556, 556,
    556, 556, 556, 556, 556, 556, 556, 278, 278, 584, 584, 584, 556, 1015, 667, 667, 722, 722, 667,
    611, 778, 722, 278, 500, 667, 556, 833, 722, 778, 667, 778, 722, 667, 611, 722, 667, 944, 667,
    667, 611, 278, 278, 278, 469, 556, 333, 556, 556, 500, 556, 556, 278, 556, 556, 222, 222, 500,
    222, 833, 556, 556, 556, 556, 333, 500, 278, 556, 500, 722, 500, 500, 500, 334, 260, 334, 584
  };

  private static final int[] BOLD_WIDTHS = {
    278, 333, 474, 556, 556, 889, 722, 238, 333, 333, 389, 584, 278, 333, 278, 278, 556, 556, 556,
    556, 556, 556, 556, 556, 556, 556, 333, 333, 584, 584, 584, 611, 975, 722, 722, 722, 722, 667,
    611, 778, 722, 278, 556, 722, 611, 833, 722, 778, 667, 778, 722, 667, 611, 722, 667, 944, 667,
    667, 611, 333, 278, 333, 584, 556, 333, 556, 611, 556, 611, 556, 333, 611, 611, 278, 278, 556,
    278, 889, 611, 611, 611, 611, 389, 556, 333, 611, 556, 778, 556, 556, 500, 389, 280, 389, 584
  };

  /** Stands for the width of any other character. */
  private static final int UNKNOWN = 1001;

  public static Font plain(double size) {
    return new Font(size, false);
  }

  public static Font bold(double size) {
    return new Font(size, true);
  }

  /** The distance from the top of a line of text to its baseline. */
  public double ascent() {
    return 0.93 * size;
  }

  /** The height of a line of text. */
  public double height() {
    return 1.2 * size;
  }

  /** The width of a line of text; generous for scripts other than Latin. */
  public double width(String text) {
    long total = 0;
    for (int i = 0; i < text.length(); i++) {
      total += widthOf(text.charAt(i));
    }
    return total * size / 1000;
  }

  /** Whether {@link #width} is the text's own, not a generous guess. */
  boolean knowsWidthOf(String text) {
    return text.chars().allMatch(c -> widthOf((char) c) != UNKNOWN);
  }

  /** Breaks a text at spaces into lines no wider than the given width, shortening longer words. */
  public List<String> wrap(String text, double width) {
    List<String> lines = new ArrayList<>();
    String line = "";
    for (String word : text.split(" ", -1)) {
      String longer = line.isEmpty() ? word : line + " " + word;
      if (width(longer) <= width) {
        line = longer;
      } else {
        if (!line.isEmpty()) {
          lines.add(line);
        }
        line = shorten(word, width);
      }
    }
    lines.add(line);
    return lines;
  }

  /** The text, with an ellipsis in place of its middle if it is wider than the given width. */
  public String shorten(String text, double width) {
    if (width(text) <= width) {
      return text;
    }
    int[] points = text.codePoints().toArray();
    int most = Math.min(points.length / 2, (int) (3 * width / size));
    for (int keep = most; keep > 0; keep--) {
      String cut =
          new String(points, 0, keep) + "…" + new String(points, points.length - keep, keep);
      if (width(cut) <= width) {
        return cut;
      }
    }
    return "…";
  }

  private int widthOf(char c) {
    int[] widths = bold ? BOLD_WIDTHS : WIDTHS;
    if (c >= ' ' && c <= '~') {
      return widths[c - ' '];
    }
    return switch (c) {
      case '\u00a0', '·' -> 278;
      case '°' -> 400;
      case 'Ω' -> 780;
      case '…' -> 1000;
      case '−', '±', '≤', '≥', '–', 'θ' -> 584;
      default -> {
        char letter = Normalizer.normalize(String.valueOf(c), Normalizer.Form.NFD).charAt(0);
        yield letter > ' ' && letter <= '~' ? Math.max(278, widths[letter - ' ']) : UNKNOWN;
      }
    };
  }
}
