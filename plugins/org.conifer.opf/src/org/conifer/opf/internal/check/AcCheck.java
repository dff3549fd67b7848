package org.conifer.opf.internal.check;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import org.conifer.grid.Branch;
import org.conifer.grid.Device;
import org.conifer.grid.Network;
import org.conifer.grid.OperatingPoint;
import org.conifer.grid.Shunt;
import org.conifer.grid.internal.Topology;
import org.conifer.opf.Limit;

/**
 * Checks a point against the complex AC equations and the limits, and works out its objective,
 * starting from the network alone. A NaN anywhere fails.
 */
public final class AcCheck {
  /** The error allowed in a power, relative to the power that passes through the feeder. */
  private static final double POWER_TOLERANCE = 1e-7;

  /** The error allowed in a voltage or ratio, per unit, or in an angle, in radians. */
  private static final double VOLTAGE_TOLERANCE = 2e-8;

  /**
   * An error in Ohm's law is judged by the power that it would drive. Across less impedance than
   * this, on the feeder's size, that would be the rounding of the voltages, so this is used.
   */
  private static final double LEAST_IMPEDANCE = 1e-6;

  /** A point this near a limit, in the terms of the tolerances, rests on it. */
  private static final double BINDING = 1e-6;

  private final Network network;
  private final Topology topology;
  private final OperatingPoint point;
  private final double[] surplusP;
  private final double[] surplusQ;
  private double size;
  private double mismatch;
  private double violation;
  private boolean withinLimits = true;
  private double objective;
  private double turnover;

  /**
   * Runs the check.
   *
   * @param leastSize the power that errors are relative to when next to none flows
   * @param waived limits that the point may pass
   */
  public AcCheck(
      Network network,
      Topology topology,
      OperatingPoint point,
      double leastSize,
      BiPredicate<Limit.Kind, Integer> waived) {
    this.network = network;
    this.topology = topology;
    this.point = point;
    surplusP = new double[network.buses().size()];
    surplusQ = new double[surplusP.length];
    addEquipment();
    size = Math.max(size, leastSize);
    for (int b = 0; b < network.branches().size(); b++) {
      if (topology.isLive(network.branches().get(b).from())) {
        addBranch(b);
      }
    }
    double unbalanced = 0;
    for (int bus = 0; bus < surplusP.length; bus++) {
      unbalanced +=
          Math.abs(surplusP[bus]) + (network.reactiveIgnored() ? 0 : Math.abs(surplusQ[bus]));
    }
    mismatch = Math.max(mismatch, unbalanced / size);
    Limits.visit(
        network,
        topology,
        point,
        (kind, index, limit, width, actual) -> {
          double excess = relative(kind, Limits.excess(kind, limit, actual));
          if (!(excess <= 0) && !waived.test(kind, index)) {
            violation = Math.max(violation, excess);
            withinLimits &= excess <= tolerance(kind);
          }
        });
  }

  private void addEquipment() {
    for (int d = 0; d < network.devices().size(); d++) {
      Device device = network.devices().get(d);
      if (topology.isLive(device.bus())) {
        double p = point.p(d);
        double q = network.reactiveIgnored() ? 0 : point.q(d);
        surplusP[device.bus()] += device.sign() * p;
        surplusQ[device.bus()] += device.sign() * q;
        size += Math.sqrt(p * p + q * q) / 2;
        if (network.goal() == Network.Goal.COST) {
          objective += device.cost().at(p);
          turnover += Math.abs(device.cost().at(p));
        }
        if (device.qPerP().isPresent() && !network.reactiveIgnored()) {
          mismatch = Math.max(mismatch, Math.abs(q - device.qPerP().getAsDouble() * p));
        }
      }
    }
    for (Shunt shunt : network.shunts()) {
      if (topology.isLive(shunt.bus())) {
        double squared = point.voltage(shunt.bus()) * point.voltage(shunt.bus());
        surplusP[shunt.bus()] -= shunt.admittance().g() * squared;
        surplusQ[shunt.bus()] += shunt.admittance().b() * squared;
      }
    }
    mismatch = mismatch == 0 ? 0 : mismatch / size;
  }

  /** Works in the frame in which the voltage inside the tap is real. */
  private void addBranch(int b) {
    Branch branch = network.branches().get(b);
    double near = point.voltage(branch.from()) / point.ratio(b);
    double far = point.voltage(branch.to());
    double angle =
        point.angleRad(branch.to()) + branch.tap().shiftRad() - point.angleRad(branch.from());
    double farRe = far * Math.cos(angle);
    double farIm = far * Math.sin(angle);
    double currentRe = point.pFrom(b) / near - branch.fromShunt().g() * near;
    double currentIm = -point.qFrom(b) / near - branch.fromShunt().b() * near;
    double ohm =
        Math.abs(near - farRe - branch.r() * currentRe + branch.x() * currentIm)
            + Math.abs(farIm + branch.r() * currentIm + branch.x() * currentRe);
    double pTo = branch.toShunt().g() * far * far - farRe * currentRe - farIm * currentIm;
    double qTo = -branch.toShunt().b() * far * far - farIm * currentRe + farRe * currentIm;
    mismatch = Math.max(mismatch, ohm / Math.max(branch.impedance() * size, LEAST_IMPEDANCE));
    mismatch =
        Math.max(mismatch, (Math.abs(pTo - point.pTo(b)) + Math.abs(qTo - point.qTo(b))) / size);
    surplusP[branch.from()] -= point.pFrom(b);
    surplusQ[branch.from()] -= point.qFrom(b);
    surplusP[branch.to()] -= pTo;
    surplusQ[branch.to()] -= qTo;
    if (network.goal() == Network.Goal.LOSS) {
      objective += (point.pFrom(b) + pTo) * network.baseMva();
    }
  }

  private double relative(Limit.Kind kind, double amount) {
    return Limits.isPower(kind) ? amount / size : amount;
  }

  private static double tolerance(Limit.Kind kind) {
    return Limits.isPower(kind) ? POWER_TOLERANCE : VOLTAGE_TOLERANCE;
  }

  public boolean passed() {
    return mismatch <= POWER_TOLERANCE && withinLimits && Double.isFinite(objective);
  }

  /** Whether a value is beyond a limit by more than the check allows. */
  public boolean isBeyond(Limit.Kind kind, double limit, double actual) {
    return relative(kind, Limits.excess(kind, limit, actual)) > tolerance(kind);
  }

  /** The limits, other than fixed values, that the point rests on. */
  public List<Limit> binding() {
    List<Limit> binding = new ArrayList<>();
    Limits.visit(
        network,
        topology,
        point,
        (kind, index, limit, width, actual) -> {
          double distance = Math.abs(limit - actual);
          if (relative(kind, distance) <= BINDING && distance < width / 100) {
            binding.add(new Limit(kind, index));
          }
        });
    return binding;
  }

  public OperatingPoint point() {
    return point;
  }

  public double mismatch() {
    return mismatch;
  }

  public double violation() {
    return violation;
  }

  /** Money per hour, or MW of loss. */
  public double objective() {
    return objective;
  }

  /** The sum of the devices' costs without their signs. */
  public double turnover() {
    return turnover;
  }

  /** The power that passes through the feeder, per unit. */
  public double size() {
    return size;
  }
}
