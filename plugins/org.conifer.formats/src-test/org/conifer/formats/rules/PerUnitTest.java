package org.conifer.formats.rules;

import static org.conifer.formats.testing.Samples.TWO_BUS_LINES;
import static org.conifer.formats.testing.Samples.network;
import static org.conifer.formats.testing.Samples.parse;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.conifer.formats.testing.Samples;
import org.conifer.grid.Branch;
import org.conifer.grid.BranchLimits;
import org.conifer.grid.Device;
import org.conifer.grid.Interval;
import org.conifer.grid.Network;
import org.conifer.model.feeder.Element;
import org.conifer.model.feeder.Feeder;
import org.conifer.model.internal.Analysis;
import org.conifer.model.internal.Overrides;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The model's way to per unit. It is tested here because feeders read best in the language. */
class PerUnitTest {
  private static final double EXACT = 1e-12;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "base power 1 MVA } line L from 1 to 2 { r 0.05 pu  x 5 % }",
        "base power 100 MVA } line L from 1 to 2 { r 5 pu  x 5 ohm }",
        "base power 1 kVA } line L from 2 to 1 { r 5000 mohm  x 5 \u03a9 }",
        "} line L from 1 to 2 { r 2 ohm/km  x 0.6096 ohm/kft  length 2500 m }",
        "} conductor C { r 1 ohm/mi  x 9 ohm/km } line L from 1 to 2 { conductor C  length 26400 ft  x 5 ohm }",
        "} line A from 1 to 2 { r 10 ohm  x 10 ohm } line B from 2 to 1 { r 10 ohm  x 10 ohm }",
        "base power 7 MVA } transformer L from 1 to 2 { rating 2 MVA  r 10 %  x 0.1 pu }",
        "} transformer L from 1 to 2 { rating 9 MVA  base power 500 kVA  r 2.5 %  x 5 ohm  shift 150 deg }"
      })
  void oneLineWrittenManyWaysGivesOneVoltage(String rest) {
    String text =
        "bus 1 { voltage 10000 V } bus 2 source S at 1 load D at 2 { p 500 kW  q 0.2 MVAr }"
            + " feeder { base 10 kV  "
            + rest;
    assertEquals(Samples.TWO_BUS_VOLTAGE, Samples.flow(network(parse(text))).voltage(1), 1e-9);
  }

  @Test
  void branchesOfEveryKind() {
    List<Branch> branches = network(parse(Samples.EVERYTHING)).branches();
    assertEquals(List.of("T", "R", "L", "S"), branches.stream().map(Branch::name).toList());
    Branch transformer = branches.get(0);
    assertEquals(0.07 * 10 / 8, transformer.x(), EXACT);
    assertEquals(0.009 / 10 / 2, transformer.toShunt().g(), EXACT);
    assertEquals(-0.02 / 10 / 2, transformer.fromShunt().b(), EXACT);
    assertEquals(Math.PI / 6, transformer.tap().shiftRad(), EXACT);
    assertEquals(Math.sqrt(3) * 11 * 0.6 / 10, transformer.limits().current().orElseThrow(), EXACT);
    assertEquals(new Interval(0.9, 1.1), branches.get(1).tap().ratio());
    assertEquals(0.99, branches.get(1).tap().setRatio());
    Branch cable = branches.get(2);
    assertEquals(0.6 / 12.1, cable.r(), EXACT);
    assertEquals(2 * Math.PI * 50 * 900e-9 * 12.1 / 2, cable.toShunt().b(), EXACT);
    assertEquals(2e-6 * 12.1 / 2, cable.toShunt().g(), EXACT);
    assertEquals(0.4, cable.limits().activePower().orElseThrow(), EXACT);
    assertEquals(0.02, cable.limits().loss().orElseThrow(), EXACT);
    assertEquals(0, branches.get(3).impedance());
  }

  @Test
  void devicesOfEveryKind() {
    Network network = network(parse(Samples.EVERYTHING));
    List<Device> devices = network.devices();
    assertEquals(
        List.of("Supply", "Wind", "Gas", "Town", "Pump", "Mill"),
        devices.stream().map(Device::name).toList());
    assertEquals(40 * 3 + 0.5 * 9 + 7, devices.get(0).cost().at(0.3), EXACT);
    assertEquals(Interval.ALL, devices.get(0).q());
    assertEquals(1.01, devices.get(0).setPoint().voltage().orElseThrow());
    assertEquals(-Math.tan(Math.acos(0.95)), devices.get(1).qPerP().orElseThrow(), EXACT);
    assertEquals(-0.04 * Math.tan(Math.acos(0.95)), devices.get(1).setPoint().q(), EXACT);
    assertEquals(60, devices.get(2).cost().at(0.15), EXACT);
    assertEquals(0.2 * Math.tan(Math.acos(0.9)), devices.get(3).q().low(), EXACT);
    assertEquals(-(70 * 0.5 - 4 * 0.25), devices.get(4).cost().at(0.05), EXACT);
    assertEquals(-45, devices.get(5).cost().at(0.06), EXACT);
    assertEquals(0.03, network.shunts().get(0).admittance().b(), EXACT);
    assertEquals(-0.01, network.shunts().get(1).admittance().b(), EXACT);
    assertEquals(new Interval(10 / 11.0, 12 / 11.0), network.buses().get(3).voltage());
  }

  @Test
  void infIsNoLimit() {
    Network network =
        network(
            parse(
                TWO_BUS_LINES.replace(
                        "x 5 ohm", "x 5 ohm  rating Inf  ampacity Inf A  angle -360 .. 360 deg")
                    + "generator G at 2 { p -Inf .. Inf MW  q .. }"));
    assertEquals(BranchLimits.NONE, network.branches().get(0).limits());
    assertEquals(Interval.ALL, network.devices().get(1).p());
    assertEquals(Interval.ALL, network.devices().get(1).q());
  }

  @Test
  void lossIsMinimisedUnlessSomethingHasACost() {
    assertEquals(Network.Goal.COST, network(parse(TWO_BUS_LINES)).goal());
    assertEquals(
        Network.Goal.LOSS, network(parse(TWO_BUS_LINES.replace("cost 20 /MWh", ""))).goal());
    assertEquals(
        Network.Goal.LOSS, network(parse(TWO_BUS_LINES.replace("kV", "kV minimize loss"))).goal());
  }

  @Test
  void aSourceWithoutAnUpperLimitIsHeld() {
    String text = "feeder { base 1 kV } bus A source S at A";
    assertEquals(Interval.of(1), network(parse(text)).buses().get(0).voltage());
    assertEquals(
        Interval.of(1.03),
        network(parse(text + " { set voltage 1030 V }")).buses().get(0).voltage());
  }

  @Test
  void overridesSpareTheSource() {
    Feeder feeder = parse(TWO_BUS_LINES).feeder();
    Overrides overrides =
        new Overrides(
            OptionalDouble.of(0.95), OptionalDouble.empty(), Optional.of(Network.Goal.LOSS));
    Network network = Analysis.of(feeder, overrides).network().orElseThrow();
    assertEquals(Interval.of(1), network.buses().get(0).voltage());
    assertEquals(new Interval(0.95, 1.1), network.buses().get(1).voltage());
    assertEquals(Network.Goal.LOSS, network.goal());

    Analysis crossed =
        Analysis.of(
            feeder,
            new Overrides(OptionalDouble.of(1.2), OptionalDouble.empty(), Optional.empty()));
    assertTrue(crossed.network().isEmpty());
    assertTrue(crossed.findings().get(0).message().contains("bus 2"));
  }

  @Test
  void indicesLeadBackToElements() {
    Analysis analysis = Analysis.of(parse(Samples.EVERYTHING).feeder());
    for (Element element : analysis.feeder().getElements()) {
      boolean absent = List.of("Cable", "Tie", "Old").contains(element.getName());
      assertEquals(absent, analysis.indexOf(element) < 0, element.getName());
    }
    assertEquals("Town", analysis.device(3).getName());
    assertEquals("Reactor", analysis.shunt(1).getName());
    assertSame(analysis.bus(1), analysis.branch(0).getTo());
    assertEquals(2, analysis.indexOf(analysis.branch(2)));
  }
}
