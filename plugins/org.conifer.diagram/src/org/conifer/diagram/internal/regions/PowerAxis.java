package org.conifer.diagram.internal.regions;

import java.util.ArrayList;
import java.util.List;
import org.conifer.report.internal.Figures;

/**
 * A range of active power, per unit, with round ticks in the unit that suits it.
 *
 * @param name what the power is, without its unit
 */
record PowerAxis(String name, double low, double high, double baseMva) {
  private static final List<String> UNITS = List.of("mW", "W", "kW", "MW", "GW", "TW", "PW");
  private static final int MEGAWATT = 3;

  /** A mark at a per-unit power. */
  record Tick(double power, String text) {}

  /** The name, shortened to fit by the caller, is followed by this. */
  String unit() {
    return UNITS.get(MEGAWATT + thousands());
  }

  /** Where a power lies, from 0 at the low end to 1 at the high end. */
  double share(double power) {
    return (power - low) / (high - low);
  }

  /** At most about so many ticks, at multiples of 1, 2 or 5 times a power of ten. */
  List<Tick> ticks(double most) {
    double perUnit = baseMva / Math.pow(1000, thousands());
    double least = (high - low) * perUnit / Math.max(2.5, most);
    double decade = Math.pow(10, Math.floor(Math.log10(least)));
    double step = decade * (least <= 2 * decade ? 2 : least <= 5 * decade ? 5 : 10);
    int decimals = (int) Math.max(0, Math.ceil(-Math.log10(step) - 1e-9));
    List<Tick> ticks = new ArrayList<>();
    double first = Math.ceil(low * perUnit / step);
    for (int k = 0; k <= most + 3 && (first + k) * step <= high * perUnit; k++) {
      double value = (first + k) * step;
      ticks.add(new Tick(value / perUnit, Figures.fixed(value, decimals).replace('-', '−')));
    }
    return ticks;
  }

  private int thousands() {
    double largest = Math.max(Math.abs(low), Math.abs(high)) * baseMva;
    double thousands = Math.floor(Math.log10(largest / 1.5) / 3);
    return (int) Math.max(-MEGAWATT, Math.min(UNITS.size() - 1 - MEGAWATT, thousands));
  }
}
