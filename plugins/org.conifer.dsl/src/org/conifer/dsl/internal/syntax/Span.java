package org.conifer.dsl.internal.syntax;

/** A stretch of text, in characters. */
public record Span(int offset, int length) {
  public static Span between(int start, int end) {
    return new Span(start, end - start);
  }

  /** From the start of one token to the end of another. */
  public static Span of(Tokens tokens, int first, int last) {
    return between(tokens.start(first), tokens.end(last));
  }

  public int end() {
    return offset + length;
  }

  /** Whether a caret is in it or at either end. */
  public boolean touches(int caret) {
    return offset <= caret && caret <= end();
  }
}
