package org.conifer.dsl.internal.ide;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.conifer.dsl.internal.edit.EditException;
import org.conifer.dsl.internal.edit.FeederEdits;
import org.conifer.dsl.internal.edit.TextEdit;
import org.conifer.dsl.internal.syntax.Lines;
import org.conifer.dsl.internal.syntax.Names;
import org.conifer.dsl.internal.syntax.ParsedText;
import org.conifer.dsl.internal.syntax.Problem;
import org.conifer.dsl.internal.syntax.Span;
import org.conifer.dsl.internal.syntax.Symbol;
import org.conifer.model.Diagnostic;
import org.conifer.model.internal.Analysis;
import org.conifer.model.internal.ElementId;
import org.conifer.model.internal.ElementId.Category;
import org.conifer.model.internal.Finding;

/** Finds the quick fixes for the diagnostics on some lines. */
final class QuickFixes {
  private final ParsedText parsed;
  private final Analysis analysis;
  private final FeederEdits editor;
  private final Span lines;
  private final List<QuickFix> found = new ArrayList<>();

  QuickFixes(ParsedText parsed, Analysis analysis, Span span) {
    this.parsed = parsed;
    this.analysis = analysis;
    this.editor = new FeederEdits(parsed);
    String text = parsed.text();
    this.lines = Span.between(Lines.start(text, span.offset()), Lines.end(text, span.end()));
  }

  List<QuickFix> find() {
    for (Problem problem : parsed.problems()) {
      Diagnostic diagnostic = parsed.diagnostic(problem);
      if (isInReach(diagnostic)) {
        replace(problem, diagnostic);
        if (problem.code().equals(Problem.UNKNOWN_NAME)) {
          declare(problem.span(), diagnostic);
        }
      }
    }
    Diagnostic angle = null;
    for (Finding finding : editor.isEditable() ? analysis.findings() : List.<Finding>of()) {
      Diagnostic diagnostic = finding.toDiagnostic(parsed);
      if (isInReach(diagnostic)) {
        finding.fixes().forEach(fix -> add(fix.title(), diagnostic, edits(fix)));
        angle = finding.code().equals(Finding.ANGLE_CONDITION) ? diagnostic : angle;
      }
    }
    if (angle != null) {
      limitAllAngles(angle);
    }
    return found;
  }

  private boolean isInReach(Diagnostic diagnostic) {
    int offset = diagnostic.location().offset();
    return offset <= lines.end() && offset + diagnostic.location().length() >= lines.offset();
  }

  private void replace(Problem problem, Diagnostic diagnostic) {
    String replacement = problem.replacement();
    if (replacement == null) {
      return;
    }
    String text = parsed.text();
    Span span = problem.span();
    String title =
        replacement.isBlank()
            ? "Remove '" + text.substring(span.offset(), span.end()).replaceAll("\\s+", " ") + "'"
            : "Change to '" + replacement.strip() + "'";
    int start = span.offset();
    int end = span.end();
    if (replacement.isEmpty() || replacement.startsWith(" ")) {
      // The replacement brings its own spacing; at the ends of a line it needs none.
      boolean startsLine = Lines.blanksStart(text, start) == Lines.start(text, start);
      boolean endsLine = Lines.blanksEnd(text, end) == Lines.end(text, end);
      start = startsLine ? start : Lines.blanksStart(text, start);
      end = Lines.blanksEnd(text, end);
      replacement = !replacement.isBlank() ? replacement : startsLine || endsLine ? "" : " ";
    }
    add(title, diagnostic, List.of(new TextEdit(start, end - start, replacement)));
  }

  private void declare(Span use, Diagnostic diagnostic) {
    int token = parsed.tokens().indexAt(use.offset());
    boolean conductor = parsed.tokens().symbol(token - 1) == Symbol.CONDUCTOR;
    String name = Names.decode(parsed.tokens().text(token));
    ElementId id = new ElementId(conductor ? Category.CONDUCTOR : Category.BUS, name);
    String title = "Add " + (conductor ? "conductor " : "bus ") + Names.encode(name);
    add(title, diagnostic, orNone(() -> editor.declare(id)));
  }

  private void limitAllAngles(Diagnostic diagnostic) {
    List<TextEdit> all = new ArrayList<>();
    int branches = 0;
    for (Finding finding : analysis.findings()) {
      if (finding.code().equals(Finding.ANGLE_CONDITION) && !finding.fixes().isEmpty()) {
        all.addAll(edits(finding.fixes().get(0)));
        branches++;
      }
    }
    if (branches > 1) {
      all.sort(Comparator.comparingInt(TextEdit::offset));
      add("Limit the angles of " + branches + " branches that fail the condition", diagnostic, all);
    }
  }

  private List<TextEdit> edits(Finding.Fix fix) {
    return orNone(() -> editor.setOn(fix.object(), fix.feature(), fix.text()));
  }

  private interface Change {
    List<TextEdit> edits() throws EditException;
  }

  /** A fix that cannot be made, as in a text with syntax errors, is not offered. */
  private static List<TextEdit> orNone(Change change) {
    try {
      return change.edits();
    } catch (EditException e) {
      return List.of();
    }
  }

  private void add(String title, Diagnostic diagnostic, List<TextEdit> edits) {
    if (!edits.isEmpty()) {
      found.add(new QuickFix(title, diagnostic, edits));
    }
  }
}
