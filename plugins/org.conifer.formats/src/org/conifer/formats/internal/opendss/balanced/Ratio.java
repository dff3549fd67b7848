package org.conifer.formats.internal.opendss.balanced;

/** A ratio of voltages as it is set, and the range that a control can move it in. */
record Ratio(double low, double set, double high) {
  static final Ratio ONE = fixed(1);
  static final Ratio ZERO = fixed(0);

  static Ratio fixed(double value) {
    return new Ratio(value, value, value);
  }

  boolean isFree() {
    return low < high;
  }

  Ratio times(double factor) {
    return new Ratio(low * factor, set * factor, high * factor);
  }

  Ratio over(Ratio other) {
    return new Ratio(low / other.high, set / other.set, high / other.low);
  }

  Ratio plus(Ratio other) {
    return new Ratio(low + other.low, set + other.set, high + other.high);
  }
}
