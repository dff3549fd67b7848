package org.conifer.ui.internal.wizards;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.conifer.model.InputException;
import org.conifer.model.internal.io.AtomicFiles;
import org.conifer.ui.internal.Editors;
import org.conifer.ui.internal.FileKinds;
import org.conifer.ui.internal.OutsideFiles;
import org.conifer.ui.internal.product.Examples;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;

/** Where the wizards put a new feeder. */
final class NewFiles {
  private static final String OWN_PROJECT = "My Feeders";

  private NewFiles() {}

  /** The user's own folder that is selected, or else that of a project for the user's feeders. */
  static Path folder(IStructuredSelection selection) {
    IResource resource = Adapters.adapt(selection.getFirstElement(), IResource.class);
    if (resource != null) {
      IContainer container = resource instanceof IContainer self ? self : resource.getParent();
      String project = resource.getProject().getName();
      if (container.getLocation() != null
          && !project.equals(Examples.PROJECT)
          && !project.equals(OutsideFiles.PROJECT)) {
        return container.getLocation().toPath();
      }
    }
    return ownFolder();
  }

  /** A .feeder file that is not there yet, named so or with a number added. */
  static Path unused(Path folder, String stem) {
    Path file = folder.resolve(stem + FileKinds.FEEDER);
    for (int n = 2; Files.exists(file); n++) {
      file = folder.resolve(stem + "-" + n + FileKinds.FEEDER);
    }
    return file;
  }

  static Optional<String> obstacle(Optional<Path> target) {
    if (target.isEmpty()) {
      return Optional.of("Give the whole path of the new file, or use Browse.");
    }
    if (!FileKinds.isFeeder(target.get().toString())) {
      return Optional.of("The new file's name must end in .feeder.");
    }
    return target
        .filter(Files::exists)
        .map(file -> file.getFileName() + " is there already. Choose another name.");
  }

  /** Writes the file, with its folder if need be, and opens it. */
  static void create(IWorkbenchPage page, Path target, String text)
      throws CoreException, IOException, InputException {
    if (target.startsWith(ownFolder())) {
      OutsideFiles.openProject(OWN_PROJECT);
    }
    createFolderOf(target);
    AtomicFiles.write(target, text);
    IFile file = OutsideFiles.inWorkspace(target);
    BasicNewResourceWizard.selectAndReveal(file, page.getWorkbenchWindow());
    Editors.open(page, file);
  }

  static void createFolderOf(Path file) throws IOException {
    Path folder = file.getParent();
    if (folder != null && !Files.isDirectory(folder)) {
      try {
        Files.createDirectories(folder);
      } catch (IOException e) {
        throw new IOException("The folder " + folder + " cannot be made. Choose another.", e);
      }
    }
  }

  private static Path ownFolder() {
    return ResourcesPlugin.getWorkspace().getRoot().getLocation().toPath().resolve(OWN_PROJECT);
  }
}
