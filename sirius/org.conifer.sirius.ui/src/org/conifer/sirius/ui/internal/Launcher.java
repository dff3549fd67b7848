package org.conifer.sirius.ui.internal;

import org.conifer.ui.internal.OutsideFiles;
import org.conifer.ui.internal.Problems;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Status;
import org.eclipse.ui.IEditorLauncher;

/**
 * Opens the diagram of a .feeder or .aird file. In the Sirius product it stands in for the diagram
 * editor, so that Sirius opens beside a text.
 */
public final class Launcher implements IEditorLauncher {
  @Override
  public void open(IPath file) {
    try {
      IFile chosen = OutsideFiles.inWorkspace(file.toPath());
      IPath sibling = chosen.getFullPath().removeFileExtension().addFileExtension("feeder");
      boolean isDiagram = "aird".equals(chosen.getFileExtension());
      IFile feeder = isDiagram ? chosen.getWorkspace().getRoot().getFile(sibling) : chosen;
      if (!feeder.exists()) {
        throw new CoreException(Status.error("There is no " + feeder.getName() + " beside it."));
      }
      Opener.openOrExplain(feeder);
    } catch (CoreException e) {
      Problems.show(file + " could not be opened.", e);
    }
  }
}
