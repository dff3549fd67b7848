package org.conifer.diagram.internal;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.conifer.diagram.internal.layout.BranchPlace;
import org.conifer.diagram.internal.layout.BusPlace;
import org.conifer.diagram.internal.scene.Box;
import org.conifer.diagram.internal.scene.Point;
import org.conifer.diagram.internal.scene.Scene;
import org.conifer.diagram.internal.scene.Shape;
import org.conifer.model.feeder.Bus;

/** What must hold of any picture, checked on its shapes. */
final class Legibility {
  /** Lines of one label may touch. */
  private static final double TOUCH = 0.01;

  private Legibility() {}

  static void assertNothingClippedAndNoTextOverlaps(Scene scene) {
    for (Shape shape : scene.leaves()) {
      assertTrue(scene.bounds().contains(shape.bounds()), () -> "clipped: " + shape);
    }
    List<Shape.Text> texts = scene.texts();
    List<Box> boxes = texts.stream().map(text -> text.bounds().grown(-TOUCH)).toList();
    for (int i = 0; i < boxes.size(); i++) {
      for (int j = 0; j < i; j++) {
        if (boxes.get(i).overlaps(boxes.get(j))) {
          throw new AssertionError(texts.get(i) + " overlaps " + texts.get(j));
        }
      }
    }
  }

  /** No symbol, busbar, or wire along the grid runs through a label. */
  static void assertLabelsAreClear(OneLine diagram) {
    for (Figure labelled : diagram.figures()) {
      Box text = labelled.textBounds().grown(-TOUCH);
      for (Figure other : diagram.figures()) {
        if (other.bounds().overlaps(text)) {
          List<Point> points = other.spine().points();
          for (int i = 1; i < points.size(); i++) {
            Point a = points.get(i - 1);
            Point b = points.get(i);
            assertFalse(
                isSquare(a, b) && text.grown(other.spine().style().width() / 2).isCrossedBy(a, b),
                () -> other.id() + " runs through the label of " + labelled.id());
          }
          for (Shape part : other.symbol()) {
            assertFalse(
                part.bounds().overlaps(text), () -> other.id() + " covers " + labelled.id());
          }
        }
      }
    }
  }

  static void assertWiresEndOnTheirBusbars(OneLine diagram) {
    for (BranchPlace place : diagram.layout().branches()) {
      assertOn(diagram, place.branch().getFrom(), place.route().get(0));
      assertOn(diagram, place.branch().getTo(), place.route().get(place.route().size() - 1));
    }
    diagram
        .layout()
        .devices()
        .forEach(place -> assertOn(diagram, place.device().getBus(), place.tap()));
  }

  private static void assertOn(OneLine diagram, Bus bus, Point end) {
    for (BusPlace place : diagram.layout().buses()) {
      assertTrue(place.bus() != bus || place.bar().contains(end), () -> end + " is off " + place);
    }
  }

  /** Every wire follows the grid, and crosses no other busbar. */
  static void assertWiresKeepClear(OneLine diagram) {
    for (BranchPlace place : diagram.layout().branches()) {
      for (int i = 1; i < place.route().size(); i++) {
        Point a = place.route().get(i - 1);
        Point b = place.route().get(i);
        assertTrue(isSquare(a, b), () -> "slanting: " + place);
        for (BusPlace bus : diagram.layout().buses()) {
          boolean own =
              bus.bus() == place.branch().getFrom() || bus.bus() == place.branch().getTo();
          assertTrue(own || !bus.bar().isCrossedBy(a, b), () -> place + " crosses " + bus);
        }
      }
    }
  }

  private static boolean isSquare(Point a, Point b) {
    return a.x() == b.x() || a.y() == b.y();
  }
}
