package org.conifer.dsl.internal.ide;

import org.conifer.dsl.internal.edit.TextEdit;

/**
 * Something that may be typed at the caret.
 *
 * @param detail a few words to show beside the label; may be empty
 * @param edit replaces what has been typed of it
 */
public record Completion(String label, Sort sort, String detail, TextEdit edit) {

  /** What is offered. */
  public enum Sort {
    KEYWORD,
    PROPERTY,
    NAME,
    UNIT
  }
}
