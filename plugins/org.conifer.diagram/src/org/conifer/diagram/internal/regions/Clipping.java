package org.conifer.diagram.internal.regions;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.conifer.diagram.internal.scene.Box;
import org.conifer.diagram.internal.scene.Point;

/** Cuts curves and areas to a box, one side at a time. */
final class Clipping {
  private Clipping() {}

  /** The stretches of a curve that lie in the box. */
  static List<List<Point>> curve(List<Point> points, Box box) {
    List<List<Point>> stretches = List.of(points);
    for (ToDoubleFunction<Point> depth : depths(box)) {
      stretches = stretches.stream().flatMap(stretch -> cut(stretch, depth).stream()).toList();
    }
    return stretches;
  }

  /** The outline of the part of an area that lies in the box; empty if there is none. */
  static List<Point> area(List<Point> outline, Box box) {
    List<Point> ring = new ArrayList<>(outline);
    for (ToDoubleFunction<Point> depth : depths(box)) {
      if (!ring.isEmpty()) {
        ring.add(ring.get(0));
        ring = new ArrayList<>(cut(ring, depth).stream().flatMap(List::stream).toList());
      }
    }
    return ring;
  }

  /** For each side, how far inside it a point is. */
  private static List<ToDoubleFunction<Point>> depths(Box box) {
    return List.of(
        point -> point.x() - box.x(),
        point -> box.right() - point.x(),
        point -> point.y() - box.y(),
        point -> box.bottom() - point.y());
  }

  private static List<List<Point>> cut(List<Point> points, ToDoubleFunction<Point> depth) {
    List<List<Point>> stretches = new ArrayList<>();
    List<Point> stretch = new ArrayList<>();
    for (int k = 0; k < points.size(); k++) {
      Point before = points.get(Math.max(0, k - 1));
      double was = depth.applyAsDouble(before);
      double is = depth.applyAsDouble(points.get(k));
      if ((was < 0) != (is < 0)) {
        stretch.add(before.towards(points.get(k), was / (was - is)));
      }
      if (is >= 0) {
        stretch.add(points.get(k));
      }
      if (!stretch.isEmpty() && (is < 0 || k == points.size() - 1)) {
        stretches.add(stretch);
        stretch = new ArrayList<>();
      }
    }
    return stretches;
  }
}
