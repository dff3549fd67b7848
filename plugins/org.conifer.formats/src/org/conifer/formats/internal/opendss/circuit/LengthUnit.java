package org.conifer.formats.internal.opendss.circuit;

import org.conifer.formats.internal.opendss.syntax.Value;
import org.conifer.model.InputException;

/** OpenDSS's units of length. A length with none is taken to match whatever it multiplies. */
public enum LengthUnit {
  NONE("", 1),
  MILE("mi", 1609.344),
  KILOFOOT("kft", 304.8),
  KILOMETRE("km", 1000),
  METRE("m", 1),
  FOOT("ft", 0.3048),
  INCH("in", 0.0254),
  CENTIMETRE("cm", 0.01),
  MILLIMETRE("mm", 0.001);

  private final String symbol;
  private final double metres;

  LengthUnit(String symbol, double metres) {
    this.symbol = symbol;
    this.metres = metres;
  }

  static LengthUnit of(Value value) throws InputException {
    String text = value.lowerCase();
    return switch (text.substring(0, Math.min(2, text.length()))) {
      case "no" -> NONE;
      case "mi" -> MILE;
      case "kf" -> KILOFOOT;
      case "km" -> KILOMETRE;
      case "m", "me" -> METRE;
      case "ft", "fe" -> FOOT;
      case "in" -> INCH;
      case "cm" -> CENTIMETRE;
      case "mm" -> MILLIMETRE;
      default ->
          throw value.invalid("is no unit of length; write mi, kft, km, m, ft, in, cm, mm or none");
    };
  }

  public String symbol() {
    return symbol;
  }

  public double metres() {
    return metres;
  }

  /** How many of another unit make one of this. */
  public double in(LengthUnit other) {
    return this == NONE || other == NONE ? 1 : metres / other.metres;
  }
}
