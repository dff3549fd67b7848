package org.conifer.ui.internal;

import org.conifer.opf.Monitor;
import org.conifer.opf.Opf;
import org.conifer.opf.Outcome;
import org.conifer.opf.SolveOptions;
import org.conifer.report.internal.Results;
import org.eclipse.core.runtime.IProgressMonitor;

/** What a solve found, with the text that it was given. */
public record Solution(Snapshot snapshot, Outcome outcome, Results results) {

  /** Solves a snapshot that has no errors, on the calling thread. */
  public static Solution solve(Snapshot snapshot, IProgressMonitor progress) {
    Monitor monitor =
        new Monitor() {
          @Override
          public boolean isCancelled() {
            return progress.isCanceled();
          }

          @Override
          public void progress(String phase) {
            progress.subTask(phase);
          }
        };
    monitor.progress("Solving the relaxation");
    SolveOptions options = Preferences.solveOptions().withMonitor(monitor);
    Outcome outcome = Opf.solve(snapshot.analysis().network().orElseThrow(), options);
    return new Solution(snapshot, outcome, Results.of(snapshot.analysis(), outcome));
  }
}
