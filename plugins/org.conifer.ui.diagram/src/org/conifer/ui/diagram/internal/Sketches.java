package org.conifer.ui.diagram.internal;

import java.util.ArrayList;
import java.util.List;
import org.conifer.diagram.internal.Figure;
import org.conifer.diagram.internal.Symbols;
import org.conifer.diagram.internal.View;
import org.conifer.diagram.internal.layout.BusPlace;
import org.conifer.diagram.internal.layout.Metrics;
import org.conifer.diagram.internal.scene.Box;
import org.conifer.diagram.internal.scene.Ink;
import org.conifer.diagram.internal.scene.Point;
import org.conifer.diagram.internal.scene.Shape;
import org.conifer.diagram.internal.scene.Style;
import org.conifer.model.feeder.Branch;
import org.eclipse.emf.ecore.EClass;

/**
 * What the editor draws to show the selection and a gesture under way. Scales are pixels per point.
 */
final class Sketches {
  static final double HANDLE_PIXELS = 5;

  private static final Ink WASH = Ink.SKY.towards(Ink.PAPER, 0.5);
  private static final Ink PEN = Ink.BLUE;

  private Sketches() {}

  /** Goes behind a selected figure. */
  static List<Shape> selected(Figure figure, double scale) {
    List<Shape> shapes = new ArrayList<>();
    if (scale >= View.LABELS_FROM) {
      shapes.add(
          Shape.rectangle(
              figure.textBounds().grown(2), Style.fill(Ink.SKY.towards(Ink.PAPER, 0.8))));
    }
    double width = figure.spine().style().width() + Math.max(9, 9 / scale);
    shapes.add(Shape.polyline(figure.spine().points(), Style.stroke(WASH, width)));
    if (!figure.symbol().isEmpty() || scale < View.LABELS_FROM / 2) {
      shapes.add(Shape.circle(figure.focus(), Math.max(13, 10 / scale), Style.fill(WASH)));
    }
    return shapes;
  }

  /** The ends of a branch, which can be dragged to another bus. */
  static List<Shape> handles(Figure figure, double scale) {
    if (!(figure.element() instanceof Branch)) {
      return List.of();
    }
    List<Point> route = figure.spine().points();
    Style style = Style.stroke(PEN, 1.5 / scale).withFill(Ink.PAPER);
    return List.of(
        Shape.circle(route.get(0), HANDLE_PIXELS / scale, style),
        Shape.circle(route.get(route.size() - 1), HANDLE_PIXELS / scale, style));
  }

  static Shape newBus(Point anchor) {
    return Shape.line(
        anchor.x() - 20,
        anchor.y(),
        anchor.x() + 50,
        anchor.y(),
        Style.stroke(PEN, Metrics.BAR_THICKNESS));
  }

  /** A bus and the room it takes, shifted. */
  static List<Shape> movedBus(BusPlace place, Point shift, double scale) {
    return List.of(
        Shape.rectangle(
            place.cell().moved(shift.x(), shift.y()), Style.stroke(PEN, 1 / scale).withDashes()),
        newBus(place.anchor().plus(shift.x(), shift.y())));
  }

  /** A ring around the bus that a gesture would use. */
  static Shape target(BusPlace place, double scale) {
    return Shape.rectangle(place.bar().grown(4 / scale), Style.stroke(PEN, 2 / scale));
  }

  static Shape wire(Point from, Point to, double scale) {
    return Shape.polyline(List.of(from, to), Style.stroke(PEN, 1.5 / scale).withDashes());
  }

  static List<Shape> device(EClass kind, Point centre) {
    return Symbols.device(kind, centre, PEN);
  }

  static Shape marquee(Box box, double scale) {
    return Shape.rectangle(box, Style.stroke(PEN, 1 / scale).withDashes());
  }
}
