package org.conifer.grid.internal.geometry;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.conifer.grid.Interval;

/** Images and preimages of intervals under monotone functions. */
final class Spans {
  /** Enough to narrow half a turn to the last digit. */
  private static final int BISECTIONS = 60;

  private Spans() {}

  static Interval between(double one, double other) {
    return new Interval(Math.min(one, other), Math.max(one, other));
  }

  static Optional<Interval> common(Interval one, Interval other) {
    double low = Math.max(one.low(), other.low());
    double high = Math.min(one.high(), other.high());
    return low <= high ? Optional.of(new Interval(low, high)) : Optional.empty();
  }

  static Interval image(DoubleUnaryOperator f, Interval domain) {
    return between(f.applyAsDouble(domain.low()), f.applyAsDouble(domain.high()));
  }

  /** The part of the domain that f maps into the target, if there is any. */
  static Optional<Interval> preimage(DoubleUnaryOperator f, Interval domain, Interval target) {
    return common(image(f, domain), target).map(reached -> nearestPreimage(f, domain, reached));
  }

  /** The part of the domain that f maps into the target, or else the end that comes nearest. */
  static Interval nearestPreimage(DoubleUnaryOperator f, Interval domain, Interval target) {
    return between(inverse(f, domain, target.low()), inverse(f, domain, target.high()));
  }

  private static double inverse(DoubleUnaryOperator f, Interval domain, double value) {
    boolean rising = f.applyAsDouble(domain.low()) <= f.applyAsDouble(domain.high());
    double below = rising ? domain.low() : domain.high();
    double above = rising ? domain.high() : domain.low();
    if (value <= f.applyAsDouble(below)) {
      return below;
    }
    if (value >= f.applyAsDouble(above)) {
      return above;
    }
    for (int k = 0; k < BISECTIONS; k++) {
      double middle = (below + above) / 2;
      if (f.applyAsDouble(middle) < value) {
        below = middle;
      } else {
        above = middle;
      }
    }
    return above;
  }
}
