package org.conifer.opf.paper;

import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.conifer.grid.Admittance;
import org.conifer.grid.Branch;
import org.conifer.grid.BranchLimits;
import org.conifer.grid.Bus;
import org.conifer.grid.Interval;
import org.conifer.grid.Network;
import org.conifer.grid.Tap;
import org.conifer.grid.internal.Guarantee;
import org.conifer.opf.Opf;
import org.conifer.opf.Outcome;

/** Users are promised exactness for more than the paper's plain lines, and it must hold there. */
class GuaranteeHoldsTest {

  @Property(tries = 200, seed = "91", maxDiscardRatio = 20, shrinking = ShrinkingMode.OFF)
  void whateverIsGuaranteedIsExact(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 12) int size) {
    Tree tree = new Tree(seed, size, Tree.Limits.MIXED);
    boolean varying = tree.random.nextBoolean();
    List<Interval> limits =
        tree.limitsAround(tree.injections(tree.someAngles())).stream()
            .map(range -> varying ? new Interval(Double.NEGATIVE_INFINITY, range.high()) : range)
            .toList();
    Network network = tree.network(limits, tree.risingCosts(limits));
    network = network.withBranches(equipped(network.branches(), varying, tree.random));
    if (varying) {
      Interval range = new Interval(0.95, 1.05);
      network =
          network.withBuses(
              network.buses().stream().map(bus -> new Bus(bus.name(), 10, range)).toList());
    }
    Assume.that(Guarantee.of(network).theorem().isPresent());

    Outcome outcome = Opf.solve(network);
    if (outcome instanceof Outcome.Solved solved) {
      assertTrue(solved.isOptimal() && solved.evidence().relaxationExact(), solved::toString);
    } else {
      assertInstanceOf(Outcome.Infeasible.class, outcome, outcome::toString);
    }
  }

  /** Adds charging, taps, regulators and parallel lines, and turns some lines into switches. */
  private static List<Branch> equipped(List<Branch> lines, boolean varying, Random random) {
    List<Branch> branches = new ArrayList<>();
    for (Branch line : lines) {
      Admittance shunt = new Admittance(random.nextDouble(0.02), random.nextDouble(2));
      double shift = line.tap().shiftRad();
      switch (random.nextInt(10)) {
        case 0 -> branches.add(line.withShunts(shunt, shunt));
        case 1 -> branches.add(line.withTap(Tap.fixed(random.nextDouble(0.98, 1.02), shift)));
        case 2 ->
            branches.add(varying ? line.withTap(new Tap(new Interval(0.9, 1.1), 1, shift)) : line);
        case 3 -> {
          branches.add(line);
          branches.add(resized(line, 2 * line.r(), random.nextDouble(2, 6) * line.x()));
        }
        case 4 ->
            branches.add(resized(line, 0, 0).withLimits(BranchLimits.NONE.withActivePower(10)));
        default -> branches.add(line);
      }
    }
    return branches;
  }

  private static Branch resized(Branch line, double r, double x) {
    return Branch.line(line.name() + "'", line.from(), line.to(), r, x)
        .withTap(line.tap())
        .withLimits(line.limits());
  }
}
