package org.conifer.opf;

import java.time.Duration;

/** How hard to try. Immutable. */
public final class SolveOptions {
  public static final SolveOptions DEFAULT =
      new SolveOptions(Duration.ofSeconds(10), Monitor.NONE, false);

  private final Duration timeLimit;
  private final Monitor monitor;
  private final boolean relaxationOnly;

  private SolveOptions(Duration timeLimit, Monitor monitor, boolean relaxationOnly) {
    this.timeLimit = timeLimit;
    this.monitor = monitor;
    this.relaxationOnly = relaxationOnly;
  }

  public SolveOptions withTimeLimit(Duration limit) {
    return new SolveOptions(limit, monitor, relaxationOnly);
  }

  public SolveOptions withMonitor(Monitor newMonitor) {
    return new SolveOptions(timeLimit, newMonitor, relaxationOnly);
  }

  /**
   * Stops after the plain relaxation: an inexact one is undecided, and conflicts are not sought.
   */
  public SolveOptions withRelaxationOnly() {
    return new SolveOptions(timeLimit, monitor, true);
  }

  public Duration timeLimit() {
    return timeLimit;
  }

  public Monitor monitor() {
    return monitor;
  }

  public boolean relaxationOnly() {
    return relaxationOnly;
  }
}
