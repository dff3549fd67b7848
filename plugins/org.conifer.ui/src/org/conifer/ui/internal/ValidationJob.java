package org.conifer.ui.internal;

import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.IDocument;
import org.eclipse.swt.widgets.Display;
import org.jspecify.annotations.Nullable;

/** Reads and checks a document off the UI thread. Only the newest request is answered. */
final class ValidationJob extends Job {
  /** So long without a keystroke counts as a pause in typing. */
  private static final int PAUSE_MILLIS = 50;

  private record Request(long number, String text) {}

  private final Display display = Display.getCurrent();
  private final String fileName;
  private final IDocument document;
  private final Consumer<Snapshot> receiver;
  private final AtomicReference<@Nullable Request> waiting = new AtomicReference<>();

  @SuppressWarnings("UnnecessaryLambda") // The display knows a timer by its identity.
  private final Runnable timer = this::start;

  private long newest;

  ValidationJob(String fileName, IDocument document, Consumer<Snapshot> receiver) {
    super("Checking " + fileName);
    this.fileName = fileName;
    this.document = document;
    this.receiver = receiver;
    setSystem(true);
    setPriority(INTERACTIVE);
  }

  void start() {
    stop();
    waiting.set(new Request(newest, document.get()));
    schedule();
  }

  void startAfterPause() {
    stop();
    display.timerExec(PAUSE_MILLIS, timer);
  }

  /** Drops all requests so far. */
  void stop() {
    newest++;
    waiting.set(null);
    display.timerExec(-1, timer);
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    Request request = waiting.getAndSet(null);
    if (request != null) {
      Snapshot snapshot = Snapshot.of(request.text(), fileName);
      UiThread.later(
          () -> {
            if (request.number() == newest) {
              receiver.accept(snapshot);
            }
          });
    }
    return Status.OK_STATUS;
  }
}
