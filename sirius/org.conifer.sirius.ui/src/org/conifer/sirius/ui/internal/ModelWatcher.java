package org.conifer.sirius.ui.internal;

import org.conifer.sirius.internal.FeederResource;
import org.eclipse.core.runtime.Status;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.transaction.ResourceSetChangeEvent;
import org.eclipse.emf.transaction.ResourceSetListenerImpl;
import org.eclipse.emf.transaction.RollbackException;
import org.eclipse.sirius.business.api.session.Session;
import org.jspecify.annotations.Nullable;

/**
 * Reports each change of a resource's text. It takes back a change of the model that the text knows
 * nothing of, such as Sirius's generic paste, for that would be shown but never saved.
 */
final class ModelWatcher extends ResourceSetListenerImpl {
  private final FeederResource resource;
  private final Runnable textChanged;

  private ModelWatcher(FeederResource resource, Runnable textChanged) {
    this.resource = resource;
    this.textChanged = textChanged;
  }

  static void install(Session session, FeederResource resource, Runnable textChanged) {
    session
        .getTransactionalEditingDomain()
        .addResourceSetListener(new ModelWatcher(resource, textChanged));
  }

  @Override
  public boolean isAggregatePrecommitListener() {
    return true;
  }

  @Override
  public @Nullable Command transactionAboutToCommit(ResourceSetChangeEvent event)
      throws RollbackException {
    if (event.getNotifications().stream().anyMatch(this::isModelChange)
        && event.getNotifications().stream().noneMatch(resource::isTextChange)) {
      resource.host().refused("this cannot be done in the diagram; use the palette or the text");
      throw new RollbackException(Status.CANCEL_STATUS);
    }
    return null;
  }

  private boolean isModelChange(Notification change) {
    return !change.isTouch()
        && change.getNotifier() instanceof EObject object
        && resource.equals(object.eResource());
  }

  @Override
  public void resourceSetChanged(ResourceSetChangeEvent event) {
    if (event.getNotifications().stream().anyMatch(resource::isTextChange)) {
      textChanged.run();
    }
  }
}
