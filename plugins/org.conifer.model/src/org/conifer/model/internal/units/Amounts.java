package org.conifer.model.internal.units;

import java.math.BigDecimal;
import org.conifer.model.feeder.Amount;
import org.conifer.model.feeder.FeederFactory;
import org.conifer.model.feeder.Quantity;
import org.conifer.model.feeder.Range;
import org.jspecify.annotations.Nullable;

/** Builds and prints quantities and ranges. */
public final class Amounts {
  /** A few operations on a number that someone typed leave this many of its digits right. */
  private static final int TRUSTED_DIGITS = 14;

  /** The greatest power of ten that a double holds exactly. */
  private static final int EXACT_POWERS = 22;

  private Amounts() {}

  /** A quantity; a null or empty unit makes a plain number. */
  public static Quantity quantity(double value, @Nullable String unit) {
    Quantity quantity = FeederFactory.eINSTANCE.createQuantity();
    quantity.setValue(value + 0.0);
    quantity.setUnit(unit == null || unit.isEmpty() ? null : unit);
    return quantity;
  }

  /** A range whose infinite ends are open. With two such ends it is {@code -Inf .. Inf}. */
  public static Range range(double low, double high, @Nullable String unit) {
    boolean openLow = low == Double.NEGATIVE_INFINITY;
    boolean openHigh = high == Double.POSITIVE_INFINITY;
    Range range = FeederFactory.eINSTANCE.createRange();
    if (!openHigh || openLow) {
      range.setHigh(quantity(high, unit));
    }
    if (!openLow || openHigh) {
      range.setLow(quantity(low, range.getHigh() == null ? unit : null));
    }
    return range;
  }

  /** One value if the ends are equal, else a range. */
  public static Amount between(double low, double high, @Nullable String unit) {
    return low == high ? quantity(low, unit) : range(low, high, unit);
  }

  /** A power given in MW, Mvar or MVA, in the unit that reads best and without rounding noise. */
  public static Quantity power(double mega, Dimension dimension) {
    boolean kilo = Math.abs(mega) < 1;
    return quantity(tidy(kilo ? mega * 1e3 : mega), powerUnit(dimension, kilo));
  }

  /** As {@link #between}, for powers given in MW, Mvar or MVA. */
  public static Amount powerRange(double low, double high, Dimension dimension) {
    boolean kilo = Math.max(finiteSize(low), finiteSize(high)) < 1;
    double factor = kilo ? 1e3 : 1;
    return between(tidy(low * factor), tidy(high * factor), powerUnit(dimension, kilo));
  }

  private static double finiteSize(double value) {
    return Double.isFinite(value) ? Math.abs(value) : 0;
  }

  private static String powerUnit(Dimension dimension, boolean kilo) {
    return switch (dimension) {
      case ACTIVE_POWER -> kilo ? "kW" : "MW";
      case REACTIVE_POWER -> kilo ? "kvar" : "Mvar";
      case APPARENT_POWER -> kilo ? "kVA" : "MVA";
      default -> throw new IllegalArgumentException(dimension + " is no power");
    };
  }

  /** Drops the noise that arithmetic leaves in the last digits: 0.30000000000000004 is 0.3. */
  public static double tidy(double value) {
    return round(value, TRUSTED_DIGITS);
  }

  /** Rounds to at most 15 significant digits; numbers of extreme size keep more. */
  public static double round(double value, int digits) {
    if (value == 0 || !Double.isFinite(value)) {
      return value + 0.0;
    }
    int places = digits - 1 - (int) Math.floor(Math.log10(Math.abs(value)));
    if (Math.abs(places) > EXACT_POWERS) {
      return value;
    }
    double scale = Math.pow(10, Math.abs(places));
    return places >= 0 ? Math.rint(value * scale) / scale : Math.rint(value / scale) * scale;
  }

  /** Text that reads back as exactly this number, in any locale: 12, 0.0005, 1.5e-9, Inf. */
  public static String number(double value) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "NaN" : value > 0 ? "Inf" : "-Inf";
    }
    double size = Math.abs(value);
    if (size < 1e15 && value == Math.rint(value)) {
      return Long.toString((long) value);
    }
    String text = Double.toString(value);
    if (text.indexOf('E') < 0) {
      return text;
    }
    return size >= 1e-6 && size < 1e15
        ? new BigDecimal(text).stripTrailingZeros().toPlainString()
        : text.replace(".0E", "E").replace('E', 'e');
  }

  /** A number for a message, rounded to some significant digits. */
  public static String number(double value, int digits) {
    return number(round(value, digits));
  }

  /** The amount as the language writes it; empty if there is none. */
  public static String text(@Nullable Amount amount) {
    if (amount instanceof Range range) {
      return (text(range.getLow()) + " .. " + text(range.getHigh())).strip();
    }
    if (amount instanceof Quantity quantity) {
      String unit = quantity.getUnit();
      String number = number(quantity.getValue());
      return unit == null || unit.isEmpty() ? number : number + " " + unit;
    }
    return "";
  }
}
