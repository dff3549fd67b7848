package org.conifer.grid;

/**
 * The ideal transformer at a branch's from end. Behind it the voltage is V / (ratio e^(j shift)).
 *
 * @param ratio positive and finite; the solver chooses within it
 * @param setRatio the ratio in a power flow
 */
public record Tap(Interval ratio, double setRatio, double shiftRad) {
  public static final Tap NONE = fixed(1, 0);

  public static Tap fixed(double ratio, double shiftRad) {
    return new Tap(Interval.of(ratio), ratio, shiftRad);
  }
}
