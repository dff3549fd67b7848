package org.conifer.conic.internal;

/** A Newton direction in the homogeneous embedding. */
final class Direction {
  /** Variables and multipliers of equations. */
  double[] w;

  double[] s;
  double[] z;
  double tau;
  double kappa;

  Direction(int unknowns, int rows) {
    w = new double[unknowns];
    s = new double[rows];
    z = new double[rows];
  }
}
