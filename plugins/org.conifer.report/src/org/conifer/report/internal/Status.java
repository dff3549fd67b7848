package org.conifer.report.internal;

import java.util.Locale;

/** The verdict in one word. */
public enum Status {
  /** An AC-feasible point whose objective is within 1e-6 of a proven lower bound. */
  OPTIMAL,
  /** An AC-feasible point and a proven lower bound, further apart. */
  FEASIBLE,
  /** Proven: no operating point meets the limits. */
  INFEASIBLE,
  /** Neither a point nor a proof. */
  UNDECIDED,
  /** A power flow: the point meets the AC equations, but need not meet the limits. */
  CONVERGED;

  /** As JSON spells it. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  public boolean hasPoint() {
    return this != INFEASIBLE && this != UNDECIDED;
  }
}
