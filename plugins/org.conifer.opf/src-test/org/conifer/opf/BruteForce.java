package org.conifer.opf;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.conifer.grid.Branch;
import org.conifer.grid.BranchLimits;
import org.conifer.grid.Device;
import org.conifer.grid.Interval;
import org.conifer.grid.Network;
import org.conifer.grid.OperatingPoint;
import org.conifer.grid.PowerFlow;
import org.conifer.grid.SetPoint;
import org.conifer.grid.Tap;

/**
 * The best point on ever finer grids over what a network leaves to choose, by power flows alone. It
 * uses nothing of the relaxation or its checks.
 */
final class BruteForce {
  private static final int STEPS = 12;
  private static final int ZOOMS = 6;

  private final Network network;
  private final List<Interval> ranges = new ArrayList<>();
  private double best = Double.POSITIVE_INFINITY;
  private double[] bestAt = new double[0];

  private BruteForce(Network network) {
    this.network = network;
    for (Device device : network.devices()) {
      if (device.kind() != Device.Kind.SOURCE) {
        ranges.add(device.p());
        ranges.add(device.qPerP().isPresent() ? Interval.of(0) : device.q());
      }
    }
    network.branches().forEach(branch -> ranges.add(branch.tap().ratio()));
  }

  /** The least objective found within the limits; infinite if no point was. */
  static double optimum(Network network) {
    BruteForce search = new BruteForce(network);
    List<Interval> window = search.ranges;
    for (int zoom = 0; zoom < ZOOMS; zoom++) {
      search.visit(window, 0, new double[window.size()]);
      if (search.bestAt.length == 0) {
        break;
      }
      List<Interval> next = new ArrayList<>();
      for (int k = 0; k < window.size(); k++) {
        double reach = 1.5 * (window.get(k).high() - window.get(k).low()) / STEPS;
        Interval range = search.ranges.get(k);
        next.add(
            new Interval(
                range.clamp(search.bestAt[k] - reach), range.clamp(search.bestAt[k] + reach)));
      }
      window = next;
    }
    return search.best;
  }

  /** The objective of a power flow at a point's settings; infinite if it passes a limit. */
  static double replay(Network network, OperatingPoint point, double tolerance) {
    List<Double> settings = new ArrayList<>();
    for (int d = 1; d < network.devices().size(); d++) {
      settings.add(point.p(d));
      settings.add(point.q(d));
    }
    for (int b = 0; b < network.branches().size(); b++) {
      settings.add(point.ratio(b));
    }
    return new BruteForce(network)
        .evaluate(settings.stream().mapToDouble(value -> value).toArray(), tolerance);
  }

  private void visit(List<Interval> window, int k, double[] at) {
    if (k == at.length) {
      double value = evaluate(at, 0);
      if (value < best) {
        best = value;
        bestAt = at.clone();
      }
      return;
    }
    Interval range = window.get(k);
    for (int step = 0; step <= (range.isFixed() ? 0 : STEPS); step++) {
      at[k] = range.clamp(range.low() + step * (range.high() - range.low()) / STEPS);
      visit(window, k + 1, at);
    }
  }

  private double evaluate(double[] at, double tolerance) {
    int k = 0;
    List<Device> devices = new ArrayList<>();
    for (Device d : network.devices()) {
      SetPoint set = d.setPoint();
      if (d.kind() != Device.Kind.SOURCE) {
        set =
            SetPoint.power(
                at[k], d.qPerP().isPresent() ? d.qPerP().getAsDouble() * at[k] : at[k + 1]);
        k += 2;
      }
      devices.add(new Device(d.name(), d.kind(), d.bus(), d.p(), d.q(), d.qPerP(), d.cost(), set));
    }
    List<Branch> branches = new ArrayList<>();
    for (Branch branch : network.branches()) {
      branches.add(branch.withTap(Tap.fixed(at[k++], branch.tap().shiftRad())));
    }
    return PowerFlow.solve(network.withDevices(devices).withBranches(branches))
            instanceof PowerFlow.Converged flow
        ? objective(flow.point(), tolerance)
        : Double.POSITIVE_INFINITY;
  }

  private double objective(OperatingPoint point, double tolerance) {
    double excess = 0;
    double cost = 0;
    double loss = 0;
    for (int bus = 1; bus < network.buses().size(); bus++) {
      excess = Math.max(excess, beyond(network.buses().get(bus).voltage(), point.voltage(bus)));
    }
    for (int d = 0; d < network.devices().size(); d++) {
      Device device = network.devices().get(d);
      excess = Math.max(excess, beyond(device.p(), point.p(d)) - 1e-14);
      cost += device.cost().at(point.p(d));
    }
    for (int b = 0; b < network.branches().size(); b++) {
      excess = Math.max(excess, beyond(network.branches().get(b), b, point));
      loss += point.pFrom(b) + point.pTo(b);
    }
    double objective = network.goal() == Network.Goal.COST ? cost : loss * network.baseMva();
    return excess <= tolerance ? objective : Double.POSITIVE_INFINITY;
  }

  private static double beyond(Branch branch, int b, OperatingPoint point) {
    BranchLimits limits = branch.limits();
    double from = Math.hypot(point.pFrom(b), point.qFrom(b));
    double to = Math.hypot(point.pTo(b), point.qTo(b));
    double angle =
        point.angleRad(branch.from()) - branch.tap().shiftRad() - point.angleRad(branch.to());
    double excess = beyond(limits.angleRad(), Math.IEEEremainder(angle, 2 * Math.PI));
    excess = Math.max(excess, above(limits.apparentPower(), Math.max(from, to)));
    excess =
        Math.max(
            excess,
            above(
                limits.current(),
                Math.max(from / point.voltage(branch.from()), to / point.voltage(branch.to()))));
    excess = Math.max(excess, above(limits.activePower(), Math.max(point.pFrom(b), point.pTo(b))));
    return Math.max(excess, above(limits.loss(), point.pFrom(b) + point.pTo(b)));
  }

  private static double beyond(Interval range, double value) {
    return Math.abs(value - range.clamp(value));
  }

  private static double above(OptionalDouble limit, double value) {
    return limit.isPresent() ? value - limit.getAsDouble() : 0;
  }
}
