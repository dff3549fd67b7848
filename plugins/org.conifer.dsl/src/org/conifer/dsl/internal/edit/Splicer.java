package org.conifer.dsl.internal.edit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.conifer.dsl.internal.syntax.Clause;
import org.conifer.dsl.internal.syntax.Comment;
import org.conifer.dsl.internal.syntax.Kind;
import org.conifer.dsl.internal.syntax.Lines;
import org.conifer.dsl.internal.syntax.ParsedText;
import org.conifer.dsl.internal.syntax.Scanner;
import org.conifer.dsl.internal.syntax.Statement;
import org.conifer.dsl.internal.syntax.Symbol;
import org.conifer.dsl.internal.syntax.Tokens;

/** Collects the edits of one change. It follows the layout around each, and drops no comment. */
final class Splicer {
  private final ParsedText parsed;
  private final String text;
  private final Tokens tokens;
  private final String delimiter;
  private final List<TextEdit> edits = new ArrayList<>();

  Splicer(ParsedText parsed) {
    this.parsed = parsed;
    this.text = parsed.text();
    this.tokens = parsed.tokens();
    this.delimiter = Lines.delimiter(text);
  }

  /** The edits in order. Those that meet are joined, and no blank line is left at the end. */
  List<TextEdit> edits() {
    edits.sort(Comparator.comparingInt(TextEdit::offset));
    List<TextEdit> joined = new ArrayList<>();
    for (TextEdit edit : edits) {
      int last = joined.size() - 1;
      if (last >= 0 && joined.get(last).end() >= edit.offset()) {
        TextEdit first = joined.get(last);
        int length = Math.max(first.end(), edit.end()) - first.offset();
        joined.set(last, new TextEdit(first.offset(), length, first.text() + edit.text()));
      } else {
        joined.add(edit);
      }
    }
    int last = joined.size() - 1;
    if (last >= 0 && joined.get(last).end() == text.length() && joined.get(last).text().isEmpty()) {
      int floor = last == 0 ? 0 : joined.get(last - 1).end();
      int start = Math.max(floor, blankLineBefore(joined.get(last).offset()));
      joined.set(last, new TextEdit(start, text.length() - start, ""));
    }
    return List.copyOf(joined);
  }

  /** Puts new text in place of some tokens; the comments among them follow it. */
  void replace(int first, int last, String replacement) {
    int start = tokens.start(first);
    int end = tokens.end(last);
    String comments = comments(first, last);
    if (comments.isEmpty() && replacement.equals(tokens.text(first, last))) {
      return;
    }
    String spaced =
        (tokens.touchesPrevious(first) && !isBrace(first - 1) ? " " : "")
            + replacement
            + (comments.isEmpty() ? "" : " " + comments)
            + (end < text.length() && !isSpaceAt(end) && !isBrace(last + 1) ? " " : "");
    edits.add(new TextEdit(start, end - start, spaced));
  }

  /** Removes some tokens, and the lines on which nothing else stands. */
  void remove(int first, int last) {
    int start = tokens.start(first);
    int end = tokens.end(last);
    String comments = comments(first, last);
    int before = Lines.blanksStart(text, start);
    int after = Lines.blanksEnd(text, end);
    boolean startsLine = before == 0 || Scanner.isLineBreak(text.charAt(before - 1));
    boolean endsLine = after == text.length() || Scanner.isLineBreak(text.charAt(after));
    if (!comments.isEmpty()) {
      String kept = endsLine ? comments.stripTrailing() : comments + " ";
      edits.add(
          new TextEdit(start, after - start, (startsLine || before < start ? "" : " ") + kept));
    } else if (startsLine && endsLine) {
      removeLines(before, Lines.next(text, after));
    } else if (startsLine || (tokens.symbol(first - 1) == Symbol.LEFT_BRACE && !endsLine)) {
      edits.add(new TextEdit(start, after - start, ""));
    } else {
      edits.add(new TextEdit(before, end - before, endsLine || after > end ? "" : " "));
    }
  }

  /** Removes whole lines, and with them one of two blank lines that they kept apart. */
  private void removeLines(int start, int end) {
    boolean doubled = (start == 0 || blankLineBefore(start) < start) && isBlankLine(end);
    edits.add(new TextEdit(start, (doubled ? Lines.next(text, end) : end) - start, ""));
  }

  /** The start of the blank line that ends at an offset; if none does, that offset. */
  private int blankLineBefore(int offset) {
    if (offset == 0 || !Scanner.isLineBreak(text.charAt(offset - 1))) {
      return offset;
    }
    int start = Lines.start(text, offset - (text.startsWith("\r\n", offset - 2) ? 2 : 1));
    return isBlankLine(start) ? start : offset;
  }

  /** Removes statements, which are in file order. */
  void removeStatements(List<Statement> statements) {
    int i = 0;
    while (i < statements.size()) {
      int first = statements.get(i).first();
      int last = statements.get(i++).last();
      while (i < statements.size() && statements.get(i).first() == last + 1 && isTight(last + 1)) {
        last = statements.get(i++).last();
      }
      remove(first, last);
    }
  }

  /**
   * Whether a token is on the line of the one before it, or on the next with no comment between.
   */
  private boolean isTight(int index) {
    int breaks = Lines.breaks(tokens.gapBefore(index));
    return breaks == 0 || (breaks == 1 && Comment.before(tokens, index).isEmpty());
  }

  /** Removes a property, and the braces of an element if nothing is left in them. */
  void removeProperty(Statement statement, Clause clause) {
    boolean only = statement.properties().size() == 1 && statement.kind() != Kind.FEEDER;
    if (only && Comment.within(tokens, statement.leftBrace(), statement.last()).isEmpty()) {
      remove(statement.leftBrace(), statement.last());
    } else {
      remove(clause.first(), clause.last());
    }
  }

  /** Adds a property after the others: on a line of its own where they have theirs. */
  void addProperty(Statement statement, String property) {
    int close = statement.last();
    if (statement.leftBrace() < 0) {
      String padding = tokens.touchesPrevious(close + 1) ? " " : "";
      insert(tokens.end(close), " { " + property + " }" + padding);
      return;
    }
    List<Clause> properties = statement.properties();
    int lastFirst = properties.isEmpty() ? -1 : properties.get(properties.size() - 1).first();
    int lineEnd = lineEndAfter(close - 1);
    if (lineEnd >= 0
        && (lastFirst < 0
            || tokens.startsLine(statement.leftBrace() + 1)
            || tokens.startsLine(lastFirst))) {
      String indent = lastFirst < 0 ? indent(statement.first()) + "  " : indent(lastFirst);
      insert(lineEnd, delimiter + indent + property);
    } else if (lastFirst >= 0 && tokens.startsLine(lastFirst)) {
      insert(tokens.end(close - 1), delimiter + indent(lastFirst) + property);
    } else {
      String padding = lastFirst < 0 && tokens.touchesPrevious(close) ? " " : "";
      insert(tokens.end(close - 1), (lastFirst < 0 ? " " : "  ") + property + padding);
    }
  }

  /** Adds a statement below the last of its kind, or else below those that usually come first. */
  void addStatement(Kind kind, String statement) {
    List<Statement> all = parsed.statements();
    int anchor = -1;
    for (int i = 0; i < all.size(); i++) {
      Kind other = all.get(i).kind();
      if (other.compareTo(kind) <= 0
          && (anchor < 0 || other.compareTo(all.get(anchor).kind()) >= 0)) {
        anchor = i;
      }
    }
    String lines = statement.replace("\n", delimiter);
    if (anchor < 0) {
      addFirst(lines);
      return;
    }
    Statement above = all.get(anchor);
    while (lineEndAfter(all.get(anchor).last()) < 0) {
      anchor++;
    }
    Kind other = above.kind();
    boolean sameGroup =
        other == kind
            || (other.isBranch() && kind.isBranch())
            || (other.isDevice() && kind.isDevice());
    insert(
        lineEndAfter(all.get(anchor).last()),
        delimiter.repeat(sameGroup ? 1 : 2) + indent(above.first()) + lines);
  }

  /** Adds a statement above all others, below the comment that heads the file. */
  private void addFirst(String statement) {
    int start = tokens.start(0);
    if (parsed.statements().isEmpty()) {
      insert(start, (Lines.start(text, start) < start ? delimiter : "") + statement + delimiter);
      return;
    }
    // Comments after a blank line are about the first statement, and stay with it.
    int previousEnd = -1;
    int attached = -1;
    for (Comment comment : Comment.before(tokens, 0)) {
      if (previousEnd >= 0
          && Lines.breaks(text.substring(previousEnd, comment.span().offset())) > 1) {
        attached = comment.span().offset();
      }
      previousEnd = comment.span().end();
    }
    boolean apart = attached < 0 || Lines.breaks(text.substring(previousEnd, start)) > 1;
    insert(apart ? start : attached, statement + delimiter + delimiter);
  }

  /** The end of a token's line, past its comments; -1 if another token comes first. */
  private int lineEndAfter(int index) {
    int from = tokens.end(index);
    for (Comment comment : Comment.before(tokens, index + 1)) {
      if (Lines.blanksEnd(text, from) < comment.span().offset()) {
        break;
      }
      from = comment.span().end();
    }
    int end = Lines.blanksEnd(text, from);
    return end == text.length() || Scanner.isLineBreak(text.charAt(end)) ? end : -1;
  }

  /** The comments among some tokens, each followed by what it needs before more text. */
  private String comments(int first, int last) {
    StringBuilder kept = new StringBuilder();
    boolean lineEnded = true;
    for (Comment comment : Comment.within(tokens, first, last)) {
      kept.append(lineEnded ? "" : " ").append(comment.text());
      lineEnded = comment.endsLine();
      kept.append(lineEnded ? delimiter + indent(first) : "");
    }
    return kept.toString();
  }

  private void insert(int offset, String inserted) {
    edits.add(new TextEdit(offset, 0, inserted));
  }

  private String indent(int token) {
    return Lines.indent(text, tokens.start(token));
  }

  private boolean isBrace(int index) {
    return tokens.symbol(index) == Symbol.LEFT_BRACE || tokens.symbol(index) == Symbol.RIGHT_BRACE;
  }

  private boolean isSpaceAt(int offset) {
    return Scanner.isSpace(text.charAt(offset));
  }

  private boolean isBlankLine(int start) {
    return Lines.blanksEnd(text, start) == Lines.end(text, start);
  }
}
