package org.conifer.ui.internal;

import java.util.List;
import java.util.Optional;
import org.conifer.dsl.FeederText;
import org.conifer.dsl.internal.ide.EditorServices;
import org.conifer.dsl.internal.syntax.ParsedText;
import org.conifer.dsl.internal.syntax.Statement;
import org.conifer.model.Diagnostic;
import org.conifer.model.FeederFile;
import org.conifer.model.Severity;
import org.conifer.model.feeder.Element;
import org.conifer.model.feeder.Feeder;
import org.conifer.model.internal.Analysis;
import org.conifer.model.internal.ElementId;

/**
 * One state of a feeder's text, read and checked. Threads share it, so nobody changes its model.
 *
 * @param diagnostics what the user should see: after a syntax error, only what reading found
 */
public record Snapshot(
    String text, FeederFile file, Analysis analysis, List<Diagnostic> diagnostics) {

  public static Snapshot of(String text, String fileName) {
    FeederFile file = FeederText.parse(text, fileName);
    Analysis analysis = Analysis.of(file.feeder());
    boolean broken = ParsedText.of(file).hasSyntaxErrors();
    return new Snapshot(
        text, file, analysis, broken ? file.diagnostics() : analysis.diagnostics(file));
  }

  public Feeder feeder() {
    return file.feeder();
  }

  public ParsedText parsed() {
    return ParsedText.of(file);
  }

  public EditorServices services() {
    return new EditorServices(parsed(), analysis);
  }

  /** Whether the model holds less than the text says. */
  public boolean hasSyntaxErrors() {
    return parsed().hasSyntaxErrors();
  }

  /** Whether anything stops a solve. */
  public boolean hasErrors() {
    return !errors().isEmpty();
  }

  public List<Diagnostic> errors() {
    return diagnostics.stream().filter(d -> d.severity() == Severity.ERROR).toList();
  }

  public Optional<Element> element(ElementId id) {
    return Optional.ofNullable(parsed().statement(id))
        .map(Statement::object)
        .map(Element.class::cast);
  }
}
