package org.conifer.ui.internal.commands;

import java.nio.file.Path;
import java.util.List;
import org.conifer.ui.internal.Editors;
import org.conifer.ui.internal.FileKinds;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;

/** Asks for files anywhere on the computer, and opens them. */
public final class OpenHandler extends AbstractHandler {
  private @Nullable String lastFolder;

  @Override
  public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
    IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
    FileDialog dialog = new FileDialog(window.getShell(), SWT.OPEN | SWT.MULTI);
    dialog.setText("Open File");
    dialog.setFilterPath(lastFolder);
    dialog.setFilterNames(new String[] {"Feeders (.feeder, .m, .dss, .json, .xmi)", "All files"});
    dialog.setFilterExtensions(
        new String[] {
          FileKinds.pattern(List.of(FileKinds.FEEDER))
              + ";"
              + FileKinds.pattern(FileKinds.IMPORTED),
          "*"
        });
    if (dialog.open() != null) {
      String folder = dialog.getFilterPath();
      lastFolder = folder;
      for (String name : dialog.getFileNames()) {
        Editors.open(window.getActivePage(), Path.of(folder).resolve(name));
      }
    }
    return null;
  }
}
