package org.conifer.ui.diagram.internal;

import java.util.Objects;
import org.conifer.ui.internal.Editors;
import org.conifer.ui.internal.FeederSession;
import org.conifer.ui.internal.Problems;
import org.conifer.ui.internal.SessionListener;
import org.conifer.ui.internal.UiThread;
import org.conifer.ui.internal.editor.FeederOutline;
import org.conifer.ui.internal.editor.SaveAs;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.ISaveablesSource;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.Saveable;
import org.eclipse.ui.operations.UndoRedoActionGroup;
import org.eclipse.ui.part.EditorPart;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.jspecify.annotations.Nullable;

/** Edits a feeder as a one-line diagram. It holds nothing of its own: the text is the document. */
public final class DiagramEditor extends EditorPart implements ISaveablesSource {
  private final SessionListener listener = new FileWatcher();
  private @Nullable FeederSession session;
  private @Nullable DiagramPane pane;
  private @Nullable UndoRedoActionGroup history;

  @Override
  public void init(IEditorSite site, IEditorInput input) throws PartInitException {
    setSite(site);
    try {
      session = FeederSession.connect(input);
    } catch (CoreException e) {
      throw new PartInitException(e.getStatus());
    }
    setInput(session.input());
    setPartName(session.input().getName());
    session.addListener(listener);
  }

  @Override
  public void createPartControl(Composite parent) {
    history = new UndoRedoActionGroup(getSite(), session().undoContext(), true);
    pane =
        new DiagramPane(
            parent, session(), getEditorSite().getActionBars().getStatusLineManager()::setMessage);
    new DiagramMenu(pane, getEditorSite());
  }

  public FeederSession session() {
    return Objects.requireNonNull(session);
  }

  public DiagramCanvas canvas() {
    return pane().canvas();
  }

  /** Whether the picture has caught up with the text and the results. */
  public boolean isSettled() {
    return pane().isSettled();
  }

  DiagramPane pane() {
    return Objects.requireNonNull(pane);
  }

  /** Makes the shared history the one that Undo and Redo work on. */
  void offerUndo() {
    if (history != null) {
      history.fillActionBars(getEditorSite().getActionBars());
      getEditorSite().getActionBars().updateActionBars();
    }
  }

  @Override
  public void setFocus() {
    offerUndo();
    canvas().forceFocus();
  }

  @Override
  public <T> @Nullable T getAdapter(Class<T> type) {
    if (type == IContentOutlinePage.class) {
      return type.cast(new FeederOutline());
    }
    return type == FeederSession.class ? type.cast(session) : super.getAdapter(type);
  }

  @Override
  public boolean isDirty() {
    return session != null && session.isDirty();
  }

  @Override
  public void doSave(IProgressMonitor monitor) {
    try {
      session().save(monitor);
    } catch (CoreException e) {
      monitor.setCanceled(true);
      Problems.show(getPartName() + " could not be saved.", e);
    }
  }

  @Override
  public boolean isSaveAsAllowed() {
    return true;
  }

  @Override
  public void doSaveAs() {
    SaveAs.run(session(), getSite().getPage());
  }

  @Override
  public Saveable[] getSaveables() {
    return session == null ? new Saveable[0] : new Saveable[] {session.saveable()};
  }

  @Override
  public Saveable[] getActiveSaveables() {
    return getSaveables();
  }

  @Override
  public void dispose() {
    if (pane != null) {
      pane.control().dispose();
    }
    if (history != null) {
      history.dispose();
    }
    if (session != null) {
      session.removeListener(listener);
      session.release();
    }
    super.dispose();
  }

  private final class FileWatcher implements SessionListener {
    @Override
    public void dirtyChanged() {
      firePropertyChange(PROP_DIRTY);
    }

    @Override
    public void fileMoved(IEditorInput newInput) {
      try {
        // Connecting now makes the old session hand over its unsaved text.
        FeederSession moved = FeederSession.connect(newInput);
        UiThread.later(() -> reopen(moved));
      } catch (CoreException e) {
        Problems.show("The diagram could not follow its file.", e);
      }
    }

    @Override
    public void fileDeleted() {
      UiThread.later(() -> getSite().getPage().closeEditor(DiagramEditor.this, false));
    }

    private void reopen(FeederSession moved) {
      try {
        IWorkbenchPage page = getSite().getPage();
        IWorkbenchPart active = page.getActivePart();
        Editors.showDiagram(page, moved.input());
        page.closeEditor(DiagramEditor.this, false);
        if (active != null && !active.equals(DiagramEditor.this)) {
          page.activate(active);
        }
      } catch (PartInitException e) {
        Problems.show("The diagram could not follow its file.", e);
      } finally {
        moved.release();
      }
    }
  }
}
