package org.conifer.diagram.internal;

import java.util.List;
import org.conifer.diagram.internal.scene.Box;
import org.conifer.diagram.internal.scene.Point;
import org.conifer.diagram.internal.scene.Shape;
import org.conifer.model.feeder.Element;
import org.conifer.model.internal.ElementId;

/**
 * One element as it is drawn.
 *
 * @param spine its busbar, wire or lead
 * @param symbol what is drawn over the spine
 * @param text its label, with the marks
 * @param labelBox the room that the layout keeps for the label
 * @param focus the point to look at, and to click on
 * @param bounds a box around all of it
 */
public record Figure(
    Element element,
    Label label,
    Shape.Path spine,
    List<Shape> symbol,
    List<Shape> text,
    Box labelBox,
    Point focus,
    Box bounds) {

  public ElementId id() {
    return ElementId.of(element);
  }

  /** How far a point is from the spine or the symbol. */
  public double distanceTo(Point point) {
    double least =
        symbol.isEmpty() ? Double.POSITIVE_INFINITY : Math.max(0, point.distanceTo(focus) - 10);
    List<Point> points = spine.points();
    for (int i = 1; i < points.size(); i++) {
      least =
          Math.min(
              least,
              point.distanceToSegment(points.get(i - 1), points.get(i))
                  - spine.style().width() / 2);
    }
    return Math.max(0, least);
  }

  /** The part of the label's room that is written on. */
  public Box textBounds() {
    return new Shape.Group("", text).bounds();
  }
}
