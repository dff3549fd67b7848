package org.conifer.formats.testing;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.conifer.model.Diagnostic;
import org.conifer.model.FeederFile;
import org.conifer.model.InputException;

/** Seeded cuts and slips in a text, and what any reader owes such a text. */
public final class Damage {
  /** A reader of text. */
  public interface Reader {
    FeederFile read(String text, String file) throws InputException;
  }

  private static final List<String> NUMBERS =
      List.of("0", "-1", "NaN", "Inf", "-Inf", "1e308", "1e-320", "4", "1e9", "0,5", "2.5");
  private static final String SIGNS = "[](){}<>;:,.'\"%&=/*^-+ \n09e\u00a0\u2212";

  private Damage() {}

  public static String apply(String text, long seed) {
    Random random = new Random(seed);
    StringBuilder damaged = new StringBuilder(text);
    for (int count = 1 + random.nextInt(3); count > 0 && damaged.length() > 0; count--) {
      int at = random.nextInt(damaged.length());
      int end = Math.min(damaged.length(), at + 1 + random.nextInt(40));
      switch (random.nextInt(10)) {
        case 0 -> damaged.setLength(at);
        case 1 -> damaged.delete(at, end);
        case 2 -> damaged.insert(random.nextInt(damaged.length()), damaged.substring(at, end));
        case 3 -> damaged.setCharAt(at, SIGNS.charAt(random.nextInt(SIGNS.length())));
        case 4 -> damaged.insert(at, SIGNS.charAt(random.nextInt(SIGNS.length())));
        default -> replaceNumber(damaged, at, NUMBERS.get(random.nextInt(NUMBERS.size())));
      }
    }
    return damaged.toString();
  }

  private static void replaceNumber(StringBuilder text, int from, String number) {
    int start = from;
    while (start < text.length() && !Character.isDigit(text.charAt(start))) {
      start++;
    }
    int end = start;
    while (end < text.length()
        && (Character.isDigit(text.charAt(end)) || text.charAt(end) == '.')) {
      end++;
    }
    text.replace(start, end, number);
  }

  /**
   * The reader and the rules end without a crash, and all that they say has a place in the text.
   */
  public static void assertReadOrRefused(Reader reader, String text) {
    List<Diagnostic> diagnostics;
    try {
      diagnostics = Samples.diagnostics(reader.read(text, "damaged"));
    } catch (InputException e) {
      diagnostics = List.of(e.diagnostic());
    } catch (RuntimeException e) {
      throw new AssertionError(text, e);
    }
    long lines = text.lines().count() + 1;
    for (Diagnostic diagnostic : diagnostics) {
      int line = diagnostic.location().line();
      assertTrue(
          line >= 1 && line <= lines && diagnostic.location().column() >= 1, diagnostic::toString);
      assertFalse(diagnostic.message().matches("(?s).*(Exception|null).*"), diagnostic::toString);
    }
  }
}
