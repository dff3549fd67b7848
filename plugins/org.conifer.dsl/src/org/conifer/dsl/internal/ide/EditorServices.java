package org.conifer.dsl.internal.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.conifer.dsl.internal.edit.EditException;
import org.conifer.dsl.internal.edit.FeederEdits;
import org.conifer.dsl.internal.edit.TextEdit;
import org.conifer.dsl.internal.syntax.Clause;
import org.conifer.dsl.internal.syntax.Names;
import org.conifer.dsl.internal.syntax.ParsedText;
import org.conifer.dsl.internal.syntax.Span;
import org.conifer.dsl.internal.syntax.Statement;
import org.conifer.dsl.internal.syntax.Symbol;
import org.conifer.dsl.internal.syntax.Tokens;
import org.conifer.dsl.internal.write.Formatter;
import org.conifer.model.Diagnostic;
import org.conifer.model.FeederFile;
import org.conifer.model.feeder.Element;
import org.conifer.model.internal.Analysis;
import org.conifer.model.internal.ElementId;

/**
 * Answers an editor's questions about one version of a text, which may be broken. Offsets count
 * characters from 0. {@link Colouring} needs no parse, and so stands apart.
 */
public final class EditorServices {
  /** Editors are slow with more edits than this, so formatting then makes a single one. */
  private static final int MOST_FORMAT_EDITS = 2000;

  /** A place that spells the name of an element, which need not exist. */
  public record NameUse(ElementId id, Span span) {}

  private final ParsedText parsed;
  private final Analysis analysis;

  /** Services over a text that has been parsed, and the analysis of its feeder. */
  public EditorServices(ParsedText parsed, Analysis analysis) {
    this.parsed = parsed;
    this.analysis = analysis;
  }

  public static EditorServices of(String text, String file) {
    ParsedText parsed = ParsedText.parse(text, file);
    return new EditorServices(parsed, Analysis.of(parsed.feeder()));
  }

  /** Starts Xtext's injector, which the first completion would otherwise wait for. */
  public static void warmUp() {
    Expected.after("bus B { ");
  }

  public ParsedText parsed() {
    return parsed;
  }

  /** Syntax errors if there are any, since the rules would only echo them; else all findings. */
  public List<Diagnostic> diagnostics() {
    FeederFile file = parsed.toFile();
    return parsed.hasSyntaxErrors() ? file.diagnostics() : analysis.diagnostics(file);
  }

  /** Keywords, names and units that fit at a caret, the likeliest first. */
  public List<Completion> complete(int offset) {
    return new Completer(parsed, clamp(offset)).complete();
  }

  /** The statements in file order. */
  public List<OutlineItem> outline() {
    return parsed.statements().stream().map(s -> OutlineItem.of(parsed, s)).toList();
  }

  /** The element whose statement holds a caret. */
  public Optional<ElementId> elementAt(int offset) {
    Statement statement = parsed.statementBefore(offset);
    return statement != null
            && parsed.span(statement).touches(offset)
            && statement.object() instanceof Element element
        ? Optional.of(ElementId.of(element))
        : Optional.empty();
  }

  /** The name that a caret is in or beside. */
  public Optional<NameUse> nameAt(int offset) {
    Tokens tokens = parsed.tokens();
    int token = tokens.indexAt(offset);
    if (tokens.symbol(token) != Symbol.NAME) {
      token--;
    }
    Span span = Span.of(tokens, token, token);
    Statement statement = parsed.statementBefore(span.offset());
    if (statement == null || !span.touches(offset)) {
      return Optional.empty();
    }
    if (token == statement.name() && statement.object() instanceof Element element) {
      return Optional.of(new NameUse(ElementId.of(element), span));
    }
    for (Clause clause : statement.clauses()) {
      ElementId target = clause.target(tokens);
      if (target != null && clause.last() == token) {
        return Optional.of(new NameUse(target, span));
      }
    }
    return Optional.empty();
  }

  /** Where an element is declared: the span of its name. */
  public Optional<Span> declaration(ElementId id) {
    return Optional.ofNullable(parsed.statement(id)).map(parsed::nameSpan);
  }

  /** The declaration of the name at a caret. */
  public Optional<Span> definition(int offset) {
    return nameAt(offset).flatMap(use -> declaration(use.id()));
  }

  /** The declaration of the name at a caret, and then all its uses. */
  public List<Span> occurrences(int offset) {
    return nameAt(offset).map(use -> parsed.occurrences(use.id())).orElse(List.of());
  }

  /** Renames the element named at a caret; the new name may be in quotes or not. */
  public List<TextEdit> rename(int offset, String name) throws EditException {
    NameUse use =
        nameAt(offset)
            .orElseThrow(() -> new EditException("put the caret on the name of an element"));
    Tokens typed = new Tokens("bus " + name);
    boolean token = typed.symbol(1) == Symbol.NAME && typed.symbol(2) == Symbol.END;
    return new FeederEdits(parsed)
        .renameAt(use.id(), use.span(), token ? Names.decode(typed.text(1)) : name.strip());
  }

  /** The edits that format the text, small so that carets and markers keep their places. */
  public List<TextEdit> format() {
    String text = parsed.text();
    String formatted = Formatter.format(parsed);
    if (formatted.equals(text)) {
      return List.of();
    }
    Tokens before = parsed.tokens();
    Tokens after = new Tokens(formatted);
    List<TextEdit> edits = new ArrayList<>();
    for (int i = 0; i == 0 || before.symbol(i - 1) != Symbol.END; i++) {
      int start = before.end(i - 1);
      String wanted = formatted.substring(after.end(i - 1), after.end(i));
      edits.addAll(new TextEdit(start, before.end(i) - start, wanted).trimmed(text));
      if (edits.size() > MOST_FORMAT_EDITS) {
        return TextEdit.between(text, formatted);
      }
    }
    return edits;
  }

  public Optional<Hover> hover(int offset) {
    return new Hovers(parsed, analysis).at(offset);
  }

  /** The fixes for all diagnostics on the lines that a span touches. */
  public List<QuickFix> quickFixes(Span span) {
    return new QuickFixes(parsed, analysis, Span.between(clamp(span.offset()), clamp(span.end())))
        .find();
  }

  private int clamp(int offset) {
    return Math.max(0, Math.min(offset, parsed.text().length()));
  }
}
