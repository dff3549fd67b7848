package org.conifer.opf;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.conifer.grid.Branch;
import org.conifer.grid.Bus;
import org.conifer.grid.Cost;
import org.conifer.grid.Device;
import org.conifer.grid.Interval;
import org.conifer.grid.Network;
import org.conifer.grid.Tap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Variations on {@link TwoBuses} whose answers can be worked out by hand. */
class ClosedFormTest {
  private static final Network FEEDER = TwoBuses.withLoad(0.5, 0.2);
  private static final double IMPORTED = TwoBuses.imported(0.5, 0.2);

  private static Outcome.Solved optimum(Network network) {
    Outcome.Solved solved = assertInstanceOf(Outcome.Solved.class, Opf.solve(network));
    assertTrue(solved.isOptimal(), "gap " + solved.gap());
    return solved;
  }

  private static Outcome.Infeasible refusal(Network network) {
    return assertInstanceOf(Outcome.Infeasible.class, Opf.solve(network));
  }

  private static void assertConflict(Limit.Kind kind, int index, double needed, Conflict conflict) {
    assertEquals(new Limit(kind, index), conflict.limit());
    assertEquals(needed, conflict.needed().orElseThrow(), 1e-6 * Math.abs(needed));
  }

  private static Network withSolar(Interval p) {
    Network free =
        Edits.device(
            Edits.bus(FEEDER, 1, new Interval(0.9, 1.05)), 0, source -> source.withCost(Cost.NONE));
    return Edits.plus(
        free, Device.of("solar", Device.Kind.GENERATOR, 1, p, Interval.of(0), TwoBuses.price(-1)));
  }

  @Test
  void withNothingToChooseTheOptimumIsThePowerFlow() {
    Outcome.Solved solved = optimum(FEEDER);
    double slope = (TwoBuses.imported(0.5001, 0.2) - TwoBuses.imported(0.4999, 0.2)) / 0.0002;
    assertEquals(TwoBuses.voltage(0.5, 0.2), solved.point().voltage(1), 1e-12);
    assertEquals(20 * IMPORTED, solved.objective(), 1e-10);
    assertEquals(20 * slope, solved.prices().orElseThrow().active(1), 1e-4);
    assertTrue(solved.evidence().relaxationExact());
    assertEquals(List.of(), solved.binding());
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "0, 1e-12", "1e-12, 0", "1e-9, 1e-9", "0, 1e-5"})
  void aLinkOfNoOrTinyImpedanceChangesNothing(double r, double x) {
    Network longer =
        Edits.device(FEEDER, 1, load -> Device.load("load", 2, 0.5, 0.2))
            .withBuses(Edits.append(FEEDER.buses(), new Bus("3", 10, Interval.ALL)))
            .withBranches(Edits.append(FEEDER.branches(), Branch.line("link", 2, 1, r, x)));
    Outcome.Solved solved = optimum(longer);
    assertEquals(20 * IMPORTED, solved.objective(), 1e-5);
    assertEquals(-0.5, solved.point().pFrom(1), 1e-9);
    assertTrue(solved.evidence().relaxationExact());
  }

  @Test
  void parallelLinesShareByTheirAdmittances() {
    Outcome.Solved solved =
        optimum(
            FEEDER.withBranches(
                List.of(Branch.line("a", 0, 1, 0.15, 0.15), Branch.line("b", 1, 0, 0.075, 0.075))));
    assertEquals(20 * IMPORTED, solved.objective(), 1e-9);
    assertEquals(IMPORTED / 3, solved.point().pFrom(0), 1e-9);
    assertEquals(2 * IMPORTED / 3, solved.point().pTo(1), 1e-9);
  }

  @Test
  void aRegulatorRaisesTheVoltageToItsLimitToSaveLoss() {
    Outcome.Solved solved =
        optimum(
            Edits.branch(FEEDER, 0, line -> line.withTap(new Tap(new Interval(0.8, 1.2), 1, 0)))
                .withGoal(Network.Goal.LOSS));
    assertEquals(0.05 * 0.29 / 1.21, solved.objective(), 1e-9);
    assertEquals(List.of(new Limit(Limit.Kind.VOLTAGE_MAX, 1)), solved.binding());
  }

  @Test
  void eachTreeIsSolvedAndADeadBusHasNoFigures() {
    List<Bus> buses =
        Edits.append(
            Edits.append(FEEDER.buses(), new Bus("3", 10, Interval.of(1))),
            new Bus("4", 10, Interval.of(1)));
    Network network =
        Edits.plus(
            Edits.plus(FEEDER.withBuses(buses), TwoBuses.source(2, 30)),
            Device.load("lone", 2, 1, 0));
    Outcome.Solved solved = optimum(Edits.plus(network, Device.load("dead", 3, 1, 0)));
    assertEquals(20 * IMPORTED + 30, solved.objective(), 1e-9);
    assertEquals(30, solved.prices().orElseThrow().active(2), 1e-6);
    assertTrue(Double.isNaN(solved.point().voltage(3)) && Double.isNaN(solved.point().p(4)));
  }

  @Test
  void aFeederWithNoLoadOrNoSourceCostsNothing() {
    assertEquals(0, optimum(TwoBuses.withLoad(0, 0)).objective(), 1e-12);
    assertEquals(0, optimum(FEEDER.withDevices(List.of(Device.load("load", 1, 1, 0)))).objective());
  }

  @ParameterizedTest
  @ValueSource(doubles = {2, 1e3, 1e6})
  void aCurrentRatingStopsAFlexibleLoadHoweverWideItsRange(double most) {
    Network network =
        Edits.device(
            Edits.limits(FEEDER, 0, limits -> limits.withCurrent(0.5)),
            1,
            load ->
                load.withLimits(new Interval(0, most), Interval.of(0))
                    .withCost(TwoBuses.price(-100)));
    Outcome.Solved solved = optimum(network);
    double voltage = Math.sqrt(1 - 0.025 * 0.025) - 0.025;
    assertEquals(0.5 * voltage, solved.point().p(1), 1e-7);
    assertEquals(List.of(new Limit(Limit.Kind.CURRENT, 0)), solved.binding());
  }

  @Test
  void aNegativePriceDoesNotBurnPower() {
    Outcome.Solved solved = optimum(Edits.device(FEEDER, 0, source -> TwoBuses.source(0, -20)));
    assertEquals(-20 * IMPORTED, solved.objective(), 1e-9);
    assertEquals(-21.1126, solved.prices().orElseThrow().active(1), 1e-4);
    assertFalse(solved.evidence().relaxationExact());
    assertEquals(-34, solved.evidence().relaxationBound(), 1e-6);
    assertEquals(List.of(0), solved.evidence().inexactBranches());
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-4, 1e-6, 1e-8, 1e-10})
  void norDoesItInATinyImpedanceWhereTheRelaxationBurnsWithoutMeasure(double r) {
    Network network = Edits.device(FEEDER, 0, source -> TwoBuses.source(0, -20));
    Outcome.Solved solved =
        optimum(
            network
                .withBuses(Edits.append(FEEDER.buses(), new Bus("3", 10, new Interval(0.9, 1.1))))
                .withBranches(Edits.append(FEEDER.branches(), Branch.line("stub", 0, 2, r, r))));
    assertEquals(-20 * IMPORTED, solved.objective(), 1e-9);
  }

  @Test
  void solarIsHeldByTheUpperVoltageLimit() {
    Outcome.Solved solved = optimum(withSolar(new Interval(0, 3)));
    assertEquals(1.05, TwoBuses.voltage(0.5 - solved.point().p(2), 0.2), 1e-8);
    assertEquals(-3, solved.evidence().relaxationBound(), 1e-7);
  }

  @Test
  void solarThatMustRunIsInfeasibleThoughTheRelaxationIsNot() {
    Outcome.Infeasible infeasible = refusal(withSolar(Interval.of(3)));
    assertEquals(1, infeasible.conflicts().size());
    assertConflict(
        Limit.Kind.VOLTAGE_MAX, 1, TwoBuses.voltage(-2.5, 0.2), infeasible.conflicts().get(0));
  }

  @Test
  void limitsThatOpposeEachOtherAreBothNamed() {
    Network network = Edits.bus(TwoBuses.withLoad(1, 0.4), 1, new Interval(0.95, 1.1));
    Device small =
        Device.of(
            "small", Device.Kind.GENERATOR, 1, new Interval(0, 0.1), Interval.of(0), Cost.NONE);
    List<Conflict> conflicts = refusal(Edits.plus(network, small)).conflicts();
    assertEquals(List.of(false, true), conflicts.stream().map(Conflict::alternative).toList());
    assertConflict(Limit.Kind.VOLTAGE_MIN, 1, TwoBuses.voltage(0.9, 0.4), conflicts.get(0));
    assertEquals(new Limit(Limit.Kind.P_MAX, 2), conflicts.get(1).limit());
    assertEquals(0.95, TwoBuses.voltage(1 - conflicts.get(1).needed().orElseThrow(), 0.4), 1e-7);
  }

  @ParameterizedTest
  @CsvSource({"-1e-6, true", "1e-6, false"})
  void theVerdictTurnsWithinAMillionthOfTheLimit(double beyond, boolean feasible) {
    Outcome outcome =
        Opf.solve(Edits.bus(FEEDER, 1, new Interval(TwoBuses.voltage(0.5, 0.2) + beyond, 1.1)));
    assertEquals(feasible ? Outcome.Solved.class : Outcome.Infeasible.class, outcome.getClass());
  }

  @Test
  void aLoadPastTheNoseOfTheCurveIsBeyondCapacity() {
    Outcome.Infeasible infeasible = refusal(Edits.bus(TwoBuses.withLoad(10, 0), 1, Interval.ALL));
    assertTrue(infeasible.beyondCapacity());
    assertConflict(
        Limit.Kind.P_MIN, 1, 0.5 / (0.05 + Math.hypot(0.05, 0.05)), infeasible.conflicts().get(0));
  }

  @Test
  void tradeWithoutLimitsIsNotGivenACost() {
    Outcome outcome = Opf.solve(Edits.plus(FEEDER, TwoBuses.source(0, 30)));
    assertEquals(
        Outcome.Reason.UNBOUNDED, assertInstanceOf(Outcome.Undecided.class, outcome).reason());
  }

  @Test
  void noTimeGivesNoFigures() {
    Outcome outcome = Opf.solve(FEEDER, SolveOptions.DEFAULT.withTimeLimit(Duration.ZERO));
    assertEquals(
        Outcome.Reason.TIME_LIMIT, assertInstanceOf(Outcome.Undecided.class, outcome).reason());
  }

  @Test
  void whereverASolveIsCancelledWhatItReportsIsTrue() {
    Network network = withSolar(new Interval(0, 3));
    for (int polls = 0; polls < 120; polls++) {
      AtomicInteger left = new AtomicInteger(polls);
      Monitor monitor =
          new Monitor() {
            @Override
            public boolean isCancelled() {
              return left.getAndDecrement() <= 0;
            }
          };
      Outcome outcome = Opf.solve(network, SolveOptions.DEFAULT.withMonitor(monitor));
      if (outcome instanceof Outcome.Solved solved) {
        assertEquals(
            TwoBuses.voltage(0.5 - solved.point().p(2), 0.2), solved.point().voltage(1), 1e-8);
        assertTrue(solved.point().voltage(1) <= 1.05 + 2e-8 && solved.lowerBound() <= -1.80391);
      } else {
        assertEquals(
            Outcome.Reason.CANCELLED, assertInstanceOf(Outcome.Undecided.class, outcome).reason());
      }
    }
  }

  @Test
  void aConcaveCostIsRefused() {
    Network network =
        Edits.device(FEEDER, 0, source -> source.withCost(new Cost.Polynomial(0, 20, -1)));
    assertThrows(IllegalArgumentException.class, () -> Opf.solve(network));
  }
}
