package org.conifer.ui.internal.commands;

import org.conifer.ui.internal.Editors;
import org.conifer.ui.internal.FeederSession;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;

/** Turns to the feeder's text. */
public final class ShowTextHandler extends FeederHandler {
  @Override
  void run(FeederSession session, IWorkbenchPage page) throws PartInitException {
    Editors.showText(page, session.input());
  }
}
