package org.conifer.diagram.internal;

import org.conifer.report.internal.Figures;

/** Evenly spaced round numbers, for an axis or a colour scale; there is one more than steps. */
public record Ticks(double first, double step, int steps) {
  /** A value this near a tick, as a share of the step, counts as on it. */
  private static final double ROUNDING = 1e-4;

  /** The finest ticks that cover a finite range in at most so many steps, which is 2 or more. */
  public static Ticks covering(double low, double high, int mostSteps, double leastStep) {
    return covering(low, high, mostSteps, leastStep, new double[] {1, 2, 5});
  }

  /** As {@link #covering}, but steps of 2.5 are allowed too, which wastes fewer of them. */
  static Ticks closelyCovering(double low, double high, int mostSteps, double leastStep) {
    return covering(low, high, mostSteps, leastStep, new double[] {1, 2, 2.5, 5});
  }

  private static Ticks covering(
      double low, double high, int mostSteps, double leastStep, double[] digits) {
    double rough = Math.max(leastStep, (high - low) / mostSteps);
    for (double decade = Math.pow(10, Math.floor(Math.log10(rough))); ; decade *= 10) {
      for (double digit : digits) {
        double step = digit * decade;
        double first = Math.floor(low / step + ROUNDING) * step;
        int steps = (int) Math.max(1, Math.ceil((high - first) / step - ROUNDING));
        boolean fine = step >= (digit == 2.5 ? 10 : 1) * leastStep * (1 - ROUNDING);
        if ((fine && steps <= mostSteps) || !Double.isFinite(step)) {
          return new Ticks(first, step, steps);
        }
      }
    }
  }

  public double value(int index) {
    return first + index * step;
  }

  public double last() {
    return value(steps);
  }

  /** A tick with as many decimals as the step needs. */
  public String text(int index) {
    int decimals = (int) Math.max(0, Math.ceil(-Math.log10(step) - ROUNDING));
    double units = step * Math.pow(10, decimals);
    return Figures.fixed(
        value(index), Math.abs(units - Math.rint(units)) > 0.25 ? decimals + 1 : decimals);
  }
}
