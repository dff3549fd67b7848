package org.conifer.report.internal;

import java.math.RoundingMode;
import org.conifer.grid.Network;
import org.conifer.opf.Limit;

/**
 * A unit in which to state a limit.
 *
 * @param perUnit how many of it make 1 per unit, or 1 radian
 */
record LimitUnit(String symbol, double perUnit) {
  private static final int GIVEN_DIGITS = 7;
  private static final int NEEDED_DIGITS = 4;
  private static final int MOST_DIGITS = 12;

  /** The unit that JSON and CSV use for this kind of limit. */
  static LimitUnit standard(Network network, Limit limit) {
    return switch (limit.kind()) {
      case VOLTAGE_MIN, VOLTAGE_MAX -> new LimitUnit("pu", 1);
      case P_MIN, P_MAX, ACTIVE_POWER, LOSS -> new LimitUnit("MW", network.baseMva());
      case Q_MIN, Q_MAX -> new LimitUnit("Mvar", network.baseMva());
      case APPARENT_POWER -> new LimitUnit("MVA", network.baseMva());
      case CURRENT ->
          new LimitUnit("A", baseAmperes(network, network.branches().get(limit.index()).to()));
      case ANGLE_MIN, ANGLE_MAX -> new LimitUnit("deg", Math.toDegrees(1));
      case RATIO_MIN, RATIO_MAX -> new LimitUnit("", 1);
    };
  }

  static double baseAmperes(Network network, int bus) {
    return 1e3 * network.baseMva() / (Math.sqrt(3) * network.buses().get(bus).baseKv());
  }

  /** The figure that the user wrote, without the rounding of its way through per unit. */
  double asGiven(double limit) {
    return Double.isFinite(limit)
        ? Double.parseDouble(Figures.significant(limit * perUnit, MOST_DIGITS))
        : limit;
  }

  String given(double limit) {
    String figure = Figures.significant(limit * perUnit, GIVEN_DIGITS);
    boolean shortVoltage = symbol.equals("pu") && figure.length() < "0.90".length();
    return withSymbol(shortVoltage ? Figures.fixed(limit, 2) : figure);
  }

  /** A figure beyond a limit. */
  String beyond(double figure, double limit) {
    return apart(figure, limit, shortDigits(figure), RoundingMode.HALF_UP);
  }

  /** The best that can be reached, rounded towards the limit so that "no better" stays true. */
  String atBest(double figure, double limit) {
    RoundingMode inwards = figure < limit ? RoundingMode.CEILING : RoundingMode.FLOOR;
    return apart(figure, limit, shortDigits(figure), inwards);
  }

  /** A new limit, rounded to the side on which it still admits the figure. */
  String admitting(double figure, double limit, boolean lower) {
    int least = symbol.equals("pu") ? shortDigits(figure) + 1 : NEEDED_DIGITS;
    return apart(figure, limit, least, lower ? RoundingMode.FLOOR : RoundingMode.CEILING);
  }

  /** Three decimals of a voltage, else four digits. */
  private int shortDigits(double figure) {
    return symbol.equals("pu") && figure < 1 ? NEEDED_DIGITS - 1 : NEEDED_DIGITS;
  }

  /** With as many digits as it takes to tell the figure from the limit. */
  private String apart(double figure, double limit, int least, RoundingMode rounding) {
    for (int digits = least; ; digits++) {
      String text = Figures.significant(asGiven(figure), digits, rounding);
      String nearest = Figures.significant(asGiven(figure), digits);
      String other = Figures.significant(asGiven(limit), digits);
      if (digits == MOST_DIGITS || !(text.equals(other) || nearest.equals(other))) {
        return withSymbol(text);
      }
    }
  }

  private String withSymbol(String figure) {
    return symbol.isEmpty() ? figure : figure + " " + symbol;
  }
}
