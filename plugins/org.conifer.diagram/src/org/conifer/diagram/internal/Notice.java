package org.conifer.diagram.internal;

import java.util.ArrayList;
import java.util.List;
import org.conifer.diagram.internal.scene.Box;
import org.conifer.diagram.internal.scene.Font;
import org.conifer.diagram.internal.scene.Ink;
import org.conifer.diagram.internal.scene.Shape;
import org.conifer.diagram.internal.scene.Style;

/** A headline and a few sentences on a tinted strip. */
public record Notice(Ink ink, String headline, List<String> details) {
  private static final Font HEADLINE = Font.bold(10.5);
  private static final Font DETAIL = Font.plain(9.5);
  private static final double PADDING = 5;
  private static final double INDENT = 11;

  public Notice {
    details = List.copyOf(details);
  }

  public Panel panel(double width) {
    List<Shape> text = new ArrayList<>();
    double bottom = write(headline, HEADLINE, Ink.TEXT, width, PADDING, text);
    for (String detail : details) {
      bottom = write(detail, DETAIL, Ink.TEXT.towards(Ink.MUTED, 0.6), width, bottom + 1, text);
    }
    double height = bottom + PADDING;
    List<Shape> shapes = new ArrayList<>();
    shapes.add(Shape.rectangle(new Box(0, 0, width, height), Style.fill(ink.pale())));
    shapes.add(Shape.rectangle(new Box(0, 0, 4, height), Style.fill(ink)));
    shapes.addAll(text);
    return new Panel(height, shapes);
  }

  private static double write(
      String sentence, Font font, Ink ink, double width, double top, List<Shape> shapes) {
    double y = top;
    for (String line : font.wrap(sentence, width - INDENT - PADDING)) {
      shapes.add(Shape.text(line, INDENT, y + font.ascent(), Shape.Anchor.START, font, ink));
      y += font.height();
    }
    return y;
  }
}
