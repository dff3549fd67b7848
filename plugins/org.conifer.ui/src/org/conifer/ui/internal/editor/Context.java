package org.conifer.ui.internal.editor;

import java.util.Optional;
import java.util.function.Supplier;
import org.conifer.ui.internal.FeederSession;
import org.conifer.ui.internal.Snapshot;
import org.conifer.ui.internal.Solution;
import org.conifer.ui.internal.UiThread;
import org.eclipse.jface.text.ITextViewer;

/**
 * A feeder as it stands, for hovers, completion and fixes, which the platform may ask for on any
 * thread. If the text must be read first, that is done on the asking thread.
 */
record Context(FeederSession session, Snapshot snapshot, Optional<Solution> solution) {

  static Optional<Context> of(ITextViewer viewer) {
    return find(() -> FeederSession.of(viewer.getDocument()));
  }

  static Optional<Context> find(Supplier<Optional<FeederSession>> lookUp) {
    return UiThread.call(() -> lookUp.get().map(Context::capture)).map(Supplier::get);
  }

  private static Supplier<Context> capture(FeederSession session) {
    Optional<Snapshot> checked = session.latest().filter(latest -> session.isCurrent());
    Optional<Solution> solution = session.solution();
    String text = session.document().get();
    String name = session.file().getName();
    return () -> new Context(session, checked.orElseGet(() -> Snapshot.of(text, name)), solution);
  }

  boolean isStale() {
    return solution.filter(found -> !found.snapshot().text().equals(snapshot.text())).isPresent();
  }
}
