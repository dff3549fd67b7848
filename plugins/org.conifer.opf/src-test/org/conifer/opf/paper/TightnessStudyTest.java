package org.conifer.opf.paper;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.conifer.grid.Branch;
import org.conifer.grid.Bus;
import org.conifer.grid.Cost;
import org.conifer.grid.Device;
import org.conifer.grid.Interval;
import org.conifer.grid.Network;
import org.conifer.opf.internal.study.RandomBounds;
import org.conifer.opf.internal.study.TightnessStudy;
import org.conifer.opf.internal.study.TightnessStudy.Tally;
import org.junit.jupiter.api.Test;

class TightnessStudyTest {
  private static final double R = 0.05;
  private static final double X = 0.04;

  /**
   * Equal lines from a source at 1 pu, each to a load of 0.5 + j0.2; the source's bus has one too.
   */
  private static Network star(int size, double leastVoltage, double leastOutput) {
    List<Bus> buses = new ArrayList<>();
    List<Branch> branches = new ArrayList<>();
    List<Device> devices = new ArrayList<>();
    for (int bus = 0; bus < size; bus++) {
      buses.add(
          new Bus("b" + bus, 10, bus == 0 ? Interval.of(1) : new Interval(leastVoltage, 1.05)));
      devices.add(Device.load("D" + bus, bus, 0.5, 0.2));
      if (bus > 0) {
        branches.add(Branch.line("L" + bus, 0, bus, R, X));
      }
    }
    Interval output = new Interval(leastOutput, Double.POSITIVE_INFINITY);
    devices.add(Device.of("Grid", Device.Kind.SOURCE, 0, output, Interval.ALL, Cost.NONE));
    return new Network("star", 1, buses, branches, devices, List.of(), Network.Goal.COST, false);
  }

  private static List<Device> loads(Network network) {
    return network.devices().subList(0, network.buses().size());
  }

  @Test
  void methodADrawsEachBoundUniformlyWithinAFifth() {
    Network run = RandomBounds.EVERY_BUS.draw(star(2000, 0.9, 0), 1, 0);
    assertEquals(Network.Goal.LOSS, run.goal());
    assertUniform(0.8, loads(run).stream().mapToDouble(d -> d.p().low() / 0.5).summaryStatistics());
    assertUniform(1, loads(run).stream().mapToDouble(d -> d.p().high() / 0.5).summaryStatistics());
    assertUniform(0.8, loads(run).stream().mapToDouble(d -> d.q().low() / 0.2).summaryStatistics());
    assertUniform(1, loads(run).stream().mapToDouble(d -> d.q().high() / 0.2).summaryStatistics());
  }

  private static void assertUniform(double from, DoubleSummaryStatistics factors) {
    assertEquals(from, factors.getMin(), 1e-3);
    assertEquals(from + 0.1, factors.getAverage(), 5e-3);
    assertEquals(from + 0.2, factors.getMax(), 1e-3);
  }

  @Test
  void methodBFreesAFifthOfTheBusesAndEachAsOften() {
    int[] chosen = new int[20];
    for (int index = 0; index < 1000; index++) {
      List<Device> loads = loads(RandomBounds.A_FIFTH.draw(star(20, 0.9, 0), 1, index));
      List<Device> free = loads.stream().filter(load -> !load.p().isFixed()).toList();
      assertEquals(4, free.size());
      free.forEach(load -> chosen[load.bus()]++);
    }
    for (int count : chosen) {
      assertEquals(200, count, 50);
    }
  }

  @Test
  void runsDependOnTheSeedAlone() {
    Network network = star(5, 0.9, 0);
    assertEquals(
        RandomBounds.EVERY_BUS.draw(network, 7, 3), RandomBounds.EVERY_BUS.draw(network, 7, 3));
    assertNotEquals(
        RandomBounds.EVERY_BUS.draw(network, 7, 3), RandomBounds.EVERY_BUS.draw(network, 8, 2));
  }

  /**
   * A run is feasible if the least demand leaves the voltage, by its closed form, above the limit.
   */
  @Test
  void countsTheRunsThatTheClosedFormFindsFeasible() {
    double limit = 0.969;
    TightnessStudy study = new TightnessStudy(star(2, limit, 0), RandomBounds.EVERY_BUS, 100, 5);
    List<Integer> infeasible =
        IntStream.range(0, 100)
            .filter(index -> bestVoltage(study.run(index).devices().get(1)) < limit)
            .boxed()
            .toList();
    assertTrue(infeasible.size() > 20 && infeasible.size() < 80);

    List<Integer> progress = new ArrayList<>();
    Tally tally = study.tally(progress::add);
    assertEquals(infeasible.size(), tally.infeasible());
    assertEquals(100 - infeasible.size(), tally.tight());
    assertEquals(infeasible.get(0), tally.firstInfeasible().orElseThrow());
    assertTrue(tally.worstRatio().orElseThrow() < 1e-9);
    assertEquals(IntStream.rangeClosed(1, 100).boxed().toList(), progress);
    assertEquals(tally, study.tally(done -> {}));
  }

  private static double bestVoltage(Device load) {
    double p = load.p().low();
    double q = load.q().low();
    double half = 0.5 - R * p - X * q;
    return Math.sqrt(half + Math.sqrt(half * half - (R * R + X * X) * (p * p + q * q)));
  }

  /** The loads take at most 1.2, so a least output of 1.5 makes the relaxation burn the rest. */
  @Test
  void anInexactRunIsNotTight() {
    Tally tally =
        new TightnessStudy(star(2, 0.9, 1.5), RandomBounds.EVERY_BUS, 5, 1).tally(done -> {});
    assertEquals(5, tally.other());
  }
}
