package org.conifer.sirius.ui.internal;

import org.conifer.sirius.internal.FeederResource;
import org.eclipse.sirius.business.api.session.Session;
import org.eclipse.sirius.business.api.session.SessionListener;
import org.eclipse.sirius.business.api.session.SessionManagerListener;

/** Takes up the feeders of every Sirius session, however it came to be opened. */
public final class SessionWatcher extends SessionManagerListener.Stub {
  /** The global registry is Xtext's, whose serializer must never see a user's file. */
  @Override
  public void notifyAddSession(Session session) {
    session
        .getTransactionalEditingDomain()
        .getResourceSet()
        .getResourceFactoryRegistry()
        .getExtensionToFactoryMap()
        .put("feeder", new FeederResource.Factory());
  }

  @Override
  public void notify(Session session, int event) {
    if (event == SessionListener.OPENED
        || (event == SessionListener.SEMANTIC_CHANGE && session.isOpen())) {
      TextLink.attach(session);
    }
  }
}
