package org.conifer.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Seeded feeders, against ECOS and an AC check written in Python. */
class SyntheticFeederTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "2, dispatch, 0.85, 1",
    "7, dispatch, 0.5, 2",
    "120, dispatch, 0, 3",
    "400, dispatch, 1, 4",
    "3000, dispatch, 0.85, 5",
    "2, fixed, 0.85, 6",
    "60, fixed, 1, 7",
    "300, fixed, 0, 8",
    "1000, fixed, 0.85, 9"
  })
  void exactCasesMatchEcos(int buses, String kind, double chain, int seed) throws Exception {
    Peers peers = new Peers(folder);
    Path file = peers.feeder(buses, kind, chain, seed);
    Cli solve = Cli.run("solve", file, "--json");
    Fields result = solve.verdict("optimal", 0);
    peers.checkAc(file, solve);
    double expected = peers.ecos(file).number("objective");
    assertEquals(expected, result.number("objective"), 2e-6 * Math.abs(expected));
  }

  /** The local optimum is MATPOWER's, and the plain bound is ECOS's. */
  @ParameterizedTest
  @CsvSource({"100, -403.27017, -407.46033", "1000, -491.80721, -492.53231"})
  void solarCasesCloseTheGap(int buses, double localOptimum, double plainBound) throws Exception {
    Peers peers = new Peers(folder);
    Path file = peers.feeder(buses, "solar", 0.85, 1);
    Cli solve = Cli.run("solve", file, "--json").exits(0);
    peers.checkAc(file, solve);
    Fields result = solve.json();
    double cost = result.number("objective");
    double bound = result.number("lowerBound");
    assertFalse(result.flag("relaxationExact"));
    assertEquals(plainBound, result.object("evidence").number("relaxationBound"), 1e-3);
    assertTrue(cost <= localOptimum + 1e-6 * -localOptimum, "cost " + cost);
    assertTrue(bound <= localOptimum + 1e-5, "a false proof: " + bound);
    assertTrue(cost - bound <= 0.05 * (cost - plainBound), "bound " + bound);
    assertEquals(result.number("gap") <= 1e-6 ? "optimal" : "feasible", result.text("status"));
  }
}
