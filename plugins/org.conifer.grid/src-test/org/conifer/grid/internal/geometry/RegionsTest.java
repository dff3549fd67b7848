package org.conifer.grid.internal.geometry;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.conifer.grid.Branch;
import org.conifer.grid.Cost;
import org.conifer.grid.Device;
import org.conifer.grid.Interval;
import org.conifer.grid.Nets;
import org.conifer.grid.Network;
import org.conifer.grid.OperatingPoint;
import org.conifer.grid.PowerFlow;
import org.conifer.grid.RandomFlows;
import org.conifer.grid.internal.geometry.InjectionRegion.Patch;
import org.junit.jupiter.api.Test;

class RegionsTest {
  private static final Interval TURN = new Interval(-Math.PI, Math.PI);
  private static final FlowRegion FIGURE_3 = new FlowRegion(Nets.figure3(0, 1), 1, 1);

  /** Equation (18) of the paper, with g = 1 and b = 5. */
  @Test
  void theFlowsLieOnThePapersEllipse() {
    for (PowerPair at : new FlowRegion(Nets.figure3(0, 1), 1.1, 0.9).trace(TURN, 50)) {
      double first = at.first() - 1.21;
      double second = at.second() - 0.81;
      assertEquals(0.99, Math.hypot((first - second) / 10, (first + second) / 2), 1e-13);
    }
  }

  @Test
  void aLosslessLineIsASegmentThroughTheOrigin() {
    FlowRegion region = new FlowRegion(Branch.line("L", 0, 1, 0, 0.2), 1, 1);
    region.trace(TURN, 50).forEach(at -> assertEquals(0, at.sum(), 0));
    assertEquals(5, region.flows(Math.PI / 2).first(), 1e-14);
  }

  @Test
  void theParetoFrontOfTheEllipseEndsAtTheCriticalAngles() {
    List<List<PowerPair>> front = ParetoFront.of(List.of(FIGURE_3.trace(TURN, 3600)));
    assertEquals(1, front.size());
    List<PowerPair> stretch = front.get(0);
    Interval angles = FIGURE_3.front(TURN).orElseThrow();
    assertEquals(Math.atan(5), angles.high(), 1e-15);
    assertEquals(1 - Math.sqrt(26), stretch.get(0).first(), 1e-5);
    assertEquals(
        FIGURE_3.flows(angles.high()).first(), stretch.get(stretch.size() - 1).first(), 0.01);
  }

  @Property(tries = 50, seed = "5")
  void aPowerFlowLiesOnEachLinesEllipse(@ForAll long seed) {
    Network network = RandomFlows.tree(new Random(seed), 10);
    OperatingPoint point = ((PowerFlow.Converged) PowerFlow.solve(network)).point();
    for (int b = 0; b < network.branches().size(); b++) {
      Branch branch = network.branches().get(b);
      if (branch.impedance() > 1e-4) {
        PowerPair at = FlowRegion.at(network, b, point).flows(FlowRegion.angleRad(branch, point));
        assertEquals(point.pFrom(b), at.first(), 1e-9);
        assertEquals(point.pTo(b), at.second(), 1e-9);
      }
    }
  }

  private static Nets chain(double degrees) {
    return new Nets(3, Nets.ONE)
        .with(Nets.figure3(0, 1).withLimits(Nets.degrees(-degrees, degrees)))
        .with(Nets.figure3(2, 1).withLimits(Nets.degrees(-degrees, degrees)))
        .ignoringReactive();
  }

  private static Device generator(int bus, Interval p) {
    return Device.of("G", Device.Kind.GENERATOR, bus, p, Interval.ALL, Cost.NONE);
  }

  @Test
  void fixedLoadsLeaveThePowerFlowAlone() {
    Network network = chain(60).load(1, 1, 0).load(2, 0.5, 0).shunt(1, 0.1, 0).build();
    InjectionRegion region = new InjectionRegion(network, 1, 0);
    PowerPair flow = region.injections(((PowerFlow.Converged) PowerFlow.solve(network)).point());
    List<List<PowerPair>> front = InjectionRegion.front(region.feasible());
    assertEquals(List.of(1), front.stream().map(List::size).toList());
    assertEquals(-1, front.get(0).get(0).first(), 1e-12);
    assertEquals(flow.second(), front.get(0).get(0).second(), 1e-12);
  }

  @Test
  void tooMuchLoadLeavesNothing() {
    assertEquals(List.of(), new InjectionRegion(chain(5).load(2, 1, 0).build(), 0, 2).feasible());
  }

  @Test
  void saysWhatPreventsARegion() {
    Network varying = chain(60).voltage(2, Nets.USUAL).build();
    assertTrue(InjectionRegion.obstacle(varying).orElseThrow().contains("bus b2 may vary"));
    assertTrue(InjectionRegion.obstacle(new Nets(2, Nets.ONE).build()).isPresent());
  }

  /** Brute force over both angles: each feasible pair is in a patch, and none beats the front. */
  @Property(tries = 40, seed = "6")
  void holdsEveryFeasibleInjection(@ForAll long seed) {
    Random random = new Random(seed);
    double degrees = random.nextDouble(20, 180);
    Interval atMiddle = new Interval(random.nextDouble(-3, 0), random.nextDouble(4));
    Interval atEnd = new Interval(random.nextDouble(-3, 0), random.nextDouble(3));
    Network network = chain(degrees).with(generator(1, atMiddle)).with(generator(2, atEnd)).build();
    int first = random.nextInt(3);
    int second = (first + 1 + random.nextInt(2)) % 3;
    List<Patch> patches = new InjectionRegion(network, first, second).feasible();
    List<PowerPair> front = InjectionRegion.front(patches).stream().flatMap(List::stream).toList();
    for (int k = 0; k < 300; k++) {
      double one = Math.toRadians(random.nextDouble(-degrees, degrees));
      double other = Math.toRadians(random.nextDouble(-degrees, degrees));
      double[] p = {sent(one), sent(-one) + sent(-other), sent(other)};
      if (atMiddle.contains(p[1]) && atEnd.contains(p[2])) {
        PowerPair at = new PowerPair(p[first], p[second]);
        assertTrue(patches.stream().anyMatch(patch -> covers(patch, at)), at::toString);
        assertTrue(
            front.stream()
                .noneMatch(f -> at.first() < f.first() - 0.02 && at.second() < f.second() - 0.02));
      }
    }
  }

  private static double sent(double angle) {
    return 1 + 5 * Math.sin(angle) - Math.cos(angle);
  }

  /** Whether the point is in the box around two neighbouring rungs of the patch. */
  private static boolean covers(Patch patch, PowerPair at) {
    for (int k = 1; k < patch.lowEdge().size(); k++) {
      List<PowerPair> lows = patch.lowEdge().subList(k - 1, k + 1);
      List<PowerPair> highs = patch.highEdge().subList(k - 1, k + 1);
      if (lows.stream().anyMatch(low -> low.first() <= at.first())
          && lows.stream().anyMatch(low -> low.second() <= at.second())
          && highs.stream().anyMatch(high -> high.first() >= at.first())
          && highs.stream().anyMatch(high -> high.second() >= at.second())) {
        return true;
      }
    }
    return false;
  }
}
