package org.conifer.formats.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.conifer.dsl.FeederText;
import org.conifer.grid.Network;
import org.conifer.grid.OperatingPoint;
import org.conifer.grid.PowerFlow;
import org.conifer.model.Diagnostic;
import org.conifer.model.FeederFile;
import org.conifer.model.Severity;
import org.conifer.model.internal.Analysis;

/** Small feeders, and short ways from a file to its network. */
public final class Samples {
  /**
   * A source at 1 pu, a line of 0.05 + j0.05 pu, and a load of 0.5 + j0.2 pu. The roots of V⁴ +
   * (2(rP + xQ) - 1) V² + |z|²|S|² give the far voltage.
   */
  public static final String TWO_BUS_CASE =
      """
      function mpc = two
      mpc.version = '2';
      mpc.baseMVA = 1;
      mpc.bus = [
        1 3 0   0   0 0 1 1 0 10 1 1   1;
        2 1 0.5 0.2 0 0 1 1 0 10 1 1.1 0.9;
      ];
      mpc.gen = [
        1 0 0 Inf -Inf 1 1 1 Inf -Inf;
      ];
      mpc.branch = [
        1 2 0.05 0.05 0 0 0 0 0 0 1 -360 360;
      ];
      mpc.gencost = [
        2 0 0 2 20 0;
      ];
      """;

  public static final double TWO_BUS_VOLTAGE =
      Math.sqrt((0.93 + Math.sqrt(0.93 * 0.93 - 4 * 0.005 * 0.29)) / 2);

  /** The same feeder in the language, without its load. */
  public static final String TWO_BUS_LINES =
      """
      feeder { base 10 kV  voltage 0.9 .. 1.1 pu }
      bus 1 { voltage 1 pu }
      bus 2
      source S at 1 { cost 20 /MWh }
      line L from 1 to 2 { r 5 ohm  x 5 ohm }
      """;

  /** Every kind of element and every property. */
  public static final String EVERYTHING =
      """
      feeder "All <of> it" { base 11 kV  base power 10 MVA  frequency 50 Hz  voltage 0.9 .. 1.1 pu  minimize cost }
      conductor Cable { r 0.2 ohm/km  x 0.1 ohm/km  charging 300 nF/km  ampacity 300 A }
      bus Grid { base 33 kV  voltage 1.01 pu  position 0, -20.5 }
      bus Main
      bus Boost
      bus "A\u00e7ores & 'co' 5%" { voltage 10 .. 12 kV }
      bus End
      bus Spare
      source Supply at Grid { p -20 .. 20 MW  cost 40 /MWh + 0.5 /MW2h + 7 /h  angle 10 deg }
      transformer T from Grid to Main { base power 8 MVA  r 0.5 %  x 7 %  ratio 0.975  shift 30 deg  no-load loss 9 kW  magnetizing 20 kvar  rating 10 MVA  ampacity 600 A  angle -20 .. 20 deg }
      regulator R from Main to Boost { ratio 0.9 .. 1.1  set ratio 0.99 }
      line L from Boost to "A\u00e7ores & 'co' 5%" { conductor Cable  length 3 km  leakage 2 uS  flow 4 MW  loss 200 kW }
      switch S from End to "A\u00e7ores & 'co' 5%"
      switch Tie from End to Spare { open }
      generator Wind at End { p 0 .. 1 MW  pf -0.95  cost 0 /MWh  set p 400 kW }
      generator Gas at Boost { p 0.1 .. 2 MW  q -1 .. 1 Mvar  cost 0 /h at 0 MW, 30 /h at 1 MW, 90 /h at 2 MW  set voltage 1.04 pu }
      generator Old at Main { p 1 MW  set q 5 kvar  off }
      load Town at End { p 2 MW  pf 0.9 }
      load Pump at Main { p 0 .. 500 kW  q 10 .. 20 kvar  value 70 /MWh - 4 /MW2h }
      load Mill at Main { p 0 .. 800 kW  pf 0.8  value 0 /h at 0 MW, 40 /h at 400 kW, 50 /h at 800 kW }
      capacitor C at End { q 300 kvar  p 1 kW }
      shunt Reactor at Main { q 100 kvar }
      """;

  private Samples() {}

  /** Text in the language, which must have no syntax errors. */
  public static FeederFile parse(String text) {
    FeederFile file = FeederText.parse(text, "test.feeder");
    assertEquals(List.of(), file.diagnostics());
    return file;
  }

  public static List<Diagnostic> diagnostics(FeederFile file) {
    return Analysis.of(file.feeder()).diagnostics(file);
  }

  public static List<Diagnostic> errors(FeederFile file) {
    return diagnostics(file).stream().filter(d -> d.severity() == Severity.ERROR).toList();
  }

  public static Network network(FeederFile file) {
    assertEquals(List.of(), errors(file));
    return Analysis.of(file.feeder()).network().orElseThrow();
  }

  public static OperatingPoint flow(Network network) {
    return assertInstanceOf(PowerFlow.Converged.class, PowerFlow.solve(network)).point();
  }

  /** A file of the data beside the checkout; the test is skipped without it. */
  public static Path shared(String name) {
    Path path = Path.of(System.getProperty("conifer.root", "."), "../shared/data", name);
    assumeTrue(Files.exists(path), () -> "skipped: there is no " + path);
    return path;
  }
}
