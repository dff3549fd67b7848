package org.conifer.formats.internal.imports;

/** An impedance, an admittance or a complex power. */
public record Complex(double re, double im) {
  public static final Complex ZERO = new Complex(0, 0);
  public static final Complex ONE = new Complex(1, 0);

  public Complex plus(Complex other) {
    return new Complex(re + other.re, im + other.im);
  }

  public Complex minus(Complex other) {
    return new Complex(re - other.re, im - other.im);
  }

  public Complex times(double factor) {
    return new Complex(re * factor, im * factor);
  }

  public Complex times(Complex other) {
    return new Complex(re * other.re - im * other.im, re * other.im + im * other.re);
  }

  public Complex over(Complex other) {
    return times(other.inverse());
  }

  public Complex inverse() {
    double square = re * re + im * im;
    return new Complex(re / square, -im / square);
  }

  public double abs() {
    return Math.hypot(re, im);
  }

  public boolean isZero() {
    return re == 0 && im == 0;
  }

  public boolean isFinite() {
    return Double.isFinite(re) && Double.isFinite(im);
  }
}
