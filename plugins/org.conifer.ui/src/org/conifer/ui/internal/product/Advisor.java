package org.conifer.ui.internal.product;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.conifer.ui.internal.Editors;
import org.conifer.ui.internal.Ids;
import org.conifer.ui.internal.OutsideFiles;
import org.conifer.ui.internal.Problems;
import org.conifer.ui.internal.UiThread;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.TrayDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.activities.IWorkbenchActivitySupport;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.eclipse.ui.internal.ide.application.IDEWorkbenchAdvisor;
import org.jspecify.annotations.Nullable;

/** Keeps the IDE's care of the workspace, and gives it Conifer's window and first start. */
final class Advisor extends IDEWorkbenchAdvisor {
  /** Matches, in plugin.xml, the platform's tools for programmers. */
  private static final String PROGRAMMING_ACTIVITY = "org.conifer.ui.programming";

  private final List<Path> filesAtStart;
  private final OpenRequests requests;
  private @Nullable Job listening;

  Advisor(Display display, List<Path> files, OpenRequests requests) {
    filesAtStart = new ArrayList<>(files);
    this.requests = requests;
    // macOS names the files that were dropped on the application by an event.
    display.addListener(
        SWT.OpenDocument,
        event -> {
          if (listening == null) {
            filesAtStart.add(Path.of(event.text));
          } else {
            open(List.of(Path.of(event.text)));
          }
        });
  }

  @Override
  public String getInitialWindowPerspectiveId() {
    return Ids.PERSPECTIVE;
  }

  @Override
  public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer window) {
    return new WindowAdvisor(window);
  }

  @Override
  public void preStartup() {
    super.preStartup();
    TrayDialog.setDialogHelpAvailable(false);
    IWorkbenchActivitySupport activities = PlatformUI.getWorkbench().getActivitySupport();
    Set<String> enabled = new HashSet<>(activities.getActivityManager().getEnabledActivityIds());
    enabled.remove(PROGRAMMING_ACTIVITY);
    activities.setEnabledActivityIds(enabled);
  }

  @Override
  public void postStartup() {
    super.postStartup();
    UiThread.later(
        () -> {
          try {
            OutsideFiles.prune();
            Examples.atFirstStart(Editors.activePage(), filesAtStart.isEmpty());
          } catch (CoreException e) {
            Problems.show("The examples could not be copied into the workspace.", e);
          }
          listening = requests.listen(Advisor::open);
          filesAtStart.forEach(file -> Editors.open(Editors.activePage(), file));
        });
  }

  @Override
  public void postShutdown() {
    if (listening != null) {
      listening.cancel();
    }
    super.postShutdown();
  }

  @Override
  protected void activateProxyService() {
    // Conifer uses no network.
  }

  private static void open(List<Path> files) {
    Shell shell = Editors.activePage().getWorkbenchWindow().getShell();
    shell.setMinimized(false);
    shell.forceActive();
    files.forEach(file -> Editors.open(Editors.activePage(), file));
  }
}
