package org.conifer.formats.internal.opendss.script;

import java.util.List;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.conifer.formats.internal.opendss.circuit.DssObject;
import org.conifer.formats.internal.opendss.syntax.Value;
import org.conifer.model.InputException;

/** Chooses objects by regular expression, within a budget of steps for the whole script. */
final class NamePatterns {
  private static final long STEPS = 200_000_000;
  private static final int STEPS_PER_OBJECT = 10;

  /** Longer names and patterns could exhaust the matcher's stack. */
  private static final int LONGEST = 256;

  private long steps;

  List<DssObject> select(List<DssObject> objects, String regex, Value written)
      throws InputException {
    if (regex.length() > LONGEST) {
      throw written.invalid("is too long a pattern; split it");
    }
    try {
      Pattern pattern = Pattern.compile(regex, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
      spend((long) STEPS_PER_OBJECT * objects.size());
      return objects.stream().filter(o -> pattern.matcher(new Metered(o.name())).find()).toList();
    } catch (PatternSyntaxException e) {
      throw written.invalid("is no regular expression; for all objects write, say, Load..*");
    } catch (Exhausted e) {
      throw written.invalid("takes too long to match; use simpler patterns, or fewer");
    }
  }

  private void spend(long count) {
    steps += count;
    if (steps > STEPS) {
      throw new Exhausted();
    }
  }

  private static final class Exhausted extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  /** A name that counts how often it is looked at. */
  private final class Metered implements CharSequence {
    private final String name;

    Metered(String name) {
      this.name = name;
    }

    @Override
    public int length() {
      return Math.min(name.length(), LONGEST);
    }

    @Override
    public char charAt(int index) {
      spend(1);
      return name.charAt(index);
    }

    @Override
    public CharSequence subSequence(int start, int end) {
      return name.subSequence(start, end);
    }

    @Override
    public String toString() {
      return name.substring(0, length());
    }
  }
}
