package org.conifer.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/** Builds small networks for tests. Bus 0 has the source, and the base power is 1 MVA. */
public final class Nets {
  public static final Interval USUAL = new Interval(0.9, 1.1);
  public static final Interval ONE = Interval.of(1);

  private final List<Bus> buses = new ArrayList<>();
  private final List<Branch> branches = new ArrayList<>();
  private final List<Device> devices = new ArrayList<>();
  private final List<Shunt> shunts = new ArrayList<>();
  private boolean reactiveIgnored;

  /** A source that holds 1 pu, and further buses with the given limits. */
  public Nets(int size, Interval voltage) {
    for (int bus = 0; bus < size; bus++) {
      buses.add(new Bus("b" + bus, 10, bus == 0 ? ONE : voltage));
    }
    devices.add(source(0));
  }

  /** The line of the paper's Figure 3: g = 1 and b = 5. */
  public static Branch figure3(int from, int to) {
    return Branch.line("L" + to, from, to, 1.0 / 26, 5.0 / 26);
  }

  public static BranchLimits degrees(double low, double high) {
    return BranchLimits.NONE.withAngleRad(new Interval(Math.toRadians(low), Math.toRadians(high)));
  }

  public static Device source(int bus) {
    Cost cost = new Cost.Polynomial(0, 20, 0);
    return Device.of("Grid" + bus, Device.Kind.SOURCE, bus, Interval.ALL, Interval.ALL, cost);
  }

  /** A generator that holds its bus's voltage. */
  public static Device holder(int bus, double p, double voltage, Interval q) {
    SetPoint setPoint = new SetPoint(p, 0, OptionalDouble.of(voltage), 0);
    return new Device(
        "G" + bus,
        Device.Kind.GENERATOR,
        bus,
        Interval.of(p),
        q,
        OptionalDouble.empty(),
        Cost.NONE,
        setPoint);
  }

  public Nets line(int from, int to, double r, double x) {
    return with(Branch.line("L" + to, from, to, r, x));
  }

  public Nets load(int bus, double p, double q) {
    return with(Device.load("D" + bus, bus, p, q));
  }

  public Nets with(Branch branch) {
    branches.add(branch);
    return this;
  }

  public Nets with(Device device) {
    devices.add(device);
    return this;
  }

  public Nets shunt(int bus, double g, double b) {
    shunts.add(new Shunt("C" + bus, bus, new Admittance(g, b)));
    return this;
  }

  public Nets voltage(int bus, Interval limits) {
    buses.set(bus, new Bus("b" + bus, 10, limits));
    return this;
  }

  public Nets ignoringReactive() {
    reactiveIgnored = true;
    return this;
  }

  public Network build() {
    return new Network(
        "test", 1, buses, branches, devices, shunts, Network.Goal.COST, reactiveIgnored);
  }
}
