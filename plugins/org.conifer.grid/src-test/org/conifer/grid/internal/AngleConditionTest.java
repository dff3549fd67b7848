package org.conifer.grid.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.conifer.grid.Admittance;
import org.conifer.grid.Branch;
import org.conifer.grid.BranchLimits;
import org.conifer.grid.Device;
import org.conifer.grid.Interval;
import org.conifer.grid.Nets;
import org.conifer.grid.Network;
import org.conifer.grid.OperatingPoint;
import org.conifer.grid.PowerFlow;
import org.conifer.grid.RandomFlows;
import org.conifer.grid.Tap;
import org.conifer.grid.internal.AngleCondition.Cause;
import org.conifer.grid.internal.AngleCondition.Line;
import org.conifer.grid.internal.geometry.FlowRegion;
import org.junit.jupiter.api.Test;

class AngleConditionTest {
  private static final BranchLimits NONE = BranchLimits.NONE;

  private static Line first(Nets nets) {
    return AngleCondition.of(nets.build()).line(0);
  }

  private static Line figure3(BranchLimits limits) {
    return first(
        new Nets(2, Nets.ONE).with(Nets.figure3(0, 1).withLimits(limits)).ignoringReactive());
  }

  private static void assertLimits(double angle, Cause cause, Line line) {
    assertEquals(-angle, line.minRad(), 1e-12);
    assertEquals(angle, line.maxRad(), 1e-12);
    assertEquals(cause, line.limitedBy());
  }

  @Test
  void criticalAnglesAreThoseOfThePaper() {
    double[][] degreesByRatio = {{1, 45.0}, {2, 63.4}, {5, 78.7}, {-5, 78.7}, {0, 0}};
    for (double[] row : degreesByRatio) {
      Line line = first(new Nets(2, Nets.USUAL).line(0, 1, 0.01, 0.01 * row[0]));
      assertEquals(row[1], Math.toDegrees(line.criticalRad()), 0.05);
    }
  }

  @Test
  void bothLimitsMustBeStrictlyInside() {
    assertTrue(figure3(Nets.degrees(-60, 60)).holds());
    assertFalse(figure3(Nets.degrees(-80, 10)).holds());
    double critical = figure3(NONE).criticalRad();
    assertFalse(figure3(NONE.withAngleRad(new Interval(0, critical))).holds());
    assertLimits(Math.PI, Cause.NOTHING, figure3(NONE));
  }

  @Test
  void eachRatingBecomesTheAngleAtWhichItIsReached() {
    double angle = 0.3;
    double current = Math.sqrt(26 * (2 - 2 * Math.cos(angle)));
    double sent = 1 + 5 * Math.sin(angle) - Math.cos(angle);
    assertLimits(angle, Cause.CURRENT, figure3(NONE.withCurrent(current)));
    assertLimits(angle, Cause.APPARENT_POWER, figure3(NONE.withApparentPower(current)));
    assertLimits(angle, Cause.LOSS, figure3(NONE.withLoss(2 - 2 * Math.cos(angle))));
    assertLimits(angle, Cause.ACTIVE_POWER, figure3(NONE.withActivePower(sent).withCurrent(4)));
  }

  @Test
  void aFlowLimitThatHalfATurnAlsoMeetsIsMarked() {
    // At half a turn both ends send 2 g = 2.
    assertFalse(figure3(NONE.withActivePower(1.99)).farAnglesAllowed());
    assertTrue(figure3(NONE.withActivePower(2.01)).farAnglesAllowed());
    assertFalse(figure3(Nets.degrees(-90, 90).withActivePower(2.01)).farAnglesAllowed());
  }

  @Test
  void anUnratedLineIsLimitedByTheTreeBeyondIt() {
    Branch transformer = Branch.line("T", 1, 2, 0, 0.05).withTap(Tap.fixed(0.95, 0.5));
    Nets nets = new Nets(3, Nets.USUAL).line(0, 1, 0.03, 0.04).with(transformer);
    Line line = first(nets.load(1, 0.3, 0.4).load(2, 0.12, -0.05).shunt(2, 0, 0.1));
    double current = 0.5 / 0.9 + (0.13 / 0.9 + 0.1 * 1.1) / 0.95;
    assertLimits(2 * Math.asin(0.05 * current / (2 * Math.sqrt(0.9))), Cause.TREE_BEYOND, line);
  }

  @Test
  void aRatedLineShieldsTheTreeFromAnUnlimitedSource() {
    Branch rated = Branch.line("R", 1, 2, 0.01, 0.01).withLimits(NONE.withCurrent(2));
    Line line =
        first(new Nets(3, Nets.USUAL).line(0, 1, 0.03, 0.04).with(rated).with(Nets.source(2)));
    assertLimits(2 * Math.asin(0.05 * 2 / (2 * Math.sqrt(0.9))), Cause.TREE_BEYOND, line);
  }

  @Test
  void switchesAndDeadLinesHoldButAPureResistanceDoesNot() {
    Nets nets = new Nets(5, Nets.USUAL).line(0, 1, 0, 0).line(1, 2, 0.1, 0).line(3, 4, 0.1, 0);
    AngleCondition condition = AngleCondition.of(nets.load(2, 0.1, 0).build());
    assertEquals(List.of(1), condition.failing());
    assertEquals(Cause.NO_IMPEDANCE, condition.line(0).limitedBy());
    assertEquals(Cause.DEAD, condition.line(2).limitedBy());
  }

  @Test
  void withoutVoltageLimitsALoadBoundsNothing() {
    Nets nets = new Nets(2, Interval.ALL).line(0, 1, 0.03, 0.04).load(1, 0.1, 0);
    assertLimits(Math.PI, Cause.NOTHING, first(nets));
  }

  /** Ratings set to what a state just needs must leave its angle allowed. */
  @Property(tries = 2000, seed = "3")
  void noStateWithinARatingIsCutOff(@ForAll long seed) {
    Random random = new Random(seed);
    double r = random.nextDouble(0.1);
    double x = random.nextDouble(-0.05, 0.1);
    Admittance shunt = new Admittance(random.nextDouble(0.02), random.nextDouble(0.05));
    double ratio = random.nextDouble(0.95, 1.05);
    double a = random.nextDouble(0.9, 1.1) / ratio;
    double c = random.nextDouble(0.9, 1.1);
    double angle = random.nextDouble(-Math.PI, Math.PI) * (random.nextBoolean() ? 1 : 0.05);
    double[] from = entering(a, c, angle, r, x, shunt);
    double[] to = entering(c, a, -angle, r, x, shunt);
    double atFrom = Math.hypot(from[0], from[1]);
    double atTo = Math.hypot(to[0], to[1]);
    BranchLimits limits =
        switch (random.nextInt(4)) {
          case 0 -> NONE.withCurrent(Math.max(atFrom / (a * ratio), atTo / c));
          case 1 -> NONE.withApparentPower(Math.max(atFrom, atTo));
          case 2 -> NONE.withLoss(from[0] + to[0]);
          default -> NONE.withActivePower(Math.max(from[0], to[0]));
        };
    boolean fixed = random.nextBoolean();
    Tap tap = fixed ? Tap.fixed(ratio, 0) : new Tap(new Interval(0.95, 1.05), 1, 0);
    Nets nets =
        new Nets(2, fixed ? Interval.of(c) : Nets.USUAL)
            .voltage(0, fixed ? Interval.of(a * ratio) : Nets.USUAL)
            .with(
                Branch.line("L", 0, 1, r, x)
                    .withShunts(shunt, shunt)
                    .withTap(tap)
                    .withLimits(limits));
    Line line = first(nets);
    assertTrue(
        line.farAnglesAllowed() || (line.minRad() <= angle + 1e-9 && angle <= line.maxRad() + 1e-9),
        () -> angle + " is outside " + line + " with " + limits);
  }

  private static double[] entering(
      double here, double there, double angle, double r, double x, Admittance shunt) {
    double g = r / (r * r + x * x);
    double b = x / (r * r + x * x);
    double both = here * there;
    return new double[] {
      here * here * (g + shunt.g()) + both * (b * Math.sin(angle) - g * Math.cos(angle)),
      here * here * (b - shunt.b()) - both * (g * Math.sin(angle) + b * Math.cos(angle))
    };
  }

  /** With each voltage limited to just what it is, the bound from the tree is at its tightest. */
  @Property(tries = 200, seed = "4")
  void noPowerFlowPassesTheLimitFromTheTree(@ForAll long seed) {
    Network loose = RandomFlows.tree(new Random(seed), 12);
    OperatingPoint point = ((PowerFlow.Converged) PowerFlow.solve(loose)).point();
    Nets nets = new Nets(12, Nets.USUAL);
    for (int bus = 1; bus < 12; bus++) {
      nets.voltage(bus, Interval.of(point.voltage(bus)));
    }
    AngleCondition condition = AngleCondition.of(loose.withBuses(nets.build().buses()));
    for (int b = 0; b < loose.branches().size(); b++) {
      double angle = FlowRegion.angleRad(loose.branches().get(b), point);
      assertTrue(Math.abs(angle) <= condition.line(b).maxRad() + 1e-12);
    }
  }

  @Test
  void aLongChainNeedsNoRecursion() {
    int size = 100_000;
    Nets nets = new Nets(size, Nets.USUAL).with(Device.load("end", size - 1, 1, 0));
    for (int bus = 1; bus < size; bus++) {
      nets.line(bus - 1, bus, 1e-7, 1e-7);
    }
    assertTrue(AngleCondition.of(nets.build()).holds());
  }
}
