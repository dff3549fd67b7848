package org.conifer.formats.rules;

import static org.conifer.formats.testing.Samples.TWO_BUS_LINES;
import static org.conifer.formats.testing.Samples.diagnostics;
import static org.conifer.formats.testing.Samples.parse;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.conifer.dsl.FeederText;
import org.conifer.dsl.internal.edit.EditException;
import org.conifer.dsl.internal.edit.FeederEdits;
import org.conifer.dsl.internal.edit.TextEdit;
import org.conifer.formats.testing.Damage;
import org.conifer.formats.testing.Samples;
import org.conifer.model.Diagnostic;
import org.conifer.model.FeederFile;
import org.conifer.model.Severity;
import org.conifer.model.feeder.Element;
import org.conifer.model.feeder.Feeder;
import org.conifer.model.feeder.Load;
import org.conifer.model.internal.Analysis;
import org.conifer.model.internal.ElementId;
import org.conifer.model.internal.Finding;
import org.conifer.model.internal.units.Amounts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The model's rules. They are tested here because feeders read best in the language. */
class RulesTest {
  /** Severity | code | a part of the message | a line added to a sound feeder of two buses. */
  private static final String CASES =
      """
      E | reversed-range | p of generator G is 3 .. 1 MW, so its minimum is above | generator G at 2 { p 3 .. 1 MW }
      E | reversed-range | 2 MW .. 900 kW | generator G at 2 { p 2 MW .. 900 kW }
      E | not-a-number | p of load D is NaN | load D at 2 { p NaN MW }
      E | not-a-number | is Inf | load D at 2 { p Inf MW }
      E | wrong-unit | kvar, which makes it a reactive power; give an active power (kW, MW) | load D at 2 { p 5 kvar }
      E | wrong-unit | give a price of energy | generator G at 2 { p 1 MW  cost 5 MW }
      E | wrong-unit | a plain number | load D at 2 { p 1 kW  pf 0.9 deg }
      E | missing-unit | has no unit | load D at 2 { p 1 .. 5 }
      E | unknown-unit | 'mW' | load D at 2 { p 5 mW }
      E | range-not-allowed | give one value | capacitor C at 2 { q 1 .. 2 kvar }
      E | out-of-range | 0 or more | line M from 1 to 2 { r -1 ohm  x 1 ohm }
      E | out-of-range | leave it out for no limit | line M from 1 to 2 { x 1 ohm  rating 0 MVA }
      E | out-of-range | between -1 and 1 | load D at 2 { p 1 kW  pf 1.2 }
      E | out-of-range | finite limits above 0 | bus 3 regulator R from 2 to 3 { ratio 0.9 .. }
      E | out-of-range | too large | load D at 2 { p 1e300 GW }
      E | out-of-range | above 0 | bus 3 { base 0 kV } line M from 2 to 3 { x 1 ohm }
      E | conflicting-properties | remove q or pf | load D at 2 { p 1 MW  q 1 Mvar  pf 0.9 }
      E | missing-length | per length, but no length | line M from 1 to 2 { r 1 ohm/km  x 1 ohm/km }
      E | missing-base-power | base power | line M from 1 to 2 { r 0.1 pu  x 0.1 pu }
      E | missing-base-power | give the transformer a rating | transformer M from 1 to 2 { x 5 % }
      E | missing-frequency | frequency 60 Hz | line M from 1 to 2 { x 1 ohm  charging 5 nF }
      E | duplicate-name | switch L has the name of an earlier line | switch L from 1 to 2 { open }
      E | self-loop | starts and ends at bus 2 | switch M from 2 to 2
      E | voltage-levels | bus 2 at 10 kV to bus "L V" at 400 V | bus "L V" { base 400 V } switch M from 2 to "L V"
      E | loop | line N closes a loop of N, L and M | bus 3 switch M from 2 to 3 line N from 3 to 1 { x 1 ohm }
      E | parallel-regulator | in parallel with line L | regulator R from 2 to 1 { ratio 0.9 .. 1.1 }
      E | short-circuit | neither has impedance | switch M from 1 to 2 regulator R from 2 to 1 { ratio 1.02 }
      E | non-convex-cost | cheaper than the last | generator G at 2 { p 1 MW  cost 5 /MWh - 1 /MW2h }
      E | non-convex-cost | worth more than the last | load D at 2 { p 1 kW  value 0 /h at 0 MW, 1 /h at 1 MW, 9 /h at 2 MW }
      E | bad-cost-curve | rising power | generator G at 2 { p 1 MW  cost 0 /h at 1 MW, 5 /h at 1000 kW }
      E | bad-cost-curve | only one point | generator G at 2 { p 1 MW  cost 0 /h at 1 MW }
      W | island | no source reaches bus 3, so load D (250 kW) is not served | bus 3 load D at 3 { p 0.25 MW } switch T from 3 to 2 { open }
      W | several-sources | same tree as source S | source T at 2 { p 0 .. 1 MW  q 0 var  cost 1 /MWh }
      W | source-voltage-assumed | held at 1 pu | bus 3 { voltage 0.9 pu .. } source T at 3 { cost 1 /MWh }
      W | free-source | has no cost | bus 3 source T at 3
      W | no-power | neither p nor q | load D at 2
      W | no-power | a price but no p | generator G at 2 { q 1 kvar  cost 5 /MWh }
      W | no-impedance | has no impedance | bus 3 line M from 2 to 3
      W | ratio-assumed | 0.9 .. 1.1 is assumed | bus 3 regulator R from 2 to 3
      W | unusual-ratio | the ratio is in per unit | bus 3 transformer T from 2 to 3 { x 1 ohm  ratio 25 }
      W | unusual-voltage | check its unit | bus 3 { voltage 95 .. 105 pu } switch M from 2 to 3
      W | fixed-angle | forces exactly that angle | line M from 1 to 2 { x 1 ohm  angle 5 deg }
      W | angle-condition | may reach 50 deg, set by its angle limits, which is not inside its critical angle of 45 deg | line M from 1 to 2 { r 1 ohm  x 1 ohm  angle -50 .. 10 deg  rating 900 MVA }
      """;

  static Stream<String> cases() {
    return CASES.lines();
  }

  @ParameterizedTest
  @MethodSource("cases")
  void eachFaultIsNamedOnceAtItsLine(String row) throws IOException {
    String[] cells = row.split(" \\| ", -1);
    FeederFile file = parse(TWO_BUS_LINES + cells[3]);
    List<Diagnostic> found = diagnostics(file);
    assertEquals(List.of(cells[1]), found.stream().map(Diagnostic::code).toList(), found::toString);
    Diagnostic diagnostic = found.get(0);
    assertEquals(cells[0].equals("E") ? Severity.ERROR : Severity.WARNING, diagnostic.severity());
    assertTrue(diagnostic.message().contains(cells[2]), diagnostic.message());
    assertEquals(6, diagnostic.location().line());
    assertEquals(cells[0].equals("W"), Analysis.of(file.feeder()).network().isPresent());
    Path manual = Path.of(System.getProperty("conifer.root"), "docs/rules.md");
    assertTrue(Files.readString(manual).contains("`" + cells[1] + "`"), "not in the manual");
  }

  @ParameterizedTest
  @MethodSource("cases")
  void eachFixSettlesItsFinding(String row) throws EditException {
    String text = TWO_BUS_LINES + row.split(" \\| ", -1)[3];
    Finding finding = Analysis.of(parse(text).feeder()).findings().get(0);
    for (Finding.Fix fix : finding.fixes()) {
      ElementId id = fix.object() instanceof Element element ? ElementId.of(element) : null;
      String fixed = TextEdit.apply(text, FeederEdits.of(text).set(id, fix.feature(), fix.text()));
      assertFalse(
          diagnostics(parse(fixed)).stream()
              .anyMatch(d -> d.code().equals(finding.code()) && d.location().line() == 6),
          fixed);
    }
  }

  @Test
  void anErrorPointsAtItsProperty() {
    String line = "generator G at 2 { q 0 var  p 3 .. 1 MW }";
    int column = diagnostics(parse(TWO_BUS_LINES + line)).get(0).location().column();
    assertTrue(column > line.indexOf("p 3") && column <= line.indexOf("3 ..") + 1, "at " + column);
  }

  @Test
  void faultsOfTheWholeFeeder() {
    assertEquals(List.of("no-source"), codes(""));
    assertEquals(List.of("no-source"), codes(TWO_BUS_LINES.replace("/MWh", "/MWh off")));
    assertEquals(
        List.of("no-costs"),
        codes(TWO_BUS_LINES.replace("cost 20 /MWh", "").replace("kV", "kV minimize cost")));
    String baseless = TWO_BUS_LINES.replace("base 10 kV", "base power 1 MVA");
    assertEquals(List.of("missing-base-voltage"), codes(baseless));
    assertEquals(List.of("base-voltage-assumed"), codes(baseless.replace("5 ohm", "0.05 pu")));
    assertEquals(List.of("wrong-unit"), codes(TWO_BUS_LINES.replace("10 kV", "10 kW")));
  }

  @Test
  void faultsThatOnlyOtherFormatsCanHave() {
    Feeder feeder = parse(TWO_BUS_LINES + "load D at 2 { p 1 kW }").feeder();
    Load load = (Load) feeder.getElements().get(4);
    load.setName(null);
    load.setSetVoltage(Amounts.quantity(1, "pu"));
    assertEquals(
        List.of("missing-name", "misplaced-property"),
        Analysis.of(feeder).findings().stream().map(Finding::code).toList());
  }

  @Test
  void nameSpacesAreApartAndOpenBranchesCloseNoLoop() {
    assertEquals(
        List.of(),
        codes(
            TWO_BUS_LINES
                + "bus L switch S from 2 to L switch 1 from L to 1 { open } load 2 at L { p 1 kW }"));
  }

  @Test
  void anUnknownNameIsReportedOnlyByTheReader() {
    for (String line :
        List.of(
            "bus 3 line M from 22 to 3 { r 1 ohm } load D at 3 { p 1 kW }",
            "line M from 1 to 2 { conductor None  length 1 km }",
            "load D at 9 { p 1 kW }")) {
      FeederFile file = FeederText.parse(TWO_BUS_LINES + line, "test.feeder");
      assertEquals(
          List.of("unknown-name"),
          diagnostics(file).stream()
              .map(Diagnostic::code)
              .filter(c -> !c.equals("angle-condition"))
              .toList());
    }
  }

  @Test
  void longListsAreCut() {
    StringBuilder text = new StringBuilder(TWO_BUS_LINES);
    for (int k = 3; k <= 1500; k++) {
      text.append("bus " + k + " switch S" + k + " from " + (k - 1) + " to " + k);
      text.append(" load D" + k + " at " + k + " { p 1 kvar }\n");
    }
    List<Diagnostic> found = diagnostics(parse(text + "switch Tie from 1500 to 1"));
    assertEquals(1002, found.size());
    assertTrue(found.get(1000).message().contains("Tie, L, S3, S4"), found.get(1000).message());
    assertTrue(found.get(1000).message().contains("and 1480 more"));
    assertTrue(found.get(1001).message().endsWith("(497 more like this are not listed)"));
  }

  @Test
  void rulesSurviveAnyDamagedText() {
    for (long seed = 0; seed < 400; seed++) {
      Damage.assertReadOrRefused(FeederText::parse, Damage.apply(Samples.EVERYTHING, seed));
    }
  }

  private static List<String> codes(String text) {
    return diagnostics(parse(text)).stream().map(Diagnostic::code).toList();
  }
}
