package org.conifer.grid.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.conifer.grid.Admittance;
import org.conifer.grid.Branch;
import org.conifer.grid.BranchLimits;
import org.conifer.grid.Cost;
import org.conifer.grid.Device;
import org.conifer.grid.Interval;
import org.conifer.grid.Nets;
import org.conifer.grid.Network;
import org.conifer.grid.Tap;
import org.conifer.grid.internal.Guarantee.Premise;
import org.conifer.grid.internal.Guarantee.Theorem;
import org.junit.jupiter.api.Test;

class GuaranteeTest {
  private static final BranchLimits SIXTY = Nets.degrees(-60, 60);

  private static Nets feeder(Interval voltage, BranchLimits limits) {
    return new Nets(2, voltage).with(Nets.figure3(0, 1).withLimits(limits)).load(1, 2, 0);
  }

  private static Nets fixed() {
    return feeder(Nets.ONE, SIXTY).ignoringReactive();
  }

  private static Device device(Device.Kind kind, double high, Cost cost) {
    return Device.of("X", kind, 1, new Interval(0, high), Interval.of(0), cost);
  }

  private static Nets withSink(BranchLimits limits) {
    Cost value = new Cost.Polynomial(0, -1, 0);
    return feeder(Nets.USUAL, limits)
        .with(device(Device.Kind.LOAD, Double.POSITIVE_INFINITY, value))
        .ignoringReactive();
  }

  private static List<Premise> failures(Nets nets) {
    return Guarantee.of(nets.build()).failures().stream().map(Guarantee.Failure::premise).toList();
  }

  @Test
  void theorem3NeedsFixedVoltagesFreeReactivePowerAndTheAngleCondition() {
    assertTrue(Guarantee.of(fixed().build()).restsOn(Theorem.FIXED_VOLTAGES));
    assertEquals(List.of(Premise.FREE_REACTIVE_POWER), failures(feeder(Nets.ONE, SIXTY)));
    assertEquals(List.of(), failures(feeder(Nets.ONE, SIXTY).with(Nets.source(1))));
    Nets wide = feeder(Nets.ONE, Nets.degrees(-80, 80)).ignoringReactive();
    assertEquals(
        "No theorem guarantees exactness in advance: the angle condition fails on L1.",
        Guarantee.of(wide.build()).sentence());
  }

  @Test
  void aFlowLimitThatLeavesFarAnglesOpenGuaranteesNothing() {
    Nets nets = feeder(Nets.ONE, BranchLimits.NONE.withActivePower(3)).ignoringReactive();
    assertEquals(List.of(Premise.ANGLE_CONDITION), failures(nets));
  }

  @Test
  void aRatingOnALineWithChargingLimitsReactivePower() {
    Admittance charging = new Admittance(0, 0.5);
    Branch line = Nets.figure3(0, 1).withShunts(charging, charging);
    Nets nets = new Nets(2, Nets.ONE).with(line.withLimits(SIXTY)).ignoringReactive();
    assertEquals(List.of(), failures(nets));
    nets.with(line.withLimits(SIXTY.withCurrent(1)));
    assertEquals(List.of(Premise.FREE_REACTIVE_POWER), failures(nets));
  }

  @Test
  void theorem7NeedsEveryBusToAbsorbAnyPower() {
    assertTrue(Guarantee.of(withSink(BranchLimits.NONE).build()).restsOn(Theorem.NO_LOWER_BOUNDS));
    assertEquals(
        List.of(Premise.NO_LOWER_BOUNDS), failures(feeder(Nets.USUAL, SIXTY).ignoringReactive()));
    assertEquals(List.of(Premise.WEDGE_AROUND_ZERO), failures(withSink(Nets.degrees(5, 10))));
    assertEquals(
        List.of(Premise.FREE_REACTIVE_POWER), failures(withSink(SIXTY.withApparentPower(1))));
  }

  @Test
  void theObjectiveMustRiseStrictly() {
    Cost flatThenSteep =
        new Cost.Piecewise(
            List.of(new Cost.Point(0, 0), new Cost.Point(1, 0), new Cost.Point(2, 9)));
    for (Cost cost : List.of(Cost.NONE, new Cost.Polynomial(0, -1, 5), flatThenSteep)) {
      Nets nets = fixed().with(device(Device.Kind.GENERATOR, 2, cost));
      assertEquals(List.of(Premise.RISING_OBJECTIVE), failures(nets));
      assertTrue(Guarantee.of(nets.build().withGoal(Network.Goal.LOSS)).theorem().isPresent());
    }
    Cost sated = new Cost.Polynomial(0, -10, 5);
    assertEquals(List.of(), failures(fixed().with(device(Device.Kind.LOAD, 1, sated))));
    assertEquals(
        List.of(Premise.RISING_OBJECTIVE),
        failures(fixed().with(device(Device.Kind.LOAD, 1.1, sated))));
  }

  @Test
  void parallelBranchesMustShareTheirTap() {
    Nets nets = fixed().with(Nets.figure3(0, 1).withLimits(SIXTY).withTap(Tap.fixed(1, 0.1)));
    assertEquals(List.of(Premise.PARALLEL_BRANCHES_ALIKE), failures(nets));
    assertEquals(List.of(), failures(fixed().with(Nets.figure3(1, 0).withLimits(SIXTY))));
  }
}
