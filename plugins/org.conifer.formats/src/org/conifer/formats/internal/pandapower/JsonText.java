package org.conifer.formats.internal.pandapower;

import com.google.gson.JsonParseException;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.StringReader;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.conifer.model.InputException;
import org.conifer.model.Location;
import org.conifer.model.internal.io.InputLimits;
import org.conifer.model.internal.io.LineIndex;
import org.conifer.model.internal.io.TextFiles;
import org.jspecify.annotations.Nullable;

/**
 * JSON text, which may be the content of a string in other JSON text, as pandapower's tables are.
 * It traces its offsets back to the file.
 */
final class JsonText {
  private static final Pattern POSITION = Pattern.compile(" at line (\\d+) column (\\d+) ");
  private static final Pattern DECIMAL_COMMA = Pattern.compile(":\\s?-?\\d+,\\d");

  /** How far before an error a decimal comma is looked for. */
  private static final int NEARBY = 40;

  private static final int STRIDE = 64;

  /** Reads something from JSON. */
  interface Reading<T> {
    T from(JsonReader reader) throws IOException, InputException;
  }

  private final String text;
  private final LineIndex lines;
  private final @Nullable JsonText parent;

  /** An offset in the parent at or before the opening quote. */
  private final int start;

  /**
   * The offset in the parent of each stride's start; worked out when a place is first asked for.
   */
  private int @Nullable [] origins;

  private int[] lineFeeds = {};

  private JsonText(String file, String text, @Nullable JsonText parent, int start) {
    this.text = text;
    this.lines = new LineIndex(file, text);
    this.parent = parent;
    this.start = start;
  }

  /** Other spaces become plain ones, so that text pasted from a document reads. */
  static JsonText ofFile(String file, String text) {
    char[] characters = text.toCharArray();
    for (int i = 0; i < characters.length; i++) {
      characters[i] = characters[i] > '~' && TextFiles.isSpace(characters[i]) ? ' ' : characters[i];
    }
    return new JsonText(file, new String(characters), null, 0);
  }

  /** The string that a reader of this text has just peeked at. */
  JsonText nextString(JsonReader reader) throws IOException {
    int at = Math.max(0, offset(reader) - 1);
    return new JsonText("", reader.nextString(), this, at);
  }

  /** Python writes NaN and Infinity bare, which only a lenient reader takes. */
  static JsonReader reader(String json) {
    JsonReader reader = new JsonReader(new StringReader(json));
    reader.setStrictness(Strictness.LENIENT);
    reader.setNestingLimit(InputLimits.MAX_NESTING);
    return reader;
  }

  String text() {
    return text;
  }

  /** Reads the whole text. Whatever is wrong with it becomes an error with its place. */
  <T> T read(Reading<T> reading) throws InputException {
    JsonReader reader = reader(text);
    try {
      T result = reading.from(reader);
      if (reader.peek() != JsonToken.END_DOCUMENT) {
        throw new IOException("more text follows");
      }
      return result;
    } catch (IOException | IllegalStateException | NumberFormatException | JsonParseException e) {
      throw broken(Math.min(offset(reader), text.length()), e);
    }
  }

  private InputException broken(int offset, Exception cause) throws InputException {
    Location location = locate(Math.max(0, offset - 1));
    if (String.valueOf(cause.getMessage()).contains("Nesting limit")) {
      InputLimits.checkNesting(Integer.MAX_VALUE, location);
    }
    if (DECIMAL_COMMA.matcher(text).region(Math.max(0, offset - NEARBY), offset).find()) {
      return new InputException(
          "decimal-comma", "a number here has a decimal comma; write a decimal point", location);
    }
    String problem =
        text.substring(offset).isBlank() ? "the JSON ends too early" : "the JSON is broken here";
    return new InputException(
        "pandapower-syntax", problem + "; save the network again with to_json", location);
  }

  /** How far a reader of this text has come. Gson tells that only in words. */
  int offset(JsonReader reader) {
    Matcher position = POSITION.matcher(reader.toString());
    if (!position.find()) {
      return 0;
    }
    int line = Integer.parseInt(position.group(1));
    int column = Integer.parseInt(position.group(2));
    return (line == 1 ? 0 : lineStart(line)) + column - 1;
  }

  /** Gson counts lines by line feeds alone. */
  private int lineStart(int line) {
    if (lineFeeds.length == 0) {
      lineFeeds = IntStream.range(0, text.length()).filter(i -> text.charAt(i) == '\n').toArray();
    }
    return lineFeeds[Math.min(line - 2, lineFeeds.length - 1)] + 1;
  }

  /** The offset of an item of the array whose first item is at an offset. */
  int item(int first, int index) {
    int at = first;
    int depth = 0;
    boolean quoted = false;
    for (int commas = 0; commas < index && depth >= 0 && at < text.length(); at++) {
      char c = text.charAt(at);
      if (quoted) {
        at += c == '\\' ? 1 : 0;
        quoted = c != '"';
      } else {
        quoted = c == '"';
        depth += c == '[' || c == '{' ? 1 : c == ']' || c == '}' ? -1 : 0;
        commas += c == ',' && depth == 0 ? 1 : 0;
      }
    }
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
    return at;
  }

  Location locate(int offset) {
    int within = Math.max(0, Math.min(offset, text.length()));
    if (parent == null) {
      return lines.locate(within, 0);
    }
    String raw = parent.text;
    return parent.locate(skip(raw, origins(raw)[within / STRIDE], within % STRIDE));
  }

  private int[] origins(String raw) {
    if (origins == null) {
      int[] found = new int[text.length() / STRIDE + 1];
      found[0] = raw.indexOf('"', start) + 1;
      for (int i = 1; i < found.length; i++) {
        found[i] = skip(raw, found[i - 1], STRIDE);
      }
      origins = found;
    }
    return origins;
  }

  /** The offset after so many characters of a JSON string, where an escape counts as one. */
  private static int skip(String raw, int from, int characters) {
    int at = from;
    for (int i = 0; i < characters && at < raw.length(); i++) {
      at += raw.charAt(at) != '\\' ? 1 : raw.startsWith("u", at + 1) ? 6 : 2;
    }
    return at;
  }
}
