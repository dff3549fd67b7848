package org.conifer.dsl.internal.ide;

import java.util.List;
import org.conifer.dsl.internal.syntax.Span;
import org.conifer.model.internal.ElementId;
import org.jspecify.annotations.Nullable;

/**
 * What to tell of the text under the pointer, as plain text.
 *
 * @param element what it is about, so that an editor can add that element's last results
 */
public record Hover(Span span, @Nullable ElementId element, String title, List<String> lines) {
  public Hover {
    lines = List.copyOf(lines);
  }

  public String text() {
    return lines.isEmpty() ? title : title + "\n" + String.join("\n", lines);
  }
}
