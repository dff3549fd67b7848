package org.conifer.diagram.internal;

import java.util.ArrayList;
import java.util.List;
import org.conifer.diagram.internal.layout.Metrics;
import org.conifer.diagram.internal.layout.Side;
import org.conifer.diagram.internal.scene.Box;
import org.conifer.diagram.internal.scene.Font;
import org.conifer.diagram.internal.scene.Ink;
import org.conifer.diagram.internal.scene.Point;
import org.conifer.diagram.internal.scene.Shape;
import org.conifer.diagram.internal.scene.Shape.Anchor;
import org.conifer.diagram.internal.scene.Style;
import org.conifer.report.internal.Results;

/** Explains the colours and the marks that a diagram uses, in as many rows as it takes. */
public final class Legend {
  private static final Font FONT = Metrics.FIGURES;
  private static final double GAP = 14;

  private final double width;
  private final List<Shape> shapes = new ArrayList<>();
  private double x;
  private double top;
  private double bottom;

  private Legend(double width) {
    this.width = width;
  }

  public static Panel of(OneLine diagram, double width) {
    Legend legend = new Legend(width);
    boolean solved = diagram.facts().current().filter(Results::hasPoint).isPresent();
    Colours colours = diagram.colours();
    colours.scale().ifPresent(legend::addScale);
    if (solved && colours.scale().isEmpty() && colours.colouring() != Colouring.NONE) {
      legend.addEntry(List.of(), lacking(colours.colouring()));
    }
    for (Mark mark : diagram.marks()) {
      legend.addEntry(Symbols.mark(mark, new Point(6, 6)), mark.meaning());
    }
    if (solved && !diagram.layout().branches().isEmpty()) {
      boolean rated =
          diagram.facts().current().orElseThrow().branches().stream()
              .anyMatch(b -> b.loading().isPresent());
      legend.addEntry(
          Symbols.arrow(new Point(6, 6), Side.RIGHT, Ink.TEXT),
          rated ? "Power · loading · angle" : "Power · angle");
    }
    if (diagram.facts().isStale()
        && diagram.facts().results().filter(Results::hasPoint).isPresent()) {
      legend.addEntry(
          Symbols.arrow(new Point(6, 6), Side.RIGHT, Ink.FAINT),
          "Pale figures are from before the last edit");
    }
    return new Panel(legend.bottom, legend.shapes);
  }

  private static String lacking(Colouring colouring) {
    return switch (colouring) {
      case LOADING -> "No line has a rating to colour by.";
      case PRICE -> "These results have no prices to colour by.";
      default -> "There is nothing to colour.";
    };
  }

  private void addScale(Colours.Scale scale) {
    Ticks ticks = scale.ticks();
    double step =
        Math.max(
            26, Math.max(FONT.width(ticks.text(0)), FONT.width(ticks.text(ticks.steps()))) + 6);
    double left = FONT.width(scale.title()) + 10;
    List<Shape> item = new ArrayList<>();
    item.add(Shape.text(scale.title(), 0, 9, Anchor.START, FONT, Ink.TEXT));
    for (int i = 0; i <= ticks.steps(); i++) {
      if (i < ticks.steps()) {
        item.add(
            Shape.rectangle(
                new Box(left + i * step + 0.5, 2, step - 1, 8), Style.fill(scale.inks().get(i))));
      }
      item.add(Shape.text(ticks.text(i), left + i * step, 21, Anchor.MIDDLE, FONT, Ink.MUTED));
    }
    add(item);
  }

  private void addEntry(List<Shape> sign, String meaning) {
    List<Shape> item = new ArrayList<>(sign);
    item.add(Shape.text(meaning, sign.isEmpty() ? 0 : 15, 9, Anchor.START, FONT, Ink.MUTED));
    add(item);
  }

  private void add(List<Shape> item) {
    Box box = new Shape.Group("", item).bounds();
    if (x > 0 && x + box.right() > width) {
      x = 0;
      top = bottom + 3;
    }
    item.forEach(shape -> shapes.add(shape.moved(x, top)));
    x += box.right() + GAP;
    bottom = Math.max(bottom, top + box.bottom());
  }
}
