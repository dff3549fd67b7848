package org.conifer.dsl.internal.ide;

import java.util.ArrayList;
import java.util.List;
import org.conifer.dsl.internal.syntax.Kind;
import org.conifer.dsl.internal.syntax.Lines;
import org.conifer.dsl.internal.syntax.Scanner;
import org.conifer.dsl.internal.syntax.Span;
import org.conifer.dsl.internal.syntax.Symbol;
import org.jspecify.annotations.Nullable;

/** Sorts the tokens of part of a text by colour, without parsing it. */
public final class Colouring {

  /** What a token is to the eye. */
  public enum Style {
    /** The keyword that begins a statement. */
    KIND,
    /** {@code from}, {@code to} and {@code at}. */
    CONNECTIVE,
    PROPERTY,
    /** A name where it is declared. */
    DECLARATION,
    REFERENCE,
    NUMBER,
    UNIT,
    COMMENT
  }

  /** A stretch of one style; a comment may run over several lines. */
  public record Run(Span span, Style style) {}

  private Colouring() {}

  /** The runs within a span, in order and cut to it. What they leave out is plain. */
  public static List<Run> of(String text, Span span) {
    List<Run> runs = new ArrayList<>();
    Scanner scanner = new Scanner(text, safeStart(text, span.offset()));
    Symbol previous = Symbol.END;
    Style previousStyle = null;
    for (Symbol symbol = scanner.next();
        symbol != Symbol.END && scanner.start() < span.end();
        symbol = scanner.next()) {
      boolean flush = scanner.start() == 0 || Scanner.isLineBreak(text.charAt(scanner.start() - 1));
      Style style = style(symbol, previous, previousStyle, flush);
      if (style != null && scanner.end() > span.offset()) {
        int start = Math.max(span.offset(), scanner.start());
        runs.add(new Run(Span.between(start, Math.min(span.end(), scanner.end())), style));
      }
      if (!symbol.isHidden()) {
        previous = symbol;
        previousStyle = style;
      }
    }
    return runs;
  }

  /** The start of the line, unless that may be inside a block comment. */
  private static int safeStart(String text, int offset) {
    int line = Lines.start(text, Math.min(offset, text.length()));
    int opening = text.lastIndexOf("/*", line - 1);
    int closing = opening < 0 ? -1 : text.indexOf("*/", opening + 2);
    return opening < 0 || (closing >= 0 && closing < line) ? line : 0;
  }

  private static @Nullable Style style(
      Symbol symbol, Symbol previous, @Nullable Style previousStyle, boolean flush) {
    return switch (symbol) {
      case LINE_COMMENT, BLOCK_COMMENT, UNCLOSED_COMMENT -> Style.COMMENT;
      case NAME, UNCLOSED_NAME -> previousStyle == Style.KIND ? Style.DECLARATION : Style.REFERENCE;
      case NUMBER, PLUS, MINUS -> Style.NUMBER;
      case WORD -> previous == Symbol.NUMBER ? Style.UNIT : null;
      case FROM, TO, AT -> Style.CONNECTIVE;
      // As a property of a line it is never at the margin.
      case CONDUCTOR -> flush || previous == Symbol.RIGHT_BRACE ? Style.KIND : Style.PROPERTY;
      default -> Kind.of(symbol) != null ? Style.KIND : symbol.isKeyword() ? Style.PROPERTY : null;
    };
  }
}
