package org.conifer.report.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.conifer.grid.Branch;
import org.conifer.grid.BranchLimits;
import org.conifer.grid.Bus;
import org.conifer.grid.Cost;
import org.conifer.grid.Device;
import org.conifer.grid.Interval;
import org.conifer.grid.Network;
import org.conifer.grid.OperatingPoint;
import org.conifer.grid.PowerFlow;
import org.conifer.grid.Tap;
import org.conifer.opf.Conflict;
import org.conifer.opf.Evidence;
import org.conifer.opf.Limit;
import org.conifer.opf.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * One 10 kV line of 5 + j5 ohm, rated 50 A, that feeds 0.5 MW and 0.2 Mvar, on a base of 10 MVA.
 */
class ResultsTest {
  private static final double BASE_AMPERES = 1000 / Math.sqrt(3);

  private static Network network(String farBus) {
    Branch line =
        Branch.line("L", 0, 1, 0.5, 0.5)
            .withLimits(BranchLimits.NONE.withCurrent(50 / BASE_AMPERES))
            .withTap(Tap.fixed(1, Math.toRadians(150)));
    return new Network(
        "T",
        10,
        List.of(new Bus("1", 10, Interval.of(1)), new Bus(farBus, 10, new Interval(0.9, 1.1))),
        List.of(line),
        List.of(
            Device.of("Grid", Device.Kind.SOURCE, 0, Interval.ALL, Interval.ALL, Cost.NONE),
            Device.load("Town", 1, 0.05, 0.02)),
        List.of(),
        Network.Goal.COST,
        false);
  }

  private static OperatingPoint flow(Network network) {
    return ((PowerFlow.Converged) PowerFlow.solve(network)).point();
  }

  private static Results solved(double bound, double gap) {
    Network network = network("2");
    Evidence evidence = new Evidence(1e-12, 0, false, 8, List.of(0), 40, 3);
    return Results.of(
        network,
        new Outcome.Solved(flow(network), 10, bound, gap, Optional.empty(), List.of(), evidence));
  }

  @Test
  void figuresAreInTheTradesUnits() {
    Results results = solved(10, 0);
    BranchResult line = results.branches().get(0);
    double amperes = 1e3 * Math.hypot(0.5, 0.2) / (Math.sqrt(3) * 9.63555);
    assertEquals(0.515618, line.pFromMW(), 1e-6);
    assertEquals(amperes, line.currentA(), 1e-4);
    assertEquals(amperes / 50, line.loading().orElseThrow(), 1e-5);
    assertEquals(Math.toDegrees(Math.asin(0.015 / 0.963555)), line.angleDeg(), 1e-5);
    assertEquals(Optional.of(line), results.branch(line.id()));
    assertEquals("Loading 65 %", ElementWords.describe(results, line.id()).get(2));
  }

  @Test
  void anOpenGapIsNeverCalledOptimal() {
    Results results = solved(9.9, 0.01);
    assertEquals("Feasible: a cost of 10 per hour, within 1 % of the least.", results.headline());
    assertTrue(results.reasons().get(2).contains("claims 8 per hour, burning power on line L"));
  }

  @Test
  void whatWasNotComputedIsNull() throws IOException {
    Results results = solved(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    assertFalse(String.join(" ", results.reasons()).contains("Proven"));
    StringWriter out = new StringWriter();
    JsonReport.write(results, 1, 2, out);
    JsonObject json = JsonParser.parseString(out.toString()).getAsJsonObject();
    assertTrue(json.get("lowerBound").isJsonNull() && json.get("gap").isJsonNull());
    JsonObject bus = json.getAsJsonArray("buses").get(0).getAsJsonObject();
    assertTrue(bus.get("pricePerMWh").isJsonNull());
  }

  private static LimitResult conflict(Limit.Kind kind, double value, OptionalDouble needed) {
    Conflict conflict = new Conflict(new Limit(kind, 0), value, needed);
    Outcome outcome = new Outcome.Infeasible(Outcome.Proof.DUAL_RAY, List.of(conflict), false);
    return Results.of(network("2"), outcome).conflicts().get(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          VOLTAGE_MIN | 0.9 | 0.87389 | Bus 1 cannot get above 0.874 pu; its limit is 0.90 pu (0.8738 pu would do).
          VOLTAGE_MIN | 0.95 | 0.94998 | Bus 1 cannot get above 0.94998 pu; its limit is 0.95 pu.
          P_MIN | 1 | 0.18 | Source Grid cannot give more than 1.8 MW; its limit is 10 MW.
          APPARENT_POWER | 0.04 | 0.055889 | Line L has to carry 0.5589 MVA; its limit is 0.4 MVA.
          """)
  void conflictsAreSentences(Limit.Kind kind, double value, double needed, String sentence) {
    assertEquals(sentence, conflict(kind, value, OptionalDouble.of(needed)).sentence());
  }

  @ParameterizedTest
  @EnumSource(Limit.Kind.class)
  void withoutAPointNoValueIsSaidToDo(Limit.Kind kind) {
    LimitResult conflict = conflict(kind, 1, OptionalDouble.empty());
    assertTrue(conflict.reached().isEmpty());
    assertTrue(conflict.sentence().contains("cannot keep to its"), conflict.sentence());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          =1+1 | '=1+1
          -2+3 | '-2+3
          -2 | -2
          a,"b" | "a,""b""\"
          """)
  void namesStayTextInCsv(String name, String cell) throws IOException {
    Network network = network(name);
    StringWriter out = new StringWriter();
    CsvReport.write(Tables.buses(Results.ofFlow(network, flow(network))), out);
    assertTrue(out.toString().contains("\n" + cell + ",0.96355"), out.toString());
  }

  @Test
  void namesCannotSteerATerminal() {
    Network network = network("\u001b[2J");
    assertTrue(TextReport.write(Results.ofFlow(network, flow(network))).contains("bus ?[2J"));
  }
}
