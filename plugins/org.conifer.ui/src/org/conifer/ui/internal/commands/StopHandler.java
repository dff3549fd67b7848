package org.conifer.ui.internal.commands;

import org.conifer.ui.internal.FeederSession;
import org.conifer.ui.internal.SessionListener;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.jspecify.annotations.Nullable;

/** Stops the active feeder's solve, and is enabled only while there is one. */
public final class StopHandler extends AbstractHandler implements SessionListener {
  private @Nullable FeederSession watched;

  @Override
  public void setEnabled(@Nullable Object context) {
    dispose();
    watched = FeederHandler.activeSession().orElse(null);
    if (watched != null) {
      watched.addListener(this);
    }
    solutionChanged();
  }

  @Override
  public void solutionChanged() {
    setBaseEnabled(watched != null && watched.isSolving());
  }

  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    if (watched != null) {
      watched.cancelSolve();
    }
    return null;
  }

  @Override
  public void dispose() {
    if (watched != null) {
      watched.removeListener(this);
      watched = null;
    }
  }
}
