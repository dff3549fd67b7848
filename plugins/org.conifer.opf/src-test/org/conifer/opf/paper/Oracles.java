package org.conifer.opf.paper;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.conifer.grid.Cost;
import org.conifer.grid.Interval;
import org.conifer.grid.Network;
import org.conifer.opf.Opf;
import org.conifer.opf.Outcome;
import org.conifer.opf.Prices;

/** Answers about a {@link Tree} that need no solver. */
final class Oracles {
  private Oracles() {}

  /** Solves a network that must have an optimum which the plain relaxation finds. */
  static Outcome.Solved exactOptimum(Network network) {
    Outcome.Solved solved = optimum(network);
    assertTrue(solved.evidence().relaxationExact(), solved::toString);
    return solved;
  }

  static Outcome.Solved optimum(Network network) {
    Outcome outcome = Opf.solve(network);
    Outcome.Solved solved = assertInstanceOf(Outcome.Solved.class, outcome, outcome::toString);
    assertTrue(solved.isOptimal(), solved::toString);
    return solved;
  }

  /**
   * Whether the limits, each widened by the slack, can be met. Under the angle condition flows are
   * monotone in angles, so what a subtree can take from its parent is an interval.
   */
  static boolean isFeasible(Tree tree, List<Interval> limits, double slack) {
    double[] low = limits.stream().mapToDouble(range -> range.low() - slack).toArray();
    double[] high = limits.stream().mapToDouble(range -> range.high() + slack).toArray();
    for (int bus = tree.size() - 1; bus > 0; bus--) {
      Line line = tree.lines.get(bus - 1);
      Interval arc = line.arc();
      if (low[bus] > line.fromChild(arc.low()) || high[bus] < line.fromChild(arc.high())) {
        return false;
      }
      low[line.parent()] -= line.fromParent(Line.solve(line::fromChild, arc, low[bus]));
      high[line.parent()] -= line.fromParent(Line.solve(line::fromChild, arc, high[bus]));
    }
    return low[0] <= 0 && 0 <= high[0];
  }

  /** Every set of angles within limits that gives the injections of all buses but bus 0. */
  static List<double[]> allFlows(Tree tree, double[] injections) {
    List<double[]> partial = List.<double[]>of(new double[tree.size() - 1]);
    for (int bus = tree.size() - 1; bus > 0; bus--) {
      List<double[]> longer = new ArrayList<>();
      for (double[] angles : partial) {
        double sent = injections[bus];
        for (int k = bus; k < angles.length; k++) {
          sent -= tree.lines.get(k).parent() == bus ? tree.lines.get(k).fromParent(angles[k]) : 0;
        }
        for (double angle : tree.lines.get(bus - 1).anglesFor(sent)) {
          double[] next = angles.clone();
          next[bus - 1] = angle;
          longer.add(next);
        }
      }
      partial = longer;
    }
    return partial;
  }

  /**
   * The Lagrangian dual function of the true problem, arcs and all: no operating point costs less,
   * and one costs as little only if the prices are its multipliers. Open limits are closed at a
   * power that the lines cannot reach.
   */
  static double dualBound(
      Tree tree, List<Interval> limits, List<Cost.Polynomial> costs, Prices prices) {
    double[] reach = new double[tree.size()];
    double bound = 0;
    for (int bus = 1; bus < tree.size(); bus++) {
      Line line = tree.lines.get(bus - 1);
      bound += line.leastCost(prices.active(line.parent()), prices.active(bus));
      reach[bus] += 3 * Math.hypot(line.g(), line.b());
      reach[line.parent()] += 3 * Math.hypot(line.g(), line.b());
    }
    for (int bus = 0; bus < tree.size(); bus++) {
      Cost.Polynomial cost = costs.get(bus);
      double gain = prices.active(bus) - cost.linear();
      double free =
          cost.quadratic() > 0 ? gain / (2 * cost.quadratic()) : Math.copySign(reach[bus], gain);
      double p = limits.get(bus).clamp(free);
      bound += cost.at(p) - prices.active(bus) * p;
    }
    return bound;
  }

  /** Checks a solution's angles, injections and cost by the paper's equations. */
  static void assertIsOperatingPoint(Tree tree, Network network, Outcome.Solved solved) {
    double[] angles = new double[tree.size() - 1];
    for (int k = 0; k < angles.length; k++) {
      Line line = tree.lines.get(k);
      double shift = network.branches().get(k).tap().shiftRad();
      double lead = solved.point().angleRad(line.parent()) - solved.point().angleRad(k + 1);
      lead -= network.branches().get(k).from() == line.parent() ? shift : -shift;
      angles[k] = Math.IEEEremainder(lead, 2 * Math.PI);
      assertEquals(line.arc().clamp(angles[k]), angles[k], 1e-6, "angle limit");
    }
    double[] injections = tree.injections(angles);
    double cost = 0;
    for (int bus = 0; bus < tree.size(); bus++) {
      double p = solved.point().p(bus);
      assertEquals(injections[bus], p, 1e-5, "balance");
      assertEquals(network.devices().get(bus).p().clamp(p), p, 1e-5, "power limit");
      cost += network.devices().get(bus).cost().at(p);
    }
    assertEquals(cost, solved.objective(), 1e-9 * (1 + Math.abs(cost)));
  }
}
