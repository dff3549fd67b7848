package org.conifer.sirius.ui.internal;

import java.util.Optional;
import org.conifer.ui.internal.ActiveSession;
import org.conifer.ui.internal.FeederSession;
import org.conifer.ui.internal.FileKinds;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IWorkbenchPage;
import org.jspecify.annotations.Nullable;

/** "Open with Sirius", on the selected .feeder file or else the one being edited. */
public final class OpenHandler extends AbstractHandler {
  @Override
  public void setEnabled(@Nullable Object context) {
    setBaseEnabled(file().isPresent());
  }

  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    file().ifPresent(Opener::openOrExplain);
    return null;
  }

  private static Optional<IFile> file() {
    Optional<IWorkbenchPage> page = Opener.activePage();
    return page.flatMap(OpenHandler::selected)
        .or(() -> page.flatMap(ActiveSession::of).map(FeederSession::file));
  }

  private static Optional<IFile> selected(IWorkbenchPage page) {
    return page.getSelection() instanceof IStructuredSelection selection
        ? Optional.ofNullable(Adapters.adapt(selection.getFirstElement(), IFile.class))
            .filter(file -> FileKinds.isFeeder(file.getName()))
        : Optional.empty();
  }
}
