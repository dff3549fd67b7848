package org.conifer.sirius.ui.internal;

import org.conifer.ui.internal.OutsideFiles;
import org.conifer.ui.internal.Problems;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.ui.IEditorLauncher;

/** Stands in for the diagram editor in the Sirius product, so that Sirius opens beside a text. */
public final class Launcher implements IEditorLauncher {
  @Override
  public void open(IPath file) {
    try {
      Opener.openOrExplain(OutsideFiles.inWorkspace(file.toPath()));
    } catch (CoreException e) {
      Problems.show(file + " could not be opened.", e);
    }
  }
}
