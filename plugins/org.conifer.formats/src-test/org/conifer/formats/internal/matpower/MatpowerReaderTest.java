package org.conifer.formats.internal.matpower;

import static org.conifer.formats.testing.Samples.TWO_BUS_CASE;
import static org.conifer.formats.testing.Samples.TWO_BUS_VOLTAGE;
import static org.conifer.formats.testing.Samples.diagnostics;
import static org.conifer.formats.testing.Samples.flow;
import static org.conifer.formats.testing.Samples.network;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.conifer.dsl.FeederText;
import org.conifer.formats.testing.Damage;
import org.conifer.formats.testing.Samples;
import org.conifer.grid.Branch;
import org.conifer.grid.BranchLimits;
import org.conifer.grid.Device;
import org.conifer.grid.Interval;
import org.conifer.grid.Network;
import org.conifer.model.Diagnostic;
import org.conifer.model.FeederFile;
import org.conifer.model.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class MatpowerReaderTest {
  private static final String SECOND_GENERATOR =
      "mpc.gencost(2, :) = [2 0 0 2 30 0]; mpc.gen(2, :) = ";

  /** The two-bus case, changed by statements on line 18. */
  private static FeederFile read(String statements) throws InputException {
    return MatpowerReader.read(TWO_BUS_CASE + "define_constants;\n" + statements, "two.m");
  }

  private static List<String> codes(FeederFile file) {
    return diagnostics(file).stream().map(Diagnostic::code).toList();
  }

  @Test
  void becomesAReadableFeeder() throws InputException {
    FeederFile file = read("");
    assertEquals(
        """
        feeder two {
          base 10 kV
          base power 1 MVA
          voltage 0.9 .. 1.1 pu
          minimize cost
        }
        bus 1 { voltage 1 pu }
        bus 2
        source G1 at 1 { cost 20 /MWh }
        line L1 from 1 to 2 { r 5 ohm  x 5 ohm }
        load Load2 at 2 { p 500 kW  q 200 kvar }
        """,
        FeederText.write(file.feeder()).replace("\n\n", "\n"));
    assertEquals(List.of(), diagnostics(file));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "mpc.baseMVA = 100; mpc.branch(:, [BR_R BR_X]) = mpc.branch(:, [BR_R BR_X]) * 100;",
        "mpc.bus(:, BASE_KV) = 0;",
        "mpc.bus(2, BASE_KV) = 0.4;",
        "mpc.bus(2, BASE_KV) = 0;",
        "mpc.bus(1, BUS_TYPE) = PV;",
        "mpc.bus(2, BUS_TYPE) = PV;",
        "mpc.bus(:, BUS_TYPE) = [PQ; REF];",
        "mpc.bus(:, BUS_I) = [700; 0]; mpc.gen(1) = 700; mpc.branch(1, 1:2) = [0 700];",
        "mpc.branch(1, [TAP SHIFT RATE_A]) = [1 30 7]; mpc.branch(1, BR_R) = 0.05 + 1e-13;",
        "mpc.branch = mpc.branch(:, 1:11); mpc.version = '1'; mpc.branch(1, 12:15) = 0.5;",
        "mpc.bus(2, [PD QD]) = [1 0.3]; " + SECOND_GENERATOR + "[2 0.5 0.1 1 -1 1.08 1 1 1 0];",
        "mpc.gencost(2, :) = [2 0 0 2 0 0]; mpc.dcline = [1 2 0]; mpc.bus_name = {'a'; 'b'};"
      })
  void formsOfOneCaseGiveOneVoltage(String statements) throws InputException {
    assertEquals(TWO_BUS_VOLTAGE, flow(network(read(statements))).voltage(1), 1e-9);
  }

  @Test
  void readsVersionOne() throws InputException {
    String text =
        TWO_BUS_CASE
            .replace("function mpc", "function [baseMVA, bus, gen, branch, areas, gencost]")
            .replace("mpc.version = '2';", "areas = [1 1];")
            .replace(" -360 360", "")
            .replace("mpc.", "");
    assertEquals(network(read("")), network(MatpowerReader.read(text, "old.m")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"0 0 0", "Inf -360 360", "1e10 -Inf Inf", "0 -400 400"})
  void noLimitIsNoLimit(String cells) throws InputException {
    Network network = network(read("mpc.branch(1, [RATE_A ANGMIN ANGMAX]) = [" + cells + "];"));
    assertEquals(BranchLimits.NONE, network.branches().get(0).limits());
    assertEquals(Interval.ALL, network.devices().get(0).p());
  }

  @Test
  void angleLimitsLeaveOutTheShiftAndOneZeroIsALimit() throws InputException {
    Branch branch =
        network(read("mpc.branch(1, [SHIFT ANGMIN ANGMAX]) = [30 0 360];")).branches().get(0);
    assertEquals(-Math.PI / 6, branch.limits().angleRad().low(), 1e-12);
    assertEquals(Double.POSITIVE_INFINITY, branch.limits().angleRad().high());
  }

  @Test
  void aPvBusIsHeldByItsLastGenerator() throws InputException {
    String statements =
        "mpc.bus(2, BUS_TYPE) = PV; mpc.gencost = [];"
            + "mpc.gen(2:4, :) = [2 0 0 1 -1 1.01 1 1 1 0; 2 0 0 1 -1 0.99 1 1 1 0; 2 0 0 1 -1 1.2 1 0 1 0];";
    Network network = network(read(statements));
    assertEquals(0.99, flow(network).voltage(1), 1e-9);
    assertEquals(Network.Goal.LOSS, network.goal());
    assertTrue(read(statements).diagnostics().get(0).message().contains("loss is minimised"));
  }

  @Test
  void aDispatchableLoadKeepsItsRowAndItsPowerFactor() throws InputException {
    Device load = network(read(SECOND_GENERATOR + "[2 0 0 0 -0.3 1 1 1 0 -0.4];")).devices().get(1);
    assertEquals(Device.Kind.GENERATOR, load.kind());
    assertEquals(new Interval(-0.4, 0), load.p());
    assertEquals(0.75, load.qPerP().orElseThrow(), 1e-12);
    assertTrue(
        codes(read(SECOND_GENERATOR + "[2 0 0 0.1 -0.3 1 1 1 0 -0.4];")).contains("assumed"));
  }

  @Test
  void costsOfEachModel() throws InputException {
    assertEquals(
        3 * 4 + 5 * 2 + 7,
        network(read("mpc.gencost = [2 0 0 4 0 3 5 7 99];")).devices().get(0).cost().at(2));
    assertEquals(
        25, network(read("mpc.gencost = [1 0 0 3 0 0 1 10 3 40];")).devices().get(0).cost().at(2));
  }

  @Test
  void eachReferenceBusFeedsItsTreeAndAnIsolatedBusIsCutOff() throws InputException {
    FeederFile file =
        read(
            "mpc.bus(3:4, :) = [3 3 0.1 0 0 0 1 1 5 10 1 1 1; 4 4 0.2 0 0 0 1 1 0 10 1 1.1 0.9];"
                + "mpc.branch(2, :) = [2 4 1 1 0 0 0 0 0 0 1 0 0];"
                + SECOND_GENERATOR
                + "[3 0 0 1 -1 1 1 1 1 0];");
    assertEquals(List.of("island"), codes(file));
    assertTrue(diagnostics(file).get(0).message().contains("Load4 (200 kW) is not served"));
    Network network = network(file);
    assertEquals(TWO_BUS_VOLTAGE, flow(network).voltage(1), 1e-9);
    assertEquals(0.1, flow(network).p(1), 1e-12);
    assertEquals(Math.toRadians(5), flow(network).angleRad(2), 1e-12);
  }

  @Test
  void aRuleErrorPointsAtItsCell() throws InputException {
    assertError("not-a-number", 6, 7, TWO_BUS_CASE.replace("0.5 0.2", "NaN 0.2"));
    assertError("reversed-range", 9, 26, TWO_BUS_CASE.replace("1 Inf -Inf;", "1 1 3;"));
    assertError("not-a-number", 9, 24, TWO_BUS_CASE.replace("1 Inf -Inf;", "1 NaN 3;"));
    assertError("reversed-range", 6, 34, TWO_BUS_CASE.replace("1.1 0.9", "0.9 1.1"));
    assertError(
        "out-of-range",
        12,
        7,
        TWO_BUS_CASE.replace("2 0.05", "2 -5.0")
            + "mpc.branch(:, 3:4) = mpc.branch(:, 3:4) / 100;");
  }

  private static void assertError(String code, int line, int column, String text)
      throws InputException {
    Diagnostic error = Samples.errors(MatpowerReader.read(text, "two.m")).get(0);
    assertEquals(
        code + ":" + line + ":" + column,
        error.code() + ":" + error.location().line() + ":" + error.location().column());
  }

  static Stream<String> refusals() {
    return """
        mpc = scale_load(2, mpc); => does not know the function scale_load
        mpc.branch(1, T_BUS) = 9; => T_BUS in row 1 of mpc.branch is 9; mpc.bus has no such bus
        mpc.bus(2, BUS_I) = 1; => row 1 has that number too
        mpc.bus(2, BUS_TYPE) = 5; => give 1 (load)
        mpc.gen(1, GEN_STATUS) = NaN; => give a finite number
        mpc.gen = [1 0 0]; => give all 10, up to PMIN
        mpc.baseMVA = 0; => above 0
        mpc.DCline = [1 2 1]; => wrong letter case; write mpc.dcline
        mpc.version = '3'; => neither '1' nor '2'
        mpc.gencost = [2 0 0 5 1 2]; => room for 2 coefficients
        mpc.gencost = [2 0 0 4 1 0 0 0]; => has degree 3
        mpc.gencost = [2 0 0 1 0; 2 0 0 1 0; 2 0 0 1 0]; => 3 rows for 1 generators
        mpc.gencost(2, :) = [2 0 0 2 1 0]; => cost on reactive power
        mpc.dcline = [1 2 1]; => DC line in service
        mpc.A = [1 1]; => constraints or costs of your own
        mpc.gen = [1 0 0 1 -1 1 1 1 1 0 0 1 -1 1 -0.5 0.5]; => capability curve
        """
        .lines();
  }

  @ParameterizedTest
  @MethodSource("refusals")
  void refusesAtTheLine(String row) {
    String[] parts = row.split(" => ", -1);
    InputException e = assertThrows(InputException.class, () -> read(parts[0]));
    assertTrue(e.getMessage().contains(parts[1]), e.getMessage());
    assertEquals(18, e.diagnostic().location().line());
  }

  @Test
  void saysWhatItDrops() throws InputException {
    FeederFile file =
        read("mpc.branch(1, RATE_B) = 5; mpc.gencost(1, STARTUP) = 9; mpc.reserves.req = 3;");
    assertEquals(List.of("dropped", "dropped", "dropped"), codes(file));
    assertTrue(file.diagnostics().get(0).message().contains("mpc.reserves.req"));
  }

  @Test
  void survivesAnyDamage() {
    String text =
        TWO_BUS_CASE
            + """
            [PQ, PV, REF, NONE, BUS_I, BUS_TYPE, PD, ...
              QD] = idx_bus;
            mpc.bus(:, [PD QD]) = mpc.bus(:, [PD, QD]) * sin(acos(0.5)) / 2^1;
            mpc.gen(end+1, :) = [2 0 0 0 -0.3 1 1 1 0 -0.4];
            mpc.gencost = [mpc.gencost zeros(1, 2); 1 0 0 2 -1 -9 0 0];
            mpc.branch(2, 1:13) = [2 1 0.1 0.2 0.01 3 0 0 1.02 4 1 -9 9];
            mpc.conifer.branch = [1 0 2 1 0 0 0.1 0; 0 3 0 0 1 1 0 1];
            mpc.bus_name = {'a'; 'b'};
            """;
    for (long seed = 0; seed < 6000; seed++) {
      Damage.assertReadOrRefused(MatpowerReader::read, Damage.apply(text, seed));
    }
  }
}
