package org.conifer.cli.internal;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Feeders and reference figures for the tests. */
final class Fixtures {
  static final Path ROOT = Path.of(System.getProperty("conifer.root"));

  /**
   * Feeder T: a source at 1 pu, one line of 0.05 + j0.05 pu on 1 MVA, and a load of 0.5 + j0.2. By
   * closed form bus 2 is at 0.963555 pu, the import is 0.515618 MW and the price at bus 2 21.1126.
   */
  static final String T =
      """
      feeder T { base 10 kV  voltage 0.9 .. 1.1 pu }
      bus 1 { voltage 1.0 pu }
      bus 2
      source Grid at 1 { cost 20 /MWh }
      line L from 1 to 2 { r 5 ohm  x 5 ohm }
      load Town at 2 { p 0.5 MW  q 0.2 Mvar }
      """;

  /** Feeder T for MATPOWER, with "no limit" written as Inf and as a rating of 0. */
  static final String T_MATPOWER =
      """
      function mpc = t
      mpc.version = '2';
      mpc.baseMVA = 1;
      mpc.bus = [
        1 3 0 0 0 0 1 1 0 10 1 1 1;
        2 1 0.5 0.2 0 0 1 1 0 10 1 1.1 0.9;
      ];
      mpc.gen = [ 1 0 0 Inf -Inf 1 1 1 Inf -Inf ];
      mpc.branch = [ 1 2 0.05 0.05 0 0 0 0 0 0 1 -360 360 ];
      mpc.gencost = [ 2 0 0 2 20 0 ];
      """;

  static final double T_COST = 20 * 0.515618;
  static final Path MAPLE = ROOT.resolve("examples/maple.feeder");

  private Fixtures() {}

  /** Writes a text after replacing each pair's first with its second. */
  static Path write(Path file, String text, String... pairs) throws IOException {
    String changed = text;
    for (int i = 0; i < pairs.length; i += 2) {
      if (!changed.contains(pairs[i])) {
        throw new IllegalArgumentException(pairs[i] + " is not in the text");
      }
      changed = changed.replace(pairs[i], pairs[i + 1]);
    }
    return Files.writeString(file, changed);
  }

  /** A file of other tools' cases and results, which are kept beside the checkout. */
  static Path shared(String name) {
    Path file = ROOT.resolve("../shared").resolve(name).normalize();
    assumeTrue(Files.exists(file), () -> "skipped: the reference data has no " + file);
    return file;
  }

  /** The rows of a CSV file without quotes, by heading. */
  static List<Map<String, String>> csv(Path file) throws IOException {
    List<String> lines = Files.readAllLines(file);
    String[] head = lines.get(0).split(",", -1);
    List<Map<String, String>> rows = new ArrayList<>();
    for (String line : lines.subList(1, lines.size())) {
      String[] cells = line.split(",", head.length);
      Map<String, String> row = new HashMap<>();
      for (int column = 0; column < head.length; column++) {
        row.put(head[column], cells[column]);
      }
      rows.add(row);
    }
    return rows;
  }
}
