package org.conifer.ui.internal;

import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;

/** Hands work from a job to the UI thread. */
public final class UiThread {
  private UiThread() {}

  /** Runs it soon, unless the workbench has closed. */
  public static void later(Runnable work) {
    if (PlatformUI.isWorkbenchRunning()) {
      Display display = PlatformUI.getWorkbench().getDisplay();
      if (!display.isDisposed()) {
        display.asyncExec(work);
      }
    }
  }
}
