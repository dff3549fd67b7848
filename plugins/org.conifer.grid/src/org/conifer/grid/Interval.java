package org.conifer.grid;

/**
 * A closed range of reals. An open end, which means "no limit", is infinite.
 *
 * @param low the least value, or negative infinity
 * @param high the greatest value, or positive infinity
 */
public record Interval(double low, double high) {
  /** No limit at either end. */
  public static final Interval ALL =
      new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

  public Interval {
    if (!(low <= high) || low == Double.POSITIVE_INFINITY || high == Double.NEGATIVE_INFINITY) {
      throw new IllegalArgumentException("empty interval " + low + " .. " + high);
    }
  }

  /** The interval that holds one value. */
  public static Interval of(double value) {
    return new Interval(value, value);
  }

  public boolean isFixed() {
    return low == high;
  }

  public boolean hasLow() {
    return low > Double.NEGATIVE_INFINITY;
  }

  public boolean hasHigh() {
    return high < Double.POSITIVE_INFINITY;
  }

  public boolean contains(double value) {
    return low <= value && value <= high;
  }

  /** The member nearest to a value. */
  public double clamp(double value) {
    return Math.max(low, Math.min(high, value));
  }

  /** The greatest absolute value of a member. */
  public double magnitude() {
    return Math.max(Math.abs(low), Math.abs(high));
  }
}
