package org.conifer.dsl.internal.lsp;

import java.util.List;
import org.conifer.dsl.internal.edit.TextEdit;
import org.conifer.dsl.internal.ide.EditorServices;
import org.conifer.dsl.internal.syntax.Lines;
import org.conifer.dsl.internal.syntax.Span;
import org.conifer.model.Location;
import org.conifer.model.internal.io.LineIndex;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.jspecify.annotations.Nullable;

/** One version of an open text. The protocol's columns count UTF-16 units, as Java's do. */
final class Document {
  private final String uri;
  private final int version;
  private final String text;
  private final LineIndex lines;
  private @Nullable EditorServices services;

  Document(String uri, int version, String text) {
    this.uri = uri;
    this.version = version;
    this.text = text;
    this.lines = new LineIndex(uri, text);
  }

  Document changed(int newVersion, TextDocumentContentChangeEvent change) {
    Span span = change.getRange() == null ? new Span(0, text.length()) : span(change.getRange());
    TextEdit edit = new TextEdit(span.offset(), span.length(), change.getText());
    return new Document(uri, newVersion, TextEdit.apply(text, List.of(edit)));
  }

  String uri() {
    return uri;
  }

  int version() {
    return version;
  }

  String text() {
    return text;
  }

  /** Parses on first use, so that versions typed past cost nothing. */
  synchronized EditorServices services() {
    if (services == null) {
      services = EditorServices.of(text, uri);
    }
    return services;
  }

  /** A position past the end of its line or of the text means that end. */
  int offset(Position position) {
    if (position.getLine() >= lines.locate(text.length(), 0).line()) {
      return text.length();
    }
    int start = lines.offset(position.getLine() + 1, 1);
    return start + Math.max(0, Math.min(position.getCharacter(), Lines.end(text, start) - start));
  }

  Span span(Range range) {
    int start = offset(range.getStart());
    return Span.between(start, Math.max(start, offset(range.getEnd())));
  }

  Position position(int offset) {
    Location location = lines.locate(offset, 0);
    return new Position(location.line() - 1, location.column() - 1);
  }

  Range range(Span span) {
    return new Range(position(span.offset()), position(span.end()));
  }

  org.eclipse.lsp4j.TextEdit edit(TextEdit edit) {
    return new org.eclipse.lsp4j.TextEdit(
        range(new Span(edit.offset(), edit.length())), edit.text());
  }

  List<org.eclipse.lsp4j.TextEdit> edits(List<TextEdit> edits) {
    return edits.stream().map(this::edit).toList();
  }

  Diagnostic diagnostic(org.conifer.model.Diagnostic found) {
    DiagnosticSeverity severity =
        switch (found.severity()) {
          case ERROR -> DiagnosticSeverity.Error;
          case WARNING -> DiagnosticSeverity.Warning;
          case INFO -> DiagnosticSeverity.Information;
        };
    Range range = range(new Span(found.location().offset(), found.location().length()));
    return new Diagnostic(range, found.message(), severity, "conifer", found.code());
  }
}
