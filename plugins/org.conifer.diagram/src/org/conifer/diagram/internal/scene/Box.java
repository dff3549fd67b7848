package org.conifer.diagram.internal.scene;

import java.util.List;

/** An upright rectangle, given by its top left corner and its size. */
public record Box(double x, double y, double width, double height) {

  /** The smallest box around one or more points. */
  public static Box around(List<Point> points) {
    double left = Double.POSITIVE_INFINITY;
    double top = Double.POSITIVE_INFINITY;
    double right = Double.NEGATIVE_INFINITY;
    double bottom = Double.NEGATIVE_INFINITY;
    for (Point point : points) {
      left = Math.min(left, point.x());
      top = Math.min(top, point.y());
      right = Math.max(right, point.x());
      bottom = Math.max(bottom, point.y());
    }
    return points.isEmpty() ? new Box(0, 0, 0, 0) : new Box(left, top, right - left, bottom - top);
  }

  public static Box centred(Point centre, double width, double height) {
    return new Box(centre.x() - width / 2, centre.y() - height / 2, width, height);
  }

  public double right() {
    return x + width;
  }

  public double bottom() {
    return y + height;
  }

  public Point centre() {
    return new Point(x + width / 2, y + height / 2);
  }

  /** The corners, clockwise from the top left. */
  public List<Point> corners() {
    return List.of(
        new Point(x, y),
        new Point(right(), y),
        new Point(right(), bottom()),
        new Point(x, bottom()));
  }

  public Box moved(double dx, double dy) {
    return new Box(x + dx, y + dy, width, height);
  }

  /** This box with a margin on every side. */
  public Box grown(double margin) {
    return new Box(x - margin, y - margin, width + 2 * margin, height + 2 * margin);
  }

  public Box union(Box other) {
    double left = Math.min(x, other.x);
    double top = Math.min(y, other.y);
    return new Box(
        left,
        top,
        Math.max(right(), other.right()) - left,
        Math.max(bottom(), other.bottom()) - top);
  }

  /** Whether the boxes share more than an edge. */
  public boolean overlaps(Box other) {
    return x < other.right() && other.x < right() && y < other.bottom() && other.y < bottom();
  }

  public boolean contains(Point point) {
    return x <= point.x() && point.x() <= right() && y <= point.y() && point.y() <= bottom();
  }

  public boolean contains(Box other) {
    return x <= other.x && other.right() <= right() && y <= other.y && other.bottom() <= bottom();
  }

  /** Whether the segment from a to b enters this box. */
  public boolean isCrossedBy(Point a, Point b) {
    if (!overlaps(around(List.of(a, b)))) {
      return false;
    }
    Point centre = centre();
    double dx = b.x() - a.x();
    double dy = b.y() - a.y();
    double offLine = Math.abs(dx * (centre.y() - a.y()) - dy * (centre.x() - a.x()));
    return offLine <= (Math.abs(dx) * height + Math.abs(dy) * width) / 2;
  }
}
