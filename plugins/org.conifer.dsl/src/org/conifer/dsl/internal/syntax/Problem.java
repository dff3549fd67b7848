package org.conifer.dsl.internal.syntax;

import org.jspecify.annotations.Nullable;

/**
 * An error found while reading.
 *
 * @param replacement what probably belongs in place of the span, if there is a good guess
 */
public record Problem(String code, String message, Span span, @Nullable String replacement) {
  public static final String SYNTAX = "syntax";
  public static final String DECIMAL_COMMA = "decimal-comma";
  public static final String REPEATED_PROPERTY = "repeated-property";
  public static final String TOO_LARGE = "too-large";
  public static final String UNKNOWN_NAME = "unknown-name";

  /** Whether the code of a diagnostic means that the model holds less than the text says. */
  public static boolean isSyntax(String code) {
    return switch (code) {
      case SYNTAX, DECIMAL_COMMA, REPEATED_PROPERTY, TOO_LARGE -> true;
      default -> false;
    };
  }
}
