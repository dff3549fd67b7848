package org.conifer.grid;

import java.util.Random;

/** Random trees with everything awkward in them, lightly enough loaded to have a power flow. */
public final class RandomFlows {
  private RandomFlows() {}

  /** With taps, shifts, shunts, reversed and parallel branches, and zero or tiny impedances. */
  public static Network tree(Random random, int size) {
    Nets nets = new Nets(size, new Interval(0.6, 1.5));
    for (int bus = 1; bus < size; bus++) {
      int parent = random.nextBoolean() ? bus - 1 : random.nextInt(bus);
      Tap tap =
          random.nextInt(4) == 0
              ? Tap.fixed(random.nextDouble(0.97, 1.03), random.nextInt(-6, 7) * Math.PI / 6)
              : Tap.NONE;
      boolean reversed = random.nextInt(3) == 0;
      int from = reversed ? bus : parent;
      int to = reversed ? parent : bus;
      nets.with(branch(random, from, to, part(random), part(random)).withTap(tap));
      switch (random.nextInt(10)) {
        case 0 -> nets.with(branch(random, from, to, part(random), part(random)).withTap(tap));
        case 1 -> {
          double ratio = random.nextDouble(0.999, 1.001) / tap.setRatio();
          Tap opposite = Tap.fixed(ratio, random.nextDouble(-1e-3, 1e-3) - tap.shiftRad());
          nets.with(branch(random, to, from, 0.02, 0.06).withTap(opposite));
        }
        case 2 -> nets.shunt(bus, random.nextDouble(0.05) / size, random.nextDouble(0.5) / size);
        default -> {}
      }
      nets.load(bus, random.nextDouble(-1, 2) / size, random.nextDouble(-0.5, 1) / size);
    }
    return nets.build();
  }

  private static Branch branch(Random random, int from, int to, double r, double x) {
    Branch line = Branch.line(from + "-" + to, from, to, r, x);
    return random.nextInt(3) > 0
        ? line
        : line.withShunts(
            new Admittance(random.nextDouble(1e-3), random.nextDouble(0.01)),
            new Admittance(random.nextDouble(1e-3), random.nextDouble(0.01)));
  }

  private static double part(Random random) {
    return switch (random.nextInt(6)) {
      case 0 -> 0;
      case 1 -> Math.pow(10, -random.nextDouble(6, 14));
      default -> random.nextDouble(0.001, 0.03);
    };
  }
}
