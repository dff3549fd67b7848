package org.conifer.ui.internal;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.ProgressMonitorWrapper;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.jspecify.annotations.Nullable;

/** Checks a text and, if it has no errors, solves it. */
final class SolveJob extends Job {
  private final String fileName;
  private final String text;
  private final @Nullable Snapshot checked;

  private volatile String phase = "Checking the feeder";
  private volatile @Nullable Solution solution;

  /**
   * Makes the job, to be scheduled.
   *
   * @param checked the snapshot of this text, if there is one already
   * @param whenDone called on the UI thread however the job ends
   */
  SolveJob(String fileName, String text, @Nullable Snapshot checked, Consumer<SolveJob> whenDone) {
    super("Solving " + fileName);
    this.fileName = fileName;
    this.text = text;
    this.checked = checked;
    addJobChangeListener(
        IJobChangeListener.onDone(event -> UiThread.later(() -> whenDone.accept(this))));
  }

  String phase() {
    return phase;
  }

  /** Empty if the text has errors, or the job was cancelled before it began. */
  Optional<Solution> solution() {
    return Optional.ofNullable(solution);
  }

  @Override
  protected IStatus run(IProgressMonitor progress) {
    progress.beginTask(getName(), IProgressMonitor.UNKNOWN);
    Snapshot snapshot = checked != null ? checked : Snapshot.of(text, fileName);
    if (!snapshot.hasErrors()) {
      solution =
          Solution.solve(
              snapshot,
              new ProgressMonitorWrapper(progress) {
                @Override
                public void subTask(String name) {
                  phase = name;
                  super.subTask(name);
                }
              });
    }
    return progress.isCanceled() ? Status.CANCEL_STATUS : Status.OK_STATUS;
  }
}
