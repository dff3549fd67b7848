package org.conifer.dsl.internal.syntax;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.conifer.model.internal.units.Properties;
import org.conifer.model.internal.units.Property;
import org.conifer.model.internal.units.Property.Shape;
import org.jspecify.annotations.Nullable;

/** Says what is wrong with a token that does not fit in the braces of a statement. */
final class PropertyErrors {
  /** Words that engineers use for our properties. */
  private static final Map<String, String> OTHER_WORDS =
      Map.ofEntries(
          Map.entry("resistance", "r"),
          Map.entry("reactance", "x"),
          Map.entry("b", "charging"),
          Map.entry("c", "charging"),
          Map.entry("g", "leakage"),
          Map.entry("v", "voltage"),
          Map.entry("kv", "base"),
          Map.entry("tap", "ratio"),
          Map.entry("current", "ampacity"),
          Map.entry("linecode", "conductor"),
          Map.entry("price", "cost"),
          Map.entry("cost", "value"),
          Map.entry("value", "cost"),
          Map.entry("open", "off"),
          Map.entry("off", "open"),
          Map.entry("objective", "minimize"));

  private final Tokens tokens;
  private final SyntaxErrors errors;
  private final Statement statement;
  private final List<Property> properties;

  PropertyErrors(Tokens tokens, SyntaxErrors errors, Statement statement) {
    this.tokens = tokens;
    this.errors = errors;
    this.statement = statement;
    this.properties = Properties.of(statement.kind().type());
  }

  Problem explain(int misfit) {
    List<Clause> done = statement.properties();
    Clause previous = done.isEmpty() ? null : done.get(done.size() - 1);
    int start = (previous == null ? statement.leftBrace() : previous.last()) + 1;
    int from = start == misfit && previous != null ? previous.first() : start;
    Problem comma = decimalComma(from, misfit);
    if (comma != null) {
      return comma;
    }
    if (start < misfit) {
      return unfinished(start, misfit);
    }
    boolean nextStatement = Kind.of(tokens.symbol(misfit)) != null && !isValue(misfit + 1);
    if (tokens.symbol(misfit) == Symbol.END
        || nextStatement
        || followsConductor(previous, misfit)) {
      return errors.at(
          statement.leftBrace(),
          "the { of " + errors.title(statement) + " is never closed; add } after its last property",
          null);
    }
    Problem problem = previous == null ? null : afterValue(previous, misfit);
    return problem != null ? problem : unknownProperty(misfit);
  }

  /** In "bus A { load 5 kW }", the kind is meant as a property. */
  private boolean isValue(int index) {
    return tokens.symbol(index) == Symbol.NAME
        && !tokens.startsLine(index - 1)
        && Character.isDigit(tokens.text(index).charAt(0))
        && errors.isUnit(index + 1);
  }

  private boolean followsConductor(@Nullable Clause previous, int misfit) {
    return previous != null
        && tokens.symbol(previous.first()) == Symbol.CONDUCTOR
        && tokens.symbol(misfit) == Symbol.LEFT_BRACE;
  }

  private @Nullable Problem decimalComma(int from, int misfit) {
    // One comma between digits is how a position may be written.
    if (tokens.symbol(from) == Symbol.POSITION
        && !(tokens.symbol(misfit) == Symbol.NUMBER
            || tokens.symbol(misfit + 1) == Symbol.NUMBER)) {
      return null;
    }
    for (int i = misfit; i > from; i--) {
      if (tokens.symbol(i) == Symbol.COMMA
          && tokens.symbol(i - 1) == Symbol.NUMBER
          && tokens.symbol(i + 1) == Symbol.NUMBER
          && tokens.touchesPrevious(i)
          && tokens.touchesPrevious(i + 1)) {
        return decimalComma(i);
      }
    }
    return null;
  }

  private Problem decimalComma(int comma) {
    String whole = tokens.text(comma - 1);
    String rest = tokens.text(comma + 1);
    String written = SyntaxErrors.shorten(whole + "," + rest);
    Span span = Span.of(tokens, comma - 1, comma + 1);
    if (rest.contains(".")) {
      String message = "'" + written + "' has a comma between its thousands; leave it out";
      return new Problem(Problem.DECIMAL_COMMA, message, span, whole + rest);
    }
    String pointed = whole.replace(".", "") + "." + rest;
    boolean thousands = rest.length() == 3 && whole.matches("[1-9][0-9]{0,2}");
    return new Problem(
        Problem.DECIMAL_COMMA,
        "'"
            + written
            + "' has a decimal comma; write "
            + SyntaxErrors.shorten(pointed)
            + (thousands
                ? ", or " + whole + rest + " if the comma marks thousands"
                : " with a point"),
        span,
        thousands ? null : pointed);
  }

  /** A property was begun, and its keyword or its value is not complete. */
  private Problem unfinished(int start, int misfit) {
    String first = tokens.symbol(start).keyword();
    String both = first + " " + tokens.symbol(start + 1).keyword();
    Property property = start + 1 < misfit ? find(both) : null;
    property = property != null ? property : find(first);
    if (property == null) {
      List<String> options = keywords().stream().filter(k -> k.startsWith(first + " ")).toList();
      return errors.at(
          start,
          errors.quote(start) + " is not complete; write " + SyntaxErrors.list(options, "or"),
          options.size() == 1 ? options.get(0) : null);
    }
    String needs =
        switch (property.shape()) {
          case CHOICE -> "'cost' or 'loss'";
          case REFERENCE -> "a name";
          case POSITION -> "two numbers with a comma between them";
          default -> "a number";
        };
    String example = Examples.of(property);
    if (property.shape() == Shape.COST && misfit > start + 1) {
      needs = "terms joined by + or points joined by commas";
      example += " + 5 /h, or " + first + " 0 /h at 0 MW, 40 /h at 1 MW";
    }
    return errors.missing(
        misfit, "'" + property.keyword() + "' needs " + needs + ", as in " + example);
  }

  /** A value is complete, and what follows it is no property. */
  private @Nullable Problem afterValue(Clause previous, int misfit) {
    Symbol symbol = tokens.symbol(misfit);
    Symbol before = tokens.symbol(misfit - 1);
    if (errors.isRestOfName(misfit) && tokens.symbol(misfit + 1) != Symbol.NUMBER) {
      return errors.unquotedName(misfit);
    }
    boolean value = symbol == Symbol.NUMBER || symbol == Symbol.MINUS || symbol == Symbol.PLUS;
    if (before == Symbol.WORD && !errors.isUnit(misfit - 1) && value) {
      // After a plain number, a mistyped keyword passes for its unit.
      return unknownProperty(misfit - 1);
    }
    if (symbol == Symbol.COMMA) {
      return errors.at(misfit, "spaces are enough between properties; remove the comma", " ");
    }
    if (before == Symbol.DOTS && errors.isUnit(misfit)) {
      return errors.at(
          misfit,
          "an open range has its unit with its number, as in 0 " + tokens.text(misfit) + " ..",
          null);
    }
    if (symbol == Symbol.TO || symbol == Symbol.MINUS) {
      return errors.at(misfit, "a range has two dots, as in 0.95 .. 1.05 pu", " .. ");
    }
    if (symbol == Symbol.NUMBER && previous.hasValue()) {
      return errors.at(
          misfit,
          errors.quote(previous.first())
              + " already has its value; write a number without spaces, a range as 1 .. 2, and a keyword before the next value",
          null);
    }
    if (symbol == Symbol.DOTS) {
      return errors.at(
          misfit,
          "'..' does not fit here; a range has two ends, and a cost or a position is never a range",
          null);
    }
    return null;
  }

  private Problem unknownProperty(int index) {
    String word = tokens.text(index).toLowerCase(Locale.ROOT);
    String kind = statement.kind().keyword();
    if (word.equals("closed") && statement.kind().isBranch()) {
      return errors.at(
          index, "a " + kind + " is closed unless it says 'open'; remove 'closed'", "");
    }
    List<String> keywords = keywords();
    String all = SyntaxErrors.list(keywords, "and");
    if (tokens.symbol(index) != Symbol.WORD && !tokens.symbol(index).isKeyword()) {
      return errors.at(
          index,
          "a property or } belongs here, not "
              + errors.quote(index)
              + "; a "
              + kind
              + " has "
              + all,
          null);
    }
    boolean powerFactor = word.equals("power") && tokens.text(index + 1).equalsIgnoreCase("factor");
    String other = powerFactor ? "pf" : OTHER_WORDS.get(word);
    String guess =
        other != null && keywords.contains(other) ? other : Suggestions.closest(word, keywords);
    int last = powerFactor ? index + 1 : index;
    return new Problem(
        Problem.SYNTAX,
        "a "
            + kind
            + " has no property '"
            + SyntaxErrors.shorten(tokens.text(index, last))
            + "'; "
            + (guess != null ? "did you mean '" + guess + "'?" : "it has " + all),
        Span.of(tokens, index, last),
        guess);
  }

  private @Nullable Property find(String keyword) {
    return Properties.named(statement.kind().type(), keyword).orElse(null);
  }

  private List<String> keywords() {
    return properties.stream().map(Property::keyword).toList();
  }
}
