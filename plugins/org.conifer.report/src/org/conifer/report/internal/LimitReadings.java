package org.conifer.report.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.conifer.grid.Branch;
import org.conifer.grid.Network;
import org.conifer.grid.OperatingPoint;
import org.conifer.opf.Limit;

/** Reads a limit from a network, and what it bounds from a point. All is per unit or radians. */
final class LimitReadings {
  /** A power flow passes a limit only by more than this share of it, or of 1 if that is less. */
  private static final double TOLERANCE = 1e-6;

  private LimitReadings() {}

  /** The limit as given; infinite if there is none. */
  static double given(Network network, Limit limit) {
    int index = limit.index();
    double none = Double.POSITIVE_INFINITY;
    return switch (limit.kind()) {
      case VOLTAGE_MIN -> network.buses().get(index).voltage().low();
      case VOLTAGE_MAX -> network.buses().get(index).voltage().high();
      case P_MIN -> network.devices().get(index).p().low();
      case P_MAX -> network.devices().get(index).p().high();
      case Q_MIN -> network.devices().get(index).q().low();
      case Q_MAX -> network.devices().get(index).q().high();
      case CURRENT -> network.branches().get(index).limits().current().orElse(none);
      case APPARENT_POWER -> network.branches().get(index).limits().apparentPower().orElse(none);
      case ACTIVE_POWER -> network.branches().get(index).limits().activePower().orElse(none);
      case LOSS -> network.branches().get(index).limits().loss().orElse(none);
      case ANGLE_MIN -> network.branches().get(index).limits().angleRad().low();
      case ANGLE_MAX -> network.branches().get(index).limits().angleRad().high();
      case RATIO_MIN -> network.branches().get(index).tap().ratio().low();
      case RATIO_MAX -> network.branches().get(index).tap().ratio().high();
    };
  }

  /** The figure that the limit bounds. */
  static double reached(Network network, OperatingPoint point, Limit limit) {
    int index = limit.index();
    return switch (limit.kind()) {
      case VOLTAGE_MIN, VOLTAGE_MAX -> point.voltage(index);
      case P_MIN, P_MAX -> point.p(index);
      case Q_MIN, Q_MAX -> point.q(index);
      case CURRENT -> {
        Branch branch = network.branches().get(index);
        yield Math.max(
            apparentFrom(point, index) / point.voltage(branch.from()),
            apparentTo(point, index) / point.voltage(branch.to()));
      }
      case APPARENT_POWER -> Math.max(apparentFrom(point, index), apparentTo(point, index));
      case ACTIVE_POWER -> Math.max(point.pFrom(index), point.pTo(index));
      case LOSS -> point.pFrom(index) + point.pTo(index);
      case ANGLE_MIN, ANGLE_MAX -> angleRad(network.branches().get(index), point);
      case RATIO_MIN, RATIO_MAX -> point.ratio(index);
    };
  }

  static double angleRad(Branch branch, OperatingPoint point) {
    double across = point.angleRad(branch.from()) - point.angleRad(branch.to());
    return Math.IEEEremainder(across - branch.tap().shiftRad(), 2 * Math.PI);
  }

  private static double apparentFrom(OperatingPoint point, int branch) {
    return length(point.pFrom(branch), point.qFrom(branch));
  }

  private static double apparentTo(OperatingPoint point, int branch) {
    return length(point.pTo(branch), point.qTo(branch));
  }

  private static double length(double p, double q) {
    return Math.sqrt(p * p + q * q);
  }

  /** The limits that a point passes, worst first. */
  static List<Limit> passed(Network network, OperatingPoint point) {
    List<Limit> passed = new ArrayList<>();
    for (Limit.Kind kind : Limit.Kind.values()) {
      if (network.reactiveIgnored() && (kind == Limit.Kind.Q_MIN || kind == Limit.Kind.Q_MAX)) {
        continue;
      }
      int count =
          switch (kind.owner()) {
            case BUS -> network.buses().size();
            case DEVICE -> network.devices().size();
            case BRANCH -> network.branches().size();
          };
      for (int index = 0; index < count; index++) {
        Limit limit = new Limit(kind, index);
        if (excess(network, point, limit) > TOLERANCE) {
          passed.add(limit);
        }
      }
    }
    passed.sort(Comparator.comparingDouble(limit -> -excess(network, point, limit)));
    return passed;
  }

  private static double excess(Network network, OperatingPoint point, Limit limit) {
    double given = given(network, limit);
    if (Double.isInfinite(given)) {
      return 0;
    }
    double beyond = reached(network, point, limit) - given;
    return (limit.kind().isLower() ? -beyond : beyond) / (given == 0 ? 1 : Math.abs(given));
  }
}
