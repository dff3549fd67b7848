package org.conifer.dsl.internal.syntax;

import org.conifer.model.internal.units.Property;

/** Shows how a property is written, for messages and hovers. */
public final class Examples {
  private Examples() {}

  /** The keyword with a typical value. */
  public static String of(Property property) {
    return (property.keyword() + " " + value(property)).strip();
  }

  private static String value(Property property) {
    return switch (property.shape()) {
      case FLAG -> "";
      case CHOICE -> "cost";
      case POSITION -> "120, 40";
      case REFERENCE -> "ACSR336";
      case COST -> "50 /MWh";
      case VALUE, LIMIT, RANGE -> amount(property);
    };
  }

  private static String amount(Property property) {
    boolean range = property.shape() == Property.Shape.RANGE;
    return switch (property.dimensions().get(0)) {
      case NUMBER -> range ? "0.9 .. 1.1" : "0.95";
      case PER_UNIT ->
          range ? "0.95 .. 1.05 pu" : property.keyword().length() == 1 ? "2 %" : "1 pu";
      case VOLTAGE -> "12.47 kV";
      case ANGLE -> range ? "-5 .. 5 deg" : "30 deg";
      case FREQUENCY -> "60 Hz";
      case LENGTH -> "2.4 km";
      case IMPEDANCE, IMPEDANCE_PER_LENGTH -> "0.4 " + property.units().get(0);
      default -> "300 " + property.units().get(0);
    };
  }
}
