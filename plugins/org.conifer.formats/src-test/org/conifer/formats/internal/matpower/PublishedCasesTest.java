package org.conifer.formats.internal.matpower;

import static org.conifer.formats.testing.Samples.network;
import static org.conifer.formats.testing.Samples.shared;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.conifer.dsl.FeederText;
import org.conifer.formats.FeederFiles;
import org.conifer.formats.testing.Samples;
import org.conifer.grid.Network;
import org.conifer.grid.OperatingPoint;
import org.conifer.model.Diagnostic;
import org.conifer.model.FeederFile;
import org.conifer.model.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** MATPOWER's own cases against MATPOWER's own power flows. */
class PublishedCasesTest {
  @TempDir Path folder;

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
  void radialCasesMatchInEveryFormat(String name) throws InputException, IOException {
    List<String> expected = Files.readAllLines(shared("matpower/expected/" + name + ".pf.csv"));
    FeederFile file = FeederFiles.read(shared("matpower/" + name + ".m"));
    assertFlow(expected, network(file));
    for (String extension : List.of(".feeder", ".xmi", ".m")) {
      Path copy = folder.resolve(name + extension);
      FeederFiles.write(file.feeder(), copy);
      assertFlow(expected, network(FeederFiles.read(copy)));
    }
  }

  private static void assertFlow(List<String> rows, Network network) {
    OperatingPoint point = Samples.flow(network);
    assertEquals(rows.size() - 1, network.buses().size());
    for (int bus = 0; bus < network.buses().size(); bus++) {
      String[] cells = rows.get(bus + 1).split(",", -1);
      assertEquals(cells[0], network.buses().get(bus).name());
      assertEquals(Double.parseDouble(cells[1]), point.voltage(bus), 1e-7);
      assertEquals(Math.toRadians(Double.parseDouble(cells[2])), point.angleRad(bus), 1e-7);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"case9", "case14", "case30", "case118"})
  void meshedCasesAreRefusedForTheirLoops(String name) throws InputException {
    List<Diagnostic> errors = Samples.errors(FeederFiles.read(shared("matpower/" + name + ".m")));
    assertEquals(List.of("loop"), errors.stream().map(Diagnostic::code).distinct().toList());
  }

  @Test
  void convertedUnitsComeBackAsPublished() throws InputException {
    String text = FeederText.write(FeederFiles.read(shared("matpower/case33bw.m")).feeder());
    assertTrue(text.contains("line L1 from 1 to 2 { r 0.0922 ohm  x 0.047 ohm }"), text);
    assertTrue(text.contains("load Load2 at 2 { p 100 kW  q 60 kvar }"), text);
    assertEquals(List.of(), text.lines().filter(line -> line.matches(".*\\d{6}.*")).toList());
  }
}
