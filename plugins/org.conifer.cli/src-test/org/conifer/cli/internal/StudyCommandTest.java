package org.conifer.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** The commands and figures of docs/paper.md. */
class StudyCommandTest {

  private static Path example(String name) {
    return Path.of(System.getProperty("conifer.root"), "examples", name + ".feeder");
  }

  private static Fields tightness(String feeder, String method, String vmin) {
    return Cli.run(
            "study",
            "tightness",
            example(feeder),
            "--method",
            method,
            "--runs",
            20,
            "--seed",
            3,
            "--vmin",
            vmin,
            "--json")
        .exits(0)
        .json();
  }

  @Test
  void ieee123IsAlwaysTight() {
    for (String method : new String[] {"a", "b"}) {
      Fields json = tightness("ieee123", method, "0.95");
      assertEquals(20, json.number("runs"));
      assertEquals(20, json.number("tight"));
      assertEquals(0, json.number("infeasible") + json.number("other"));
      assertTrue(json.number("worstEigenvalueRatio") < 1e-8);
    }
  }

  /** As ECOS finds on the same relaxation. */
  @Test
  void ieee34NeedsALowerVoltageLimit() {
    assertEquals(20, tightness("ieee34", "a", "0.90").number("tight"));
    assertEquals(20, tightness("ieee34", "b", "0.90").number("tight"));
    Cli.run("study", "tightness", example("ieee34"), "--method", "b", "--runs", 5)
        .exits(0)
        .prints("tight in 0 of 5 runs")
        .prints("Infeasible 5")
        .prints("Bus 890 cannot get above 0.92");
  }

  @Test
  void badOptionsAreRefused() {
    Path file = example("ieee13");
    Cli.run("study").refuses("tightness, rank or angles");
    Cli.run("study", "tightness", file, "--method", "c").refuses("must be a or b");
    Cli.run("study", "tightness", file, "--runs", 0).refuses("1 or more");
    Cli.run("study", "tightness", file, "--vmin", "1.1").refuses("leave no voltage");
    Cli.run("study", "tightness", file, "--vmin", "0,9").refuses("decimal comma");
  }

  @Test
  void theProgressBarFills() {
    assertEquals("[#######-----------------------] 1 of 4 runs", StudyTightnessCommand.bar(1, 4));
  }

  /** Flows of 2.5 and -2 need W12 = 0.75 + j0.45, and the eigenvalues are 1 ± |W12|. */
  @Test
  void rankTellsTheExactExampleFromTheInexact() {
    Cli.run("study", "rank", example("paper-figure3")).exits(0).prints("is tight");
    Cli.run("study", "rank", example("paper-inexact"))
        .exits(0)
        .prints("not tight")
        .prints("Line 1.874643 0.125");
  }

  @Test
  void theExamplesHaveTheirClosedForms() {
    double turn = Math.acos(3 / Math.sqrt(26));
    assertEquals(
        cost(Math.atan(5) - turn), Cli.optimum(example("paper-figure3")).number("objective"), 1e-6);
    assertEquals(
        cost(Math.atan(5) + turn), Cli.optimum(example("paper-inexact")).number("objective"), 1e-4);
    Cli.run("solve", example("paper-infeasible"), "--json").verdict("infeasible", 1);
    Cli.run("solve", example("paper-three-bus")).exits(0).prints("Theorem 3 guarantees");
    Cli.run("solve", example("paper-variable-voltages")).exits(0).prints("Theorem 7 guarantees");
  }

  private static double cost(double angle) {
    return 20 * (1 + 5 * Math.sin(angle) - Math.cos(angle));
  }

  /**
   * 730 A through 2000 ft of 0.625 ohm a mile drops 172.8 V of the 2547 V at the source, and the
   * angle is at most the arcsine of that share. The published angles of the three phases fall by
   * 2.49, 1.72 and 2.17 degrees along that line: 2.13 on average.
   */
  @Test
  void everyAngleOfIeee13IsUnderSevenDegrees() {
    Cli.run("study", "angles", example("paper-ieee13"))
        .exits(0)
        .prints("The widest limit is 3.89 deg, on 650-632.");
    Fields trunk =
        Cli.run("study", "angles", example("paper-ieee13"), "--json")
            .json()
            .row("lines", "650-632");
    assertEquals(2.13, trunk.number("angleDeg"), 0.1);
  }
}
