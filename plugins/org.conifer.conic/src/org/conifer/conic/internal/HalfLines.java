package org.conifer.conic.internal;

/** The cones s &gt;= 0 of bounds and inequalities, for which H = z / s. */
final class HalfLines implements Cones {
  private final Rows rows;
  private final int count;
  private final double[] typicalSlack;
  private final double[] ratio;
  private int firstEntry;

  HalfLines(StandardForm form) {
    rows = form.rows;
    count = form.halfLineCount;
    typicalSlack = form.typicalSlack;
    ratio = new double[count];
  }

  @Override
  public int degree() {
    return count;
  }

  @Override
  public void start(double[] s, double[] z, double mu) {
    for (int i = 0; i < count; i++) {
      s[i] = Math.max(Math.abs(s[i]), typicalSlack[i]);
      z[i] = mu / s[i];
    }
  }

  @Override
  public boolean scale(double[] s, double[] z) {
    for (int i = 0; i < count; i++) {
      ratio[i] = z[i] / s[i];
    }
    return true;
  }

  @Override
  public void subtractScaled(double factor, double[] offset, double[] in, double[] out) {
    for (int i = 0; i < count; i++) {
      out[i] = factor * offset[i] - ratio[i] * in[i];
    }
  }

  @Override
  public void declarePattern(Pattern pattern) {
    firstEntry = pattern.entryCount();
    for (int i = 0; i < count; i++) {
      pattern.addClique(rows.variables, rows.start[i], rows.start[i + 1]);
    }
  }

  @Override
  public void addHessian(int[] slots, double[] values) {
    int entry = firstEntry;
    double[] g = rows.coefficients;
    for (int i = 0; i < count; i++) {
      for (int a = rows.start[i], end = rows.start[i + 1]; a < end; a++) {
        double scaled = ratio[i] * g[a];
        for (int b = a; b < end; b++) {
          values[slots[entry++]] += scaled * g[b];
        }
      }
    }
  }

  @Override
  public void aim(
      double[] s, double[] z, Direction predictor, double mu, double weight, double[] target) {
    double[] ds = predictor.s;
    double[] dz = predictor.z;
    for (int i = 0; i < count; i++) {
      target[i] = (mu - weight * ds[i] * dz[i]) / s[i] - z[i];
    }
  }

  @Override
  public double longestStep(double[] s, double[] z, Direction direction, double limit) {
    double[] ds = direction.s;
    double[] dz = direction.z;
    double step = limit;
    for (int i = 0; i < count; i++) {
      if (s[i] + step * ds[i] < 0) {
        step = -s[i] / ds[i];
      }
      if (z[i] + step * dz[i] < 0) {
        step = -z[i] / dz[i];
      }
    }
    return step;
  }
}
