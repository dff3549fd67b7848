package org.conifer.ui.internal;

import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;

/** Opens a diagram beside each newly opened text, and turns to a feeder's two tabs together. */
public final class EditorPairs implements IPartListener2 {
  private final IWorkbenchPage page;

  public EditorPairs(IWorkbenchPage page) {
    this.page = page;
    EditorStacks.keepFirstStack(page);
  }

  @Override
  public void partClosed(IWorkbenchPartReference reference) {
    tidy();
  }

  @Override
  public void partOpened(IWorkbenchPartReference reference) {
    if (isWanted()
        && Ids.TEXT_EDITOR.equals(reference.getId())
        && reference.getPart(false) instanceof IEditorPart text) {
      UiThread.later(() -> addDiagram(reference, text));
    }
  }

  @Override
  public void partActivated(IWorkbenchPartReference reference) {
    if (isWanted() && reference.getPart(false) instanceof IEditorPart editor) {
      UiThread.later(() -> revealPartners(editor));
    }
    if (reference instanceof IEditorReference) {
      tidy();
    }
  }

  private void tidy() {
    UiThread.later(
        () -> {
          if (!PlatformUI.getWorkbench().isClosing()) {
            EditorStacks.keepFirstStack(page);
          }
        });
  }

  private static boolean isWanted() {
    return Preferences.store().getBoolean(Preferences.DIAGRAM_BESIDE_TEXT);
  }

  private void addDiagram(IWorkbenchPartReference reference, IEditorPart text) {
    if (reference.getPart(false) != null && editorsOnFileOf(text).length == 1) {
      try {
        EditorStacks.place(text);
        Editors.showDiagram(page, text.getEditorInput());
        page.activate(text);
      } catch (PartInitException e) {
        Problems.show("The diagram could not be opened.", e);
      }
    }
  }

  private void revealPartners(IEditorPart editor) {
    if (editor.equals(page.getActivePart()) && ActiveSession.of(page).isPresent()) {
      for (IEditorReference other : editorsOnFileOf(editor)) {
        IEditorPart partner = other.getEditor(true);
        if (partner != null) {
          EditorStacks.reveal(
              partner.getSite().getService(MPart.class), editor.getSite().getService(MPart.class));
        }
      }
    }
  }

  private IEditorReference[] editorsOnFileOf(IEditorPart editor) {
    return page.findEditors(editor.getEditorInput(), null, IWorkbenchPage.MATCH_INPUT);
  }
}
