package org.conifer.conic.internal;

/**
 * A family of self-dual cones, which owns a range of the slacks s and their multipliers z.
 *
 * <p>H is the Nesterov-Todd scaling: the symmetric automorphism of the cones with H s = z. On the
 * central path z = mu inverse(s).
 */
interface Cones {
  /** How many times mu the product s'z is on the central path. */
  int degree();

  /** Moves s well inside if it is not, and puts z on the central path. */
  void start(double[] s, double[] z, double mu);

  /** Finds H. Returns false if rounding has put s or z on the boundary. */
  boolean scale(double[] s, double[] z);

  /** Sets out = factor offset - H in. */
  void subtractScaled(double factor, double[] offset, double[] in, double[] out);

  /** Announces where G'HG has entries, in the order in which {@link #addHessian} gives them. */
  void declarePattern(Pattern pattern);

  /** Adds G'HG to the matrix. */
  void addHessian(int[] slots, double[] values);

  /**
   * Sets target = mu inverse(s) - z - (Mehrotra's second-order term of ds and dz, times a weight),
   * the right side of dz + H ds = target.
   */
  void aim(double[] s, double[] z, Direction predictor, double mu, double weight, double[] target);

  /** The longest step, up to a limit, that keeps s and z in the cones. */
  double longestStep(double[] s, double[] z, Direction direction, double limit);
}
