package org.conifer.cli.internal;

import static org.conifer.cli.internal.Fixtures.MAPLE;
import static org.conifer.cli.internal.Fixtures.T;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What each command gives for a good file. The fields named here are a contract. */
class CommandsTest {
  @TempDir Path folder;

  private static void assertFields(Fields object, String keys) {
    assertTrue(
        object.json().keySet().containsAll(List.of(keys.split(" "))),
        () -> keys + " are not all among " + object.json().keySet());
  }

  private static void assertMatpowersMaple(Path file) {
    Fields result = Cli.optimum(file);
    assertEquals(-8.181686, result.number("objective"), 1.6e-5);
    assertEquals(0.016366, result.number("lossMW"), 1e-6);
    assertEquals(49.2710, result.row("buses", "Farm").number("pricePerMWh"), 1e-3);
  }

  @Test
  void theReferenceMapleGivesMatpowersFigures() {
    assertMatpowersMaple(Fixtures.shared("maple.feeder"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"copy.feeder", "COPY.XMI"})
  void mapleKeepsItsAnswerWhenConverted(String name) {
    assertMatpowersMaple(MAPLE);
    Cli.run("convert", MAPLE, folder.resolve(name)).exits(0);
    assertMatpowersMaple(folder.resolve(name));
  }

  @Test
  void solveHasEveryField() {
    Fields result = Cli.optimum(MAPLE);
    assertFields(
        result, "status objective lowerBound gap relaxationExact lossMW unservedMW conflicts");
    assertFields(result.object("seconds"), "read solve");
    assertTrue(result.object("angleCondition").flag("holds"));
    assertFields(result.row("buses", "Red Barn"), "vmPu vaDeg pricePerMWh pricePerMvarh");
    assertFields(result.row("loads", "Pump"), "bus pMW qMvar");
    assertFields(
        result.row("lines", "T1"), "from to pFromMW qFromMvar pToMW qToMvar loading angleDeg");
    List<String> generators = result.rows("generators").stream().map(g -> g.text("name")).toList();
    assertEquals(List.of("Grid", "Solar"), generators);
  }

  @Test
  void thePlainOutputFitsAScreenInAnyLocale() {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr-TR"));
    try {
      Cli solve = Cli.run("solve", MAPLE).exits(0);
      solve.prints("Optimal: the least cost is -8.1816").prints("Losses 16.37 kW");
      solve.prints("49.27 /MWh").prints("Generator Solar is at its maximum of 2 MW.");
      assertTrue(solve.out().lines().count() <= 24, solve.out());
      assertTrue(solve.out().lines().allMatch(line -> line.length() <= 80), solve.out());
      assertEquals("", solve.err());
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void optionsReplaceTheObjectiveAndTheLimitsButForTheSources() throws IOException {
    Path file = Fixtures.write(folder.resolve("t.feeder"), T);
    Fields result =
        Cli.run("solve", file, "--json", "--objective", "loss", "--vmax", 0.98)
            .verdict("optimal", 0);
    assertEquals(0.015618, result.number("objective"), 1e-6);
    assertEquals(1, result.row("buses", "1").number("vmPu"), 1e-9);
    Cli.run("solve", file, "--vmax", 0.95).exits(1);
  }

  @Test
  void csvHasTheFiguresOfJsonAndNoneOfAnEarlierSolve() throws IOException {
    Path tables = folder.resolve("new/tables");
    Fields result = Cli.run("solve", MAPLE, "--json", "--csv", tables).verdict("optimal", 0);
    List<Map<String, String>> buses = Fixtures.csv(tables.resolve("buses.csv"));
    assertEquals(5, buses.size());
    for (Map<String, String> bus : buses) {
      assertEquals(result.row("buses", bus.get("name")).text("vmPu"), bus.get("vmPu"));
    }
    Cli.run("solve", MAPLE, "--vmin", 1.049, "--csv", tables).exits(1);
    assertEquals(List.of(), Fixtures.csv(tables.resolve("buses.csv")));
    assertEquals("infeasible", Fixtures.csv(tables.resolve("summary.csv")).get(0).get("status"));
    assertEquals("vmin", Fixtures.csv(tables.resolve("conflicts.csv")).get(0).get("limit"));
  }

  @Test
  void checkGivesTheAngleConditionLineByLine() throws IOException {
    Path file =
        Fixtures.write(folder.resolve("t.feeder"), T, "x 5 ohm", "x 0.05 ohm  angle -1 .. 1 deg");
    Fields report = Cli.run("check", file, "--json").exits(0).json();
    assertFalse(report.object("angleCondition").flag("holds"));
    Fields line = report.row("lines", "L");
    assertEquals(Math.toDegrees(Math.atan(0.01)), line.number("criticalAngleDeg"), 1e-9);
    assertEquals(-1, line.number("angleMinDeg"), 1e-9);
    assertEquals(1, line.number("angleMaxDeg"), 1e-9);
    assertEquals("angle", line.text("limitedBy"));
    assertFalse(line.flag("holds"));
    Fields warning = report.rows("diagnostics").get(0);
    assertFields(warning, "code message column");
    assertEquals("warning", warning.text("severity"));
    assertEquals(5, warning.number("line"));
    Cli.run("check", file).exits(0).warns("t.feeder:5:").prints("fails on 1 of 1 branch");
  }

  @Test
  void checkReportsErrorsAsJsonToo() throws IOException {
    Path wrong = Fixtures.write(folder.resolve("t.feeder"), T, "Town at 2", "Town at 9");
    for (Path file : List.of(wrong, folder.resolve("missing.m"))) {
      Fields report = Cli.run("check", file, "--json").exits(2).json();
      assertEquals("error", report.rows("diagnostics").get(0).text("severity"));
      assertTrue(report.object("angleCondition").lacks("holds"));
    }
  }

  @Test
  void flowListsTheLimitsThatItPasses() throws IOException {
    Path file = Fixtures.write(folder.resolve("t.feeder"), T, "0.9 .. 1.1 pu", "9.7 .. 11 kV");
    Cli.run("flow", file)
        .exits(0)
        .prints("Bus 2 is at 9.636 kV, below its lower voltage limit of 9.7 kV.");
    assertTrue(Cli.run("flow", file, "--json").json().row("buses", "2").lacks("pricePerMWh"));
  }

  @Test
  void drawWritesSvg() throws Exception {
    Path picture = folder.resolve("out.svg");
    Cli.run("draw", MAPLE, "-o", picture).exits(0);
    assertTrue(svgText(picture).contains("Red Barn") && svgText(picture).contains("49.27"));
    Cli.run("draw", MAPLE, "-o", picture, "--no-solve").exits(0);
    assertFalse(svgText(picture).contains("49.27"));
    Cli.run("draw", MAPLE, "-o", picture, "--line", "Spur").exits(0);
    assertTrue(svgText(picture).contains("Spur") && svgText(picture).contains("Pareto"));
  }

  private static String svgText(Path file) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(file.toFile())
        .getDocumentElement()
        .getTextContent();
  }

  @Test
  void convertWritesTheConeProgram() throws IOException {
    Cli.run("convert", MAPLE, folder.resolve("maple.cbf")).exits(0);
    List<String> lines = Files.readAllLines(folder.resolve("maple.cbf"));
    assertTrue(lines.containsAll(List.of("VER", "OBJSENSE", "VAR", "CON", "ACOORD")));
  }

  @Test
  void benchGivesTheMedianOfCheckedSolves() {
    Fields result = Cli.run("bench", MAPLE, "--json", "--duration", 0).verdict("optimal", 0);
    assertEquals(3, result.number("runs"));
    assertTrue(result.number("seconds") >= result.number("fastestSeconds"));
    assertTrue(result.number("fastestSeconds") > 0);
  }

  @Test
  void formatChangesTheFileOnlyWhenAsked() throws IOException {
    String untidy = T.replace("bus 2", "bus    2 // Açores");
    Path file = Files.writeString(folder.resolve("t.feeder"), untidy, StandardCharsets.UTF_16);
    String tidy = Cli.run("format", file).exits(0).out();
    assertTrue(tidy.contains("bus 2 // Açores"), tidy);
    assertEquals(untidy, Files.readString(file, StandardCharsets.UTF_16));
    assertEquals("", Cli.run("format", file, "--write").exits(0).out());
    assertEquals(tidy, Files.readString(file));
  }

  @Test
  void lspSpeaksOnTheStandardStreams() throws Exception {
    PipedOutputStream editor = new PipedOutputStream();
    PipedInputStream in = new PipedInputStream(editor, 4096);
    String initialize =
        "{\"jsonrpc\":\"2.0\",\"id\":1,\"method\":\"initialize\",\"params\":{\"capabilities\":{}}}";
    String shutdown = "{\"jsonrpc\":\"2.0\",\"id\":2,\"method\":\"shutdown\"}";
    for (String message : List.of(initialize, shutdown)) {
      String framed = "Content-Length: " + message.length() + "\r\n\r\n" + message;
      editor.write(framed.getBytes(StandardCharsets.UTF_8));
    }
    editor.close();
    Cli server = Cli.feed(in, "lsp", "--stdio").exits(0).prints("completionProvider");
    assertTrue(server.out().startsWith("Content-Length: "), server.out());
  }

  @Test
  void theVersionIsTheBundles() throws IOException {
    Cli.run("--version").exits(0).prints("conifer " + Main.VERSION);
    Path manifest = Fixtures.ROOT.resolve("plugins/org.conifer.cli/META-INF/MANIFEST.MF");
    assertTrue(Files.readString(manifest).contains("Bundle-Version: " + Main.VERSION));
  }

  @Test
  void theRehearsalRunsEveryCommandToAVerdict() throws IOException {
    List<Integer> codes = Rehearsal.run();
    assertFalse(codes.contains(ExitCode.BAD_INPUT) || codes.contains(ExitCode.FAULT), "" + codes);
  }

  @Test
  void everyExampleGetsAVerdict() throws IOException {
    try (Stream<Path> files = Files.list(Fixtures.ROOT.resolve("examples"))) {
      for (Path file : files.filter(name -> name.toString().endsWith(".feeder")).toList()) {
        Cli solve = Cli.run("solve", file);
        assertTrue(solve.code() <= ExitCode.INFEASIBLE, file + "\n" + solve);
      }
    }
  }
}
