package org.conifer.cli.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Runs the common commands once, so that the launcher can note which classes they load and archive
 * them for a quick start.
 */
public final class Rehearsal {
  private static final String FEEDER =
      """
      feeder Rehearsal { base 10 kV  voltage 0.9 .. 1.05 pu }
      conductor Wire { r 2 ohm/km  x 2 ohm/km  ampacity 500 A }
      bus A { voltage 1 pu }
      bus B
      bus C { base 400 V }
      source Grid at A { cost 20 /MWh }
      line L from A to B { conductor Wire  length 2.5 km }
      transformer T from B to C { rating 1 MVA  r 1 %  x 4 % }
      load Town at C { p 500 kW  q 200 kvar }
      generator Solar at B { p 0 .. 3 MW  cost 30 /MWh }
      capacitor Bank at B { q 50 kvar }
      """;

  private static final String OPENDSS =
      """
      New Circuit.Rehearsal basekv=10
      New Line.L bus1=sourcebus bus2=b r1=5 x1=5
      New Load.Town bus1=b kv=10 kw=500 kvar=200
      """;

  private static final List<String> COMMANDS =
      List.of(
          "solve ./a.feeder",
          "solve ./a.feeder --json --csv ./csv --report ./a.html",
          "solve ./a.feeder --vmin 1.04",
          "solve ./inexact.feeder --time-limit 1",
          "solve ./a.dss",
          "convert ./a.feeder ./a.m",
          "convert ./a.m ./a.xmi",
          "convert ./a.xmi ./b.feeder",
          "solve ./a.m --json",
          "check ./a.m",
          "check ./a.feeder --json",
          "flow ./a.feeder",
          "draw ./a.feeder -o ./a.svg",
          "format ./a.feeder",
          "--help");

  private Rehearsal() {}

  /** Takes no arguments, and leaves no files. */
  public static void main(String[] args) throws IOException {
    run();
    Main.main(new String[] {"--version"});
  }

  /** The exit code of each command. */
  static List<Integer> run() throws IOException {
    Path folder = Files.createTempDirectory("conifer");
    try {
      Files.writeString(folder.resolve("a.feeder"), FEEDER);
      Files.writeString(folder.resolve("inexact.feeder"), FEEDER.replace("cost 30", "cost 0"));
      Files.writeString(folder.resolve("a.dss"), OPENDSS);
      return COMMANDS.stream().map(command -> run(command, folder)).toList();
    } finally {
      try (Stream<Path> files = Files.walk(folder)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
  }

  private static int run(String command, Path folder) {
    OutputStream nowhere = OutputStream.nullOutputStream();
    return Main.run(
        new Terminal(
            InputStream.nullInputStream(), nowhere, nowhere, StandardCharsets.UTF_8, false),
        Stream.of(command.split(" "))
            .map(word -> word.startsWith("./") ? folder.resolve(word).toString() : word)
            .toArray(String[]::new));
  }
}
