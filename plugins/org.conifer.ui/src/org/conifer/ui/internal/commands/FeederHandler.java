package org.conifer.ui.internal.commands;

import java.util.Optional;
import org.conifer.ui.internal.ActiveSession;
import org.conifer.ui.internal.FeederSession;
import org.conifer.ui.internal.Problems;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;

/** A command on the feeder in the active editor, which is disabled if there is none. */
abstract class FeederHandler extends AbstractHandler {
  abstract void run(FeederSession session, IWorkbenchPage page) throws CoreException;

  @Override
  public void setEnabled(@Nullable Object context) {
    setBaseEnabled(activeSession().isPresent());
  }

  @Override
  public final @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
    IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage();
    Optional<FeederSession> session = ActiveSession.of(page);
    try {
      if (session.isPresent()) {
        run(session.get(), page);
      }
    } catch (CoreException e) {
      Problems.show("The command could not be carried out.", e);
    }
    return null;
  }

  /**
   * Does not depend on the caller's context. Menus and toolbars ask with different ones while a
   * dialog is open, and two answers would wake each other without end.
   */
  static Optional<FeederSession> activeSession() {
    IWorkbenchWindow window = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
    return ActiveSession.of(window == null ? null : window.getActivePage());
  }
}
