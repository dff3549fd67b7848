package org.conifer.ui.internal.commands;

import org.conifer.ui.internal.FeederSession;
import org.conifer.ui.internal.Ids;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;

/** Solves the feeder, and brings the Results view forward without taking the keyboard. */
public final class SolveHandler extends FeederHandler {
  @Override
  void run(FeederSession session, IWorkbenchPage page) throws PartInitException {
    session.solve();
    page.showView(Ids.RESULTS_VIEW, null, IWorkbenchPage.VIEW_VISIBLE);
  }
}
