package org.conifer.opf;

import java.util.List;
import org.conifer.grid.Branch;
import org.conifer.grid.Bus;
import org.conifer.grid.Cost;
import org.conifer.grid.Device;
import org.conifer.grid.Interval;
import org.conifer.grid.Network;

/**
 * The smallest feeder, and its closed form.
 *
 * <pre>
 * source, 1 pu, 20 /MWh ── 0.05 + j0.05 ── load, 0.9 .. 1.1 pu          10 kV, 1 MVA
 * </pre>
 */
public final class TwoBuses {
  static final double R = 0.05;
  static final double X = 0.05;

  private TwoBuses() {}

  public static Network withLoad(double p, double q) {
    return new Network(
        "two buses",
        1,
        List.of(new Bus("1", 10, Interval.of(1)), new Bus("2", 10, new Interval(0.9, 1.1))),
        List.of(Branch.line("line", 0, 1, R, X)),
        List.of(source(0, 20), Device.load("load", 1, p, q)),
        List.of(),
        Network.Goal.COST,
        false);
  }

  static Device source(int bus, double price) {
    return Device.of(
        "source" + bus, Device.Kind.SOURCE, bus, Interval.ALL, Interval.ALL, price(price));
  }

  static Cost price(double perMwh) {
    return new Cost.Polynomial(0, perMwh, 0);
  }

  /** The higher root of V⁴ - (1 - 2 (r p + x q)) V² + |z|² |s|² = 0. */
  static double voltage(double p, double q) {
    double half = 0.5 - R * p - X * q;
    return Math.sqrt(half + Math.sqrt(half * half - (R * R + X * X) * (p * p + q * q)));
  }

  /** The active power that the source gives. */
  public static double imported(double p, double q) {
    return p + R * (p * p + q * q) / Math.pow(voltage(p, q), 2);
  }
}
