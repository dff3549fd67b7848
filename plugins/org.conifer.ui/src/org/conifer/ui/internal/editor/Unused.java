package org.conifer.ui.internal.editor;

import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.jspecify.annotations.Nullable;

/**
 * Turns off the Generic Editor's folding by indentation and its marking of equal words. Most
 * elements have one line, and {@link Occurrences} marks names by what they mean.
 */
public final class Unused implements IReconciler {
  @Override
  public void install(ITextViewer viewer) {}

  @Override
  public void uninstall() {}

  @Override
  public @Nullable IReconcilingStrategy getReconcilingStrategy(String contentType) {
    return null;
  }
}
