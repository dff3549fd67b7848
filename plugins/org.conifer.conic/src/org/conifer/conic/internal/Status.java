package org.conifer.conic.internal;

/** How a run of the solver ended. */
public enum Status {
  /** The gap and the residuals are within the tolerance. */
  SOLVED,
  /** The multipliers are a ray that proves that no point meets the constraints. */
  INFEASIBLE,
  /** The variables are a ray along which the objective falls for ever. */
  UNBOUNDED,
  /** Rounding or the iteration limit stopped progress. The best iterate may still be of use. */
  STALLED,
  /** The caller asked to stop. */
  INTERRUPTED
}
