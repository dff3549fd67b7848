package org.conifer.ui.internal.commands;

import org.conifer.ui.internal.Editors;
import org.conifer.ui.internal.FeederSession;
import org.conifer.ui.internal.Snapshot;
import org.eclipse.ui.IWorkbenchPage;

/** Tidies the text's spacing. A text with syntax errors is left alone, and the first is shown. */
public final class FormatHandler extends FeederHandler {
  @Override
  void run(FeederSession session, IWorkbenchPage page) {
    Snapshot snapshot = session.now();
    if (snapshot.hasSyntaxErrors()) {
      Editors.showFirstError(page, session);
    } else {
      session.apply(snapshot, snapshot.services().format());
    }
  }
}
