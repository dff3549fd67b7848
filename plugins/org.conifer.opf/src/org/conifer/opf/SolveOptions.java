package org.conifer.opf;

import java.time.Duration;

/** How hard to try. Immutable. */
public final class SolveOptions {
  /** Solves the plain relaxation however long it takes, then allows 10 s for the rest. */
  public static final SolveOptions DEFAULT =
      new SolveOptions(Duration.ofSeconds(10), false, Monitor.NONE, false);

  private final Duration timeLimit;
  private final boolean limitsRelaxation;
  private final Monitor monitor;
  private final boolean relaxationOnly;

  private SolveOptions(
      Duration timeLimit, boolean limitsRelaxation, Monitor monitor, boolean relaxationOnly) {
    this.timeLimit = timeLimit;
    this.limitsRelaxation = limitsRelaxation;
    this.monitor = monitor;
    this.relaxationOnly = relaxationOnly;
  }

  /** Limits the whole solve, the plain relaxation included. */
  public SolveOptions withTimeLimit(Duration limit) {
    return new SolveOptions(limit, true, monitor, relaxationOnly);
  }

  public SolveOptions withMonitor(Monitor newMonitor) {
    return new SolveOptions(timeLimit, limitsRelaxation, newMonitor, relaxationOnly);
  }

  /**
   * Stops after the plain relaxation: an inexact one is undecided, and conflicts are not sought.
   */
  public SolveOptions withRelaxationOnly() {
    return new SolveOptions(timeLimit, limitsRelaxation, monitor, true);
  }

  public Duration timeLimit() {
    return timeLimit;
  }

  /** Whether the time limit counts the plain relaxation too. */
  public boolean limitsRelaxation() {
    return limitsRelaxation;
  }

  public Monitor monitor() {
    return monitor;
  }

  public boolean relaxationOnly() {
    return relaxationOnly;
  }
}
