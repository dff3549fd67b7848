package org.conifer.grid;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class PowerFlowTest {

  private static OperatingPoint flow(Network network) {
    PowerFlow flow = PowerFlow.solve(network);
    return assertInstanceOf(PowerFlow.Converged.class, flow, flow::toString).point();
  }

  private static String failure(Nets nets) {
    return assertInstanceOf(PowerFlow.Failed.class, PowerFlow.solve(nets.build())).reason();
  }

  /** The greater root of v² - (1 - 2 (r p + x q)) v + |z|² |s|² = 0. */
  private static double closedForm(double r, double x, double p, double q) {
    double half = 0.5 - r * p - x * q;
    return Math.sqrt(half + Math.sqrt(half * half - (r * r + x * x) * (p * p + q * q)));
  }

  private static Nets twoBuses(double r, double x) {
    return new Nets(2, Nets.USUAL).line(0, 1, r, x);
  }

  @Test
  void oneLineMatchesItsClosedFormOnAnyBase() {
    for (double base : new double[] {1e-6, 1, 1e6}) {
      OperatingPoint point =
          flow(twoBuses(0.05 * base, 0.05 * base).load(1, 0.5 / base, 0.2 / base).build());
      assertEquals(closedForm(0.05, 0.05, 0.5, 0.2), point.voltage(1), 1e-13);
      assertEquals(0.515618, point.p(0) * base, 1e-6);
    }
  }

  @Test
  void findsTheUpperSolutionRightUpToCollapse() {
    double most = 0.5 / (0.05 + Math.hypot(0.05, 0.1));
    for (double spare : new double[] {1e-2, 1e-5, 1e-9}) {
      double p = most * (1 - spare);
      OperatingPoint point = flow(twoBuses(0.05, 0.1).load(1, p, 0).build());
      assertEquals(closedForm(0.05, 0.1, p, 0), point.voltage(1), 1e-7);
    }
  }

  @Test
  void findsTheUpperSolutionUnderHeavyExport() {
    double most = 0.5 / (Math.hypot(0.1, 0.05) - 0.1);
    OperatingPoint point = flow(twoBuses(0.1, 0.05).load(1, -0.999 * most, 0).build());
    assertEquals(closedForm(0.1, 0.05, -0.999 * most, 0), point.voltage(1), 1e-9);
  }

  @Test
  void saysWhereTheFlowCollapses() {
    // A reactance x carries at most 1 / 2x, at a voltage of 1 / sqrt 2.
    String reason = failure(twoBuses(0, 0.1).load(1, 10, 0));
    assertTrue(reason.matches(".*about (50\\.00|49\\.9\\d) %.*0\\.7[01] pu, at bus b1\\."), reason);
  }

  @Test
  void aGeneratorHoldsItsVoltageBeyondItsReactiveLimits() {
    Network network = twoBuses(0, 0.1).with(Nets.holder(1, 0, 1.05, Interval.of(0))).build();
    assertEquals(1.05 * 0.05 / 0.1, flow(network).q(1), 1e-12);
  }

  @Test
  void aGeneratorHoldsItsVoltageAcrossAPureResistance() {
    Network network = twoBuses(0.1, 0).with(Nets.holder(1, 0.5, 1.02, Interval.ALL)).build();
    OperatingPoint point = flow(network);
    AcLaws.assertHold(network, point, 1e-10);
    assertEquals((1.02 * 1.02 - 0.05) / 1.02, Math.cos(point.angleRad(1)), 1e-12);
  }

  @Test
  void generatorsAtOneBusRunAtTheSameShareOfTheirRanges() {
    OperatingPoint point =
        flow(
            twoBuses(0, 0.1)
                .with(Nets.holder(1, 0, 1.05, new Interval(0, 1)))
                .with(Nets.holder(1, 0, 1.05, new Interval(0, 2)))
                .build());
    assertEquals(0.175, point.q(1), 1e-12);
    assertEquals(0.350, point.q(2), 1e-12);
  }

  @Test
  void aSwitchCannotJoinTwoHeldVoltages() {
    Nets nets = twoBuses(0, 0).with(Nets.holder(1, 0, 1.05, Interval.ALL));
    assertTrue(failure(nets).startsWith("Buses b0 and b1 are held at different voltages"));
    assertTrue(failure(nets.ignoringReactive()).startsWith("L1 has no impedance"));
  }

  @Test
  void parallelIdealTapsThatDifferAreAShortCircuit() {
    Nets nets = twoBuses(0, 0).with(Branch.line("T", 0, 1, 0, 0).withTap(Tap.fixed(1.05, 0)));
    assertTrue(failure(nets).contains("short circuit"));
  }

  @Test
  void aLoopIsRefused() {
    Nets nets = new Nets(3, Nets.USUAL).line(0, 1, 1, 1).line(1, 2, 1, 1).line(2, 0, 1, 1);
    assertTrue(failure(nets).contains("closes a loop"));
  }

  @Test
  void eachLiveTreeIsSolvedAndADeadOneHasNoFigures() {
    Nets nets = new Nets(6, Nets.USUAL).line(0, 1, 0.05, 0.05).load(1, 0.5, 0.2);
    nets.with(Nets.source(3)).line(2, 3, 0.01, 0.02).load(2, 1, 0.3);
    OperatingPoint point = flow(nets.line(4, 5, 0.1, 0.1).load(5, 1, 0).build());
    assertEquals(closedForm(0.05, 0.05, 0.5, 0.2), point.voltage(1), 1e-13);
    assertEquals(closedForm(0.01, 0.02, 1, 0.3), point.voltage(2), 1e-13);
    assertTrue(Double.isNaN(point.voltage(5)) && Double.isNaN(point.pFrom(2)));
    assertTrue(Double.isNaN(point.p(4)));
  }

  @Test
  void anUnloadedTransformerGivesItsRatioAndShift() {
    Branch transformer = Branch.line("T", 1, 0, 0.01, 0.05).withTap(Tap.fixed(1.025, 0.5));
    OperatingPoint point = flow(new Nets(2, Nets.USUAL).with(transformer).build());
    assertEquals(1.025, point.voltage(1), 1e-15);
    assertEquals(0.5, point.angleRad(1), 1e-15);
  }

  @Test
  void fixedVoltagesTakeTheAngleInsideTheCriticalOne() {
    Nets nets = new Nets(2, Nets.ONE).with(Nets.figure3(0, 1)).ignoringReactive().load(1, 2, 0);
    // 1 - 5 sin t - cos t = -2
    double angle = Math.atan(5) - Math.acos(3 / Math.sqrt(26));
    OperatingPoint point = flow(nets.build());
    assertEquals(-angle, point.angleRad(1), 1e-14);
    assertEquals(1 + 5 * Math.sin(angle) - Math.cos(angle), point.p(0), 1e-14);
    assertEquals(5 - Math.sin(angle) - 5 * Math.cos(angle), point.q(0), 1e-14);
    assertTrue(failure(nets.load(1, 2.1, 0)).contains("no angle across L1 delivers the 4.100 MW"));
  }

  @Test
  void aChainOfAHundredThousandBusesIsOneLongLine() {
    int size = 100_001;
    Nets nets = new Nets(size, Nets.USUAL).load(size - 1, 0.5, 0.2);
    for (int bus = 1; bus < size; bus++) {
      nets.line(bus - 1, bus, 0.05 / (size - 1), 0.05 / (size - 1));
    }
    assertEquals(closedForm(0.05, 0.05, 0.5, 0.2), flow(nets.build()).voltage(size - 1), 1e-10);
  }

  @Property(tries = 300, seed = "1")
  void meetsTheAcEquations(@ForAll long seed, @ForAll @IntRange(min = 2, max = 40) int size) {
    Network network = RandomFlows.tree(new Random(seed), size);
    AcLaws.assertHold(network, flow(network), 1e-10);
  }

  /** Takes a generator out of a known flow, and asks it to hold the voltage that it had there. */
  @Property(tries = 300, seed = "2")
  void voltageControlsRestoreAKnownFlow(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 40) int size) {
    Random random = new Random(seed);
    Network known = RandomFlows.tree(random, size);
    OperatingPoint target = flow(known);
    List<Device> devices = new ArrayList<>(known.devices());
    for (int d = 1; d < devices.size(); d++) {
      int bus = devices.get(d).bus();
      if (random.nextInt(4) == 0) {
        devices.set(d, Nets.holder(bus, -target.p(d), target.voltage(bus), Interval.ALL));
      }
    }
    Network network = known.withDevices(devices);
    OperatingPoint point = flow(network);
    AcLaws.assertHold(network, point, 1e-8);
    for (Device device : devices) {
      if (device.setPoint().voltage().isPresent()) {
        assertEquals(target.voltage(device.bus()), point.voltage(device.bus()), 1e-14);
      }
    }
  }
}
