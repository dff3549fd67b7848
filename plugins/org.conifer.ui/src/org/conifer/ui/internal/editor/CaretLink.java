package org.conifer.ui.internal.editor;

import java.util.List;
import org.conifer.dsl.internal.ide.EditorServices;
import org.conifer.dsl.internal.syntax.Span;
import org.conifer.dsl.internal.syntax.Statement;
import org.conifer.ui.internal.FeederSession;
import org.conifer.ui.internal.SessionListener;
import org.conifer.ui.internal.Snapshot;
import org.eclipse.jface.viewers.IPostSelectionProvider;
import org.jspecify.annotations.Nullable;

/** Selects the element under the caret everywhere, and shows in the text what others select. */
final class CaretLink implements SessionListener {
  private final FeederEditor editor;
  private final Occurrences occurrences = new Occurrences();
  private @Nullable FeederSession session;

  /** An element was selected that the checked text does not have yet. */
  private boolean revealPending;

  CaretLink(FeederEditor editor) {
    this.editor = editor;
    ((IPostSelectionProvider) editor.getSelectionProvider())
        .addPostSelectionChangedListener(event -> publish());
  }

  void follow(@Nullable FeederSession next) {
    if (session != null) {
      session.removeListener(this);
    }
    session = next;
    if (next != null) {
      next.addListener(this);
      selectionChanged(next);
    }
  }

  @Override
  public void snapshotChanged() {
    if (revealPending) {
      reveal();
    } else {
      publish();
    }
  }

  @Override
  public void selectionChanged(Object origin) {
    if (!editor.equals(origin)) {
      occurrences.show(editor.viewer(), List.of());
      reveal();
    }
  }

  private void publish() {
    boolean hasKeyboard = editor.equals(editor.getSite().getPage().getActivePart());
    if (session != null && session.isCurrent() && hasKeyboard) {
      int caret = editor.viewer().getSelectedRange().x;
      EditorServices services = session.now().services();
      session.select(services.elementAt(caret).orElse(null), editor);
      occurrences.show(editor.viewer(), services.occurrences(caret));
    }
  }

  private void reveal() {
    revealPending = session != null && !session.isCurrent() && session.selection().isPresent();
    if (session == null || revealPending || session.selection().isEmpty()) {
      return;
    }
    Snapshot snapshot = session.now();
    Statement statement = snapshot.parsed().statement(session.selection().orElseThrow());
    if (statement != null) {
      Span name = snapshot.parsed().nameSpan(statement);
      editor.viewer().setSelectedRange(name.offset(), name.length());
      editor.viewer().revealRange(snapshot.parsed().span(statement).offset(), 0);
    }
  }
}
