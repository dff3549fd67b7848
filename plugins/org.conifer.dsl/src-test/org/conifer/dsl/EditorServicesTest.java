package org.conifer.dsl;

import static org.conifer.dsl.Samples.SMALL;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.conifer.dsl.internal.edit.EditException;
import org.conifer.dsl.internal.edit.TextEdit;
import org.conifer.dsl.internal.ide.Colouring;
import org.conifer.dsl.internal.ide.Completion;
import org.conifer.dsl.internal.ide.EditorServices;
import org.conifer.dsl.internal.ide.Hover;
import org.conifer.dsl.internal.ide.OutlineItem;
import org.conifer.dsl.internal.ide.QuickFix;
import org.conifer.dsl.internal.syntax.Kind;
import org.conifer.dsl.internal.syntax.Span;
import org.conifer.model.Diagnostic;
import org.conifer.model.internal.ElementId;
import org.conifer.model.internal.units.Properties;
import org.conifer.model.internal.units.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EditorServicesTest {
  private final EditorServices small = EditorServices.of(SMALL, "f");

  private static List<Completion> complete(String marked) {
    return EditorServices.of(marked.replace("^", ""), "f").complete(marked.indexOf('^'));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      emptyValue = "",
      textBlock =
          """
          l^                                    | line,load
          bus ^                                 | ``
          bus B ^                               | ``
          // l^                                 | ``
          line L ^                              | from
          line L from ^                         | Station,Mill,"Red Barn"
          line L from m^                        | Mill
          line L from Mill to "re^              | `"Red Barn"`
          line L from Mill to Mill { conductor ^ } | Wire
          bus B { ^ base 1 kV }                 | voltage,position
          bus B { base 1 kV  v^                 | voltage
          bus B { base 1 ^ }                    | kV,V
          conductor C { r 1 ohm/k^ }            | ohm/km,ohm/kft
          load L at Mill { set ^ }              | p,q
          load L at Mill { off  set p 1 MW  s^ } | set q
          load L at Mill { value 3 /h at 2 ^ }  | kW,MW,W
          """)
  void completes(String marked, String labels) {
    assertEquals(
        labels,
        complete(SMALL + marked).stream().map(Completion::label).collect(Collectors.joining(",")));
  }

  @Test
  void theGrammarAndTheTableOfPropertiesAgree() {
    for (Kind kind : Kind.values()) {
      assertEquals(
          Properties.of(kind.type()).stream().map(Property::keyword).toList(),
          complete(kind.pattern() + " { ^ }").stream().map(Completion::label).toList());
    }
  }

  @Test
  void aCompletionReplacesItsWordAndKeepsApartFromANumber() {
    assertEquals(
        "bus B { voltage }",
        TextEdit.apply("bus B { voxx }", List.of(complete("bus B { vo^xx }").get(0).edit())));
    assertEquals(
        "bus B { base 1 kV }",
        TextEdit.apply("bus B { base 1 }", List.of(complete("bus B { base 1^ }").get(0).edit())));
  }

  @Test
  void coloursByRoleNotBySpelling() {
    String text = "/* a\nbus */ line to from r to x { conductor p  r 2ohm } // bus";
    assertEquals(
        "COMMENT KIND DECLARATION CONNECTIVE REFERENCE CONNECTIVE REFERENCE PROPERTY REFERENCE PROPERTY NUMBER UNIT COMMENT",
        Colouring.of(text, Span.between(5, text.length())).stream()
            .map(run -> run.style().name())
            .collect(Collectors.joining(" ")));
  }

  @Test
  void navigates() {
    int use = SMALL.indexOf("at Mill") + 7;
    assertEquals(Optional.of(new Span(SMALL.indexOf("Mill"), 4)), small.definition(use));
    assertEquals(4, small.occurrences(use).size());
    assertEquals(Optional.of("Saw"), small.elementAt(use).map(ElementId::name));
    assertEquals(Optional.empty(), small.elementAt(SMALL.indexOf("river")));
    List<String> outline = small.outline().stream().map(OutlineItem::heading).toList();
    assertEquals(
        List.of("feeder Small", "line Spur from Mill to \"Red Barn\""),
        List.of(outline.get(0), outline.get(7)));
  }

  @Test
  void renamesFromAUseAndSettlesADuplicate() throws EditException {
    assertEquals(
        SMALL.replace("\"Red Barn\"", "\"Old Barn\""),
        TextEdit.apply(SMALL, small.rename(SMALL.lastIndexOf("Barn"), "\"Old Barn\"")));
    String twice = SMALL + "bus Mill";
    assertEquals(
        SMALL + "bus Kiln",
        TextEdit.apply(twice, EditorServices.of(twice, "f").rename(twice.length(), "Kiln")));
  }

  @Test
  void aHoverGivesTheAngleMargin() {
    // The critical angle is atan(3 / 4) = 36.87 deg. 1 MVA through 5 ohm at 0.9 pu of 10 kV
    // allows 2 asin(0.05 / 0.9 / (2 * 0.9)) = 3.54 deg.
    Hover hover = small.hover(SMALL.indexOf("Spur")).orElseThrow();
    assertEquals("Spur", hover.element().name());
    assertTrue(hover.text().contains("holds with a margin of 33.3 deg"), hover.text());
    assertTrue(
        hover.text().contains("3.54 deg, limited by its rating; critical angle 36.9"),
        hover.text());
    assertTrue(small.hover(SMALL.indexOf("200 kvar")).orElseThrow().text().contains("kvar, Mvar"));
    assertEquals(Optional.empty(), small.hover(SMALL.indexOf("river")));
  }

  @Test
  void quickFixesMeetTheAngleCondition() {
    String text =
        SMALL.replace("x 3 ohm", "x 0.1 ohm").replace("length 2 km", "length 2 km  x 0.001 ohm");
    EditorServices services = EditorServices.of(text, "f");
    assertEquals(
        List.of("angle-condition", "angle-condition"),
        services.diagnostics().stream().map(Diagnostic::code).toList());
    List<QuickFix> fixes = services.quickFixes(new Span(text.indexOf("line Spur"), 0));
    assertEquals(
        1, EditorServices.of(TextEdit.apply(text, fixes.get(0).edits()), "f").diagnostics().size());
    String all = TextEdit.apply(text, fixes.get(fixes.size() - 1).edits());
    assertEquals(List.of(), EditorServices.of(all, "f").diagnostics());
  }

  @Test
  void aQuickFixDeclaresAnUnknownBus() {
    String text = SMALL.replace("bus \"Red Barn\"\n", "");
    QuickFix fix =
        EditorServices.of(text, "f").quickFixes(new Span(text.indexOf("Barn"), 0)).get(0);
    assertEquals(SMALL, TextEdit.apply(text, fix.edits()));
  }
}
