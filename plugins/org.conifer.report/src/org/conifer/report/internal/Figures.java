package org.conifer.report.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/** Numbers as a person reads them, the same in every locale. What is not a number is a dash. */
public final class Figures {
  private static final String ABSENT = "-";

  private Figures() {}

  /** With a fixed number of decimals, and never "-0.0". */
  public static String fixed(double value, int decimals) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString()
        : ABSENT;
  }

  /** With at most so many significant digits, but all of the whole part; no trailing zeros. */
  public static String significant(double value, int digits) {
    return significant(value, digits, RoundingMode.HALF_UP);
  }

  static String significant(double value, int digits, RoundingMode rounding) {
    if (!Double.isFinite(value)) {
      return ABSENT;
    }
    BigDecimal exact = BigDecimal.valueOf(value);
    int wholeDigits = exact.precision() - exact.scale();
    return exact
        .round(new MathContext(Math.max(digits, wholeDigits), rounding))
        .stripTrailingZeros()
        .toPlainString();
  }

  /** One digit and a power of ten, such as 3e-10. */
  public static String magnitude(double value) {
    if (value == 0 || !Double.isFinite(value)) {
      return significant(value, 1);
    }
    BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(1, RoundingMode.UP));
    return rounded.unscaledValue() + "e" + -rounded.scale();
  }

  /** Active power with its unit, such as 16.37 kW or 1.2 MW. */
  public static String active(double megawatts) {
    return power(megawatts, "W");
  }

  /** Reactive power with its unit. */
  public static String reactive(double megavars) {
    return power(megavars, "var");
  }

  private static String power(double mega, String unit) {
    if (!Double.isFinite(mega)) {
      return ABSENT;
    }
    if (Math.abs(mega) >= 0.99995) {
      return significant(mega, 4) + " M" + unit;
    }
    // Less than a watt is the solver's rounding.
    return significant(Math.rint(mega * 1e6) / 1e3, 4) + " k" + unit;
  }

  /** A voltage, such as 0.9636 pu. */
  public static String voltage(double perUnit) {
    return Double.isFinite(perUnit) ? fixed(perUnit, 4) + " pu" : ABSENT;
  }

  /** A share of 1 in percent, such as 43 % or 0.012 %. */
  public static String percent(double share) {
    return Double.isFinite(share) ? significant(100 * share, 2) + " %" : ABSENT;
  }

  /** A count with its noun, such as "1 bus" or "1,200 buses". */
  public static String count(long count, String one, String many) {
    String digits = count < 1000 ? Long.toString(count) : String.format(Locale.ROOT, "%,d", count);
    return digits + " " + (count == 1 ? one : many);
  }
}
