package org.conifer.cli.internal;

import static org.conifer.cli.internal.Fixtures.csv;
import static org.conifer.cli.internal.Fixtures.shared;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** OpenDSS and pandapower files from end to end, against those tools' own results. */
class ImportsTest {
  private static final String T_OPENDSS =
      """
      New Circuit.T basekv=10 bus1=1 r1=0 x1=1e-9
      New Linecode.Wire r1=2.5 x1=2.5 c1=0 c0=0 units=km
      New Line.L bus1=1 bus2=2 linecode=Wire length=2000 units=m
      New Load.Town bus1=2 kv=10 kw=500 kvar=200
      """;

  @TempDir Path folder;

  private static Map<String, String> row(String table, String feeder) throws IOException {
    return csv(shared("data/opendss/expected/" + table + ".csv")).stream()
        .filter(row -> row.get("feeder").equals(feeder))
        .filter(row -> row.getOrDefault("variant", "controls").equals("controls"))
        .findFirst()
        .orElseThrow();
  }

  private static Path master(String feeder) throws IOException {
    return shared("data/opendss/" + row("inventory", feeder).get("master"));
  }

  private static double total(Fields result, String field) {
    return 1000 * result.rows("loads").stream().mapToDouble(load -> load.number(field)).sum();
  }

  private static Fields withinLimits(Path file) {
    return Cli.run("solve", file, "--json", "--vmin", 0.8, "--vmax", 1.05).verdict("optimal", 0);
  }

  private void assertConvertsWithTheSameLoss(Path file, Fields result) {
    Path converted = folder.resolve("converted.feeder");
    Cli.run("convert", file, converted).exits(0);
    assertEquals(result.number("lossMW"), Cli.optimum(converted).number("lossMW"), 1e-9);
  }

  @Test
  void aSmallScriptSolvesAndSaysThatItIsAnEquivalent() throws IOException {
    Path file = Fixtures.write(folder.resolve("t.dss"), T_OPENDSS);
    Cli run = Cli.run("solve", file, "--json").warns("balanced equivalent");
    assertEquals(0.963555, run.verdict("optimal", 0).row("buses", "2").number("vmPu"), 1e-6);
  }

  @Test
  void fiveHundredAmperesExceedOnlyAWrittenRating() throws IOException {
    String heavy = T_OPENDSS.replace("kw=500 kvar=200", "kw=8660 pf=1").replace("2000", "20");
    Cli.optimum(Fixtures.write(folder.resolve("unrated.dss"), heavy));
    Path rated = Fixtures.write(folder.resolve("rated.dss"), heavy + "Line.L.normamps=400");
    Cli.run("solve", rated, "--json").verdict("infeasible", 1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"ieee13", "ieee34mod1", "ieee34mod2", "ieee37", "ieee123", "ieee8500"})
  void ieeeFeedersHaveTheirLoadsSolveAndConvert(String feeder) throws IOException {
    Fields result = Cli.optimum(master(feeder));
    Map<String, String> expected = row("inventory", feeder);
    assertEquals(Double.parseDouble(expected.get("nominal_kw")), total(result, "pMW"), 1e-3);
    assertEquals(Double.parseDouble(expected.get("nominal_kvar")), total(result, "qMvar"), 1e-3);
    long buses =
        result.rows("buses").stream().filter(b -> !b.text("name").endsWith("_emf")).count();
    assertEquals(Long.parseLong(expected.get("buses")), buses);
    assertConvertsWithTheSameLoss(master(feeder), result);
  }

  @ParameterizedTest
  @ValueSource(strings = {"ieee13", "ieee34mod1", "ieee37", "ieee123"})
  void leastLossIsNearThatOfOpenDss(String feeder) throws IOException {
    double expected = Double.parseDouble(row("summary", feeder).get("loss_kw"));
    assertEquals(expected, 1000 * withinLimits(master(feeder)).number("lossMW"), 0.15 * expected);
  }

  @ParameterizedTest
  @CsvSource({"ieee13, ieee13", "ieee34, ieee34mod1", "ieee123, ieee123"})
  void theExamplesAreTheImportedFeeders(String example, String feeder) throws IOException {
    Fields result = Cli.optimum(Fixtures.ROOT.resolve("examples/" + example + ".feeder"));
    assertEquals(withinLimits(master(feeder)).number("lossMW"), result.number("lossMW"), 1e-4);
  }

  @ParameterizedTest
  @ValueSource(strings = {"mv_oberrhein", "mv_oberrhein.v2.14.11", "example_2.3.1"})
  void flowsMatchPandapowersStoredVoltages(String name) throws IOException {
    Path file = shared("data/pandapower/" + name + ".json");
    Map<String, Fields> buses =
        Cli.run("flow", file, "--json").verdict("converged", 0).byName("buses");
    List<Map<String, String>> expected =
        csv(shared("data/pandapower/expected/" + name + ".res_bus.csv"));
    assertEquals(expected.size(), buses.size());
    for (Map<String, String> row : expected) {
      assertEquals(
          Double.parseDouble(row.get("vm_pu")), buses.get(row.get("bus")).number("vmPu"), 1e-7);
    }
    assertConvertsWithTheSameLoss(file, Cli.optimum(file));
  }

  @Test
  void case33bwHasTheOptimumOfItsMatpowerForm() {
    double expected = Cli.optimum(shared("data/matpower/case33bw.m")).number("objective");
    assertEquals(
        expected, Cli.optimum(shared("data/pandapower/case33bw.json")).number("objective"), 1e-4);
    Cli.run("flow", shared("data/pandapower/case33bw.v2.0.1.json"))
        .exits(0)
        .warns("check the sign");
  }

  @Test
  void whatAFeederCannotBeIsRefusedByName() {
    Cli.run("solve", shared("data/pandapower/example_3.1.2.json")).refuses("xward 0");
    Cli.run("solve", shared("data/pandapower/case9.json")).refuses("closes a loop");
  }
}
