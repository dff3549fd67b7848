package org.conifer.formats.internal.matpower;

import static org.conifer.formats.testing.Samples.TWO_BUS_LINES;
import static org.conifer.formats.testing.Samples.flow;
import static org.conifer.formats.testing.Samples.network;
import static org.conifer.formats.testing.Samples.parse;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.conifer.formats.FeederFiles;
import org.conifer.formats.testing.Samples;
import org.conifer.grid.Branch;
import org.conifer.grid.BranchLimits;
import org.conifer.grid.Device;
import org.conifer.grid.Interval;
import org.conifer.grid.Network;
import org.conifer.grid.OperatingPoint;
import org.conifer.model.Diagnostic;
import org.conifer.model.FeederFile;
import org.conifer.model.InputException;
import org.conifer.model.Severity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MatpowerWriterTest {
  private static final double EXACT = 1e-12;

  @TempDir Path folder;

  private Path path() {
    return folder.resolve("out.m");
  }

  private Network throughACase(String text) throws InputException {
    FeederFiles.write(parse(text).feeder(), path());
    return network(FeederFiles.read(path()));
  }

  @Test
  void writesPlainMatricesAndNoLimitsAsNone() throws InputException, IOException {
    Network back = throughACase(TWO_BUS_LINES + "load D at 2 { p 500 kW  q 200 kvar }");
    String text = Files.readString(path()).replace('\t', ' ');
    assertTrue(text.startsWith("function mpc = out\n"));
    assertTrue(text.contains(" 2 1 0.5 0.2 0 0 1 1 0 10 1 1.1 0.9;"), text);
    assertTrue(text.contains(" 1 0 0 Inf -Inf 1 1 1 Inf -Inf 0"), text);
    assertTrue(text.contains(" 1 2 0.05 0.05 0 0 0 0 0 0 1 -360 360;"), text);
    assertFalse(text.contains("mpc.conifer"));
    assertEquals(BranchLimits.NONE, back.branches().get(0).limits());
    assertEquals(Interval.ALL, back.devices().get(0).p());
  }

  @Test
  void startsMatpowerFromTheVoltagesAtNoLoad() throws InputException, IOException {
    throughACase(TWO_BUS_LINES + "bus 3 regulator R from 2 to 3 { ratio 0.8  shift 30 deg }");
    assertTrue(Files.readString(path()).contains("\t3\t1\t0\t0\t0\t0\t1\t1.25\t-30\t10\t"));
  }

  @Test
  void everyBranchComesBackWhole() throws InputException {
    Network before = network(parse(Samples.EVERYTHING));
    Network after = throughACase(Samples.EVERYTHING);
    assertEquals(before.branches().size(), after.branches().size());
    for (int k = 0; k < before.branches().size(); k++) {
      double[] expected = figures(before.branches().get(k));
      assertArrayEquals(expected, figures(after.branches().get(k)), EXACT);
    }
    assertEquals(before.shunts().size(), after.shunts().size());
    OperatingPoint first = flow(before);
    OperatingPoint second = flow(after);
    for (int bus = 0; bus < before.buses().size(); bus++) {
      assertEquals(first.voltage(bus), second.voltage(bus), 1e-9);
      assertEquals(first.angleRad(bus), second.angleRad(bus), 1e-9);
    }
  }

  private static double[] figures(Branch branch) {
    BranchLimits limits = branch.limits();
    return new double[] {
      branch.kind().ordinal(),
      branch.from(),
      branch.to(),
      branch.r(),
      branch.x(),
      branch.toShunt().g(),
      branch.toShunt().b(),
      branch.tap().ratio().low(),
      branch.tap().ratio().high(),
      branch.tap().setRatio(),
      branch.tap().shiftRad(),
      limits.current().orElse(-1),
      limits.apparentPower().orElse(-1),
      limits.activePower().orElse(-1),
      limits.loss().orElse(-1),
      limits.angleRad().low(),
      limits.angleRad().high()
    };
  }

  @Test
  void flexibleLoadsBecomeGeneratorsOfTheSameWorth() throws InputException {
    List<Device> devices = throughACase(Samples.EVERYTHING).devices();
    assertEquals(-Math.tan(Math.acos(0.95)), devices.get(1).qPerP().orElseThrow(), EXACT);
    Device pump = devices.get(3);
    assertEquals(new Interval(-0.05, 0), pump.p());
    assertEquals(-(70 * 0.5 - 4 * 0.25), pump.cost().at(-0.05), EXACT);
    Device mill = devices.get(4);
    assertEquals(0.75, mill.qPerP().orElseThrow(), EXACT);
    assertEquals(-45, mill.cost().at(-0.06), EXACT);
    // On the pump's own row, MATPOWER would tie its Q to its P.
    assertEquals(Interval.of(0), pump.q());
    assertEquals(new Interval(-0.002, -0.001), devices.get(5).q());
  }

  @Test
  void matpowersOwnColumnsHoldTheSamePhysics() throws InputException, IOException {
    OperatingPoint before = flow(network(parse(Samples.EVERYTHING)));
    throughACase(Samples.EVERYTHING);
    String text = Files.readString(path());
    OperatingPoint after =
        flow(network(MatpowerReader.read(text.substring(0, text.indexOf("mpc.conifer")), "a.m")));
    assertEquals(before.p(0), after.p(0), 1e-6);
    assertEquals(before.voltage(4), after.voltage(4), 1e-6);
  }

  @Test
  void warnsOfAllThatMatpowerWillSeeOtherwise() throws InputException {
    String text = Samples.EVERYTHING.replace("minimize cost", "minimize loss");
    String warnings =
        FeederFiles.write(parse(text).feeder(), path()).stream()
            .filter(note -> note.severity() == Severity.WARNING)
            .map(Diagnostic::message)
            .toList()
            .toString();
    for (String part :
        List.of(
            "ampacity of L", "rating of T", "loss of L", "hold R", "factor of Wind", "not loss")) {
      assertTrue(warnings.contains(part), warnings);
    }
    assertEquals(Network.Goal.LOSS, network(FeederFiles.read(path())).goal());
  }

  @Test
  void keepsFreeReactivePowerWithoutPilingUpGenerators() throws InputException {
    Network once = throughACase(TWO_BUS_LINES.replace("0.9 .. 1.1 pu", "1 pu  ignore reactive"));
    FeederFiles.write(FeederFiles.read(path()).feeder(), path());
    assertTrue(once.reactiveIgnored());
    assertEquals(once, network(FeederFiles.read(path())));
  }

  @Test
  void theSourceStaysTheSource() throws InputException {
    Network back = throughACase("generator G at 1 { p 1 MW }\n" + TWO_BUS_LINES);
    assertEquals(Device.Kind.SOURCE, back.devices().get(0).kind());
    assertEquals(Interval.ALL, back.devices().get(0).p());
  }

  @Test
  void namesStayText() throws InputException {
    FeederFile file = parse(TWO_BUS_LINES);
    String name = "a'};\nmpc.baseMVA = 5; %";
    file.feeder().setName(name);
    file.feeder().getElements().forEach(element -> element.setName(name + element.getName()));
    Path odd = folder.resolve("2 odd;name.M");
    FeederFiles.write(file.feeder(), odd);
    Network back = network(FeederFiles.read(odd));
    assertEquals(1, back.baseMva());
    assertEquals("case_2_odd_name", back.name());
  }

  @Test
  void aFeederWithErrorsLeavesTheOldFile() throws IOException {
    Files.writeString(path(), "old");
    FeederFile file = parse(TWO_BUS_LINES + "load D at 2 { p 1 kvar }");
    InputException e =
        assertThrows(InputException.class, () -> FeederFiles.write(file.feeder(), path()));
    assertTrue(e.getMessage().contains("p of load D"));
    assertEquals("old", Files.readString(path()));
  }
}
