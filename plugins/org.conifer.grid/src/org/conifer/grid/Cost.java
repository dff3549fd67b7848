package org.conifer.grid;

import java.util.List;

/**
 * Money per hour, as a convex function of a device's per-unit active power in the device's own
 * sign. The value of a load is a negative cost.
 */
public sealed interface Cost {
  Cost NONE = new Polynomial(0, 0, 0);

  /** The cost at a power. */
  double at(double p);

  /** constant + linear p + quadratic p². */
  record Polynomial(double constant, double linear, double quadratic) implements Cost {
    @Override
    public double at(double p) {
      return constant + p * (linear + p * quadratic);
    }
  }

  /** A corner of a piecewise linear cost. */
  record Point(double p, double cost) {}

  /** Straight between two or more corners of rising power; the end segments go on for ever. */
  record Piecewise(List<Point> points) implements Cost {
    public Piecewise {
      points = List.copyOf(points);
    }

    /** The slope from corner {@code segment} to the next. */
    public double slope(int segment) {
      Point left = points.get(segment);
      Point right = points.get(segment + 1);
      return (right.cost() - left.cost()) / (right.p() - left.p());
    }

    @Override
    public double at(double p) {
      int segment = 0;
      while (segment + 2 < points.size() && p > points.get(segment + 1).p()) {
        segment++;
      }
      Point left = points.get(segment);
      return left.cost() + slope(segment) * (p - left.p());
    }
  }
}
