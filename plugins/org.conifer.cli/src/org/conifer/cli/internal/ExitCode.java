package org.conifer.cli.internal;

import org.conifer.report.internal.Status;

/** What the process returns. These are a contract: add to them, but change none. */
final class ExitCode {
  static final int OK = 0;
  static final int INFEASIBLE = 1;
  static final int BAD_INPUT = 2;
  static final int UNDECIDED = 3;

  /** Conifer itself failed, which says nothing about the feeder. */
  static final int FAULT = 4;

  private ExitCode() {}

  static int of(Status status) {
    return switch (status) {
      case OPTIMAL, FEASIBLE, CONVERGED -> OK;
      case INFEASIBLE -> INFEASIBLE;
      case UNDECIDED -> UNDECIDED;
    };
  }
}
