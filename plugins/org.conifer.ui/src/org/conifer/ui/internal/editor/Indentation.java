package org.conifer.ui.internal.editor;

import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentCommand;
import org.eclipse.jface.text.IAutoEditStrategy;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.TextUtilities;

/** Indents a new line as the last one, deeper after an opening brace; a closing one steps back. */
public final class Indentation implements IAutoEditStrategy {
  private static final String STEP = "  ";

  @Override
  public void customizeDocumentCommand(IDocument document, DocumentCommand command) {
    String before;
    try {
      int lineStart = document.getLineInformationOfOffset(command.offset).getOffset();
      before = document.get(lineStart, command.offset - lineStart);
    } catch (BadLocationException e) {
      throw new IllegalStateException("The caret lies outside the text", e);
    }
    if (TextUtilities.equals(document.getLegalLineDelimiters(), command.text) >= 0) {
      command.text += before.substring(0, before.length() - before.stripLeading().length());
      command.text += before.stripTrailing().endsWith("{") ? STEP : "";
    } else if (command.text.equals("}") && before.isBlank() && before.endsWith(STEP)) {
      command.offset -= STEP.length();
      command.length += STEP.length();
    }
  }
}
