package org.conifer.ui.internal.editor;

import java.util.List;
import org.conifer.dsl.internal.edit.TextEdit;
import org.conifer.ui.internal.FeederSession;
import org.conifer.ui.internal.Icons;
import org.conifer.ui.internal.Snapshot;
import org.conifer.ui.internal.UiThread;
import org.eclipse.core.resources.IMarker;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.IMarkerResolution2;
import org.jspecify.annotations.Nullable;

/** A quick fix, as the editor and the Problems view offer it. It is one step to undo. */
record Fix(String title, FeederSession session, Snapshot basis, List<TextEdit> edits)
    implements IMarkerResolution2, ICompletionProposal {

  @Override
  public void run(IMarker marker) {
    UiThread.call(() -> session.apply(basis, edits));
  }

  @Override
  public void apply(IDocument document) {
    session.apply(basis, edits);
  }

  @Override
  public String getLabel() {
    return title;
  }

  @Override
  public String getDisplayString() {
    return title;
  }

  @Override
  public Image getImage() {
    return Icons.image("fix");
  }

  @Override
  public @Nullable String getDescription() {
    return null;
  }

  @Override
  public @Nullable Point getSelection(IDocument document) {
    return null;
  }

  @Override
  public @Nullable String getAdditionalProposalInfo() {
    return null;
  }

  @Override
  public @Nullable IContextInformation getContextInformation() {
    return null;
  }
}
