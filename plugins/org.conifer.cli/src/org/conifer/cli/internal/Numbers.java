package org.conifer.cli.internal;

import java.math.BigDecimal;
import picocli.CommandLine.TypeConversionException;

/** Reads the numbers of options: plain decimals, the same in every locale. */
final class Numbers {
  private Numbers() {}

  static double parse(String text) {
    try {
      double value = new BigDecimal(text.strip()).doubleValue();
      if (Double.isInfinite(value)) {
        throw new TypeConversionException("'" + text + "' is too large");
      }
      return value;
    } catch (NumberFormatException e) {
      throw new TypeConversionException(
          text.matches("[-+]?\\d*,\\d+")
              ? "'" + text + "' has a decimal comma; write " + text.replace(',', '.')
              : "'" + text + "' is not a number; write one without a unit, such as 0.95");
    }
  }
}
