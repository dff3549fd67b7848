package org.conifer.ui.internal.editor;

import java.util.Arrays;
import java.util.Locale;
import org.conifer.dsl.internal.edit.TextEdit;
import org.conifer.dsl.internal.ide.Completion;
import org.conifer.dsl.internal.syntax.Kind;
import org.conifer.ui.internal.Icons;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension2;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension6;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.jspecify.annotations.Nullable;

/**
 * One entry in the completion list. It stays there while the user goes on typing it.
 *
 * @param caret where the caret was when the list was made
 */
record Proposal(Completion completion, int caret)
    implements ICompletionProposal, ICompletionProposalExtension2, ICompletionProposalExtension6 {

  @Override
  public void apply(IDocument document) {
    replace(document, caret);
  }

  @Override
  public void apply(ITextViewer viewer, char trigger, int stateMask, int offset) {
    replace(viewer.getDocument(), offset);
  }

  private void replace(IDocument document, int caretNow) {
    TextEdit edit = completion.edit();
    try {
      document.replace(edit.offset(), edit.length() + caretNow - caret, edit.text());
    } catch (BadLocationException e) {
      throw new IllegalStateException("A completion lies outside the text", e);
    }
  }

  @Override
  public boolean validate(IDocument document, int offset, DocumentEvent event) {
    int start = completion.edit().offset();
    if (offset < caret || offset > document.getLength()) {
      return false;
    }
    String typed = document.get().substring(start, offset).toLowerCase(Locale.ROOT);
    return offset == caret
        || completion.edit().text().toLowerCase(Locale.ROOT).startsWith(typed)
        || completion.label().toLowerCase(Locale.ROOT).startsWith(typed.stripLeading());
  }

  @Override
  public Point getSelection(IDocument document) {
    return new Point(completion.edit().offset() + completion.edit().text().length(), 0);
  }

  @Override
  public StyledString getStyledDisplayString() {
    StyledString label = new StyledString(completion.label());
    return completion.detail().isEmpty()
        ? label
        : label.append("   " + completion.detail(), StyledString.QUALIFIER_STYLER);
  }

  @Override
  public String getDisplayString() {
    return getStyledDisplayString().getString();
  }

  @Override
  public Image getImage() {
    return switch (completion.sort()) {
      case KEYWORD ->
          Arrays.stream(Kind.values())
              .filter(kind -> kind.keyword().equals(completion.label()))
              .map(kind -> Icons.of(kind.type()))
              .findAny()
              .orElseGet(() -> Icons.image("word"));
      case NAME -> Icons.image("bus");
      case PROPERTY, UNIT -> Icons.image("word");
    };
  }

  @Override
  public @Nullable String getAdditionalProposalInfo() {
    return null;
  }

  @Override
  public @Nullable IContextInformation getContextInformation() {
    return null;
  }

  @Override
  public void selected(ITextViewer viewer, boolean smartToggle) {}

  @Override
  public void unselected(ITextViewer viewer) {}
}
