package org.conifer.dsl.internal.syntax;

import java.util.ArrayList;
import java.util.List;

/** A comment, which the parser never sees. */
public record Comment(Span span, String text) {

  /** The comments between a token and the one before it. */
  public static List<Comment> before(Tokens tokens, int index) {
    String gap = tokens.gapBefore(index);
    if (gap.indexOf('/') < 0) {
      return List.of();
    }
    List<Comment> comments = new ArrayList<>();
    Scanner scanner = new Scanner(gap, 0);
    for (Symbol symbol = scanner.next(); symbol.isHidden(); symbol = scanner.next()) {
      if (symbol.isComment()) {
        String text = gap.substring(scanner.start(), scanner.end());
        comments.add(
            new Comment(new Span(tokens.end(index - 1) + scanner.start(), text.length()), text));
      }
    }
    return comments;
  }

  /** The comments between two tokens. */
  public static List<Comment> within(Tokens tokens, int first, int last) {
    List<Comment> comments = new ArrayList<>();
    for (int index = first + 1; index <= last; index++) {
      comments.addAll(before(tokens, index));
    }
    return comments;
  }

  /** Whether it runs to the end of its line. */
  public boolean endsLine() {
    return text.startsWith("//");
  }
}
