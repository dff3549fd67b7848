package org.conifer.opf.paper;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.conifer.grid.Interval;

/**
 * A line as the paper writes it, sharing no code with the product: the admittance g - jb between
 * magnitudes that are fixed, and limits on the angle by which the parent bus leads its child.
 */
record Line(int parent, double g, double b, double atParent, double atChild, Interval arc) {

  /** Equation (2a). */
  double fromParent(double angle) {
    return atParent * (atParent * g + atChild * (b * Math.sin(angle) - g * Math.cos(angle)));
  }

  /** Equation (2b). */
  double fromChild(double angle) {
    return atChild * (atChild * g - atParent * (b * Math.sin(angle) + g * Math.cos(angle)));
  }

  double critical() {
    return Math.atan2(b, g);
  }

  Line withVoltages(double newAtParent, double newAtChild) {
    return new Line(parent, g, b, newAtParent, newAtChild, arc);
  }

  Line withArc(Interval newArc) {
    return new Line(parent, g, b, atParent, atChild, newArc);
  }

  /** Every angle within limits at which the child sends this power: at most two. */
  List<Double> anglesFor(double sent) {
    double turn =
        Math.acos((atChild * atChild * g - sent) / (atParent * atChild * Math.hypot(g, b)));
    return Stream.of(critical() - turn, Math.IEEEremainder(critical() + turn, 2 * Math.PI))
        .filter(arc::contains)
        .toList();
  }

  /** The least that the line's flows can cost at these prices: problem (19). */
  double leastCost(double parentPrice, double childPrice) {
    DoubleUnaryOperator cost =
        angle -> parentPrice * fromParent(angle) + childPrice * fromChild(angle);
    double best = Math.atan2(b * (childPrice - parentPrice), g * (childPrice + parentPrice));
    return Math.min(
        cost.applyAsDouble(arc.clamp(best)),
        Math.min(cost.applyAsDouble(arc.low()), cost.applyAsDouble(arc.high())));
  }

  /** Where a monotone function takes a value, or the end of the range that comes nearest. */
  static double solve(DoubleUnaryOperator f, Interval range, double value) {
    boolean rising = f.applyAsDouble(range.low()) < f.applyAsDouble(range.high());
    double low = range.low();
    double high = range.high();
    for (int k = 0; k < 60; k++) {
      double middle = (low + high) / 2;
      if ((f.applyAsDouble(middle) < value) == rising) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
