package org.conifer.diagram.internal.scene;

/** A place in a scene; y grows downwards. */
public record Point(double x, double y) {

  public Point plus(double dx, double dy) {
    return new Point(x + dx, y + dy);
  }

  public Point times(double factor) {
    return new Point(x * factor, y * factor);
  }

  public double distanceTo(Point other) {
    return Math.hypot(other.x - x, other.y - y);
  }

  /** The point that lies the given share of the way to another. */
  public Point towards(Point other, double share) {
    return new Point(x + share * (other.x - x), y + share * (other.y - y));
  }

  /** The distance to the nearest point of the segment from a to b. */
  public double distanceToSegment(Point a, Point b) {
    double dx = b.x - a.x;
    double dy = b.y - a.y;
    double squared = dx * dx + dy * dy;
    double share = squared == 0 ? 0 : ((x - a.x) * dx + (y - a.y) * dy) / squared;
    return distanceTo(a.towards(b, Math.max(0, Math.min(1, share))));
  }
}
