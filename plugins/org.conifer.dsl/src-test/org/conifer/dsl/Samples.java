package org.conifer.dsl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.conifer.dsl.internal.syntax.Scanner;
import org.conifer.dsl.internal.syntax.Symbol;
import org.conifer.model.FeederFile;
import org.conifer.model.feeder.Element;
import org.conifer.model.feeder.Feeder;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Texts and assertions that the tests share. */
final class Samples {
  static final Path ROOT = Path.of(System.getProperty("conifer.root", "../.."));

  static final String SMALL =
      """
      // A header.
      feeder Small {
        base 10 kV
        voltage 0.9 .. 1.1 pu
      }

      conductor Wire { r 0.2 ohm/km  x 0.4 ohm/km }

      bus Station { voltage 1 pu }
      bus Mill // by the river
      bus "Red Barn"

      source Grid at Station { cost 20 /MWh }

      line Trunk from Station to Mill { conductor Wire  length 2 km }
      line Spur from Mill to "Red Barn" { r 4 ohm  x 3 ohm  rating 1 MVA }

      load Saw at Mill { p 500 kW  q 200 kvar }
      """;

  private Samples() {}

  static String read(String path) {
    try {
      return Files.readString(ROOT.resolve(path));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static String frozen() {
    return read("plugins/org.conifer.dsl/src-test/org/conifer/dsl/release-0.1.feeder");
  }

  /** The feeder of a text that must have no errors. */
  static Feeder clean(String text) {
    FeederFile file = FeederText.parse(text, "test.feeder");
    assertEquals(List.of(), file.diagnostics(), text);
    return file.feeder();
  }

  static <T extends Element> T find(Feeder feeder, Class<T> type, String name) {
    return feeder.getElements().stream()
        .filter(element -> type.isInstance(element) && element.getName().equals(name))
        .map(type::cast)
        .findFirst()
        .orElseThrow();
  }

  static void assertSameFeeder(Feeder expected, Feeder actual) {
    assertTrue(
        EcoreUtil.equals(expected, actual),
        () -> FeederText.write(expected) + "\nis not\n" + FeederText.write(actual));
  }

  static List<String> comments(String text) {
    List<String> comments = new ArrayList<>();
    Scanner scanner = new Scanner(text, 0);
    for (Symbol symbol = scanner.next(); symbol != Symbol.END; symbol = scanner.next()) {
      if (symbol.isComment()) {
        comments.add(text.substring(scanner.start(), scanner.end()).strip());
      }
    }
    return comments;
  }
}
