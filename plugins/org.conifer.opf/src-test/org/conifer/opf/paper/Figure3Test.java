package org.conifer.opf.paper;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.conifer.grid.Branch;
import org.conifer.grid.BranchLimits;
import org.conifer.grid.Bus;
import org.conifer.grid.Cost;
import org.conifer.grid.Device;
import org.conifer.grid.Interval;
import org.conifer.grid.Network;
import org.conifer.opf.Conflict;
import org.conifer.opf.Limit;
import org.conifer.opf.Opf;
import org.conifer.opf.Outcome;
import org.conifer.opf.internal.study.RankCheck;
import org.junit.jupiter.api.Test;

/**
 * The line of the paper's Figure 3, g = 1 and b = 5 at 1 pu, with a load of 2 and a price of 20.
 */
class Figure3Test {
  /** The two solutions of 5 sin t + cos t = 3. */
  private static final double NEAR = Math.atan(5) - Math.acos(3 / Math.sqrt(26));

  private static final double FAR = Math.atan(5) + Math.acos(3 / Math.sqrt(26));

  private static double sent(double angle) {
    return 1 + 5 * Math.sin(angle) - Math.cos(angle);
  }

  private static Network figure3(double leastOutput, double lowDegrees, double highDegrees) {
    Interval arc = new Interval(Math.toRadians(lowDegrees), Math.toRadians(highDegrees));
    Interval output = new Interval(leastOutput, Double.POSITIVE_INFINITY);
    return new Network(
        "Figure 3",
        1,
        List.of(new Bus("1", 10, Interval.of(1)), new Bus("2", 10, Interval.of(1))),
        List.of(
            Branch.line("L", 0, 1, 1.0 / 26, 5.0 / 26)
                .withLimits(BranchLimits.NONE.withAngleRad(arc))),
        List.of(
            Device.of(
                "Grid", Device.Kind.SOURCE, 0, output, Interval.ALL, new Cost.Polynomial(0, 20, 0)),
            Device.load("Town", 1, 2, 0)),
        List.of(),
        Network.Goal.COST,
        true);
  }

  @Test
  void anExactOptimumHasTheClosedFormsCostAndPrice() {
    Outcome.Solved solved = Oracles.exactOptimum(figure3(0, -60, 60));
    double price =
        20 * (5 * Math.cos(NEAR) + Math.sin(NEAR)) / (5 * Math.cos(NEAR) - Math.sin(NEAR));
    assertEquals(20 * sent(NEAR), solved.objective(), 1e-7);
    assertEquals(-NEAR, solved.point().angleRad(1), 1e-8);
    assertEquals(20, solved.prices().orElseThrow().active(0), 1e-6);
    assertEquals(price, solved.prices().orElseThrow().active(1), 1e-4);
  }

  @Test
  void anInexactOptimumOfTheHullProvesInfeasibility() {
    Outcome.Infeasible verdict =
        assertInstanceOf(Outcome.Infeasible.class, Opf.solve(figure3(2.5, -60, 60)));
    assertEquals(Outcome.Proof.INEXACT_HULL, verdict.proof());
    Conflict conflict = verdict.conflicts().get(0);
    assertEquals(new Limit(Limit.Kind.P_MIN, 0), conflict.limit());
    assertEquals(sent(NEAR), conflict.needed().orElseThrow(), 1e-5);
  }

  /** The chord between the angles of 60 degrees is at a loss of 1; the wedge alone reaches 2. */
  @Test
  void beyondTheChordTheHullItselfIsEmpty() {
    Outcome outcome = Opf.solve(figure3(3.01, -60, 60));
    assertEquals(
        Outcome.Proof.DUAL_RAY, assertInstanceOf(Outcome.Infeasible.class, outcome).proof());
  }

  @Test
  void pastTheCriticalAngleExactnessIsLost() {
    Outcome.Solved solved = Oracles.optimum(figure3(2.5, -20, 150));
    assertFalse(solved.evidence().relaxationExact());
    assertEquals(20 * 2.5, solved.evidence().relaxationBound(), 1e-5);
    assertEquals(20 * sent(FAR), solved.objective(), 1e-5);
    assertEquals(List.of(0), solved.evidence().inexactBranches());
  }

  @Test
  void anExactOptimumHasRankOne() {
    RankCheck check = RankCheck.of(figure3(0, -60, 60));
    assertEquals(RankCheck.Finding.TIGHT, check.finding());
    assertEquals(2, check.edges().get(0).larger(), 1e-8);
    assertTrue(check.edges().get(0).ratio() < 1e-8);
  }

  /** Flows of 2.5 and -2 need W12 = 0.75 + j0.45, and the eigenvalues are 1 ± |W12|. */
  @Test
  void anInexactOptimumHasRankTwo() {
    RankCheck check = RankCheck.of(figure3(2.5, -20, 150));
    assertEquals(RankCheck.Finding.OTHER, check.finding());
    assertEquals(1 + Math.hypot(0.75, 0.45), check.edges().get(0).larger(), 1e-7);
    assertEquals(1 - Math.hypot(0.75, 0.45), check.edges().get(0).smaller(), 1e-7);
  }
}
