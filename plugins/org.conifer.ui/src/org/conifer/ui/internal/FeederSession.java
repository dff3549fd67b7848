package org.conifer.ui.internal;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.conifer.dsl.internal.edit.TextEdit;
import org.conifer.model.internal.ElementId;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.Saveable;
import org.eclipse.ui.texteditor.IDocumentProvider;
import org.eclipse.ui.texteditor.IElementStateListener;
import org.jspecify.annotations.Nullable;

/**
 * One open feeder, shared by all editors and views that show it.
 *
 * <p>The text is the only truth. Editors change it, the session reads and checks it in the
 * background, and everyone redraws from the resulting {@link Snapshot}. Use a session on the UI
 * thread only.
 */
public final class FeederSession {
  private static final IdentityHashMap<IDocument, FeederSession> OPEN = new IdentityHashMap<>();

  private final SharedText text;
  private final ListenerList<SessionListener> listeners = new ListenerList<>();
  private final TextWatcher watcher = new TextWatcher();
  private final ValidationJob validation;
  private final MarkerJob markers;
  private int users;
  private @Nullable Snapshot latest;
  private @Nullable Snapshot lastGood;
  private boolean current;
  private @Nullable SolveJob solving;
  private @Nullable Solution solution;
  private boolean stale;
  private @Nullable ElementId selection;

  private FeederSession(SharedText text) {
    this.text = text;
    markers = new MarkerJob(text.file());
    validation = new ValidationJob(text.file().getName(), text.document(), this::accept);
  }

  /**
   * The session on an input, which is made if it has none. Each call needs a {@link #release}. A
   * file outside the workspace is linked into it first, so take the editor's input from {@link
   * #input}.
   */
  public static FeederSession connect(IEditorInput input) throws CoreException {
    SharedText text = SharedText.connect(OutsideFiles.inWorkspace(input));
    FeederSession session = OPEN.get(text.document());
    if (session == null) {
      session = new FeederSession(text);
      OPEN.put(text.document(), session);
      text.document().addDocumentListener(session.watcher);
      text.provider().addElementStateListener(session.watcher);
      session.validation.start();
    } else {
      text.disconnect();
    }
    session.users++;
    return session;
  }

  /** The session on a document, if an editor has it open. */
  public static Optional<FeederSession> of(@Nullable IDocument document) {
    return Optional.ofNullable(OPEN.get(document));
  }

  /** The session on a file, if an editor has it open. */
  public static Optional<FeederSession> of(IFile file) {
    return OPEN.values().stream().filter(session -> session.file().equals(file)).findAny();
  }

  /** Ends one {@link #connect}. The last one stops all work and removes the file's markers. */
  public void release() {
    if (--users == 0) {
      OPEN.remove(document());
      document().removeDocumentListener(watcher);
      text.provider().removeElementStateListener(watcher);
      validation.stop();
      cancelSolve();
      markers.clear();
      text.disconnect();
    }
  }

  public IFileEditorInput input() {
    return text.input();
  }

  public IFile file() {
    return text.file();
  }

  public IDocument document() {
    return text.document();
  }

  public IDocumentProvider documentProvider() {
    return text.provider();
  }

  public void addListener(SessionListener listener) {
    listeners.add(listener);
  }

  public void removeListener(SessionListener listener) {
    listeners.remove(listener);
  }

  /** The newest text that has been checked. It may be broken, and may lag behind the typing. */
  public Optional<Snapshot> latest() {
    return Optional.ofNullable(latest);
  }

  /** The newest text without syntax errors. */
  public Optional<Snapshot> lastGood() {
    return Optional.ofNullable(lastGood);
  }

  /** Whether {@link #latest} is of the text as it stands. */
  public boolean isCurrent() {
    return current;
  }

  /** The text as it stands, which is checked here and now if the background has not caught up. */
  public Snapshot now() {
    if (current && latest != null) {
      return latest;
    }
    validation.stop();
    Snapshot snapshot = Snapshot.of(document().get(), file().getName());
    accept(snapshot);
    return snapshot;
  }

  /**
   * Changes the text, as one step to undo.
   *
   * @param basis what the edits were worked out from
   * @return false, with nothing changed, if the text is no longer that or the file is read-only
   */
  public boolean apply(Snapshot basis, List<TextEdit> edits) {
    if (!basis.text().equals(document().get()) || !text.apply(edits)) {
      return false;
    }
    if (!current) {
      validation.start();
    }
    return true;
  }

  /** The one undo history of all editors on this feeder. */
  public IUndoContext undoContext() {
    return text.undoContext();
  }

  public boolean isDirty() {
    return text.isDirty();
  }

  public void save(IProgressMonitor monitor) throws CoreException {
    text.save(monitor);
  }

  /** Equal to the text editor's, so that only the last editor to close asks about saving. */
  public Saveable saveable() {
    return text.saveable();
  }

  /** Solves the text as it stands, saved or not, in the background. Ends any earlier solve. */
  public void solve() {
    cancelSolve();
    SolveJob job =
        new SolveJob(file().getName(), document().get(), current ? latest : null, this::solved);
    solving = job;
    job.schedule();
    tell(SessionListener::solutionChanged);
  }

  /** Asks a running solve to stop. It still reports the best checked point that it has. */
  public void cancelSolve() {
    if (solving != null) {
      solving.cancel();
    }
  }

  public boolean isSolving() {
    return solving != null;
  }

  /** What the running solve is doing, in a few words. */
  public Optional<String> solvePhase() {
    return Optional.ofNullable(solving).map(SolveJob::phase);
  }

  /** What the last solve found; see {@link #isStale}. */
  public Optional<Solution> solution() {
    return Optional.ofNullable(solution);
  }

  /** Whether there is a solution, and it is for another text than the present one. */
  public boolean isStale() {
    return stale;
  }

  public Optional<ElementId> selection() {
    return Optional.ofNullable(selection);
  }

  /**
   * Selects an element, or none, in every editor and view.
   *
   * @param origin the caller, by which it knows its own event
   */
  public void select(@Nullable ElementId element, Object origin) {
    if (!Objects.equals(element, selection)) {
      selection = element;
      tell(listener -> listener.selectionChanged(origin));
    }
  }

  private void accept(Snapshot snapshot) {
    if (users == 0) {
      return;
    }
    latest = snapshot;
    current = snapshot.text().equals(document().get());
    if (!snapshot.hasSyntaxErrors()) {
      lastGood = snapshot;
    }
    boolean wasStale = stale;
    stale = isForOtherText(solution);
    showMarkers();
    tell(SessionListener::snapshotChanged);
    if (stale != wasStale) {
      tell(SessionListener::solutionChanged);
    }
  }

  private void solved(SolveJob job) {
    if (!job.equals(solving) || users == 0) {
      return;
    }
    solving = null;
    job.solution().ifPresent(found -> solution = found);
    stale = isForOtherText(solution);
    showMarkers();
    tell(SessionListener::solutionChanged);
  }

  private boolean isForOtherText(@Nullable Solution found) {
    return found != null && !found.snapshot().text().equals(document().get());
  }

  private void showMarkers() {
    if (current && latest != null) {
      markers.show(latest, solution);
    }
  }

  private void tell(Consumer<SessionListener> event) {
    for (SessionListener listener : listeners) {
      SafeRunner.run(() -> event.accept(listener));
    }
  }

  private final class TextWatcher implements IDocumentListener, IElementStateListener {
    @Override
    public void documentAboutToBeChanged(DocumentEvent event) {}

    @Override
    public void documentChanged(DocumentEvent event) {
      current = false;
      validation.startAfterPause();
      if (solution != null && !stale) {
        stale = true;
        tell(SessionListener::solutionChanged);
      }
    }

    @Override
    public void elementDirtyStateChanged(Object element, boolean isDirty) {
      if (input().equals(element)) {
        tell(SessionListener::dirtyChanged);
      }
    }

    @Override
    public void elementContentAboutToBeReplaced(Object element) {}

    @Override
    public void elementContentReplaced(Object element) {}

    @Override
    public void elementDeleted(Object element) {
      if (input().equals(element)) {
        tell(SessionListener::fileDeleted);
      }
    }

    @Override
    public void elementMoved(Object original, @Nullable Object moved) {
      if (input().equals(original) && moved instanceof IFileEditorInput newInput) {
        Optional<String> unsaved = isDirty() ? Optional.of(document().get()) : Optional.empty();
        tell(listener -> listener.fileMoved(newInput));
        unsaved.ifPresent(
            kept -> of(newInput.getFile()).ifPresent(next -> next.document().set(kept)));
      }
    }
  }
}
