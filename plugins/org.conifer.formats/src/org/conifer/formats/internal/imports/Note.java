package org.conifer.formats.internal.imports;

import org.conifer.model.Severity;

/**
 * One kind of thing that an importer assumes, drops or refuses.
 *
 * @param text the message, which is followed by the names of what it concerns
 */
public record Note(Severity severity, String code, String text) {
  public static Note error(String code, String text) {
    return new Note(Severity.ERROR, code, text);
  }

  public static Note warning(String code, String text) {
    return new Note(Severity.WARNING, code, text);
  }

  public static Note info(String code, String text) {
    return new Note(Severity.INFO, code, text);
  }
}
