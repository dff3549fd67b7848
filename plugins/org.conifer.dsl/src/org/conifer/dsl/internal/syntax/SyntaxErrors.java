package org.conifer.dsl.internal.syntax;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.conifer.model.internal.units.Units;
import org.jspecify.annotations.Nullable;

/** Says what is wrong with a token that does not fit, outside any braces, and what to write. */
final class SyntaxErrors {
  private static final int LONGEST_QUOTE = 40;
  private static final int MOST_NAME_PARTS = 8;
  private static final List<String> KINDS =
      Arrays.stream(Kind.values()).map(Kind::keyword).toList();

  /** What other tools call our elements. */
  private static final Map<String, String> OTHER_WORDS =
      Map.of(
          "node", "bus",
          "branch", "line",
          "cable", "line",
          "trafo", "transformer",
          "gen", "generator",
          "linecode", "conductor",
          "breaker", "switch",
          "reactor", "shunt");

  private final Tokens tokens;

  SyntaxErrors(Tokens tokens) {
    this.tokens = tokens;
  }

  /** Explains the token at which a statement failed. */
  Problem inStatement(Statement statement, int misfit) {
    Problem lexical = lexical(misfit);
    if (lexical != null) {
      return lexical;
    }
    return statement.leftBrace() < 0
        ? inHeader(statement, misfit)
        : new PropertyErrors(tokens, this, statement).explain(misfit);
  }

  /** Explains a token that stands where a statement should begin. */
  Problem betweenStatements(@Nullable Statement before, int misfit) {
    Symbol symbol = tokens.symbol(misfit);
    boolean open = before != null && before.leftBrace() < 0 && before.last() == misfit - 1;
    if (open && isRestOfName(misfit)) {
      return unquotedName(misfit);
    }
    Problem lexical = lexical(misfit);
    if (lexical != null) {
      return lexical;
    }
    if (symbol == Symbol.RIGHT_BRACE) {
      return at(misfit, "this } closes nothing; remove it, or add the { that it belongs to", "");
    }
    if (symbol == Symbol.LEFT_BRACE) {
      return at(misfit, "these braces belong to no element; an element has one pair of them", null);
    }
    if (symbol == Symbol.COMMA) {
      return at(misfit, "nothing goes between elements; remove the comma", "");
    }
    if (symbol.isKeyword()) {
      String braces = open && before != null ? header(before) + " { " : "bus Mill { ";
      return at(
          misfit,
          open
              ? "properties go in braces, as in " + braces + tokens.text(misfit) + " ... }"
              : quote(misfit) + " is outside any element; move it into the braces of its element",
          null);
    }
    String word = tokens.text(misfit);
    String guess =
        OTHER_WORDS.getOrDefault(word.toLowerCase(Locale.ROOT), Suggestions.closest(word, KINDS));
    String remedy =
        guess != null ? "did you mean '" + guess + "'?" : "start with " + list(KINDS, "or");
    return at(misfit, quote(misfit) + " is not a kind of element; " + remedy, guess);
  }

  private Problem inHeader(Statement statement, int misfit) {
    Kind kind = statement.kind();
    // In "line from A to B" the scanner takes "from" for the name.
    Symbol name = Symbol.ofKeyword(tokens.text(statement.first() + 1));
    boolean nameless =
        misfit == statement.first() + 2 && (name == Symbol.FROM || name == Symbol.AT);
    int place = nameless ? 1 : misfit - statement.first();
    Symbol due = place == 4 ? Symbol.TO : kind.isBranch() ? Symbol.FROM : Symbol.AT;
    if (!nameless && isRestOfName(misfit) && tokens.symbol(endOfName(misfit) + 1) == due) {
      return unquotedName(misfit);
    }
    String missing =
        switch (place) {
          case 1 -> "a name";
          case 2, 4 -> "'" + due.keyword() + "' and a bus";
          default -> "the name of a bus after " + quote(misfit - 1);
        };
    return missing(
        nameless ? misfit - 1 : misfit,
        "this " + kind.keyword() + " needs " + missing + "; write " + kind.pattern());
  }

  /** Whether a token looks like the second part of a name that lacks its quotes. */
  boolean isRestOfName(int index) {
    Symbol symbol = tokens.symbol(index);
    boolean wordLike = symbol == Symbol.WORD || symbol == Symbol.NUMBER;
    boolean joiner =
        (symbol == Symbol.STRAY || symbol == Symbol.PLUS || symbol == Symbol.MINUS)
            && tokens.touchesPrevious(index)
            && tokens.touchesPrevious(index + 1)
            && !tokens.startsLine(index + 1)
            && (tokens.symbol(index + 1) == Symbol.WORD
                || tokens.symbol(index + 1) == Symbol.NUMBER);
    return tokens.symbol(index - 1) == Symbol.NAME
        && Names.closingQuotes(tokens.text(index - 1).charAt(0)).isEmpty()
        && !tokens.startsLine(index)
        && (wordLike || joiner);
  }

  Problem unquotedName(int second) {
    int last = endOfName(second);
    String quoted = Names.encode(tokens.text(second - 1, last));
    return new Problem(
        Problem.SYNTAX,
        "a name with spaces or punctuation needs quotes; write " + shorten(quoted),
        Span.of(tokens, second - 1, last),
        quoted);
  }

  private int endOfName(int second) {
    int last = second;
    while (last < second + MOST_NAME_PARTS && continuesName(last + 1)) {
      last++;
    }
    return last;
  }

  private boolean continuesName(int index) {
    Symbol symbol = tokens.symbol(index);
    if (symbol == Symbol.END || symbol == Symbol.LEFT_BRACE || symbol == Symbol.RIGHT_BRACE) {
      return false;
    }
    return tokens.touchesPrevious(index)
        || (!tokens.startsLine(index) && (symbol == Symbol.WORD || symbol == Symbol.NUMBER));
  }

  private @Nullable Problem lexical(int index) {
    return switch (tokens.symbol(index)) {
      case UNCLOSED_NAME ->
          at(index, "this name has no closing quote; add one before the end of the line", null);
      case UNCLOSED_COMMENT ->
          new Problem(
              Problem.SYNTAX,
              "this comment never ends; close it with */",
              new Span(tokens.start(index), 2),
              null);
      case STRAY -> stray(index);
      default -> null;
    };
  }

  private Problem stray(int index) {
    String text = tokens.text(index);
    if (text.startsWith("...") || text.equals("…")) {
      return at(index, "a range has two dots, as in 0.95 .. 1.05 pu", "..");
    }
    return switch (text) {
      case "=", ":" ->
          at(
              index,
              "a value follows its keyword directly, as in r 0.8 ohm; remove " + quote(index),
              " ");
      case ";" ->
          at(index, "spaces are enough between properties or elements; remove the ';'", " ");
      case "#", "!" -> at(index, "a comment starts with //, not with " + quote(index), "//");
      case "(", "[", ")", "]" ->
          at(
              index,
              quote(index)
                  + " has no meaning here; properties go in { }, and a range is written 1 .. 2",
              null);
      case "<", ">", "≤", "≥", "±" ->
          at(
              index,
              quote(index)
                  + " has no meaning here; write limits as a range: -5 .. 5 deg, 0.95 pu .. or .. 2 MW",
              null);
      default ->
          at(
              index,
              describe(text)
                  + " has no meaning here; remove it, or put the name that holds it in quotes",
              "");
    };
  }

  private static String describe(String character) {
    int code = character.codePointAt(0);
    return Names.isInvisible(code) || code == 0xFFFD
        ? String.format(Locale.ROOT, "the character U+%04X", code)
        : "'" + character + "'";
  }

  /** An error about what should have come: at the token in its place, or at the end of the line. */
  Problem missing(int misfit, String message) {
    boolean ended = tokens.symbol(misfit) == Symbol.END || tokens.startsLine(misfit);
    return at(ended ? misfit - 1 : misfit, message, null);
  }

  Problem at(int index, String message, @Nullable String replacement) {
    return new Problem(Problem.SYNTAX, message, Span.of(tokens, index, index), replacement);
  }

  boolean isUnit(int index) {
    return tokens.symbol(index) == Symbol.WORD
        && Units.find(Scanner.withoutSpaces(tokens.text(index))).isPresent();
  }

  String quote(int index) {
    return "'" + shorten(tokens.text(index)) + "'";
  }

  /** The kind and name of a statement, as written. */
  String title(Statement statement) {
    String name = statement.name() < 0 ? "" : " " + shorten(tokens.text(statement.name()));
    return statement.kind().keyword() + name;
  }

  private String header(Statement statement) {
    return title(statement) + (statement.clauses().isEmpty() ? "" : " ...");
  }

  static String shorten(String text) {
    StringBuilder shown = new StringBuilder();
    text.codePoints()
        .limit(LONGEST_QUOTE)
        .forEach(c -> shown.appendCodePoint(Names.isInvisible(c) ? ' ' : c));
    return shown.length() < text.length() ? shown + "..." : shown.toString();
  }

  static String list(List<String> words, String conjunction) {
    int last = words.size() - 1;
    return last == 0
        ? words.get(0)
        : String.join(", ", words.subList(0, last)) + " " + conjunction + " " + words.get(last);
  }
}
