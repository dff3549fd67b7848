package org.conifer.sirius.ui.internal;

import java.util.List;
import org.conifer.sirius.internal.FeederResource;
import org.eclipse.sirius.business.api.session.ReloadingPolicy;
import org.eclipse.sirius.business.api.session.SavingPolicy;
import org.eclipse.sirius.business.api.session.Session;
import org.eclipse.sirius.common.tools.api.resource.ResourceSetSync;
import org.eclipse.sirius.common.tools.api.resource.ResourceSetSync.ResourceStatus;

/** Keeps Sirius away from the .feeder file, which only the shared document reads and writes. */
final class FilePolicies {
  private FilePolicies() {}

  static void install(Session session, FeederResource text, Runnable saveDocument) {
    SavingPolicy saving = session.getSavingPolicy();
    session.setSavingPolicy(
        (resources, options, monitor) -> {
          if (!text.hasText()) {
            // The diagram of an empty model would replace the user's.
            return List.of();
          }
          saveDocument.run();
          return saving.save(resources, options, monitor);
        });

    ReloadingPolicy reloading = session.getReloadingPolicy();
    session.setReloadingPolicy(
        (unused, resource, status) -> {
          if (!resource.equals(text)) {
            return reloading.getActions(session, resource, status);
          }
          ResourceSetSync.getOrInstallResourceSetSync(session.getTransactionalEditingDomain())
              .statusChanged(resource, status, ResourceStatus.SYNC);
          return List.of();
        });
  }
}
