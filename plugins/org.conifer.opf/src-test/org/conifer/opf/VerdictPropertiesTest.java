package org.conifer.opf;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.conifer.grid.Device;
import org.conifer.grid.Network;

/** Verdicts on random feeders, against brute force and against what must not matter. */
class VerdictPropertiesTest {
  /** So long that no verdict here depends on the machine's speed. */
  private static final SolveOptions PATIENT =
      SolveOptions.DEFAULT.withTimeLimit(Duration.ofMinutes(5));

  @Property(tries = 400, seed = "1", shrinking = ShrinkingMode.OFF)
  void noBoundIsAboveBruteForceAndNoFeasibleFeederIsRefused(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 6) int size) {
    Network network = RandomFeeders.of(seed, size, 2);
    double brute = BruteForce.optimum(network);
    Outcome outcome = Opf.solve(network, PATIENT);
    if (outcome instanceof Outcome.Infeasible) {
      assertEquals(Double.POSITIVE_INFINITY, brute, "brute force found a point");
      return;
    }
    Outcome.Solved solved = assertInstanceOf(Outcome.Solved.class, outcome);
    assertTrue(solved.isOptimal(), "gap " + solved.gap());
    assertTrue(
        solved.lowerBound() <= brute + 1e-10 * (1 + Math.abs(brute)),
        solved.lowerBound() + " is above " + brute);
    assertEquals(
        solved.objective(),
        BruteForce.replay(network, solved.point(), 1e-6),
        1e-8 * (1 + Math.abs(solved.objective())));
  }

  @Property(tries = 600, maxDiscardRatio = 30, seed = "2", shrinking = ShrinkingMode.OFF)
  void neededValuesDo(@ForAll long seed, @ForAll @IntRange(min = 2, max = 12) int size) {
    Network network = RandomFeeders.of(seed, size, 3);
    Outcome outcome = Opf.solve(network, PATIENT);
    Assume.that(outcome instanceof Outcome.Infeasible);
    Outcome.Infeasible infeasible = (Outcome.Infeasible) outcome;
    assertFalse(infeasible.conflicts().isEmpty());
    Network eased = network;
    for (Conflict conflict : infeasible.conflicts()) {
      if (conflict.alternative()) {
        assertInstanceOf(
            Outcome.Solved.class,
            Opf.solve(Edits.eased(network, conflict), PATIENT),
            conflict.toString());
      } else {
        eased = Edits.eased(eased, conflict);
      }
    }
    assertInstanceOf(Outcome.Solved.class, Opf.solve(eased, PATIENT), infeasible.toString());
  }

  @Property(tries = 100, seed = "3", shrinking = ShrinkingMode.OFF)
  void baseDirectionShiftAndCurrencyDoNotMatter(
      @ForAll long seed,
      @ForAll @IntRange(min = 2, max = 20) int size,
      @ForAll @IntRange(min = -4, max = 4) int powerDecades,
      @ForAll @IntRange(min = -6, max = 6) int moneyDecades) {
    Network network = RandomFeeders.of(seed, size, 4);
    double money = network.goal() == Network.Goal.COST ? Math.pow(10, moneyDecades) : 1;
    Outcome plain = Opf.solve(network, PATIENT);
    Outcome changed =
        Opf.solve(
            Edits.turned(Edits.rescaled(network, Math.pow(10, powerDecades), money)), PATIENT);
    assertEquals(plain.getClass(), changed.getClass());
    if (plain instanceof Outcome.Solved first && changed instanceof Outcome.Solved second) {
      assertTrue(first.isOptimal() && second.isOptimal());
      assertEquals(
          first.objective(), second.objective() / money, 1e-6 * Math.abs(first.objective()) + 1e-9);
    }
  }

  @Property(tries = 100, seed = "4", shrinking = ShrinkingMode.OFF)
  void aPriceLiesBetweenTheSlopesOfTheCostOnEitherSide(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 10) int size) {
    Network network = RandomFeeders.of(seed, size, 3).withGoal(Network.Goal.COST);
    double step = 1e-3;
    Outcome at = Opf.solve(network, PATIENT);
    Outcome less = Opf.solve(Edits.plus(network, Device.load("less", size - 1, -step, 0)), PATIENT);
    Outcome more = Opf.solve(Edits.plus(network, Device.load("more", size - 1, step, 0)), PATIENT);
    Assume.that(less instanceof Outcome.Solved && more instanceof Outcome.Solved);
    Outcome.Solved solved = assertInstanceOf(Outcome.Solved.class, at);
    double left = (solved.objective() - ((Outcome.Solved) less).objective()) / step;
    double right = (((Outcome.Solved) more).objective() - solved.objective()) / step;
    double price = solved.prices().orElseThrow().active(size - 1);
    assertTrue(
        Math.min(left, right) - 0.01 <= price && price <= Math.max(left, right) + 0.01,
        left + " .. " + right + " against " + price);
  }
}
