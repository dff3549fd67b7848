package org.conifer.ui.internal.product;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.Collections;
import java.util.Enumeration;
import org.conifer.ui.internal.Editors;
import org.conifer.ui.internal.OutsideFiles;
import org.conifer.ui.internal.Preferences;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.osgi.framework.FrameworkUtil;

/** The project of examples, which the build copies into this bundle from examples/. */
public final class Examples {
  public static final String PROJECT = "Examples";

  private static final String FIRST = "maple.feeder";

  private Examples() {}

  /** In a new workspace, makes the project and, if asked, opens one example. */
  public static void atFirstStart(IWorkbenchPage page, boolean openOne) throws CoreException {
    if (Preferences.store().getBoolean(Preferences.EXAMPLES_COPIED)) {
      return;
    }
    IFile first = restore(page).getFile(FIRST);
    Preferences.store().setValue(Preferences.EXAMPLES_COPIED, true);
    if (openOne && first.exists()) {
      Editors.open(page, first);
    }
  }

  /** Copies the examples that the project lacks, and shows it. Edited ones are left alone. */
  public static IProject restore(IWorkbenchPage page) throws CoreException {
    IProject project = OutsideFiles.openProject(PROJECT);
    project.refreshLocal(IResource.DEPTH_ONE, null);
    Enumeration<URL> examples =
        FrameworkUtil.getBundle(Examples.class).findEntries("examples", "*.feeder", false);
    for (URL example :
        Collections.list(examples == null ? Collections.emptyEnumeration() : examples)) {
      IFile file = project.getFile(IPath.forPosix(example.getPath()).lastSegment());
      if (!file.exists()) {
        try (InputStream text = example.openStream()) {
          file.create(text, true, null);
        } catch (IOException e) {
          throw new CoreException(Status.error("Cannot read the example " + file.getName(), e));
        }
      }
    }
    if (page.findView(IPageLayout.ID_PROJECT_EXPLORER) instanceof ISetSelectionTarget explorer) {
      explorer.selectReveal(new StructuredSelection(project.getFile(FIRST)));
    }
    return project;
  }
}
