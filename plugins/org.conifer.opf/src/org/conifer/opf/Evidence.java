package org.conifer.opf;

import java.util.List;

/**
 * Why a solution can be trusted, and how it was reached.
 *
 * @param mismatch the point's largest error in the AC equations, relative to the feeder's size
 * @param violation the most by which it passes a limit: in per unit of voltage, in radians, or
 *     relative to the feeder's size
 * @param relaxationExact whether the plain relaxation alone gave the optimum
 * @param relaxationBound the plain relaxation's lower bound
 * @param inexactBranches where the plain relaxation burns power that no branch would, worst first
 * @param iterations interior-point iterations, over all cone programs
 * @param nodes subproblems bounded after the plain relaxation
 */
public record Evidence(
    double mismatch,
    double violation,
    boolean relaxationExact,
    double relaxationBound,
    List<Integer> inexactBranches,
    int iterations,
    int nodes) {
  public Evidence {
    inexactBranches = List.copyOf(inexactBranches);
  }
}
