package org.conifer.formats.internal.matlab;

/** What a variable or a field holds. */
public sealed interface Value permits Matrix, Value.Text, Value.Opaque {
  /** The offset in the file at which it was written. */
  int origin();

  /** A string. */
  record Text(String text, int origin) implements Value {}

  /** A cell array or an empty struct, whose contents nothing can compute with. */
  record Opaque(int origin) implements Value {}
}
