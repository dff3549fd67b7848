package org.conifer.ui.diagram.internal;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.conifer.diagram.internal.Colouring;
import org.conifer.diagram.internal.Facts;
import org.conifer.diagram.internal.OneLine;
import org.conifer.diagram.internal.layout.Layout;
import org.conifer.model.internal.Analysis;
import org.conifer.report.internal.Results;
import org.conifer.ui.internal.UiThread;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.jspecify.annotations.Nullable;

/** Lays out and draws off the UI thread. Only the diagram that was asked for last is delivered. */
final class DrawingJob extends Job {
  private final Consumer<OneLine> onDrawn;
  private final AtomicReference<@Nullable Order> wanted = new AtomicReference<>();
  private @Nullable Order delivered;

  /** Kept for its layout, which new results or colours do not change. */
  private volatile @Nullable OneLine last;

  record Order(Analysis analysis, Optional<Results> results, boolean stale, Colouring colouring) {}

  DrawingJob(Consumer<OneLine> onDrawn) {
    super("Drawing the diagram");
    this.onDrawn = onDrawn;
    setSystem(true);
    setPriority(SHORT);
  }

  void draw(Order order) {
    if (!order.equals(wanted.getAndSet(order))) {
      schedule();
    }
  }

  boolean isIdle() {
    return delivered != null && delivered.equals(wanted.get());
  }

  void stop() {
    wanted.set(null);
    cancel();
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    Order order = wanted.get();
    if (order == null) {
      return Status.CANCEL_STATUS;
    }
    OneLine before = last;
    Layout layout =
        before != null && before.facts().analysis().equals(order.analysis())
            ? before.layout()
            : Layout.of(order.analysis().feeder());
    OneLine diagram =
        new OneLine(
            layout, new Facts(order.analysis(), order.results(), order.stale()), order.colouring());
    last = diagram;
    UiThread.later(
        () -> {
          if (order.equals(wanted.get())) {
            delivered = order;
            onDrawn.accept(diagram);
          }
        });
    return Status.OK_STATUS;
  }
}
