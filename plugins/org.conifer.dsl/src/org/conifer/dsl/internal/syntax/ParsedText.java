package org.conifer.dsl.internal.syntax;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.conifer.model.Diagnostic;
import org.conifer.model.FeederFile;
import org.conifer.model.Location;
import org.conifer.model.Locator;
import org.conifer.model.Severity;
import org.conifer.model.feeder.Feeder;
import org.conifer.model.internal.ElementId;
import org.conifer.model.internal.io.LineIndex;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;

/** A text, its model, and the way between the two. Threads may share it. */
public final class ParsedText implements Locator {
  private final String text;
  private final Tokens tokens;
  private final Feeder feeder;
  private final List<Statement> statements;
  private final Linker linker;
  private final List<Problem> problems;
  private final LineIndex lines;
  private final IdentityHashMap<EObject, Statement> byObject = new IdentityHashMap<>();

  ParsedText(
      String text,
      String file,
      Tokens tokens,
      Feeder feeder,
      List<Statement> statements,
      Linker linker,
      List<Problem> problems) {
    this.text = text;
    this.tokens = tokens;
    this.feeder = feeder;
    this.statements = Collections.unmodifiableList(statements);
    this.linker = linker;
    this.problems =
        problems.stream().sorted(Comparator.comparingInt(p -> p.span().offset())).toList();
    this.lines = new LineIndex(file, text);
    statements.forEach(statement -> byObject.put(statement.object(), statement));
  }

  /** Parses any text; {@code file} is only for messages. */
  public static ParsedText parse(String text, String file) {
    return new TextReader(text).read(file);
  }

  /** What is behind a result of {@code FeederText.parse}. */
  public static ParsedText of(FeederFile file) {
    if (file.locator() instanceof ParsedText parsed) {
      return parsed;
    }
    throw new IllegalArgumentException("This feeder was not read from .feeder text");
  }

  public FeederFile toFile() {
    return new FeederFile(feeder, problems.stream().map(this::diagnostic).toList(), this);
  }

  public Diagnostic diagnostic(Problem problem) {
    return new Diagnostic(
        Severity.ERROR, problem.code(), problem.message(), locate(problem.span()));
  }

  public String text() {
    return text;
  }

  public Tokens tokens() {
    return tokens;
  }

  public LineIndex lines() {
    return lines;
  }

  public Feeder feeder() {
    return feeder;
  }

  public List<Statement> statements() {
    return statements;
  }

  public List<Problem> problems() {
    return problems;
  }

  /** Whether the model holds less than the text says. An unknown name is no syntax error. */
  public boolean hasSyntaxErrors() {
    return problems.stream().anyMatch(problem -> Problem.isSyntax(problem.code()));
  }

  public @Nullable Statement statement(ElementId id) {
    return linker.space(id.category()).get(id.name());
  }

  public @Nullable Statement statement(EObject object) {
    return byObject.get(object);
  }

  /** The last statement that begins at or before an offset; it may also end before it. */
  public @Nullable Statement statementBefore(int offset) {
    int low = 0;
    int high = statements.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (tokens.start(statements.get(middle).first()) <= offset) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low == 0 ? null : statements.get(low - 1);
  }

  /** The names in one name space, in file order. */
  public Set<String> names(ElementId.Category category) {
    return Collections.unmodifiableSet(linker.space(category).keySet());
  }

  /** Every place that spells an element's name: its declaration, if any, and then its uses. */
  public List<Span> occurrences(ElementId id) {
    List<Span> found = new ArrayList<>();
    Statement declaration = statement(id);
    if (declaration != null) {
      found.add(nameSpan(declaration));
    }
    for (Statement statement : statements) {
      for (Clause clause : statement.clauses()) {
        if (id.equals(clause.target(tokens))) {
          found.add(Span.of(tokens, clause.last(), clause.last()));
        }
      }
    }
    return found;
  }

  public Span span(Statement statement) {
    return Span.of(tokens, statement.first(), statement.last());
  }

  /** The name of a statement, or its keyword if it has none. */
  public Span nameSpan(Statement statement) {
    int token = Math.max(statement.name(), statement.first());
    return Span.of(tokens, token, token);
  }

  public Location locate(Span span) {
    return lines.locate(span.offset(), span.length());
  }

  @Override
  public Location locate(EObject object, @Nullable EStructuralFeature feature) {
    EStructuralFeature property = feature;
    for (EObject owner = object; owner != null; owner = owner.eContainer()) {
      Statement statement = byObject.get(owner);
      if (statement != null) {
        Clause clause = statement.clause(property);
        return locate(
            clause == null ? nameSpan(statement) : Span.of(tokens, clause.first(), clause.last()));
      }
      property = owner.eContainingFeature();
    }
    return lines.locate(0, 0);
  }
}
