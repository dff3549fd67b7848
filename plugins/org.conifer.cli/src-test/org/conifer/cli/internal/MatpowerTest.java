package org.conifer.cli.internal;

import static org.conifer.cli.internal.Fixtures.csv;
import static org.conifer.cli.internal.Fixtures.shared;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** MATPOWER's own cases, against the results that MATPOWER computed. */
class MatpowerTest {
  @TempDir Path folder;

  private static Path published(String name) {
    return shared("data/matpower/" + name + ".m");
  }

  private static double figure(Map<String, String> row, String key) {
    return Double.parseDouble(row.get(key));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "case4_dist",
        "case18",
        "case22",
        "case33bw",
        "case69",
        "case85",
        "case141",
        "case533mt_hi",
        "case1197"
      })
  void flowsMatch(String name) throws IOException {
    Map<String, Fields> buses =
        Cli.run("flow", published(name), "--json").verdict("converged", 0).byName("buses");
    List<Map<String, String>> expected = csv(shared("data/matpower/expected/" + name + ".pf.csv"));
    assertEquals(expected.size(), buses.size());
    for (Map<String, String> row : expected) {
      Fields bus = buses.get(row.get("bus"));
      assertEquals(figure(row, "vm_pu"), bus.number("vmPu"), 1e-7, bus::toString);
      assertEquals(figure(row, "va_deg"), bus.number("vaDeg"), Math.toDegrees(1e-7), bus::toString);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "matpower, case18",
    "matpower, case22",
    "matpower, case33bw",
    "matpower, case69",
    "matpower, case141",
    "matpower_variants, case33bw_der",
    "matpower_variants, case69_der",
    "matpower_variants, case85_der",
    "matpower_variants, case141_der",
    "matpower_variants, case4_dist_cost",
    "matpower_variants, case533mt_hi_cost",
    "matpower_variants, case1197_pmin0"
  })
  void costsAndPricesMatchInEveryFormat(String set, String name) throws IOException {
    Path data = shared("data/" + set);
    double cost =
        csv(data.resolve("expected/summary.csv")).stream()
            .filter(row -> row.get("case").equals(name))
            .mapToDouble(row -> figure(row, "opf_objective"))
            .findFirst()
            .orElseThrow();
    List<Map<String, String>> prices = csv(data.resolve("expected/" + name + ".opf.csv"));
    for (Path file : inEveryFormat(data.resolve(name + ".m"))) {
      Fields result = Cli.optimum(file);
      assertEquals(cost, result.number("objective"), 2e-6 * cost, file::toString);
      assertTrue(result.number("lowerBound") <= cost * (1 + 1e-8), file::toString);
      Map<String, Fields> buses = result.byName("buses");
      for (Map<String, String> row : prices) {
        Fields bus = buses.get(row.get("bus"));
        assertEquals(figure(row, "lam_p"), bus.number("pricePerMWh"), 0.01, bus::toString);
        assertEquals(figure(row, "lam_q"), bus.number("pricePerMvarh"), 0.01, bus::toString);
      }
    }
  }

  private List<Path> inEveryFormat(Path original) {
    List<Path> files =
        List.of(
            original, folder.resolve("a.feeder"), folder.resolve("a.xmi"), folder.resolve("a.m"));
    for (int step = 1; step < files.size(); step++) {
      Cli.run("convert", files.get(step - 1), files.get(step)).exits(0);
    }
    return files;
  }

  /** The bound is the loss of MATPOWER's power flow, which meets every limit. */
  @ParameterizedTest
  @CsvSource({"case4_dist, 0.05279099748", "case533mt_hi, 0.1751235364"})
  void withoutCostsLossIsMinimised(String name, double flowLossMw) {
    Cli.run("solve", published(name)).exits(0).warns("loss").prints("least loss");
    double least = Cli.optimum(published(name)).number("lossMW");
    assertTrue(least <= flowLossMw * (1 + 1e-6));
    for (Path file : inEveryFormat(published(name)).subList(0, 3)) {
      assertEquals(least, Cli.optimum(file).number("objective"), 2e-6 * least);
    }
  }

  @Test
  void case85NamesItsWorstBus() {
    for (Path file : inEveryFormat(published("case85"))) {
      Fields worst =
          Cli.run("solve", file, "--json").verdict("infeasible", 1).rows("conflicts").get(0);
      assertEquals("54", worst.text("element"));
      assertEquals(0.9, worst.number("value"));
      assertEquals(0.8738903126, worst.number("needed"), 1e-6);
    }
    Cli plain = Cli.run("solve", published("case85"));
    plain.prints("Bus 54 cannot get above 0.874 pu; its limit is 0.90 pu");
    assertTrue(plain.out().lines().count() <= 24, plain.out());
    Cli.run("solve", published("case85"), "--vmin", 0.87).exits(0);
  }

  @Test
  void case1197NamesItsSourcesMinimum() {
    Fields result = Cli.run("solve", published("case1197"), "--json").verdict("infeasible", 1);
    Fields conflict = result.rows("conflicts").get(0);
    assertEquals("pmin", conflict.text("limit"));
    assertEquals(10, conflict.number("value"));
    assertEquals(1.8, conflict.number("needed"), 0.01);
  }

  @ParameterizedTest
  @ValueSource(strings = {"case9", "case14", "case30", "case118"})
  void meshedCasesAreRefusedWithALoop(String name) {
    Cli.run("solve", published(name)).refuses("loop").warns(name + ".m:");
  }
}
