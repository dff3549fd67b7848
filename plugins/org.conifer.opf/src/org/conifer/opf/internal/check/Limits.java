package org.conifer.opf.internal.check;

import java.util.OptionalDouble;
import org.conifer.grid.Branch;
import org.conifer.grid.BranchLimits;
import org.conifer.grid.Device;
import org.conifer.grid.Interval;
import org.conifer.grid.Network;
import org.conifer.grid.OperatingPoint;
import org.conifer.grid.internal.Topology;
import org.conifer.opf.Limit.Kind;

/** Goes through every limit of the live part of a network, with what a point has there. */
public final class Limits {
  private Limits() {}

  /** Told of one limit at a time. */
  @FunctionalInterface
  public interface Visitor {
    /**
     * Sees one limit.
     *
     * @param width the distance to the opposite limit: 0 if fixed, infinite if there is none
     */
    void visit(Kind kind, int index, double limit, double width, double actual);
  }

  /** How far a value is beyond a limit; negative if it is within. */
  public static double excess(Kind kind, double limit, double actual) {
    return kind.isLower() ? limit - actual : actual - limit;
  }

  /** Whether a kind of limit is a power or a current, and so grows with the feeder's size. */
  public static boolean isPower(Kind kind) {
    return switch (kind) {
      case VOLTAGE_MIN, VOLTAGE_MAX, ANGLE_MIN, ANGLE_MAX, RATIO_MIN, RATIO_MAX -> false;
      default -> true;
    };
  }

  public static void visit(
      Network network, Topology topology, OperatingPoint point, Visitor visitor) {
    for (int bus = 0; bus < network.buses().size(); bus++) {
      if (topology.isLive(bus)) {
        range(
            Kind.VOLTAGE_MIN,
            Kind.VOLTAGE_MAX,
            bus,
            network.buses().get(bus).voltage(),
            point.voltage(bus),
            visitor);
      }
    }
    for (int d = 0; d < network.devices().size(); d++) {
      Device device = network.devices().get(d);
      if (topology.isLive(device.bus())) {
        range(Kind.P_MIN, Kind.P_MAX, d, device.p(), point.p(d), visitor);
        if (!network.reactiveIgnored()) {
          range(Kind.Q_MIN, Kind.Q_MAX, d, device.q(), point.q(d), visitor);
        }
      }
    }
    for (int b = 0; b < network.branches().size(); b++) {
      Branch branch = network.branches().get(b);
      if (topology.isLive(branch.from())) {
        branch(branch, b, point, visitor);
      }
    }
  }

  private static void branch(Branch branch, int b, OperatingPoint point, Visitor visitor) {
    BranchLimits limits = branch.limits();
    double from = Math.sqrt(point.pFrom(b) * point.pFrom(b) + point.qFrom(b) * point.qFrom(b));
    double to = Math.sqrt(point.pTo(b) * point.pTo(b) + point.qTo(b) * point.qTo(b));
    atMost(Kind.APPARENT_POWER, b, limits.apparentPower(), Math.max(from, to), visitor);
    atMost(
        Kind.CURRENT,
        b,
        limits.current(),
        Math.max(from / point.voltage(branch.from()), to / point.voltage(branch.to())),
        visitor);
    atMost(
        Kind.ACTIVE_POWER,
        b,
        limits.activePower(),
        Math.max(point.pFrom(b), point.pTo(b)),
        visitor);
    atMost(Kind.LOSS, b, limits.loss(), point.pFrom(b) + point.pTo(b), visitor);
    double angle =
        point.angleRad(branch.from()) - branch.tap().shiftRad() - point.angleRad(branch.to());
    angle -= 2 * Math.PI * Math.rint(angle / (2 * Math.PI));
    range(Kind.ANGLE_MIN, Kind.ANGLE_MAX, b, limits.angleRad(), angle, visitor);
    range(Kind.RATIO_MIN, Kind.RATIO_MAX, b, branch.tap().ratio(), point.ratio(b), visitor);
  }

  private static void atMost(
      Kind kind, int index, OptionalDouble limit, double actual, Visitor visitor) {
    if (limit.isPresent()) {
      visitor.visit(kind, index, limit.getAsDouble(), Double.POSITIVE_INFINITY, actual);
    }
  }

  private static void range(
      Kind lower, Kind upper, int index, Interval range, double actual, Visitor visitor) {
    if (range.hasLow()) {
      visitor.visit(lower, index, range.low(), range.high() - range.low(), actual);
    }
    if (range.hasHigh()) {
      visitor.visit(upper, index, range.high(), range.high() - range.low(), actual);
    }
  }
}
