package org.conifer.ui.internal;

import java.util.function.Supplier;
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

  /** Works something out on the UI thread, and waits for it. */
  public static <T> T call(Supplier<T> work) {
    return PlatformUI.getWorkbench().getDisplay().syncCall(work::get);
  }
}
