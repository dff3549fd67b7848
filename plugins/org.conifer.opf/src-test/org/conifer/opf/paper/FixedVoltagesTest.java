package org.conifer.opf.paper;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.conifer.grid.Cost;
import org.conifer.grid.Device;
import org.conifer.grid.Interval;
import org.conifer.grid.Network;
import org.conifer.grid.PowerFlow;
import org.conifer.grid.internal.Guarantee;
import org.conifer.opf.Opf;
import org.conifer.opf.Outcome;
import org.conifer.opf.Prices;
import org.conifer.opf.paper.Tree.Limits;

/** Section III of Lavaei, Tse and Zhang, on random trees. */
@StatisticsReport(onFailureOnly = true)
@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class FixedVoltagesTest {

  /** All injections but bus 0's are fixed; that one is free above a least value. */
  private static Network withFixedInjections(Tree tree, double[] injections, double least) {
    List<Interval> limits =
        new ArrayList<>(Arrays.stream(injections).mapToObj(Interval::of).toList());
    limits.set(0, new Interval(least, Double.POSITIVE_INFINITY));
    return tree.network(limits, Collections.nCopies(tree.size(), new Cost.Polynomial(0, 0, 0)))
        .withGoal(Network.Goal.LOSS);
  }

  /** Theorem 3, part 1. */
  @Property(tries = 200, seed = "31")
  void thePowerFlowIsUnique(@ForAll long seed, @ForAll @IntRange(min = 2, max = 25) int size) {
    Tree tree = new Tree(seed, size, Limits.MIXED);
    double[] angles = tree.someAngles();
    double[] injections = tree.injections(angles);
    List<double[]> all = Oracles.allFlows(tree, injections);
    assertEquals(1, all.size());
    assertArrayEquals(angles, all.get(0), 1e-6);

    Network network = withFixedInjections(tree, injections, Double.NEGATIVE_INFINITY);
    PowerFlow.Converged flow =
        assertInstanceOf(PowerFlow.Converged.class, PowerFlow.solve(network));
    assertEquals(0, flow.iterations());
    assertEquals(injections[0], flow.point().p(0), 1e-6);
  }

  /** Theorem 3, part 2: any point is the optimum at the positive prices that its proof builds. */
  @Property(tries = 60, seed = "32")
  void everyPointIsParetoOptimal(@ForAll long seed, @ForAll @IntRange(min = 2, max = 8) int size) {
    Tree tree = new Tree(seed, size, Limits.STATED);
    double[] angles = Arrays.stream(tree.someAngles()).map(angle -> 0.7 * angle).toArray();
    double[] prices = new double[size];
    prices[0] = 20;
    for (int bus = 1; bus < size; bus++) {
      Line line = tree.lines.get(bus - 1);
      double critical = line.critical();
      prices[bus] =
          prices[line.parent()]
              * Math.sin(critical + angles[bus - 1])
              / Math.sin(critical - angles[bus - 1]);
      assertTrue(prices[bus] > 0);
    }
    double[] injections = tree.injections(angles);
    double expected = 0;
    double turnover = 0;
    for (int bus = 0; bus < size; bus++) {
      expected += prices[bus] * injections[bus];
      turnover += prices[bus] * Math.abs(injections[bus]);
    }
    List<Cost.Polynomial> costs =
        Arrays.stream(prices).mapToObj(price -> new Cost.Polynomial(0, price, 0)).toList();
    Network network = tree.network(Collections.nCopies(size, Interval.ALL), costs);
    assertEquals(expected, Oracles.exactOptimum(network).objective(), 1e-6 * turnover);
  }

  /** Theorem 3, part 3, and the outcomes of section III-E. */
  @Property(tries = 400, seed = "33")
  void theRelaxationIsExactOrNothingIsFeasible(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 20) int size) {
    Tree tree = new Tree(seed, size, Limits.MIXED);
    double[] injections = tree.injections(tree.someAngles());
    if (tree.random.nextBoolean()) {
      injections[tree.random.nextInt(size)] += tree.random.nextDouble(-1, 1) * size;
    }
    List<Interval> limits = tree.limitsAround(injections);
    List<Cost.Polynomial> costs = tree.risingCosts(limits);
    Network network = tree.network(limits, costs);
    assertTrue(Guarantee.of(network).restsOn(Guarantee.Theorem.FIXED_VOLTAGES));

    boolean feasible = Oracles.isFeasible(tree, limits, 0);
    Assume.that(feasible == Oracles.isFeasible(tree, limits, 1e-4));
    if (feasible) {
      Outcome.Solved solved = Oracles.exactOptimum(network);
      Oracles.assertIsOperatingPoint(tree, network, solved);
      double bound = Oracles.dualBound(tree, limits, costs, solved.prices().orElseThrow());
      assertEquals(bound, solved.objective(), 1e-5 * Math.max(100, Math.abs(bound)));
    } else {
      Outcome outcome = Opf.solve(network);
      assertInstanceOf(Outcome.Infeasible.class, outcome, outcome::toString);
    }
    Statistics.collect(feasible);
    Statistics.coverage(
        seen -> {
          seen.check(true).percentage(share -> share > 30);
          seen.check(false).percentage(share -> share > 10);
        });
  }

  /** Theorem 5. The optimal cost is convex in the load, so its two slopes enclose the price. */
  @Property(tries = 100, seed = "51")
  void pricesAreNotNegativeAndAreTheCostOfMoreLoad(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 12) int size) {
    Tree tree = new Tree(seed, size, Limits.MIXED);
    List<Interval> limits = tree.limitsAround(tree.injections(tree.someAngles()));
    Network network = tree.network(limits, tree.risingCosts(limits));
    Outcome.Solved solved = Oracles.exactOptimum(network);
    Prices prices = solved.prices().orElseThrow();
    for (int bus = 0; bus < size; bus++) {
      assertTrue(prices.active(bus) > -1e-6, "price " + prices.active(bus));
    }
    int bus = tree.random.nextInt(size);
    double step = 2e-3;
    double rise = (costWithLoad(network, bus, step) - solved.objective()) / step;
    double fall = (solved.objective() - costWithLoad(network, bus, -step)) / step;
    double noise = 1e-7 * Math.max(100, Math.abs(solved.objective())) / step;
    double price = prices.active(bus);
    assertTrue(fall - noise <= price && price <= rise + noise, fall + ", " + price + ", " + rise);
    Statistics.collect(rise - fall < 0.01 * price);
    Statistics.coverage(smooth -> smooth.check(true).percentage(share -> share > 80));
  }

  private static double costWithLoad(Network network, int bus, double load) {
    List<Device> devices = new ArrayList<>(network.devices());
    devices.add(Device.load("more", bus, load, 0));
    Outcome outcome = Opf.solve(network.withDevices(devices));
    return outcome instanceof Outcome.Infeasible
        ? Double.POSITIVE_INFINITY
        : assertInstanceOf(Outcome.Solved.class, outcome, outcome::toString).objective();
  }

  /**
   * Figure 4(c). Without the condition there are several power flows, and a least output can leave
   * only a far one. The verdict must still be right.
   */
  @Property(tries = 120, seed = "41")
  void withoutTheConditionTheVerdictMatchesAllPowerFlows(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 5) int size) {
    Tree tree = new Tree(seed, size, Limits.WIDE);
    double[] injections = tree.injections(tree.someAngles());
    double least = injections[0] + tree.random.nextDouble(-3, 1);
    double[] outputs =
        Oracles.allFlows(tree, injections).stream()
            .mapToDouble(angles -> tree.injections(angles)[0])
            .toArray();
    Assume.that(Arrays.stream(outputs).allMatch(output -> Math.abs(output - least) > 1e-3));
    OptionalDouble best = Arrays.stream(outputs).filter(output -> output > least).min();

    Network network = withFixedInjections(tree, injections, least);
    if (best.isPresent()) {
      double loss = best.getAsDouble() + Arrays.stream(injections).skip(1).sum();
      assertEquals(loss, Oracles.optimum(network).objective(), 1e-5 * (1 + loss));
    } else {
      Outcome outcome = Opf.solve(network);
      assertInstanceOf(Outcome.Infeasible.class, outcome, outcome::toString);
    }
  }
}
