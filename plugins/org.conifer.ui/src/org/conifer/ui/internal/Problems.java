package org.conifer.ui.internal;

import java.util.Objects;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.PlatformUI;

/** Tells the user that something could not be done. */
public final class Problems {
  private Problems() {}

  public static void show(String what, Exception cause) {
    MessageDialog.openError(
        PlatformUI.getWorkbench().getModalDialogShellProvider().getShell(),
        "Conifer",
        what + "\n\n" + Objects.requireNonNullElse(cause.getMessage(), cause.toString()));
  }
}
