package org.conifer.dsl.internal.ide;

import java.util.List;
import org.conifer.dsl.internal.edit.TextEdit;
import org.conifer.model.Diagnostic;

/** Edits that would settle a diagnostic. */
public record QuickFix(String title, Diagnostic diagnostic, List<TextEdit> edits) {
  public QuickFix {
    edits = List.copyOf(edits);
  }
}
