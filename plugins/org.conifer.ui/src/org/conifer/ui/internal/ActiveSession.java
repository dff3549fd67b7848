package org.conifer.ui.internal;

import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.jspecify.annotations.Nullable;

/** Follows, for a view, the feeder in a page's active editor, and passes on its events. */
public final class ActiveSession {
  private final IWorkbenchPage page;
  private final SessionListener listener;
  private final IPartListener2 parts = new PartWatcher();
  private @Nullable FeederSession session;

  /** An event that is under way still reaches a listener that has been removed. */
  private boolean disposed;

  /** Starts to follow. The listener is not called until something changes. */
  public ActiveSession(IWorkbenchPage page, SessionListener listener) {
    this.page = page;
    this.listener = listener;
    session = of(page).orElse(null);
    if (session != null) {
      session.addListener(listener);
    }
    page.addPartListener(parts);
  }

  /** The session that the page's active editor adapts to. */
  public static Optional<FeederSession> of(@Nullable IWorkbenchPage page) {
    return Optional.ofNullable(page)
        .map(IWorkbenchPage::getActiveEditor)
        .map(editor -> Adapters.adapt(editor, FeederSession.class));
  }

  public Optional<FeederSession> session() {
    return Optional.ofNullable(session);
  }

  public void dispose() {
    disposed = true;
    page.removePartListener(parts);
    follow(null);
  }

  private void follow(@Nullable FeederSession next) {
    if (session != null) {
      session.removeListener(listener);
    }
    session = next;
    if (next != null) {
      next.addListener(listener);
    }
  }

  private void update(@Nullable FeederSession next) {
    if (!disposed && !Objects.equals(next, session)) {
      follow(next);
      listener.sessionChanged();
    }
  }

  private final class PartWatcher implements IPartListener2 {
    @Override
    public void partActivated(IWorkbenchPartReference part) {
      update(of(page).orElse(null));
    }

    @Override
    public void partBroughtToTop(IWorkbenchPartReference part) {
      partActivated(part);
    }

    @Override
    public void partOpened(IWorkbenchPartReference part) {
      partActivated(part);
    }

    @Override
    public void partInputChanged(IWorkbenchPartReference part) {
      partActivated(part);
    }

    @Override
    public void partClosed(IWorkbenchPartReference part) {
      boolean wasActive = Objects.equals(part.getPart(false), page.getActiveEditor());
      update(wasActive ? null : of(page).orElse(null));
    }
  }
}
