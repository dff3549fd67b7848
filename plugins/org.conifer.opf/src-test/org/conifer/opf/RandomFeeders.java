package org.conifer.opf;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import org.conifer.grid.Admittance;
import org.conifer.grid.Branch;
import org.conifer.grid.BranchLimits;
import org.conifer.grid.Bus;
import org.conifer.grid.Cost;
import org.conifer.grid.Device;
import org.conifer.grid.Interval;
import org.conifer.grid.Network;
import org.conifer.grid.SetPoint;
import org.conifer.grid.Shunt;
import org.conifer.grid.Tap;

/**
 * Seeded feeders with everything awkward in them: taps, shifts, shunts, reversed and parallel
 * lines, zero and tiny impedances, every kind of limit, and negative prices.
 */
final class RandomFeeders {
  private final Random random;
  private final int size;
  private final List<Bus> buses = new ArrayList<>();
  private final List<Branch> branches = new ArrayList<>();
  private final List<Device> devices = new ArrayList<>();
  private final List<Shunt> shunts = new ArrayList<>();

  /** How many more quantities the solver may be left to choose. */
  private int choices;

  private RandomFeeders(long seed, int size, int choices) {
    random = new Random(new Random(seed).nextLong());
    this.size = size;
    this.choices = choices;
  }

  /** A feeder whose source holds its voltage, with at most this many quantities to choose. */
  static Network of(long seed, int size, int choices) {
    return new RandomFeeders(seed, size, choices).build();
  }

  private Network build() {
    double held = between(0.98, 1.05);
    buses.add(new Bus("0", 10, Interval.of(held)));
    Interval supply = chance(0.8) ? Interval.ALL : new Interval(between(-1, 0.5), between(0.5, 2));
    Cost price = new Cost.Polynomial(0, chance(0.2) ? between(-30, 0) : between(0, 60), 0);
    devices.add(
        new Device(
            "grid",
            Device.Kind.SOURCE,
            0,
            supply,
            Interval.ALL,
            OptionalDouble.empty(),
            price,
            new SetPoint(0, 0, OptionalDouble.of(held), 0)));
    Interval voltage = new Interval(between(0.8, 0.95), between(1.04, 1.1));
    for (int bus = 1; bus < size; bus++) {
      buses.add(new Bus("" + bus, 10, voltage));
      addBranch(chance(0.6) ? bus - 1 : random.nextInt(bus), bus);
      if (chance(0.8)) {
        devices.add(
            Device.load("load" + bus, bus, between(0, 2) / size, between(-0.2, 0.8) / size));
      }
      if (chance(0.2)) {
        shunts.add(
            new Shunt(
                "shunt" + bus,
                bus,
                new Admittance(between(0, 0.1) / size, between(-0.3, 0.8) / size)));
      }
    }
    int flexible = Math.max(2, size / 4);
    for (int k = 0; k < flexible && choices > 0; k++) {
      addFlexible(1 + random.nextInt(size - 1), 4.0 / flexible);
    }
    return new Network(
        "random",
        1,
        buses,
        branches,
        devices,
        shunts,
        chance(0.15) ? Network.Goal.LOSS : Network.Goal.COST,
        false);
  }

  private void addBranch(int parent, int bus) {
    double length = (chance(0.08) ? 1e-6 : 1) * 0.12 / Math.sqrt(size);
    double r = chance(0.1) ? 0 : between(0.1, 1) * length;
    double x = chance(0.1) ? 0 : between(0.1, 1.5) * length;
    boolean reversed = chance(0.4);
    Branch branch =
        Branch.line("branch" + bus, reversed ? bus : parent, reversed ? parent : bus, r, x);
    if (chance(0.3)) {
      Admittance half =
          new Admittance(chance(0.3) ? between(0, 0.01) / size : 0, between(0, 0.1) / size);
      branch = branch.withShunts(half, half);
    }
    double rare = Math.min(1, 4.0 / size);
    if (chance(0.1 * rare) && choices > 0) {
      choices--;
      branch = branch.withTap(new Tap(new Interval(0.92, 1.08), 1, 0));
    } else if (chance(0.25 * rare)) {
      branch = branch.withTap(Tap.fixed(between(0.97, 1.03), chance(0.5) ? Math.toRadians(30) : 0));
    }
    branches.add(branch.withLimits(limits(Math.hypot(r, x), rare)));
    if (chance(0.1) && branch.tap().ratio().isFixed() && branch.impedance() > 1e-4) {
      Tap tap =
          Tap.fixed(
              branch.tap().setRatio() * (chance(0.5) ? 1 : 1 + 0.05 * length),
              branch.tap().shiftRad());
      Branch twin =
          Branch.line(
              "twin" + bus,
              branch.from(),
              branch.to(),
              between(0, 1) * length,
              between(0.3, 1) * length);
      branches.add(twin.withTap(tap).withLimits(limits(length, rare)));
    }
  }

  private BranchLimits limits(double impedance, double rare) {
    BranchLimits limits = BranchLimits.NONE;
    limits = chance(0.15 * rare) ? limits.withApparentPower(between(0.3, 2)) : limits;
    limits = chance(0.15 * rare) ? limits.withCurrent(between(0.3, 2)) : limits;
    limits = chance(0.08 * rare) ? limits.withActivePower(between(0.3, 2)) : limits;
    limits = chance(0.08 * rare) ? limits.withLoss(between(0.002, 0.05)) : limits;
    double angle = Math.max(impedance, 0.01);
    return chance(0.1 * rare)
        ? limits.withAngleRad(new Interval(-between(0.2, 2) * angle, between(0.2, 2) * angle))
        : limits;
  }

  private void addFlexible(int bus, double capacity) {
    choices--;
    double most = between(0.2, 1) * capacity;
    Interval p = new Interval(chance(0.2) ? between(0, most) : 0, most);
    Interval q = Interval.of(0);
    OptionalDouble tie = OptionalDouble.empty();
    if (chance(0.5) && choices > 0) {
      choices--;
      q = new Interval(-between(0, 0.3) * most, between(0.01, 0.3) * most);
    } else if (chance(0.3)) {
      q = Interval.ALL;
      tie = OptionalDouble.of(between(-0.4, 0.4));
    }
    boolean load = chance(0.25);
    double slope = load ? -between(20, 100) : chance(0.5) ? 0 : between(-10, 60);
    Cost cost =
        chance(0.2)
            ? new Cost.Piecewise(
                List.of(
                    new Cost.Point(0, 1),
                    new Cost.Point(most / 2, 1 + slope * most / 2),
                    new Cost.Point(most, 1 + (slope + between(0, 20)) * most)))
            : new Cost.Polynomial(0, slope, chance(0.3) ? between(0, 20) / most : 0);
    devices.add(
        new Device(
            "flexible" + devices.size(),
            load ? Device.Kind.LOAD : Device.Kind.GENERATOR,
            bus,
            p,
            q,
            tie,
            cost,
            SetPoint.power(0, 0)));
  }

  private boolean chance(double probability) {
    return random.nextDouble() < probability;
  }

  private double between(double low, double high) {
    return low + random.nextDouble() * (high - low);
  }
}
