package org.conifer.formats.internal.pandapower;

import org.conifer.model.InputException;

/**
 * What a tap changer does to the rated voltage of its side.
 *
 * @param side hv, mv or lv, or empty if it does nothing
 * @param degrees by which it advances that side
 */
record Tap(String side, double factor, double degrees) {
  static final Tap NONE = new Tap("", 1, 0);

  /** The tap changer whose columns start with a prefix. */
  static Tap of(Row row, String prefix) throws InputException {
    if (!row.has(prefix + "_pos") || !row.has(prefix + "_neutral")) {
      return NONE;
    }
    double steps = row.number(prefix + "_pos") - row.number(prefix + "_neutral");
    double share = steps * row.number(prefix + "_step_percent", 0) / 100;
    double angle = row.number(prefix + "_step_degree", 0);
    String side = row.text(prefix + "_side");
    String type = row.flag(prefix + "_phase_shifter", false) ? "Ideal" : "Ratio";
    if (row.table().has(prefix + "_changer_type")) {
      type = row.text(prefix + "_changer_type");
    }
    if (type.equals("Ideal")) {
      return new Tap(
          side, 1, angle != 0 ? steps * angle : 2 * Math.toDegrees(Math.asin(share / 2)));
    }
    if (!type.equals("Ratio") && !type.equals("Symmetrical")) {
      return NONE;
    }
    double along = 1 + share * Math.cos(Math.toRadians(angle));
    double across = share * Math.sin(Math.toRadians(angle));
    return new Tap(side, Math.hypot(along, across), Math.toDegrees(Math.atan2(across, along)));
  }

  /** Whether a row has a tap off its neutral position that pandapower does not apply. */
  static boolean isIgnored(Row row) throws InputException {
    return row.has("tap_pos")
        && row.number("tap_pos") != row.number("tap_neutral", 0)
        && of(row, "tap").side().isEmpty();
  }

  double factorOn(String which) {
    return side.equals(which) ? factor : 1;
  }

  /** What it adds to the angle by which the lv side lags. */
  double lag() {
    return side.equals("hv") ? degrees : side.equals("lv") ? -degrees : 0;
  }
}
