package org.conifer.cli.internal;

import static org.conifer.cli.internal.Fixtures.T;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Mistakes get exit code 2 and a remedy, and lose nothing. */
class BadUsageTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          slove ./t.feeder | solve
          solve | FILE
          solve ./t.feeder --jsn | --json
          solve ./missing.feeder | missing.feeder:1:1: error: there is no such file
          solve ./t.txt | .feeder
          solve ./t.feeder --vmin 0,95 | decimal comma; write 0.95
          solve ./t.feeder --vmin NaN | not a number
          solve ./t.feeder --vmin 1.05 --vmax 0.95 | swap
          solve ./t.feeder --vmin 95 | --vmin
          solve ./t.feeder --time-limit -1 | negative
          solve ./t.feeder --objective profit | cost or loss
          solve ./t.feeder --report ./t.feeder | input file
          convert ./t.feeder ./t.feeder | input file
          convert ./t.feeder ./t.dss | .cbf
          convert ./t.feeder ./nowhere/t.m | folder
          draw ./t.feeder | --output
          draw ./t.feeder -o ./t.png | SVG
          draw ./t.feeder -o ./t.svg --line M | it has L
          draw ./t.feeder -o ./t.svg --buses 1 | two different buses
          draw ./t.feeder -o ./t.svg --colour red | voltage
          format ./t.m | only .feeder
          """)
  void aMistakeIsNamed(String command, String message) throws IOException {
    Path file = Fixtures.write(folder.resolve("t.feeder"), T);
    Object[] words =
        Stream.of(command.split(" "))
            .map(word -> word.startsWith("./") ? folder.resolve(word) : word)
            .toArray();
    Cli.run(words).refuses(message);
    assertEquals(T, Files.readString(file));
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(1, files.count());
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "solve",
        "check",
        "flow",
        "convert",
        "draw",
        "study",
        "bench",
        "format",
        "lsp",
        "workbench"
      })
  void everyCommandHasHelp(String command) {
    Cli.run(command, "--help").exits(0).prints("Usage: conifer " + command);
    Cli.run().refuses("  " + command + " ");
  }

  @Test
  void aBrokenFileIsNotFormatted() throws IOException {
    Path file = Fixtures.write(folder.resolve("t.feeder"), T + "line   {\n");
    Cli.run("format", file, "--write").refuses("t.feeder:7:");
    assertEquals(T + "line   {\n", Files.readString(file));
  }

  @Test
  void aLoopIsConvertedOnlyByForce() throws IOException {
    String loop = "bus 3\nswitch A from 2 to 3\nswitch B from 3 to 1\n";
    Path file = Fixtures.write(folder.resolve("t.feeder"), T + loop);
    Path copy = folder.resolve("t.xmi");
    Cli.run("convert", file, copy).refuses("--force");
    assertFalse(Files.exists(copy));
    Cli.run("convert", file, copy, "--force").exits(0);
    Cli.run("solve", copy).refuses("loop");
  }

  @Test
  void aFileInPlaceOfTheCsvFolderIsKept() throws IOException {
    Path file = Fixtures.write(folder.resolve("t.feeder"), T);
    Cli.run("solve", file, "--csv", file).exits(2).warns("this is a file");
    assertEquals(T, Files.readString(file));
  }

  @Test
  void aFloodOfErrorsIsCutShortButCheckListsAll() throws IOException {
    StringBuilder text = new StringBuilder(T);
    for (int load = 0; load < 50; load++) {
      text.append("load D").append(load).append(" at 2 { p 1 ohm }\n");
    }
    Path file = Fixtures.write(folder.resolve("t.feeder"), text.toString());
    assertTrue(Cli.run("solve", file).refuses("40 more").err().lines().count() <= 11);
    assertEquals(50, Cli.run("check", file).exits(2).err().lines().count());
  }
}
