package org.conifer.ui.internal.editor;

import java.util.ArrayList;
import java.util.List;
import org.conifer.ui.internal.MarkerJob;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.quickassist.IQuickAssistInvocationContext;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.ui.texteditor.MarkerAnnotation;
import org.jspecify.annotations.Nullable;

/** Offers the fixes for the rest of the caret's line; the platform has those under the caret. */
public final class QuickFixes implements IQuickAssistProcessor {
  @Override
  public ICompletionProposal[] computeQuickAssistProposals(IQuickAssistInvocationContext caret) {
    IRegion line;
    try {
      line = caret.getSourceViewer().getDocument().getLineInformationOfOffset(caret.getOffset());
    } catch (BadLocationException e) {
      throw new IllegalStateException("The caret lies outside the text", e);
    }
    IAnnotationModel annotations = caret.getSourceViewer().getAnnotationModel();
    List<Fix> fixes = new ArrayList<>();
    annotations
        .getAnnotationIterator()
        .forEachRemaining(
            annotation -> {
              Position place = annotations.getPosition(annotation);
              if (canFix(annotation)
                  && place != null
                  && place.overlapsWith(line.getOffset(), line.getLength())
                  && !holds(place, caret)) {
                fixes.addAll(MarkerFixes.of(((MarkerAnnotation) annotation).getMarker()));
              }
            });
    return fixes.stream().distinct().toArray(ICompletionProposal[]::new);
  }

  private static boolean holds(Position place, IQuickAssistInvocationContext caret) {
    int end = caret.getOffset() + Math.max(0, caret.getLength());
    return place.offset <= caret.getOffset() && end <= place.offset + place.length;
  }

  @Override
  public boolean canFix(Annotation annotation) {
    return annotation instanceof MarkerAnnotation marked
        && marked.getMarker().getAttribute(MarkerJob.FIXABLE, false);
  }

  @Override
  public boolean canAssist(IQuickAssistInvocationContext caret) {
    return false;
  }

  @Override
  public @Nullable String getErrorMessage() {
    return null;
  }
}
