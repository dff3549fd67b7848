package org.conifer.ui.internal.editor;

import java.util.ArrayList;
import java.util.List;
import org.conifer.dsl.internal.edit.TextEdit;
import org.conifer.ui.internal.FeederSession;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextSelection;

/** Turns the selected lines into comments or, if they all are, back into text. */
final class ToggleComment extends Action {
  private final FeederEditor editor;

  ToggleComment(FeederEditor editor, String commandId) {
    this.editor = editor;
    setActionDefinitionId(commandId);
  }

  @Override
  public void run() {
    FeederSession session = editor.session().orElseThrow();
    ITextSelection selection = (ITextSelection) editor.getSelectionProvider().getSelection();
    IDocument document = session.document();
    List<TextEdit> additions = new ArrayList<>();
    List<TextEdit> removals = new ArrayList<>();
    try {
      for (int n = selection.getStartLine(); n <= selection.getEndLine(); n++) {
        IRegion region = document.getLineInformation(n);
        String line = document.get(region.getOffset(), region.getLength());
        String rest = line.stripLeading();
        int start = region.getOffset() + line.length() - rest.length();
        if (!rest.isEmpty()) {
          additions.add(new TextEdit(start, 0, "// "));
        }
        if (rest.startsWith("//")) {
          removals.add(new TextEdit(start, rest.startsWith("// ") ? 3 : 2, ""));
        }
      }
    } catch (BadLocationException e) {
      throw new IllegalStateException("The selection lies outside the text", e);
    }
    List<TextEdit> edits = removals.size() == additions.size() ? removals : additions;
    if (session.apply(session.now(), edits)) {
      int start = moved(selection.getOffset(), edits);
      editor
          .viewer()
          .setSelectedRange(
              start, moved(selection.getOffset() + selection.getLength(), edits) - start);
    }
  }

  /** Where an offset is after the edits. */
  private static int moved(int offset, List<TextEdit> edits) {
    return offset
        + edits.stream()
            .filter(edit -> edit.offset() < offset)
            .mapToInt(
                edit -> edit.text().length() - Math.min(edit.length(), offset - edit.offset()))
            .sum();
  }
}
