package org.conifer.dsl.internal.syntax;

import java.util.Arrays;

/**
 * The tokens of a text, by index, without space and comments. They are scanned as they are asked
 * for and kept in arrays, since a large feeder has millions. Any index outside the text is END.
 */
public final class Tokens {
  private final String text;
  private final Scanner scanner;
  private Symbol[] symbols = new Symbol[64];
  private int[] starts = new int[64];
  private int[] ends = new int[64];
  private int size;
  private boolean complete;

  public Tokens(String text) {
    this.text = text;
    this.scanner = new Scanner(text, 0);
  }

  public Symbol symbol(int index) {
    return has(index) ? symbols[index] : Symbol.END;
  }

  public int start(int index) {
    return has(index) ? starts[index] : index < 0 ? 0 : text.length();
  }

  public int end(int index) {
    return has(index) ? ends[index] : index < 0 ? 0 : text.length();
  }

  public String text(int index) {
    return text(index, index);
  }

  /** The text from one token to another, with all that is between them. */
  public String text(int first, int last) {
    return text.substring(start(first), end(last));
  }

  /** The space and comments before a token. */
  public String gapBefore(int index) {
    return text.substring(end(index - 1), start(index));
  }

  /** Whether no token comes before this one on its line. */
  public boolean startsLine(int index) {
    for (int i = end(index - 1); i < start(index); i++) {
      if (Scanner.isLineBreak(text.charAt(i))) {
        return true;
      }
    }
    return index == 0;
  }

  /** Whether nothing at all is between a token and the one before it. */
  public boolean touchesPrevious(int index) {
    return index > 0 && end(index - 1) == start(index);
  }

  /** The last token that starts at or before an offset, or -1. */
  public int indexAt(int offset) {
    while (!complete && (size == 0 || starts[size - 1] <= offset)) {
      scanOne();
    }
    int found = Arrays.binarySearch(starts, 0, size, offset);
    return found >= 0 ? found : -found - 2;
  }

  /** Scans no further, so that threads can share these tokens. */
  void freeze() {
    complete = true;
  }

  private boolean has(int index) {
    while (index >= size && !complete) {
      scanOne();
    }
    return index >= 0 && index < size;
  }

  private void scanOne() {
    Symbol symbol = scanner.next();
    while (symbol.isHidden()) {
      symbol = scanner.next();
    }
    if (symbol == Symbol.END) {
      complete = true;
      return;
    }
    if (size == symbols.length) {
      int capacity = size + size / 2;
      symbols = Arrays.copyOf(symbols, capacity);
      starts = Arrays.copyOf(starts, capacity);
      ends = Arrays.copyOf(ends, capacity);
    }
    symbols[size] = symbol;
    starts[size] = scanner.start();
    ends[size++] = scanner.end();
  }
}
