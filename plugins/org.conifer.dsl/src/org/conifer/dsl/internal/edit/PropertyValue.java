package org.conifer.dsl.internal.edit;

import java.util.List;
import org.conifer.dsl.internal.syntax.Clause;
import org.conifer.dsl.internal.syntax.Comment;
import org.conifer.dsl.internal.syntax.Examples;
import org.conifer.dsl.internal.syntax.Kind;
import org.conifer.dsl.internal.syntax.Lines;
import org.conifer.dsl.internal.syntax.ParsedText;
import org.conifer.dsl.internal.syntax.Problem;
import org.conifer.dsl.internal.syntax.Symbol;
import org.conifer.dsl.internal.syntax.Tokens;
import org.conifer.model.internal.units.Dimension;
import org.conifer.model.internal.units.Property;
import org.jspecify.annotations.Nullable;

/** Checks what a user typed as the value of a property, before it goes into the text. */
final class PropertyValue {
  private PropertyValue() {}

  /**
   * The value to write. A bare number keeps the unit of the value that it replaces.
   *
   * @param present the value now in the text
   */
  static String checked(Kind kind, Property property, String typed, @Nullable String present)
      throws EditException {
    String value = typed.strip().replaceAll("\\s*\\R\\s*", " ");
    String head = kind.pattern() + " { " + property.keyword() + " ";
    ParsedText trial = ParsedText.parse(head + value + " }", "");
    for (Problem problem : trial.problems()) {
      if (Problem.isSyntax(problem.code())) {
        boolean inValue = problem.span().offset() >= head.length();
        throw inValue ? new EditException(problem.message()) : notOneValue(property);
      }
    }
    List<Clause> clauses = trial.statements().get(0).properties();
    Tokens tokens = trial.tokens();
    if (trial.statements().size() > 1
        || clauses.size() != 1
        || !clauses.get(0).feature().equals(property.feature())
        || !Comment.within(tokens, 0, clauses.get(0).last() + 2).isEmpty()
        || Lines.breaks(value) > 0) {
      throw notOneValue(property);
    }
    Clause clause = clauses.get(0);
    boolean bare = true;
    for (int i = clause.value(); i <= clause.last(); i++) {
      bare &= tokens.symbol(i) != Symbol.WORD && tokens.symbol(i) != Symbol.AT;
    }
    String unit =
        bare && !property.dimensions().contains(Dimension.NUMBER) ? onlyUnit(present) : "";
    if (unit.isEmpty() || value.equals("..")) {
      return value;
    }
    return value.endsWith("..")
        ? value.substring(0, value.length() - 2).strip() + " " + unit + " .."
        : value + " " + unit;
  }

  private static EditException notOneValue(Property property) {
    return new EditException(
        "'" + property.keyword() + "' takes one value, as in " + Examples.of(property));
  }

  /** The unit of a value, if it has just one. */
  private static String onlyUnit(@Nullable String value) {
    Tokens tokens = new Tokens(value == null ? "" : value);
    String unit = "";
    for (int i = 0; tokens.symbol(i) != Symbol.END; i++) {
      if (tokens.symbol(i) == Symbol.WORD) {
        if (!unit.isEmpty() && !unit.equals(tokens.text(i))) {
          return "";
        }
        unit = tokens.text(i);
      }
    }
    return unit;
  }
}
