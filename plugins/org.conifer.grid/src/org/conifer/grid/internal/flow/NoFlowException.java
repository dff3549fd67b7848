package org.conifer.grid.internal.flow;

/** The power flow has no solution that could be found. The message is a sentence for the user. */
final class NoFlowException extends Exception {
  private static final long serialVersionUID = 1L;

  NoFlowException(String reason) {
    super(reason);
  }
}
