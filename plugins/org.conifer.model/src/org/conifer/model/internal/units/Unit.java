package org.conifer.model.internal.units;

/**
 * A unit, which is {@code times / over} standard units of its dimension. The two are kept apart so
 * that 300 kW becomes the double nearest to 0.3 MW.
 *
 * @param symbol the preferred spelling
 */
public record Unit(String symbol, Dimension dimension, double times, double over) {
  /** The unit of a plain number. */
  public static final Unit NONE = new Unit("", Dimension.NUMBER, 1, 1);

  public double factor() {
    return times / over;
  }

  public double toStandard(double value) {
    return value * times / over;
  }

  public double fromStandard(double value) {
    return value * over / times;
  }
}
