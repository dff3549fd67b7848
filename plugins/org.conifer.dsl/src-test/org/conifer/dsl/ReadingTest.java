package org.conifer.dsl;

import static org.conifer.dsl.Samples.assertSameFeeder;
import static org.conifer.dsl.Samples.clean;
import static org.conifer.dsl.Samples.find;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.conifer.dsl.internal.ide.EditorServices;
import org.conifer.dsl.internal.syntax.Symbol;
import org.conifer.model.Diagnostic;
import org.conifer.model.FeederFile;
import org.conifer.model.Location;
import org.conifer.model.feeder.Bus;
import org.conifer.model.feeder.Conductor;
import org.conifer.model.feeder.Feeder;
import org.conifer.model.feeder.FeederPackage.Literals;
import org.conifer.model.feeder.Line;
import org.conifer.model.feeder.Load;
import org.conifer.model.feeder.Objective;
import org.conifer.model.feeder.Quantity;
import org.conifer.model.feeder.Range;
import org.conifer.model.internal.Analysis;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ReadingTest {

  @Test
  void readsValuesAsWritten() {
    Feeder feeder = clean(Samples.SMALL);
    assertEquals("Small", feeder.getName());
    Range limits = (Range) feeder.getVoltage();
    assertEquals(0.9, limits.getLow().getValue());
    assertNull(limits.getLow().getUnit());
    assertEquals("pu", limits.getHigh().getUnit());
    Line trunk = find(feeder, Line.class, "Trunk");
    assertSame(find(feeder, Bus.class, "Mill"), trunk.getTo());
    assertSame(find(feeder, Conductor.class, "Wire"), trunk.getConductor());
    assertEquals(2, ((Quantity) trunk.getLength()).getValue());
    assertEquals("Red Barn", find(feeder, Line.class, "Spur").getTo().getName());
  }

  @Test
  void theSampleOfTheFirstReleaseKeepsItsMeaning() {
    Feeder feeder = clean(Samples.frozen());
    assertEquals(Objective.LOSS, feeder.getObjective());
    assertEquals(
        """
        feeder "Frozen sample" { base 12.47 kV base power 10 MVA frequency 60 Hz \
        voltage 0.9 .. 1.1 p.u. minimize loss ignore reactive } \
        load "line" at 650r { p 100 .. 300 kW q 50 kvar value 80 $/MWh set p 0.2 MW set q 40 kVAr } \
        conductor ACSR-4.0 { r 0.19 Ω/km x 0.39 ohm/km charging 9 nF/km ampacity 530 A } \
        bus 1 { voltage 1.02 pu position -120.5, 40 } bus 650r { voltage 0.95 pu .. } \
        bus Açores { voltage .. 105 % } bus "Red \\"Barn\\" \\\\ 1" { base 480 V } \
        bus to { voltage .. } bus six \
        source Grid at 1 { p -Inf .. Inf MW cost 20 /MWh + 8 /MW²h - 5 /h set voltage 1.02 pu \
        angle 30° } \
        line 1-2 from 1 to 650r { conductor ACSR-4.0 length 2400 m rating Inf flow 3 MW loss 50 kW } \
        line L2 from 650r to Açores { r 0.01 pu x 0.02 pu charging 5 uS leakage 1 uS \
        angle -5 .. 5 deg } switch S from to to 1 { open } \
        transformer T from Açores to "Red \\"Barn\\" \\\\ 1" \
        regulator R from Açores to to { base power 5 MVA r 0.1 % x 1 % ratio 0.9 .. 1.1 \
        set ratio 1.0125 shift -30 deg no-load loss 2 kW magnetizing 0.5 % rating 6 MVA \
        ampacity 300 A } \
        generator G at to { p 0 MW .. 2000 kW pf 0.95 cost 0 /h at 0 MW, 20 /h at 1 MW, \
        50 /h at 2 MW off } capacitor C at six { q 300 kvar } \
        shunt Reactor at six { p 1 kW q 100 kvar }""",
        FeederText.write(feeder).strip().replaceAll("\\s+", " "));
  }

  @Test
  void readsTheFeederThatDefinesTheLanguage() {
    assumeTrue(Files.exists(Samples.ROOT.resolve("../shared/maple.feeder")), "no ../shared");
    String text = Samples.read("../shared/maple.feeder");
    assertSameFeeder(clean(Samples.read("examples/maple.feeder")), clean(text));
    assertEquals(text, FeederText.format(text));
  }

  @Test
  void everyKeywordIsAlsoAName() {
    for (Symbol symbol : Symbol.values()) {
      String word = symbol.keyword();
      if (symbol.isKeyword()) {
        Feeder feeder =
            clean(
                "bus # conductor # load # at # line # from # to # { conductor # }"
                    .replace("#", word));
        assertEquals(word, find(feeder, Line.class, word).getTo().getName());
        assertEquals(word, find(feeder, Load.class, word).getBus().getName());
      }
    }
  }

  static Stream<UnaryOperator<String>> waysOfTyping() {
    return Stream.of(
        text -> "\uFEFF" + text,
        text -> text.replace("\n", "\r\n"),
        text -> text.replace("\n", "\r"),
        text -> text.strip(),
        text -> text + "\u001A",
        text -> text.replace(' ', '\u00A0'),
        text -> text.replace(' ', '\u202F'),
        text -> text.replace("  ", "\t\u200B"),
        text -> text.replace("\"Red Barn\"", "“Red Barn”"),
        text -> text.replace("\"Red Barn\"", "„Red Barn“"),
        text -> text.replace("\"Red Barn\"", "‘Red Barn’"),
        text -> text.replace("bus ", "BUS ").replace("line ", "Line ").replace(" to ", " TO "),
        text -> text.replace("{ r ", "{R ").replace("rating", "RATING").replace(" }", "}"),
        text ->
            text.replace("ohm/km", "ohm / km").replace("500 kW", "5e2kW").replace(" .. ", ".."));
  }

  @ParameterizedTest
  @MethodSource("waysOfTyping")
  void aFileAsPeopleTypeItMeansTheSame(UnaryOperator<String> retype) {
    assertSameFeeder(clean(Samples.SMALL), clean(retype.apply(Samples.SMALL)));
  }

  @Test
  void accentsMatchHoweverTheyAreComposed() {
    Feeder feeder = clean("bus A\u00e7ores load L at Ac\u0327ores { q \u22125 kvar }");
    assertEquals(-5, ((Quantity) find(feeder, Load.class, "L").getQ()).getValue());
    assertEquals("Açores", find(feeder, Load.class, "L").getBus().getName());
  }

  @Test
  void theLocaleDoesNotMatter() {
    Locale usual = Locale.getDefault();
    String written = FeederText.write(clean(Samples.SMALL));
    try {
      Locale.setDefault(Locale.forLanguageTag("tr-TR"));
      assertEquals(written, FeederText.write(clean(Samples.SMALL.replace("line", "LINE"))));
    } finally {
      Locale.setDefault(usual);
    }
  }

  @Test
  void locatesAPropertyFromAnyPartOfItsValue() {
    FeederFile file = FeederText.parse("bus A\r\n\r\nload L at A {\r\n\tp 1 .. 2 MW }", "f");
    Load load = find(file.feeder(), Load.class, "L");
    Location expected = new Location("f", 4, 2, 25, 11);
    assertEquals(expected, file.locator().locate(load, Literals.DEVICE__P));
    assertEquals(expected, file.locator().locate(((Range) load.getP()).getHigh(), null));
    assertEquals(new Location("f", 3, 6, 14, 1), file.locator().locate(load, Literals.DEVICE__Q));
  }

  @Test
  void aValueThatIsNotANumberIsAnErrorAtItsProperty() {
    for (String bad : List.of("p NaN kW", "p 600 .. 500 kW")) {
      String text = Samples.SMALL.replace("p 500 kW", bad);
      List<Diagnostic> found = EditorServices.of(text, "f").diagnostics();
      assertEquals(1, found.size(), found::toString);
      assertEquals(text.indexOf(bad), found.get(0).location().offset());
    }
  }

  @Test
  void anInfiniteLimitIsNoLimitAlsoAfterWriting() {
    Analysis unlimited = Analysis.of(clean(Samples.SMALL.replace("rating 1 MVA", "")));
    for (String limit : List.of("rating Inf", "rating inf MVA", "rating ∞ kVA")) {
      String written = FeederText.write(clean(Samples.SMALL.replace("rating 1 MVA", limit)));
      assertTrue(written.contains("rating Inf"), written);
      assertEquals(
          unlimited.network().orElseThrow().branches(),
          Analysis.of(clean(written)).network().orElseThrow().branches());
    }
  }

  @Test
  void readsAndWritesAChainOfAHundredThousandBuses() {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < 100_000; i++) {
      text.append("bus ").append(i).append('\n');
    }
    text.append('\n');
    for (int i = 1; i < 100_000; i++) {
      text.append("line " + i + " from " + (i - 1) + " to " + i + " { r 0.5 ohm }\n");
    }
    FeederFile file = FeederText.parse(text.toString(), "chain");
    assertEquals(List.of(), file.diagnostics());
    assertTrue(FeederText.write(file.feeder()).contentEquals(text));
  }

  @Test
  void refusesMoreThanAMillionBuses() {
    List<Diagnostic> found = FeederText.parse("bus a\n".repeat(1_000_001), "f").diagnostics();
    assertEquals(List.of("too-large"), found.stream().map(Diagnostic::code).toList());
    assertEquals(1_000_001, found.get(0).location().line());
  }
}
