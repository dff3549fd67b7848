package org.conifer.opf.paper;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.conifer.grid.Bus;
import org.conifer.grid.Cost;
import org.conifer.grid.Interval;
import org.conifer.grid.Network;
import org.conifer.grid.internal.Guarantee;
import org.conifer.opf.Outcome;
import org.conifer.opf.paper.Tree.Limits;

/** The results of Lavaei, Tse and Zhang that need no angle condition, on random trees. */
@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class VariableVoltagesTest {
  private static final Interval RANGE = new Interval(0.95, 1.05);

  /** Lemmas 1 and 2: without limits on buses, each line finds its own best angle. */
  @Property(tries = 80, seed = "21")
  void withoutBusLimitsLinesAreIndependent(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 15) int size) {
    Tree tree = new Tree(seed, size, Limits.WIDE);
    List<Interval> free = Collections.nCopies(size, Interval.ALL);
    List<Cost.Polynomial> costs = tree.risingCosts(free);
    double expected = 0;
    for (int bus = 1; bus < size; bus++) {
      Line line = tree.lines.get(bus - 1);
      expected += line.leastCost(costs.get(line.parent()).linear(), costs.get(bus).linear());
    }
    double found = Oracles.exactOptimum(tree.network(free, costs)).objective();
    assertEquals(expected, found, 2e-6 * Math.max(100, Math.abs(expected)));
  }

  /** Theorem 7. */
  @Property(tries = 150, seed = "71")
  void withoutLowerBoundsTheRelaxationIsExact(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 20) int size) {
    Tree tree = new Tree(seed, size, Limits.STATED);
    List<Interval> limits =
        Arrays.stream(tree.injections(tree.someAngles()))
            .mapToObj(
                p -> new Interval(Double.NEGATIVE_INFINITY, p + tree.random.nextDouble(0.01, 0.5)))
            .toList();
    Network network = assertExactWithin(RANGE, tree, limits);
    assertTrue(Guarantee.of(network).restsOn(Guarantee.Theorem.NO_LOWER_BOUNDS));
  }

  /**
   * Theorem 8. Assumption 1 holds by construction: each bus's limits take in what one set of angles
   * injects at any voltages in range, for a flow changes by at most 4.1 |y| per unit of voltage.
   */
  @Property(tries = 100, seed = "81")
  void withASolutionAtEveryVoltageLowerBoundsDoNoHarm(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 12) int size) {
    Tree tree = new Tree(seed, size, Limits.STATED);
    double latitude = 0.005;
    double[] play = new double[size];
    for (int bus = 1; bus < size; bus++) {
      Line line = tree.lines.get(bus - 1);
      tree.lines.set(bus - 1, line.withVoltages(1, 1));
      play[bus] += 4.1 * latitude * Math.hypot(line.g(), line.b());
      play[line.parent()] += 4.1 * latitude * Math.hypot(line.g(), line.b());
    }
    Arrays.fill(tree.voltage, 1);
    double[] injections = tree.injections(tree.someAngles());
    List<Interval> limits =
        IntStream.range(0, size)
            .mapToObj(bus -> new Interval(injections[bus] - play[bus], injections[bus] + play[bus]))
            .toList();
    assertExactWithin(new Interval(1 - latitude, 1 + latitude), tree, limits);
  }

  /** Frees the tree's voltages within a range that holds them, and returns that network. */
  private static Network assertExactWithin(Interval range, Tree tree, List<Interval> limits) {
    List<Cost.Polynomial> costs = tree.risingCosts(limits);
    Network fixed = tree.network(limits, costs);
    Network network =
        fixed.withBuses(
            fixed.buses().stream().map(bus -> new Bus(bus.name(), bus.baseKv(), range)).toList());

    Outcome.Solved solved = Oracles.exactOptimum(network);
    double noise = 1e-5 * Math.max(100, Math.abs(solved.objective()));
    assertTrue(solved.objective() <= Oracles.exactOptimum(fixed).objective() + noise);

    // At the voltages that it chose, the point and its prices must be those of section III.
    for (int bus = 0; bus < tree.size(); bus++) {
      assertEquals(range.clamp(solved.point().voltage(bus)), solved.point().voltage(bus), 1e-6);
    }
    for (int bus = 1; bus < tree.size(); bus++) {
      Line line = tree.lines.get(bus - 1);
      double atParent = solved.point().voltage(line.parent());
      tree.lines.set(bus - 1, line.withVoltages(atParent, solved.point().voltage(bus)));
    }
    Oracles.assertIsOperatingPoint(tree, network, solved);
    assertEquals(
        Oracles.dualBound(tree, limits, costs, solved.prices().orElseThrow()),
        solved.objective(),
        noise);
    return network;
  }
}
