package org.conifer.dsl.internal.syntax;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.conifer.model.feeder.Element;
import org.conifer.model.feeder.Feeder;
import org.conifer.model.feeder.FeederFactory;
import org.conifer.model.internal.io.InputLimits;
import org.eclipse.emf.ecore.util.InternalEList;
import org.jspecify.annotations.Nullable;

/** Reads a text statement by statement, so that a slip costs one error and one statement. */
final class TextReader {
  /** Past this many errors the text is hardly a feeder, and reading stops. */
  static final int MAX_PROBLEMS = 200;

  /** Past this many tokens with no statement among them, likewise. */
  private static final int MAX_SKIPPED = 100_000;

  private final String text;
  private final Tokens tokens;
  private final Feeder feeder = FeederFactory.eINSTANCE.createFeeder();
  private final StatementParser parser;
  private final SyntaxErrors errors;
  private final List<Statement> statements = new ArrayList<>();
  private final List<Problem> problems = new ArrayList<>();

  /** Words passed over after an error; they may have been meant to declare a name. */
  private final Set<String> skippedWords = new HashSet<>();

  private boolean hasSettings;
  private boolean stopped;
  private int buses;

  TextReader(String text) {
    this.text = text;
    this.tokens = new Tokens(text);
    this.parser = new StatementParser(tokens, feeder);
    this.errors = new SyntaxErrors(tokens);
  }

  ParsedText read(String file) {
    if (text.length() > InputLimits.MAX_BYTES) {
      stop(
          Problem.TOO_LARGE,
          -1,
          "the text is larger than 256 MB, which is the limit; split the feeder into several files");
    }
    int next = 0;
    while (!stopped && tokens.symbol(next) != Symbol.END) {
      if (problems.size() >= MAX_PROBLEMS) {
        stop(
            Problem.SYNTAX,
            next,
            "reading stops here, after " + MAX_PROBLEMS + " errors; mend those first");
      } else {
        next = statement(next);
      }
    }
    tokens.freeze();
    Linker linker = new Linker(tokens, statements);
    List<Problem> unknown = linker.link(skippedWords);
    if (!stopped) {
      problems.addAll(unknown);
    }
    return new ParsedText(text, file, tokens, feeder, statements, linker, problems);
  }

  /** Reads from a token on, and returns the token at which the next statement begins. */
  private int statement(int first) {
    Kind kind = Kind.of(tokens.symbol(first));
    if (kind == null) {
      problems.add(errors.betweenStatements(last(), first));
      return skip(first, first + 1);
    }
    if (kind == Kind.BUS && ++buses > InputLimits.MAX_BUSES) {
      stop(Problem.TOO_LARGE, first, InputLimits.TOO_MANY_BUSES);
      return first;
    }
    if (kind == Kind.FEEDER && hasSettings) {
      problems.add(
          errors.at(first, "a file has one 'feeder'; move these settings into the first", null));
      return skip(first, first + 1);
    }
    hasSettings |= kind == Kind.FEEDER;
    StatementParser.Result result = parser.read(kind, first);
    keep(result.statement());
    if (result.misfit() < 0) {
      return result.statement().last() + 1;
    }
    problems.add(errors.inStatement(result.statement(), result.misfit()));
    return skip(result.misfit(), result.misfit());
  }

  private @Nullable Statement last() {
    return statements.isEmpty() ? null : statements.get(statements.size() - 1);
  }

  private void keep(Statement statement) {
    if (statement.object() instanceof Element element) {
      if (statement.name() < 0) {
        return;
      }
      ((InternalEList<Element>) feeder.getElements()).addUnique(element);
    }
    statements.add(statement);
    for (Clause clause : statement.clauses()) {
      if (problems.size() >= MAX_PROBLEMS) {
        return;
      }
      Clause earliest = statement.clause(clause.feature());
      if (earliest != null && earliest.first() < clause.first()) {
        report(
            Problem.REPEATED_PROPERTY,
            clause,
            errors.title(statement)
                + " already has '"
                + SyntaxErrors.shorten(tokens.text(earliest.first(), earliest.last()))
                + "'; keep one of the two",
            "");
      } else {
        checkNumbers(clause);
      }
    }
  }

  /** Refuses a number that would turn into another without a word. */
  private void checkNumbers(Clause clause) {
    boolean position = tokens.symbol(clause.first()) == Symbol.POSITION;
    for (int i = clause.value(); i <= clause.last(); i++) {
      if (tokens.symbol(i) == Symbol.NUMBER && (position || tokens.end(i) - tokens.start(i) > 4)) {
        String number = tokens.text(i);
        boolean word = Character.isLetter(number.charAt(0));
        if ((position || !word) && !Double.isFinite(Numbers.decode(number))) {
          report(
              Problem.SYNTAX,
              clause,
              errors.quote(i)
                  + (position
                      ? " is no place in a diagram; write a plain number"
                      : " is too large for a number; for no limit write Inf"),
              null);
          return;
        }
      }
    }
  }

  private void report(String code, Clause clause, String message, @Nullable String replacement) {
    problems.add(
        new Problem(code, message, Span.of(tokens, clause.first(), clause.last()), replacement));
  }

  /** Passes over the rest of a broken statement. */
  private int skip(int misfit, int from) {
    int index = from;
    while (tokens.symbol(index) != Symbol.END && !beginsStatement(index)) {
      if (index - misfit > MAX_SKIPPED) {
        stop(
            Problem.SYNTAX,
            misfit,
            "reading stops here, since nothing like an element follows; is this a .feeder file?");
        break;
      }
      if (tokens.symbol(index - 1) == Symbol.WORD && tokens.startsLine(index - 1)) {
        skippedWords.add(Names.decode(tokens.text(index)));
      }
      index++;
    }
    return index;
  }

  private boolean beginsStatement(int index) {
    boolean afterBrace = tokens.symbol(index - 1) == Symbol.RIGHT_BRACE;
    if (tokens.symbol(index) == Symbol.CONDUCTOR) {
      // It is also a property of lines.
      return afterBrace || tokens.symbol(index + 2) == Symbol.LEFT_BRACE;
    }
    return Kind.of(tokens.symbol(index)) != null && (afterBrace || tokens.startsLine(index));
  }

  private void stop(String code, int token, String message) {
    problems.add(new Problem(code, message, Span.of(tokens, token, token), null));
    stopped = true;
  }
}
