package org.conifer.opf.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.conifer.grid.Branch;
import org.conifer.grid.BranchLimits;
import org.conifer.grid.Bus;
import org.conifer.grid.Cost;
import org.conifer.grid.Device;
import org.conifer.grid.Interval;
import org.conifer.grid.Network;
import org.conifer.grid.Tap;

/**
 * A random tree with fixed voltages, both as the paper's lines and as the product's branches. Line
 * k feeds bus k + 1, and every bus has one device, which injects.
 */
final class Tree {
  /** How the angle limits are drawn. */
  enum Limits {
    /** Stated angles that meet the angle condition. */
    STATED,
    /** Limits on angle, current, apparent power, loss or flow that meet it. */
    MIXED,
    /** Stated angles, most of which break it. */
    WIDE
  }

  final Random random;
  final double[] voltage;
  final List<Line> lines = new ArrayList<>();
  private final List<Branch> branches = new ArrayList<>();

  Tree(long seed, int size, Limits limits) {
    random = new Random(new Random(seed).nextLong());
    double spread = random.nextBoolean() ? 0 : 0.03;
    voltage = random.doubles(size).map(u -> 1 + spread * (2 * u - 1)).toArray();
    for (int bus = 1; bus < size; bus++) {
      int parent = random.nextBoolean() ? bus - 1 : random.nextInt(bus);
      double admittance = random.nextDouble(3, 30);
      // The paper's range of b / g, 0.2 to 5, and now and then no loss at all.
      double critical = Math.atan(Math.pow(5, random.nextDouble(-1, 1)));
      boolean lossless = limits != Limits.WIDE && random.nextInt(12) == 0;
      double g = lossless ? 0 : admittance * Math.cos(critical);
      double reach = limits == Limits.WIDE ? Math.PI : 0.95 * critical;
      Interval arc =
          new Interval(-random.nextDouble(0.3, 1) * reach, random.nextDouble(0.3, 1) * reach);
      add(
          new Line(parent, g, admittance * Math.sin(critical), voltage[parent], voltage[bus], arc),
          limits);
    }
  }

  private void add(Line line, Limits kind) {
    int bus = lines.size() + 1;
    boolean reversed = random.nextInt(3) == 0;
    Interval arc = line.arc();
    Interval both = new Interval(-arc.high(), arc.high());
    double loss = line.fromParent(arc.high()) + line.fromChild(arc.high());
    double squared = line.g() * line.g() + line.b() * line.b();
    double a = line.atParent();
    double c = line.atChild();
    double current = Math.sqrt(squared * (a * a + c * c - 2 * a * c * Math.cos(arc.high())));
    BranchLimits none = BranchLimits.NONE;
    BranchLimits limits = none.withAngleRad(reversed ? new Interval(-arc.high(), -arc.low()) : arc);
    int choice = kind == Limits.MIXED ? random.nextInt(6) : 0;
    if (choice == 1 || choice == 2) {
      limits =
          choice == 1
              ? none.withCurrent(current)
              : none.withApparentPower(current * Math.max(a, c));
      arc = both;
    } else if (choice == 3 && line.g() > 0) {
      limits = none.withLoss(loss);
      arc = both;
    } else if (choice == 4) {
      double flow = 0.8 * Math.min(line.fromParent(arc.high()), line.fromChild(arc.low()));
      if (flow > Math.max(0, Math.max(line.fromParent(0), line.fromChild(0)))) {
        limits = limits.withActivePower(flow);
        arc =
            new Interval(
                Line.solve(line::fromChild, arc, flow), Line.solve(line::fromParent, arc, flow));
      }
    }
    lines.add(line.withArc(arc));
    int from = reversed ? bus : line.parent();
    int to = reversed ? line.parent() : bus;
    Tap shift = Tap.fixed(1, random.nextInt(5) == 0 ? Math.PI / 6 : 0);
    branches.add(
        Branch.line("L" + bus, from, to, line.g() / squared, line.b() / squared)
            .withLimits(limits)
            .withTap(shift));
  }

  int size() {
    return voltage.length;
  }

  /** An angle for each line, a little inside its limits. */
  double[] someAngles() {
    return lines.stream()
        .mapToDouble(line -> 0.98 * random.nextDouble(line.arc().low(), line.arc().high()))
        .toArray();
  }

  /** Equation (8). */
  double[] injections(double[] angles) {
    double[] injections = new double[size()];
    for (int k = 0; k < angles.length; k++) {
      injections[lines.get(k).parent()] += lines.get(k).fromParent(angles[k]);
      injections[k + 1] += lines.get(k).fromChild(angles[k]);
    }
    return injections;
  }

  /** Limits around some injections: on both sides, on one, or fixing them, but never bus 0's. */
  List<Interval> limitsAround(double[] injections) {
    List<Interval> limits = new ArrayList<>();
    for (double p : injections) {
      double low = p - random.nextDouble(0.05, 1);
      double high = p + random.nextDouble(0.05, 1);
      limits.add(
          switch (random.nextInt(limits.isEmpty() ? 3 : 5)) {
            case 0 -> new Interval(low, Double.POSITIVE_INFINITY);
            case 1, 2 -> new Interval(low, high);
            default -> Interval.of(p);
          });
    }
    return limits;
  }

  /** Costs, linear or quadratic, that rise strictly within the limits. */
  List<Cost.Polynomial> risingCosts(List<Interval> limits) {
    List<Cost.Polynomial> costs = new ArrayList<>();
    for (Interval range : limits) {
      double slope = random.nextDouble(5, 60);
      double curve = range.hasLow() && random.nextBoolean() ? random.nextDouble(1, 10) : 0;
      costs.add(
          new Cost.Polynomial(0, curve == 0 ? slope : slope - 2 * curve * range.low(), curve));
    }
    return costs;
  }

  Network network(List<Interval> limits, List<Cost.Polynomial> costs) {
    List<Bus> buses = new ArrayList<>();
    List<Device> devices = new ArrayList<>();
    for (int bus = 0; bus < size(); bus++) {
      buses.add(new Bus("b" + bus, 10, Interval.of(voltage[bus])));
      Device.Kind kind = bus == 0 ? Device.Kind.SOURCE : Device.Kind.GENERATOR;
      devices.add(Device.of("G" + bus, kind, bus, limits.get(bus), Interval.ALL, costs.get(bus)));
    }
    return new Network("tree", 1, buses, branches, devices, List.of(), Network.Goal.COST, true);
  }
}
