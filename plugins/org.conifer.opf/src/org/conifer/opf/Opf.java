package org.conifer.opf;

import org.conifer.grid.Network;
import org.conifer.opf.internal.Verdict;

/** Finds the provably best operating point of a radial network. Safe to call from many threads. */
public final class Opf {
  private Opf() {}

  /**
   * Solves a network.
   *
   * @throws IllegalArgumentException if live branches form a loop, a branch with a range of ratios
   *     has another in parallel, or a cost is not convex
   */
  public static Outcome solve(Network network, SolveOptions options) {
    return Verdict.on(network, options);
  }

  public static Outcome solve(Network network) {
    return solve(network, SolveOptions.DEFAULT);
  }
}
