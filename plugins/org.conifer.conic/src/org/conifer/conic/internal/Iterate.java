package org.conifer.conic.internal;

import java.util.Arrays;

/**
 * A point of the homogeneous embedding, rescaled after each step so that tau = 1, with its
 * residuals:
 *
 * <pre>
 * rw = [ P x + c + A'y - G'z ;  A x + b ]      rs = G x + h - s
 * </pre>
 *
 * On an infeasible program y and z grow without limit, and on an unbounded one x does.
 */
final class Iterate {
  private final StandardForm form;

  /** Variables x and multipliers y, interleaved. */
  double[] w;

  double[] s;
  double[] z;
  double kappa;

  final double[] rw;
  final double[] rs;

  /** G'z. */
  final double[] gz;

  /** s'z. */
  double complementarity;

  double objective;
  double primalResidual;
  double dualResidual;

  /** What the residuals can add to the duality gap. */
  double residualGap;

  Iterate(StandardForm form) {
    this.form = form;
    w = new double[form.size];
    rw = new double[form.size];
    gz = new double[form.size];
    s = new double[form.rows.size()];
    z = new double[s.length];
    rs = new double[s.length];
  }

  /** Starts at the program's guess, on the central path for a duality gap. */
  void start(Cones[] cones, double gap, int degree) {
    for (int j = 0; j < form.size; j++) {
      w[j] = form.isFixed(j) ? 0 : form.program.start(j);
    }
    kappa = gap / degree;
    form.rows.multiply(w, 1, form.rows.constants, s);
    for (Cones family : cones) {
      family.start(s, z, kappa);
    }
    measure();
  }

  /** Takes a step, and leaves the point that it came from in the direction's arrays. */
  void move(Direction direction, double step) {
    double shrink = 1 / (1 + step * direction.tau);
    Vectors.combine(shrink, w, shrink * step, direction.w, direction.w);
    Vectors.combine(shrink, s, shrink * step, direction.s, direction.s);
    Vectors.combine(shrink, z, shrink * step, direction.z, direction.z);
    direction.kappa = shrink * (kappa + step * direction.kappa);
    swap(direction);
  }

  /** Changes places with the point in a direction's arrays, which undoes a move. */
  void swap(Direction other) {
    double[] oldW = w;
    double[] oldS = s;
    double[] oldZ = z;
    double oldKappa = kappa;
    w = other.w;
    s = other.s;
    z = other.z;
    kappa = other.kappa;
    other.w = oldW;
    other.s = oldS;
    other.z = oldZ;
    other.kappa = oldKappa;
    measure();
  }

  private void measure() {
    Arrays.fill(gz, 0);
    form.rows.addTransposed(z, gz);
    for (int j = 0; j < w.length; j++) {
      rw[j] = form.curvature[j] * w[j] + form.linear[j] - gz[j];
    }
    form.terms.addSymmetricProduct(w, rw);
    form.rows.multiply(w, 1, form.rows.constants, rs);
    double cost = form.constantCost;
    double primal = 0;
    double dual = 0;
    double cross = 0;
    for (int j = 0; j < w.length; j++) {
      if (form.sign[j] > 0) {
        cost += w[j] * (form.linear[j] + form.curvature[j] * w[j] / 2);
        dual = Vectors.larger(dual, rw[j]);
        cross += w[j] * rw[j];
      } else {
        primal = Vectors.larger(primal, rw[j]);
        cross -= w[j] * rw[j];
      }
    }
    double product = 0;
    for (int i = 0; i < s.length; i++) {
      rs[i] -= s[i];
      primal = Vectors.larger(primal, rs[i] / (1 + Math.abs(s[i])));
      product += s[i] * z[i];
      cross += z[i] * rs[i];
    }
    objective = cost;
    primalResidual = primal;
    dualResidual = dual;
    complementarity = product;
    residualGap = Math.abs(cross);
  }

  /** Whether b'y - h'z is positive, and dwarfs A'y - G'z. */
  boolean isDualRay(double tolerance) {
    double value = -Vectors.dot(form.rows.constants, z, z.length);
    double residual = 0;
    for (int j = 0; j < w.length; j++) {
      if (form.sign[j] > 0) {
        residual = Vectors.larger(residual, rw[j] - form.linear[j] - form.curvature[j] * w[j]);
      } else {
        value += form.linear[j] * w[j];
      }
    }
    return residual < tolerance * value;
  }

  /** Whether c'x is negative, and dwarfs A x, P x and G x - s. */
  boolean isPrimalRay(double tolerance) {
    double value = 0;
    double residual = 0;
    for (int j = 0; j < w.length; j++) {
      if (form.sign[j] > 0) {
        value -= form.linear[j] * w[j];
        residual = Vectors.larger(residual, form.curvature[j] * w[j]);
      } else {
        residual = Vectors.larger(residual, rw[j] - form.linear[j]);
      }
    }
    for (int i = 0; i < s.length; i++) {
      residual = Vectors.larger(residual, rs[i] - form.rows.constants[i]);
    }
    return residual < tolerance * value;
  }
}
