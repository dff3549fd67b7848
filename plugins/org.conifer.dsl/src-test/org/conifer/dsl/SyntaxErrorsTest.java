package org.conifer.dsl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.conifer.dsl.internal.edit.TextEdit;
import org.conifer.dsl.internal.ide.EditorServices;
import org.conifer.dsl.internal.ide.QuickFix;
import org.conifer.dsl.internal.syntax.Span;
import org.conifer.model.Diagnostic;
import org.conifer.model.FeederFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SyntaxErrorsTest {
  private static final String BEFORE = "bus A\nbus Mill\n";
  private static final String AFTER = "\nbus Last\n";

  /** Each slip gives one error, at the ^, and reading goes on after it. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          bus B { voltage ^0,95 .. 1,05 pu }       | decimal comma; write 0.95  | bus B { voltage 0.95 .. 1,05 pu }
          bus B { position ^1,5, 2 }               | decimal comma; write 1.5   | bus B { position 1.5, 2 }
          load L at A { p ^1,200 kW }              | or 1200 if the comma marks thousands |
          load L at A { p ^1.200,5 kW }            | decimal comma; write 1200.5 | load L at A { p 1200.5 kW }
          load L at A { p ^1,200.5 kW }            | between its thousands      | load L at A { p 1200.5 kW }
          load L at A { value 0 /h at ^1,5 MW }    | decimal comma              | load L at A { value 0 /h at 1.5 MW }
          load L at A { p 1 ^200 kW }              | without spaces             |
          bus ^Red Barn                            | needs quotes               | bus "Red Barn"
          bus ^A/B { base 1 kV }                   | needs quotes               | bus "A/B" { base 1 kV }
          load ^Big Saw at A                       | needs quotes               | load "Big Saw" at A
          bus ^"B                                  | no closing quote           |
          ^buss B                                  | did you mean 'bus'?        | bus B
          ^node B                                  | did you mean 'bus'?        | bus B
          ^storage B at A                          | start with feeder, conductor, bus |
          ^bus                                     | this bus needs a name      |
          line ^from A to Mill                     | this line needs a name     |
          line L from A ^Mill                      | needs 'to' and a bus       |
          line L from A ^to                        | the name of a bus after 'to' |
          load L ^{ p 1 MW }                       | write load NAME at BUS     |
          bus B ^{ voltage 1 pu                    | the { of bus B is never closed |
          bus B ^}                                 | closes nothing             | bus B
          bus B ^voltage 1 pu                      | properties go in braces    |
          bus B { voltage ^= 1 pu }                | remove '='                 | bus B { voltage 1 pu }
          bus B { voltage ^}                       | as in voltage 0.95 .. 1.05 pu |
          bus B { voltage 0.9 ^- 1.1 pu }          | two dots                   | bus B { voltage 0.9 .. 1.1 pu }
          bus B { voltage 0.9 ^to 1.1 pu }         | two dots                   | bus B { voltage 0.9 .. 1.1 pu }
          bus B { voltage 1^...2 pu }              | two dots                   | bus B { voltage 1..2 pu }
          bus B { position 3 ^}                    | two numbers                |
          bus B { ^position Inf, 3 }               | no place in a diagram      |
          bus B { ^load 5 kW }                     | it has base, voltage and position |
          bus B ^# a note                          | a comment starts with //   | bus B // a note
          line L from A to Mill { ^lenght 3 km }   | did you mean 'length'?     | line L from A to Mill { length 3 km }
          switch S from A to Mill { ^closed }      | closed unless it says 'open' | switch S from A to Mill { }
          regulator R from A to Mill { ratio 1 ^ratng 3 kVA } | did you mean 'rating'? | regulator R from A to Mill { ratio 1 rating 3 kVA }
          load L at A { ^cost 3 /MWh }             | did you mean 'value'?      | load L at A { value 3 /MWh }
          load L at A { ^power factor 0.9 }        | did you mean 'pf'?         | load L at A { pf 0.9 }
          load L at A { p 1 MW^, q 2 kvar }        | remove the comma           | load L at A { p 1 MW q 2 kvar }
          load L at A { p 1 MW  ^p 2 MW }          | already has 'p 1 MW'       | load L at A { p 1 MW }
          load L at A { p 0 .. ^MW }               | as in 0 MW ..              |
          load L at A { ^p 1e999 MW }              | too large                  |
          load L at A { ^set 3 }                   | set p or set q             |
          source S at A { cost 1 /h at ^}          | points joined by commas    |
          feeder { minimize ^price }               | 'cost' or 'loss'           |
          feeder F {} ^feeder G {}                 | one 'feeder'               |
          load L at ^mill                          | did you mean Mill?         | load L at Mill
          line L from A to Mill { conductor ^W }   | there is no conductor W    |
          """)
  void explains(String marked, String message, String mended) {
    String text = BEFORE + marked.replace("^", "") + AFTER;
    FeederFile file = FeederText.parse(text, "f");
    assertEquals(1, file.diagnostics().size(), file.diagnostics()::toString);
    Diagnostic error = file.diagnostics().get(0);
    assertTrue(error.message().contains(message), error.message());
    assertEquals(3, error.location().line());
    assertEquals(marked.indexOf('^') + 1, error.location().column(), error.message());
    assertTrue(FeederText.write(file.feeder()).endsWith("bus Last\n"));
    if (mended != null) {
      QuickFix fix = EditorServices.of(text, "f").quickFixes(new Span(BEFORE.length(), 0)).get(0);
      assertEquals(BEFORE + mended + AFTER, TextEdit.apply(text, fix.edits()));
    }
  }

  @Test
  void aMistypedDeclarationDoesNotMakeItsUsesErrors() {
    assertEquals(1, FeederText.parse("buss A\nload L at A\nload M at A", "f").diagnostics().size());
  }

  @Test
  void aNeighbouringNumberIsNotTakenForAMisspelling() {
    String message = FeederText.parse("bus 632\nload L at 634", "f").diagnostics().get(0).message();
    assertFalse(message.contains("632"), message);
  }

  @Test
  void anUnendedCommentIsReportedWhereItBegins() {
    List<Diagnostic> found = FeederText.parse("bus A\n/* note\nbus B", "f").diagnostics();
    assertEquals(List.of(2), found.stream().map(d -> d.location().line()).toList());
  }

  @Test
  void givesUpOnWhatIsNoFeeder() {
    for (String junk :
        List.of("{".repeat(500_000), "bus }\n".repeat(100_000), "\0".repeat(500_000))) {
      List<Diagnostic> found = FeederText.parse(junk, "f").diagnostics();
      assertTrue(found.size() <= 201);
      assertTrue(found.stream().anyMatch(d -> d.message().startsWith("reading stops here")));
    }
  }
}
