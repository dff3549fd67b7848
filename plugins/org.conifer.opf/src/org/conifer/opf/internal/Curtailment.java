package org.conifer.opf.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.conifer.grid.BranchLimits;
import org.conifer.grid.Bus;
import org.conifer.grid.Cost;
import org.conifer.grid.Device;
import org.conifer.grid.Interval;
import org.conifer.grid.Network;
import org.conifer.grid.internal.Topology;

/** Asks of a network how much it can carry of what its loads must draw and generators must give. */
final class Curtailment {
  private Curtailment() {}

  /** The network with every such duty optional, and a cost on each unit left out. */
  static Network of(Network network) {
    return network
        .withGoal(Network.Goal.COST)
        .withDevices(network.devices().stream().map(Curtailment::optional).toList());
  }

  /** A curtailed network without the limits that even no load at all might not meet. */
  static Network unlimited(Network curtailed, Topology topology) {
    List<Bus> buses = new ArrayList<>();
    for (Bus bus : curtailed.buses()) {
      boolean held = topology.parent(buses.size()) < 0 || curtailed.reactiveIgnored();
      buses.add(held ? bus : new Bus(bus.name(), bus.baseKv(), Interval.ALL));
    }
    return curtailed
        .withBuses(buses)
        .withBranches(
            curtailed.branches().stream()
                .map(branch -> branch.withLimits(BranchLimits.NONE))
                .toList())
        .withDevices(
            curtailed.devices().stream()
                .map(
                    d ->
                        d.kind() == Device.Kind.SOURCE
                            ? d.withLimits(Interval.ALL, Interval.ALL)
                            : d)
                .toList());
  }

  private static Device optional(Device device) {
    double duty = device.p().clamp(0);
    if (device.kind() == Device.Kind.SOURCE) {
      return device.withCost(Cost.NONE);
    }
    if (duty == 0) {
      return device.withLimits(device.p(), withZero(device.q())).withCost(Cost.NONE);
    }
    double step = Math.abs(duty);
    Cost shortfall =
        new Cost.Piecewise(
            List.of(
                new Cost.Point(duty - step, duty > 0 ? step : 0),
                new Cost.Point(duty, 0),
                new Cost.Point(duty + step, duty > 0 ? 0 : step)));
    // A fixed load that is cut keeps its power factor.
    boolean fixed = device.p().isFixed() && device.q().isFixed() && device.qPerP().isEmpty();
    OptionalDouble tie = fixed ? OptionalDouble.of(device.q().low() / duty) : device.qPerP();
    return new Device(
        device.name(),
        device.kind(),
        device.bus(),
        withZero(device.p()),
        fixed ? Interval.ALL : withZero(device.q()),
        tie,
        shortfall,
        device.setPoint());
  }

  private static Interval withZero(Interval range) {
    return new Interval(Math.min(0, range.low()), Math.max(0, range.high()));
  }
}
