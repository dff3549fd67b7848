package org.conifer.ui.internal.commands;

import org.conifer.ui.internal.wizards.ExportWizard;
import org.conifer.ui.internal.wizards.ImportWizard;
import org.conifer.ui.internal.wizards.NewFeederWizard;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;

/** Opens one of Conifer's wizards at once, without the platform's list of all wizards. */
public final class WizardHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
    IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
    IWorkbenchWizard wizard =
        switch (event.getCommand().getId()) {
          case "org.conifer.ui.import" -> new ImportWizard();

          case "org.conifer.ui.export" -> new ExportWizard();
          default -> new NewFeederWizard();
        };
    wizard.init(window.getWorkbench(), HandlerUtil.getCurrentStructuredSelection(event));
    new WizardDialog(window.getShell(), wizard).open();
    return null;
  }
}
