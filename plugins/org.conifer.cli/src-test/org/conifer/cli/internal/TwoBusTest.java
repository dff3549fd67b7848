package org.conifer.cli.internal;

import static org.conifer.cli.internal.Fixtures.T;
import static org.conifer.cli.internal.Fixtures.T_COST;
import static org.conifer.cli.internal.Fixtures.T_MATPOWER;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Changes to feeder T that trip up other tools. Each has an answer in closed form. */
class TwoBusTest {
  private static final String LOAD = "p 0.5 MW  q 0.2 Mvar";
  private static final String LINE = "r 5 ohm  x 5 ohm";

  @TempDir Path folder;

  private Path feeder(String more, String... changes) throws IOException {
    return Fixtures.write(folder.resolve("t.feeder"), T + more + "\n", changes);
  }

  private static List<Fields> conflicts(Path file) {
    return Cli.run("solve", file, "--json").verdict("infeasible", 1).rows("conflicts").stream()
        .filter(conflict -> !conflict.flag("alternative"))
        .toList();
  }

  private static void assertOnly(
      List<Fields> conflicts, String element, String limit, double value, double needed) {
    assertEquals(1, conflicts.size(), conflicts::toString);
    assertEquals(element, conflicts.get(0).text("element"));
    assertEquals(limit, conflicts.get(0).text("limit"));
    assertEquals(value, conflicts.get(0).number("value"));
    assertEquals(needed, conflicts.get(0).number("needed"), 5e-5);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "generator Idle at 2 { p 0 MW }"})
  void withNothingToChooseTheOptimumIsThePowerFlow(String more) throws IOException {
    Path file = feeder(more);
    Fields optimum = Cli.optimum(file);
    for (Fields result :
        List.of(optimum, Cli.run("flow", file, "--json").verdict("converged", 0))) {
      assertEquals(0.963555, result.row("buses", "2").number("vmPu"), 1e-6);
      assertEquals(0.515618, result.row("generators", "Grid").number("pMW"), 1e-6);
      assertEquals(0.015618, result.number("lossMW"), 1e-6);
      assertEquals(-0.5, result.row("lines", "L").number("pToMW"), 1e-7);
    }
    assertEquals(21.1126, optimum.row("buses", "2").number("pricePerMWh"), 1e-4);
    assertTrue(optimum.flag("relaxationExact"));
  }

  @Test
  void impossibleValuesAreErrorsAtTheirField() throws IOException {
    Cli.run("solve", feeder("generator G at 2 {\n  p 2 .. 1 MW\n}")).refuses("t.feeder:8:");
    Cli.run("solve", feeder("", "p 0.5 MW", "\np NaN MW")).refuses("t.feeder:7:");
    Path matpower = Fixtures.write(folder.resolve("t.m"), T_MATPOWER, "0.5 0.2", "NaN 0.2");
    Cli.run("solve", matpower).refuses("t.m:6:");
  }

  @ParameterizedTest
  @ValueSource(strings = {"copy.m", "copy.feeder", "copy.xmi"})
  void noLimitStaysNoLimit(String name) throws IOException {
    Path original = Fixtures.write(folder.resolve("t.m"), T_MATPOWER);
    Cli.run("convert", original, folder.resolve(name)).exits(0);
    for (Path file : List.of(original, folder.resolve(name))) {
      Fields result = Cli.optimum(file);
      assertEquals(T_COST, result.number("objective"), 2e-5);
      assertTrue(result.rows("lines").get(0).lacks("loading"));
      assertEquals(List.of(), result.rows("binding"));
    }
  }

  @Test
  void aCurrentRatingIsNotAPowerRating() throws IOException {
    Path file =
        feeder(
            "",
            "1.0 pu",
            "1.05 pu",
            LINE,
            LINE + "  ampacity 30 A",
            "p 0.5 MW",
            "p 0 .. 2 MW  value 100 /MWh");
    Fields line = Cli.optimum(file).row("lines", "L");
    assertEquals(0.5456, Math.hypot(line.number("pFromMW"), line.number("qFromMvar")), 5e-5);
    assertEquals(30, line.number("currentA"), 1e-4);
    assertEquals(1, line.number("loading"), 1e-5);
    Cli.run("solve", file).prints("Line L is at its ampacity of 30 A.");
  }

  @Test
  void everyTreeWithASourceIsSolvedAndTheRestIsUnserved() throws IOException {
    Path file =
        feeder(
            """
            bus 3 { voltage 1 pu }
            source Diesel at 3 { cost 100 /MWh }
            load Camp at 3 { p 0.1 MW }
            bus 4
            load Hut at 4 { p 0.25 MW }
            """);
    Fields result = Cli.run("solve", file, "--json").warns("Hut").verdict("optimal", 0);
    assertEquals(T_COST + 10, result.number("objective"), 2e-5);
    assertEquals(0.25, result.number("unservedMW"), 1e-12);
    assertTrue(result.row("buses", "4").lacks("vmPu"));
    assertTrue(result.row("loads", "Hut").lacks("pMW"));
    Cli.run("solve", file).prints("Unserved 250 kW");
  }

  @Test
  void aSolveOutOfTimeShowsNoFigures() throws IOException {
    Path file = feeder("");
    Fields result = Cli.run("solve", file, "--json", "--time-limit", 0).verdict("undecided", 3);
    assertEquals("time-limit", result.text("reason"));
    assertTrue(result.lacks("objective") && result.lacks("lossMW") && result.lacks("gap"));
    assertEquals(List.of(), result.rows("buses"));
    assertFalse(Cli.run("solve", file, "--time-limit", 0).exits(3).out().contains("Dispatch"));
  }

  @Test
  void aVoltageOutOfReachIsNamedWithWhatItCanReach() throws IOException {
    Path file = feeder("", LOAD, "p 1.0 MW  q 0.4 Mvar", "0.9 ..", "0.95 ..");
    assertOnly(conflicts(file), "2", "vmin", 0.95, 0.9237);
    Cli.run("solve", file).prints("Bus 2 cannot get above 0.924 pu; its limit is 0.95 pu");
  }

  @Test
  void onlyTheOverloadedLineIsNamed() throws IOException {
    Path file =
        feeder(
            "bus 3\nline Spare from 2 to 3 { r 1 ohm  x 1 ohm  rating 10 MVA }",
            LINE,
            LINE + "  rating 400 kVA");
    assertOnly(conflicts(file), "L", "rating", 0.4, 0.5589);
    Cli.run("solve", file).prints("Line L has to carry 558.9 kVA; its limit is 400 kVA");
  }

  @Test
  void aNegativePriceBurnsNoPower() throws IOException {
    Path file = feeder("", "cost 20", "cost -20");
    Fields result = Cli.optimum(file);
    assertEquals(-10.3124, result.number("objective"), 5e-5);
    assertFalse(result.flag("relaxationExact"));
    assertEquals(-34, result.object("evidence").number("relaxationBound"), 0.5);
    Cli.run("solve", file).prints("The plain relaxation was not exact").prints("on line L");
  }

  @Test
  void solarPowerStopsAtTheVoltageLimit() throws IOException {
    Path file =
        feeder(
            "generator Sun at 2 { p 0 .. 3 MW  cost -1 /MWh }",
            "1.1 pu",
            "1.05 pu",
            "cost 20",
            "cost 0");
    Fields result = Cli.optimum(file);
    assertEquals(1.80392, result.row("generators", "Sun").number("pMW"), 1e-5);
    assertEquals(-3, result.object("evidence").number("relaxationBound"), 1e-5);
    Cli.run("solve", file).prints("Bus 2 is at its upper voltage limit of 1.05 pu.");
  }

  @Test
  void aFeasibleRelaxationDoesNotHideInfeasibility() throws IOException {
    Path file = feeder("generator Sun at 2 { p 3 MW }", "1.1 pu", "1.05 pu");
    assertOnly(conflicts(file), "2", "vmax", 1.05, 1.0972);
  }

  @Test
  void anUnknownMatlabStatementIsRefusedAtItsLine() throws IOException {
    Path file = Fixtures.write(folder.resolve("t.m"), T_MATPOWER + "mpc = scale_load(2, mpc);\n");
    Cli.run("solve", file).refuses("t.m:11:");
  }

  @Test
  void aLoadThatNoVoltageCanCarryIsSaidToBeThat() throws IOException {
    Path file = feeder("", LOAD, "p 50 MW");
    Cli.run("solve", file).exits(1).prints("beyond what the lines can carry").prints("Load Town");
    Cli.run("flow", file, "--json").verdict("undecided", 3);
  }

  @Test
  void theLimitThatIsSaidToDoDoes() throws IOException {
    Path file = feeder("");
    String said = Cli.run("solve", file, "--vmin", 0.99).exits(1).out();
    String enough = said.replaceAll("(?s).*?\\((\\S+) pu would do\\).*", "$1");
    assertEquals("0.9635", enough);
    Cli.run("solve", file, "--vmin", enough).exits(0);
  }
}
