package org.conifer.model.internal.units;

import java.util.List;

/**
 * A kind of unit. Values are computed in kV, MW, Mvar, MVA, kA, ohm, S, F, km, rad, Hz and money
 * per hour, the standard units.
 */
public enum Dimension {
  NUMBER("a plain number"),
  PER_UNIT("a per-unit value", "pu", "%"),
  VOLTAGE("a voltage", "kV", "V"),
  ACTIVE_POWER("an active power", "kW", "MW", "W"),
  REACTIVE_POWER("a reactive power", "kvar", "Mvar", "var"),
  APPARENT_POWER("an apparent power", "kVA", "MVA", "VA"),
  CURRENT("a current", "A", "kA"),
  IMPEDANCE("an impedance", "ohm", "mohm"),
  ADMITTANCE("an admittance", "uS", "mS", "S"),
  CAPACITANCE("a capacitance", "nF", "uF"),
  LENGTH("a length", "km", "m", "mi", "ft", "kft"),
  IMPEDANCE_PER_LENGTH("an impedance per length", "ohm/km", "ohm/mi", "ohm/kft"),
  ADMITTANCE_PER_LENGTH("an admittance per length", "uS/km", "uS/mi", "uS/kft"),
  CAPACITANCE_PER_LENGTH("a capacitance per length", "nF/km", "nF/mi", "nF/kft"),
  ANGLE("an angle", "deg", "rad"),
  FREQUENCY("a frequency", "Hz"),
  PRICE("a price of energy", "/MWh", "/kWh"),
  COST_RATE("a cost per hour", "/h"),
  PRICE_SLOPE("a quadratic cost", "/MW2h", "/kW2h");

  private final String noun;
  private final String spellings;

  Dimension(String noun, String... spellings) {
    this.noun = noun;
    this.spellings = String.join(" ", spellings);
  }

  /** What a message calls it, with its article: "an active power". */
  public String noun() {
    return noun;
  }

  /** The units worth offering, the commonest first. */
  public List<String> spellings() {
    return spellings.isEmpty() ? List.of() : List.of(spellings.split(" "));
  }

  public boolean isPerLength() {
    return this == IMPEDANCE_PER_LENGTH
        || this == ADMITTANCE_PER_LENGTH
        || this == CAPACITANCE_PER_LENGTH;
  }
}
