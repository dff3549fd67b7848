package org.conifer.ui.internal;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Status;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.part.FileEditorInput;

/**
 * Links files from anywhere into one project, since only a file of the workspace can have markers.
 * The file stays where it is, and deleting the link leaves it alone.
 */
public final class OutsideFiles {
  public static final String PROJECT = "Opened Files";

  private OutsideFiles() {}

  /** An input on the same file that belongs to the workspace. */
  public static IFileEditorInput inWorkspace(IEditorInput input) throws CoreException {
    if (input instanceof IFileEditorInput fileInput) {
      return fileInput;
    }
    if (input instanceof IURIEditorInput uri && "file".equals(uri.getURI().getScheme())) {
      return new FileEditorInput(inWorkspace(Path.of(uri.getURI())));
    }
    throw new CoreException(
        Status.error(
            input.getName() + " is not a file on this computer. Save a copy, and open it."));
  }

  /** The workspace's file for a path, linked if no project holds it. */
  public static IFile inWorkspace(Path path) throws CoreException {
    Path absolute = path.toAbsolutePath().normalize();
    for (IFile known : root().findFilesForLocationURI(absolute.toUri())) {
      if (known.getProject().isOpen()) {
        known.refreshLocal(IResource.DEPTH_ZERO, null);
        if (known.exists()) {
          return known;
        }
      }
    }
    IFile link = freeName(openProject(PROJECT), absolute);
    link.createLink(IPath.fromPath(absolute), IResource.NONE, null);
    return link;
  }

  /** A project in the workspace's folder, made and opened if need be. */
  public static IProject openProject(String name) throws CoreException {
    IProject project = root().getProject(name);
    boolean isNew = !project.exists();
    if (isNew) {
      project.create(null);
    }
    project.open(null);
    if (isNew) {
      project.setDefaultCharset(StandardCharsets.UTF_8.name(), null);
    }
    return project;
  }

  /** Removes the links to files that are gone. */
  public static void prune() throws CoreException {
    IProject project = root().getProject(PROJECT);
    if (project.isOpen()) {
      project.accept(
          resource -> {
            IPath location = resource.getLocation();
            if (resource.isLinked() && location != null && !Files.exists(location.toPath())) {
              resource.delete(true, null);
              return false;
            }
            return true;
          });
    }
  }

  /** The link keeps the file's name. If that is taken, it goes in a folder named as the file's. */
  private static IFile freeName(IProject project, Path file) throws CoreException {
    IPath name = IPath.fromOSString(file.getFileName().toString());
    if (isFree(project, name)) {
      return project.getFile(name);
    }
    Path parent = file.getParent() == null ? null : file.getParent().getFileName();
    String folderName = parent == null ? "Root" : parent.toString();
    for (int n = 1; ; n++) {
      IFolder folder = project.getFolder(n == 1 ? folderName : folderName + " " + n);
      if (isFree(project, folder.getProjectRelativePath())) {
        folder.create(IResource.VIRTUAL, true, null);
      }
      if (folder.exists() && isFree(folder, name)) {
        return folder.getFile(name);
      }
    }
  }

  private static boolean isFree(IContainer container, IPath name) throws CoreException {
    for (IResource member : container.members()) {
      if (member.getName().equalsIgnoreCase(name.toString())) {
        return false;
      }
    }
    return true;
  }

  private static IWorkspaceRoot root() {
    return ResourcesPlugin.getWorkspace().getRoot();
  }
}
