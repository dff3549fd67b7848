package org.conifer.diagram.internal;

import java.util.List;
import org.conifer.diagram.internal.scene.Ink;

/**
 * What is written beside an element.
 *
 * @param marks gravest first
 * @param note a few words on a mark, which follow the name if there is room; may be empty
 * @param figures at most one line for a bus or branch and two for a device
 * @param ink of the figures
 */
public record Label(String name, List<Mark> marks, String note, List<String> figures, Ink ink) {
  public Label {
    marks = List.copyOf(marks);
    figures = List.copyOf(figures);
  }
}
