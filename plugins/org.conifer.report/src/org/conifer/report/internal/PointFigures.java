package org.conifer.report.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.conifer.grid.Branch;
import org.conifer.grid.Bus;
import org.conifer.grid.Device;
import org.conifer.grid.Interval;
import org.conifer.grid.Network;
import org.conifer.grid.OperatingPoint;
import org.conifer.grid.Shunt;
import org.conifer.grid.internal.Topology;
import org.conifer.opf.Limit;
import org.conifer.opf.Prices;
import org.jspecify.annotations.Nullable;

/** An operating point in the trade's units, in the network's order. */
record PointFigures(
    List<BusResult> buses,
    List<BranchResult> branches,
    List<DeviceResult> devices,
    List<ShuntResult> shunts) {
  static final PointFigures NONE = new PointFigures(List.of(), List.of(), List.of(), List.of());

  private static final List<Limit.Kind> RATINGS =
      List.of(Limit.Kind.CURRENT, Limit.Kind.APPARENT_POWER, Limit.Kind.ACTIVE_POWER);

  static PointFigures of(
      Network network, Topology topology, OperatingPoint point, @Nullable Prices prices) {
    List<BranchResult> branches = new ArrayList<>(network.branches().size());
    for (int b = 0; b < network.branches().size(); b++) {
      branches.add(branch(network, point, b));
    }
    List<DeviceResult> devices = new ArrayList<>(network.devices().size());
    for (int d = 0; d < network.devices().size(); d++) {
      devices.add(device(network, point, d));
    }
    List<ShuntResult> shunts = new ArrayList<>(network.shunts().size());
    for (Shunt shunt : network.shunts()) {
      double scale = network.baseMva() * point.voltage(shunt.bus()) * point.voltage(shunt.bus());
      shunts.add(
          new ShuntResult(
              shunt.name(),
              network.buses().get(shunt.bus()).name(),
              scale * shunt.admittance().g(),
              -scale * shunt.admittance().b()));
    }
    return new PointFigures(
        List.copyOf(buses(network, topology, point, prices)),
        List.copyOf(branches),
        List.copyOf(devices),
        List.copyOf(shunts));
  }

  private static List<BusResult> buses(
      Network network, Topology topology, OperatingPoint point, @Nullable Prices prices) {
    int[] depth = new int[network.buses().size()];
    for (int position = 0; position < topology.liveCount(); position++) {
      int bus = topology.busAt(position);
      depth[bus] = topology.parent(bus) < 0 ? 0 : depth[topology.parent(bus)] + 1;
    }
    List<BusResult> buses = new ArrayList<>(depth.length);
    for (int b = 0; b < depth.length; b++) {
      Bus bus = network.buses().get(b);
      buses.add(
          new BusResult(
              bus.name(),
              bus.baseKv(),
              bus.voltage(),
              point.voltage(b),
              Math.toDegrees(point.angleRad(b)),
              known(prices == null ? Double.NaN : prices.active(b)),
              known(prices == null || network.reactiveIgnored() ? Double.NaN : prices.reactive(b)),
              topology.parent(b),
              depth[b]));
    }
    return buses;
  }

  private static BranchResult branch(Network network, OperatingPoint point, int index) {
    Branch branch = network.branches().get(index);
    double base = network.baseMva();
    double loading = Double.NEGATIVE_INFINITY;
    for (Limit.Kind kind : RATINGS) {
      Limit limit = new Limit(kind, index);
      double given = LimitReadings.given(network, limit);
      if (Double.isFinite(given) && given > 0) {
        loading = Math.max(loading, LimitReadings.reached(network, point, limit) / given);
      }
    }
    double current = LimitReadings.reached(network, point, new Limit(Limit.Kind.CURRENT, index));
    return new BranchResult(
        branch.name(),
        branch.kind(),
        network.buses().get(branch.from()).name(),
        network.buses().get(branch.to()).name(),
        base * point.pFrom(index),
        base * point.qFrom(index),
        base * point.pTo(index),
        base * point.qTo(index),
        current * LimitUnit.baseAmperes(network, branch.to()),
        known(loading),
        Math.toDegrees(LimitReadings.angleRad(branch, point)),
        point.ratio(index));
  }

  private static DeviceResult device(Network network, OperatingPoint point, int index) {
    Device device = network.devices().get(index);
    double base = network.baseMva();
    boolean freeQ = !device.q().isFixed() && device.qPerP().isEmpty() && !network.reactiveIgnored();
    return new DeviceResult(
        device.name(),
        device.kind(),
        network.buses().get(device.bus()).name(),
        base * point.p(index),
        base * point.q(index),
        new Interval(base * device.p().low(), base * device.p().high()),
        !device.p().isFixed() || freeQ,
        device.cost().at(point.p(index)));
  }

  static OptionalDouble known(double value) {
    return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
  }
}
