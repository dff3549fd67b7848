package org.conifer.dsl.internal.syntax;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.conifer.model.feeder.Element;
import org.conifer.model.internal.ElementId;
import org.conifer.model.internal.ElementId.Category;
import org.jspecify.annotations.Nullable;

/** Finds statements by name, in constant time. Of two with one name, the first counts. */
final class Linker {
  /** A guess costs a pass over all names, so only the first few unknown names get one. */
  private static final int MAX_GUESSES = 10;

  private final Tokens tokens;
  private final List<Statement> statements;
  private final Map<Category, Map<String, Statement>> spaces = new EnumMap<>(Category.class);

  Linker(Tokens tokens, List<Statement> statements) {
    this.tokens = tokens;
    this.statements = statements;
    for (Category category : Category.values()) {
      spaces.put(category, new LinkedHashMap<>());
    }
    for (Statement statement : statements) {
      if (statement.object() instanceof Element element) {
        ElementId id = ElementId.of(element);
        space(id.category()).putIfAbsent(id.name(), statement);
      }
    }
  }

  /** The statements of one name space, in file order. */
  Map<String, Statement> space(Category category) {
    return spaces.getOrDefault(category, Map.of());
  }

  /** Sets every reference whose name is known, and reports the others but for those excused. */
  List<Problem> link(Set<String> excused) {
    List<Problem> problems = new ArrayList<>();
    for (Statement statement : statements) {
      for (Clause clause : statement.clauses()) {
        ElementId id = clause.target(tokens);
        if (id == null) {
          continue;
        }
        Statement target = space(id.category()).get(id.name());
        if (target != null) {
          statement.object().eSet(clause.feature(), target.object());
        } else if (!excused.contains(id.name()) && problems.size() < TextReader.MAX_PROBLEMS) {
          problems.add(unknown(id, clause, problems.size() < MAX_GUESSES));
        }
      }
    }
    return problems;
  }

  private Problem unknown(ElementId id, Clause clause, boolean mayGuess) {
    String kind = id.category() == Category.BUS ? "bus" : "conductor";
    String name = SyntaxErrors.shorten(Names.encode(id.name()));
    String guess = mayGuess ? guess(id) : null;
    String remedy =
        guess != null
            ? "did you mean " + guess + "?"
            : "declare it with '" + kind + " " + name + "', or correct the name";
    return new Problem(
        Problem.UNKNOWN_NAME,
        "there is no " + kind + " " + name + "; " + remedy,
        Span.of(tokens, clause.value(), clause.last()),
        guess);
  }

  private @Nullable String guess(ElementId id) {
    String closest = Suggestions.closest(id.name(), space(id.category()).keySet());
    // Bus 634 is another bus than 632, not a misspelling of it.
    if (closest == null || !digits(closest).equals(digits(id.name()))) {
      return null;
    }
    return Names.encode(closest);
  }

  private static String digits(String name) {
    return name.replaceAll("[^0-9]", "");
  }
}
