package org.conifer.grid.internal.flow;

/** A phasor, an impedance or a complex power. */
record Complex(double re, double im) {
  static final Complex ZERO = new Complex(0, 0);
  static final Complex ONE = new Complex(1, 0);

  static Complex polar(double magnitude, double angleRad) {
    return new Complex(magnitude * Math.cos(angleRad), magnitude * Math.sin(angleRad));
  }

  Complex plus(Complex other) {
    return new Complex(re + other.re, im + other.im);
  }

  Complex minus(Complex other) {
    return new Complex(re - other.re, im - other.im);
  }

  Complex times(Complex other) {
    return new Complex(re * other.re - im * other.im, re * other.im + im * other.re);
  }

  Complex times(double factor) {
    return new Complex(re * factor, im * factor);
  }

  Complex over(Complex other) {
    return times(other.conjugate()).times(1 / other.absSquared());
  }

  Complex conjugate() {
    return new Complex(re, -im);
  }

  double absSquared() {
    return re * re + im * im;
  }

  double angleRad() {
    return Math.atan2(im, re);
  }
}
