package org.conifer.conic.internal;

import java.util.Arrays;

/**
 * Finds directions in the homogeneous embedding. A direction is dtau times the iterate itself, plus
 * the solution of
 *
 * <pre>
 * [ P dx + A'dy - G'dz ; A dx ] = -share rw      G dx - ds = -share rs      dz + H ds = target
 * </pre>
 *
 * for share = (the part of the residuals to remove) + dtau, with 2 dtau z taken from the target.
 * Taking the iterate out leaves right sides that vanish at the optimum, so the rounding errors of
 * the ill-conditioned system vanish with them. The embedding's last equation, with the others put
 * into it, gives dtau from the residuals alone.
 */
final class NewtonStep {
  private final StandardForm form;
  private final Cones[] cones;
  private final Iterate at;
  private final NewtonSystem system;

  /** -H rs. */
  private final double[] pull;

  /** The right side that removes the residuals: -rw + G' pull. */
  private final double[] removal;

  /** Its product with dw is the part of the change in the gap that the residuals cause. */
  private final double[] probe;

  /** How dw changes with dtau. */
  private final double[] perTau;

  private final double[] correction;
  private final double[] rowCorrection;

  private double pullOnResidual;
  private double denominator;
  private boolean embedded;

  NewtonStep(StandardForm form, Cones[] cones, Iterate at) {
    this.form = form;
    this.cones = cones;
    this.at = at;
    system = new NewtonSystem(form, cones);
    pull = new double[at.s.length];
    rowCorrection = new double[pull.length];

    removal = new double[form.size];
    probe = new double[form.size];
    perTau = new double[form.size];
    correction = new double[form.size];
  }

  /**
   * Factors the system at the iterate. Returns false if rounding forbids it.
   *
   * @param embedded whether tau may move. If not, the step is that of the plain infeasible-start
   *     method, which needs one solve fewer but can prove nothing infeasible
   */
  boolean prepare(boolean embedded) {
    for (Cones family : cones) {
      if (!family.scale(at.s, at.z)) {
        return false;
      }
      family.subtractScaled(0, at.z, at.rs, pull);
    }
    if (!system.factor(at.complementarity)) {
      return false;
    }
    Vectors.combine(-1, at.rw, 0, at.rw, removal);
    form.rows.addTransposed(pull, removal);
    this.embedded = embedded;
    if (embedded) {
      for (int j = 0; j < form.size; j++) {
        probe[j] = (form.sign[j] + 1) * at.rw[j] + removal[j];
        perTau[j] = removal[j] - 2 * at.gz[j];
      }
      system.solve(perTau);
      pullOnResidual = dot(pull, at.rs);
      denominator =
          at.kappa
              + at.complementarity
              - (dot(probe, perTau) + pullOnResidual - 2 * dot(at.z, at.rs));
    }
    return true;
  }

  void stiffen() {
    system.stiffen();
  }

  /** The direction that would remove all residuals and all complementarity. */
  void predict(double[] target, Direction out) {
    Vectors.combine(1, removal, -1, at.gz, out.w);
    Vectors.combine(-1, at.z, 0, at.z, target);
    solve(1, target, -at.kappa, 0, out);
  }

  /**
   * The direction that removes a share of the residuals and meets a target, which it overwrites.
   *
   * @param kappaTarget the right side of dkappa + kappa dtau
   * @param refinements rounds of iterative refinement
   */
  void correct(double share, double[] target, double kappaTarget, int refinements, Direction out) {
    Vectors.combine(share, removal, 0, removal, out.w);
    form.rows.addTransposed(target, out.w);
    solve(share, target, kappaTarget, refinements, out);
  }

  /** Turns the right side in {@code out.w} into a whole direction. */
  private void solve(
      double share, double[] target, double kappaTarget, int refinements, Direction out) {
    system.solve(out.w);
    out.tau = 0;
    if (embedded) {
      double fromResiduals = dot(probe, out.w) + share * pullOnResidual + dot(target, at.rs);
      out.tau =
          (share * (at.kappa + at.complementarity)
                  + kappaTarget
                  + dot(target, at.s)
                  + fromResiduals)
              / denominator;
      Vectors.combine(1, out.w, out.tau, perTau, out.w);
      Vectors.combine(1, target, -2 * out.tau, at.z, target);
    }
    out.kappa = kappaTarget - at.kappa * out.tau;
    form.rows.multiply(out.w, share + out.tau, at.rs, out.s);
    for (Cones family : cones) {
      family.subtractScaled(1, target, out.s, out.z);
    }
    for (int round = 0; round < refinements; round++) {
      refine(share + out.tau, out);
    }
    if (embedded) {
      Vectors.combine(1, out.w, out.tau, at.w, out.w);
      Vectors.combine(1, out.s, out.tau, at.s, out.s);
      Vectors.combine(1, out.z, out.tau, at.z, out.z);
    }
  }

  /** Removes what regularisation and rounding have left in the first block of equations. */
  private void refine(double share, Direction d) {
    Arrays.fill(correction, 0);
    form.terms.addSymmetricProduct(d.w, correction);
    for (int j = 0; j < form.size; j++) {
      correction[j] = -correction[j] - form.curvature[j] * d.w[j] - share * at.rw[j];
    }
    form.rows.addTransposed(d.z, correction);
    system.solve(correction);
    form.rows.multiply(correction, 0, at.rs, rowCorrection);

    for (Cones family : cones) {
      family.subtractScaled(1, d.z, rowCorrection, d.z);
    }
    Vectors.combine(1, d.w, 1, correction, d.w);
    Vectors.combine(1, d.s, 1, rowCorrection, d.s);
  }

  private static double dot(double[] x, double[] y) {
    return Vectors.dot(x, y, x.length);
  }
}
