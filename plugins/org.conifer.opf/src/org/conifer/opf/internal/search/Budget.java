package org.conifer.opf.internal.search;

import java.util.concurrent.TimeUnit;
import org.conifer.opf.Monitor;
import org.conifer.opf.SolveOptions;

/** The time that one solve may take, its monitor, and the work that it has done. */
public final class Budget {
  private final Monitor monitor;
  private final long limitNanos;
  private long startNanos;
  private boolean running;
  private int iterations;
  private int nodes;

  public Budget(SolveOptions options) {
    monitor = options.monitor();
    limitNanos = TimeUnit.NANOSECONDS.convert(options.timeLimit());
    if (options.limitsRelaxation()) {
      startClock();
    }
  }

  /** Starts the clock, unless it is running. */
  public void startClock() {
    if (!running) {
      running = true;
      startNanos = System.nanoTime();
    }
  }

  public boolean isCancelled() {
    return monitor.isCancelled();
  }

  public boolean isSpent() {
    return isCancelled() || (running && System.nanoTime() - startNanos >= limitNanos);
  }

  public void progress(String phase) {
    monitor.progress(phase);
  }

  void addIterations(int count) {
    iterations += count;
  }

  void addNode() {
    nodes++;
  }

  public int iterations() {
    return iterations;
  }

  public int nodes() {
    return nodes;
  }
}
