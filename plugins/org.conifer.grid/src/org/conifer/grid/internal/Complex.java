package org.conifer.grid.internal;

/** A phasor, an impedance, an admittance or a complex power. */
public record Complex(double re, double im) {
  public static final Complex ZERO = new Complex(0, 0);
  public static final Complex ONE = new Complex(1, 0);

  public static Complex polar(double magnitude, double angleRad) {
    boolean real = angleRad == 0;
    return new Complex(
        real ? magnitude : magnitude * Math.cos(angleRad),
        real ? 0 : magnitude * Math.sin(angleRad));
  }

  public Complex plus(Complex other) {
    return new Complex(re + other.re, im + other.im);
  }

  public Complex minus(Complex other) {
    return new Complex(re - other.re, im - other.im);
  }

  public Complex times(Complex other) {
    return new Complex(re * other.re - im * other.im, re * other.im + im * other.re);
  }

  public Complex times(double factor) {
    return new Complex(re * factor, im * factor);
  }

  public Complex over(Complex other) {
    return times(other.inverse());
  }

  public Complex inverse() {
    double square = absSquared();
    return new Complex(re / square, -im / square);
  }

  public Complex conjugate() {
    return new Complex(re, -im);
  }

  public double abs() {
    return Math.hypot(re, im);
  }

  public double absSquared() {
    return re * re + im * im;
  }

  public double angleRad() {
    return Math.atan2(im, re);
  }

  public boolean isZero() {
    return re == 0 && im == 0;
  }

  public boolean isFinite() {
    return Double.isFinite(re) && Double.isFinite(im);
  }
}
