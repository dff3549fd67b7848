package org.conifer.opf.internal.relax;

/** A complex number. */
record Phasor(double re, double im) {
  static final Phasor ZERO = new Phasor(0, 0);
  static final Phasor ONE = new Phasor(1, 0);

  static Phasor polar(double magnitude, double angleRad) {
    return angleRad == 0
        ? new Phasor(magnitude, 0)
        : new Phasor(magnitude * Math.cos(angleRad), magnitude * Math.sin(angleRad));
  }

  Phasor plus(Phasor other) {
    return new Phasor(re + other.re, im + other.im);
  }

  Phasor minus(Phasor other) {
    return new Phasor(re - other.re, im - other.im);
  }

  Phasor times(Phasor other) {
    return new Phasor(re * other.re - im * other.im, re * other.im + im * other.re);
  }

  Phasor times(double factor) {
    return new Phasor(re * factor, im * factor);
  }

  Phasor over(Phasor other) {
    return times(other.conjugate()).times(1 / other.squared());
  }

  Phasor conjugate() {
    return new Phasor(re, -im);
  }

  /** The square of the magnitude. */
  double squared() {
    return re * re + im * im;
  }
}
