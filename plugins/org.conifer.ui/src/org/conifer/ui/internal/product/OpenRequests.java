package org.conifer.ui.internal.product;

import java.io.IOException;
import java.net.URI;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.function.Consumer;
import org.conifer.ui.internal.UiThread;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;

/**
 * Carries files from a second start to the workbench that holds the workspace. A request is a file
 * in the workspace's metadata, with one address on each line.
 */
public final class OpenRequests {
  private static final String SUFFIX = ".request";
  private static final int POLL_MILLIS = 500;

  private final Path folder;

  public OpenRequests(Path workspace) {
    folder = workspace.resolve(".metadata").resolve("conifer-open");
  }

  public void send(List<Path> files) throws IOException {
    Path draft = Files.createTempFile(Files.createDirectories(folder), "open", ".tmp");
    Files.write(draft, files.stream().map(file -> file.toUri().toString()).toList());
    Files.move(draft, Path.of(draft + SUFFIX), StandardCopyOption.ATOMIC_MOVE);
  }

  /** Passes each request to the receiver on the UI thread, until the returned job is cancelled. */
  Job listen(Consumer<List<Path>> receiver) {
    Job job =
        new Job("Waiting for files to open") {
          @Override
          protected IStatus run(IProgressMonitor monitor) {
            try {
              collect(receiver);
              if (!monitor.isCanceled()) {
                schedule(POLL_MILLIS);
              }
            } catch (IOException e) {
              ILog.get().warn("Files named on the command line will not reach this window", e);
            }
            return Status.OK_STATUS;
          }
        };
    job.setSystem(true);
    job.schedule();
    return job;
  }

  private void collect(Consumer<List<Path>> receiver) throws IOException {
    if (!Files.isDirectory(folder)) {
      return;
    }
    try (DirectoryStream<Path> requests = Files.newDirectoryStream(folder, "*" + SUFFIX)) {
      for (Path request : requests) {
        List<String> lines = Files.readAllLines(request);
        Files.delete(request);
        List<Path> files = lines.stream().map(URI::create).map(Path::of).toList();
        UiThread.later(() -> receiver.accept(files));
      }
    }
  }
}
