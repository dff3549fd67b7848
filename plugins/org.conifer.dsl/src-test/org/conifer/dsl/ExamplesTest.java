package org.conifer.dsl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.regex.Pattern;
import org.conifer.dsl.internal.ide.EditorServices;
import org.conifer.dsl.internal.syntax.Examples;
import org.conifer.dsl.internal.syntax.Kind;
import org.conifer.dsl.internal.syntax.ParsedText;
import org.conifer.model.internal.units.Properties;
import org.conifer.model.internal.units.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What we show to users is right. */
class ExamplesTest {

  @ParameterizedTest
  @ValueSource(strings = {"maple", "baran-wu-33", "solar", "infeasible"})
  void anExampleIsFormattedAndMeetsEveryRule(String name) {
    String text = Samples.read("examples/" + name + ".feeder");
    assertEquals(List.of(), EditorServices.of(text, name).diagnostics());
    assertEquals(text, FeederText.format(text));
  }

  @Test
  void theManualsSnippetsParse() {
    List<String> snippets =
        Pattern.compile("(?s)```feeder\n(.*?)```")
            .matcher(Samples.read("docs/language.md"))
            .results()
            .map(match -> match.group(1))
            .toList();
    assertFalse(snippets.isEmpty());
    assertEquals(List.of(), EditorServices.of(snippets.get(0), "manual").diagnostics());
    snippets.forEach(
        snippet -> assertFalse(ParsedText.parse(snippet, "").hasSyntaxErrors(), snippet));
  }

  @Test
  void everyPropertyIsInTheManualAndItsExampleParses() {
    String manual = Samples.read("docs/language.md");
    for (Kind kind : Kind.values()) {
      for (Property property : Properties.of(kind.type())) {
        assertTrue(manual.contains("`" + property.keyword() + "`"), property.keyword());
        String text = kind.pattern() + " { " + Examples.of(property) + " }";
        assertFalse(ParsedText.parse(text, "").hasSyntaxErrors(), text);
      }
    }
  }
}
