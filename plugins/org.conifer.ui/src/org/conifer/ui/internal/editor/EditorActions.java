package org.conifer.ui.internal.editor;

import org.eclipse.jface.action.IMenuManager;
import org.eclipse.ui.texteditor.BasicTextEditorActionContributor;

/** Connects Undo, Copy, Find and the status line to the text, and adds nothing to the menus. */
public final class EditorActions extends BasicTextEditorActionContributor {
  @Override
  public void contributeToMenu(IMenuManager menu) {}
}
