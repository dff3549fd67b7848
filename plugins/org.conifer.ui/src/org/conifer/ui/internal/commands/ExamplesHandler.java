package org.conifer.ui.internal.commands;

import org.conifer.ui.internal.Problems;
import org.conifer.ui.internal.product.Examples;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;

/** Brings back the examples that the workspace lacks. */
public final class ExamplesHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
    try {
      Examples.restore(HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage());
    } catch (CoreException e) {
      Problems.show("The examples could not be copied into the workspace.", e);
    }
    return null;
  }
}
