package org.conifer.diagram.internal.regions;

import java.util.ArrayList;
import java.util.List;
import org.conifer.diagram.internal.Ticks;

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

  /** The unit of the ticks. */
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
    Ticks round = Ticks.covering(low * perUnit, high * perUnit, (int) Math.max(5, most + 1), 0);
    List<Tick> ticks = new ArrayList<>();
    for (int k = 0; k <= round.steps(); k++) {
      double power = round.step() * Math.rint(round.value(k) / round.step()) / perUnit;
      if (low <= power && power <= high) {
        ticks.add(new Tick(power, round.text(k).replace('-', '−')));
      }
    }
    return ticks;
  }

  private int thousands() {
    double largest = Math.max(Math.abs(low), Math.abs(high)) * baseMva;
    double thousands = Math.floor(Math.log10(largest / 1.5) / 3);
    return (int) Math.max(-MEGAWATT, Math.min(UNITS.size() - 1 - MEGAWATT, thousands));
  }
}
