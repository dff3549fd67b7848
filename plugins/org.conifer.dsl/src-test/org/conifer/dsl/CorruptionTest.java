package org.conifer.dsl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.conifer.dsl.internal.edit.TextEdit;
import org.conifer.dsl.internal.ide.Colouring;
import org.conifer.dsl.internal.ide.Completion;
import org.conifer.dsl.internal.ide.EditorServices;
import org.conifer.dsl.internal.ide.QuickFix;
import org.conifer.dsl.internal.syntax.Span;
import org.conifer.model.Diagnostic;
import org.conifer.model.Location;
import org.junit.jupiter.api.Test;

/** A damaged file gives errors with positions, and the editor goes on working in it. */
class CorruptionTest {
  private static final String SAMPLE = Samples.frozen();
  private static final List<String> SLIPS =
      List.of(
          "{",
          "}",
          "\"",
          "\\",
          ",",
          ".",
          "..",
          "-",
          "+",
          "/",
          "/*",
          "//",
          "\n",
          " ",
          "e",
          "0",
          "\0",
          "\uD83C",
          "“",
          "bus ",
          "at ",
          "set ",
          "conductor ",
          "feeder ");

  @Test
  void aFileCutAnywhere() {
    for (int end = 0; end <= SAMPLE.length(); end++) {
      check(SAMPLE.substring(0, end));
    }
  }

  @Property(tries = 1500, seed = "20", shrinking = ShrinkingMode.OFF)
  void aFileWithSlips(@ForAll long seed) {
    Random random = new Random(seed);
    StringBuilder damaged = new StringBuilder(random.nextBoolean() ? SAMPLE : Samples.SMALL);
    int at = 0;
    for (int i = random.nextInt(4); i >= 0; i--) {
      at = random.nextInt(damaged.length());
      String slip =
          random.nextInt(3) == 0
              ? String.valueOf((char) random.nextInt(0x2200))
              : SLIPS.get(random.nextInt(SLIPS.size()));
      damaged.replace(
          at, at + random.nextInt(3) * random.nextInt(6), random.nextInt(4) == 0 ? "" : slip);
    }
    String text = damaged.toString();
    EditorServices services = check(text);
    services.outline();
    services.hover(at);
    services.occurrences(at);
    Colouring.of(text, Span.between(at, text.length()));
    for (Completion completion :
        random.nextInt(4) == 0 ? services.complete(at) : List.<Completion>of()) {
      assertTrue(TextEdit.apply(text, List.of(completion.edit())).contains(completion.label()));
    }
    for (QuickFix fix : services.quickFixes(new Span(0, text.length()))) {
      assertFalse(TextEdit.apply(text, fix.edits()).equals(text), fix.title());
    }
  }

  private static EditorServices check(String text) {
    EditorServices services = EditorServices.of(text, "f");
    for (Diagnostic found : services.diagnostics()) {
      Location at = found.location();
      assertTrue(at.line() >= 1 && at.column() >= 1 && at.offset() + at.length() <= text.length());
      assertFalse(
          found.message().matches("(?s).*(RULE_|EOF|viable|mismatched|Exception).*"),
          found.message());
    }
    String formatted = TextEdit.apply(text, services.format());
    if (services.parsed().hasSyntaxErrors()) {
      assertEquals(text, formatted);
    } else {
      assertEquals(FeederText.format(text), formatted);
      Samples.assertSameFeeder(
          services.parsed().feeder(), FeederText.parse(formatted, "f").feeder());
    }
    return services;
  }
}
