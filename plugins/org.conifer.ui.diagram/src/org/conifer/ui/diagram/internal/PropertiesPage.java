package org.conifer.ui.diagram.internal;

import java.util.List;
import java.util.Optional;
import org.conifer.diagram.internal.scene.Ink;
import org.conifer.model.internal.ElementId;
import org.conifer.ui.internal.FeederSession;
import org.conifer.ui.internal.SessionListener;
import org.conifer.ui.internal.Snapshot;
import org.conifer.ui.internal.UiThread;
import org.conifer.ui.internal.scene.ScenePainter;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.IStatusLineManager;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.operations.UndoRedoActionGroup;
import org.eclipse.ui.views.properties.IPropertySheetEntry;
import org.eclipse.ui.views.properties.PropertySheetPage;
import org.eclipse.ui.views.properties.PropertySheetSorter;
import org.jspecify.annotations.Nullable;

/** The properties of the selected element or, if there is none, of the feeder. */
final class PropertiesPage extends PropertySheetPage implements SessionListener {
  private final IEditorPart editor;
  private @Nullable FeederSession session;
  private @Nullable Composite frame;
  private @Nullable Label message;
  private @Nullable UndoRedoActionGroup history;

  PropertiesPage(IEditorPart editor) {
    this.editor = editor;
  }

  @Override
  public void createControl(Composite parent) {
    frame = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(frame);
    message = new Label(frame, SWT.WRAP);
    GridData data = new GridData(SWT.FILL, SWT.TOP, true, false);
    data.horizontalIndent = 4;
    data.widthHint = 100;
    message.setLayoutData(data);
    setSorter(
        new PropertySheetSorter() {
          @Override
          public void sort(IPropertySheetEntry[] entries) {
            // They come in the order in which they are best read.
          }
        });
    super.createControl(frame);
    super.getControl().setLayoutData(new GridData(SWT.FILL, SWT.FILL, true, true));
    show();
  }

  @Override
  public @Nullable Control getControl() {
    return frame;
  }

  /** Undo and Redo work on the feeder, not within a cell. */
  @Override
  public void setActionBars(IActionBars bars) {
    super.setActionBars(bars);
    if (history != null) {
      history.fillActionBars(bars);
    }
  }

  /** The usual buttons for categories and filters would do nothing here. */
  @Override
  public void makeContributions(
      IMenuManager menu, IToolBarManager toolBar, IStatusLineManager status) {
    super.makeContributions(new MenuManager(), new ToolBarManager(), status);
  }

  @Override
  public void selectionChanged(IWorkbenchPart part, ISelection ignored) {
    if (!Optional.ofNullable(session)
        .equals(Optional.ofNullable(editor.getAdapter(FeederSession.class)))) {
      show();
    }
  }

  @Override
  public void selectionChanged(Object origin) {
    UiThread.later(this::show);
  }

  /** Later, since the change may come from a cell that is still being edited. */
  @Override
  public void snapshotChanged() {
    UiThread.later(this::show);
  }

  @Override
  public void solutionChanged() {
    UiThread.later(this::show);
  }

  private void show() {
    if (frame == null || frame.isDisposed()) {
      return;
    }
    FeederSession followed = follow(editor.getAdapter(FeederSession.class));
    Optional<Snapshot> snapshot = Optional.ofNullable(followed).flatMap(FeederSession::lastGood);
    if (followed == null || snapshot.isEmpty()) {
      super.selectionChanged(editor, StructuredSelection.EMPTY);
      return;
    }
    boolean editable = followed.latest().equals(snapshot);
    say(editable ? "" : "The text has a syntax error; mend it to edit here.");
    Changes changes =
        new Changes(
            followed,
            (List<ElementId> ids) -> followed.select(ids.isEmpty() ? null : ids.get(0), this),
            this::say);
    super.selectionChanged(
        editor,
        new StructuredSelection(
            new ElementProperties(followed, snapshot.get(), editable ? changes : null)));
  }

  /** The text editor changes sessions when its file is saved under another name. */
  private @Nullable FeederSession follow(@Nullable FeederSession next) {
    if (session != null && !session.equals(next)) {
      session.removeListener(this);
    }
    if (history != null && (next == null || !next.equals(session))) {
      history.dispose();
      history = null;
    }
    if (next != null && history == null) {
      next.addListener(this);
      history = new UndoRedoActionGroup(editor.getSite(), next.undoContext(), true);
      history.fillActionBars(getSite().getActionBars());
      getSite().getActionBars().updateActionBars();
    }
    session = next;
    return next;
  }

  private void say(String text) {
    if (message != null && frame != null && !frame.isDisposed()) {
      message.setText(text.replace("&", "&&"));
      message.setForeground(ScenePainter.color(Ink.RED, ScenePainter.isDark(frame)));
      message.setVisible(!text.isEmpty());
      ((GridData) message.getLayoutData()).exclude = text.isEmpty();
      frame.layout();
    }
  }

  @Override
  public void dispose() {
    follow(null);
    super.dispose();
  }
}
