package org.conifer.model.internal.units;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The table of units and their spellings. */
public final class Units {
  private static final String CURRENCIES = "$€£¥";
  private static final Map<String, Unit> BY_FOLDED_SPELLING = new HashMap<>();

  /** Spellings already looked up. Only known units enter, so that it stays small. */
  private static final Map<String, Unit> SEEN = new ConcurrentHashMap<>();

  static {
    add(Dimension.PER_UNIT, 1, 1, "pu", "p.u.", "p.u");
    add(Dimension.PER_UNIT, 1, 100, "%", "percent");
    add(Dimension.VOLTAGE, 1, 1, "kV");
    add(Dimension.VOLTAGE, 1, 1e3, "V");
    addPowers(Dimension.ACTIVE_POWER, "W");
    addPowers(Dimension.REACTIVE_POWER, "var");
    addPowers(Dimension.APPARENT_POWER, "VA");
    add(Dimension.CURRENT, 1, 1, "kA");
    add(Dimension.CURRENT, 1, 1e3, "A", "amp", "amps");
    add(Dimension.IMPEDANCE, 1, 1, "ohm", "ohms", "Ω");
    add(Dimension.IMPEDANCE, 1, 1e3, "mohm", "mohms", "mΩ");
    add(Dimension.IMPEDANCE, 1e3, 1, "kohm", "kohms", "kΩ");
    add(Dimension.ADMITTANCE, 1, 1, "S", "mho", "siemens");
    add(Dimension.ADMITTANCE, 1, 1e3, "mS");
    add(Dimension.ADMITTANCE, 1, 1e6, "uS", "umho");
    add(Dimension.ADMITTANCE, 1, 1e9, "nS");
    add(Dimension.CAPACITANCE, 1, 1, "F");
    add(Dimension.CAPACITANCE, 1, 1e6, "uF");
    add(Dimension.CAPACITANCE, 1, 1e9, "nF");
    add(Dimension.CAPACITANCE, 1, 1e12, "pF");
    add(Dimension.LENGTH, 1, 1, "km");
    add(Dimension.LENGTH, 1, 1e3, "m");
    add(Dimension.LENGTH, 1609344, 1e6, "mi", "mile", "miles");
    add(Dimension.LENGTH, 3048, 1e7, "ft", "feet", "foot");
    add(Dimension.LENGTH, 3048, 1e4, "kft");
    add(Dimension.ANGLE, Math.PI, 180, "deg", "°", "º", "degree", "degrees");
    add(Dimension.ANGLE, 1, 1, "rad");
    add(Dimension.FREQUENCY, 1, 1, "Hz");
    add(Dimension.COST_RATE, 1, 1, "/h", "/hr", "/hour");
    add(Dimension.PRICE, 1, 1, "/MWh");
    add(Dimension.PRICE, 1e3, 1, "/kWh");
    add(Dimension.PRICE_SLOPE, 1, 1, "/MW2h", "/MWh2", "/MW2");
    add(Dimension.PRICE_SLOPE, 1e6, 1, "/kW2h", "/kWh2", "/kW2");
  }

  private Units() {}

  /**
   * The unit with this spelling; no spelling at all is {@link Unit#NONE}. Letter case is free, but
   * for spellings that properly mean another size: mW is not MW, nor is Mohm mohm.
   */
  public static Optional<Unit> find(@Nullable String spelling) {
    if (spelling == null || spelling.isEmpty()) {
      return Optional.of(Unit.NONE);
    }
    Unit unit = SEEN.get(spelling);
    if (unit == null) {
      unit = lookUp(spelling);
      if (unit != null) {
        SEEN.put(spelling, unit);
      }
    }
    return Optional.ofNullable(unit);
  }

  private static @Nullable Unit lookUp(String spelling) {
    String text = spelling.replace(" ", "");
    if (text.length() > 1 && text.charAt(1) == '/' && CURRENCIES.indexOf(text.charAt(0)) >= 0) {
      text = text.substring(1);
    }
    int slash = text.indexOf('/');
    return slash > 0
        ? perLength(simple(text.substring(0, slash)), simple(text.substring(slash + 1)))
        : simple(text);
  }

  private static @Nullable Unit simple(String text) {
    Unit unit = BY_FOLDED_SPELLING.get(fold(text));
    if (unit == null || text.length() < 2) {
      return unit;
    }
    boolean milliForMega =
        unit.symbol().startsWith("M")
            && text.charAt(0) == 'm'
            && Character.isUpperCase(text.charAt(1));
    boolean megaForMilli =
        unit.symbol().startsWith("m")
            && unit.dimension() != Dimension.LENGTH
            && text.charAt(0) == 'M';
    return milliForMega || megaForMilli ? null : unit;
  }

  private static @Nullable Unit perLength(@Nullable Unit top, @Nullable Unit length) {
    if (top == null || length == null || length.dimension() != Dimension.LENGTH) {
      return null;
    }
    Dimension dimension =
        switch (top.dimension()) {
          case IMPEDANCE -> Dimension.IMPEDANCE_PER_LENGTH;
          case ADMITTANCE -> Dimension.ADMITTANCE_PER_LENGTH;
          case CAPACITANCE -> Dimension.CAPACITANCE_PER_LENGTH;
          default -> null;
        };
    return dimension == null
        ? null
        : new Unit(
            top.symbol() + "/" + length.symbol(),
            dimension,
            top.times() * length.over(),
            top.over() * length.times());
  }

  /** Lower case, which also joins the ohm sign to omega; micro as u, and squares as a plain 2. */
  private static String fold(String text) {
    return text.toLowerCase(Locale.ROOT)
        .replace('\u00b5', 'u')
        .replace('\u03bc', 'u')
        .replace('²', '2')
        .replace("^2", "2");
  }

  private static void addPowers(Dimension dimension, String symbol) {
    add(dimension, 1, 1e6, symbol);
    add(dimension, 1, 1e3, "k".concat(symbol));
    add(dimension, 1, 1, "M".concat(symbol));
    add(dimension, 1e3, 1, "G".concat(symbol));
  }

  private static void add(Dimension dimension, double times, double over, String... spellings) {
    Unit unit = new Unit(spellings[0], dimension, times, over);
    for (String spelling : spellings) {
      BY_FOLDED_SPELLING.put(fold(spelling), unit);
    }
  }
}
