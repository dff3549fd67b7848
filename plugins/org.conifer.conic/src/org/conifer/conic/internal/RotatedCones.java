package org.conifer.conic.internal;

import java.util.Arrays;

/**
 * The cones 2 s0 s1 &gt;= s2² + s3² + ....
 *
 * <p>With J s = (s1, s0, -s2, -s3, ...), det s = s'Js and inverse(s) = Js / det s. The scaling is H
 * = u u' - eta J, where eta = sqrt(det z / det s) and u is along z + eta J s. Nothing here turns
 * the cone into the usual one, whose s0 + s1 and s0 - s1 would lose s1 when it is tiny beside s0,
 * and nothing needs the square root of H.
 */
final class RotatedCones implements Cones {
  /** At the start, 2 s0 s1 is at least this multiple of the other side. */
  private static final double START_MARGIN = 1.2;

  private static final double HALF_ROOT = Math.sqrt(0.5);

  private final ConeProgram program;
  private final Rows rows;
  private final int count;
  private final int[] first;
  private final double[] u;
  private final double[] eta;
  private final double[] alongIdentity;
  private final double[] detS;
  private final double[] detZ;

  /** The distinct variables of each cone, and for each term of G its place among them. */
  private final int[] variableStart;

  private final int[] variables;
  private final int[] place;

  /** The upper triangle of G'JG for each cone. */
  private double[] metric = new double[0];

  /** G'u, by place. */
  private final double[] gradient;

  private int firstEntry;

  RotatedCones(StandardForm form) {
    program = form.program;
    rows = form.rows;
    count = form.program.coneCount();
    first = new int[count + 1];
    for (int cone = 0; cone <= count; cone++) {
      first[cone] = form.halfLineCount + form.program.coneStart(cone);
    }
    u = new double[rows.size()];
    eta = new double[count];
    alongIdentity = new double[count];
    detS = new double[count];
    detZ = new double[count];
    variableStart = new int[count + 1];
    place = new int[rows.start[rows.size()]];
    variables = new int[place.length - rows.start[form.halfLineCount]];
    for (int cone = 0; cone < count; cone++) {
      collectVariables(cone);
    }
    gradient = new double[variableStart[count]];
  }

  private void collectVariables(int cone) {
    int base = variableStart[cone];
    int width = 0;
    for (int term = rows.start[first[cone]]; term < rows.start[first[cone + 1]]; term++) {
      int k = 0;
      while (k < width && variables[base + k] != rows.variables[term]) {
        k++;
      }
      variables[base + k] = rows.variables[term];
      place[term] = base + k;
      width = Math.max(width, k + 1);
    }
    variableStart[cone + 1] = base + width;
  }

  /** Returns a'Jb for the cone whose rows run from {@code at} up to {@code end}. */
  private static double form(double[] a, double[] b, int at, int end) {
    double sum = a[at] * b[at + 1] + a[at + 1] * b[at];
    for (int i = at + 2; i < end; i++) {
      sum -= a[i] * b[i];
    }
    return sum;
  }

  private static double dot(double[] a, double[] b, int at, int end) {
    double sum = a[at] * b[at] + a[at + 1] * b[at + 1];
    for (int i = at + 2; i < end; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  @Override
  public int degree() {
    return count;
  }

  @Override
  public void start(double[] s, double[] z, double mu) {
    for (int cone = 0; cone < count; cone++) {
      int at = first[cone];
      int end = first[cone + 1];
      s[at] = s[at] > 0 ? s[at] : 1;
      s[at + 1] = s[at + 1] > 0 ? s[at + 1] : 1;
      double squares = 2 * s[at] * s[at + 1] - form(s, s, at, end);
      s[at + 1] = Math.max(s[at + 1], START_MARGIN * squares / (2 * s[at]));
      double factor = mu * program.startWeight(cone) / form(s, s, at, end);
      z[at] = factor * s[at + 1];
      z[at + 1] = factor * s[at];
      for (int i = at + 2; i < end; i++) {
        z[i] = -factor * s[i];
      }
    }
  }

  @Override
  public boolean scale(double[] s, double[] z) {
    for (int cone = 0; cone < count; cone++) {
      int at = first[cone];
      int end = first[cone + 1];
      double ds = form(s, s, at, end);
      double dz = form(z, z, at, end);
      if (!(ds > 0 && dz > 0)) {
        return false;
      }
      double ratio = Math.sqrt(dz / ds);
      double length = Math.sqrt(ratio * ds + Math.max(0, dot(s, z, at, end)));
      double norm = 1 / length;
      alongIdentity[cone] = HALF_ROOT * length;
      detS[cone] = ds;
      detZ[cone] = dz;
      eta[cone] = ratio;
      u[at] = norm * (z[at] + ratio * s[at + 1]);
      u[at + 1] = norm * (z[at + 1] + ratio * s[at]);
      for (int i = at + 2; i < end; i++) {
        u[i] = norm * (z[i] - ratio * s[i]);
      }
    }
    return true;
  }

  @Override
  public void subtractScaled(double factor, double[] offset, double[] in, double[] out) {
    for (int cone = 0; cone < count; cone++) {
      int at = first[cone];
      int end = first[cone + 1];
      double along = dot(u, in, at, end);
      double ratio = eta[cone];
      out[at] = factor * offset[at] - along * u[at] + ratio * in[at + 1];
      out[at + 1] = factor * offset[at + 1] - along * u[at + 1] + ratio * in[at];
      for (int i = at + 2; i < end; i++) {
        out[i] = factor * offset[i] - along * u[i] - ratio * in[i];
      }
    }
  }

  @Override
  public void declarePattern(Pattern pattern) {
    firstEntry = pattern.entryCount();
    for (int cone = 0; cone < count; cone++) {
      pattern.addClique(variables, variableStart[cone], variableStart[cone + 1]);
    }
    metric = new double[pattern.entryCount() - firstEntry];
    int base = 0;
    for (int cone = 0; cone < count; cone++) {
      int width = variableStart[cone + 1] - variableStart[cone];
      int at = first[cone];
      addToMetric(base, cone, at, at + 1, 1);
      addToMetric(base, cone, at + 1, at, 1);
      for (int i = at + 2; i < first[cone + 1]; i++) {
        addToMetric(base, cone, i, i, -1);
      }
      base += width * (width + 1) / 2;
    }
  }

  private void addToMetric(int base, int cone, int left, int right, double sign) {
    int width = variableStart[cone + 1] - variableStart[cone];
    for (int a = rows.start[left]; a < rows.start[left + 1]; a++) {
      for (int b = rows.start[right]; b < rows.start[right + 1]; b++) {
        int i = place[a] - variableStart[cone];
        int j = place[b] - variableStart[cone];
        if (i <= j) {
          metric[base + i * width - i * (i + 1) / 2 + j] +=
              sign * rows.coefficients[a] * rows.coefficients[b];
        }
      }
    }
  }

  @Override
  public void addHessian(int[] slots, double[] values) {
    Arrays.fill(gradient, 0);
    for (int term = rows.start[first[0]]; term < place.length; term++) {
      gradient[place[term]] += rows.coefficients[term] * u[rows.rowOf[term]];
    }
    int entry = 0;
    for (int cone = 0; cone < count; cone++) {
      double ratio = eta[cone];
      for (int a = variableStart[cone], end = variableStart[cone + 1]; a < end; a++) {
        for (int b = a; b < end; b++, entry++) {
          values[slots[firstEntry + entry]] += gradient[a] * gradient[b] - ratio * metric[entry];
        }
      }
    }
  }

  /**
   * The second-order term is H (s \ (ds ∘ dz / H)), in the Jordan algebra whose inner product is
   * x'Hy and whose identity e has H e = u / sqrt 2. Since the predictor has H ds = -z - dz, it is a
   * sum of multiples of u, dz and z. A name that ends in 0 is a component along e.
   */
  @Override
  public void aim(
      double[] s, double[] z, Direction predictor, double mu, double weight, double[] target) {
    double[] ds = predictor.s;
    double[] dz = predictor.z;
    for (int cone = 0; cone < count; cone++) {
      int at = first[cone];
      int end = first[cone + 1];
      double s0 = alongIdentity[cone];
      double ds0 = HALF_ROOT * dot(u, ds, at, end);
      double dz0 = -s0 - ds0;
      double across = ds0 * dot(s, dz, at, end) + dz0 * dot(z, ds, at, end) - 2 * s0 * ds0 * dz0;
      double inverse = 1 / detS[cone];
      double term0 = (s0 * dot(ds, dz, at, end) - across) * inverse / eta[cone];
      double factor = weight / s0;
      double ofS = mu * inverse;
      double ofU = 2 * HALF_ROOT * (factor * ds0 * dz0 - weight * term0);
      double ofDz = factor * (dz0 - ds0);
      double ofZ = factor * (dz0 + term0) - 1;
      target[at] = ofS * s[at + 1] + ofU * u[at] + ofDz * dz[at] + ofZ * z[at];
      target[at + 1] = ofS * s[at] + ofU * u[at + 1] + ofDz * dz[at + 1] + ofZ * z[at + 1];
      for (int i = at + 2; i < end; i++) {
        target[i] = -ofS * s[i] + ofU * u[i] + ofDz * dz[i] + ofZ * z[i];
      }
    }
  }

  @Override
  public double longestStep(double[] s, double[] z, Direction direction, double limit) {
    double step = limit;
    for (int cone = 0; cone < count; cone++) {
      step = longestStep(s, direction.s, detS[cone], cone, step);
      step = longestStep(z, direction.z, detZ[cone], cone, step);
    }
    return step;
  }

  /** The first root of det(x + step dx) = det + 2 step b + step² a, in the form that is stable. */
  private double longestStep(double[] x, double[] dx, double det, int cone, double limit) {
    int at = first[cone];
    int end = first[cone + 1];
    double a = form(dx, dx, at, end);
    double b = form(x, dx, at, end);
    if (det + limit * b > 0 && det + limit * (2 * b + limit * a) > 0) {
      return limit;
    }
    double root = Math.sqrt(Math.max(0, b * b - a * det));
    return Math.min(limit, b <= 0 ? det / (root - b) : -(root + b) / a);
  }
}
