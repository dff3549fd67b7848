package org.conifer.formats.internal.opendss.script;

import org.conifer.model.InputException;
import org.conifer.model.Location;
import org.conifer.model.internal.io.TextFiles;
import org.jspecify.annotations.Nullable;

/** Drops block comments, which in OpenDSS take in the whole of their first and last lines. */
final class BlockComments implements ScriptFiles.LineAction {
  private final ScriptFiles.LineAction next;
  private @Nullable Location opened;

  BlockComments(ScriptFiles.LineAction next) {
    this.next = next;
  }

  @Override
  public void accept(String line, Location start) throws InputException {
    int first = 0;
    while (first < line.length() && TextFiles.isSpace(line.charAt(first))) {
      first++;
    }
    if (opened == null && line.startsWith("/*", first)) {
      opened = start;
    }
    if (opened == null) {
      next.accept(line, start);
    } else if (line.contains("*/")) {
      opened = null;
    }
  }

  /** Where the comment starts that is still open. */
  @Nullable Location unclosed() {
    return opened;
  }
}
