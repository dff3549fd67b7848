package org.conifer.sirius.ui.internal;

import org.conifer.sirius.internal.FeederResource;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.validation.service.ConstraintRegistry;
import org.eclipse.emf.validation.service.IConstraintDescriptor;
import org.eclipse.emf.validation.service.ModelValidationService;
import org.eclipse.sirius.business.api.session.Session;
import org.eclipse.sirius.business.api.session.SessionListener;
import org.eclipse.sirius.business.api.session.SessionManagerListener;

/** Takes up the feeders of every Sirius session, however it came to be opened. */
public final class SessionWatcher extends SessionManagerListener.Stub {
  private static final String EXPRESSION_CHECK =
      "org.eclipse.sirius.constraints.ValidInterpretedExpressionConstraint";

  /** The global registry is Xtext's, whose serializer must never see a user's file. */
  @Override
  public void notifyAddSession(Session session) {
    session
        .getTransactionalEditingDomain()
        .getResourceSet()
        .getResourceFactoryRegistry()
        .getExtensionToFactoryMap()
        .put("feeder", new FeederResource.Factory());
    skipChecksOfCopiedStyles();
  }

  /**
   * Sirius copies the styles that layers customize into the diagram. Validate diagram then checks
   * their expressions out of context, and buries the feeder's findings under false errors. Only the
   * .odesign editor has a use for that check.
   */
  private static void skipChecksOfCopiedStyles() {
    if (Platform.getBundle("org.eclipse.sirius.editor") == null) {
      ModelValidationService.getInstance().loadXmlConstraintDeclarations();
      IConstraintDescriptor check =
          ConstraintRegistry.getInstance().getDescriptor(EXPRESSION_CHECK);
      if (check != null) {
        check.setEnabled(false);
      }
    }
  }

  @Override
  public void notify(Session session, int event) {
    if (event == SessionListener.OPENED
        || (event == SessionListener.SEMANTIC_CHANGE && session.isOpen())) {
      TextLink.attach(session);
    }
  }
}
