package org.conifer.grid;

import org.conifer.grid.internal.flow.FlowSolver;

/**
 * The AC power flow of a network at its devices' set points. No limit is enforced.
 *
 * <p>The first source of each tree holds its bus's voltage and supplies the balance. Any other
 * device with a voltage set point holds its bus there, with whatever reactive power that takes.
 * Where reactive power is ignored every bus holds its voltage: at a device's set point, or else at
 * the value nearest to 1 pu within its limits.
 */
public sealed interface PowerFlow {

  /** Finds the flow in time linear in the size of the network. Thread-safe. */
  static PowerFlow solve(Network network) {
    return FlowSolver.solve(network);
  }

  /**
   * A solution of the AC equations.
   *
   * @param iterations Newton steps taken; 0 where one sweep gives the flow
   */
  record Converged(OperatingPoint point, int iterations) implements PowerFlow {}

  /**
   * No solution was found.
   *
   * @param reason a sentence for the user
   */
  record Failed(String reason) implements PowerFlow {}
}
