package org.conifer.ui.internal.editor;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.conifer.model.InputException;
import org.conifer.model.internal.io.AtomicFiles;
import org.conifer.ui.internal.Editors;
import org.conifer.ui.internal.FeederSession;
import org.conifer.ui.internal.FileKinds;
import org.conifer.ui.internal.OutsideFiles;
import org.conifer.ui.internal.Problems;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;

/** Saves a feeder under another name, and turns its editors to the new file. */
public final class SaveAs {
  private SaveAs() {}

  /** Asks for the name. */
  public static void run(FeederSession session, IWorkbenchPage page) {
    Shell shell = page.getWorkbenchWindow().getShell();
    FileDialog dialog = new FileDialog(shell, SWT.SAVE);
    dialog.setText("Save As");
    dialog.setOverwrite(true);
    dialog.setFilterNames(new String[] {"Feeders (.feeder)"});
    dialog.setFilterExtensions(new String[] {FileKinds.pattern(List.of(FileKinds.FEEDER))});
    dialog.setFilterPath(session.file().getLocation().removeLastSegments(1).toOSString());
    dialog.setFileName(session.file().getName());
    String chosen = dialog.open();
    if (chosen == null) {
      return;
    }
    // The dialog asked about replacing the name as typed, not the one with the extension added.
    boolean completed = !FileKinds.isFeeder(chosen);
    Path target = Path.of(completed ? chosen + FileKinds.FEEDER : chosen);
    if (completed
        && Files.exists(target)
        && !MessageDialog.openQuestion(shell, "Save As", "Replace " + target + "?")) {
      return;
    }
    try {
      save(session, page, target);
    } catch (CoreException | InputException e) {
      Problems.show("The feeder could not be saved.", e);
    }
  }

  /** Writes the text to the target, and leaves the old file as it was last saved. */
  public static void save(FeederSession session, IWorkbenchPage page, Path target)
      throws CoreException, InputException {
    if (target.equals(session.file().getLocation().toPath())) {
      session.save(new NullProgressMonitor());
      return;
    }
    AtomicFiles.write(target, session.document().get());
    Editors.open(page, OutsideFiles.inWorkspace(target));
    page.closeEditors(page.findEditors(session.input(), null, IWorkbenchPage.MATCH_INPUT), false);
  }
}
