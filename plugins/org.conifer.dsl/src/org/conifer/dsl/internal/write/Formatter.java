package org.conifer.dsl.internal.write;

import java.util.Locale;
import org.conifer.dsl.internal.syntax.Clause;
import org.conifer.dsl.internal.syntax.Comment;
import org.conifer.dsl.internal.syntax.Lines;
import org.conifer.dsl.internal.syntax.Names;
import org.conifer.dsl.internal.syntax.ParsedText;
import org.conifer.dsl.internal.syntax.Scanner;
import org.conifer.dsl.internal.syntax.Statement;
import org.conifer.dsl.internal.syntax.Symbol;
import org.conifer.dsl.internal.syntax.Tokens;

/**
 * Tidies spacing, the letter case of keywords, and curled quotes. It keeps what carries meaning for
 * the author: comments, order, single blank lines, and whether an element takes one line or many.
 */
public final class Formatter {
  private static final String INDENT = "  ";

  /** What should come before a token, comments aside. */
  private enum Gap {
    NONE,
    SPACE,
    WIDE,
    LINE,
    /** A new line, after a blank one if the author left one. */
    PARAGRAPH
  }

  private final String text;
  private final Tokens tokens;
  private final String delimiter;
  private final StringBuilder out = new StringBuilder();

  private Formatter(ParsedText parsed) {
    text = parsed.text();
    tokens = parsed.tokens();
    delimiter = Lines.delimiter(text);
  }

  /** The formatted text; with syntax errors, the text as it is. */
  public static String format(ParsedText parsed) {
    if (parsed.hasSyntaxErrors()) {
      return parsed.text();
    }
    Formatter formatter = new Formatter(parsed);
    int end = 0;
    for (Statement statement : parsed.statements()) {
      formatter.statement(statement);
      end = statement.last() + 1;
    }
    formatter.comments(end, 0);
    return formatter.out.isEmpty() ? "" : formatter.out + formatter.delimiter;
  }

  private void statement(Statement statement) {
    token(statement.first(), Gap.PARAGRAPH, 0);
    for (int i = statement.first() + 1; i <= statement.headerEnd(); i++) {
      token(i, Gap.SPACE, 2);
    }
    if (statement.leftBrace() < 0) {
      return;
    }
    token(statement.leftBrace(), Gap.SPACE, 0);
    boolean expanded = Lines.breaks(tokens.text(statement.leftBrace(), statement.last())) > 0;
    Gap edge = expanded ? Gap.LINE : Gap.SPACE;
    for (Clause clause : statement.properties()) {
      int first = clause.first();
      Gap between = tokens.startsLine(first) ? Gap.PARAGRAPH : Gap.WIDE;
      token(first, first == statement.leftBrace() + 1 ? edge : between, 1);
      for (int i = first + 1; i <= clause.last(); i++) {
        token(i, withinClause(i), 2);
      }
    }
    boolean empty = statement.last() == statement.leftBrace() + 1;
    token(statement.last(), empty && !expanded ? Gap.NONE : edge, 0);
  }

  private Gap withinClause(int index) {
    Symbol symbol = tokens.symbol(index);
    Symbol before = tokens.symbol(index - 1);
    if (symbol == Symbol.COMMA || tokens.text(index).equals("°")) {
      return Gap.NONE;
    }
    if (before == Symbol.PLUS || before == Symbol.MINUS) {
      Symbol operand = tokens.symbol(index - 2);
      return operand == Symbol.NUMBER || operand == Symbol.WORD ? Gap.SPACE : Gap.NONE;
    }
    // The corners of a long cost curve may have a line each.
    return before == Symbol.COMMA && tokens.startsLine(index) ? Gap.LINE : Gap.SPACE;
  }

  private void token(int index, Gap gap, int depth) {
    boolean closes = tokens.symbol(index) == Symbol.RIGHT_BRACE;
    int from = comments(index, closes ? 1 : depth);
    int breaks = Lines.breaks(text.substring(from, tokens.start(index)));
    boolean commented = from > tokens.end(index - 1);
    if (gap == Gap.PARAGRAPH || (commented && breaks > 0 && !closes)) {
      newLine(breaks, depth);
    } else if (gap == Gap.LINE || (commented && breaks > 0)) {
      newLine(1, depth);
    } else if (gap != Gap.NONE || commented) {
      out.append(gap == Gap.WIDE && !commented ? "  " : " ");
    }
    out.append(spelling(index));
  }

  /** Writes the comments before a token, and returns the offset after the last of them. */
  private int comments(int index, int depth) {
    int from = tokens.end(index - 1);
    for (Comment comment : Comment.before(tokens, index)) {
      String space = text.substring(from, comment.span().offset());
      int breaks = Lines.breaks(space);
      if (breaks > 0 || out.isEmpty()) {
        newLine(breaks, depth);
      } else {
        // Comments at the ends of lines are often lined up.
        out.append(" ".repeat(comment.endsLine() ? Math.max(1, space.length()) : 1));
      }
      out.append(comment.endsLine() ? comment.text().stripTrailing() : comment.text());
      from = comment.span().end();
    }
    return from;
  }

  private void newLine(int breaks, int depth) {
    if (!out.isEmpty()) {
      out.append(delimiter.repeat(breaks > 1 ? 2 : 1)).append(INDENT.repeat(depth));
    }
  }

  private String spelling(int index) {
    String token = tokens.text(index);
    Symbol symbol = tokens.symbol(index);
    return switch (symbol) {
      case NAME -> Names.isCurled(token) ? Names.quote(Names.decode(token)) : token;
      case WORD -> Scanner.withoutSpaces(token);
      case MINUS -> "-";
      default -> symbol.isKeyword() ? token.toLowerCase(Locale.ROOT) : token;
    };
  }
}
