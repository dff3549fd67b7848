package org.conifer.opf.internal.relax;

/** A linear form in the five quantities of a {@link Feed}: its coefficient of each. */
record Form(double a, double u, double p, double q, double m) {
  static final Form ZERO = new Form(0, 0, 0, 0, 0);
  static final Form A = new Form(1, 0, 0, 0, 0);
  static final Form U = new Form(0, 1, 0, 0, 0);
  static final Form P = new Form(0, 0, 1, 0, 0);
  static final Form Q = new Form(0, 0, 0, 1, 0);
  static final Form M = new Form(0, 0, 0, 0, 1);

  Form plus(double factor, Form other) {
    return new Form(
        a + factor * other.a,
        u + factor * other.u,
        p + factor * other.p,
        q + factor * other.q,
        m + factor * other.m);
  }

  Form times(double factor) {
    return ZERO.plus(factor, this);
  }
}
