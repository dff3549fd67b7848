package org.conifer.formats;

import static org.conifer.formats.testing.Samples.TWO_BUS_CASE;
import static org.conifer.formats.testing.Samples.network;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.conifer.formats.testing.Samples;
import org.conifer.grid.Network;
import org.conifer.model.FeederFile;
import org.conifer.model.InputException;
import org.conifer.model.internal.Analysis;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FeederFilesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"my feeder.FEEDER", "my feeder.M", "my feeder.XMI"})
  void ordinaryFilesGiveTheCleanFilesNetworkInAnyLocale(String name)
      throws InputException, IOException {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr-TR"));
    try {
      Path path = folder.resolve(name);
      FeederFiles.write(Samples.parse(Samples.EVERYTHING).feeder(), path);
      Network clean = network(FeederFiles.read(path));
      String text = Files.readString(path);
      for (byte[] bytes :
          List.of(
              ("\ufeff" + text).getBytes(StandardCharsets.UTF_8),
              text.replace("\n", "\r\n").getBytes(StandardCharsets.UTF_16),
              text.replace("\n", "\r").getBytes(StandardCharsets.UTF_16LE),
              text.replace("\n", " \n\n").strip().getBytes(StandardCharsets.UTF_8),
              text.replace("\t", "\u00a0")
                  .replace("  ", "\u00a0")
                  .getBytes(Charset.forName("windows-1252")))) {
        assertEquals(clean, network(FeederFiles.read(Files.write(path, bytes))));
      }
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void namesTheFormatsThatItKnows() {
    Path path = folder.resolve("case.raw");
    assertTrue(
        assertThrows(InputException.class, () -> FeederFiles.read(path))
            .getMessage()
            .contains(".feeder, .m, .dss, .json and .xmi"));
    FeederFile file = Samples.parse(Samples.TWO_BUS_LINES);
    assertThrows(InputException.class, () -> FeederFiles.write(file.feeder(), path));
    assertFalse(Files.exists(path));
  }

  @Test
  void oneChainOfAHundredThousandBusesGoesThroughXmiAndBack() throws InputException, IOException {
    String chain =
        """
        n = 100000;
        mpc.bus = [mpc.bus(1, :); (2:n)', repmat([1 1e-6 0 0 0 1 1 0 10 1 1.1 0.9], n - 1, 1)];
        mpc.branch = [(1:n-1)', (2:n)', repmat([1e-7 1e-7 0 0 0 0 0 0 1 0 0], n - 1, 1)];
        """;
    Path source = Files.writeString(folder.resolve("chain.m"), TWO_BUS_CASE + chain);
    FeederFiles.write(FeederFiles.read(source).feeder(), folder.resolve("chain.xmi"));
    FeederFiles.write(FeederFiles.read(folder.resolve("chain.xmi")).feeder(), source);
    Network network = Analysis.of(FeederFiles.read(source).feeder()).network().orElseThrow();
    assertEquals(100_000, network.buses().size());
    assertEquals(99_999, network.branches().get(99_998).to());
  }

  @Test
  void refusesMoreThanAMillionBuses() throws IOException {
    String rows = "mpc.bus = [\n" + "1 1 0 0 0 0 1 1 0 1 1 1 1\n".repeat(1_000_001) + "];";
    Path path = Files.writeString(folder.resolve("large.m"), rows);
    InputException e = assertThrows(InputException.class, () -> FeederFiles.read(path));
    assertTrue(
        e.getMessage().contains(":1000002:1: the feeder has more than 1,000,000 buses"),
        e.getMessage());
  }

  @Test
  void readingACaseLoadsNoXtext() throws IOException, InterruptedException {
    Path path = Files.writeString(folder.resolve("two.m"), TWO_BUS_CASE);
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-verbose:class",
                "-cp",
                System.getProperty("java.class.path"),
                ReadOne.class.getName(),
                path.toString())
            .redirectErrorStream(true)
            .start();
    String classes = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(0, process.waitFor());
    assertTrue(classes.contains("MatpowerReader"));
    assertFalse(classes.contains("] org.eclipse.xtext") || classes.contains("] org.conifer.dsl"));
  }

  /** Reads and checks one file in a process of its own. */
  static final class ReadOne {
    public static void main(String[] arguments) throws InputException {
      Analysis.of(FeederFiles.read(Path.of(arguments[0])).feeder()).network().orElseThrow();
    }
  }
}
