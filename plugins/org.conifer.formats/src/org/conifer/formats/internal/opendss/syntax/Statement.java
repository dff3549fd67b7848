package org.conifer.formats.internal.opendss.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.conifer.model.Location;
import org.conifer.model.internal.io.TextFiles;

/**
 * Splits one line into values, each with the name before its {@code =}, if any. Spaces and commas
 * separate; {@code !} and {@code //} start a comment; five kinds of bracket quote, and none nests.
 */
public final class Statement {
  private static final String OPENING = "(\"'[{\u201C\u2018";
  private static final String CLOSING = ")\"']}\u201D\u2019";

  private final String line;
  private final Location start;
  private final Map<String, String> variables;
  private int at;

  private Statement(String line, Location start, Map<String, String> variables) {
    this.line = line;
    this.start = start;
    this.variables = variables;
  }

  /**
   * The values of a line.
   *
   * @param start the place of its first character
   * @param variables the values of {@code @names}, by name in lower case
   */
  public static List<Value> split(String line, Location start, Map<String, String> variables) {
    return new Statement(line, start, variables).values();
  }

  private List<Value> values() {
    List<Value> values = new ArrayList<>();
    while (skipSeparators()) {
      int first = at;
      if (values.isEmpty() && line.charAt(at) == '~') {
        at++;
        values.add(new Value("", "~", Value.Form.BARE, place(first)));
        continue;
      }
      String name = "";
      int begin = at;
      String text = token();
      int end = at;
      skipSpaces();
      if (at < line.length() && line.charAt(at) == '=') {
        at++;
        skipSpaces();
        name = text;
        begin = at;
        text = token();
      } else {
        at = end;
      }
      values.add(value(name, text, begin, first));
    }
    return values;
  }

  private Value value(String name, String text, int begin, int first) {
    Value.Form form = Value.Form.BARE;
    int quote = begin < line.length() ? OPENING.indexOf(line.charAt(begin)) : -1;
    if (quote >= 0) {
      boolean closed = at - begin > 1 && line.charAt(at - 1) == CLOSING.charAt(quote);
      form = closed ? Value.Form.QUOTED : Value.Form.UNCLOSED;
    } else if (!name.isEmpty() && fractionFollows()) {
      form = Value.Form.BEFORE_COMMA;
    }
    String expanded = text.indexOf('@') < 0 ? text : expand(text);
    if (form == Value.Form.BARE && !expanded.equals(text)) {
      form = Value.Form.QUOTED;
    }
    return new Value(name, expanded, form, place(first));
  }

  /** Whether a comma and digits follow at once, and no further value of a list after them. */
  private boolean fractionFollows() {
    if (at >= line.length() || line.charAt(at) != ',') {
      return false;
    }
    int end = at + 1;
    while (isDigit(end)) {
      end++;
    }
    boolean goesOn = line.startsWith(".", end) || (line.startsWith(",", end) && isDigit(end + 1));
    return end > at + 1 && !goesOn;
  }

  private boolean isDigit(int index) {
    return index < line.length() && line.charAt(index) >= '0' && line.charAt(index) <= '9';
  }

  private String expand(String text) {
    StringBuilder result = new StringBuilder();
    int i = 0;
    while (i < text.length()) {
      int end = i + 1;
      if (text.charAt(i) == '@') {
        while (end < text.length() && " \t,|.^@".indexOf(text.charAt(end)) < 0) {
          end++;
        }
        String word = text.substring(i, end);
        String value = variables.get(word.toLowerCase(Locale.ROOT));
        // Values that hold each other must not double at every line.
        result.append(value == null || result.length() > Value.LONGEST_EXPANSION ? word : value);
      } else {
        result.append(text.charAt(i));
      }
      i = end;
    }
    return result.toString();
  }

  private String token() {
    int begin = at;
    int quote = at < line.length() ? OPENING.indexOf(line.charAt(at)) : -1;
    if (quote >= 0) {
      int end = line.indexOf(CLOSING.charAt(quote), begin + 1);
      at = end < 0 ? line.length() : end + 1;
      return line.substring(begin + 1, end < 0 ? line.length() : end);
    }
    while (at < line.length() && !endsWord(line.charAt(at)) && !atComment()) {
      at++;
    }
    return line.substring(begin, at);
  }

  private static boolean endsWord(char c) {
    return c == ',' || c == '=' || TextFiles.isSpace(c);
  }

  private boolean atComment() {
    return line.charAt(at) == '!' || line.startsWith("//", at);
  }

  private void skipSpaces() {
    while (at < line.length() && TextFiles.isSpace(line.charAt(at))) {
      at++;
    }
  }

  /** Moves to the next value; false if there is none. */
  private boolean skipSeparators() {
    while (at < line.length() && (line.charAt(at) == ',' || TextFiles.isSpace(line.charAt(at)))) {
      at++;
    }
    return at < line.length() && !atComment();
  }

  private Location place(int first) {
    return new Location(
        start.file(), start.line(), start.column() + first, start.offset() + first, at - first);
  }
}
