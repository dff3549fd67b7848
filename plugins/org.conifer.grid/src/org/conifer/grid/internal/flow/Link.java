package org.conifer.grid.internal.flow;

import org.conifer.grid.internal.Complex;

/**
 * What a bus's parent must hold and send, as functions of the bus's squared voltage v and the power
 * p + jq delivered to it. For a plain line these are the branch flow equations, with l = (p² + q²)
 * / v:
 *
 * <pre>
 * parent's v = v + 2 (r p + x q) + |z|² l,   sent p = p + r l,   sent q = q + x l
 * </pre>
 */
record Link(Form parentV, Form sentP, Form sentQ) {

  /** perV v + perP p + perQ q + perL (p² + q²) / v. */
  record Form(double perV, double perP, double perQ, double perL) {
    double at(double v, double p, double q) {
      return perV * v + perP * p + perQ * q + perL * (p * p + q * q) / v;
    }

    /** The derivative at (v, p, q) along (dv, dp, dq). */
    double change(double v, double p, double q, double dv, double dp, double dq) {
      double dl = (2 * (p * dp + q * dq) - (p * p + q * q) / v * dv) / v;
      return perV * dv + perP * dp + perQ * dq + perL * dl;
    }
  }

  /** From the chain parameters that {@link Bundle} describes. */
  static Link of(Complex a, Complex b, Complex c, Complex d) {
    Complex ab = a.times(b.conjugate());
    Complex ac = a.times(c.conjugate());
    Complex ad = a.times(d.conjugate());
    Complex bc = b.times(c.conjugate());
    Complex bd = b.times(d.conjugate());
    return new Link(
        new Form(a.absSquared(), 2 * ab.re(), -2 * ab.im(), b.absSquared()),
        new Form(ac.re(), ad.re() + bc.re(), bc.im() - ad.im(), bd.re()),
        new Form(ac.im(), ad.im() + bc.im(), ad.re() - bc.re(), bd.im()));
  }

  /** Whether there is no impedance, so that the two voltages are tied. */
  boolean isIdeal() {
    return parentV.perL() == 0;
  }
}
