package org.conifer.dsl;

import org.conifer.dsl.internal.syntax.ParsedText;
import org.conifer.dsl.internal.write.FeederWriter;
import org.conifer.dsl.internal.write.Formatter;
import org.conifer.model.FeederFile;
import org.conifer.model.feeder.Feeder;

/** Reads, writes and formats .feeder text. Each method takes linear time, on any thread. */
public final class FeederText {
  private FeederText() {}

  /**
   * Reads any text. The diagnostics are its syntax errors and unknown names; the rules that a
   * feeder must meet are not applied.
   *
   * @param file what diagnostics call the text; nothing is opened
   */
  public static FeederFile parse(String text, String file) {
    return ParsedText.parse(text, file).toFile();
  }

  /** Formatted text that reads back as exactly this feeder. */
  public static String write(Feeder feeder) {
    return write(feeder, "");
  }

  /** As {@link #write(Feeder)}, below a comment, which may have several lines. */
  public static String write(Feeder feeder, String comment) {
    return FeederWriter.write(feeder, comment);
  }

  /** The text with tidy spacing and all its comments; with syntax errors, the text as it is. */
  public static String format(String text) {
    return Formatter.format(ParsedText.parse(text, ""));
  }
}
