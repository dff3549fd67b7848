package org.conifer.diagram.internal;

import java.util.List;
import org.conifer.diagram.internal.scene.Font;
import org.conifer.diagram.internal.scene.Ink;
import org.conifer.diagram.internal.scene.Shape;

/** A strip above or below a diagram, with its top left corner at the origin. */
public record Panel(double height, List<Shape> shapes) {
  public static final Panel EMPTY = new Panel(0, List.of());

  public Panel {
    shapes = List.copyOf(shapes);
  }

  static Panel title(String title, double width) {
    Font font = Font.bold(16);
    Shape text =
        Shape.text(
            font.shorten(title, width), 0, font.ascent(), Shape.Anchor.START, font, Ink.TEXT);
    return title.isEmpty() ? EMPTY : new Panel(font.height(), List.of(text));
  }
}
