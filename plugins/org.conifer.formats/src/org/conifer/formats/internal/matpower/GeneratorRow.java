package org.conifer.formats.internal.matpower;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.conifer.grid.Cost;
import org.conifer.grid.Device;
import org.conifer.grid.Interval;

/**
 * A device as MATPOWER has it: per unit still, but with every power an output.
 *
 * @param qPerP Q / P if it is fixed, else 0
 */
record GeneratorRow(
    String name,
    int bus,
    boolean on,
    Interval p,
    Interval q,
    double qPerP,
    Cost cost,
    double setP,
    double setQ) {
  static final Interval ZERO = Interval.of(0);

  static GeneratorRow of(Device device, boolean on) {
    int sign = device.sign();
    Interval p = scale(device.p(), sign);
    Interval q = scale(device.q(), sign);
    double qPerP = device.qPerP().orElse(0);
    if (qPerP != 0) {
      // With Q tied to P, limits on Q are limits on P.
      Interval allowed = scale(q, 1 / qPerP);
      p = new Interval(p.clamp(allowed.low()), p.clamp(allowed.high()));
      q = scale(p, qPerP);
    } else if (device.qPerP().isPresent()) {
      q = ZERO;
    }
    return new GeneratorRow(
        device.name(),
        device.bus(),
        on,
        p,
        q,
        p.isFixed() ? 0 : qPerP,
        sign > 0 ? device.cost() : mirror(device.cost()),
        sign * device.setPoint().p(),
        sign * device.setPoint().q());
  }

  static GeneratorRow reactiveOnly(String name, int bus, boolean on, Interval q, double setQ) {
    return new GeneratorRow(name, bus, on, ZERO, q, 0, Cost.NONE, 0, setQ);
  }

  /** MATPOWER takes a row with these limits for a load with a constant power factor. */
  boolean looksDispatchable() {
    return p.low() < 0 && p.high() == 0;
  }

  /** Whether its power factor is fixed in a way that MATPOWER's own columns cannot say. */
  boolean needsExtras() {
    return qPerP != 0 && !(looksDispatchable() && p.hasLow());
  }

  GeneratorRow withoutReactive() {
    return new GeneratorRow(name, bus, on, p, ZERO, 0, cost, setP, 0);
  }

  private static Interval scale(Interval interval, double factor) {
    double a = interval.low() * factor + 0.0;
    double b = interval.high() * factor + 0.0;
    return new Interval(Math.min(a, b), Math.max(a, b));
  }

  /** The cost as a function of the opposite of its power. */
  private static Cost mirror(Cost cost) {
    if (cost instanceof Cost.Polynomial terms) {
      return new Cost.Polynomial(terms.constant(), 0 - terms.linear(), terms.quadratic());
    }
    List<Cost.Point> points = new ArrayList<>();
    for (Cost.Point point : ((Cost.Piecewise) cost).points()) {
      points.add(new Cost.Point(-point.p(), point.cost()));
    }
    Collections.reverse(points);
    return new Cost.Piecewise(points);
  }
}
