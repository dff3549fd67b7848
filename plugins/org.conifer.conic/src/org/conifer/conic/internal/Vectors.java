package org.conifer.conic.internal;

/** Dense vector arithmetic, without allocation. */
final class Vectors {
  private Vectors() {}

  /** Sets out = a x + b y. */
  static void combine(double a, double[] x, double b, double[] y, double[] out) {
    for (int i = 0; i < out.length; i++) {
      out[i] = a * x[i] + b * y[i];
    }
  }

  /** Four partial sums let the processor overlap the additions. */
  static double dot(double[] x, double[] y, int length) {
    double a = 0;
    double b = 0;
    double c = 0;
    double d = 0;
    int i = 0;
    for (; i + 3 < length; i += 4) {
      a += x[i] * y[i];
      b += x[i + 1] * y[i + 1];
      c += x[i + 2] * y[i + 2];
      d += x[i + 3] * y[i + 3];
    }
    for (; i < length; i++) {
      a += x[i] * y[i];
    }
    return a + b + (c + d);
  }

  /** The greater of a norm so far and a value's magnitude. */
  static double larger(double norm, double value) {
    double magnitude = Math.abs(value);
    return magnitude > norm ? magnitude : norm;
  }
}
